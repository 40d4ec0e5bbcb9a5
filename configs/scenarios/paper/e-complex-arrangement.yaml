# A closed circuit among many obstacles, with ten pick-ups beside it.
# Reconstructed from the text of section IV-A of Dockhorn et al., not from its pictures.
format: 1
name: e-complex-arrangement
timeStep: 0.05
timeLimit: 120
obstacles:
  - {type: circle, center: [4.5, -0.3], radius: 1}
  - {type: circle, center: [8.5, 0.3], radius: 0.5}
  - {type: circle, center: [12.2, -3.6], radius: 0.7}
  - {type: circle, center: [5.3, -4.4], radius: 1}
  - {type: circle, center: [21, -1], radius: 0.8}
  - {type: circle, center: [25.4, -1.7], radius: 0.8}
  - {type: circle, center: [29.9, 0.7], radius: 0.5}
  - {type: circle, center: [22.1, 1.8], radius: 0.6}
  - {type: circle, center: [36.5, 3.1], radius: 0.6}
  - {type: circle, center: [38.2, 6.2], radius: 0.8}
  - {type: circle, center: [42.2, 7.4], radius: 0.6}
  - {type: circle, center: [40.3, 0.9], radius: 0.5}
  - {type: circle, center: [43.2, 13.5], radius: 0.6}
  - {type: circle, center: [42.7, 16.5], radius: 1}
  - {type: circle, center: [38.8, 18.7], radius: 0.8}
  - {type: circle, center: [38.9, 13.1], radius: 0.8}
  - {type: circle, center: [36, 22.7], radius: 0.6}
  - {type: circle, center: [32.4, 22.8], radius: 0.7}
  - {type: circle, center: [29.7, 27.2], radius: 0.6}
  - {type: circle, center: [36, 27.2], radius: 0.6}
  - {type: circle, center: [23.6, 23.9], radius: 0.7}
  - {type: circle, center: [21, 22.7], radius: 0.7}
  - {type: circle, center: [20, 19.5], radius: 0.9}
  - {type: circle, center: [25.7, 20.6], radius: 0.7}
  - {type: circle, center: [14.6, 19.7], radius: 0.5}
  - {type: circle, center: [11.2, 20], radius: 0.9}
  - {type: circle, center: [8.8, 23], radius: 0.9}
  - {type: circle, center: [15.5, 23.7], radius: 0.5}
  - {type: circle, center: [2.6, 22.4], radius: 0.6}
  - {type: circle, center: [-0.8, 21.9], radius: 1}
  - {type: circle, center: [-3.2, 19], radius: 0.6}
  - {type: circle, center: [3, 19.3], radius: 0.9}
  - {type: circle, center: [-6.1, 14.6], radius: 0.9}
  - {type: circle, center: [-6.1, 11.6], radius: 0.6}
  - {type: circle, center: [-8.5, 8.8], radius: 0.9}
  - {type: circle, center: [-10.1, 14.2], radius: 0.9}
  - {type: circle, center: [-6, 3.9], radius: 0.8}
  - {type: circle, center: [-1.5, 1.7], radius: 0.7}
scorePickups: true
pickups:
  - {at: [8.5, -3.2], radius: 0.25}
  - {at: [25.7, 1.2], radius: 0.25}
  - {at: [40.6, 4.4], radius: 0.25}
  - {at: [39.5, 15.8], radius: 0.25}
  - {at: [32.7, 25.6], radius: 0.25}
  - {at: [22.5, 20.7], radius: 0.25}
  - {at: [12.1, 22.8], radius: 0.25}
  - {at: [0.4, 18.6], radius: 0.25}
  - {at: [-9.6, 11.8], radius: 0.25}
  - {at: [-2.2, 4.6], radius: 0.25}
agents:
  - start: [0, 0]
    heading: 0
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 360}
    route:
      waypoints: [[16, -2], [34, 0], [44, 10], [40, 22], [26, 26], [18, 18], [6, 24], [-6, 18], [-8, 6], [0, 0]]
      tolerance: 0.6
      mode: laps
      laps: 1
