# shellcheck shell=bash disable=SC2154
# Two builds give the same bytes, and the archive works: on a second JDK, with saved classes, completion and the trainer.
step archive
step second-jdk
[ -n "${OTHER_JAVA_HOME:-}" ] || fail "this needs a second JDK; name one in OTHER_JAVA_HOME"

hashes() {
  (cd "$1" && sha256sum ./*/target/*.{jar,zip} sim/*/target/*.jar)
}
(umask 002 && TZ=Asia/Tokyo MAVEN_OPTS='-Duser.language=tr -Duser.country=TR' build_clone "$scratch/second build")
diff <(hashes "$scratch/first") <(hashes "$scratch/second build") || fail "two builds of one commit differ"
echo "Two builds gave the same $(hashes "$scratch/first" | wc -l) jars and archives."
rm -rf "$scratch/second build"

kafka_zstd=$(grep -A 1 '>zstd-jni<' "$(find ~/.m2/repository -name "$(basename "$unpacked"/lib/kafka-clients-*.jar .jar).pom")" |
  grep -oP '(?<=<version>)[^<]+')
[ -f "$unpacked/lib/zstd-jni-$kafka_zstd.jar" ] || fail "Kafka asks for zstd-jni $kafka_zstd; set that in pom.xml"

cp -a "$unpacked" "$scratch/installed"
(
  cd "$scratch/installed" || exit
  JAVA_HOME=$OTHER_JAVA_HOME ./steertune tune configs/jobs/quickstart.yaml --out other-jdk >/dev/null 2>err
  is_the_quick_start other-jdk
  ! grep WARNING err || fail "the JVM's warnings reach the user"

  for jdk in "${JAVA_HOME:-}" "$OTHER_JAVA_HOME"; do
    export JAVA_HOME=$jdk
    rm -rf classes-*.jsa tiny
    ./steertune --warm-up
    STEERTUNE_JAVA_OPTS=-Xlog:class+load:file=loaded ./steertune tune configs/jobs/route.yaml --episodes 50 --out tiny &>err
    grep -q 'internal.Main source: shared' loaded || fail "the saved classes are not used"
    grep -q 'jdk.incubator.vector.FloatVector ' loaded || fail "the vector kernel does not load"
    saved=$(echo classes-*.jsa)
    chmod u+w "$saved"
    head -c 100000 /dev/zero | dd of="$saved" bs=1M seek=5 conv=notrunc status=none
    [ "$(./steertune --version 2>&1 | cut -d ' ' -f 1)" = steertune ] || fail "damaged saved classes show"
  done
  unset JAVA_HOME

  ./steertune describe --schema job | cmp - schemas/job.schema.json

  # shellcheck disable=SC2016
  offered=$(bash -c 'source completion.bash; COMP_LINE="steertune tune --epi" COMP_WORDS=(steertune tune --epi) COMP_CWORD=2
    _complete_steertune 2>/dev/null; echo "${COMPREPLY[@]}"')
  [ "$offered" = --episodes ] || fail "completion offers '$offered'"

  ! ./steertune train "$OLDPWD/.ci/tiny-policy.yaml" 2>err || fail "the archive has a trainer without the add-on"
  grep -q add-on err || fail "with no trainer, train says: $(cat err)"
  unzip -q "$scratch"/first/packaging/target/steertune-trainer-*.zip
  ./steertune train "$OLDPWD/.ci/tiny-policy.yaml" --out policy >/dev/null
)
