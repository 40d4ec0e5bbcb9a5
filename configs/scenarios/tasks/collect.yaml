# Take every pick-up. Some lie close behind obstacles, and two are on the move.
format: 1
name: collect
timeStep: 0.05
timeLimit: 40
obstacles:
  - {type: circle, center: [3, 0.5], radius: 1}
  - {type: circle, center: [-3, 3], radius: 1.2}
  - {type: circle, center: [-2, -4], radius: 0.8}
  - {type: circle, center: [6, -4], radius: 0.7}
  - {type: circle, center: [7.5, 3.5], radius: 0.9}
  - {type: polygon, points: [[0, 5], [2.5, 5.5], [1, 7]]}
pickups:
  - {at: [4.5, 0.7], radius: 0.2}
  - {at: [-4.2, 4.2], radius: 0.2}
  - {at: [-2.5, -5.2], radius: 0.2}
  - {at: [7, -4.6], radius: 0.2}
  - {at: [2.2, 6.7], radius: 0.2}
  - {at: [10, -2], radius: 0.2, motion: {waypoints: [[10, 6]], speed: 1.5}}
  - {at: [-6, -3], radius: 0.2, motion: {waypoints: [[-8, 1], [-5, 0]], speed: 1.5, mode: laps}}
agents:
  - start: [0, 0]
    noise: {position: 1.5, heading: 180}
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 8}
    collect: {}
