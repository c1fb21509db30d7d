"""One calculation to be made: the tables of an input file, and where each value came from."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ..engine import limits
from ..engine.errors import CalcsheetError, Problem, located
from ..engine.files import read_bytes
from ..engine.numbers import ambiguous
from ..engine.sheet import Sheet
from ..joints.run import calculate
from ..joints.tables import Locate, value_at
from .decoding import decode
from .scripts import run_script
from .toml_file import line_of, parse_toml

_NOT_VALUES = ("sheet", "step", "note", "ref", "case", "scope", "assumptions", "not_checked")


@dataclass(frozen=True)
class Source:
    path: Path
    data: dict[str, Any]  # for a script, only the [sheet] that a pack shares with it
    text: str = ""
    # For keys that came from a table: its file, and the row and column.
    places: Mapping[str, tuple[str, str]] = field(default_factory=dict)

    @property
    def is_script(self) -> bool:
        return self.path.suffix.lower() == ".py"

    @property
    def ref(self) -> str:
        return " ".join(str(value_at(self.data, "sheet.ref") or "").split())

    def beside(self, name: str) -> Path:
        return self.path.parent / name

    def calculate(self, locate: Locate | None = None) -> Sheet:
        try:
            if self.is_script:
                return run_script(self.path, self.data.get("sheet", {}))
            return calculate(self.data, locate or self.beside)
        except CalcsheetError as error:
            raise CalcsheetError(*map(self.placed, error.problems)) from None

    def placed(self, problem: Problem) -> Problem:
        """With the file, and the line or the cell, where the user must go to put it right."""
        if problem.file:
            return problem
        for key in (problem.key, problem.key.rpartition(".")[0], ""):
            if key in self.places:
                file, place = self.places[key]
                return Problem(
                    problem.message, place if key == problem.key else f"{place}, {problem.key}", file
                )
        return replace(problem, file=str(self.path), line=line_of(self.text, problem.key))


def from_text(path: Path, text: str) -> Source:
    with located(file=str(path)):
        source = Source(path, parse_toml(text), text)
    if str(value_at(source.data, "sheet.decimal")).lower() == "comma" and (
        found := list(_doubtful(source.data))
    ):
        raise CalcsheetError(*map(source.placed, found))
    return source


def _doubtful(value: object, key: str = "") -> Iterator[Problem]:
    """To someone who writes decimal commas, 1.200 kN may well be twelve hundred."""
    if isinstance(value, dict):
        for name, inner in value.items():
            if name not in _NOT_VALUES:
                yield from _doubtful(inner, f"{key}.{name}".lstrip("."))
    elif isinstance(value, list):
        for number, inner in enumerate(value, 1):
            yield from _doubtful(inner, f"{key}[{number}]" if isinstance(inner, dict) else key)
    elif isinstance(value, str) and (found := re.match(r"\s*[-+−]?([1-9]\d{0,2}\.\d{3}) ?[A-Za-z]", value)):
        yield Problem(f"with decimal commas, {ambiguous(found[1])}", key)


def read_source(path: Path) -> Source:
    if path.suffix.lower() == ".py":
        return Source(path, {})
    with located(file=str(path)):
        if path.suffix.lower() in (".pdf", ".html", ".json"):
            raise CalcsheetError("this is an output. Name the TOML file or the script that it was made from.")
        if path.suffix.lower() in (".csv", ".tsv", ".xlsx"):
            raise CalcsheetError(
                "a table needs a TOML file as its base. Give it after --schedule or --loads."
            )
        return from_text(path, decode(read_bytes(path, limits.INPUT_FILE)))
