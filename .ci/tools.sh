# shellcheck shell=bash
# What .ci/addons, .ci/windows and .ci/platforms share. They source it at the root of the clone.

cache="${XDG_CACHE_HOME:-$HOME/.cache}/tree-sitter-posh"
mkdir -p "$cache"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

step() { printf '\n-- %s\n' "$1"; }

# Arguments: Debian's packages.
need() {
  dpkg -s "$@" >/dev/null 2>&1 && return
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq --no-install-recommends "$@" >/dev/null
}

# Prints the folder of an npm package, which may be for another platform. Argument: NAME@VERSION.
unpacked() {
  local folder=$cache/unpacked/${1//\//+} draft
  if [[ ! -d $folder ]]; then
    draft=$(mktemp -d -p "$scratch")
    (cd "$draft" && npm pack --silent "$1" >/dev/null && tar -xzf ./*.tgz) || return
    mkdir -p "$cache/unpacked"
    mv "$draft/package" "$folder" || return
  fi
  echo "$folder"
}

# Installs the packed package in $installed, with test/platforms beside it.
installed=$scratch/installed
install_package() { node test/platforms/install.js "$installed"; }

# Gives the installed package the native back end. Argument: a platform of .ci/addons.
add_native_back_end() {
  npm install --prefix "$installed" --ignore-scripts --no-audit --no-fund --silent tree-sitter@0.25.1
  bash .ci/addons --runtime "$installed/node_modules/tree-sitter" "$1"
}

# Sets $native from the script's arguments.
read_native_flag() {
  case "$*" in
    '') native=false ;;
    --native) native=true ;;
    *) echo "Usage: bash $0 [--native]" >&2 && exit 2 ;;
  esac
}
