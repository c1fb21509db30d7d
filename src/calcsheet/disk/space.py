"""Recognising a full disk, and saying what to do."""

import errno
import tempfile

FULL_DISK = "A disk is full. Free some space where the job is, and on the system's own disk, and try again."
_FULL = {getattr(errno, name) for name in ("ENOSPC", "EDQUOT") if hasattr(errno, name)}
_WINDOWS_FULL = (39, 112, 1295)  # the disk is full, in two wordings; the user's quota is used up


def is_full_disk(error: BaseException) -> bool:
    """Tell whether an error says that there is no room on a disk, or in the user's share of it."""
    return isinstance(error, OSError) and (
        error.errno in _FULL or getattr(error, "winerror", 0) in _WINDOWS_FULL
    )


def temporary_folder_advice(error: OSError) -> str:
    """Say why a temporary file could not be written, and what to do."""
    remedy = "or name another folder in the environment variable TMPDIR."
    try:
        folder = tempfile.gettempdir()
    except FileNotFoundError:  # Python could write in none of the folders that it tries
        return f"there is no temporary folder that can be written in. Free some space on the disk, {remedy}"
    if is_full_disk(error):
        return f"the temporary folder {folder} is full. Free some space on its disk, {remedy}"
    reason = error.strerror or error
    return f"the temporary folder {folder} cannot be used ({reason}). Allow writing there, {remedy}"
