#!/usr/bin/env bash
# Remakes assets/screenshot*.png by working the real window. Needs xvfb, xauth and xdotool.
# Usage: tests/window/pictures.sh [PROGRAM]. The figures are real, so run it on an idle machine.
set -euo pipefail

root=$(realpath "$(dirname "$0")/../..")
program=${1:-$root/build/bin/pixellipse}
if [[ -z ${PIXELLIPSE_IN_XVFB-} ]]; then
  PIXELLIPSE_IN_XVFB=1 exec xvfb-run --auto-servernum --server-args='-screen 0 1280x800x24 -dpi 96' \
    "$0" "$program"
fi

# picture NAME SCENE XDOTOOL-COMMAND...
picture() {
  SDL_RENDER_DRIVER=software "$program" "$root/assets/scenes/$2" --screenshot "$root/assets/$1" &
  xdotool search --sync --name ^Pixellipse windowfocus --sync mousemove 600 4 sleep 1 "${@:3}"
  xdotool key ctrl+q
  wait $!
}

picture screenshot.png 4-fan.json sleep 11
# In the Step tab: the Example list, its first entry, and a place on the timeline.
picture screenshot-step.png 1-turning.json key 2 sleep 0.5 \
  mousemove 1150 619 click 1 sleep 0.5 mousemove 1150 649 click 1 sleep 0.5 \
  mousemove 640 681 click 1 sleep 0.5 mousemove 600 4 sleep 0.5
