# A heavy cart slows for each corner of its route, and comes to rest at the end.
format: 1
name: stop
seed: 1
scenarios:
  train: [../scenarios/situations/stop.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
