# Start as "it" against two fixed players, tag one, and be "it" for as little of the time as possible.
format: 1
name: tag
timeStep: 0.05
timeLimit: 30
obstacles:
  - type: polygon
    points: [[-13, -10], [13, -10], [13, 10], [-13, 10]]
    holes: [[[-12, -6], [-9, -9], [9, -9], [12, -6], [12, 6], [9, 9], [-9, 9], [-12, 6]]]
  - {type: circle, center: [-5, 3], radius: 1.3}
  - {type: circle, center: [5, -3], radius: 1.3}
  - {type: circle, center: [3, 4.5], radius: 0.8}
  - {type: circle, center: [-3, -4.5], radius: 0.8}
agents:
  - group: player
    spawn: {min: [-10, -5], max: [-8, 5]}
    body: {radius: 0.3, maxSpeed: 3.6, maxAcceleration: 10}
    tag: {pause: 2}
  - group: rivals
    count: 2
    spawn: {min: [0, -6], max: [9, 6]}
    body: {radius: 0.3, maxSpeed: 3.3, maxAcceleration: 10}
    tag: {pause: 2}
    controller:
      combiner: {type: context, range: 1.5}
      behaviours: [{type: pursue}, {type: evade, panicRange: 6}, {type: wander, weight: 0.2}]
