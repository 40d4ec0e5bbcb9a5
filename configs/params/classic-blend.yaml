# Seeking, blended with a push away from obstacles: the steering that deadlocks when the two are opposed.
format: 1
engine: builtin
controllers:
  default:
    combiner: {type: blend}
    behaviours:
      - {type: separation, weight: 3, range: 2, falloff: linear}
      - {type: seek, weight: 1}
