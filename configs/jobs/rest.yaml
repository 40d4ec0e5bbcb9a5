# Come to rest at a goal.
format: 1
name: rest
seed: 1
scenarios:
  train: [../scenarios/tasks/rest.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 10000}
