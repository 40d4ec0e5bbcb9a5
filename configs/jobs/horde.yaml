# Eighty zombies stream through two doors after a player. They may jostle each other.
format: 1
name: horde
seed: 1
scenarios:
  train: [../scenarios/situations/horde.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 300}
