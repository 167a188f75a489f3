# shellcheck shell=bash disable=SC2154
# Two ways to get Debian packages: into the system, or unpacked under private_root.
# Sourced after environment.sh, whose variables it uses.

apt_options=(-o Acquire::Retries=3)
as_root=()

is_installed() {
  [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$1" 2>/dev/null) == installed* ]]
}

# True if this user is root or may use sudo. Asks for a password only on a terminal.
gain_root() {
  ((EUID != 0)) || return 0
  command -v sudo >/dev/null || return 1
  if sudo --non-interactive true 2>/dev/null || { [[ -t 0 ]] && sudo --validate; }; then
    as_root=(sudo "--preserve-env=http_proxy,https_proxy,no_proxy")
  else
    return 1
  fi
}

use_private_lists() {
  local state=$build_dir/packages/apt
  mkdir -p "$state"/{lists,cache/archives}/partial
  apt_options+=(-o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache"
    -o Debug::NoLocking=true)
}

update_lists() {
  "${as_root[@]}" apt-get "${apt_options[@]}" -qq update >&2 ||
    say "apt-get update failed; going on with the package lists at hand."
}

# Prints every package that apt would install or upgrade along with the given ones.
planned_packages() {
  apt-get "${apt_options[@]}" --simulate --no-install-recommends install "$@" |
    awk '$1 == "Inst" { print $2 }'
}

# Prints the shared libraries that the packages depend on directly.
needed_libraries() {
  LC_ALL=C apt-cache "${apt_options[@]}" depends "$@" |
    awk '$1 == "Depends:" && $2 ~ /^(lib|zlib)/ { print $2 }' | sort -u
}

install_into_system() {
  say "Installing with apt-get: $*"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1 \
    apt-get "${apt_options[@]}" -o DPkg::Lock::Timeout=300 -qq --no-install-recommends \
    --no-remove install "$@" </dev/null >&2
}

# Runs none of the packages' scripts, so no cluster or service comes of it.
unpack_privately() {
  local downloads=$build_dir/packages/downloads archive
  say "Unpacking under $BUILD_DIR/packages, not into the system: $*"
  rm -rf "$downloads"
  mkdir -p "$downloads" "$private_root"
  (cd "$downloads" && apt-get "${apt_options[@]}" -o APT::Sandbox::User=root -qq download "$@") ||
    die "The download failed. Ask an administrator to run: apt-get install $*"
  for archive in "$downloads"/*.deb; do
    dpkg-deb --extract "$archive" "$private_root"
  done
  rm -rf "$downloads"
  mend_links
  printf '%s\n' "$@" >>"$build_dir/packages/unpacked"
}

is_unpacked() {
  grep -qsxF "$1" "$build_dir/packages/unpacked"
}

# A link may lead from an unpacked package into an installed one, or the other way round.
mend_links() {
  local link target
  while IFS= read -r -d '' link; do
    target=$(readlink "$link")
    [[ $target == /* ]] ||
      target=$(realpath --canonicalize-missing --no-symlinks "${link%/*}/$target")
    target=${target#"$private_root"}
    if [[ -e $private_root$target ]]; then
      ln -sfn "$private_root$target" "$link"
    elif [[ -e $target ]]; then
      ln -sfn "$target" "$link"
    fi
  done < <(find "$private_root" -xtype l -print0)
}
