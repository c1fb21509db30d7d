#!/bin/sh
# Opens the app on macOS and Linux. New jobs go in Documents/Calcsheet.
run="$(cd "$(dirname "$0")/.." && pwd)/run.py"
jobs="$HOME/Documents/Calcsheet"
if [ ! -f "$run" ]; then
    echo "This launcher must stay in calcsheet's folder launchers. Put it back, and make a shortcut to it."
elif ! python3 -c "" 2>/dev/null; then
    echo "Python was not found. Install it from https://www.python.org/downloads/, and start again."
elif ! { mkdir -p "$jobs" && cd "$jobs"; }; then
    echo "The folder for jobs cannot be opened. Allow the terminal to write in $jobs, and start again."
else
    python3 "$run" preview "$@" && exit
    echo "calcsheet has stopped. The reason is above."
fi
echo "Press Enter to close."
read -r _
exit 1
