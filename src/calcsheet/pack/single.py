"""One finished sheet as a PDF, with the data that `verify` reads."""

from ..engine.sheet import Sheet
from ..render.html import sheet_html
from ..render.pdf import print_pdf
from ..render.record import sheet_record
from .issue import Inputs, as_json, attachments


def sheet_pdf(sheet: Sheet, inputs: Inputs = None) -> bytes:
    return print_pdf(sheet_html(sheet, for_pdf=True), attachments([sheet_record(sheet)], [as_json(inputs)]))
