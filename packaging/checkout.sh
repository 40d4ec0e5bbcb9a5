# shellcheck shell=bash disable=SC2154
# The part of the launcher that only a checkout has: it builds what is missing or older than its source.

check_maven() {
  local remedy="install Maven 3.6.3 or newer (on Debian or Ubuntu: apt install maven)"
  command -v mvn >/dev/null || fail "Maven is missing; $remedy"
  [[ $(mvn -B --version 2>&1) =~ Maven\ ([0-9]+)\.([0-9]+)\.([0-9]+) ]] || fail "mvn does not run; $remedy"
  ((BASH_REMATCH[1] * 10000 + BASH_REMATCH[2] * 100 + BASH_REMATCH[3] >= 30603)) ||
    fail "${BASH_REMATCH[0]} is too old; $remedy"
}

# Arguments: a module, its jar, and the folders of its source.
is_stale() {
  local stamp=$root/$1/target/built jar=$2
  shift 2
  [ ! -f "$stamp" ] || [ ! -f "$jar" ] || [ -n "$(
    cd "$root" && find pom.xml "$@" \( -name target -o -name test -o -name benchmarks \) -prune \
      -o \( -path '*/src/*' -o -name pom.xml \) -newer "$stamp" -print -quit
  )" ]
}

# Arguments: what to tell the user, and then those of is_stale.
build_if_stale() {
  local message=$1 module=$2 target=$root/$2/target
  shift
  is_stale "$@" || return 0
  check_maven
  mkdir -p "$target" "$home" 2>/dev/null || fail "cannot build in $root; copy it to a folder that you may write to"
  (
    # Several commands may start at once; the first builds and the others wait.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$@" || exit 0
    echo "$message" >&2
    touch "$target/built.new"
    cd "$root" || exit
    maven=(mvn -B -q -Dmaven.test.skip=true -Dquick -pl "$module" -am package)
    if [ "$module" = trainer ]; then maven+=(-Ptrainer); fi
    "${maven[@]}" >"$target/build.log" 2>&1 </dev/null || {
      grep -m 5 ERROR "$target/build.log" >&2 || true
      fail "the build failed; it needs a full JDK and access to Maven's repository. The log is $target/build.log"
    }
    if [ "$module" = app ]; then warm_up || true; fi
    mv "$target/built.new" "$target/built"
  ) 9>"$home/build.lock"
}

# Whether these arguments start, resume or reproduce a training on this machine.
is_training() {
  local argument
  case " $* " in *" --server"* | *" --help "* | *" -h "*) return 1 ;; esac
  case ${1:-} in
    train | --build-trainer) return 0 ;;
    resume | reproduce)
      for argument; do
        if grep -qs '^  "training"' -- "$argument/run.json" "runs/$argument/run.json"; then return 0; fi
      done
      ;;
  esac
  return 1
}

build_if_stale "Building steertune; this happens once after each change of its source." app "$jar" sim optimizer results app

# The trainer is a large download, so it is first built when a training needs it. After that it is kept up to date.
trainer_jar=$root/trainer/target/steertune-trainer.jar
if is_training "$@" || [[ -f $trainer_jar && ${1:-} =~ ^(resume|reproduce|serve)$ ]]; then
  trainer=$trainer_jar
  build_if_stale "Building the trainer; the first time, this downloads DL4J (about 150 MB)." \
    trainer "$trainer" sim optimizer trainer
else
  # With this, the program asks for the trainer if it turns out to need one.
  options+=("-Dsteertune.launcher=$root/steertune")
fi
if [ "${1:-}" = --build-trainer ]; then
  echo "$trainer"
  exit
fi
