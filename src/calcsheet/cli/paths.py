"""What a shell does to the names of files elsewhere, done on Windows, whose shells do not.

Typer would do it to every argument, and so turn `--cases "ULS*"` into the names of files.
"""

import glob
import os
import sys
from pathlib import Path

SHELL_EXPANDS = sys.platform != "win32"


def expanded(name: str) -> str:
    """Return a name with `~` and variables such as %USERPROFILE% written out."""
    if SHELL_EXPANDS or os.path.lexists(name):
        return name
    return os.path.expandvars(os.path.expanduser(name))  # noqa: PTH111 (Path drops a last slash)


def outputs(names: list[str] | None) -> list[str]:
    """Expand names that are to be written. A pattern must never choose a file to overwrite."""
    return [expanded(name) for name in names or []]


def new_file(path: Path | None) -> Path | None:
    """Expand the name of a file that is to be made."""
    return path and Path(expanded(str(path)))


def files(paths: list[Path]) -> list[Path]:
    """Expand names that are to be read, and put the files that match in place of each pattern."""
    return [match for path in paths for match in _matches(path)]


def one_file(path: Path | None) -> Path | None:
    """Expand a name that is to be read. A pattern counts if just one file matches it."""
    matches = _matches(path) if path else []
    return matches[0] if len(matches) == 1 else path


def _matches(path: Path) -> list[Path]:
    name = expanded(str(path))
    if SHELL_EXPANDS or os.path.lexists(name):  # beam[1].toml may be a name, and not a pattern
        return [Path(name)]
    return sorted(map(Path, glob.glob(name, recursive=True))) or [Path(name)]  # noqa: PTH207
