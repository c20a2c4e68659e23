# Throwaway servers for the tests of @tapstack/sql. Source this file from bash:
#
#   start_databases   starts PostgreSQL and MariaDB, and exports TAPSTACK_POSTGRES_URL and TAPSTACK_MYSQL_URL
#   start_mysql 8.4   after that, starts this MySQL from conda-forge, and exports TAPSTACK_MYSQL_8_4_URL
#   stop_mysql 8.4    stops it and deletes its data
#   install_odbc      installs unixODBC, three drivers and the package "odbc", and exports TAPSTACK_ODBC_MODULES
#   stop_databases    stops all servers and deletes their data
#
# The servers listen on loopback only. They keep their data in $TAPSTACK_DATABASES.

_database_tools=${TAPSTACK_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/tapstack-ci}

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

_apt_install() {
  local sudo=()
  [ $# -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq &&
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

_install_databases() {
  local missing=()
  [ -x "$(_postgres_bin)/initdb" ] || missing+=(postgresql)
  # The "core" packages hold the programs alone, and start no service.
  [ -x /usr/sbin/mariadbd ] && command -v mariadb-install-db >/dev/null || missing+=(mariadb-server-core)
  command -v mariadb >/dev/null || missing+=(mariadb-client-core)
  command -v openssl >/dev/null || missing+=(openssl)
  _apt_install "${missing[@]}"
}

# With the compiler that the packages "odbc" and "better-sqlite3" need.
install_odbc_drivers() {
  local name missing=()
  for name in unixodbc unixodbc-dev odbcinst odbc-postgresql odbc-mariadb libsqliteodbc g++ make python3; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] || missing+=("$name")
  done
  _apt_install "${missing[@]}"
}

# "odbc" is no dependency of the workspace, because it compiles only where unixODBC's headers are.
install_odbc() {
  local folder=$_database_tools/odbc
  install_odbc_drivers || return 1
  if ! node -e 'require(process.argv[1])' "$folder/node_modules/odbc" 2>/dev/null; then
    mkdir -p "$folder" && echo '{}' >"$folder/package.json" &&
      npm install --prefix "$folder" --ignore-scripts --no-audit --no-fund --silent odbc@2.6.0 &&
      CXXFLAGS=-O0 npm run --prefix "$folder/node_modules/odbc" build >"$folder/build.log" 2>&1 ||
      { tail -n 40 "$folder/build.log" >&2; return 1; }
  fi
  export TAPSTACK_ODBC_MODULES=$folder/node_modules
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

_kill_server() {
  local file=$1 pid
  [ -f "$file" ] || return 0
  pid=$(cat "$file")
  kill -KILL "$pid" 2>/dev/null || true
  # A dead server stays a zombie where nothing reaps orphans.
  while grep -qs '^State:\s*[^Z[:space:]]' "/proc/$pid/task/"*/status; do sleep 0.05; done
  rm -f "$file"
}

_stop_mariadb() { _kill_server "$TAPSTACK_DATABASES/mariadb.pid"; }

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

# Its certificate names "localhost" and no address, and lies in $TAPSTACK_DATABASES/mysql-VERSION/server.pem.
start_mysql() {
  local version=$1 prefix=$_database_tools/mysql$1 home=$TAPSTACK_DATABASES/mysql-$1 password port
  if [ ! -x "$prefix/bin/mysqld" ]; then
    command -v micromamba >/dev/null || { echo "Installing MySQL $version needs micromamba on PATH." >&2; return 1; }
    micromamba create --quiet --yes --prefix "$prefix" --channel conda-forge "mysql-server=$version" || return 1
  fi
  mkdir "$home" || return 1
  password=$(cat "$TAPSTACK_DATABASES/password")
  port=$(_free_port)
  cat >"$home/setup.sql" <<SQL
create database if not exists tapstack;
create user if not exists tapstack@'%' identified by '$password';
grant all on *.* to tapstack@'%' with grant option;
drop user if exists root@localhost;
SQL
  cat >"$home/my.cnf" <<CONF
[mysqld]
user = $(id -un)
bind-address = 127.0.0.1
port = $port
datadir = $home/data
socket = $home/mysql.sock
pid-file = $home/mysql.pid
log-error = $home/mysql.log
ssl-cert = $home/server.pem
ssl-key = $home/server.key
loose-mysqlx = off
skip-name-resolve
skip-log-bin
performance-schema = off
innodb-redo-log-capacity = 16M
innodb-flush-log-at-trx-commit = 2
innodb-flush-method = nosync
CONF
  local server=("$prefix/bin/mysqld" --defaults-file="$home/my.cnf")
  openssl req -x509 -newkey rsa:2048 -nodes -days 30 -subj /CN=localhost -addext subjectAltName=DNS:localhost \
    -keyout "$home/server.key" -out "$home/server.pem" 2>"$home/mysql.log" &&
    "${server[@]}" --initialize-insecure &&
    "${server[@]}" --daemonize --init-file="$home/setup.sql" --default-time-zone=+05:45 </dev/null >/dev/null ||
    { tail -n 40 "$home/mysql.log" >&2; return 1; }
  export "TAPSTACK_MYSQL_${version//./_}_URL=mysql://tapstack:$password@127.0.0.1:$port/tapstack"
}

stop_mysql() {
  _kill_server "$TAPSTACK_DATABASES/mysql-$1/mysql.pid"
  rm -rf "$TAPSTACK_DATABASES/mysql-$1"
}

stop_databases() {
  local file
  [ -n "${TAPSTACK_DATABASES:-}" ] || return 0
  _stop_postgres || true
  _stop_mariadb
  for file in "$TAPSTACK_DATABASES"/mysql-*/mysql.pid; do _kill_server "$file"; done
  rm -rf "$TAPSTACK_DATABASES"
  unset TAPSTACK_DATABASES TAPSTACK_POSTGRES_URL "${!TAPSTACK_MYSQL_@}"
}
