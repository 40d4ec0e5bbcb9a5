# Seeking, blended with a push away from obstacles: the steering that deadlocks when the two are opposed.
format: 1
engine: builtin
controllers:
  default:
    combiner: {type: blend, responseTime: 0.3}
    behaviours:
      - {type: separation, weight: 1, range: 5, falloff: linear}
      - {type: seek, weight: 1}
