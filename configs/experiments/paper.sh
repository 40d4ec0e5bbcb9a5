# shellcheck shell=bash disable=SC2154
# The paper's Table II and its parameter studies, on our five scenes: the tables of docs/paper.md.
solvers=(weighting constraint hybrid)

play() {
  "$steertune" simulate "$configs"/scenarios/paper/*.yaml --params "$1" | tail -n +2
}

# A row of Table II: pick-ups, collisions and distance in each scene.
row() {
  play "$2" | awk -v label="$1" '
    { cells = cells sprintf(" %d, %d, %s |", $5, $4, $2 == "completed" ? sprintf("%.1f", $6) : "∞") }
    END { print "| " label " |" cells }'
}

# Tunes one solver on the five scenes, with these values pinned, and prints its row.
tuned() {
  local run=$1-${2// /-}
  tune "$run" <<JOB
scenarios: {train: [configs/scenarios/paper/*.yaml]}
controllers: {default: {combiner: {type: context, solver: $1, $3}, safety: false}}
vary: false
budget: {episodes: 4000}
JOB
  row "$1, $2" "$folder/$run/params.json"
}

# A row of the studies: Table I with some values changed, summed up over the five scenes for each solver.
study() {
  local label=$1 solver change
  shift
  printf '| %s |' "$label"
  for solver in "${solvers[@]}"; do
    cp "$configs/params/paper-$solver.yaml" "$work/params.yaml"
    for change in "$@"; do
      sed -i.old "s/^\( *${change%%=*}\): .*/\1: ${change#*=}/" "$work/params.yaml"
    done
    if [ $# -gt 0 ] && cmp -s "$configs/params/paper-$solver.yaml" "$work/params.yaml"; then
      printf ' |'
      continue
    fi
    play "$work/params.yaml" | awk '
      { done += $2 == "completed"; hits += $4; taken += $5; jitter += $8 / 5 }
      END { printf " %d, %d, %d, %.1f |", done, taken, hits, jitter }'
  done
  echo
}

echo '| Pick-ups, collisions, distance | a | b | c | d | e |'
echo '|---|---|---|---|---|---|'
for solver in "${solvers[@]}"; do
  row "$solver, Table I" "$configs/params/paper-$solver.yaml"
  tuned "$solver" tuned \
    'sizeAware: false, margin: 0, dangerAngle: 89, interestAngle: 89, headingInterest: 0, slowdown: 0, beyondGoal: 1000'
  tuned "$solver" 'tuned with our additions' ''
done

echo
echo '| Scenes completed, pick-ups, collisions, jitter | weighting | constraint | hybrid |'
echo '|---|---|---|---|'
study 'Table I'
for receptors in 8 16 96; do study "$receptors receptors" "receptors=$receptors"; done
for angle in 40 65 130; do study "angle $angle°" "dangerAngle=$angle" "interestAngle=$angle"; done
for weight in 0.3 0.6; do study "danger weight $weight" "dangerWeight=$weight"; done
for epsilon in 0.2 0.35 0.8; do study "ε $epsilon" "epsilon=$epsilon"; done
study 'blur 0.4, history 0.5' blur=0.4 history=0.5
study 'no interpolation' interpolation=false
