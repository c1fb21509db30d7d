"""Writing files all together or not at all, so that an older one is never lost or left broken."""

import contextlib
import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from ..disk.stops import stops_held
from ..disk.waiting import patiently
from ..engine.errors import CalcsheetError, Problem
from .archive import require_outside_issues
from .staging import (
    backup_name,
    discard,
    require_replaceable,
    require_unchanged,
    stage,
    staged_name,
    sweep,
    where_the_drive_can,
)
from .write_errors import cannot_create, cannot_replace

Contents = Mapping[Path, bytes | None]  # None stands for no file


def write_all(files: Contents, expected: Contents | None = None) -> None:
    """Write or remove each file, in order. If one fails, put the others back as they were.

    A file in `expected` is changed only if it still holds those bytes.
    """
    changes = [_Change(path, data, expected or {}) for path, data in files.items()]
    with stops_held():
        try:
            for change in changes:
                change.prepare(with_backup=len(changes) > 1)
            for change in changes:
                change.make()
        except BaseException as error:
            left_over = [problem for change in reversed(changes) if (problem := change.undo())]
            if left_over:
                causes = error.problems if isinstance(error, CalcsheetError) else []
                raise CalcsheetError(*causes, *left_over) from None
            raise
        finally:
            for change in changes:
                change.tidy_up()
    for target in {one.target.parent: one.target for one in changes if one.data is not None}.values():
        sweep(beside=target)


class _Change:
    """What happens to one file."""

    def __init__(self, path: Path, data: bytes | None, expected: Contents) -> None:
        self.path, self.data, self._expected = path, data, expected
        try:
            self.target = path.resolve()  # through a link, not over it
        except OSError as error:  # on Windows, if its drive is away
            raise cannot_create(path, error) from None
        self._staged = staged_name(self.target)
        self._backup: Path | None = None
        self._only_copy: Path | None = None  # which must outlive the tidying up
        self._existed = self._begun = False

    def prepare(self, with_backup: bool) -> None:
        """Do all that needs room on the disk, and leave the file itself alone."""
        require_outside_issues(self.path)
        try:
            require_replaceable(self.target)
            self._existed = os.path.lexists(self.target)
            if self.data is not None:
                stage(self.data, self._staged, self.target)
            if with_backup and self._existed:
                self._backup = backup = backup_name(self.target)
                patiently(lambda: shutil.copyfile(self.target, backup))
                with where_the_drive_can():
                    shutil.copystat(self.target, backup)
        except OSError as error:
            raise cannot_replace(self.path, error) from None

    def make(self) -> None:
        self._begun = True
        try:
            patiently(self._try_to_make)
        except OSError as error:
            raise cannot_replace(self.path, error) from None

    def _try_to_make(self) -> None:
        if self.path in self._expected:  # at every try, since whoever locks the file may be writing it
            require_unchanged(self.target, self._expected[self.path])
        if self.data is None:
            self.target.unlink(missing_ok=True)
        else:
            self._staged.replace(self.target)

    def undo(self) -> Problem | None:
        """Put the file back as it was. If that fails, keep what copy there is, and return where it is."""
        is_gone = self._existed and not os.path.lexists(self.target)
        is_written = self.data is not None and not os.path.lexists(self._staged)
        if not self._begun or not (is_gone or is_written):
            return None
        if backup := self._backup:
            return self._restore(backup)
        if is_gone and self.data is not None and not is_written:
            return self._rescue()
        if not self._existed:
            discard(self.target)
            if os.path.lexists(self.target):
                return self._problem("this new file could not be taken away again. Delete it.")
        return None

    def _restore(self, backup: Path) -> Problem | None:
        self._only_copy = backup
        try:
            patiently(lambda: backup.replace(self.target))
        except OSError:
            return self._problem(
                f"it could not be put back as it was. Its earlier contents are beside it, in {backup.name}. "
                "To have them back, rename that file."
            )
        return None

    def _rescue(self) -> Problem:
        """Keep the staged file. A network drive can remove the old file, and then fail to rename the new."""
        self._only_copy = kept = self._staged
        with contextlib.suppress(OSError):
            kept = patiently(lambda: self._staged.rename(backup_name(self.target)))
        return self._problem(f"it is gone, but its new contents are in {kept.name}. Rename that file now.")

    def _problem(self, message: str) -> Problem:
        return Problem(message, file=str(self.path))

    def tidy_up(self) -> None:
        for copy in (self._staged, self._backup):
            if copy and copy != self._only_copy:
                discard(copy)
