#!/usr/bin/env bash
# Prints the tables of docs/godot-benchmarks.md: run.sh doorway|crowd|levels
# It needs 'npm ci' in ../godot-runner. GODOT_LEVELS names the folder of the public projects, and STEERTUNE another
# command than this repository's.
set -euo pipefail
here=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
root=$here/../../..
steertune=${STEERTUNE:-$root/steertune}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
project=$work/project

godot() {
  node "$here/../godot-runner/run.mjs" "$project/$1" --strict --timeout 0 --fixed-fps 60 -- "${@:2}" |
    grep -v '^Godot Engine'
}

prepare() {
  "$steertune" init --godot "$project" >/dev/null
  cp "$here"/*.{gd,json} "$root"/examples/godot-navigation/{walker,navigation_walker,doorway,episode}.gd \
    "$root/app/src/test/resources/godot/save.gd" "$project"
  cp "$project/addons/steertune/parameters/default.tres" "$project/untuned.tres"
}

# Takes a job, and writes tuned.tres.
tune() {
  "$steertune" tune "$1" --out "$work/run" --store none >"$work/log"
  "$steertune" export "$work/run" --target godot --out "$project" >/dev/null
  cp "$project/addons/steertune/parameters/default.tres" "$project/tuned.tres"
}

# Takes a public project and its scene, and tunes for it first.
level() {
  rm -rf "${work:?}"/*
  cp -R "${GODOT_LEVELS:-$root/../shared/data/godot}/$1" "$project"
  chmod -R u+w "$project"
  prepare
  godot save.gd "res://$2" >"$work/level.json"
  "$steertune" import "$work/level.json" --out "$work/job" >/dev/null
  tune "$work/job/job.yaml"
  mkdir "$project/routes"
  cp "$work"/job/scenarios/test-*.json "$project/routes"
  godot benchmark.gd "res://$2" tuned.tres defaults.json margins.json close_corners.json
}

echo '| Place | Steering | Agents | Clean | Arrived | Contacts | Seconds | µs an agent | Median frame, ms | 99th percentile, ms |'
echo '|---|---|--:|--:|--:|--:|--:|--:|--:|--:|'
case ${1:-} in
  doorway)
    prepare
    tune "$here/job.yaml"
    godot benchmark.gd doorway untuned.tres untuned.tres:0.1 tuned.tres defaults.json margins.json searched.json
    ;;
  crowd)
    prepare
    tune "$here/job.yaml"
    godot benchmark.gd crowd untuned.tres untuned.tres:0.1 tuned.tres tuned.tres:{0.15,0.2} margins.json
    ;;
  levels)
    level bomber world.tscn
    level isometric dungeon.tscn
    for scene in Area01/01 Area01/02 Dungeon01/02; do level aarpg "Levels/$scene.tscn"; done
    ;;
  *)
    echo "usage: run.sh doorway|crowd|levels" >&2
    exit 2
    ;;
esac
