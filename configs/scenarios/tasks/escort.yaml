# Keep near a leader who walks a lap among pillars.
format: 1
name: escort
timeStep: 0.05
timeLimit: 20
obstacles:
  - {type: circle, center: [6, 1.3], radius: 0.7}
  - {type: circle, center: [6, -1.3], radius: 0.7}
  - {type: circle, center: [10.5, 4], radius: 0.8}
  - {type: circle, center: [5, 6.5], radius: 0.8}
agents:
  - group: guard
    spawn: {min: [-5, -3], max: [-2, 3]}
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 8}
    escort: {group: leader, distance: 1.3}
  - group: leader
    start: [0, 0]
    body: {radius: 0.3, maxSpeed: 2, maxAcceleration: 6}
    route: {waypoints: [[12, 0], [12, 8], [0, 8], [0, 0]], tolerance: 0.5}
    controller:
      combiner: {type: blend}
      behaviours: [{type: follow-path}]
