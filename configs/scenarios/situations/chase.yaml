# A hunter finds its way through two doors to prey that walks about behind the walls.
format: 1
name: chase
timeStep: 0.05
timeLimit: 30
obstacles:
  - {type: polygon, points: [[-1, -1], [31, -1], [31, 15], [-1, 15]], holes: [[[0, 0], [30, 0], [30, 14], [0, 14]]]}
  - {type: polygon, points: [[10, 4], [10.5, 4], [10.5, 14], [10, 14]]}
  - {type: polygon, points: [[10, 0], [10.5, 0], [10.5, 1.5], [10, 1.5]]}
  - {type: polygon, points: [[20, 0], [20.5, 0], [20.5, 9.5], [20, 9.5]]}
  - {type: polygon, points: [[20, 12], [20.5, 12], [20.5, 14], [20, 14]]}
agents:
  - group: hunter
    spawn: {min: [2, 6], max: [8, 12]}
    body: {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 10}
    catch: {group: prey, plan: true}
  - group: prey
    start: [23, 2]
    body: {radius: 0.35, maxSpeed: 1.5, maxAcceleration: 10}
    route: {waypoints: [[28, 2], [28, 7]], mode: back-and-forth, laps: 5}
    controller:
      combiner: {type: context}
      behaviours: [{type: seek}]
