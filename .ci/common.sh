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

# configure FOLDER OPTION...: a build of the checkout, with warnings as errors, for Ninja or for
# `generator`.
configure() {
  cmake -S "$checkout" -B "$1" -G "${generator:-Ninja}" --log-level=WARNING \
    --no-warn-unused-cli -DPIXELLIPSE_STRICT=ON "${@:2}"
}

# PIXELLIPSE_MIRROR, or the mirror that this machine's apt takes Debian from.
debian_mirror() {
  # shellcheck disable=SC2016 # apt expands the field.
  echo "${PIXELLIPSE_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Created-By: Packages' \
    'Label: Debian' | sed -n 1p)}" | grep . ||
    fail "apt knows no Debian mirror: run apt-get update, or set PIXELLIPSE_MIRROR"
}

# at_exit COMMAND...: runs when the script ends, however it does, and before those given earlier.
at_exit() {
  cleanup="${*@Q} &>/dev/null || true; ${cleanup-}"
  trap 'eval "$cleanup"' EXIT
}

# wait_for WHAT COMMAND...: repeats the command until it succeeds, for five minutes at most.
wait_for() {
  local deadline=$((SECONDS + 300))
  until "${@:2}" >/dev/null; do
    ((SECONDS < deadline)) || fail "gave up waiting for $1"
    sleep 0.2
  done
}

# start_screen WIDTHxHEIGHT: an X server of the script's own, in DISPLAY.
start_screen() {
  local number
  number=$(mktemp)
  Xvfb -displayfd 3 -screen 0 "$1x24" -nolisten tcp -noreset 3>"$number" &>/dev/null &
  at_exit kill $!
  wait_for Xvfb grep -s . "$number"
  DISPLAY=:$(<"$number")
  export DISPLAY
  rm "$number"
}
