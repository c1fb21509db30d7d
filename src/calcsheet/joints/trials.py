"""Trial and adoption, for every kind: a key that holds a list, or "auto", is tried in order."""

import math
from itertools import product
from typing import Any

from ..engine import limits
from ..engine.entries import Cell, Entry, Heading, Paragraph, Table, Trial, Verdict
from ..engine.errors import CalcsheetError, Problem, Problems, located
from ..engine.expressions import Number
from ..engine.sheet import Sheet
from .cases import Cases, insert_before_data
from .kind import Input
from .tables import Locate, keys_of, validate, value_at, with_value

_SHOWN_OF_AUTO = 4


class Trials:
    def __init__(self, model: type[Input], tables: dict[str, Any], problems: Problems) -> None:
        self.model, self.tables = model, tables
        self.options: dict[str, list[Any]] = {}
        self.auto = False
        for path, found in keys_of(model).items():
            value = value_at(tables, path)
            if found.key.trials and isinstance(value, str) and value.strip().lower() == "auto":
                self.options[path], self.auto = list(found.key.trials()), True
            elif found.key.trials and isinstance(value, list):
                # A misspelt trial is an error even if an earlier one would have been adopted.
                with problems.gathering(path):
                    limits.TRIALS.enforce(len(value))
                    if not value:
                        raise CalcsheetError('the list is empty. Name the sizes to try, or write "auto".')
                    for option in value:
                        with problems.gathering(path):
                            found.key.read(option)
                self.options[path] = value or list(found.key.trials())
        self.count = math.prod(map(len, self.options.values()))
        with problems.gathering(", ".join(self.options)):
            limits.TRIALS.enforce(self.count)
        self.first = self._tables_for(tuple(values[0] for values in self.options.values()))

    def _tables_for(self, values: tuple[Any, ...]) -> dict[str, Any]:
        tables = self.tables
        for path, value in zip(self.options, values, strict=True):
            tables = with_value(tables, path, value)
        return tables

    def _name(self, values: tuple[Any, ...]) -> str:
        names = []
        for path, value in zip(self.options, values, strict=True):
            read = keys_of(self.model)[path].key.read(value)
            names.append(f"{path.replace('.', ' ')} = {read}" if isinstance(read, Number) else read.name)
        return ", ".join(names)

    def adopt(self, cases: Cases, locate: Locate) -> Sheet:
        with located(", ".join(self.options)):
            limits.TRIAL_CASES.enforce(self.count * len(cases.loads))
        rejected: list[Trial] = []
        refusals: list[list[Problem]] = []
        worked: list[tuple[tuple[int, float], int, Input]] = []  # how badly each fails, and its place
        for values in product(*self.options.values()):
            name = self._name(values)
            try:
                joint = validate(self.model, self._tables_for(values), locate)
                failed = cases.failure(joint)
            except CalcsheetError as error:
                refusals.append(error.problems)
                rejected.append(Trial(name, (), error.problems[0].message.partition(". ")[0]))
                continue
            if failed is None:
                return self._finished(cases.sheet(joint), rejected, name)
            worked.append((_badness(failed), len(rejected), joint))
            rejected.append(Trial(name, tuple(failed.checks)))
        if not worked:
            shared = [problem for problem in refusals[0] if all(problem in other for other in refusals)]
            raise CalcsheetError(*(shared or refusals[-1]))
        # The heaviest in the catalogue says little: work the lightest of those that come nearest to passing.
        _, place, joint = min(worked) if self.auto else worked[-1]
        return self._finished(cases.sheet(joint), rejected, rejected[place].name, place + 1)

    def _finished(self, sheet: Sheet, rejected: list[Trial], name: str, shown_to: int | None = None) -> Sheet:
        sheet.adopted = name if sheet.ok else ""
        sheet.trials = rejected[:shown_to][-_SHOWN_OF_AUTO:] if self.auto else rejected
        words = (
            "Sizes are tried from the lightest in the catalogue" if self.auto else "Sizes are tried in order"
        )
        words += ", and the first that passes every check is adopted."
        if len(sheet.trials) < len(rejected):
            which = f"the last {len(sheet.trials)}" if sheet.ok else "the nearest and those just before it"
            words += f" Of the {len(rejected)} that were rejected, {which} are shown."
        rows = [row for trial in sheet.trials for row in _rows(trial)]
        if sheet.ok:
            governing = sheet.governing
            assert governing
            rows.append((name, governing.name, governing, Verdict(True, governing.utilisation)))
        outcome = f"Adopt {name}." if sheet.ok else f"None passes. The working that follows is for {name}."
        head = ("Trial", "Check", "Values", "Result")
        section: list[Entry] = [
            Heading("Trials", 1),
            Paragraph(words, "", False),
            Table(head, tuple(rows), "", "", len(rows) - 1 if sheet.ok else None),
            Paragraph(outcome, "", False),
        ]
        insert_before_data(sheet, section)
        return sheet


def _badness(sheet: Sheet) -> tuple[int, float]:
    failed = [check for check in sheet.checks if not check.ok]
    return len(failed), round(max(check.severity[1] for check in failed), 6)


def _rows(trial: Trial) -> list[tuple[Cell, ...]]:
    if trial.refusal:
        reason = trial.refusal[0].upper() + trial.refusal[1:]
        return [(trial.name, "Not possible", reason, Verdict(False, None))]
    failed = sorted((check for check in trial.checks if not check.ok), key=lambda c: c.severity, reverse=True)
    return [
        (
            "" if index else trial.name,
            check.name + (f" · case {check.case}" if check.case else ""),
            check,
            Verdict(False, check.utilisation),
        )
        for index, check in enumerate(failed)
    ]
