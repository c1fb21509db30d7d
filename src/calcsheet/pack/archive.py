"""The folder of issues beside a pack. Only an issue is written there, and none is ever overwritten."""

import contextlib
import re
from collections.abc import Iterable
from pathlib import Path

from ..engine import limits
from ..engine.errors import CalcsheetError, Problem
from ..engine.files import read_bytes
from ..inputs.decoding import decode
from .file_names import file_names

FOLDER = "issues"
_PACK = re.compile(r"""^\s*["']?kind["']?\s*=\s*["']\s*pack\s*["']""", re.IGNORECASE | re.MULTILINE)


def issue_paths(pack: Path, history: Iterable[str]) -> dict[str, Path]:
    """Return where the PDF of each revision belongs, given the revisions in order.

    A/1 and A-1 would have one name, so the later of them gets a number. A and a are one revision.
    """
    revisions = list(history)
    distinct = {revision.casefold(): revision for revision in revisions}
    endings = dict(zip(distinct, file_names(distinct.values()), strict=True))
    [name] = file_names([pack.stem])
    return {one: pack.parent / FOLDER / f"{name}-{endings[one.casefold()]}.pdf" for one in revisions}


def namesake(path: Path) -> Path | None:
    """The file that has this name on a system that is blind to case, where the job may go one day."""
    with contextlib.suppress(OSError):
        return next((p for p in path.parent.iterdir() if p.name.casefold() == path.name.casefold()), None)
    return None


def require_outside_issues(path: Path) -> None:
    """Refuse a PDF in a pack's folder of issues. It would replace an issue, or be taken for one."""
    for target in {path.absolute(), path.resolve()}:  # the file or its folder may be a link
        in_issues = target.parent.name.casefold() == FOLDER and target.suffix.lower() == ".pdf"
        if not in_issues or not _holds_a_pack(target.parent.parent):
            continue
        if namesake(target):
            message = "this is an issue, and is never overwritten. Choose a name outside its folder."
        else:
            message = (
                "this folder is for issues, and a draft in it would be taken for one. Choose a name outside "
                "it, or use calcsheet issue."
            )
        raise CalcsheetError(Problem(message, file=str(path)))


def _holds_a_pack(folder: Path) -> bool:
    """Any other folder may happen to be called issues."""
    for file in folder.glob("*"):
        with contextlib.suppress(CalcsheetError):
            if file.suffix.lower() == ".toml" and _PACK.search(decode(read_bytes(file, limits.INPUT_FILE))):
                return True
    return False
