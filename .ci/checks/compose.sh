# shellcheck shell=bash disable=SC2154
# Validates the compose file, and runs its commands and settings as plain processes against a real broker and database.
need docker-compose python3-yaml python3-typeshed mypy flake8
step archive
step postgres
/usr/bin/python3 -m flake8 --max-line-length 120 .ci/docker
/usr/bin/python3 -m mypy --strict --cache-dir /dev/null .ci/docker

mkdir "$scratch/stack"
touch "$scratch/stack/no.env"
compose_config() {
  env "$@" /usr/bin/docker-compose --env-file "$scratch/stack/no.env" --file docker/compose.yaml config
}
secrets=("STEERTUNE_DB_PASSWORD=$postgres_password" "STEERTUNE_TOKEN=token-$postgres_password")
for secret in "${secrets[@]}"; do
  ! compose_config "${secrets[@]}" "${secret%%=*}=" &>/dev/null || fail "the compose file does without ${secret%%=*}"
done
compose_config "${secrets[@]}" >"$scratch/stack/config"

mvn -B -q -f .ci/docker/broker.xml dependency:build-classpath -DincludeScope=runtime "-Dmdep.outputFile=$scratch/stack/jars"
PATH=$unpacked:$PWD/docker:$postgres_bin:$PATH /usr/bin/python3 .ci/docker/check_compose.py \
  "$scratch/stack/config" "$scratch/stack" "$postgres_port" "$(<"$scratch/stack/jars")"
