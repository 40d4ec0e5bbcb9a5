# Come to rest at a goal between two pillars, with a heavy body.
format: 1
name: rest
timeStep: 0.02
timeLimit: 20
obstacles:
  - {type: circle, center: [6, 0], radius: 1}
  - {type: circle, center: [12, 1.3], radius: 0.5}
  - {type: circle, center: [12, -1.3], radius: 0.5}
  - {type: wall, from: [13.2, -3], to: [13.2, 3]}
agents:
  - spawn: {min: [-2, -4], max: [2, 4]}
    body: {radius: 0.4, maxSpeed: 5, mass: 80, maxForce: 480}
    rest: {at: [12, 0], tolerance: 0.15, hold: 0.5}
