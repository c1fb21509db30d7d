"""A CSV file or a workbook as rows of cells, before anything is known of their meaning."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..engine import limits
from ..engine.errors import CalcsheetError, Problem
from ..engine.files import read_bytes
from .decoding import decode

_MOST_LINES = 1_100_000  # a spreadsheet may save all its 1 048 576 rows, and the empty ones do not count


@dataclass(frozen=True)
class Unreadable:
    reason: str


Cell = str | float | Unreadable  # only a workbook holds true numbers


@dataclass(frozen=True)
class Row:
    number: int  # as the spreadsheet or the editor shows it
    cells: list[Cell]


@dataclass(frozen=True)
class Grid:
    """One way to read the file: a worksheet, or the text split at one delimiter."""

    rows: list[Row]
    worksheet: str = ""
    delimiter: str = ""
    fault: Problem | None = None  # matters only if this reading is the one chosen


def split_worksheet(path: Path) -> tuple[Path, str]:
    """job.xlsx#Loads names one worksheet."""
    found = re.fullmatch(r"(.*\.xls[xm])#(.+)", path.name, re.IGNORECASE)
    return (path.with_name(found[1]), found[2]) if found else (path, "")


def read_grids(path: Path) -> list[Grid]:
    path, worksheet = split_worksheet(path)
    if path.suffix.lower() in (".ods", ".xlsb", ".numbers"):
        raise CalcsheetError("this kind of workbook cannot be read. Save it as xlsx or CSV.")
    data = read_bytes(path, limits.TABLE_FILE)
    if data.startswith(b"PK\x03\x04"):
        from .workbooks import read_workbook

        return read_workbook(data, worksheet)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise CalcsheetError("this is an old or a password-protected workbook. Save it as plain xlsx or CSV.")
    text = decode(data)
    if (lines := text.count("\n")) > _MOST_LINES:
        limits.ROWS.enforce(lines)
    if declared := re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE):
        return [_split("\n" + text[declared.end() :], declared[1])]
    return [_split(text, delimiter) for delimiter in ",;\t|" if delimiter == "," or delimiter in text[:5000]]


def _split(text: str, delimiter: str) -> Grid:
    rows: list[Row] = []
    try:
        for row in _rows(text, delimiter):
            rows.append(row)
            limits.ROWS.enforce(len(rows) - 1)
    except CalcsheetError as error:
        return Grid(rows, delimiter=delimiter, fault=error.problems[0])
    return Grid(rows, delimiter=delimiter)


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if not any(cells):
                continue
            if any(cells[limits.COLUMNS.most :]):  # a spreadsheet may save any number of empty ones
                limits.COLUMNS.enforce(len(cells))
            if any(trimmed := [trim(cell) for cell in cells[: limits.COLUMNS.most]]):
                if any("\n" in cell and cell.count(delimiter) >= len(cells) - 1 > 0 for cell in cells):
                    raise csv.Error  # a stray quote has swallowed the rows that follow it
                yield Row(number, list(trimmed))
    except (csv.Error, ValueError) as error:
        if isinstance(error, CalcsheetError):
            raise
        message = f'near row {number + 1}, a quote (") is not closed properly. Correct it, or save as xlsx.'
        raise CalcsheetError(message) from None


def trim(text: str) -> str:
    return " ".join(re.sub("[\u200b\ufeff]", "", text).split())
