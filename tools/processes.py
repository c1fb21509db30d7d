"""Running other programs from `run.py`."""

import os
import signal
import subprocess
import sys


def run(*command):
    """Run a command, and end this program with its status if it fails."""
    status = subprocess.run([str(part) for part in command]).returncode
    if status:
        sys.exit(status)


def hand_over(*command):
    """End as that command does. Ctrl-C is its own business: killed, it could not finish what it writes."""
    words = [str(part) for part in command]
    sys.stdout.flush()
    if os.name != "nt":
        os.execv(words[0], words)
    signal.signal(signal.SIGINT, lambda *_: None)  # Windows cannot put one program in the place of another
    sys.exit(subprocess.call(words))
