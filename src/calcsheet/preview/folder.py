"""The folder of a job. Every write of the app goes through here, and none can leave it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ..disk.waiting import patiently
from ..engine import limits
from ..engine.errors import CalcsheetError, quoted
from ..engine.files import read_bytes
from ..pack.file_names import file_names
from ..pack.outputs import write_all
from ..pack.write_errors import cannot_create


@dataclass(frozen=True)
class Folder:
    root: Path  # resolved

    def inside(self, name: str | Path) -> Path:
        """The file of this name, if it is within the folder once links are followed."""
        try:
            # Merely resolving //host/share would make Windows call that host.
            is_remote = isinstance(name, str) and re.match(r"[\\/]{2}", name)
            path = None if is_remote else (self.root / name).resolve()
        except (OSError, ValueError, RuntimeError):
            path = None
        if path is None or not path.is_relative_to(self.root):
            raise CalcsheetError(f"{quoted(name)} is outside the job's folder. Copy it into that folder.")
        return path

    def read(self, name: str) -> bytes | None:
        path = self.inside(name)
        return read_bytes(path, limits.INPUT_FILE) if path.exists() else None

    def write(
        self, files: Mapping[str, bytes | None], expected: Mapping[str, bytes | None] | None = None
    ) -> None:
        """Write all of the files or none. None removes a file, once the others are safely written.

        A file in `expected` is changed only if it still holds those bytes.
        """
        paths = {self.inside(name): data for name, data in files.items()}
        written = {path: data for path, data in paths.items() if data is not None}
        for folder in {path.parent for path in written}:
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise cannot_create(folder, error) from None
        removed = {path: None for path in paths if path not in written}
        write_all(
            {**written, **removed}, {self.inside(name): data for name, data in (expected or {}).items()}
        )

    def free_name(self, label: str, suffix: str, under: str = "", same_as: bytes | None = None) -> str:
        """One that no file has on any system, or else that of a file which holds just `same_as`."""
        [stem], folder = file_names([label]), self.inside(under)
        taken = {path.name.casefold(): path for path in folder.iterdir()} if folder.is_dir() else {}
        for copy in count(1):
            name = f"{stem}{f' ({copy})' * (copy > 1)}{suffix}"
            other = taken.get(name.casefold())
            if other is None or (other.name == name and _holds(other, same_as)):
                return f"{under}/{name}".lstrip("/")
        raise AssertionError

    def keep(self, name: str, data: bytes, under: str = "") -> str:
        """Store an upload without replacing anything. Gives the name that it got."""
        typed = Path(name.replace("\\", "/"))
        free = self.free_name(typed.stem, typed.suffix.lower(), under, same_as=data)
        if not self.inside(free).exists():  # or it holds this already, and may be open in Excel
            self.write({free: data}, expected={free: None})
        return free


def _holds(path: Path, data: bytes | None) -> bool:
    is_alike = data is not None and path.is_file() and path.stat().st_size == len(data)
    return is_alike and not path.is_symlink() and patiently(path.read_bytes) == data
