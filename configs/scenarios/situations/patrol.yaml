# A guard walks its round, chases an intruder on sight, and goes back to the round.
format: 1
name: patrol
timeStep: 0.05
timeLimit: 50
obstacles:
  - {type: polygon, points: [[-1, -1], [31, -1], [31, 15], [-1, 15]], holes: [[[0, 0], [30, 0], [30, 14], [0, 14]]]}
  - {type: polygon, points: [[10, 4], [10.5, 4], [10.5, 14], [10, 14]]}
  - {type: polygon, points: [[10, 0], [10.5, 0], [10.5, 1.5], [10, 1.5]]}
  - {type: polygon, points: [[20, 0], [20.5, 0], [20.5, 9.5], [20, 9.5]]}
  - {type: polygon, points: [[20, 12], [20.5, 12], [20.5, 14], [20, 14]]}
agents:
  - group: guard
    start: [12.5, 12]
    noise: {position: 0.8, heading: 20}
    body: {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 10}
    route: {waypoints: [[18, 12], [18, 2], [12.5, 2], [12.5, 12]], tolerance: 0.5, laps: 2}
    catch: {group: intruder}
    sight: {range: 7, angle: 120}
  - group: intruder
    start: [2, 12]
    body: {radius: 0.35, maxSpeed: 2.2, maxAcceleration: 10}
    route: {waypoints: [[28, 2]], plan: true, leave: true}
    controller:
      combiner: {type: context}
      behaviours: [{type: seek}]
