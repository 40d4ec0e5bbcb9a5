# A van stands nose-in at the end of a bay. It backs out, turns, and drives off round a pillar.
format: 1
name: car
timeStep: 0.05
timeLimit: 30
obstacles:
  - {type: polygon, points: [[0, 1.2], [6, 1.2], [6, 2], [0, 2]]}
  - {type: polygon, points: [[0, -2], [6, -2], [6, -1.2], [0, -1.2]]}
  - {type: polygon, points: [[5.2, -1.2], [6, -1.2], [6, 1.2], [5.2, 1.2]]}
  - {type: circle, center: [-10, 2], radius: 1}
agents:
  - start: [4, 0]
    heading: 0
    noise: {position: 0.1, heading: 5}
    body: {radius: 0.8, maxSpeed: 5, maxAcceleration: 4, locomotion: car, minTurnRadius: 2.5, maxReverseSpeed: 2}
    route: {waypoints: [[-16, 4], [-16, -6]], tolerance: 0.8, plan: true, stop: true}
