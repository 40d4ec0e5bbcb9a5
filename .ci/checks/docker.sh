# shellcheck shell=bash disable=SC2154
# Builds both targets of the real Dockerfile with buildah, and runs the quick start, an experiment and the trainer in them.
need buildah
step archive
(
  export PATH=$PWD/.ci/docker:$PATH CONTAINERS_STORAGE_CONF=$scratch/storage.conf TMPDIR=$scratch
  printf '[storage]\ndriver = "vfs"\ngraphroot = "%s/images"\nrunroot = "%s/containers"\n' "$scratch" "$scratch" \
    >"$CONTAINERS_STORAGE_CONF"
  bases.sh >/dev/null
  experiment=$scratch/first/docker/experiment.sh
  mkdir -m 777 "$scratch/host folder"
  cp .ci/tiny-policy.yaml "$scratch/host folder"
  cd "$scratch/host folder" || exit

  "$experiment" run quickstart
  is_the_quick_start runs/quickstart

  export STEERTUNE_IMAGE=steertune
  EPISODES=100 "$experiment" run combiners
  "$experiment" reproduce runs/combiners

  docker build --file "$scratch/first/docker/Dockerfile" --target trainer --tag steertune-trainer "$scratch/first"
  docker run --volume "$PWD:/work" steertune-trainer train tiny-policy.yaml --out policy --store none >/dev/null
  [ "$(stat -c %u policy/params.json)" = 10001 ] || fail "the image does not run as its own user"
)
rm -rf "$scratch/images"
