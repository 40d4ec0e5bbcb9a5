# Get two crowds through one doorway.
format: 1
name: doorway
seed: 1
scenarios:
  train: [../scenarios/traps/doorway.yaml]      # with no test scenarios, the test plays this one on new seeds
combiners: [context, blend, orca]
budget: {episodes: 1000}
