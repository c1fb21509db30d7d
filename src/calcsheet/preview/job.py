"""A job that is open: its files, its calculations and its long tasks, under one lock."""

import contextlib
import hashlib
import secrets
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ..engine.errors import CalcsheetError, quoted
from ..inputs.decoding import encoded_like
from ..pack.archive import FOLDER
from ..pack.freezing import finish_stopped_issue
from .calculations import Calculations, Entry, Row
from .children import Children, Run
from .folder import Folder
from .journal import Journal, Notes
from .plan import Plan, read_plan
from .settings import Settings

_SLICE = 0.04  # seconds for which catching up may keep an edit waiting


def id_of(target: Path) -> str:
    return hashlib.sha256(bytes(target)).hexdigest()[:12]


@dataclass(frozen=True)
class Place:
    """Where a page is looking."""

    sheet: str = ""
    row: int = 0


class OpenJob:
    def __init__(self, target: Path, settings: Settings, children: Children, journal: Journal | None) -> None:
        """`target` is a pack, one calculation or a folder. Jobs in one folder share a `journal`."""
        self.target, self.id, self.settings, self.children = target, id_of(target), settings, children
        self.folder = Folder(target if target.is_dir() else target.parent)
        self.journal = journal or Journal(self.folder, settings, id_of(self.folder.root))
        self.calculations = Calculations(
            self.folder, self.journal, children, read_plan(target, self.folder, None)
        )
        self.tasks: dict[str, tuple[str, Run]] = {}  # each with what it is called
        self.dropped: dict[str, tuple[str, bytes]] = {}  # a table that awaits the user's word, by its token
        self.lock = threading.RLock()
        self.boot, self.version = secrets.token_hex(4), 0  # together, they name what a page has been sent
        self.edition = 0  # of the files alone
        self._progress: object = None
        self.finish_stopped_issue()

    @property
    def plan(self) -> Plan:
        return self.calculations.plan

    @property
    def pack_name(self) -> str:
        return self.plan.pack.path.name

    def finish_stopped_issue(self) -> None:
        """Bring the history and the PDFs into agreement, if an issue was killed."""
        pack = self.plan.pack.path
        with contextlib.suppress(CalcsheetError):  # the job opens even so, and its next issue says why
            self.folder.inside(pack)
            self.folder.inside(pack.parent / FOLDER)
            if finish_stopped_issue(pack):
                self.refresh(replan=True)

    def refresh(self, replan: bool = False) -> None:
        changed = replan or self.plan.watch.changed
        if changed:
            self.calculations.follow(read_plan(self.target, self.folder, self.plan.pack.path))
        if self.calculations.notice() or changed:
            self.edition += 1
            self.version += 1
        progress = [(id, run.progress) for id, (_, run) in self.tasks.items()]
        self.version += progress != self._progress
        self._progress = progress

    def catch_up(self) -> bool:
        found = self.calculations.advance(_SLICE)
        self.version += found
        return found

    def entry(self, id: str) -> Entry:
        if id not in self.calculations.entries:
            raise CalcsheetError(f"The job no longer has a sheet {quoted(id)}. Choose one from the list.")
        entry = self.calculations.entries[id]
        self.version += self.calculations.read(entry)
        return entry

    def at(self, place: Place) -> tuple[Entry, Row | None] | None:
        """Else the file that was opened, or the first."""
        entries = self.calculations.entries
        id = next((id for id in (place.sheet, self.target.name, *entries) if id in entries), None)
        if id is None:
            return None
        entry = self.entry(id)
        return entry, entry.rows[min(place.row, len(entry.rows) - 1)] if entry.rows else None

    def commit(
        self, label: str, sheet: str, texts: Mapping[str, str | bytes | None],
        notes: Mapping[str, Notes] | None = None, burst: str = "",
    ) -> None:  # fmt: skip
        """One step that can be undone. Text is written in the encoding that its file had."""
        files = {
            name: encoded_like(self.folder.read(name) or b"", text) if isinstance(text, str) else text
            for name, text in texts.items()
        }
        self.journal.commit(label, sheet, files, notes, burst)
        self.changed([*texts, *(notes or {})])

    def changed(self, names: list[str]) -> None:
        """A clock may tick too slowly to tell two writes apart, so our own are not left to be noticed."""
        for name in names:
            self.calculations.reread(name)
        self.refresh(replan=self.pack_name in names or self.plan.is_loose)
        self.edition += 1
        self.version += 1
