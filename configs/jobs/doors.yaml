# The near door shuts after a second and the far one opens. Then a sliding gate is in the way.
format: 1
name: doors
seed: 1
scenarios:
  train: [../scenarios/situations/doors.yaml]      # with no test scenarios, the test plays this one on new seeds
budget: {episodes: 2000}
