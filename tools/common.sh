# Sourced by the scripts beside it. Moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export TURTLE_JOBS=${TURTLE_JOBS:-$(getconf _NPROCESSORS_ONLN)}

heading() { printf '\n== %s\n' "$*"; }

# configure PRESET: only the first time, since Ninja reconfigures by itself after that.
configure() { [[ -f build/$1/build.ninja ]] || cmake --preset "$1"; }

# build PRESET [TARGET]
build() {
  configure "$1"
  cmake --build --preset "$1" --parallel "$TURTLE_JOBS" --target "${2:-all}"
  # For editors. The desktop program alone is built without Node.
  ! command -v node >/dev/null || node tools/compile_commands.js
}
