# Travel as a flock.
format: 1
name: flock
seed: 1
scenarios:
  train: [../scenarios/tasks/flock.yaml]      # with no test scenarios, the test plays this one on new seeds
combiners: [blend, priority-groups, running-sum]
budget: {episodes: 2000}
