# Every key of a parameter file, and every combiner but the policy.
format: 1
name: by hand
engine: builtin
tunedFor:
  timeStep: 0.05
  decisionInterval: 0.1
  body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6, headingSmoothing: 0.1}
  bodies:
    deer: {radius: 0.3, maxSpeed: 3, maxAcceleration: 4, locomotion: turn-and-go, maxTurnRate: 180}
controllers:
  default:
    combiner: {type: context, receptors: 16, solver: hybrid, range: 2, minRange: 0.1, sizeAware: true}
    behaviours: [{type: seek, weight: 1.5}]
  wolves:
    combiner: {type: dither}
    behaviours:
      - {type: avoid-collision, weight: 2.5, priority: 1, probability: 0.9}
      - {type: pursue, priority: 2}
  guards: {combiner: pipeline, behaviours: offset-pursuit}
  children: {combiner: priority, behaviours: [evade, pursue]}
  birds: {combiner: {type: blend, responseTime: 0.3}, behaviours: [separation, alignment, cohesion, seek]}
