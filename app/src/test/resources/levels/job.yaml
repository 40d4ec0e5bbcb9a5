# Names each kind of level, with the keys that choose what is solid and where routes go.
format: 1
scenarios:
  train:
    - {level: keep.ldtk, routes: 4, class: walls, ignoreObject: Coin}
    - {level: court.json, routes: 2, start: "64,64"}
  test:
    - {level: keep.ldtk, routes: 2, levelName: Cellar, addCollision: IntGrid, shapesOnly: false}
budget: {episodes: 200}
