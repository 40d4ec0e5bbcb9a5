# Steer a character that can only move forward through corridors.
name: corridors
seed: 1
scenarios:
  train:
    - generate: corridors
      count: 20
      seed: 1
      body: &body {radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 360}
  test:
    - {generate: corridors, count: 20, seed: 2, body: *body}
budget: {episodes: 20000}
