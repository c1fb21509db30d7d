"""Folders that Fontconfig can read. On Windows it fails in a path with a letter such as Ł or é."""

import contextlib
import ctypes
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from html import escape
from pathlib import Path

from ...disk.space import is_full_disk
from ...engine.errors import CalcsheetError

_LONGEST_PATH = 32768
_PREFIX, _IN_USE = "calcsheet-fonts-", "in-use"


def use_settings(folder: Path) -> None:
    """Those of the wheel. On a Mac, Fontconfig would look for them where the wheel was built."""
    if "FONTCONFIG_PATH" in os.environ:
        return
    if sys.platform == "win32" and not f"{folder}{os.environ.get('LOCALAPPDATA')}".isascii():
        folder = _readable_copy(folder)
    os.environ["FONTCONFIG_PATH"] = str(folder)


def _readable_copy(settings: Path) -> Path:
    """Its list of the machine's fonts is slow to make, so that is kept if the user has a place for it."""
    copy = new_font_folder()
    shutil.copytree(settings, copy, dirs_exist_ok=True, copy_function=shutil.copyfile)
    own = _short_name(tempfile.gettempdir())
    cache = Path(own if own.isascii() else copy, "calcsheet-font-list")
    file = copy / "fonts.conf"
    text = file.read_text(encoding="utf-8").replace(
        "LOCAL_APPDATA_FONTCONFIG_CACHE", escape(cache.as_posix())
    )
    file.write_text(text, encoding="utf-8")
    return copy


def new_font_folder() -> Path:
    for parent in _parents():
        if parent.isascii() or sys.platform != "win32":
            try:
                return _made_in(parent)
            except OSError as error:
                if is_full_disk(error):
                    raise
    raise CalcsheetError(
        f"the fonts of a PDF need a temporary folder, and {tempfile.gettempdir()} cannot be used. "
        "Make a folder with no accents in its path, and name it in the environment variable TMPDIR."
    )


def _made_in(parent: str) -> Path:
    """Not mkdtemp, which on Windows tries for ever in a folder that refuses it."""
    folder = Path(parent, f"{_PREFIX}{os.urandom(8).hex()}")
    folder.mkdir(mode=0o700)
    if sys.platform == "win32":
        _sweep(parent)
        os.open(folder / _IN_USE, os.O_CREAT | os.O_WRONLY)  # open until this process ends
    return folder


def _sweep(parent: str) -> None:
    """Windows deletes no open file. So a process must leave its fonts behind, and cannot lose its marker."""
    for marker in list(Path(parent).glob(f"{_PREFIX}*/{_IN_USE}")):
        with contextlib.suppress(OSError):
            marker.unlink()
            shutil.rmtree(marker.parent)


def _parents() -> Iterator[str]:
    yield tempfile.gettempdir()
    if sys.platform == "win32":
        yield _short_name(tempfile.gettempdir())
        # A disk may have no short names. These two folders belong to no user, and any user may write there.
        yield from filter(None, map(os.environ.get, ("PROGRAMDATA", "PUBLIC")))


def _short_name(path: str) -> str:
    """Such as C:\\Users\\UKASZ~1."""
    short = ctypes.create_unicode_buffer(_LONGEST_PATH)
    if sys.platform == "win32":
        ctypes.windll.kernel32.GetShortPathNameW(path, short, _LONGEST_PATH)
    return short.value or path
