# Tunes on a Tiled level, between its named starts and goals. The job names the level itself, so there is no import.
name: dungeon
seed: 1
scenarios:
  train: [{level: ../levels/dungeon.tmx, part: train}]
  test: [{level: ../levels/dungeon.tmx, part: test}]
budget: {episodes: 5000}
