# Seven wolves close an even ring round a traveller who barely moves.
format: 1
name: surround
timeStep: 0.05
timeLimit: 15
agents:
  - group: wolves
    count: 7
    spawn: {min: [0, -3], max: [4, 3]}
    body: {radius: 0.35, maxSpeed: 3.5, maxAcceleration: 10}
    escort: {group: traveller, distance: 1.7}
  - group: traveller
    start: [9, 1]
    body: {radius: 0.4, maxSpeed: 0.1, maxAcceleration: 10}
    route: {waypoints: [[40, 1]]}
    controller:
      combiner: {type: context}
      behaviours: [{type: seek}]
