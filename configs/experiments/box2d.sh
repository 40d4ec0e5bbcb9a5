# shellcheck shell=bash disable=SC2154
# Tunes for two levels, with shapes and with 16 rays, and plays the exports on the test routes in Box2D. It needs Node,
# 'npm ci' in examples/box2d, and Moving AI's room-64-64-8.map, whose file ROOM_MAP names. SEEDS gives the tuning seeds.
room=${ROOM_MAP:-$configs/../../shared/data/movingai/room-64-64-8.map}
[ -f "$room" ] || refuse "$room: there is no such file; name Moving AI's room-64-64-8.map in ROOM_MAP"
short=0

# Takes a name, a map, and the options of its import.
play() {
  local name=$1 map=$2 imported=$work/$1 seed run
  "$steertune" import "$map" --out "$imported" --y-down "${@:3}" >"$work/log"
  for seed in ${SEEDS:-1 2 3 4 5}; do
    run=$name-$seed
    tune "$run" <<JOB
seed: $seed
scenarios: {train: [$name/scenarios/train-*.json], test: [$name/scenarios/test-*.json]}
JOB
    "$steertune" export "$folder/$run" --target js --out "$work/$run" >"$work/log"
    node "$configs/../examples/box2d/check.mjs" "$map" "$imported" "$folder/$run" "$work/$run" "$run" || short=1
  done
}

echo '| Level and seed | Combiner | Success printed | Clean in Box2D | Seconds printed | Seconds in Box2D | Passes |'
echo '|---|---|--:|--:|--:|--:|---|'
body=(--radius 10 --max-speed 120 --max-acceleration 480 --time-step 0.02)
play dungeon "$configs/levels/dungeon.tmx" "${body[@]}"
play dungeon-rays "$configs/levels/dungeon.tmx" "${body[@]}" --rays 16
play room "$room"
play room-rays "$room" --rays 16
if ((short)); then
  cat "$work/tables.md" >&2
  echo "The game falls short of what was printed." >&2
  exit 1
fi
