#!/usr/bin/env bash
# Makes a commit's public classes the baseline that japicmp compares with.
set -euo pipefail
cd "$(dirname "$0")"
commit=$(git rev-parse --short=12 --verify "${1:?name a commit}^{commit}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git -C ../.. archive "$commit" | tar -x -C "$work"
(
  cd "$work"
  mvn -B -q -pl optimizer -am compile
  mkdir api
  cp -R {sim/steering,sim/simulator,optimizer}/target/classes/dev api
  find api \( -name internal -o -name spi \) -prune -exec rm -r {} +
  jar --create --file api.jar --no-manifest -C api .
)
rm -f ./*.jar
mv "$work/api.jar" "$commit.jar"
sed "s#<api.commit>.*<#<api.commit>$commit<#" ../pom.xml >"$work/packaging.xml"
cat "$work/packaging.xml" >../pom.xml
