# shellcheck shell=bash
# Sourced by the scripts beside it. Moves to the project's root. They all keep to what the Bash 3.2 of macOS has.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export TURTLE_JOBS=${TURTLE_JOBS:-$(getconf _NPROCESSORS_ONLN)}
export TURTLE_DEPS_DIR=${TURTLE_DEPS_DIR:-$PWD/build/deps}

heading() { printf '\n== %s\n' "$*"; }
has() { command -v "$1" >/dev/null; }
on_macos() { [[ $(uname) == Darwin ]]; }

# fail MESSAGE [STATUS]
fail() {
  echo "$1" >&2
  exit "${2:-1}"
}

# Their shell hooks set the two variables, and may leave the programs off the PATH.
conda_program() {
  local program
  for program in "${MAMBA_EXE:-}" micromamba mamba "${CONDA_EXE:-}" conda; do
    [[ $program ]] && command -v "$program" && return
  done
  return 1
}

# conda_forge PREFIX PACKAGE...
conda_forge() { "$(conda_program)" create --yes --quiet --override-channels --channel conda-forge --prefix "$@"; }

# Prints "VERSION PATH" of the Emscripten that a new build would use, or nothing.
find_emscripten() { cmake -P cmake/ChooseEmscripten.cmake 2>&1; }

# configure PRESET: only the first time, since Ninja reconfigures by itself after that. It cannot change compilers.
configure() {
  if [[ ! -f build/$1/build.ninja ]]; then
    cmake --preset "$1" --fresh
  elif [[ $1 == web ]] && ! grep -qxF "TURTLE_EMCC:FILEPATH=$(find_emscripten | cut -d' ' -f2-)" build/web/CMakeCache.txt; then
    echo "The Emscripten has changed, so the site is built afresh."
    cmake --preset web --fresh
  fi
}

# build PRESET [TARGET]
build() {
  configure "$1"
  cmake --build --preset "$1" --parallel "$TURTLE_JOBS" ${2:+--target "$2"}
  # For editors. The desktop program alone is built without Node.
  ! has node || node tools/compile_commands.js
}
