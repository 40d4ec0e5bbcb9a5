# Tunes on a Tiled level, on its named routes and sampled ones. The job names the level itself, so there is no import.
name: dungeon
seed: 1
scenarios:
  train: [{level: ../levels/dungeon.tmx, routes: 200, part: train}]
  test: [{level: ../levels/dungeon.tmx, routes: 200, part: test}]
budget: {episodes: 10000}
