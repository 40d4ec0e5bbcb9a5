# The goal lies between two obstacles' pushes: a blend of seeking and avoiding comes to rest in front of the gap.
format: 1
name: equilibrium
timeStep: 0.05
timeLimit: 20
obstacles:
  - {type: circle, center: [5, 1.4], radius: 1}
  - {type: circle, center: [5, -1.4], radius: 1}
agents:
  - start: [0, 0]
    noise: {position: 0.5}
    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
    route: {waypoints: [[9, 0]], tolerance: 0.4}
