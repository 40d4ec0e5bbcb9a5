# shellcheck shell=bash disable=SC2154
# A game gets what 'tune' printed: one seed of the Box2D experiment on a small budget. Then each example game gets an
# export of its run on the dungeon, is compiled or type-checked strictly, and plays.
step examples
need mono-mcs

SEEDS=1 EPISODES=500 configs/experiments/experiment.sh run box2d "$scratch/box2d"
glue=$(grep -cvE '^ *(/?\*|$)' examples/box2d/glue.mjs)
((glue <= 15)) || fail "the Box2D game needs $glue lines of glue"

export_to() {
  ./steertune export "$scratch/box2d/dungeon-1" --out "examples/$1/steering" --force --target "${@:2}" >/dev/null
}
for game in box2d phaser; do
  export_to "$game" js
  .ci/web/node_modules/.bin/tsc -p "examples/$game"
done
(cd examples/phaser && npm test --silent)

export_to libgdx java --package dev.steertune.examples
mvn -B -q -f examples/libgdx compile exec:java

export_to csharp csharp
(
  cd examples/csharp || exit
  mcs -warn:4 -warnaserror -out:steering/Chase.exe Chase.cs steering/Steertune.cs
  mono steering/Chase.exe steering/steertune-level.json
)
