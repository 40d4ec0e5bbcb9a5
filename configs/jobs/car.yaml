# A van stands nose-in at the end of a bay. It backs out, turns, and drives off round a pillar.
format: 1
name: car
seed: 1
scenarios:
  train: [../scenarios/situations/car.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
