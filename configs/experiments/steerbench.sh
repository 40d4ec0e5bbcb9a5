# shellcheck shell=bash disable=SC2154
# Tunes on half of the SteerBench cases and plays the other half, both ways round and on three seeds, beside plain ORCA.
# STEERBENCH names the folder of cases. The halves are the odd and the even ones, by name.
cases=$(CDPATH='' cd -- "${STEERBENCH:-$configs/../../shared/data/steerbench}" && pwd)

half() {
  find "$cases/" -name '*.json' | LC_ALL=C sort | awk -v half="$1" 'NR % 2 == half'
}

# For each case: whether it was finished, and its collisions, time and jitter.
play() {
  local files
  mapfile -t files < <(half "$1")
  "$steertune" simulate "${files[@]}" --params "$2" --json | awk '
    function field(name) { match($0, "\"" name "\": ?[^,}]*"); found = substr($0, RSTART, RLENGTH); sub(/.*: ?/, "", found); return found }
    { print field("completed") == "true", field("collisions"), field("time"), field("jitter") }'
}

row() {
  play "$2" "$3" | paste -d ' ' - "$work/plain-$2" | awk -v label="$1" -v half="$2" '
    { clean += $1 && $2 == 0; hits += $2; jitter += $4 }
    $1 && $5 { both++; logs += log($3 / $7) }
    END { printf "| %s | %s | %d of %d | %d | %.2f | %.3f |\n", label, half ? "odd" : "even", clean, NR, hits, jitter / NR, both ? exp(logs / both) : 0 }'
}

echo "| Controller | Played on | Clean | Collisions | Jitter | Time over plain ORCA's |"
echo '|---|---|---|---|---|---|'
for held in 0 1; do
  play $held "$configs/params/plain-orca.yaml" >"$work/plain-$held"
  row 'plain ORCA' $held "$configs/params/plain-orca.yaml"
  row untuned $held "$configs/params/crowd.yaml"
  for seed in ${SEEDS-1 2 3}; do
    tune "held-$held-seed-$seed" <<JOB
seed: $seed
scenarios:
  train:
$(half $((1 - held)) | sed "s/'/''/g; s/.*/    - '&'/")
JOB
    row "tuned, seed $seed" $held "$folder/held-$held-seed-$seed/params.json"
  done
done
