#!/bin/sh
program=$(dirname "$0")/program

# The user has allowed this launcher. Left marked as downloads, each of the program's libraries would need allowing too.
xattr -dr com.apple.quarantine "$program" 2> /dev/null
exec "$program/countdowndb" serve --open "$@"
