# yaml-language-server: $schema=../.steertune/scenario.schema.json
# Lengths are in your game's own unit, times in seconds, and angles in degrees anticlockwise from +x.
format: 1
name: example
timeStep: 0.05                  # your game's fixed step
timeLimit: 30
onCollision: slide              # slide along what is hit; or stop the episode; or pass through

obstacles:
  - {type: circle, center: [3, 0], radius: 0.5}
  - {type: wall, from: [0, 2], to: [9, 2]}
  - {type: polygon, points: [[5, -0.5], [6, 0.2], [6, -2]]}

pickups:                        # add scorePickups: true if they are worth a detour
  - {at: [7.5, 1], radius: 0.2}

agents:
  - start: [0, 0]
    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}      # a fact of your game; it is never tuned
    route: {waypoints: [[10, 0]], tolerance: 0.5}              # add plan: true if your game plans paths
