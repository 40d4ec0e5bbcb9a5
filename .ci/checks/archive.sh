# shellcheck shell=bash disable=SC2154,SC2034
# Builds the archive from a clone of HEAD, unpacks it into $unpacked, and runs the quick start, with which others compare.
need unzip

# Takes a new folder.
build_clone() {
  git -c advice.detachedHead=false clone -q "file://$PWD" "$1"
  (cd "$1" && mvn -B -q -Ptrainer -Dmaven.test.skip package)
}

is_the_quick_start() {
  cmp "$scratch/quickstart/params.json" "$1/params.json" || fail "$1 differs from the archive's quick start"
}

build_clone "$scratch/first"
unzip -q "$scratch"/first/packaging/target/steertune-[0-9]*.zip -d "$scratch/my tools"
unpacked=$(echo "$scratch/my tools"/steertune-*)
(cd "$scratch" && "$unpacked/steertune" tune "$unpacked/configs/jobs/quickstart.yaml" --out quickstart)
