# shellcheck shell=bash
# What the scripts in this folder share.

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# Names every missing program at once, before any slow work.
require() {
  local program missing=()
  for program; do
    command -v "$program" >/dev/null || missing+=("$program")
  done
  [ ${#missing[@]} -eq 0 ] || fail "These programs are missing: ${missing[*]}. docs/install.md lists the packages."
}
