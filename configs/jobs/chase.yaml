# A hunter finds its way through two doors to prey that walks about behind the walls.
format: 1
name: chase
seed: 1
scenarios:
  train: [../scenarios/situations/chase.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
