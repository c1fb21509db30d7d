"""What the app keeps for one user, outside any job: the firm, the recent jobs and each job's undo."""

import contextlib
import json
import os
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from ..disk.waiting import patiently
from ..engine import limits
from ..engine.errors import CalcsheetError
from ..engine.files import read_bytes
from ..pack.staging import backup_name
from ..pack.write_errors import cannot_replace
from .folder import Folder

_MOST_RECENT = 12


class Settings:
    def __init__(self) -> None:
        root = os.environ.get("CALCSHEET_SETTINGS") or user_data_path("calcsheet", appauthor=False)
        self.folder = Folder(Path(root).resolve() / "settings")
        self._unread: set[str] = set()  # names whose file is there, and was taken as empty

    def load(self, name: str) -> dict[str, Any]:
        """Return the settings of this name. If they cannot be read they are empty, but are not lost."""
        with contextlib.suppress(CalcsheetError, ValueError):
            found = json.loads(read_bytes(self.folder.inside(f"{name}.json"), limits.ATTACHMENT))
            if isinstance(found, dict):
                self._unread.discard(name)
                return found
        if os.path.lexists(self.folder.root / f"{name}.json"):
            self.not_understood(name)
        return {}

    def not_understood(self, name: str) -> None:
        """Have the next `store` keep the file under another name. It may hold the only copy of a draft."""
        self._unread.add(name)

    def store(self, name: str, values: dict[str, Any]) -> None:
        if name in self._unread:
            path = self.folder.inside(f"{name}.json")
            try:
                with contextlib.suppress(FileNotFoundError):
                    patiently(lambda: path.rename(backup_name(path)))
            except OSError as error:
                raise cannot_replace(path, error) from None
            self._unread.discard(name)
        self.folder.write({f"{name}.json": json.dumps(values).encode()})

    @property
    def firm(self) -> dict[str, str]:
        """Its company, made_by, annex and logo. Empty until they have been asked for."""
        return {key: str(value) for key, value in self.load("firm").items()}

    @property
    def logo(self) -> Path | None:
        path = self.folder.inside(self.firm.get("logo", ""))
        return path if path.is_file() else None

    @property
    def recent(self) -> list[Path]:
        """Return those that can be reached now. A drive that is away may raise in `Path.exists`."""
        return [Path(name) for name in self.load("recent") if os.path.exists(name)]  # noqa: PTH110

    def opened(self, target: Path) -> None:
        recent = list(dict.fromkeys([target, *map(Path, self.load("recent"))]))[:_MOST_RECENT]
        with contextlib.suppress(CalcsheetError):  # a job opens even if that cannot be remembered
            self.store("recent", dict.fromkeys(map(str, recent), True))
