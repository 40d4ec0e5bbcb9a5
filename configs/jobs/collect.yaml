# Take every pick-up.
format: 1
name: collect
seed: 1
scenarios:
  train: [../scenarios/tasks/collect.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 10000}
