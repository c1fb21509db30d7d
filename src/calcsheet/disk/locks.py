"""A lock between processes, which also holds between computers that share a drive.

It is the system's lock on an open file, so a process that is killed leaves no lock to break.
"""

import contextlib
import errno
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from .waiting import patiently

_NO_LOCKS_HERE = (errno.ENOLCK, errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP, errno.EINVAL)


class Busy(Exception):
    """Another process has the lock."""


@contextlib.contextmanager
def exclusively(path: Path) -> Iterator[None]:
    """Hold the lock of this name, whose file is there only meanwhile. Raise `Busy` if it stays taken."""
    try:
        descriptor = patiently(lambda: _take(path))
    except BlockingIOError:
        raise Busy from None
    try:
        yield
    finally:
        _release(path, descriptor)


def _take(path: Path) -> int:
    """Open and lock the file. Raise `BlockingIOError` if another process has it."""
    while True:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        try:
            _lock(descriptor)
            # Its last holder may have removed the file since we opened it. A lock on that keeps nobody out.
            with contextlib.suppress(FileNotFoundError):
                if sys.platform == "win32" or os.path.samestat(os.fstat(descriptor), path.stat()):
                    return descriptor
        except BaseException:
            os.close(descriptor)
            raise
        os.close(descriptor)


def _lock(descriptor: int) -> None:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        # Some network drives have no locks. To go on without one is better than never to write there.
        if error.errno not in _NO_LOCKS_HERE:
            raise BlockingIOError(errno.EAGAIN, "another process has the lock") from None


def _release(path: Path, descriptor: int) -> None:
    """Remove the file at a moment when no other process can hold its lock."""
    if sys.platform == "win32":
        os.close(descriptor)
        with contextlib.suppress(OSError):
            path.unlink()  # Windows refuses if another process has opened it since
    else:
        with contextlib.suppress(OSError):
            path.unlink()
        os.close(descriptor)
