format: 1
engine: gdx-ai
scenarios: {train: [{generate: obstacle-field, count: 1}]}
controllers:
  default:
    combiner: {type: priority, threshold: {min: 0.01, max: 0.5}}
    behaviours: [{type: raycast-obstacle-avoidance}, {type: arrive, weight: 1}]
