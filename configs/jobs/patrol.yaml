# A guard walks its round, chases an intruder on sight, and goes back to the round.
format: 1
name: patrol
seed: 1
scenarios:
  train: [../scenarios/situations/patrol.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
