# Every key of a job for the built-in engine.
format: 1
name: everything
seed: 7
engine: builtin
scenarios:
  train:
    - scen*.yaml
    - generate: corridors
      count: 2
      seed: 3
      difficulty: 0.2
      body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
      timeStep: 0.1
      onCollision: stop
      plan: false
  validation: scenario.yaml
  test:
    - level: ../../levels/yard.tmx
      part: train
      collision: [Walls, Things]
      ignore: Floor
      routes: 2
      seed: 2
      plan: true
      radius: 3
      maxSpeed: 40
      maxAcceleration: 160
      timeStep: 0.05
      yDown: true
      groundPlane: false
seeds: 2
start: parameters.yaml
combiners: [context, blend]
controllers:
  default:
    combiner: {type: [context, blend], solver: [constraint, hybrid], receptors: 16, epsilon: {min: 0.2, max: 0.8}}
    behaviours: [{type: seek, weight: [0.5, 1.5]}, wander]
  wolves: {combiner: {type: dither}, fixed: true}
objectives: {score: 1, time: 0.01}
limits: {collisions: 100, progress: {min: 0, max: 1}}
budget: {episodes: 60, seconds: 600, patience: 1000}
policy: {episodes: 100}
