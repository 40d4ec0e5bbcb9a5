# Four soldiers follow their leader through two doors, and settle round it.
format: 1
name: squad
timeStep: 0.05
timeLimit: 25
obstacles:
  - {type: polygon, points: [[-1, -1], [31, -1], [31, 15], [-1, 15]], holes: [[[0, 0], [30, 0], [30, 14], [0, 14]]]}
  - {type: polygon, points: [[10, 4], [10.5, 4], [10.5, 14], [10, 14]]}
  - {type: polygon, points: [[10, 0], [10.5, 0], [10.5, 1.5], [10, 1.5]]}
  - {type: polygon, points: [[20, 0], [20.5, 0], [20.5, 9.5], [20, 9.5]]}
  - {type: polygon, points: [[20, 12], [20.5, 12], [20.5, 14], [20, 14]]}
agents:
  - group: squad
    count: 4
    spawn: {min: [2, 10.5], max: [8, 13]}
    body: {radius: 0.35, maxSpeed: 4.5, maxAcceleration: 10}
    escort: {group: leader, distance: 3, plan: true}
  - group: leader
    start: [6, 9]
    body: {radius: 0.35, maxSpeed: 2.2, maxAcceleration: 8}
    route: {waypoints: [[26, 4]], plan: true}
    controller:
      combiner: {type: context}
      behaviours: [{type: seek}]
