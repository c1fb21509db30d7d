"""Widths of a table's columns. WeasyPrint would lay out every cell twice more to find them itself."""

from collections.abc import Callable
from dataclasses import dataclass

from ..engine.entries import Cell, Table
from ..engine.expressions import Number, Symbol

_ROOM = 39  # ems of the Calculation column, in the tables' smaller type
_PADDING = 1.4


@dataclass(frozen=True)
class Column:
    percent: float
    numeric: bool


def columns_of(table: Table, width: Callable[[Cell], float]) -> list[Column]:
    cells = [[row[index] for row in table.rows] for index in range(len(table.head))]
    wanted = [
        # A heading of several words may take two lines.
        max([width(title) * (0.6 if " " in str(title) else 1), *map(width, column)]) + _PADDING
        for title, column in zip(table.head, cells, strict=True)
    ]
    cap = max(wanted)
    while sum(min(one, cap) for one in wanted) > _ROOM:  # the widest columns wrap first
        cap *= 0.97
    spare = (_ROOM - sum(min(one, cap) for one in wanted)) / len(wanted)
    return [
        Column(
            round(100 * (min(one, cap) + spare) / _ROOM, 2),
            all(isinstance(c, Number | Symbol) for c in column),
        )
        for one, column in zip(wanted, cells, strict=True)
    ]
