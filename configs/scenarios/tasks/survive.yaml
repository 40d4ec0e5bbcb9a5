# Last 20 seconds against a hunter that is as fast, but turns more widely.
format: 1
name: survive
timeStep: 0.05
timeLimit: 20
obstacles:
  - type: polygon
    points: [[-13, -10], [13, -10], [13, 10], [-13, 10]]
    holes: [[[-12, -6], [-9, -9], [9, -9], [12, -6], [12, 6], [9, 9], [-9, 9], [-12, 6]]]
  - {type: circle, center: [-5, 3], radius: 1.3}
  - {type: circle, center: [5, -3], radius: 1.3}
  - {type: circle, center: [3, 4.5], radius: 0.8}
  - {type: circle, center: [-3, -4.5], radius: 0.8}
agents:
  - group: runner
    spawn: {min: [-1, -3], max: [2, 3]}
    body: {radius: 0.25, maxSpeed: 3.5, maxAcceleration: 12}
    survive: {}
  - group: hunter
    spawn: {min: [-10, -5], max: [-8, 5]}
    body: {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 7}
    catch: {group: runner}
    controller:
      combiner: {type: context, range: 1.5}
      behaviours: [{type: pursue}]
