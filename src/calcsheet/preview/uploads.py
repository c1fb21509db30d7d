"""Files that come from the browser. Each is held to the limits of what it becomes, before it is kept."""

import contextlib
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ..engine import limits
from ..engine.errors import CalcsheetError, quoted
from ..engine.pictures import Picture, read_picture
from ..pack.file_names import file_names
from ..pack.write_errors import cannot_create
from .settings import Settings

PICTURES = (".png", ".jpg", ".jpeg", ".svg")
TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")


def checked_name(name: str, data: bytes, suffixes: tuple[str, ...], limit: limits.Limit) -> str:
    typed = Path(name.replace("\\", "/"))
    if typed.suffix.lower() not in suffixes:
        raise CalcsheetError(f"{quoted(typed.name)} cannot be used here. Give a {', '.join(suffixes)} file.")
    limit.enforce(len(data))
    return file_names([typed.stem])[0].replace("#", "-") + typed.suffix.lower()


@contextlib.contextmanager
def staged(settings: Settings, name: str, data: bytes) -> Iterator[Path]:
    """As a file for the readers, outside the job. Their messages lose the name of its folder."""
    root = settings.folder.root
    with contextlib.ExitStack() as stack:
        try:
            root.mkdir(parents=True, exist_ok=True)
            # A virus scanner may still hold the file when we have done with it.
            folder = stack.enter_context(tempfile.TemporaryDirectory(dir=root, ignore_cleanup_errors=True))
            (path := Path(folder) / name).write_bytes(data)
        except OSError as error:
            raise cannot_create(root / name, error) from None
        try:
            yield path
        except CalcsheetError as error:
            lines = [line.replace(str(path), name) for line in str(error).split("\n")]
            raise CalcsheetError(*lines[:12]) from None


def picture(settings: Settings, name: str, data: bytes) -> tuple[str, Picture]:
    name = checked_name(name, data, PICTURES, limits.IMAGE_FILE)
    with staged(settings, name, data) as path:
        return name, read_picture(path)
