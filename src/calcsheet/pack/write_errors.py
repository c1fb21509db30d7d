"""Why a file could not be written, and what to do about it."""

import errno
from pathlib import Path

from ..disk.space import is_full_disk
from ..disk.waiting import may_be_a_lock
from ..engine.errors import CalcsheetError, Problem

_LONGEST_ON_WINDOWS = 259  # characters of a path, unless longer ones have been allowed
_NO_PERMISSION = (
    "You may not write in its folder. Work in a copy elsewhere, or ask for permission to write there."
)


def cannot_create(path: Path, error: OSError) -> CalcsheetError:
    """Return the error for a new file or folder. No program can have that open, so no lock is to blame."""
    return _cannot_write(
        path, error, _NO_PERMISSION if isinstance(error, PermissionError) else _advice(error)
    )


def cannot_replace(path: Path, error: OSError) -> CalcsheetError:
    """Return the error for a file that is there, and could not be copied, replaced or removed."""
    close_it = "If it is open in a viewer or another program, close it there, and try again."
    return _cannot_write(path, error, close_it if may_be_a_lock(error) else _advice(error))


def _advice(error: OSError) -> str:
    if is_full_disk(error):
        return "Free some space on the disk."
    if error.errno in (errno.EROFS, errno.EPERM):
        return _NO_PERMISSION
    if error.errno == errno.ENAMETOOLONG or _is_too_long_for_windows(error):
        return "Its path is too long. Shorten its name, or move its folder nearer the top of the drive."
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "Make its folder first, or choose another place."
    if isinstance(error, FileExistsError):
        return "Another file has that name. Move it away, or choose another place."
    return "Check that its drive is connected and working, and try again."


def _is_too_long_for_windows(error: OSError) -> bool:
    """Windows says of such a path that it does not exist."""
    longest = max(len(str(error.filename)), len(str(error.filename2)))
    return isinstance(error, FileNotFoundError) and longest > _LONGEST_ON_WINDOWS


def _cannot_write(path: Path, error: OSError, advice: str) -> CalcsheetError:
    return CalcsheetError(Problem(f"cannot be written ({error.strerror or error}). {advice}", file=str(path)))
