"""Calculating every sheet of a job, and setting each in the formats that are wanted."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import partial

from ..engine.errors import CalcsheetError, Problem
from ..inputs.jobs import Job
from ..inputs.linking import Linker
from ..inputs.sources import Source
from ..render.record import Record, sheet_record, summary_record
from ..revisions.changes import changed_entries, label
from ..revisions.issue import Inputs, Issue, as_json
from .assembly import Calculated
from .formats import Setting, parts_of
from .schedules.rows import Row
from .set_before import kept, key_of
from .workers import Workers

Results = dict[int, Calculated | list[Problem]]  # by the index of the source


@dataclass(frozen=True)
class _Task:
    source: Source
    place: int | None  # in a pack
    earlier: Issue | None  # those sheets of the earlier issue that may be this one's forerunner
    alone: bool
    is_row: bool  # of the table of a schedule


def _calculate(suffixes: Collection[str], since: str, task: _Task) -> Calculated | list[Problem]:
    source = task.source
    inputs = as_json(source.data) if suffixes and not source.is_script else None
    try:
        sheet = source.solve()
        key = key_of(source, sheet) if task.place is not None and ".pdf" in suffixes else None
        record = kept(key, "record", partial(sheet_record if suffixes else summary_record, sheet))
        changed = _changed(task, record, inputs)
        setting = Setting(task.place, changed, since)
        parts = parts_of(sheet, {*suffixes} - {".pdf"}, setting)
        if ".pdf" in suffixes:
            parts |= kept(key, (sorted(changed), since), partial(parts_of, sheet, [".pdf"], setting))
    except CalcsheetError as error:
        return error.at(file=str(source.path)).problems
    row = Row.of(sheet, source.data, bool(changed)) if task.is_row else None
    return Calculated(source.path.stem, sheet.front, record, inputs, parts, bool(changed), row)


def _changed(task: _Task, record: Record, inputs: Inputs) -> set[int]:
    if task.earlier is None:
        return set()
    for old, old_inputs in zip(task.earlier.sheets, task.earlier.inputs, strict=True):
        if task.alone or label(old) == label(record):
            return changed_entries(old, record, (old_inputs, inputs))
    return changed_entries(None, record)


def calculate_job(job: Job, workers: Workers, suffixes: Collection[str] = (".json",)) -> list[Calculated]:
    """With no `suffixes`, each record is only a summary. Raises with the problems of the whole job."""
    results = calculate_some(job, dict.fromkeys(range(len(job.sources))), workers, suffixes, None)
    return require_sound(job, results)


def calculate_some(
    job: Job, places: Mapping[int, int | None], workers: Workers, suffixes: Collection[str],
    earlier: Issue | None, *, as_rows: bool = False,
) -> Results:  # fmt: skip
    """`places` are the sources to calculate, by index, each with its place among the sheets of a pack."""
    alone = len(job.sources) == 1 and earlier is not None and len(earlier.sheets) == 1
    linker, tasks, refused = Linker(job.sources), dict[int, _Task](), Results()
    for index, place in places.items():
        try:
            source = linker.linked(job.sources[index])
            tasks[index] = _Task(source, place, _narrowed(earlier, source, alone), alone, as_rows)
        except CalcsheetError as error:
            refused[index] = error.problems
    work = partial(_calculate, suffixes, earlier.name if earlier else "")
    results = dict(
        workers.run("Calculating", work, list(tasks.values()), batch=8 if suffixes else 100, local=True)
    )
    return refused | {index: results[turn] for turn, index in enumerate(tasks)}


def require_sound(job: Job, results: Results) -> list[Calculated]:
    """Every calculation of the job, in order."""
    ordered = [results[index] for index in range(len(job.sources))]
    problems = [problem for result in ordered if isinstance(result, list) for problem in result]
    if job.bound:
        problems += _repeated_refs(job, ordered)
    if job.problems or problems:
        raise CalcsheetError(*job.problems, *_without_echoes(job, problems))
    return [result for result in ordered if isinstance(result, Calculated)]


def _narrowed(earlier: Issue | None, source: Source, alone: bool) -> Issue | None:
    """So that a worker is not sent the whole of the earlier issue with every joint."""
    if earlier is None or alone or not source.ref:
        return earlier
    places = [index for index, sheet in enumerate(earlier.sheets) if sheet["ref"] == source.ref]
    return Issue({"sheets": [earlier.sheets[i] for i in places]}, [earlier.inputs[i] for i in places])


def _repeated_refs(job: Job, results: list[Calculated | list[Problem]]) -> list[Problem]:
    first: dict[str, Source] = {}
    problems = []
    for source, result in zip(job.sources, results, strict=True):
        ref = result.front.ref if isinstance(result, Calculated) else ""
        if ref and (other := first.setdefault(ref.casefold(), source)) is not source:
            message = f"{ref} is also the ref of a calculation from {other.path.name}. Give each its own."
            problems.append(source.placed(Problem(message, "sheet.ref")))
    return problems


def _without_echoes(job: Job, problems: list[Problem]) -> list[Problem]:
    """A fault in the base of a schedule shows in every row. It is said once, and placed in the base."""
    rows: dict[tuple[str, str], list[Source]] = defaultdict(list)
    for source in job.sources:
        if "" in source.places:
            rows[str(source.path), source.places[""][0]].append(source)
    for sources in rows.values():
        table, places = sources[0].places[""][0], {source.places[""][1] for source in sources}
        echoes: dict[Problem, set[Problem]] = defaultdict(set)
        for problem in problems:
            place, _, key = problem.key.partition(", ")
            if problem.file == table and place in places and not key.startswith("column"):
                echoes[Problem(problem.message, key)].add(problem)
        for fault, found in echoes.items():
            if len(found) == len(sources):
                problems = [
                    replace(sources[0], places={}).placed(fault),
                    *(p for p in problems if p not in found),
                ]
    return problems
