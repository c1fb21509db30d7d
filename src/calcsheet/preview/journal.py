"""Every change to a job's files, kept in the user's settings so that undo and drafts survive a restart."""

import contextlib
from collections.abc import Mapping

from pydantic import BaseModel, ValidationError

from ..engine import limits
from ..engine.errors import CalcsheetError, located
from .folder import Folder
from .settings import Settings
from .typed import Typed

_MOST_STEPS = 100
_MOST_BYTES = 2 * limits.MB  # of all but the last step


class Notes(BaseModel, frozen=True):
    """What the app knows of one file, beyond its text. All is by the path of a key."""

    drafts: dict[str, Typed] = {}  # typed but not written: not valid, or in conflict with the file
    touched: list[str] = []
    sums: dict[str, tuple[str, str]] = {}  # arithmetic as it was typed, and the value that it gave


class Step(BaseModel):
    label: str
    sheet: str  # the one to show when it is undone
    burst: str  # the keystrokes of one visit to a field are one step
    files: dict[str, tuple[str | None, str | None]]  # before and after, as Latin-1; None where absent
    notes: dict[str, tuple[Notes, Notes]]

    @property
    def size(self) -> int:
        return sum(len(text or "") for pair in self.files.values() for text in pair)


class _Kept(BaseModel):
    notes: dict[str, Notes] = {}
    undo: list[Step] = []
    redo: list[Step] = []


def _as_text(data: bytes | None) -> str | None:
    return None if data is None else data.decode("latin-1")


def _as_bytes(text: str | None) -> bytes | None:
    return None if text is None else text.encode("latin-1")


class Journal:
    def __init__(self, folder: Folder, settings: Settings, name: str) -> None:
        self._folder, self._settings, self._name = folder, settings, f"jobs/{name}"
        try:
            self._kept = _Kept.model_validate(settings.load(self._name))
        except ValidationError:
            settings.not_understood(self._name)
            self._kept = _Kept()

    def notes(self, file: str) -> Notes:
        return self._kept.notes.get(file, _NO_NOTES)

    @property
    def labels(self) -> dict[str, str]:
        stacks = {"undo": self._kept.undo, "redo": self._kept.redo}
        return {name: steps[-1].label if steps else "" for name, steps in stacks.items()}

    def before_burst(self, file: str, burst: str) -> tuple[bytes | None, Notes] | None:
        """The file as this visit to a field found it, so that half-typed text leaves no trace."""
        step = self._continued(burst)
        if step is None or file not in step.files:
            return None
        return _as_bytes(step.files[file][0]), step.notes[file][0]

    def _continued(self, burst: str) -> Step | None:
        last = self._kept.undo[-1] if self._kept.undo else None
        return last if burst and last and last.burst == burst and not self._differing(last, 1) else None

    def _differing(self, step: Step, side: int) -> list[str]:
        return [name for name, pair in step.files.items() if _as_text(self._folder.read(name)) != pair[side]]

    def commit(
        self, label: str, sheet: str, files: Mapping[str, bytes | None],
        notes: Mapping[str, Notes] | None = None, burst: str = "",
    ) -> None:  # fmt: skip
        for name, data in files.items():
            with located(file=name):
                limits.INPUT_FILE.enforce(len(data or b""))
        last, now = self._continued(burst), {name: self._folder.read(name) for name in files}
        step = Step(
            label=label,
            sheet=sheet,
            burst=burst,
            files={name: (_as_text(now[name]), _as_text(data)) for name, data in files.items()},
            notes={name: (self.notes(name), new) for name, new in (notes or {}).items()},
        )
        self._folder.write({name: data for name, data in files.items() if data != now[name]}, expected=now)
        if last and last.files.keys() == step.files.keys():
            step.files = {name: (last.files[name][0], after) for name, (_, after) in step.files.items()}
            step.notes = {name: (last.notes[name][0], after) for name, (_, after) in step.notes.items()}
            self._kept.undo.pop()
        if any(before != after for before, after in (*step.files.values(), *step.notes.values())):
            self._kept.undo.append(step)
            self._kept.redo.clear()
        self._kept.notes |= notes or {}
        self._store()

    def undo(self) -> Step:
        return self._move(self._kept.undo, self._kept.redo, 0, "undone")

    def redo(self) -> Step:
        return self._move(self._kept.redo, self._kept.undo, 1, "redone")

    def _move(self, source: list[Step], target: list[Step], side: int, done: str) -> Step:
        if not source:
            raise CalcsheetError(f"There is nothing to be {done}.")
        step = source[-1]
        if differing := self._differing(step, 1 - side):
            source.pop()
            self._store()
            raise CalcsheetError(
                f'"{step.label}" cannot be {done}: {differing[0]} has changed since, and is left as it is.'
            )
        self._folder.write(
            {name: _as_bytes(pair[side]) for name, pair in step.files.items()},
            expected={name: _as_bytes(pair[1 - side]) for name, pair in step.files.items()},
        )
        self._kept.notes |= {name: pair[side] for name, pair in step.notes.items()}
        step.burst = ""
        target.append(source.pop())
        self._store()
        return step

    def _store(self) -> None:
        steps = self._kept.undo
        while len(steps) > _MOST_STEPS or sum(step.size for step in steps[:-1]) > _MOST_BYTES:
            del steps[0]
        with contextlib.suppress(CalcsheetError):  # the job's own files are written all the same
            self._settings.store(self._name, self._kept.model_dump(exclude_defaults=True))


_NO_NOTES = Notes()
