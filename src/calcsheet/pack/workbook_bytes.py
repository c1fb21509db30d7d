"""Saving a workbook in memory.

openpyxl writes each worksheet to a temporary file first. If that folder is full, a short worksheet is cut off
without an error.
"""

import io
import zipfile
from typing import Any

from openpyxl import Workbook
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from ..render.archives import undated


def workbook_bytes(workbook: Workbook) -> bytes:
    """Return the xlsx file of a workbook that has no charts or pictures."""
    saved = io.BytesIO()
    archive = zipfile.ZipFile(saved, "w")

    class InMemory(ExcelWriter):
        def write_worksheet(self, ws: Any) -> None:
            writer: Any = WorksheetWriter(ws, out=io.BytesIO())
            writer.write()
            ws._drawing, ws._rels = None, writer._rels
            archive.writestr(ws.path.lstrip("/"), writer.read())
            self.manifest.append(ws)

    InMemory(workbook, archive).save()
    return undated(saved)
