#!/usr/bin/env bash
# Runs configs/experiments/experiment.sh in a container that has no network and sees only the current folder.
set -euo pipefail
root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd)

for path in "${@:2}"; do
  case /$path/ in
    //* | */../*)
      echo "$path: the container sees only the current folder; give a relative path inside it" >&2
      exit 2
      ;;
  esac
done

image=${STEERTUNE_IMAGE:-}
if [ -z "$image" ]; then
  image=steertune
  docker build --file "$root/docker/Dockerfile" --tag "$image" "$root" >&2
fi

# As the caller, so that the results are the caller's files.
exec docker run --rm --init --network none --user "$(id -u):$(id -g)" --volume "$PWD:/work" \
  --env "EPISODES=${EPISODES:-}" --entrypoint /opt/steertune/configs/experiments/experiment.sh "$image" "$@"
