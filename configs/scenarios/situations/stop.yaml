# A heavy cart slows for each corner of its route, and comes to rest at the end.
format: 1
name: stop
timeStep: 0.05
timeLimit: 25
agents:
  - start: [0, 0]
    noise: {position: 0.3, heading: 20}
    body: {radius: 0.5, maxSpeed: 6, maxAcceleration: 5}
    route: {waypoints: [[10, 0], [10, 7], [3, 9], [3, 16]], tolerance: 0.4, stop: true}
