# The least that makes the trainer learn.
scenarios: {train: [{generate: obstacle-field, count: 5, difficulty: 0.2}]}
combiners: [blend, priority]
budget: {episodes: 200}
policy: {episodes: 100}
