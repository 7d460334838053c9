# shellcheck shell=bash
# What the scripts of .ci/ share. They source it at the root of the clone.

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

# The seconds that one program may take in an emulator or another runtime. The slowest needs half a minute.
STALL_SECONDS=${STALL_SECONDS:-240}
STALLED=124

# Ends a program that takes longer, with the status $STALLED. A test runner's own limit does not cover the runner.
limited() {
  local status=0
  timeout --kill-after=10 "$STALL_SECONDS" "$@" </dev/null || status=$?
  # timeout gives 137 where it had to kill.
  ((status == STALLED || status == 137)) || return $status
  echo "Stalled for $STALL_SECONDS s, and was ended: $*" >&2
  return $STALLED
}

# Emulators stall now and then by themselves, so a stall gets a second try. A failure gets none.
again_if_stalled() {
  local status=0
  "$@" || status=$?
  ((status == STALLED)) || return $status
  echo 'Trying once more.' >&2
  "$@"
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

# Prints the folder of a package of conda-forge. Arguments: NAME=VERSION, and conda's name for a platform other than this one.
from_conda_forge() {
  local folder=$cache/conda-forge/${1/=/-}${2:+-$2}
  # A package holds its own path, so it cannot be installed elsewhere and moved here once it is whole.
  if [[ ! -f $folder/.installed ]]; then
    if ! command -v micromamba >/dev/null; then
      echo "micromamba is not on PATH. Install it: $0 needs it to get $1 from conda-forge." >&2
      return 1
    fi
    rm -rf "$folder"
    micromamba create --quiet -y -p "$folder" -c conda-forge --override-channels ${2:+--platform "$2"} "$1" >&2 || return
    touch "$folder/.installed"
  fi
  echo "$folder"
}

# The Neovim of both .ci/hosts and .ci/editors.
NEOVIM=nvim=0.11.7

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
