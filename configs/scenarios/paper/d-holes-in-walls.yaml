# A path through four walls of obstacles, whose holes get smaller.
# Reconstructed from the text of section IV-A of Dockhorn et al., not from its pictures.
format: 1
name: d-holes-in-walls
timeStep: 0.05
timeLimit: 70
obstacles:
  # A hole 3 wide, 1.5 off the path
  - {type: circle, center: [9, -6.5], radius: 0.5}
  - {type: circle, center: [9, -5.5], radius: 0.5}
  - {type: circle, center: [9, -4.5], radius: 0.5}
  - {type: circle, center: [9, -3.5], radius: 0.5}
  - {type: circle, center: [9, -2.5], radius: 0.5}
  - {type: circle, center: [9, -1.5], radius: 0.5}
  - {type: circle, center: [9, -0.5], radius: 0.5}
  - {type: circle, center: [9, 3.5], radius: 0.5}
  - {type: circle, center: [9, 4.5], radius: 0.5}
  - {type: circle, center: [9, 5.5], radius: 0.5}
  - {type: circle, center: [9, 6.5], radius: 0.5}
  # A hole 2.2 wide, 1.1 off the path
  - {type: circle, center: [25, -5.7], radius: 0.5}
  - {type: circle, center: [25, -4.7], radius: 0.5}
  - {type: circle, center: [25, -3.7], radius: 0.5}
  - {type: circle, center: [25, -2.7], radius: 0.5}
  - {type: circle, center: [25, 0.5], radius: 0.5}
  - {type: circle, center: [25, 1.5], radius: 0.5}
  - {type: circle, center: [25, 2.5], radius: 0.5}
  - {type: circle, center: [25, 3.5], radius: 0.5}
  - {type: circle, center: [25, 4.5], radius: 0.5}
  - {type: circle, center: [25, 5.5], radius: 0.5}
  - {type: circle, center: [25, 6.5], radius: 0.5}
  # A hole 1.6 wide, 0.8 off the path
  - {type: circle, center: [25, 7.5], radius: 0.5}
  - {type: circle, center: [25, 8.5], radius: 0.5}
  - {type: circle, center: [25, 9.5], radius: 0.5}
  - {type: circle, center: [25, 10.5], radius: 0.5}
  - {type: circle, center: [25, 11.5], radius: 0.5}
  - {type: circle, center: [25, 12.5], radius: 0.5}
  - {type: circle, center: [25, 13.5], radius: 0.5}
  - {type: circle, center: [25, 16.1], radius: 0.5}
  - {type: circle, center: [25, 17.1], radius: 0.5}
  - {type: circle, center: [25, 18.1], radius: 0.5}
  - {type: circle, center: [25, 19.1], radius: 0.5}
  - {type: circle, center: [25, 20.1], radius: 0.5}
  # A hole 1.2 wide, 0.6 off the path
  - {type: circle, center: [9, 8.3], radius: 0.5}
  - {type: circle, center: [9, 9.3], radius: 0.5}
  - {type: circle, center: [9, 10.3], radius: 0.5}
  - {type: circle, center: [9, 11.3], radius: 0.5}
  - {type: circle, center: [9, 12.3], radius: 0.5}
  - {type: circle, center: [9, 14.5], radius: 0.5}
  - {type: circle, center: [9, 15.5], radius: 0.5}
  - {type: circle, center: [9, 16.5], radius: 0.5}
  - {type: circle, center: [9, 17.5], radius: 0.5}
  - {type: circle, center: [9, 18.5], radius: 0.5}
  - {type: circle, center: [9, 19.5], radius: 0.5}
  - {type: circle, center: [9, 20.5], radius: 0.5}
agents:
  - start: [0, 0]
    heading: 0
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 360}
    route:
      waypoints: [[17, 0], [33, 0], [33, 14], [17, 14], [1, 14]]
      tolerance: 0.6
