# Tunes the real Yuka under Node. Run 'npm ci --omit=dev' in this folder once, then 'steertune tune job.yaml'.
name: yuka
seed: 1
engine: external
command: [node, game.mjs]
usesSeed: false               # a scenario's variant decides the whole episode
parameters:                   # each starts at Yuka's own default
  avoidWeight: {min: 0.1, max: 50, scale: log, start: 1}
  brakingWeight: {min: 0, max: 1, start: 0.2}
  dBoxMinLength: {min: 0.3, max: 8, scale: log, start: 4, unit: m}
  margin: {min: 0, max: 0.8, start: 0, unit: m, meaning: added to the radius that avoidance sees}
  arriveWeight: {min: 0.1, max: 20, scale: log, start: 1}
  deceleration: {min: 0.1, max: 5, scale: log, start: 3, unit: s}
  first: {choices: [avoid, arrive], start: avoid}
metrics:
  success: higher
  completed: higher
  time: {better: lower, unit: s}
scenarios:
  train: [{name: forest, trees: 20, variants: [1, 100]}]
  test: [{name: forest, trees: 20, variants: [1001, 1100]}]
budget: {episodes: 10000}
