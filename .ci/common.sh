# shellcheck shell=bash
# Shared by the scripts in this folder.
set -euo pipefail

checkout=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
export CMAKE_BUILD_PARALLEL_LEVEL=$jobs

step() { printf '\n== %s (at %d s)\n' "$*" "$SECONDS" >&2; }
fail() { printf '%s: %s\n' "${0##*/}" "$*" >&2; exit 1; }
need() { "$checkout/run" packages "$@"; }

# configure FOLDER OPTION...: a build of the checkout, with warnings as errors.
configure() {
  cmake -S "$checkout" -B "$1" -G Ninja --log-level=WARNING -DPIXELLIPSE_STRICT=ON "${@:2}"
}
