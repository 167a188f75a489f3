# shellcheck shell=bash
# Sourced by the tools. Sets project_dir, build_dir and private_root, exports PG_CONFIG, and puts
# privately unpacked packages on the search paths.

project_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export BUILD_DIR=${BUILD_DIR:-build}
build_dir=$(cd "$project_dir" && realpath --canonicalize-missing "$BUILD_DIR")
private_root=$build_dir/packages/root

say() {
  printf '%s\n' "$@" >&2
}

die() {
  say "$@"
  exit 1
}

prepend_path() {
  local variable=$1 folder
  shift
  for folder; do
    if [[ -d $folder && :${!variable:-}: != *:"$folder":* ]]; then
      export "$variable=$folder${!variable:+:${!variable}}"
    fi
  done
}

use_private_packages() {
  local usr=$private_root/usr candidate
  local libraries=("$private_root"/{,usr/}lib/*-linux-gnu*)
  prepend_path PATH "$usr/bin"
  prepend_path CPLUS_INCLUDE_PATH "$usr/include" "$usr"/include/*-linux-gnu*
  prepend_path LIBRARY_PATH "${libraries[@]}"
  prepend_path LD_LIBRARY_PATH "${libraries[@]}"
  prepend_path PKG_CONFIG_PATH "${libraries[@]/%//pkgconfig}" "$usr/share/pkgconfig"
  prepend_path PYTHONPATH "$usr/lib/python3/dist-packages"
  for candidate in "$usr"/lib/postgresql/*/bin/pg_config; do
    if [[ -x $candidate && ${PG_CONFIG:-pg_config} == pg_config ]]; then
      PG_CONFIG=$candidate
    fi
  done
  export PG_CONFIG=${PG_CONFIG:-pg_config}
}

use_private_packages
