"""Freezing a revision of a pack: its PDF among the issues, and its row in the revision history."""

import contextlib
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from ..engine import limits
from ..engine.errors import CalcsheetError, Problem, located, quoted
from ..engine.files import read_bytes
from ..engine.front import Front
from ..engine.prose import printable
from ..inputs.decoding import decode, encoded_like
from ..inputs.jobs import Job, cover_of, is_pack, job_of_pack
from ..inputs.sources import from_text, read_source
from ..render.record import job_record
from ..revisions.change_list import change_list
from ..revisions.history import with_revision
from ..revisions.issue import Issue, read_issue
from .archive import issue_paths, namesake
from .building import Built
from .freezing import finish_stopped_issue, freeze
from .printing import print_job
from .setting import assemble
from .workers import Workers


def issue_pack(
    pack: Path, revision: str, description: str, workers: Workers, *, on: str = "", since: Path | None = None
) -> Built:
    """Both files are written, or neither. `on` is the date to print; `since` stands in for the last issue."""
    revision, description = _required("--revision", revision), _required("--description", description)
    source = read_source(pack)
    if not is_pack(source):
        message = "only a pack can be issued. Make one with calcsheet new pack, and list this file in it."
        raise CalcsheetError(Problem(message, file=str(pack)))
    original = read_bytes(pack, limits.INPUT_FILE)
    cover = cover_of(from_text(pack, decode(original)))  # of those very bytes, whoever else is writing
    target = issue_paths(pack, [*(row.revision for row in cover.revisions), revision])[revision]
    notices = [
        f"The issue of {stopped} had been stopped before its PDF was in place, and is now finished."
        for stopped in finish_stopped_issue(pack, except_for=target)
    ]
    with located(file=str(pack)):
        past = _revisions_before(cover, revision, target)
        is_listed = len(past) < len(cover.revisions)
        row = _row(cover, revision, description, on, is_listed, notices)
        text = with_revision(decode(original), row, completes_last=is_listed)
    earlier = read_issue(since) if since else _last_issue(pack, past, notices)

    job = job_of_pack(from_text(pack, text), progress=workers.progress)
    pdf, issued = _printed(job, workers, earlier)

    freeze(pack, original, encoded_like(original, text), target, pdf)
    return Built(issued.record, [target, pack], job.notices + notices)


def _required(option: str, typed: str) -> str:
    with located(option):
        text = " ".join(printable(typed).split())
        if not text:
            raise CalcsheetError("it is empty. Write what the revision history is to say.")
    return text


def _revisions_before(cover: Front, revision: str, target: Path) -> list[str]:
    """The history may end in this revision already: typed ahead, or left by an issue that was killed."""
    past = [row.revision for row in cover.revisions]
    if found := namesake(target):
        message = f"{revision} is issued already, and an issue is never overwritten. Give the next revision."
        if revision.casefold() not in map(str.casefold, past):
            message = (
                f"the history has no {revision}, but its PDF is here, and an issue is never overwritten. If "
                "this is only a draft, move it out of the folder. If it was sent, give the next revision."
            )
        raise CalcsheetError(Problem(message, file=str(found)))
    if past and past[-1].casefold() == revision.casefold():
        past.pop()
    if revision.casefold() in map(str.casefold, past):
        raise CalcsheetError(f"{revision} is an earlier revision in the history. Give the next revision.")
    return past


def _row(
    cover: Front, revision: str, description: str, on: str, is_listed: bool, notices: list[str]
) -> dict[str, Any]:
    row = {
        "date": date.today(),
        "description": description,
        "by": cover.made_by,
        "checked_by": cover.checked_by,
    }
    if is_listed:
        typed = cover.revisions[-1]
        row = {key: value for key, value in row.items() if key == "description" or not getattr(typed, key)}
        if typed.description not in ("", description):
            notices.append(f"The description of {revision} was {quoted(typed.description)}, and is replaced.")
    if on.strip():
        row["date"] = _as_date(_required("--date", on))
    return {"revision": revision} | {key: value for key, value in row.items() if value}


def _as_date(typed: str) -> date | str:
    with contextlib.suppress(ValueError):
        if (day := date.fromisoformat(typed)).isoformat() == typed:
            return day
    return typed


def _last_issue(pack: Path, past: Sequence[str], notices: list[str]) -> Issue | None:
    paths = issue_paths(pack, past)
    kept = {revision: path for revision in past if (path := namesake(paths[revision]))}
    last = next(reversed(kept), None)
    if past and last != past[-1]:
        outcome = f"changes are marked since {last}" if last else "no changes are marked"
        notices.append(f"There is no {paths[past[-1]]}, so {outcome}.")
    if last is None:
        return None
    try:
        return read_issue(kept[last])
    except CalcsheetError as error:
        raise CalcsheetError(*error.problems, "Or name a copy of the last issue with --since.") from None


def _printed(job: Job, workers: Workers, earlier: Issue | None) -> tuple[bytes, Issue]:
    assembly = assemble(job, workers, {".pdf"}, earlier)
    issued = Issue(job_record(assembly.calculation_records), [one.inputs for one in assembly.calculations])
    if earlier:
        assembly = replace(assembly, changes=change_list(earlier, issued))
    return print_job(assembly, workers, whole=True).whole, issued
