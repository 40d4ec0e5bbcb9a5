# Two groups of four cross through one doorway, from starts that vary with the seed.
format: 1
name: crossing
timeStep: 0.05
timeLimit: 12
obstacles:
  - {type: wall, from: [0, 1], to: [0, 8]}
  - {type: wall, from: [0, -1], to: [0, -8]}
agents:
  - count: 4
    spawn: {min: [-4, -2], max: [-2, 2]}
    body: &body {radius: 0.25, maxSpeed: 2, maxAcceleration: 8}
    route: {waypoints: [[4, 0]], tolerance: 1, plan: true, leave: true}
  - count: 4
    spawn: {min: [2, -2], max: [4, 2]}
    body: *body
    route: {waypoints: [[-4, 0]], tolerance: 1, plan: true, leave: true}
