# Outlast a hunter.
format: 1
name: survive
seed: 1
scenarios:
  train: [../scenarios/tasks/survive.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 6000}
