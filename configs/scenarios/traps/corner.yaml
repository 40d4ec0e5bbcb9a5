# The corner trap: each whisker in turn steers the agent into the other wall, and so deeper into the corner.
format: 1
name: corner
timeStep: 0.05
timeLimit: 20
obstacles:
  - {type: wall, from: [3.5, 1.5], to: [6, 0]}
  - {type: wall, from: [3.5, -1.5], to: [6, 0]}
agents:
  - start: [0, 0]
    noise: {position: 0.5}
    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
    route: {waypoints: [[9, 0]], tolerance: 0.4}
