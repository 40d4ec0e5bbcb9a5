# Catch two slower animals that flee among pillars.
format: 1
name: catch
timeStep: 0.05
timeLimit: 40
obstacles:
  - type: polygon
    points: [[-13, -10], [13, -10], [13, 10], [-13, 10]]
    holes: [[[-12, -6], [-9, -9], [9, -9], [12, -6], [12, 6], [9, 9], [-9, 9], [-12, 6]]]
  - {type: circle, center: [-5, 3], radius: 1.3}
  - {type: circle, center: [5, -3], radius: 1.3}
  - {type: circle, center: [3, 4.5], radius: 0.8}
  - {type: circle, center: [-3, -4.5], radius: 0.8}
agents:
  - group: hunter
    spawn: {min: [-10, -5], max: [-8, 5]}
    body: {radius: 0.35, maxSpeed: 4, maxAcceleration: 8}
    catch: {group: prey}
  - group: prey
    count: 2
    spawn: {min: [0, -6], max: [9, 6]}
    body: {radius: 0.25, maxSpeed: 3.2, maxAcceleration: 12}
    controller:
      combiner: {type: context, range: 2, interestAngle: 180, headingInterest: 0.3}
      behaviours:
        - {type: evade, panicRange: 6}
        - {type: wander, weight: 0.2}
