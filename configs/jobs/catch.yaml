# Catch fleeing prey.
format: 1
name: catch
seed: 1
scenarios:
  train: [../scenarios/tasks/catch.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 6000}
