# There and back along a path that three obstacles cover.
# Reconstructed from the text of section IV-A of Dockhorn et al., not from its pictures.
format: 1
name: c-multiple-objects-path
timeStep: 0.05
timeLimit: 45
obstacles:
  - {type: circle, center: [6, 0.2], radius: 0.8}
  - {type: circle, center: [11.5, -0.3], radius: 1}
  - {type: circle, center: [17, 0.1], radius: 0.7}
agents:
  - start: [0, 0]
    heading: 0
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 360}
    route:
      waypoints: [[23, 0]]
      tolerance: 0.6
      mode: back-and-forth
