# shellcheck shell=bash disable=SC2154
# Every combiner, tuned alone with the same budget on the same scenarios, and measured on 90 that it has not seen.
runs=()
for combiner in blend priority priority-groups running-sum dither context pipeline orca; do
  tune "$combiner" <<JOB
scenarios:
  train:
    - {generate: obstacle-field, count: 30, seed: 1, difficulty: 1}
    - {generate: corridors, count: 30, seed: 1, difficulty: 1}
    - {generate: pickup-course, count: 30, seed: 1, difficulty: 0.5}
  test:
    - {generate: obstacle-field, count: 30, seed: 2, difficulty: 1}
    - {generate: corridors, count: 30, seed: 2, difficulty: 1}
    - {generate: pickup-course, count: 30, seed: 2, difficulty: 0.5}
combiners: [$combiner]
budget: {episodes: 10000}
JOB
  runs+=("$folder/$combiner")
done

echo '| Combiner | Success | Score | Collisions | Pick-ups |'
echo '|---|---|---|---|---|'
# The comparison has a column for each run; the table has a row.
"$steertune" runs compare "${runs[@]}" --store "$folder/runs.db" | awk -F '  +' -v runs=${#runs[@]} '
  { for (run = 1; run <= runs; run++) cell[$1, run] = $(run + 1) }
  END {
    for (run = 1; run <= runs; run++)
      printf "| %s | %s | %s | %s | %s |\n",
        cell["combiner", run], cell["success", run], cell["score", run], cell["collisions", run], cell["pickups", run]
  }'
