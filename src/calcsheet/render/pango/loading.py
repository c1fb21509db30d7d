"""`import weasyprint`, with its libraries chosen beforehand.

Left alone, WeasyPrint tries six names for each library. It would miss the wheel, might mix in another
program's files from the PATH on Windows, and on Linux runs ldconfig, gcc and ld for each wrong name.
"""

import contextlib
import io
import re
import sys
import sysconfig
import threading
from collections.abc import Iterator, Mapping
from typing import Any

from ...disk.space import is_full_disk
from ...engine.errors import CalcsheetError
from . import libraries
from .libraries import WHEEL

_LIBRARY = re.compile(f"(?:lib)?({'|'.join(sorted(libraries.NAMES, key=len, reverse=True))})")
_MEANWHILE = "Meanwhile, -o sheet.html and -o sheet.docx work without it."
_importing = threading.Lock()


def load_weasyprint() -> Any:
    with _importing:
        files, failure = (None, None) if "weasyprint" in sys.modules else _first_that_opens()
        try:
            with _opening_only(files) if files else _quietly():
                import weasyprint
        except OSError as error:
            raise CalcsheetError(f"{_why_no_pango(failure or error)}\n{_MEANWHILE}") from None
        except ImportError as error:
            raise CalcsheetError(
                f"a PDF needs the Python package WeasyPrint, which could not be imported ({error}). Install "
                f"calcsheet again, in a new virtual environment.\n{_MEANWHILE}"
            ) from None
    return weasyprint


def _first_that_opens() -> tuple[dict[str, str] | None, OSError | None]:
    """Or else why the last did not. WeasyPrint's own search may still find one, such as that of MSYS2."""
    # A process has one libexpat. Pango would bring the system's, which may be too old for this Python.
    import pyexpat  # noqa: F401

    failure = None
    for candidate in libraries.candidates():
        try:
            return candidate.open(), None
        except OSError as error:
            if is_full_disk(error):  # in copying the settings of the fonts; Pango is not to blame
                raise
            failure = error
    return None, failure


def _quietly() -> contextlib.AbstractContextManager[Any]:
    return contextlib.redirect_stdout(io.StringIO())  # when its search fails, it prints advice of its own


@contextlib.contextmanager
def _opening_only(files: Mapping[str, str]) -> Iterator[None]:
    from cffi import FFI

    usual = FFI.dlopen

    def dlopen(ffi: Any, name: Any, flags: int = 0) -> Any:
        known = _LIBRARY.match(str(name))
        if known and known[1] not in files:
            raise OSError(f"there is no {known[1]}")
        return usual(ffi, files[known[1]] if known else name, flags)

    FFI.dlopen = dlopen
    try:
        yield
    finally:
        FFI.dlopen = usual


def _why_no_pango(error: OSError) -> str:
    needs, install = "a PDF needs the Pango library", f"{_python()} -m pip install"
    if sys.platform not in ("win32", "darwin"):
        return (
            f"{needs}, which could not be loaded ({error}). To get it, run: sudo apt install libpango-1.0-0 "
            "libpangoft2-1.0-0 libharfbuzz-subset0 (on Fedora: sudo dnf install pango)"
        )
    if folder := libraries.wheel_folder():
        otherwise = {
            "win32": f"ask your IT staff to allow the DLLs in {folder}",
            "darwin": "brew install pango",
        }
        return (
            f"{needs}. It is installed, but could not be loaded ({error}).\n"
            f"Run: {install} --force-reinstall {WHEEL}\nIf that does not help: {otherwise[sys.platform]}"
        )
    if sysconfig.get_platform() == "win-arm64":
        return (
            f"{needs}, and pip has none for the ARM64 edition of Python. Install the 64-bit edition from "
            f"python.org, which Windows 11 runs on ARM too, and with that install calcsheet and {WHEEL}."
        )
    return f"{needs}, from the package {WHEEL}, which is not installed. Run: {install} {WHEEL}"


def _python() -> str:
    """Quoted only if it must be, since PowerShell does not run a quoted name."""
    return f'"{sys.executable}"' if " " in sys.executable else sys.executable
