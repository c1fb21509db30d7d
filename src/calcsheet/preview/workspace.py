"""The files that the preview may touch: the working folder, and the one file it was given."""

import re
from dataclasses import dataclass
from pathlib import Path

from ..engine import limits
from ..engine.errors import CalcsheetError, quoted
from ..engine.files import read_bytes
from ..inputs.decoding import decode

_MOST_LISTED = 500


@dataclass(frozen=True)
class Listed:
    name: str
    kind: str
    title: str


@dataclass(frozen=True)
class Workspace:
    folder: Path  # resolved, like `given`
    given: Path | None

    def inside(self, base: Path, name: str) -> Path:
        """`name` as seen from `base`, if that is within the working folder once links are followed."""
        try:
            # Merely resolving //host/share would make Windows call that host.
            path = None if re.match(r"[\\/]{2}", name) else (base / name).resolve()
        except (OSError, ValueError, RuntimeError):
            path = None
        if path is None or not path.is_relative_to(self.folder):
            raise CalcsheetError(
                f"{quoted(name)} is outside the folder of the preview. Copy it into that folder."
            )
        return path

    def input_file(self, name: str) -> Path:
        path = self.inside(self.folder, name)
        if path.suffix.lower() not in (".toml", ".py") or not path.is_file():
            raise CalcsheetError(f"there is no input file {quoted(name)} here. Choose one on the start page.")
        return path

    def listing(self) -> list[Listed]:
        """Calculations in the folder and its subfolders. No script is run to find out."""
        paths = [path for pattern in ("*", "[!.]*/*") for path in sorted(self.folder.glob(pattern))]
        names = [p.relative_to(self.folder).as_posix() for p in paths if p.suffix.lower() in (".toml", ".py")]
        return list(filter(None, map(self._listed, names[:_MOST_LISTED])))

    def _listed(self, name: str) -> Listed | None:
        try:
            text = decode(read_bytes(self.input_file(name), limits.INPUT_FILE))
        except CalcsheetError:
            return None
        if name.lower().endswith(".py"):
            return (
                Listed(name, "Python", "")
                if "calcsheet" in text and re.search(r"^sheet\b", text, re.M)
                else None
            )
        kind, title = (
            re.search(rf"""^[ \t]*{key} *= *["'](.*?)["']""", text, re.M) for key in ("kind", "title")
        )
        return Listed(name, kind[1], title[1] if title else "") if kind and kind[1] != "pack" else None
