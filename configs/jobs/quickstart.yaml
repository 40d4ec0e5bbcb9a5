# Trains on the paper's five scenes and on generated ones, and tests on other generated ones.
format: 1
name: quickstart
seed: 1
scenarios:
  train:
    - ../scenarios/paper/*.yaml
    - generate: obstacle-field
      count: 30
      seed: 1
      difficulty: 1
      body: &body {radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 360}
    - {generate: corridors, count: 30, seed: 1, difficulty: 1, body: *body}
    - {generate: pickup-course, count: 30, seed: 1, difficulty: 0.5, body: *body}
  test:
    - {generate: obstacle-field, count: 30, seed: 2, difficulty: 1, body: *body}
    - {generate: corridors, count: 30, seed: 2, difficulty: 1, body: *body}
    - {generate: pickup-course, count: 30, seed: 2, difficulty: 0.5, body: *body}
budget: {episodes: 80000}
