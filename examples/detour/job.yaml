# Tunes the real DetourCrowd under Node. Run 'npm ci --omit=dev' in this folder once, then 'steertune tune job.yaml'.
name: detour
seed: 1
engine: external
command: [node, game.mjs]
usesSeed: false               # a scenario's variant decides the whole episode
timeout: 60
parameters:                   # each starts at Detour's own default, where it has one
  velBias: {min: 0, max: 0.9, start: 0.4}
  weightDesVel: {min: 0.3, max: 8, scale: log, start: 2}
  weightCurVel: {min: 0, max: 3, start: 0.75}
  weightSide: {min: 0, max: 3, start: 0.75}
  weightToi: {min: 0.3, max: 12, scale: log, start: 2.5}
  horizTime: {min: 0.5, max: 6, scale: log, start: 2.5, unit: s}
  queryRange: {min: 3, max: 16, start: 12, unit: radii}
  separationWeight: {min: 0, max: 4, start: 0}
metrics:
  success: higher
  completed: higher
  collisions: lower
  time: {better: lower, unit: s}
scenarios:
  train:
    - {name: ring, layout: ring, variants: [1, 40]}
    - {name: hallway, layout: hallway, variants: [1, 40]}
    - {name: door, layout: door, variants: [1, 40]}
  test:
    - {name: ring, layout: ring, variants: [201, 250]}
    - {name: hallway, layout: hallway, variants: [201, 250]}
    - {name: door, layout: door, variants: [201, 250]}
budget: {episodes: 5000}
