# An archer keeps 3.5 to 5.5 away from a slower knight who chases it round a room.
format: 1
name: kite
seed: 1
scenarios:
  train: [../scenarios/situations/kite.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
