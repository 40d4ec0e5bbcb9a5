# The near door shuts after a second and the far one opens. Then a sliding gate is in the way.
format: 1
name: doors
timeStep: 0.05
timeLimit: 40
obstacles:
  - {type: polygon, points: [[-1, -1], [31, -1], [31, 15], [-1, 15]], holes: [[[0, 0], [30, 0], [30, 14], [0, 14]]]}
  - {type: polygon, points: [[10, 4], [10.5, 4], [10.5, 10], [10, 10]]}
  - {type: polygon, points: [[10, 0], [10.5, 0], [10.5, 1.5], [10, 1.5]]}
  - {type: polygon, points: [[10, 12.5], [10.5, 12.5], [10.5, 14], [10, 14]]}
  - {type: wall, from: [10.25, 1.5], to: [10.25, 4], appear: 1}
  - {type: wall, from: [10.25, 10], to: [10.25, 12.5], disappear: 3}
  - type: polygon
    points: [[20, 0], [20.5, 0], [20.5, 8], [20, 8]]
    motion: {waypoints: [[20, 6]], speed: 0.6}
agents:
  - spawn: {min: [1, 1], max: [3, 6]}
    body: {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 10}
    route: {waypoints: [[27, 3]], tolerance: 0.4, plan: true}
