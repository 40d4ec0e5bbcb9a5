# Cross fields of round obstacles, quickly and without a touch.
name: obstacles
seed: 1
scenarios:
  train:
    - {generate: obstacle-field, count: 20, seed: 1, difficulty: 0.9}
  test:
    - {generate: obstacle-field, count: 20, seed: 2, difficulty: 0.9}
budget: {episodes: 20000}
