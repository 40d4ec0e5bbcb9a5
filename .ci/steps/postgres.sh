# shellcheck shell=bash
# Starts a throw-away PostgreSQL on loopback for the store's tests, which find it through STEERTUNE_TEST_POSTGRES.
compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || need postgresql
postgres_bin=$(find /usr/lib/postgresql -maxdepth 2 -name bin | sort -V | tail -n 1)
postgres_home=$(mktemp -d)
postgres_password=$(head -c 16 /dev/urandom | od -An -tx1 | tr -d ' \n')
echo "$postgres_password" >"$postgres_home/password"

# PostgreSQL refuses to run as root.
postgres_as=()
if [ "$(id -u)" = 0 ]; then
  chown -R postgres "$postgres_home"
  postgres_as=(runuser -u postgres --)
fi
postgres_do() {
  (cd "$postgres_home" && "${postgres_as[@]}" "$postgres_bin/$1" -D data "${@:2}" >/dev/null)
}
postgres_stop() {
  postgres_do pg_ctl -m immediate stop || true
  rm -rf "$postgres_home"
}
on_exit postgres_stop

postgres_do initdb --username steertune --pwfile password --auth scram-sha-256 --encoding UTF8 --no-locale --no-sync
# The server cannot pick a free port itself, and does not start on one that is taken.
for postgres_port in $(shuf -i 20000-29999 -n 5) none; do
  if [ "$postgres_port" = none ]; then
    cat "$postgres_home/log" >&2
    exit 1
  fi
  postgres_do pg_ctl -w -l log -o "-h 127.0.0.1 -p $postgres_port -k $postgres_home" start && break
done
export STEERTUNE_TEST_POSTGRES="jdbc:postgresql://127.0.0.1:$postgres_port/postgres?user=steertune&password=$postgres_password"
