# shellcheck shell=bash
need shellcheck
git ls-files -z steertune .ci/run .ci/docker/docker '*.sh' | xargs -0 shellcheck -x
