# ORCA as its paper gives it, for pedestrians in metres: no filter, and no way out of a deadlock.
format: 1
engine: builtin
controllers:
  default:
    combiner: {type: orca, horizon: 1, obstacleHorizon: 1, margin: 0.05, neighbours: 10, responseTime: 0.001}
    behaviours:
      - {type: seek}
