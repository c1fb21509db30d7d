"""Does the record in a PDF follow from the inputs in it? No code is run and no path is opened."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..engine import units
from ..engine.errors import CalcsheetError
from ..render.record import TITLE_BLOCK, Record, job_record, sheet_record
from ..solving.origin import Origin
from ..solving.run import solve
from ..version import __version__
from .changes import label, paired, same
from .issue import Inputs, Issue, of_every_case
from .links import disagreeing_links
from .replay import replayed

_COMPARED = {
    "steps": ("symbol", "value", "unit", "formula", "substituted"),
    "checks": ("name", "ok", "utilisation", "effect", "resistance", "unit", "detailing", "case", "row"),
    "cases": ("name", "ok", "utilisation"),
    "conditions": ("text", "holds"),  # among them, that a root is one
}
_WORDING = ("adopted", "assumptions", "not_checked")  # which another release may put differently


@dataclass
class Verification:
    disagreements: list[str] = field(default_factory=list)
    new_checks: list[str] = field(default_factory=list)  # which the release that made the PDF did not make


def verify_issue(issue: Issue) -> Verification:
    """Raises where it cannot tell."""
    found, records = Verification(), []
    for stored, inputs in zip(issue.sheets, issue.inputs, strict=True):
        name = label(stored)
        try:
            fresh, differences = _again(stored, inputs, issue.record.get("calcsheet") == __version__)
        except _NowRefused as error:
            fresh, differences = stored, [f"its input is now refused: {error}"]
        except _OwnFault as error:
            raise CalcsheetError(
                f"calcsheet failed as it calculated {name} again ({error}). The PDF may be sound. Install "
                "the latest calcsheet, and if that fails too, please report it with this file."
            ) from None
        except CalcsheetError as error:
            raise CalcsheetError(f"{name} cannot be calculated again: {error}") from None
        except (ValueError, TypeError, LookupError, AssertionError, AttributeError, ArithmeticError):
            raise CalcsheetError(
                f"the steps of {name} are damaged. Ask for the file as it was built."
            ) from None
        records.append(fresh)
        known = {check["name"] for check in stored["checks"]}
        found.disagreements += [f"{name}: {text}" for text in differences]
        found.new_checks += [
            f"{name}: {check['name']}, {'OK' if check['ok'] else 'NOT OK'}"
            for check in fresh["checks"]
            if check["name"] not in known
        ]
    found.disagreements += disagreeing_links(issue)
    recorded, verdict = issue.record.get("verdict"), job_record(records)["verdict"]
    if recorded != verdict and not (found.new_checks and _has_only_gained_checks(recorded, verdict)):
        found.disagreements.append(f"the overall verdict is recorded as {recorded}, but comes to {verdict}")
    return found


def _has_only_gained_checks(recorded: object, verdict: str) -> bool:
    """The one way in which a verdict can improve while every recorded value holds."""
    return (recorded, verdict) == ("NO CHECKS", "OK")


class _NowRefused(Exception):
    """An earlier release said OK to what this one will not calculate."""


class _OwnFault(Exception):
    """The calculation crashed. Bad input is refused, so a crash says nothing against the PDF."""


def _again(stored: Record, inputs: Inputs, same_release: bool) -> tuple[Record, list[str]]:
    """A fresh record, and where the stored one differs from it."""
    if inputs is None:
        if stored["cases"]:
            raise CalcsheetError(
                "only its worst load case is recorded in full. Build it from its input file."
            )
        fresh = sheet_record(replayed(stored))
        return fresh, list(_compared(stored, fresh, ()))
    if same_release:
        fresh = _solved(inputs)
        lost = [
            f"this warning is not recorded: {text}"
            for text in fresh["warnings"]
            if text not in stored["warnings"]
        ]
        return fresh, [*_compared(stored, fresh, TITLE_BLOCK + _WORDING), *lost]
    try:
        fresh = _solved(inputs)
    except CalcsheetError as error:
        raise _NowRefused(error) if stored["verdict"] == "OK" else error from None
    return fresh, list(_no_longer_holding(stored, fresh, inputs))


def _solved(inputs: dict[str, Any], worked: str | None = None) -> Record:
    try:
        return sheet_record(solve(inputs, lambda path: None, Origin(settled=True, worked=worked)))
    except CalcsheetError:
        raise
    except Exception as error:
        raise _OwnFault(f"{type(error).__name__}: {error}") from error


def _no_longer_holding(stored: Record, fresh: Record, inputs: dict[str, Any]) -> Iterator[str]:
    """Only what an earlier release recorded. It made fewer checks, and may have printed other steps."""
    improved = _has_only_gained_checks(stored["verdict"], fresh["verdict"])
    for key in TITLE_BLOCK if improved else ("verdict", *TITLE_BLOCK):
        if not same(stored.get(key), fresh[key]):
            yield _differs(key, stored, fresh)
    checks = paired(stored["checks"], fresh["checks"], lambda check: check["name"])
    for old, new in ((old, new) for old, new in checks if old):
        yield from (
            _differences(old, new, _COMPARED["checks"]) if new else [f"{old['name']} is no longer checked"]
        )
    shares = [check["utilisation"] for check in stored["checks"] if check["name"] == stored["governing"]]
    if not any(same(stored["utilisation"], share) for share in shares or [None]):
        yield f"the utilisation is recorded as {stored['utilisation']}, unlike its governing check"
    known = {check["name"] for check in stored["checks"]}
    for old, new in paired(stored["cases"], fresh["cases"], lambda case: case["name"]):
        if not old or not new:
            yield f"the load cases differ at {(old or new)['name']}"
        elif new["governing"] in known:
            yield from _differences(old, new, ("name", "utilisation"))
    # A new check may have made another case the worst.
    worked = _solved(inputs, _worst_case(stored)) if stored["cases"] else fresh
    replay = sheet_record(replayed(stored))["steps"]
    still_made = paired(stored["steps"], worked["steps"], lambda step: step["symbol"])
    for old, new in (*zip(stored["steps"], replay, strict=True), *still_made):
        if old and new:
            in_old_unit = new["value"] * units.unit(new["unit"]).factor / units.unit(old["unit"]).factor
            yield from _differences(old, new | {"value": in_old_unit}, ("symbol", "value"))


def _worst_case(stored: Record) -> str:
    def severity(case: Record) -> tuple[bool, float]:
        return not case["ok"], math.inf if case["utilisation"] is None else case["utilisation"]

    return str(max(stored["cases"], key=severity)["name"])


def _compared(stored: Record, fresh: Record, also: tuple[str, ...]) -> Iterator[str]:
    for key in ("verdict", "utilisation", "governing", *also):
        if not same(stored.get(key), fresh[key]):
            yield _differs(key, stored, fresh)
    for name, keys in _COMPARED.items():
        before, after = _items(stored, name), _items(fresh, name)
        if len(before) != len(after):
            yield f"{len(before)} {name} are recorded, but there come to be {len(after)}"
            continue
        for old, new in zip(before, after, strict=True):
            yield from _differences(old, new, keys)


def _items(sheet: Record, name: str) -> list[Record]:
    if name == "conditions":
        return [block for block in of_every_case(sheet, "blocks") if block["type"] == "condition"]
    return of_every_case(sheet, name) if name == "steps" else list(sheet[name])


def _differences(old: Record, new: Record, keys: tuple[str, ...]) -> Iterator[str]:
    """The first of the keys names the item."""
    for key in keys:
        if not same(_per_second(old.get(key)), _per_second(new.get(key))):
            yield f"{new[keys[0]]}: {_differs(key, old, new)}"


def _per_second(value: object) -> object:
    """A replay gives 1/s where Hz was recorded."""
    return value.replace("Hz", "1/s") if isinstance(value, str) else value


def _differs(key: str, stored: Record, fresh: Record) -> str:
    return f"the {key} is recorded as {stored.get(key)}, but comes to {fresh.get(key)}"
