# Four soldiers follow their leader through two doors, and settle round it.
format: 1
name: squad
seed: 1
scenarios:
  train: [../scenarios/situations/squad.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 2000}
