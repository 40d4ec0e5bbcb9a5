# An agent that perceives walls and pillars only through 16 rays crosses three rooms.
format: 1
name: rays
timeStep: 0.05
timeLimit: 30
obstacles:
  - {type: polygon, points: [[-1, -1], [31, -1], [31, 15], [-1, 15]], holes: [[[0, 0], [30, 0], [30, 14], [0, 14]]]}
  - {type: polygon, points: [[10, 4], [10.5, 4], [10.5, 14], [10, 14]]}
  - {type: polygon, points: [[10, 0], [10.5, 0], [10.5, 1.5], [10, 1.5]]}
  - {type: polygon, points: [[20, 0], [20.5, 0], [20.5, 9.5], [20, 9.5]]}
  - {type: polygon, points: [[20, 12], [20.5, 12], [20.5, 14], [20, 14]]}
  - {type: circle, center: [14, 5.5], radius: 0.8}
  - {type: circle, center: [17, 9], radius: 0.5}
agents:
  - spawn: {min: [2, 2], max: [8, 12]}
    body: {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 10}
    sensor: {rays: 16}
    route: {waypoints: [[27, 3]], tolerance: 0.4, plan: true}
