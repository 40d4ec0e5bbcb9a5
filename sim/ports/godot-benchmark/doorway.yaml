# The benchmark's doorway for the built-in engine, with a decision in every sixth frame of Godot's.
name: doorway
timeStep: 0.05
decisionInterval: 0.1
timeLimit: 60
obstacles:
  - {type: polygon, points: [[-10, -200], [10, -200], [10, -40], [-10, -40]]}
  - {type: polygon, points: [[-10, 40], [10, 40], [10, 200], [-10, 200]]}
  - {type: wall, from: [-400, -200], to: [400, -200]}
  - {type: wall, from: [-400, 200], to: [400, 200]}
  - {type: wall, from: [-400, -200], to: [-400, 200]}
  - {type: wall, from: [400, -200], to: [400, 200]}
agents:
  - count: 10
    spawn: {min: [108, -135], max: [282, 135]}
    body: {radius: 10, maxSpeed: 100, maxAcceleration: 400}
    route: {waypoints: [[-320, -100]], tolerance: 10, plan: true, leave: true}
  - count: 10
    spawn: {min: [108, -135], max: [282, 135]}
    body: {radius: 10, maxSpeed: 100, maxAcceleration: 400}
    route: {waypoints: [[-320, 100]], tolerance: 10, plan: true, leave: true}
  - count: 10
    spawn: {min: [-282, -135], max: [-108, 135]}
    body: {radius: 10, maxSpeed: 100, maxAcceleration: 400}
    route: {waypoints: [[320, -100]], tolerance: 10, plan: true, leave: true}
  - count: 10
    spawn: {min: [-282, -135], max: [-108, 135]}
    body: {radius: 10, maxSpeed: 100, maxAcceleration: 400}
    route: {waypoints: [[320, 100]], tolerance: 10, plan: true, leave: true}
