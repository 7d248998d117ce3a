#!/usr/bin/env bash
# launch.sh PROGRAM WIDTHxHEIGHT: starts the program on a private screen of that size under Openbox.
# Prints the window's left, top, width and height, its title bar's height, and its least size.
set -euo pipefail
work=$(mktemp -d)
trap 'kill $(jobs -p | tac) 2>/dev/null; rm -rf "$work"' EXIT

mkfifo "$work/display" "$work/ready"
Xvfb -displayfd 3 -screen 0 "$2x24" -dpi 96 -nolisten tcp -noreset 3>"$work/display" &>/dev/null &
DISPLAY=:$(head -n 1 "$work/display")
export DISPLAY HOME=$work SDL_VIDEODRIVER=x11 SDL_RENDER_DRIVER=software
openbox --sm-disable --startup "tee $work/ready" </dev/null &>/dev/null &
cat "$work/ready"

"$1" &>/dev/null &
# The first frame, which comes after the window is placed, adds the scene's name to the title.
window=$(timeout 120 xdotool search --sync --name '^Pixellipse .')
xwininfo -id "$window" | awk '/Absolute|Width|Height/ { print $NF }'
xprop -id "$window" _NET_FRAME_EXTENTS | awk -F ', ' '{ print $3 }'
xprop -id "$window" WM_NORMAL_HINTS | awk '/minimum size/ { print $(NF - 2), $NF }'
