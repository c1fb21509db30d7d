"""Noticing that a file has changed.

The few files of one sheet are polled. That also works on a network drive, which sends no events, and when an
editor saves by renaming.
"""

from itertools import islice
from pathlib import Path

_MOST_IN_FOLDER = 500
Stamp = tuple[object, ...]


def _stamp(path: Path, pattern: str) -> Stamp:
    try:
        if path.is_dir():
            return (
                tuple((inner, _stamp(inner, "")) for inner in islice(path.glob(pattern), _MOST_IN_FOLDER))
                if pattern
                else ()
            )
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


class Watch:
    def __init__(self) -> None:
        self._stamps: dict[tuple[Path, str], Stamp] = {}

    def add(self, path: Path, pattern: str = "**/*") -> Path:
        """Call it before reading, so that no change is missed. `pattern` is for a folder."""
        self._stamps.setdefault((path, pattern), _stamp(path, pattern))
        return path

    @property
    def changed(self) -> bool:
        return any(_stamp(*watched) != stamp for watched, stamp in self._stamps.items())
