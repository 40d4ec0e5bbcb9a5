# The nearer pick-up is behind an obstacle, where seeking and avoiding cancel.
# Reconstructed from the text of section IV-A of Dockhorn et al., not from its pictures.
format: 1
name: b-classic-deadlock
timeStep: 0.05
timeLimit: 30
obstacles:
  - {type: circle, center: [-3, 0], radius: 0.7}
pickups:
  - {at: [-5, 0], radius: 0.25}
  - {at: [5.5, 0], radius: 0.25}
agents:
  - start: [0, 0]
    heading: 180
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 360}
