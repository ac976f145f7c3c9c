# shellcheck shell=bash
# What check-linux and check-windows share: a scratch folder, a screen of their own, and ways to expect things.

export LC_ALL=C.UTF-8
unset JAVA_TOOL_OPTIONS
scratch=$(mktemp -d)
said=$scratch/said.txt
screen_processes=()

# A script may define tidy_up for what else it must stop.
finish() {
  local status=$?
  set +e
  [ $status -eq 0 ] || [ ${#screen_processes[@]} -eq 0 ] || import -window root "$scratch/screen.png"
  ! declare -F tidy_up >/dev/null || tidy_up
  [ ${#screen_processes[@]} -eq 0 ] || kill "${screen_processes[@]}" 2>/dev/null
  if [ $status -eq 0 ]; then
    rm -rf "$scratch"
    echo "All checks passed in $SECONDS s."
  else
    echo "FAILED. The files, the last output and a picture of the screen are in $scratch." >&2
  fi
}
trap finish EXIT

step() {
  printf '%4d s  %s\n' $SECONDS "$*"
}

# The one file that matches a pattern.
built() {
  [[ $# -eq 1 && -f $1 ]] || fail "Expected one file, but found: $*. Run installer/build first."
  realpath "$1"
}

# exits CODE COMMAND... leaves the command's output in $said, and its errors in $said.err.
exits() {
  local wanted=$1 status=0
  shift
  "$@" >"$said" 2>"$said.err" </dev/null || status=$?
  [ $status -eq "$wanted" ] || fail "$* ended with $status, not $wanted: $(tail -n 5 "$said" "$said.err")"
}

says() {
  grep -qaF -- "$1" "$said" "$said.err" || fail "Expected \"$1\" in: $(tail -n 20 "$said" "$said.err")"
}

eventually() {
  local deadline=$((SECONDS + 240))
  until "$@" >/dev/null 2>&1; do
    [ $SECONDS -lt $deadline ] || fail "Waited in vain for: $*"
    sleep 0.5
  done
}

open_screen() {
  Xvfb -displayfd 3 -screen 0 1920x1080x24 3>"$scratch/display" >/dev/null 2>&1 &
  screen_processes+=($!)
  eventually test -s "$scratch/display"
  DISPLAY=:$(cat "$scratch/display")
  export DISPLAY
  openbox >/dev/null 2>&1 &
  screen_processes+=($!)
}

# Any window counts: under Wine a dialog takes the keys without becoming the active window.
is_shown() {
  local id
  for id in $(xdotool search --onlyvisible --name .); do
    xdotool getwindowname "$id" || true
  done | grep -E -- "$1"
}

# Each key is let go at once, since one that is held would repeat.
press() {
  local key
  for key; do
    xdotool key "$key" sleep 1
  done
}

# press_until TITLE KEY... repeats the keys, since a window that is still being built may miss them.
press_until() {
  local title=$1 attempt
  shift
  for attempt in {1..6}; do
    press "$@"
    for _ in {1..80}; do
      ! is_shown "$title" >/dev/null 2>&1 || return 0
      sleep 0.5
    done
  done
  fail "After $attempt times $*, no window has the title $title."
}

# With the 33-bus sample opening: runs its plan from the menu, and opens the report's file dialog.
run_and_ask_for_report() {
  eventually is_shown 'windroom – Windroom'
  sleep 5
  # A result is an unsaved change, which the title marks.
  press_until '• – Windroom' alt+s r
  sleep 2
  press_until '^The report' alt+r
  sleep 2
  press_until '^PDF report' Return
  sleep 2
}

# save_report_as TYPED FILE
save_report_as() {
  xdotool key Home shift+End
  xdotool type --delay 40 "$1"
  xdotool key Return
  eventually test -s "$2"
  exits 0 pdftotext "$2" -
  says "Capacity plan"
  says "Net benefit"
}

save_and_quit() {
  eventually is_shown '• – Windroom'
  press_until 'windroom – Windroom' alt+f s
  press alt+f q
  eventually has_ended "$1"
  wait "$1" || fail "The window ended with $?."
}

has_ended() {
  ! kill -0 "$1"
}

# publishes SEEN HERE COMMAND... needs what packaging could lose: the EPSG tables, Leaflet and SQLite's native library.
# SEEN is the folder HERE as the command sees it.
publishes() {
  local seen=$1 here=$2
  cp sample-networks/dale-distribution.windroom sample-networks/tutorial/coordinates.csv "$here"
  sqlite3 "$here/tiles.mbtiles" "CREATE TABLE metadata (name, value);
    CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);
    INSERT INTO tiles VALUES (0, 0, 0, readfile('icons/windroom.png'));"
  exits 0 "${@:3}" publish "$seen/dale-distribution.windroom" --coordinates "$seen/coordinates.csv" --crs EPSG:27700 \
    --tiles "$seen/tiles.mbtiles" --attribution Windroom --out "$seen/site"
  says "Published 15 buses"
  [ -n "$(find "$here/site" -name leaflet.js -size +1k)" ] || fail "The published page lacks Leaflet."
}
