# Tunes the add-on for a crowd, with a limit on what a decision costs.
format: 1
name: godot-crowd
seed: 1
scenarios:
  train: [doorway.yaml]
limits: {cost: 1.2}
budget: {episodes: 600}
