# shellcheck shell=bash
# Shared by the scripts in this folder.
set -euo pipefail

checkout=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
export CMAKE_BUILD_PARALLEL_LEVEL=$jobs

# Debian's own Python, which has Debian's packages, whatever comes first on the PATH.
python=/usr/bin/python3
# shellcheck disable=SC2034 # For the scripts that source this one.
with_python=(-DPIXELLIPSE_BUILD_PYTHON=ON "-DPython_EXECUTABLE=$python")

step() { printf '\n== %s (at %d s)\n' "$*" "$SECONDS" >&2; }
fail() { printf '%s: %s\n' "${0##*/}" "$*" >&2; exit 1; }
need() { "$checkout/run" packages "$@"; }

# configure FOLDER OPTION...: a build of the checkout, with warnings as errors.
configure() {
  cmake -S "$checkout" -B "$1" -G Ninja --log-level=WARNING -DPIXELLIPSE_STRICT=ON "${@:2}"
}
