"""Writing files all together or not at all, so that an older output is never left broken."""

import contextlib
import errno
import os
import re
import secrets
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

from ..engine.errors import CalcsheetError, Problem

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)  # by Windows


def file_names(labels: Iterable[str]) -> list[str]:
    """Names without suffix that every system accepts, no two alike."""
    names: dict[str, str] = {}
    for label in labels:
        stem = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "-", label)[:60].strip(". ") or "sheet"
        name = stem = "_" + stem if _RESERVED.fullmatch(stem) else stem
        copy = 1
        while name.casefold() in names:
            name = f"{stem} ({(copy := copy + 1)})"
        names[name.casefold()] = name
    return list(names.values())


def _spare(path: Path) -> Path:
    return path.with_name(f".{secrets.token_hex(6)}.tmp")


def write_all(files: Mapping[Path, bytes]) -> None:
    staged: dict[Path, Path] = {}
    backups: dict[Path, Path | None] = {}
    replaced: list[Path] = []
    path = Path()
    try:
        for path, data in files.items():
            target = path.resolve()  # through a link, not over it
            staged[target] = _spare(target)
            _stage(target, staged[target], data)
            backups[target] = _backup(target) if len(files) > 1 else None
        for path, spare in staged.items():
            spare.replace(path)
            replaced.append(path)
    except BaseException as error:
        for target in replaced if len(files) > 1 else ():
            with contextlib.suppress(OSError):
                backup = backups[target]
                backup.replace(target) if backup else target.unlink()
        if isinstance(error, OSError):
            raise cannot_write(path, error) from None
        raise
    finally:
        for leftover in filter(None, (*staged.values(), *backups.values())):
            with contextlib.suppress(OSError):
                leftover.unlink()


def _stage(target: Path, spare: Path, data: bytes) -> None:
    if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "it is read-only, or not an ordinary file")
    with spare.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        shutil.copymode(target, spare)


def _backup(target: Path) -> Path | None:
    return Path(shutil.copy2(target, _spare(target))) if target.exists() else None


def cannot_write(path: Path, error: OSError) -> CalcsheetError:
    if error.errno == errno.ENOSPC:
        remedy = "Free some space on the disk."
    elif isinstance(error, FileNotFoundError | NotADirectoryError):
        remedy = "Make its folder first, or choose another place."
    else:
        remedy = "If it is open in a viewer, close it there; or choose another name with -o."
    return CalcsheetError(Problem(f"cannot be written ({error.strerror or error}). {remedy}", file=str(path)))
