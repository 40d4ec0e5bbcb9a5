# Clutter, crowds and a chase, for 'steertune train'. No one combiner is best in all three.
format: 1
name: policy
seed: 1
scenarios:
  train:
    - generate: obstacle-field
      count: 50
      seed: 1
      difficulty: 1
      onCollision: stop
      body: &body {radius: 0.25, maxSpeed: 4, maxAcceleration: 6}
    - {generate: crowd, count: 50, seed: 1, difficulty: 1, onCollision: stop, body: *body}
    - {generate: chase, count: 50, seed: 1, difficulty: 1, onCollision: stop, body: *body}
  test:
    - {generate: obstacle-field, count: 200, seed: 2, difficulty: 1, onCollision: stop, body: *body}
    - {generate: crowd, count: 200, seed: 2, difficulty: 1, onCollision: stop, body: *body}
    - {generate: chase, count: 200, seed: 2, difficulty: 1, onCollision: stop, body: *body}
budget: {episodes: 30000}
policy: {episodes: 40000}
