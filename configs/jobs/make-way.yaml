# Guards stand across a hall. They step aside for a courier, and go back to their posts.
format: 1
name: make-way
seed: 1
scenarios:
  train: [../scenarios/situations/make-way.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 3000}
