# Throwaway PostgreSQL and MariaDB servers for the tests of @tapstack/sql. Source this file from bash:
#
#   start_databases   exports TAPSTACK_POSTGRES_URL and TAPSTACK_MYSQL_URL
#   stop_databases    stops both servers and deletes their data
#
# The servers listen on loopback only. They keep their data in $TAPSTACK_DATABASES.

_postgres_bin() { printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1; }

_free_port() {
  node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { process.stdout.write(`${s.address().port}`); s.close(); })'
}

# Neither server may run as root, so root lends them the account "nobody".
_as_server() {
  if [ "$(id -u)" = 0 ]; then
    (cd / && exec setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "$@")
  else
    "$@"
  fi
}

_install_databases() {
  local missing=() sudo=()
  [ -x "$(_postgres_bin)/initdb" ] || missing+=(postgresql)
  # The "core" packages hold the programs alone, and start no service.
  [ -x /usr/sbin/mariadbd ] && command -v mariadb-install-db >/dev/null || missing+=(mariadb-server-core)
  command -v mariadb >/dev/null || missing+=(mariadb-client-core)
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq &&
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

_start_postgres() {
  local home=$TAPSTACK_DATABASES
  _as_server "$(_postgres_bin)/pg_ctl" start --silent --wait -D "$home/postgres" -l "$home/postgres.log" </dev/null ||
    { cat "$home/postgres.log" >&2; return 1; }
}

_start_mariadb() {
  local home=$TAPSTACK_DATABASES
  _as_server /usr/sbin/mariadbd --defaults-file="$home/mariadb.cnf" </dev/null >>"$home/mariadb.log" 2>&1 &
  for _ in $(seq 600); do
    # A refused login shows that it is up, and needs no password among the arguments.
    [[ $(mariadb --no-defaults --socket="$home/mariadb.sock" -u tapstack -e 'select 1' 2>&1) == *'Access denied'* ]] && return 0
    sleep 0.1
  done
  tail -n 40 "$home/mariadb.log" >&2
  return 1
}

_stop_postgres() {
  [ -f "$TAPSTACK_DATABASES/postgres/postmaster.pid" ] || return 0
  _as_server "$(_postgres_bin)/pg_ctl" stop --silent --wait -m immediate -D "$TAPSTACK_DATABASES/postgres"
}

_stop_mariadb() {
  local file=$TAPSTACK_DATABASES/mariadb.pid pid
  [ -f "$file" ] || return 0
  pid=$(cat "$file")
  kill -KILL "$pid" 2>/dev/null || true
  # A dead server stays a zombie where nothing reaps orphans.
  while grep -qs '^State:\s*[^Z[:space:]]' "/proc/$pid/task/"*/status; do sleep 0.05; done
  rm -f "$file"
}

# Crashes "postgres" or "mariadb" and starts it again on the same port and data.
restart_database() { "_stop_$1" && "_start_$1"; }

start_databases() {
  _install_databases || return 1
  local home password postgres_port mariadb_port
  home=$(mktemp -d /tmp/tapstack-databases.XXXXXX) || return 1
  export TAPSTACK_DATABASES=$home
  password=$(od -An -N12 -tx1 /dev/urandom | tr -d ' \n')
  echo "$password" >"$home/password"
  cat >"$home/mariadb.sql" <<SQL
create database if not exists tapstack;
create user if not exists tapstack@'%' identified by '$password';
delete from mysql.global_priv where user = '';
grant all on *.* to tapstack@'%';
flush privileges;
SQL
  [ "$(id -u)" != 0 ] || chown -R nobody "$home"

  _as_server "$(_postgres_bin)/initdb" -D "$home/postgres" -U tapstack --pwfile="$home/password" \
    --auth=scram-sha-256 --encoding=UTF8 --locale=C --no-sync >"$home/setup.log" 2>&1 &&
    _as_server mariadb-install-db --no-defaults --datadir="$home/mariadb" --skip-test-db --skip-name-resolve \
      --innodb-log-file-size=16M >>"$home/setup.log" 2>&1 ||
    { cat "$home/setup.log" >&2; return 1; }

  # Both servers hand each commit to the system without waiting for the disk: it survives their crash.
  # Their time zone is an odd one, so that a date which depends on it shows.
  postgres_port=$(_free_port)
  cat >>"$home/postgres/postgresql.conf" <<CONF
listen_addresses = '127.0.0.1'
port = $postgres_port
unix_socket_directories = ''
fsync = off
timezone = 'Asia/Kathmandu'
CONF
  _start_postgres || return 1

  mariadb_port=$(_free_port)
  cat >"$home/mariadb.cnf" <<CONF
[mariadbd]
bind-address = 127.0.0.1
port = $mariadb_port
datadir = $home/mariadb
socket = $home/mariadb.sock
pid-file = $home/mariadb.pid
init-file = $home/mariadb.sql
skip-name-resolve
innodb-log-file-size = 16M
innodb-flush-log-at-trx-commit = 2
default-time-zone = +05:45
CONF
  chmod 644 "$home/mariadb.cnf"
  _start_mariadb || return 1

  export TAPSTACK_POSTGRES_URL=postgres://tapstack:$password@127.0.0.1:$postgres_port/postgres
  export TAPSTACK_MYSQL_URL=mysql://tapstack:$password@127.0.0.1:$mariadb_port/tapstack
}

stop_databases() {
  [ -n "${TAPSTACK_DATABASES:-}" ] || return 0
  _stop_postgres || true
  _stop_mariadb
  rm -rf "$TAPSTACK_DATABASES"
  unset TAPSTACK_DATABASES TAPSTACK_POSTGRES_URL TAPSTACK_MYSQL_URL
}
