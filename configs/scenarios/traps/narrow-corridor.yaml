# A bent corridor half as wide again as the agent, whose walls keep whiskers and wide margins out.
format: 1
name: narrow-corridor
timeStep: 0.05
timeLimit: 20
obstacles:
  - {type: polygon, points: [[3, 0.375], [6.91, 0.375], [10, 1.92], [10, 6], [3, 6]]}
  - {type: polygon, points: [[3, -0.375], [7.09, -0.375], [10, 1.08], [10, -6], [3, -6]]}
agents:
  - start: [0, 0]
    noise: {position: 1}
    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
    route: {waypoints: [[7, 0], [12, 2.5]], tolerance: 0.4}
