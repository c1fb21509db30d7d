"""Widths of a table's columns. WeasyPrint would lay out every cell twice more to find them itself."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ..engine.adding import add_up
from ..engine.entries import Cell, Table, Verdict
from ..engine.expressions import Number, Symbol
from ..engine.prose import Prose

_ROOM = 39  # ems of the Calculation column, in the tables' smaller type
_PADDING = 1.4
_LONGEST_WORD = 13  # ems; a longer word may be cut
_BETWEEN_WORDS = re.compile(r"(?<!\d)[ \n]+|[ \n]+(?!\d{3})|(?<=[a-z]-)(?=[a-z])")  # not in 12 500
_STYLED = {
    ("summary", 4): (45, 17, 17, 21),
    ("summary", 5): (43, 16, 16, 21, 4),
    ("values", 3): (33.3, 33.3, 33.3),
    ("values", 4): (28, 22, 28, 22),
    ("detailing", 4): (29, 25, 40.5, 5.5),
}
_WITH_A_BROKEN_RULE = (27, 24, 38.5, 10.5)
Width = Callable[[Cell], float]


@dataclass(frozen=True)
class Column:
    index: int
    percent: float
    numeric: bool


def styled(table: Table, style: str, width: Width) -> list[list[Column]] | None:
    """The tables that the outline makes have the same columns on every sheet, if what they hold allows."""
    percents = _STYLED.get((style, len(table.head)))
    if style == "detailing" and Verdict(False, None) in (row[-1] for row in table.rows):
        percents = _WITH_A_BROKEN_RULE
    if style == "values" and percents and len(percents) == 4:
        needed = [100 * (max(width(row[i]) for row in table.rows) + 0.6) / _ROOM for i in (1, 3)]
        left, right = (round(max(percents[1], one), 1) for one in needed)
        percents = (50 - left, left, 50 - right, right)
    return [[Column(index, percent, False) for index, percent in enumerate(percents)]] if percents else None


def parts_of(table: Table, width: Width) -> list[list[Column]]:
    """A table too wide to keep its numbers whole goes on underneath, with its first column repeated."""
    cells = [[row[index] for row in table.rows] for index in range(len(table.head))]
    least, wanted = [], []
    for title, column in zip(table.head, cells, strict=True):
        unbroken = max(_unbroken(cell, width) for cell in (title, *column))
        least.append(min(unbroken + _PADDING, _ROOM / 2))
        heading = width(title) * (0.6 if " " in str(title) else 1)  # several words may take two lines
        wanted.append(max(heading, unbroken, *map(width, column)) + _PADDING)
    filled = [[cell for cell in column if cell != ""] for column in cells]
    numeric = [bool(column) and all(isinstance(c, Number | Symbol) for c in column) for column in filled]
    parts = []
    for indices in _split(least):
        widths = _fitted([least[i] for i in indices], [wanted[i] for i in indices])
        percents = [round(100 * one / _ROOM, 2) for one in widths]
        parts.append([Column(i, percent, numeric[i]) for i, percent in zip(indices, percents, strict=True)])
    return parts


def _unbroken(cell: Cell, width: Width) -> float:
    """The width of the widest piece that must stay on one line."""
    if isinstance(cell, Number | Symbol | Verdict):
        return width(cell)
    if isinstance(cell, str):
        return min(max(map(width, _BETWEEN_WORDS.split(cell))), _LONGEST_WORD)
    if isinstance(cell, Prose):
        pieces = (part if isinstance(part, str) else Prose((part,)) for part in cell.parts)
        return max((_unbroken(p, width) if isinstance(p, str) else width(p) for p in pieces), default=0)
    return min(width(cell), _LONGEST_WORD)


def _split(least: list[float]) -> list[list[int]]:
    parts = [[0]]
    for index in range(1, len(least)):
        if add_up(least[i] for i in parts[-1]) + least[index] > _ROOM:
            parts.append([0])
        parts[-1].append(index)
    return parts


def _fitted(least: list[float], wanted: list[float]) -> list[float]:
    widths, cap = wanted, max(wanted)
    while add_up(widths) > _ROOM and cap > _PADDING:  # the widest columns wrap first
        cap *= 0.97
        widths = [max(low, min(high, cap)) for low, high in zip(least, wanted, strict=True)]
    spare = (_ROOM - add_up(widths)) / len(widths)
    return [one + spare for one in widths]
