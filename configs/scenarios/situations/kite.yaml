# An archer keeps 3.5 to 5.5 away from a slower knight who chases it round a room.
format: 1
name: kite
timeStep: 0.05
timeLimit: 30
obstacles:
  - {type: polygon, points: [[-1, -1], [23, -1], [23, 21], [-1, 21]], holes: [[[0, 0], [22, 0], [22, 20], [0, 20]]]}
agents:
  - group: archer
    spawn: {min: [8, 8], max: [12, 12]}
    body: {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 10}
    escort: {group: knight, minDistance: 3.5, distance: 5.5}
  - group: knight
    start: [19, 10]
    body: {radius: 0.4, maxSpeed: 2.3, maxAcceleration: 8}
    catch: {group: archer}
    controller:
      combiner: {type: blend}
      behaviours: [{type: pursue}]
