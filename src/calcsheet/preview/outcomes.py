"""What one calculation comes to, as plain data that can cross from another process."""

import contextlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..engine.entries import Check, Figure, Given, Step
from ..engine.errors import CalcsheetError, Problem, Problems
from ..engine.numbers import utilisation_text
from ..engine.pictures import Picture
from ..inputs.linking import linked
from ..inputs.sources import Source
from ..render.html import sheet_html
from ..render.record import Record, sheet_record
from ..result import CaseCheck, CaseResult, Result
from ..revisions.changes import changed_entries, label, same
from ..revisions.issue import Inputs, Issue, as_json
from ..solving.links import links_in, taken_number
from ..solving.registry import find_kind
from ..solving.trials import Trials
from .children import failure
from .paths import rows_at
from .tracing import fields_of_givens
from .typed import as_text
from .watching import Watch

FONT_STYLES = re.compile(r'<style id="fonts">.*?</style>', re.DOTALL)
_QUICK = 50, 500  # load cases, and trials × load cases
_MOST_CASES_SHOWN = 100


@dataclass(frozen=True)
class Earlier:
    """The sheets of the last issue that may be one calculation's forerunner."""

    name: str
    sheets: list[tuple[Record, Inputs]]

    @classmethod
    def of(cls, issue: Issue | None, source: Source) -> "Earlier | None":
        if issue is None:
            return None
        pairs = zip(issue.sheets, issue.inputs, strict=True)
        return cls(issue.name, [pair for pair in pairs if not source.ref or pair[0]["ref"] == source.ref])

    def forerunner(self, sheet: Result) -> tuple[Record | None, Inputs]:
        name = sheet.front.ref or sheet.front.title
        return next((pair for pair in self.sheets if label(pair[0]) == name), (None, None))


@dataclass
class Outcome:
    summary: dict[str, Any] = field(default_factory=dict)  # for the list of sheets
    page: dict[str, Any] = field(default_factory=dict)  # only for a sheet that is looked at
    problems: list[Problem] = field(default_factory=list)
    issued: Inputs = None
    watch: Watch = field(default_factory=Watch)


@dataclass(frozen=True)
class Basis:
    """All that one sheet is calculated from."""

    source: Source
    givers: Sequence[Source] = ()  # the sheets that it takes values from, and theirs

    @property
    def is_slow(self) -> bool:
        """Whether it must be kept out of the server's own process."""
        return any(map(_is_slow, (self.source, *self.givers)))

    def linked(self) -> Source:
        return linked(self.source, self.givers)


def _is_slow(source: Source) -> bool:
    if source.is_script:
        return True
    trials, cases = 1, len(rows_at(source.data, "load")) or 1
    values = [value for group in source.data.values() if isinstance(group, dict) for value in group.values()]
    if any(isinstance(value, list | dict) or "auto" in str(value).lower() for value in values):
        with contextlib.suppress(CalcsheetError):
            trials = Trials(find_kind(source.data.get("kind")).model, source.data, Problems()).count
    return cases > _QUICK[0] or trials * cases > _QUICK[1]


def work_apart(progress: object, basis: Basis, earlier: Earlier | None) -> Outcome:
    return work(basis, earlier, with_page=True)


def work(basis: Basis, earlier: Earlier | None, with_page: bool) -> Outcome:
    outcome = Outcome()
    watch = outcome.watch
    for script in (one for one in (basis.source, *basis.givers) if one.is_script):
        watch.add(script.path.parent, "*.py")
    try:
        with watch.what_is_read():
            source = basis.linked()
            sheet = source.solve(lambda name: watch.add(source.beside(name)))
            if sheet.front.template:
                watch.add(sheet.front.template, "**/*")
            old, outcome.issued = earlier.forerunner(sheet) if earlier else (None, None)
            outcome.summary = _summary(sheet) | {
                "changed": _change(source, sheet, old, outcome.issued, earlier)
            }
            if with_page:
                outcome.page = _page(source, sheet, old, outcome.issued, earlier)
    except Exception as error:  # the server stays up whatever happens
        outcome.summary, outcome.problems = {}, failure(error)
        watch.add(basis.source.path.parent)  # what is missing may yet come
    return outcome


def judged(result: Result | Check | CaseResult) -> dict[str, Any]:
    share = result.utilisation
    text = "" if share is None else utilisation_text(share, result.ok)
    return {"ok": result.ok, "share": None if share is None else min(share, 999), "utilisation": text}


def _summary(sheet: Result) -> dict[str, Any]:
    return judged(sheet) | {
        "ref": sheet.front.ref,
        "title": sheet.front.title,
        "verdict": sheet.verdict,
        "warnings": list(sheet.warnings),
        "blank": [name for name in ("title", "ref", "project", "job", "made_by", "made_on", "checked_by")
                  if not getattr(sheet.front, name)],
    }  # fmt: skip


def _change(
    source: Source, sheet: Result, old: Record | None, inputs: Inputs, earlier: Earlier | None
) -> str:
    if earlier is None or old is None:
        return "New" if earlier else ""
    if inputs is None or _has_picture(sheet):  # its inputs do not tell all
        differs = bool(changed_entries(old, sheet_record(sheet), (inputs, as_json(source.data))))
    else:
        differs = old["verdict"] != sheet.verdict or not same(old["utilisation"], sheet.utilisation)
    differs |= inputs is not None and _own(inputs) != _own(as_json(source.data))
    return "Changed" if differs else ""


def _has_picture(sheet: Result) -> bool:
    return any(isinstance(entry, Figure) and isinstance(entry.content, Picture) for entry in sheet.entries)


def _own(inputs: dict[str, Any]) -> dict[str, Any]:
    return inputs | {"sheet": inputs.get("sheet", {}) | {"revision": ""}}


def _page(
    source: Source, sheet: Result, old: Record | None, inputs: Inputs, earlier: Earlier | None
) -> dict[str, Any]:
    changed = changed_entries(old, sheet_record(sheet), (inputs, as_json(source.data))) if earlier else set()
    html = sheet_html(sheet, changed=changed, since=earlier.name if earlier else "")
    governing = sheet.governing
    valued = [entry for entry in sheet.workings[0].entries if isinstance(entry, Given | Step)]
    return {
        "html": FONT_STYLES.sub("", html, 1),
        "checks": [_check(check, sheet) | {"governs": check is governing} for check in sheet.checks],
        "cases": [
            judged(case) | {"name": case.name, "governing": case.governing, "loads": _loads(row)}
            for case, row in zip(sheet.cases[:_MOST_CASES_SHOWN], rows_at(source.data, "load"), strict=False)
        ],
        "overall": judged(sheet) | {"governing": governing.name if governing else ""},
        "worst": sheet.workings[0].case,
        "warnings": list(sheet.warnings),
        "adopted": sheet.adopted,
        "notChecked": [str(text) for text in sheet.omissions],
        "assumptions": [str(text) for text in sheet.assumptions],
        "symbols": [
            {
                "name": entry.symbol.name,
                "value": str(entry.symbol.number),
                "meaning": entry.symbol.meaning,
                "output": isinstance(entry, Step) and entry.output,
                "unit": entry.symbol.number.unit.plain,
            }
            for entry in valued
        ],
        "taken": {path: str(taken_number(keys)) for path, keys in links_in(source.data).items()},
        "fields": {} if source.is_script else fields_of_givens(source, sheet),
    }


def _loads(case: dict[str, Any]) -> str:
    return ", ".join(f"{name} = {as_text(value)}" for name, value in case.items() if name != "case")


def _check(check: CaseCheck, sheet: Result) -> dict[str, Any]:
    worked = [(index, entry) for index, entry in enumerate(sheet.entries) if isinstance(entry, Check)]
    places = [index for index, entry in worked if entry.comparison is check.comparison]
    places += [index for index, entry in worked if entry.name == check.name]
    return judged(check) | {
        "name": check.name,
        "case": check.case,
        "detailing": check.detailing,
        "entry": places[0] if places else 0,
    }
