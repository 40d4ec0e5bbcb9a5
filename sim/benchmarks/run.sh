#!/usr/bin/env bash
# Builds and runs the groups of benchmarks that are named, or all. docs/performance.md lists them.
# STEERTUNE_RELEASE may name a checkout of release 0.1.0; otherwise one is made from the history.
set -euo pipefail
cd "$(dirname "$0")/../.."
groups=" ${*:-release detour} "
release=${STEERTUNE_RELEASE:-sim/benchmarks/target/release}

if [[ $groups == *" release "* && ! -x $release/steertune ]]; then
  mkdir -p "$release"
  git archive 42a20406fa24 | tar -x -C "$release"
fi
if [[ $groups == *" detour "* && ! -d examples/detour/node_modules ]]; then npm ci --prefix examples/detour >&2; fi

mvn -B -q -Dquick -Dmaven.test.skip=true -pl sim/benchmarks -am package >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseParallelGC "-Dsteertune.release=$release" \
  -cp 'sim/benchmarks/target/benchmarks.jar:sim/benchmarks/target/lib/*' dev.steertune.benchmarks.internal.Benchmarks "$@"
