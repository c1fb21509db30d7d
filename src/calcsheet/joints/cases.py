"""Load cases. Each is checked by itself, and forces are never enveloped."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..engine import limits, units
from ..engine.entries import CaseResult, Cell, Check, Entry, Heading, Paragraph, Table, Verdict
from ..engine.errors import CalcsheetError, Problem, Problems
from ..engine.expressions import Number
from ..engine.front import Front
from ..engine.prose import Text, prose
from ..engine.sheet import Sheet
from .common.loads import Load
from .kind import Input, Kind
from .tables import key_of, table_in, validate

_MOST_LISTED = 1000  # 20 pages; the record holds the result of every case
_NO_POSITION = "–"


def split_loads(
    model: type[Input], tables: dict[str, Any], problems: Problems
) -> tuple[dict[str, Any], list[Load]]:
    """The tables with one load in them, and the load cases if there is a list of them."""
    rows = tables.get("load")
    if not isinstance(rows, list) or "load" not in model.model_fields:
        return tables, []
    load_model = table_in(model.model_fields["load"])
    assert load_model and issubclass(load_model, Load)
    loads: dict[str, Load] = {}
    with problems.gathering("load"):
        limits.CASES.enforce(len(rows))
    problems.raise_any()
    for number, row in enumerate(rows, 1):
        with problems.gathering():
            named = {"case": str(number), **row} if isinstance(row, Mapping) else row
            load = validate(load_model, named, prefix=f"load[{number}]")
            if loads.setdefault(load.case, load) is not load:
                problems.add(
                    f"load[{number}].case", f"{load.case} is there twice. Give each case its own name."
                )
    if not rows:
        problems.add("load", "the list is empty. Give at least one load case.")
    stand_in = {load_model.forces()[0]: "0 kN"}  # each case replaces it
    return tables | {"load": stand_in}, list(loads.values())


def insert_before_data(sheet: Sheet, entries: list[Entry]) -> None:
    """After the opening drawing, and before the first section."""
    at = next((index for index, entry in enumerate(sheet.entries) if isinstance(entry, Heading)), 0)
    sheet.entries[at:at] = entries


@dataclass
class Cases:
    kind: Kind
    front: Front
    loads: list[Load]
    _failed_last: int = 0

    def failure(self, joint: Input) -> Sheet | None:
        """The sheet of a case that fails, if any does. The case that failed the last trial goes first."""
        joint = self._settled(joint)
        for index in sorted(range(len(self.loads) or 1), key=lambda index: index != self._failed_last):
            sheet = self._one(joint, self.loads[index] if self.loads else None)
            if not sheet.ok:
                self._failed_last = index
                return sheet
        return None

    def sheet(self, joint: Input) -> Sheet:
        """The working of the worst case, under the results of them all."""
        if not self.loads:
            return self._one(joint, None)
        joint = self._settled(joint)
        problems, results = Problems(), []
        worst_checks: dict[str, Check] = {}
        worst: tuple[tuple[bool, float], int, Sheet] | None = None
        omissions: dict[Text, None] = {}  # of every case, in order
        for index, load in enumerate(self.loads):
            with problems.gathering():
                sheet = self._one(joint, load)
                governing = sheet.governing
                assert governing
                results.append(CaseResult(load.case, sheet.ok, sheet.utilisation, governing.name))
                for check in sheet.checks:
                    if check.severity > worst_checks.setdefault(check.name, check).severity:
                        worst_checks[check.name] = check
                omissions |= dict.fromkeys(sheet.omissions)
                severity = (not sheet.ok, governing.severity[1])
                if worst is None or severity > worst[0]:
                    worst = (severity, index, sheet)
        problems.raise_any()
        assert worst
        _, index, sheet = worst
        sheet.cases, sheet.worst_of_cases = results, list(worst_checks.values())
        sheet.omissions = list(omissions)
        insert_before_data(sheet, self._section(results, index, {check.case for check in sheet.checks}))
        return sheet

    def _settled(self, joint: Input) -> Any:
        return self.kind.settle(joint, self.loads) if self.kind.settle and len(self.loads) > 1 else joint

    def _one(self, joint: Input, load: Load | None) -> Sheet:
        sheet = Sheet(self.front)
        if load is None:
            self.kind.calculate(sheet, joint)
            return sheet
        try:
            self.kind.calculate(sheet, joint.model_copy(update={"load": load}))
        except CalcsheetError as error:
            raise CalcsheetError(*(self._in_case(problem, load) for problem in error.problems)) from None
        sheet.worst_of_cases = [replace(check, case=load.case) for check in sheet.checks]
        return sheet

    def _in_case(self, problem: Problem, load: Load) -> Problem:
        if not problem.key.startswith("load"):
            return problem
        number = next(number for number, known in enumerate(self.loads, 1) if known is load)
        return Problem(f"in case {load.case}, {problem.message}", f"load[{number}]{problem.key[4:]}")

    def _section(self, results: list[CaseResult], worst: int, governing: set[str]) -> list[Entry]:
        model = type(self.loads[0])
        names = [n for n in model.model_fields if n != "case" and any(load.gives(n) for load in self.loads)]
        keys = [key_of(model, name) for name in names]
        head: list[Text] = [prose(f"{{{key.symbol}}} ({key.unit})") for key in keys]
        ranked = sorted(
            enumerate(results),
            key=lambda pair: (
                pair[0] != worst,
                pair[1].name not in governing,
                pair[1].ok,
                -(pair[1].utilisation or 0),
            ),
        )
        listed = sorted(index for index, _ in ranked[:_MOST_LISTED])
        rows: list[tuple[Cell, ...]] = [
            (
                load.case,
                *(_bare(getattr(load, name), key.unit) for name, key in zip(names, keys, strict=True)),
                result.governing,
                Verdict(result.ok, result.utilisation),
            )
            for load, result in ((self.loads[index], results[index]) for index in listed)
        ]
        words = (
            "Each case is checked with its own forces. The working that follows is for the worst, "
            f"{results[worst].name}, and the summary names the case that governs each check."
        )
        if len(listed) < len(results):
            failing = sum(not result.ok for result in results)
            words += f" Of the {len(results)} cases, {failing} fail."
            words += f" The table lists the {len(listed)} most severe."
        if any(cell is _NO_POSITION for row in rows for cell in row):
            words += " A dash is a position left out. A force that has none passes through the centroid."
        table = Table(("Case", *head, "Governing check", "Result"), tuple(rows), "", "", listed.index(worst))
        return [Heading("Load cases", 1), Paragraph(words, "", False), table]


def _bare(number: Number | None, unit_label: str) -> Cell:
    unit = units.unit(unit_label)
    if number is None:
        # A force left out is zero. A position left out is the centroid, which need not be at zero.
        return Number(0) if unit_label.startswith("kN") else _NO_POSITION
    return Number(number.value / unit.factor, units.NONE, number.typed if number.unit == unit else None)
