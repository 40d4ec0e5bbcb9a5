# Seven wolves close an even ring round a traveller who barely moves.
format: 1
name: surround
seed: 1
scenarios:
  train: [../scenarios/situations/surround.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 2000}
