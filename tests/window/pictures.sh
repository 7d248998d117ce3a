#!/usr/bin/env bash
# pictures.sh [PROGRAM]: remakes assets/screenshot*.png and assets/window.gif by working the real
# window. The figures in them are real, so run it on an idle machine.

# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

need pictures
(($#)) || "$checkout/run" --version
program=$(realpath "${1:-$checkout/build/bin/pixellipse}")
assets=$checkout/assets
work=$(mktemp -d)
at_exit rm -rf "$work"
cd "$work" || exit

# open_window WIDTHxHEIGHT [SCENE]: on a screen of its own, with the mouse out of the way.
open_window() {
  start_screen "$1"
  SDL_RENDER_DRIVER=software "$program" "${@:2}" &
  window=$!
  at_exit kill "$window"
  timeout 60 xdotool search --sync --name '^Pixellipse .' windowfocus --sync mousemove 600 4 sleep 1
}

click() { xdotool mousemove "$1" "$2" sleep 0.2 click 1 sleep 0.5; }
capture() { xwd -root -silent | xwdtopnm -quiet | pamdepth 255; }

step "Draw and Race"
open_window 1280x800
sleep 18 # The history fills.
capture | pnmtopng -compression 9 >"$assets/screenshot.png"
xdotool key 4 sleep 6
capture | pnmtopng -compression 9 >"$assets/screenshot-race.png"

step "Step"
xdotool key 2 sleep 0.5
click 1100 56  # Show,
click 1100 114 # its first example,
click 440 598  # and a place on the timeline.
xdotool mousemove 600 4 sleep 0.5
capture | pnmtopng -compression 9 >"$assets/screenshot-step.png"
kill "$window"

step "The animation"
open_window 1152x720
number=100
# film FRAMES XDOTOOL_ARGUMENT...: works the window before each frame.
film() {
  for _ in $(seq "$1"); do
    xdotool "${@:2}"
    number=$((number + 1))
    capture >"$number.ppm"
  done
}
sleep 6
film 16 sleep 0.01
xdotool key 2 sleep 0.5
click 1000 56  # Show,
click 1000 166 # the example with room for lanes,
click 1105 106 # and both walks.
xdotool mousemove 600 4 key Home sleep 0.3
film 44 key --delay 20 Right sleep 0.1
kill "$window"
# One palette for all frames, so that each need hold only what has changed.
pnmcat -tb 1?1.ppm | pnmcolormap -quiet -meanpixel 255 >palette.pnm
for frame in *.ppm; do
  pnmremap -quiet -nofloyd -mapfile=palette.pnm "$frame" | pamtogif -quiet >"$frame.gif"
done
gifsicle --optimize=3 --delay 14 --loopcount ./*.gif >"$assets/window.gif"
(($(wc -c <"$assets/window.gif") < 1000000)) || fail "the animation takes 1 MB or more"
