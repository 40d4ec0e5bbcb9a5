# Trade pick-ups along the way against time and collisions.
name: pickups
seed: 1
scenarios:
  train:
    - {generate: pickup-course, count: 20, seed: 1}
  test:
    - {generate: pickup-course, count: 20, seed: 2}
budget: {episodes: 20000}
