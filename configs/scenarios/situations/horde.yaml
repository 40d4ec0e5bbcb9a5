# Eighty zombies stream through two doors after a player. They may jostle each other.
format: 1
name: horde
timeStep: 0.05
timeLimit: 45
obstacles:
  - {type: polygon, points: [[-1, -1], [31, -1], [31, 15], [-1, 15]], holes: [[[0, 0], [30, 0], [30, 14], [0, 14]]]}
  - {type: polygon, points: [[10, 4], [10.5, 4], [10.5, 14], [10, 14]]}
  - {type: polygon, points: [[10, 0], [10.5, 0], [10.5, 1.5], [10, 1.5]]}
  - {type: polygon, points: [[20, 0], [20.5, 0], [20.5, 9.5], [20, 9.5]]}
  - {type: polygon, points: [[20, 12], [20.5, 12], [20.5, 14], [20, 14]]}
agents:
  - group: zombies
    count: 80
    spawn: {min: [1, 1], max: [9, 13]}
    body: {radius: 0.3, maxSpeed: 2, maxAcceleration: 6}
    catch: {group: player, plan: true, share: 0.9}
    allowContact: true
  - group: player
    start: [14, 5]
    body: {radius: 0.35, maxSpeed: 3, maxAcceleration: 15}
    route: {waypoints: [[26, 5]], plan: true}
    controller:
      combiner: {type: context}
      behaviours: [{type: seek}]
