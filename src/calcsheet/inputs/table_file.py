"""A table of values by key. Every row is read or reported; none is dropped."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..engine.errors import CalcsheetError, Problems, located, quoted
from ..engine.numbers import Decimal, ambiguous, decimal_mark, split_number
from ..joints.keys import Key, as_stored
from .grids import Cell, Grid, Row, Unreadable, read_grids
from .headers import Column, Vocabulary, find_header, read_columns, with_units_row

_NUMERIC = ("quantity", "number", "count")


@dataclass(frozen=True)
class Record:
    row: int
    values: dict[str, Any]  # by key, as a TOML file would hold them; empty cells are absent
    sound: bool  # no cell of the row was refused


@dataclass(frozen=True)
class TableFile:
    name: str
    titles: dict[str, str]  # of the columns, by key
    records: list[Record]

    def place(self, record: Record, key: str = "") -> str:
        return f"row {record.row}" + (f", column {quoted(self.titles[key])}" if key in self.titles else "")


def read_table(path: Path, vocabulary: Vocabulary, problems: Problems) -> TableFile:
    """Bad cells go to `problems`. A file that cannot be read as a table at all raises."""
    found = Problems()
    with located(file=str(path)):
        grid, index = find_header(read_grids(path), vocabulary)
        header, *rows = grid.rows[index:]
        columns = read_columns(header, vocabulary, found)
        numeric = [
            i for i, c in enumerate(columns) if c and c.name and vocabulary.keys[c.name].type in _NUMERIC
        ]
        if rows and _filled(rows[0], numeric) and (united := with_units_row(columns, rows[0], found)):
            columns, rows = united, rows[1:]
        if not rows:
            found.add("", "the table has a header but no rows. Add at least one.")
    header_is_sound = not found
    decimal = _decimal_of(grid, rows, numeric)
    ragged = len({len(row.cells) for row in rows}) > 1
    records = []
    for row in rows:
        before, values = len(found), {}
        spill = [cell for i, cell in enumerate(row.cells) if i >= len(columns) or columns[i] is None]
        if any(cell != "" for cell in spill) or (grid.delimiter and ragged and len(row.cells) > len(columns)):
            hint = " A decimal comma splits a cell: write a point, or save with semicolons." * (
                grid.delimiter == ","
            )
            found.add(
                f"row {row.number}", f"a cell stands under no heading. Name its column, or remove it.{hint}"
            )
        else:
            for cell, column in zip(row.cells, columns, strict=False):
                if column and column.name and cell != "":
                    with found.gathering(f"row {row.number}, column {quoted(column.title)}"):
                        values[column.name] = _value(cell, column, vocabulary.keys[column.name], decimal)
        records.append(Record(row.number, values, header_is_sound and len(found) == before))
    problems.extend(CalcsheetError(*found).at(file=str(path)).problems)
    return TableFile(str(path), {c.name: c.title for c in columns if c and c.name}, records)


def _filled(row: Row, columns: list[int]) -> bool:
    return any(index < len(row.cells) and row.cells[index] != "" for index in columns)


@dataclass(frozen=True)
class _Marks:
    """What the file shows of its decimal mark."""

    decimal: Decimal | None
    doubt_points: bool  # 1.250 could be a thousand and a quarter


def _decimal_of(grid: Grid, rows: list[Row], numeric: list[int]) -> _Marks:
    cells = [row.cells[index] for row in rows for index in numeric if index < len(row.cells)]
    marks = {decimal_mark(cell) for cell in cells if isinstance(cell, str)} - {None}
    if len(marks) == 1:
        return _Marks(marks.pop(), False)
    return _Marks(None, bool(marks) or grid.delimiter == ";")


def _value(cell: Cell, column: Column, key: Key, marks: _Marks) -> Any:
    if isinstance(cell, Unreadable):
        raise CalcsheetError(cell.reason)
    text = cell if isinstance(cell, str) else f"{cell:.15g}"
    if key.trials and text.lower() == "auto":
        return text
    if key.type in _NUMERIC:
        exact = _Marks("point", False) if isinstance(cell, float) else marks
        text = "; ".join(_number(part, column, exact) for part in (text.split(";") if key.trials else [text]))
    value = as_stored(key, text)
    for one in value if key.trials and isinstance(value, list) else [value]:
        key.read(one)
    return value


def _number(text: str, column: Column, marks: _Marks) -> str:
    digits, unit = split_number(text.lstrip("'"), marks.decimal)
    if marks.doubt_points and "." in text and "." in digits and decimal_mark(text) is None:
        raise ambiguous(digits.lstrip("-"))
    if column.negated and float(digits):
        digits = digits[1:] if digits.startswith("-") else "-" + digits
    return f"{digits} {unit or column.unit}".strip()
