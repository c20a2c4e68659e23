# Sets up Windows' build of Node under Wine. Source this file from bash, after tools.sh.

install_wine() {
  local node="$_tools/windows-node" work
  command -v wine >/dev/null && command -v ld >/dev/null || install_from_debian wine wine64 binutils
  [ -f "$node/node.exe" ] ||
    micromamba create --quiet --yes --prefix "$node" --platform win-64 --channel conda-forge --no-deps nodejs=22
  export WINEPREFIX="$_tools/wine" WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml="
  local library="$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
  if [ ! -f "$library" ]; then
    wine wineboot --init
    wine winecfg -v win10
  fi
  if [ ! -f "$library" ]; then
    # Wine 8 lacks the library from which oxc takes random bytes. This one forwards to the older function.
    work=$(mktemp -d)
    printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$work/exports.def"
    echo | as -o "$work/empty.o" -
    objcopy -O pe-x86-64 "$work/empty.o" "$work/empty.obj"
    ld -m i386pep --shared -e 0 -o "$library" "$work/exports.def" "$work/empty.obj"
    rm -r "$work"
  fi
  export TAPSTACK_WINDOWS_NODE="$node/node.exe"
}
