"""Finding the header of a table, and what each of its columns means."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..engine import units
from ..engine.errors import CalcsheetError, Problems, quoted, suggestion
from ..joints.keys import Key
from .grids import Grid, Row

IGNORE = "ignore"
_WITH_UNIT = re.compile(r"(.*?) ?[\[(]([^\[\]]*)[\])]")
_SEARCHED_ROWS = 50


@dataclass(frozen=True)
class Column:
    title: str
    name: str  # of its key; empty for a column that is ignored
    unit: str = ""
    negated: bool = False


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


class Vocabulary:
    """The keys that columns may name, other words for them, and the user's own mapping."""

    def __init__(
        self, keys: Mapping[str, Key], aliases: Mapping[str, str], mapping: Mapping[str, str]
    ) -> None:
        self.keys = keys
        self.mapping = {_plain(title): target for title, target in mapping.items()}
        self.names: dict[str, set[str]] = {}
        for name in keys:
            self.names.setdefault(_plain(name), set()).add(name)
        self.names = {_plain(alias): {name} for alias, name in aliases.items()} | self.names

    def column(self, title: str) -> Column | None:
        found = _WITH_UNIT.fullmatch(title[:300])
        name, unit = (found[1], found[2].strip()) if found else (title, "")
        target = self.mapping.get(_plain(title), self.mapping.get(_plain(name)))
        if target is not None:
            if target.lower() in ("", IGNORE):
                return Column(title, "")
            if found := _WITH_UNIT.fullmatch(target):
                target, unit = found[1], unit or found[2]
            name = target.lstrip("-")
        readings = {name} if name in self.keys else self.names.get(_plain(name), set())
        if len(readings) != 1:
            return None
        return Column(
            title, next(iter(readings)), "" if unit == "-" else unit, (target or "").startswith("-")
        )

    def score(self, row: Row) -> int:
        return sum(
            isinstance(cell, str) and self.column(cell) is not None for cell in row.cells if cell != ""
        )


def find_header(grids: list[Grid], vocabulary: Vocabulary) -> tuple[Grid, int]:
    """The reading of the file, and the row in it, in which the most columns are recognised."""
    best = []
    for grid in grids:
        scores = [vocabulary.score(row) for row in grid.rows[:_SEARCHED_ROWS]]
        best.append((max(scores, default=0), grid, scores.index(max(scores)) if scores else 0))
    score, grid, index = max(best, key=lambda found: found[0])
    if grid.fault:
        raise CalcsheetError(grid.fault)
    if not score:
        examples = ", ".join(list(vocabulary.keys)[:4])
        raise CalcsheetError(f"no header was found. Name the columns in the first row: {examples} and so on.")
    rivals = [other.worksheet for found, other, _ in best if other.worksheet and found >= min(2, score)]
    if len(rivals) > 1:
        raise CalcsheetError(
            f"the worksheets {', '.join(rivals)} could each be meant. Add one to the file's name, as #{rivals[0]}."
        )
    return grid, index


def read_columns(header: Row, vocabulary: Vocabulary, problems: Problems) -> list[Column | None]:
    """None stands for a column without a title."""
    columns: list[Column | None] = []
    for cell in header.cells:
        title = cell if isinstance(cell, str) else str(cell)
        column = vocabulary.column(title) if title else None
        place = f"row {header.number}, column {quoted(title)}"
        if title and column is None:
            advice = suggestion(
                title.partition("[")[0].strip(), vocabulary.keys, "Name it by a key of the input."
            )
            problems.add(
                place, f'unknown column. {advice} Or map it: --column "{title}=KEY", or "{title}={IGNORE}".'
            )
            column = Column(title, "")
        elif column and column.name and any(other and other.name == column.name for other in columns):
            problems.add(place, f"a second column for {column.name}. Keep one.")
        columns.append(column)
    return columns


def with_units_row(columns: list[Column | None], row: Row, problems: Problems) -> list[Column | None] | None:
    """The columns with the units of a second header row, or None if the row is no such thing."""
    texts = [cell.strip("[]() ") if isinstance(cell, str) else "0" for cell in row.cells]
    texts = ["" if text.lower() in ("-", "–", "unit", "units", "text") else text for text in texts]
    named = [text for text, column in zip(texts, columns, strict=False) if text and column and column.name]
    try:
        for text in named:
            units.unit(text, forgiving=True)
    except CalcsheetError:
        return None
    if not named:
        return None
    found = list(columns)
    for index, (text, column) in enumerate(zip(texts, columns, strict=False)):
        if text and column and column.name:
            if column.unit and column.unit != text:
                problems.add(
                    f"row {row.number}, column {quoted(column.title)}", "two units are given. Keep one."
                )
            found[index] = replace(column, unit=text)
    return found
