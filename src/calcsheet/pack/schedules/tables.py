"""The table of a schedule. What does not fit across the page follows in a table of its own."""

from collections.abc import Sequence

from ...engine.adding import add_up
from ...engine.entries import Cell, Entry, Heading, Paragraph, Table, Verdict
from .columns import REVISED, WARNED, Column, Columns, case_numbers, columns_of
from .rows import Row, worst

_LETTERS_ON_A_LINE = 78  # of a table on the sheet
_LETTERS_BETWEEN = 3
_ON_TWO_LINES = 0.6  # of the width of a text on one
_MOST_TO_WRAP_TITLES = 40  # rows; in a longer table that costs more pages than a list of titles does


def tables_of(rows: Sequence[Row]) -> list[Entry]:
    found = columns_of(rows)
    main = [found.refs, *found.data, *found.loads, *found.results]
    after: list[Entry] = []
    if found.data and not _fits(main, wrapped=True):
        main = [found.refs, *found.loads, *found.results]
        after += [Heading("Data that differ", 1), _table([found.refs, *found.data], worst(rows))]
    if _fits([*main, *found.titles], wrapped=len(rows) <= _MOST_TO_WRAP_TITLES):
        main[1:1] = found.titles
    elif found.titles:
        after += [Heading("Titles", 1), _two_abreast(found.refs, found.titles[0])]
    key = " ".join(_key(rows, found))
    return [
        Heading("Schedule", 1),
        *[Paragraph(key, "", False)] * bool(key),
        _table(main, worst(rows)),
        *after,
    ]


def _key(rows: Sequence[Row], found: Columns) -> list[str]:
    sentences = []
    if any(check.case for row in rows for check in row.result.checks):
        cases = "; ".join(f"{number} {name}" for name, number in case_numbers(rows).items())
        sentences.append("Every load case is checked. The load shown is that of the case that governs,")
        sentences.append(f"in brackets: {cases}." if cases else "in brackets.")
    if any(column.has_gaps for column in (*found.data, *found.loads)):
        sentences.append("A dash is a value that the row does not give.")
    if any(row.result.warnings for row in rows):
        sentences.append(f"A ref. marked “{WARNED}” has a warning.")
    if any(row.changed for row in rows):
        sentences.append(f"A ref. marked “{REVISED}” is new or revised.")
    return sentences


def _fits(columns: list[Column], wrapped: bool) -> bool:
    """Roughly, since each format has its own widths."""
    widths = [
        max(*map(_letters, column.cells), *map(len, str(column.head).split()))
        * (_ON_TWO_LINES if wrapped and column.wraps else 1)
        for column in columns
    ]
    return add_up(widths) + _LETTERS_BETWEEN * len(columns) <= _LETTERS_ON_A_LINE


def _letters(cell: Cell) -> int:
    if isinstance(cell, Verdict):
        return len("OK 0.00" if cell.ok else "NOT OK 0.00")
    return len(str(cell))


def _table(columns: list[Column], marked: int) -> Table:
    lines = tuple(zip(*(column.cells for column in columns), strict=True))
    return Table(tuple(column.head for column in columns), lines, "", "", marked)


def _two_abreast(refs: Column, titles: Column) -> Table:
    cells: list[Cell] = [cell for pair in zip(refs.cells, titles.cells, strict=True) for cell in pair]
    cells += [""] * (len(cells) % 4)
    lines = tuple(tuple(cells[start : start + 4]) for start in range(0, len(cells), 4))
    return Table((refs.head, titles.head) * 2, lines, "", "", None)
