"""Waiting for a file that another program holds.

On Windows a virus scanner, the search index or OneDrive opens each file that has just changed. Until it lets
go, nobody can replace, rename or remove that file, and sometimes nobody can read it.
"""

import errno
import time
from collections.abc import Callable
from typing import TypeVar

PATIENCE = 5.0  # seconds; a program that holds a file for longer has it open to stay
_FIRST_PAUSE, _LONGEST_PAUSE = 0.01, 0.2
_WINDOWS_LOCKS = (32, 33, 1224)  # the file is shared, locked in part, or mapped into memory
Result = TypeVar("Result")


def may_be_a_lock(error: OSError) -> bool:
    """Tell whether waiting could cure an error. Windows often reports a lock as "Access is denied"."""
    if isinstance(error, PermissionError):
        return error.errno != errno.EPERM
    return error.errno in (errno.EBUSY, errno.EAGAIN) or getattr(error, "winerror", 0) in _WINDOWS_LOCKS


def patiently(action: Callable[[], Result]) -> Result:
    """Do something to a file, and try again for some seconds while that file is locked."""
    waited, pause = 0.0, _FIRST_PAUSE
    while True:
        try:
            return action()
        except OSError as error:
            if not may_be_a_lock(error) or waited >= PATIENCE:
                raise
        time.sleep(pause)
        waited, pause = waited + pause, min(2 * pause, _LONGEST_PAUSE)
