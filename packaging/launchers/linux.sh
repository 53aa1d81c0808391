#!/bin/sh
launcher=$(readlink -f "$0")

# A file manager starts this with no window, and then there would be nothing to close.
if [ ! -t 0 ] && [ -n "${DISPLAY-}${WAYLAND_DISPLAY-}" ]; then
  for terminal in "x-terminal-emulator -e" "gnome-terminal --" "ptyxis --" "konsole -e" "xfce4-terminal -x" "xterm -e"; do
    # shellcheck disable=SC2086 # Each is a program and its flag.
    command -v "${terminal%% *}" > /dev/null && exec $terminal sh "$launcher" "$@"
  done
fi

"$(dirname "$launcher")/program/countdowndb" serve --open "$@"
status=$?

# The window stays if there is an error to read. 130 is an ordinary stop.
if [ $status -ne 0 ] && [ $status -ne 130 ] && [ -t 0 ]; then
  echo "Press Enter to close this window."
  read -r _
fi
exit $status
