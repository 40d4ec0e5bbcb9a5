#!/usr/bin/env bash
# Runs an experiment into a folder, or checks that a folder's runs and tables come out the same again.
# A named experiment is a script beside this one, which calls 'tune' for its runs and prints its tables.
set -euo pipefail
here=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
configs=$(dirname "$here")
steertune=$configs/../steertune
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

refuse() {
  echo "$1" >&2
  exit 2
}

# Tunes the job on stdin into $folder/$1, or finishes that run if it was begun. The job may name files under configs/.
tune() {
  local out=$folder/$1 command
  cat >"$work/$1.yaml"
  [ -e "$work/configs" ] || cp -R "$configs" "$work/configs"
  if [ -f "$out/summary.json" ]; then return; fi
  command=(tune "$work/$1.yaml" --out "$out" ${EPISODES:+--episodes "$EPISODES"})
  if [ -f "$out/run.json" ]; then command=(resume "$out"); fi
  echo "Tuning $out" >&2
  "$steertune" "${command[@]}" --store "$folder/runs.db" >"$work/log" 2>&1 || {
    cat "$work/log" >&2
    exit 1
  }
}

is_named() {
  [[ $1 =~ ^[a-z0-9-]+$ && $1 != experiment && -f $here/$1.sh ]]
}

tables() {
  # shellcheck source=/dev/null
  source "$here/$1.sh"
}

run() {
  local name job=$1
  name=$(basename "$1")
  folder=${2:-runs/${name%.*}}
  if is_named "$1"; then
    mkdir -p "$folder"
    tables "$1" >"$work/tables.md"
    tee "$folder/$1.md" <"$work/tables.md"
    return
  fi
  [ -f "$job" ] || job=$configs/jobs/$1.yaml
  [ -f "$job" ] || refuse "$1: there is no such experiment; give paper, combiners, steerbench, box2d, a job's file, or a name in configs/jobs"
  "$steertune" tune "$job" --out "$folder" --store none ${EPISODES:+--episodes "$EPISODES"}
}

reproduce() {
  local file found=0 status=0
  folder=$1
  for file in "$folder"/run.json "$folder"/*/run.json; do
    [ -f "$file" ] || continue
    found=1
    "$steertune" reproduce "$(dirname "$file")" --store none || status=1
  done
  ((found)) || refuse "$folder: there is no run in this folder; give the one that 'run' wrote"
  for file in "$folder"/*.md; do
    is_named "$(basename "$file" .md)" || continue
    tables "$(basename "$file" .md)" >"$work/tables.md"
    if diff "$file" "$work/tables.md"; then echo "Reproduced $file: the same tables."; else status=1; fi
  done
  exit $status
}

case ${1:-}-$# in
  run-2 | run-3 | reproduce-2) "$@" ;;
  *) refuse "usage: run paper|combiners|steerbench|box2d|JOB [FOLDER], or: reproduce FOLDER" ;;
esac
