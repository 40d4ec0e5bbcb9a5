# Tunes the real gdx-ai's behaviours, blended and by priority. 'steertune export RUN --target gdx-ai' then writes Java.
name: gdx-ai
seed: 1
engine: gdx-ai
scenarios:
  train: [{level: ../levels/dungeon.tmx, part: train, routes: 100}]
  test: [{level: ../levels/dungeon.tmx, part: test, routes: 100}]
budget: {episodes: 10000}
