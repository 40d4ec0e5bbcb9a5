# Guards stand across a hall. They step aside for a courier, and go back to their posts.
format: 1
name: make-way
timeStep: 0.05
timeLimit: 20
obstacles:
  - {type: polygon, points: [[-1, -1], [17, -1], [17, 5.4], [-1, 5.4]], holes: [[[0, 0], [16, 0], [16, 4.4], [0, 4.4]]]}
agents:
  - group: courier
    start: [1.5, 2.2]
    noise: {position: 0.6, heading: 20}
    body: &body {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 10}
    route: {waypoints: [[14.5, 2.2]], tolerance: 0.4}
  - {group: guards, start: [7, 0.7], body: *body, hold: {at: [7, 0.7], tolerance: 0.25}}
  - {group: guards, start: [7, 1.7], body: *body, hold: {at: [7, 1.7], tolerance: 0.25}}
  - {group: guards, start: [7, 2.7], body: *body, hold: {at: [7, 2.7], tolerance: 0.25}}
  - {group: guards, start: [7, 3.7], body: *body, hold: {at: [7, 3.7], tolerance: 0.25}}
  - {group: guards, start: [8, 0.7], body: *body, hold: {at: [8, 0.7], tolerance: 0.25}}
  - {group: guards, start: [8, 1.7], body: *body, hold: {at: [8, 1.7], tolerance: 0.25}}
  - {group: guards, start: [8, 2.7], body: *body, hold: {at: [8, 2.7], tolerance: 0.25}}
  - {group: guards, start: [8, 3.7], body: *body, hold: {at: [8, 3.7], tolerance: 0.25}}
