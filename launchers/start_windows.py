"""Opens the app for calcsheet-windows.bat, in the folder for jobs. Like run.py, it starts on Python 3.8."""

import contextlib
import ctypes
import os
import re
import runpy
import sys
from pathlib import Path

_DOCUMENTS = 5  # CSIDL_PERSONAL
_LONGEST_PATH = 260


def documents():
    """Return the folder that Explorer shows as Documents. OneDrive and firms' servers move it."""
    path = ctypes.create_unicode_buffer(_LONGEST_PATH)
    ctypes.windll.shell32.SHGetFolderPathW(None, _DOCUMENTS, None, 0, path)
    return Path(path.value) if path.value else Path.home() / "Documents"


def folder_for_jobs(documents, home):
    """Return Calcsheet in Documents, unless the jobs are still where release 0.2 kept them."""
    usual, earlier = documents / "Calcsheet", home / "Documents" / "Calcsheet"
    with contextlib.suppress(OSError):
        if not usual.exists() and any(earlier.iterdir()):
            return earlier
    return usual


def dropped(arguments, line, launcher):
    """Return the launcher's arguments, with a dropped path made whole if cmd has cut it at & or ^.

    `line` is cmd's own command line. Explorer writes: cmd.exe /c ""C:\\...\\launcher.bat" C:\\R&D\\Shed"
    """
    found = re.search(rf'/c ""[^"]*{re.escape(launcher)}" ([^" ]+)"\s*$', line, re.IGNORECASE)
    return [found[1]] if found else arguments


def main():
    line, launcher = (os.environ.pop(f"CALCSHEET_{name}", "") for name in ("LINE", "LAUNCHER"))
    run = Path(__file__).resolve().parents[1] / "run.py"
    jobs = folder_for_jobs(documents(), Path.home())
    try:
        jobs.mkdir(parents=True, exist_ok=True)
        os.chdir(jobs)
    except OSError as error:
        sys.exit(
            f"The folder for jobs, {jobs}, cannot be opened ({error.strerror}). Connect its drive. If "
            "Windows Security has blocked Python, allow it under Controlled folder access."
        )
    sys.argv = [str(run), "preview", *dropped(sys.argv[1:], line, launcher)]
    runpy.run_path(str(run), run_name="__main__")


if __name__ == "__main__":
    main()
