# Every key of a job for a game in another process. The tests open it, and run no command.
format: 1
engine: external
command: [game, --headless]
timeout: 5
processes: 2
usesSeed: false
parameters:
  gain: {min: 0.1, max: 50, scale: log, start: 1, unit: m, meaning: how hard it turns}
  first: {choices: [avoid, arrive]}
  rays: 3
metrics:
  success: higher
  time: {better: lower, unit: s, meaning: until the goal}
objectives: [success, time]
scenarios:
  train: [{name: forest, variants: [1, 3]}, cave]
