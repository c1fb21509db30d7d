"""The register of a job for a spreadsheet."""

import csv
import io
from collections.abc import Sequence

from ..render.record import Record

_HEAD = (
    "Ref",
    "Title",
    "Revision",
    "Verdict",
    "Utilisation",
    "Governing check",
    "Load case",
    "Failed",
    "Page",
    "Warnings",
    "Members",
)
Value = str | float | None


def _rows(sheets: Sequence[Record], pages: Sequence[int] | None) -> list[Sequence[Value]]:
    rows: list[Sequence[Value]] = [_HEAD]
    for index, sheet in enumerate(sheets):
        case = next((check["case"] for check in sheet["checks"] if check["name"] == sheet["governing"]), None)
        failed = "; ".join(check["name"] for check in sheet["checks"] if not check["ok"])
        described = (
            sheet[key] for key in ("ref", "title", "revision", "verdict", "utilisation", "governing")
        )
        remarks = " ".join(sheet["warnings"]), sheet["members"]
        rows.append((*described, case, failed, pages[index] if pages else None, *remarks))
    # Warnings and members have a column only if there are any.
    shown = [at for at in range(len(_HEAD)) if at <= _HEAD.index("Page") or any(row[at] for row in rows[1:])]
    return [[row[at] for at in shown] for row in rows]


def register_csv(sheets: Sequence[Record], pages: Sequence[int] | None) -> bytes:
    def inert(value: Value) -> Value:
        """A spreadsheet would take such text for a formula."""
        return (
            "'" + value
            if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
            else value
        )

    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(map(inert, row) for row in _rows(sheets, pages))
    return text.getvalue().encode("utf-8-sig")


def register_xlsx(sheets: Sequence[Record], pages: Sequence[int] | None) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    from .workbook_bytes import workbook_bytes

    workbook = Workbook()
    worksheet = workbook.worksheets[0]
    worksheet.title, worksheet.freeze_panes = "Register", "A2"
    for number, row in enumerate(_rows(sheets, pages), 1):
        for column, value in enumerate(row, 1):
            cell = worksheet.cell(number, column, value)
            if isinstance(value, str):
                cell.data_type, cell.quotePrefix = "s", True  # text, whatever it starts with
            elif isinstance(value, float):
                cell.number_format = "0.000"
            cell.font = Font(bold=number == 1 or row[3] == "NOT OK")
    for letter, width in zip("ABCDEFGHIJK", (14, 44, 9, 11, 11, 30, 14, 36, 7, 60, 24), strict=True):
        worksheet.column_dimensions[letter].width = width
    return workbook_bytes(workbook)
