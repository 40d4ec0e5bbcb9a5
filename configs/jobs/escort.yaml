# Keep near a leader.
format: 1
name: escort
seed: 1
scenarios:
  train: [../scenarios/tasks/escort.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 5000}
