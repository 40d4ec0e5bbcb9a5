# Tunes NavigationAgent2D's own values inside Godot. With Godot installed, the command is
# [godot, --headless, --fixed-fps, "60"]. This one needs 'npm ci' in the runner's folder once.
format: 1
name: godot-navigation
seed: 1
engine: external
command: [node, ../../sim/ports/godot-runner/run.mjs, ., --strict, --timeout, "0", --fixed-fps, "60"]
timeout: 120
usesSeed: false               # a scenario's variant decides the whole episode
parameters:                   # each starts at Godot's default
  radius_margin: {min: 0, max: 8, start: 0, unit: px, meaning: added to the body's radius for avoidance}
  path_desired_distance: {min: 2, max: 50, scale: log, start: 20, unit: px}
  path_max_distance: {min: 10, max: 200, scale: log, start: 100, unit: px}
  neighbor_distance: {min: 25, max: 500, scale: log, start: 500, unit: px}
  max_neighbors: {min: 2, max: 20, scale: integer, start: 10}
  time_horizon_agents: {min: 0.03, max: 3, scale: log, start: 1, unit: s}
  mesh_margin: {min: 0, max: 24, start: 0, unit: px, meaning: added to the body's radius when the mesh is baked}
metrics:
  success: higher             # the share of the agents that arrive and touch nothing
  completed: higher
  contacts: lower
  time: {better: lower, unit: s}
objectives: [success, time]
scenarios:
  train: [{name: doorway, agents: 40, variants: [1, 10]}]
  test: [{name: doorway, agents: 40, variants: [101, 105]}]
budget: {episodes: 200}
