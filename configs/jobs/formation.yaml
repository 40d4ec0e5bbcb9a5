# Four soldiers keep a wedge behind their leader, and fall in behind it at the doors.
format: 1
name: formation
seed: 1
scenarios:
  train: [../scenarios/situations/formation.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 2000}
