# Two crowds of twenty cross through one doorway, four agents wide, from both sides.
format: 1
name: doorway
timeStep: 0.05
timeLimit: 60
obstacles:
  - {type: polygon, points: [[-0.15, 1], [0.15, 1], [0.15, 12], [-0.15, 12]]}
  - {type: polygon, points: [[-0.15, -1], [0.15, -1], [0.15, -12], [-0.15, -12]]}
  - {type: wall, from: [-10, 12], to: [10, 12]}
  - {type: wall, from: [-10, -12], to: [10, -12]}
agents:
  - count: 20
    spawn: {min: [-8, -4], max: [-3, 4]}
    body: &body {radius: 0.25, maxSpeed: 2, maxAcceleration: 8}
    route: {waypoints: [[9, 0]], tolerance: 1, plan: true, leave: true}
  - count: 20
    spawn: {min: [3, -4], max: [8, 4]}
    body: *body
    route: {waypoints: [[-9, 0]], tolerance: 1, plan: true, leave: true}
