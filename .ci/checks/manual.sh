# shellcheck shell=bash disable=SC2154
# Runs the commands of the README, the tutorial and the API's page as written, in a clone with an empty Maven repository.
command -v npm >/dev/null || need nodejs npm
need mono-mcs
step archive

# A page as a script: its sh blocks, the prompted lines of its console blocks, and the blocks that name a file to save.
script_of() {
  awk '
    /^```/ && open { if (saving) print "END_OF_FILE"; open = saving = 0; next }
    /^```/ { open = 1; kind = substr($1, 4); if (saving = sub(/^file=/, "", $2)) print "cat >" $2 " <<\\END_OF_FILE"; next }
    open && (saving || kind == "sh" || (kind == "console" && sub(/^\$ /, "")))' "$1"
}

git -c advice.detachedHead=false clone -q "file://$PWD" "$scratch/newcomer"
(
  cd "$scratch/newcomer" || exit
  # The README's 'mvn verify' builds here, and the step 'tests' runs its tests.
  export MAVEN_OPTS="-Dmaven.repo.local=$scratch/repository -DskipTests=true"
  for page in README.md docs/tutorial.md docs/api.md; do
    script_of "$page" >"$scratch/page.sh"
    [ -s "$scratch/page.sh" ] || fail "$page has no commands"
    bash -eux -o pipefail "$scratch/page.sh" </dev/null &>"$scratch/page.log" || {
      tail -n 40 "$scratch/page.log"
      fail "a command of $page"
    }
    grep '^+ ' "$scratch/page.log"
  done
  is_the_quick_start runs/quickstart
  ./steertune reproduce runs/from-java

  for library in steering simulator optimizer; do
    ls "$scratch/repository/dev/steertune/steertune-$library"/*/ >"$scratch/installed.txt"
    [ "$(grep -cE -- '-(sources|javadoc).jar$' "$scratch/installed.txt")" = 2 ] || fail "$library lacks sources or Javadoc"
  done
)
rm -rf "$scratch/newcomer" "$scratch/repository"
