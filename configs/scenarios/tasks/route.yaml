# A planned route through rooms, past two obstacles on patrol. The controller decides only ten times a second.
format: 1
name: route
timeStep: 0.025
decisionInterval: 0.1
timeLimit: 40
obstacles:
  - type: polygon
    points: [[-2, -6], [22, -6], [22, 6], [-2, 6]]
    holes: [[[-1.5, -5.5], [21.5, -5.5], [21.5, 5.5], [-1.5, 5.5]]]
  - {type: polygon, points: [[4, -5.5], [4.5, -5.5], [4.5, 2], [4, 2]]}
  - {type: polygon, points: [[4, 3.1], [4.5, 3.1], [4.5, 5.5], [4, 5.5]]}
  - {type: polygon, points: [[10, 5.5], [10, -2], [13, -2], [13, -1.5], [10.5, -1.5], [10.5, 5.5]]}
  - {type: polygon, points: [[16, -5.5], [16.5, -5.5], [16.5, 3], [16, 3]]}
  - {type: circle, center: [7.2, -4.5], radius: 0.5, motion: {waypoints: [[7.2, 4.5]], speed: 1.2}}
  - {type: circle, center: [11.5, 2], radius: 0.4, motion: {waypoints: [[15.2, 2], [15.2, -1]], speed: 1, mode: laps}}
agents:
  - spawn: {min: [-0.5, -4.5], max: [2.5, 4.5]}
    body: {radius: 0.3, maxSpeed: 3, maxAcceleration: 8, headingSmoothing: 0.05}
    route: {waypoints: [[19.5, -4]], tolerance: 0.5, plan: true}
