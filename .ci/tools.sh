# Installs the outside judges from Debian and other versions of Node from conda-forge. Source this file from bash.

_tools=${TAPSTACK_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/tapstack-ci}

install_from_debian() {
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

install_programs() {
  local missing=()
  command -v prove >/dev/null || missing+=(perl)
  command -v xmllint >/dev/null || missing+=(libxml2-utils)
  command -v chromium >/dev/null || missing+=(chromium fonts-dejavu-core)
  command -v script >/dev/null || missing+=(bsdutils)
  command -v ps >/dev/null || missing+=(procps)
  [ ${#missing[@]} = 0 ] || install_from_debian "${missing[@]}"
}

node_folder() { echo "$_tools/node$1/bin"; }

install_nodes() {
  local version
  for version in "$@"; do
    [ -x "$(node_folder "$version")/node" ] && continue
    command -v micromamba >/dev/null || { echo "Installing Node $version needs micromamba on PATH." >&2; return 1; }
    micromamba create --quiet --yes --prefix "$_tools/node$version" --channel conda-forge "nodejs=$version"
  done
}
