"""Which Pythons calcsheet is tested on, and finding one of them.

This file and `run.py` must start on any Python 3.8 or later, if only to say that it is too old.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig

SUPPORTED = ["3.11", "3.12", "3.13", "3.14", "3.15"]  # the lock covers each; CI runs the first and the last
OLDEST, NEWEST = SUPPORTED[0], SUPPORTED[-1]
GET_ONE = f"Install the 64-bit Python {NEWEST} from https://www.python.org/downloads/, and start again."


def version() -> str:
    return f"{sys.version_info[0]}.{sys.version_info[1]}"


def why_unusable() -> str:
    """Return why calcsheet cannot run on this Python, or nothing."""
    if sys.version_info[:2] < tuple(map(int, OLDEST.split("."))):
        return f"This is Python {version()}, and calcsheet needs {OLDEST} or later."
    if sys.maxsize < 2**32:
        return "This is a 32-bit Python, and calcsheet needs a 64-bit one."
    return ""


def why_untested() -> str:
    """Return why the lock may not hold on this Python, or nothing."""
    if version() not in SUPPORTED:
        return f"Python {version()} is newer than any that this calcsheet was tested on."
    if sysconfig.get_platform() == "win-arm64":
        return (
            "This is the ARM64 edition of Python, which cannot make PDFs. Windows on ARM runs the other too."
        )
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        return "This is a free-threaded Python, on which calcsheet was not tested."
    return ""


def find_supported() -> list[str] | None:
    """Return the command of the newest supported Python on this computer, if there is one."""
    for wanted in reversed(SUPPORTED):
        name, *options = ["py", f"-{wanted}"] if os.name == "nt" else [f"python{wanted}"]
        program = shutil.which(name)
        if program:
            asked = subprocess.run([program, *options, __file__], input=b"", capture_output=True)
            if asked.returncode == 0:
                return [program, *options]
    return None


if __name__ == "__main__":  # how `find_supported` asks another Python about itself
    sys.exit(why_unusable() or why_untested() or None)
