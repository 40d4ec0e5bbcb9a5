# A body that its physics engine damps, as Box2D's linear damping does, crosses three rooms.
format: 1
name: damping
seed: 1
scenarios:
  train: [../scenarios/situations/damping.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
