"""The record as JSON, with values unrounded. docs/formats.md describes it."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from typing import Any

from ..engine.entries import (
    Cell,
    Check,
    Condition,
    Equation,
    Figure,
    Given,
    Heading,
    Paragraph,
    Step,
    Table,
    Verdict,
)
from ..engine.evaluation import result_of
from ..engine.expressions import Comparison, Symbol
from ..engine.pictures import Picture
from ..engine.plain import plain
from ..engine.trees import to_tree
from ..engine.working import compared, working
from ..result import CaseCheck, Reading, Result
from ..version import __version__

FORMAT = 1
SUMMARY = -1  # among the indices of changed entries, stands for the result and the summary
Record = dict[str, Any]
TITLE_BLOCK = ("ref", "title", "project", "job", "revision", "made_by", "made_on", "checked_by", "checked_on")


def job_record(sheets: Sequence[Record]) -> Record:
    verdicts = {sheet["verdict"] for sheet in sheets}
    verdict = next((word for word in ("NOT OK", "OK") if word in verdicts), "NO CHECKS")
    return {"format": FORMAT, "calcsheet": __version__, "verdict": verdict, "sheets": list(sheets)}


def to_json(record: Record, compact: bool = False) -> bytes:
    text = json.dumps(record, allow_nan=False, default=str, indent=None if compact else 1)
    return (text + "\n").encode()


def summary_record(sheet: Result) -> Record:
    governing = sheet.governing
    return {key: getattr(sheet.front, key) for key in TITLE_BLOCK} | {
        "scope": str(sheet.scope),
        "verdict": sheet.verdict,
        "utilisation": sheet.utilisation,
        "governing": governing.name if governing else None,
        "checks": [_check(check) for check in sheet.checks],
        "adopted": sheet.adopted or None,
        "assumptions": [str(text) for text in sheet.assumptions],
        "not_checked": [str(text) for text in sheet.omissions],
        "skipped": list(sheet.skipped),
        "warnings": list(sheet.warnings),
        "loads_from": sheet.loads_from or None,
        "members": sheet.front.members or None,
        "export": sheet.reading and _reading(sheet.reading),
    }


def _reading(reading: Reading) -> Record:
    return vars(reading) | {
        "statements": list(map(str, reading.statements)),
        "neglected": [*reading.neglected],
    }


def sheet_record(sheet: Result) -> Record:
    cases = {id(entry): working.case for working in sheet.workings[1:] for entry in working.entries}
    by_case: dict[str | None, list[Record]] = {None: []}
    for entry, found in zip(sheet.entries, _entries(sheet), strict=True):
        by_case.setdefault(cases.get(id(entry)), []).append(found)
    return summary_record(sheet) | {
        "show_units": sheet.front.show_units,
        **_working(by_case.pop(None)),
        "other_workings": [{"case": case, **_working(entries)} for case, entries in by_case.items()],
        "trials": [
            {
                "name": trial.name,
                "refusal": trial.refusal,
                "warning": trial.warning,
                "checks": [_check(check) for check in trial.checks],
            }
            for trial in sheet.trials
        ],
        "cases": [
            {"name": case.name, "ok": case.ok, "utilisation": case.utilisation, "governing": case.governing}
            for case in sheet.cases
        ],
    }


def _working(entries: list[Record]) -> Record:
    return {
        "steps": [entry for entry in entries if "symbol" in entry],
        "blocks": [entry for entry in entries if "symbol" not in entry],
    }


def _check(check: CaseCheck) -> Record:
    unit = compared(check.comparison, differ=False)[0].unit
    effect, resistance = (result_of(side, unit).magnitude for side in check.comparison.effect_and_resistance)
    return {
        "name": check.name,
        "ok": check.ok,
        "utilisation": check.utilisation,
        "reference": check.ref,
        "detailing": check.detailing,
        "comparison": _statement(check.comparison),
        "effect": effect,
        "resistance": resistance,
        "unit": unit.plain,
        "case": check.case or None,
    } | ({"row": check.row} if check.row else {})


def _statement(comparison: Comparison) -> str:
    return f"{plain(comparison.left)} {comparison.relation} {plain(comparison.right)}"


def _tree(comparison: Comparison) -> list[Any]:
    shown_in = [comparison.unit.plain] if comparison.unit else []
    return [to_tree(comparison.left), comparison.relation, to_tree(comparison.right), *shown_in]


def _value(symbol: Symbol, ref: str) -> Record:
    number = symbol.number
    found = {
        "symbol": plain(symbol),
        "value": number.magnitude,
        "unit": number.unit.plain,
        "reference": ref,
        "description": symbol.meaning,
    }
    found |= {"arguments": list(map(to_tree, symbol.arguments))} if symbol.arguments else {}
    return found | ({"row": symbol.row} if symbol.row else {})


def _cell(cell: Cell) -> str:
    if isinstance(cell, Verdict):
        return f"{'OK' if cell.ok else 'NOT OK'} {cell.utilisation or 0:.4f}"
    if isinstance(cell, Check):
        return " against ".join(map(str, compared(cell.comparison, differ=False)))
    return str(cell.number if isinstance(cell, Symbol) else cell)


def _entries(sheet: Result) -> Iterator[Record]:
    section = ""
    for index, entry in enumerate(sheet.entries):
        found: Record
        match entry:
            case Given():
                found = _value(entry.symbol, entry.ref)
                found |= {"typed": entry.symbol.number.typed, "overridden": entry.overridden}
            case Step():
                line = working(entry.formula, entry.symbol.number, sheet.front.show_units).substituted
                found = _value(entry.symbol, entry.ref)
                found |= {"formula": plain(entry.formula), "substituted": plain(line)}
                found["tree"] = to_tree(entry.formula)
            case Heading():
                section = entry.text if entry.level == 1 else section
                found = {"type": "heading", "text": entry.text}
            case Paragraph():
                found = {"type": "text", "text": str(entry.text)}
            case Equation():
                words = (part if isinstance(part, str) else plain(part) for part in entry.parts)
                found = {"type": "equation", "text": " ".join(words)}
            case Condition():
                found = {"type": "condition", "text": _statement(entry.comparison), "holds": entry.holds}
                found |= {"tree": _tree(entry.comparison), "values": _sides(entry.comparison)}
            case Check():
                found = {"type": "check", "text": entry.name, "holds": entry.ok, "detailing": entry.detailing}
                found |= {"tree": _tree(entry.comparison), "values": _sides(entry.comparison)}
                found |= {"row": entry.row} if entry.row else {}
                others = [{"row": one.row, "tree": _tree(one.comparison)} for one in entry.other_rows]
                found |= {"other_rows": others} if others else {}
            case Table():
                rows = [[_cell(cell) for cell in row] for row in (entry.head, *entry.rows)]
                found = {"type": "table", "text": str(entry.caption), "values": rows}
            case Figure():
                image = (
                    entry.content.data if isinstance(entry.content, Picture) else entry.content().svg.encode()
                )
                found = {
                    "type": "figure",
                    "text": str(entry.caption),
                    "values": hashlib.sha256(image).hexdigest(),
                    "drawn": not isinstance(entry.content, Picture),
                }
        yield found | {"section": section, "entry": index}


def _sides(comparison: Comparison) -> list[str]:
    return [str(side) for side in compared(comparison, differ=False)]
