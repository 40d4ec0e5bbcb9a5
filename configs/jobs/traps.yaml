# One controller for the sources' three traps.
format: 1
name: traps
seed: 1
scenarios:
  train:
    - ../scenarios/traps/equilibrium.yaml
    - ../scenarios/traps/corner.yaml
    - ../scenarios/traps/narrow-corridor.yaml
budget: {episodes: 10000}
