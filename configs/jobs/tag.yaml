# Play tag against fixed rivals.
format: 1
name: tag
seed: 1
scenarios:
  train: [../scenarios/tasks/tag.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 5000}
