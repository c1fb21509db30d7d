"""Putting an issue on the disk, so that the pack's history and the PDFs in `issues` always come to agree.

Two files cannot change in one step, and a process can be killed anywhere. So, under a lock:

1. the new pack is staged, and after it the PDF;
2. the staged pack replaces the pack. From here on the issue counts;
3. the staged PDF gets its name.

What a killed issue leaves therefore tells how far it came. With a staged pack, it had not reached step 2, and
is cleared away. A staged PDF alone is whole and has its row, and step 3 is done for it.
"""

import contextlib
import errno
import hashlib
import os
from collections.abc import Iterator
from pathlib import Path

from ..disk.locks import Busy, exclusively
from ..disk.stops import stops_held
from ..disk.waiting import patiently
from ..engine.errors import CalcsheetError, Problem
from ..inputs.jobs import cover_of
from ..inputs.sources import read_source
from .archive import FOLDER, issue_paths, namesake
from .outputs import write_all
from .staging import discard, require_replaceable, require_unchanged, stage, sweep
from .write_errors import cannot_create, cannot_replace


def freeze(pack: Path, original: bytes, edited: bytes, target: Path, pdf: bytes) -> None:
    """Write the pack with its new row, and the PDF; or neither. The pack must still hold `original`."""
    with _locked(pack):
        patiently(lambda: require_unchanged(pack, original))
        require_replaceable(pack.resolve())
        _settle(pack, except_for=target)
        patiently(lambda: _staged_pdf(pack, target).unlink(missing_ok=True))
        with _folder_made(target.parent):
            _write_both(pack, original, edited, target, pdf)
    for written in (pack.resolve(), target):
        sweep(beside=written)


def finish_stopped_issue(pack: Path, except_for: Path | None = None) -> list[str]:
    """Finish or clear away an issue that was killed. Return the revision, if one was finished.

    `except_for` is the PDF of a revision that is about to be issued afresh.
    """
    if not (os.path.lexists(_lock_file(pack)) or os.path.lexists(_staged_pack(pack)) or _staged_pdfs(pack)):
        return []
    with _locked(pack):
        return _settle(pack, except_for)


def _lock_file(pack: Path) -> Path:
    real = pack.resolve()
    return real.with_name(f".{real.name}.lock")


def _staged_pack(pack: Path) -> Path:
    return _lock_file(pack).with_suffix(".new")


def _staged_pdf(pack: Path, target: Path) -> Path:
    """Return a name that is short, since Windows limits a path, and that tells which PDF it is to become."""
    digest = hashlib.sha256(os.fsencode(target.name.casefold())).hexdigest()[:8]
    return target.with_name(f".{pack.name.casefold()}.{digest}.new")


def _staged_pdfs(pack: Path) -> list[Path]:
    with contextlib.suppress(FileNotFoundError, NotADirectoryError, PermissionError):
        staged = (path for path in (pack.parent / FOLDER).iterdir() if path.suffix == ".new")
        return [path for path in staged if path.stem.rpartition(".")[0] == f".{pack.name.casefold()}"]
    return []


@contextlib.contextmanager
def _locked(pack: Path) -> Iterator[None]:
    """Keep other issues of this pack out, hold back Ctrl-C, and word what the disk refuses."""
    with stops_held(), contextlib.ExitStack() as stack:
        try:
            stack.enter_context(exclusively(_lock_file(pack)))
        except Busy:
            message = "another issue of it is being written just now. Wait for that, and look at its history."
            raise CalcsheetError(Problem(message, file=str(pack))) from None
        except OSError as error:
            raise cannot_create(pack, error) from None
        try:
            yield
        except OSError as error:
            raise cannot_replace(Path(error.filename or pack), error) from None


def _settle(pack: Path, except_for: Path | None) -> list[str]:
    """Deal with what a killed issue left, and return the revisions that were finished."""
    if os.path.lexists(_staged_pack(pack)):
        _clear_away(pack)
    staged, finished = _staged_pdfs(pack), []
    if except_for:
        staged = [path for path in staged if path != _staged_pdf(pack, except_for)]
    if not staged:
        return []
    history = [row.revision for row in cover_of(read_source(pack)).revisions]
    for revision, target in issue_paths(pack, history).items():
        if _staged_pdf(pack, target) in staged and not namesake(target):
            _give_its_name(_staged_pdf(pack, target), target)
            finished.append(revision)
    for path in staged:  # any that has no row was taken back
        discard(path)
    return finished


def _clear_away(pack: Path) -> None:
    """Remove the staged files. The pack's goes last: without it, a PDF that is cut short would seem whole."""
    for path in (*_staged_pdfs(pack), _staged_pack(pack)):
        with contextlib.suppress(FileNotFoundError):
            patiently(path.unlink)


@contextlib.contextmanager
def _folder_made(folder: Path) -> Iterator[None]:
    """Make the folder if it is missing, and remove it again if the issue then fails."""
    was_there = folder.is_dir()
    try:
        try:
            folder.mkdir(exist_ok=True)
        except OSError as error:
            raise cannot_create(folder, error) from None
        yield
    except BaseException:
        if not was_there:
            with contextlib.suppress(OSError):
                folder.rmdir()
        raise


def _write_both(pack: Path, original: bytes, edited: bytes, target: Path, pdf: bytes) -> None:
    real, staged_pack, staged_pdf = pack.resolve(), _staged_pack(pack), _staged_pdf(pack, target)

    def replace_pack() -> None:
        require_unchanged(real, original)  # at every try, since whoever locks the file may be writing it
        staged_pack.replace(real)

    writing = pack
    is_staged = False
    try:
        stage(edited, staged_pack, real)
        stage(pdf, staged_pdf, target)
        is_staged = True
        patiently(replace_pack)
        writing = target
        _give_its_name(staged_pdf, target)
    except BaseException as error:
        cause = cannot_replace(writing, error) if isinstance(error, OSError) else error
        if is_staged and not os.path.lexists(staged_pack):
            _take_back(pack, original, edited, target, cause)
        elif is_staged and not os.path.lexists(real):  # a network drive can fail halfway through a rename
            message = f"it is gone, but its new contents are in {staged_pack.name}. Rename that file now."
            raise CalcsheetError(Problem(message, file=str(pack))) from None
        with contextlib.suppress(OSError):
            _clear_away(pack)
        raise cause from None
    discard(staged_pdf)


def _take_back(pack: Path, original: bytes, edited: bytes, target: Path, cause: BaseException) -> None:
    """Put the pack back as it was. If that fails too, raise, and leave the staged PDF to be finished."""
    staged = _staged_pdf(pack, target)
    try:
        if os.path.lexists(target) and not os.path.lexists(staged):
            patiently(lambda: target.rename(staged))
        elif os.path.lexists(target) and target.samefile(staged):
            patiently(target.unlink)
        write_all({pack: original}, expected={pack: edited})
    except (OSError, CalcsheetError):
        message = (
            "its history has the new row, and the PDF is kept. To finish the issue, give the same command "
            "again, or open the job in the app again."
        )
        causes = cause.problems if isinstance(cause, CalcsheetError) else []
        raise CalcsheetError(*causes, Problem(message, file=str(pack))) from None


def _give_its_name(staged: Path, target: Path) -> None:
    """Put a PDF in place, and never over another, even one that has only just appeared."""

    def rename() -> None:
        if namesake(target):
            raise FileExistsError(errno.EEXIST, "it exists already", str(target))
        staged.rename(target)

    try:
        os.link(staged, target)  # fails if the name is taken, in one step
    except OSError:  # or the disk may have no links
        patiently(rename)
