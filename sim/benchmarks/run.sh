#!/usr/bin/env bash
# Builds and runs the benchmarks. Name some of: peers kernel scaling allocation levels cost process; all run if none is named.
set -euo pipefail
cd "$(dirname "$0")/../.."
mvn -B -q -Dquick -Dmaven.test.skip=true -pl sim/benchmarks -am package >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp 'sim/benchmarks/target/benchmarks.jar:sim/benchmarks/target/lib/*' \
  dev.steertune.benchmarks.internal.Benchmarks "$@"
