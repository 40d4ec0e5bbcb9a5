# Every key of a scenario.
format: 1
name: everything
timeStep: 0.05
timeLimit: 2
decisionInterval: 0.1
stuckAfter: 5
onCollision: slide
obstacles:
  - {type: circle, center: [3, 0], radius: 0.5}
  - {type: circle, center: [3, 6], radius: 0.4, motion: {waypoints: [[5, 6]], speed: 1, mode: laps}}
  - {type: wall, from: [0, 2], to: [6, 2]}
  - type: polygon
    points: [[20, -5], [30, -5], [30, 5], [20, 5]]
    holes: [[[22, -1], [24, -1], [24, 1]]]
pickups:
  - {at: [6, 0], radius: 0.2, motion: {waypoints: [[6, -2]], speed: 0.5}}
agents:
  - start: [0, 0]
    heading: 90
    noise: {position: 0.1, heading: 10}
    body: &body {radius: 0.25, maxSpeed: 2, maxAcceleration: 6, headingSmoothing: 0.1}
    route: {waypoints: [[8, 0], [8, 4]], tolerance: 0.5, mode: laps, laps: 2, plan: true, leave: true}
  - group: deer
    start: [-8, 0]
    body: {radius: 0.3, maxSpeed: 3, mass: 2, maxForce: 8, locomotion: turn-and-go, maxTurnRate: 180}
    threat: wolves
    controller: {combiner: {type: blend}, behaviours: [{type: evade}]}
    scored: false
    survive: {}
  - {group: wolves, start: [-12, 0], body: *body, catch: {group: deer}}
  - {group: guards, start: [-12, 4], body: *body, escort: {group: deer, distance: 2}}
  - {start: [0, -4], body: *body, rest: {at: [1, -4], tolerance: 0.3, hold: 0.2}}
  - {start: [0, -6], body: *body, collect: {}}
  - {group: children, count: 2, spawn: {min: [0, 10], max: [4, 14]}, body: *body, tag: {pause: 1}}
  - group: birds
    count: 3
    spawn: {min: [-10, -14], max: [-6, -10]}
    body: *body
    flock: {spacing: 0.5, waypoints: [[0, -12]], tolerance: 2}
