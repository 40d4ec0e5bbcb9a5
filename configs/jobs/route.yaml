# Follow a planned route past moving obstacles.
format: 1
name: route
seed: 1
scenarios:
  train: [../scenarios/tasks/route.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 10000}
