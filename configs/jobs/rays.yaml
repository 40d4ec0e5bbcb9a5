# An agent that perceives walls and pillars only through 16 rays crosses three rooms.
format: 1
name: rays
seed: 1
scenarios:
  train: [../scenarios/situations/rays.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
