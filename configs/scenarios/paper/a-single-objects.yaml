# One pick-up, with one obstacle on the straight way to it.
# Reconstructed from the text of section IV-A of Dockhorn et al., not from its pictures.
format: 1
name: a-single-objects
timeStep: 0.05
timeLimit: 20
obstacles:
  - {type: circle, center: [3.5, 0], radius: 0.7}
pickups:
  - {at: [7, 0], radius: 0.25}
agents:
  - start: [0, 0]
    heading: 0
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 360}
