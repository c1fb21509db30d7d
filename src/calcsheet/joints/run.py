"""From the tables of an input file to a finished sheet."""

from collections.abc import Mapping
from typing import Any

from ..engine.errors import Problems, quoted, refusal
from ..engine.sheet import Sheet
from .cases import Cases, split_loads
from .registry import find_kind
from .tables import Locate, validate
from .trials import Trials

FORMAT = 1


def require_format(data: Mapping[str, Any]) -> None:
    version = data.get("format", FORMAT)
    if type(version) is int and version > FORMAT:
        raise refusal(
            "format", f"format {version} is newer than this calcsheet reads ({FORMAT}). Upgrade it."
        )
    if type(version) is not int or version < 1:
        raise refusal(
            "format", f"{quoted(version)} is not a format. Write format = {FORMAT}, or leave it out."
        )


def calculate(data: Mapping[str, Any], locate: Locate) -> Sheet:
    require_format(data)
    kind = find_kind(data.get("kind"))
    tables = {name: value for name, value in data.items() if name not in ("kind", "format")}
    problems = Problems()
    tables, loads = split_loads(kind.model, tables, problems)
    trials = Trials(kind.model, tables, problems)
    with problems.gathering():
        first = validate(kind.model, trials.first, locate)
    problems.raise_any()
    cases = Cases(kind, first.sheet.front(kind.title, first.standard), loads)
    return trials.adopt(cases, locate) if trials.options else cases.sheet(first)
