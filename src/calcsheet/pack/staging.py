"""Writing a file under another name first, and then putting it in place in one step."""

import contextlib
import errno
import os
import re
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from ..disk.waiting import patiently
from ..engine.errors import CalcsheetError, Problem
from .write_errors import cannot_create

_STAGED = re.compile(r"\.[0-9a-f]{12}\.tmp")
_ABANDONED_AFTER = 3600  # seconds; a younger file may belong to a calcsheet that is still writing


def staged_name(target: Path) -> Path:
    """Return a name beside `target` that `sweep` may clear away. Never give it to the only copy of a file."""
    return target.with_name(f".{secrets.token_hex(6)}.tmp")


def backup_name(target: Path) -> Path:
    """Return a name beside `target` that a user can recognise, and that `sweep` leaves alone."""
    return target.with_name(f"{target.name[:100]}.{secrets.token_hex(3)}.old")


def require_replaceable(target: Path) -> None:
    """Refuse a folder or a device, and a file that is marked read-only, which a rename would not respect."""
    if not os.path.lexists(target):
        return
    if not target.is_file():
        message = "cannot be written, as it is not an ordinary file. Choose another name."
    elif not os.access(target, os.W_OK):
        message = "cannot be written, as it is read-only. Allow writing in its properties, or work in a copy."
    else:
        return
    raise CalcsheetError(Problem(message, file=str(target)))


def stage(data: bytes, staged: Path, target: Path) -> None:
    """Write what `target` is to hold into a new file, right through to the disk."""
    try:
        with staged.open("xb") as file:
            file.write(data)
            file.flush()
            with where_the_drive_can():
                os.fsync(file.fileno())
        if target.exists():
            with where_the_drive_can():
                shutil.copymode(target, staged)
    except OSError as error:
        raise cannot_create(target, error) from None


@contextlib.contextmanager
def where_the_drive_can() -> Iterator[None]:
    """Go on if the drive refuses to flush a file or to set its mode, as some network drives do."""
    try:
        yield
    except OSError as error:
        if not isinstance(error, PermissionError) and error.errno not in (errno.EINVAL, errno.ENOTSUP):
            raise


def require_unchanged(target: Path, expected: bytes | None) -> None:
    """Refuse to go on if a file no longer holds what was read from it. None stands for no file."""
    if (target.read_bytes() if os.path.lexists(target) else None) != expected:
        message = "it was changed meanwhile, by another person or program, and is left as it is. Try again."
        raise CalcsheetError(Problem(message, file=str(target)))


def discard(path: Path) -> None:
    """Remove a file of our own if that is possible."""
    with contextlib.suppress(OSError):
        patiently(path.unlink)


def sweep(beside: Path) -> None:
    """Remove the staged files that a killed calcsheet left in the folder of a file that was just written."""
    with contextlib.suppress(OSError):
        now = beside.stat().st_mtime  # by the drive's own clock, which may not be this computer's
        # By name first: the app saves at every keystroke, and nearly always there is none.
        for name in filter(_STAGED.fullmatch, os.listdir(beside.parent)):  # noqa: PTH208
            path = beside.with_name(name)
            with contextlib.suppress(OSError):
                if now - path.stat().st_mtime > _ABANDONED_AFTER:
                    path.unlink()
