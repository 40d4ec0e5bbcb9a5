# Twenty birds gather, and travel together past three trees and round a bend.
format: 1
name: flock
timeStep: 0.05
timeLimit: 25
obstacles:
  - {type: circle, center: [12, 1], radius: 1.2}
  - {type: circle, center: [18, -2.5], radius: 0.8}
  - {type: circle, center: [26, 7], radius: 1}
agents:
  - group: birds
    count: 20
    spawn: {min: [-6, -6], max: [6, 6]}
    body: {radius: 0.2, maxSpeed: 4, maxAcceleration: 10}
    flock: {spacing: 0.4, waypoints: [[24, 0], [28, 14]], tolerance: 2}
