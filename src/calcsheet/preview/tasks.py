"""Requests that take long. They lock the job only to start, show their progress, and can be stopped."""

from collections import Counter
from collections.abc import Callable
from typing import Any, Literal

from ..engine import units
from ..engine.errors import CalcsheetError
from ..inputs.sources import Source
from ..pack.archive import FOLDER
from ..pack.file_names import file_names
from . import printing, sizes
from .children import Stopped
from .job import OpenJob, Place
from .outcomes import Basis

Suffix = Literal[".pdf", ".html", ".docx", ".xlsx"]


def _run(job: OpenJob, task: str, label: str, function: Callable[..., Any], *arguments: Any) -> Any:
    with job.lock:
        run = job.children.start(function, *arguments)
        job.tasks[task] = label, run
    try:
        return run.wait()
    finally:
        with job.lock:
            job.tasks.pop(task, None)
            job.refresh()


def stop(job: OpenJob, place: Place, task: str = "") -> None:
    """A task, or else the calculation of this sheet. One that has stopped or failed is started again."""
    if task in job.tasks:
        job.tasks[task][1].stopping.set()
    elif not task and (found := job.at(place)) and (row := found[1]):
        row.run.stopping.set() if row.run else row.forget()


def basis_at(job: OpenJob, place: Place) -> Basis:
    """Never one that differs from what its form shows."""
    with job.lock:
        job.refresh()
        found = job.at(place)
        if found is None:
            raise CalcsheetError(*job.plan.problems, "The job has no sheet to print.")
        entry, row = found
        _require_saved(job, [entry.name])
        if row is None:
            raise CalcsheetError(*entry.problems)
        basis = job.calculations.basis(row)
        _require_saved(job, [giver.name for giver in job.calculations.givers_of(row)])
        return basis


def _require_saved(job: OpenJob, names: list[str]) -> None:
    for name in names:
        if job.journal.notes(name).drafts:
            raise CalcsheetError(f"{name} has text that is not saved. Put it right, or discard it.")


def _whole(job: OpenJob) -> Source:
    with job.lock:
        job.refresh()
        _require_saved(job, [job.pack_name, *(entry.name for entry in job.calculations.entries.values())])
        return job.plan.draft


def sheet_file(
    job: OpenJob, place: Place, suffix: Suffix, task: str, bars: bool = False
) -> tuple[str, bytes]:
    basis = basis_at(job, place)
    since = next(reversed(job.plan.issues.values()), None) if bars else None
    name = file_names([basis.source.ref or basis.source.path.stem])[0] + suffix
    if suffix == ".html" and not basis.is_slow:
        return name, printing.one_sheet(None, basis, suffix, since)
    return name, _run(job, task, "Printing the sheet", printing.one_sheet, basis, suffix, since)


def job_file(job: OpenJob, place: Place, suffix: Suffix, task: str, bars: bool = False) -> tuple[str, bytes]:
    pack = _whole(job)
    since = next(reversed(job.plan.issues.values()), None) if bars else None
    name = file_names([job.plan.cover.project or pack.path.stem])[0] + suffix
    return name, _run(job, task, "Printing the job", printing.whole_job, pack, suffix, since)


def issue(job: OpenJob, place: Place, revision: str, description: str, task: str) -> dict[str, Any]:
    if not revision.strip() or not description.strip():
        raise CalcsheetError("Give the revision and its description. Both go on the cover.")
    pack = _whole(job)
    with job.lock:
        job.folder.inside(pack.path)
        job.folder.inside(pack.path.parent / FOLDER)
        if job.plan.is_loose:
            job.commit("List the sheets in a pack", "", {job.pack_name: pack.text})
        count = sum(len(entry.rows) for entry in job.calculations.entries.values())
        issued_before = set(job.plan.issues)
    revision, notices = " ".join(revision.split()), []
    try:
        notices = _run(
            job, task, f"Issuing {revision}", printing.issue, pack.path, revision, description, count
        )
    except CalcsheetError as error:
        with job.lock:
            job.finish_stopped_issue()  # on Windows, to stop a process is to kill it
            was_too_late = isinstance(error, Stopped) and revision in job.plan.issues.keys() - issued_before
        if not was_too_late:
            raise
    return {"revision": revision, "notices": notices}


def symbols(job: OpenJob, place: Place, sheet: str, row: int, unit: str = "") -> dict[str, Any]:
    """What another sheet has to give that fits this unit, its design effects first."""
    with job.lock:
        found = job.at(Place(sheet, row))
        giver = found[1] if found else None
        if giver:
            job.calculations.work(giver, with_page=True)
        if not giver or not giver.outcome or not giver.outcome.page:
            raise CalcsheetError("That sheet has no result. Open it, and put it right first.")
        page = giver.outcome.page
    names = Counter(symbol["name"] for symbol in page["symbols"])
    fitting = [
        symbol
        for symbol in page["symbols"]
        if names[symbol["name"]] == 1 and (not unit or units.unit(symbol["unit"]).fits(units.unit(unit)))
    ]
    return {"symbols": sorted(fitting, key=_rank), "cases": page["cases"]}


def _rank(symbol: dict[str, Any]) -> tuple[bool, bool]:
    return "Ed" not in symbol["name"], not symbol["output"]


def neighbours(job: OpenJob, place: Place, path: str) -> list[dict[str, Any]]:
    return sizes.neighbours(basis_at(job, place), path)


def lightest(job: OpenJob, place: Place, path: str, task: str) -> Any:
    return _run(job, task, "Finding the lightest", sizes.lightest, basis_at(job, place), path)
