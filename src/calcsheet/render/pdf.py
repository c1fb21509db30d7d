"""HTML to PDF/A-3b, by WeasyPrint. Nothing is fetched, and nothing may go missing unnoticed."""

import atexit
import contextlib
import gc
import io
import logging
import threading
from collections.abc import Iterator, Mapping
from datetime import datetime
from functools import cache
from typing import Any
from urllib.parse import unquote

from ..disk.space import temporary_folder_advice
from ..engine.errors import CalcsheetError, Problem
from .pango.fontconfig import new_font_folder
from .pango.loading import load_weasyprint
from .resources import FONTS
from .script_glyphs import restore_text

_NO_DATE = datetime(2000, 1, 1)  # the same input gives the same bytes
_one_at_a_time = threading.Lock()  # Pango's font map is shared


@cache
def _fetcher() -> Any:
    urls = load_weasyprint().urls

    class OnlyEmbedded(urls.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            scheme, _, name = url.partition(":")
            if scheme == "font" and name.replace("-", "").isalpha():
                return urls.URLFetcherResponse(url, (FONTS / f"{name}.ttf").read_bytes())
            response = super().fetch(url, headers)
            if not response.content_type.startswith("image/"):
                return response
            with contextlib.closing(response):
                return urls.URLFetcherResponse(url, _picture(response), response.headers)

    return OnlyEmbedded(allowed_protocols=["data"])


def _picture(response: Any) -> bytes:
    """Every picture comes this way, even one inside an SVG."""
    from .pdf_pictures.rasters import mended_raster
    from .pdf_pictures.svg import mended_svg
    from .pdf_pictures.svg_text import require_drawable_text

    data: bytes = response.read()
    if response.content_type != "image/svg+xml":
        return mended_raster(data)
    try:
        data = mended_svg(data)
        require_drawable_text(data)
    except CalcsheetError as error:  # WeasyPrint would catch it, so it goes to _Faults by the log
        logging.getLogger("weasyprint").error(error.at(file=unquote(response.headers.get_param("name", ""))))
        return b"<svg/>"
    return data


@cache
def _fonts(faces: tuple[str, ...]) -> Any:
    """One font configuration for each set of fonts: a new one for every PDF would leak."""
    from weasyprint.text.fonts import FontConfiguration

    class KeptUntilExit(FontConfiguration):  # type: ignore[misc]
        def __del__(self) -> None:
            """By the time Python gets here, the modules that the clean-up needs may be gone."""

    fonts = KeptUntilExit()
    fonts._folder = new_font_folder()  # WeasyPrint has no option for it
    atexit.register(FontConfiguration.__del__, fonts)
    return fonts


class _Faults(logging.Handler):
    """WeasyPrint only logs a lost image or character, and carries on."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.found: list[Problem | str] = []

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if isinstance(record.msg, CalcsheetError):
            self.found.extend(record.msg.problems)
        elif ".notdef" in message:
            character = message.partition("fonts: ")[2]
            self.found.append(f"no font has the character {character}. Replace it, or install a font for it.")
        elif record.levelno >= logging.ERROR or "Font-face" in message:
            self.found.append(
                f"part of the page could not be drawn ({message[:60]}...{message[60:][-100:]}). Save images "
                "as PNG, and in a template load files with asset()."
            )


@contextlib.contextmanager
def _watched() -> Iterator[None]:
    faults, logger, collecting = _Faults(), logging.getLogger("weasyprint"), gc.isenabled()
    logger.addHandler(faults)
    if _fonts.cache_info().currsize:
        gc.collect(0)  # the pages of the last PDF
    gc.disable()  # layout makes many objects and frees few, so collecting as it goes is wasted time
    try:
        yield
    except OSError as error:  # the only files that it writes are its copies of the fonts
        _fonts.cache_clear()  # WeasyPrint would take a copy that was cut short for a whole one
        raise CalcsheetError(temporary_folder_advice(error)) from None
    finally:
        logger.removeHandler(faults)
        if collecting:
            gc.enable()
    if faults.found:
        raise CalcsheetError(*faults.found)


def _finish(document: Any, pdf: Any) -> None:
    restore_text(document, pdf)
    for stream in pdf.objects:  # PDF/A forbids the smoothing of images, which WeasyPrint asks for
        getattr(stream, "extra", {}).pop("Interpolate", None)


def print_pdf(html: str, attachments: Mapping[str, bytes] | None = None) -> bytes:
    with _one_at_a_time, _watched():
        weasyprint = load_weasyprint()
        attached = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(data),
                name=name,
                url_fetcher=_fetcher(),
                created=_NO_DATE,
                modified=_NO_DATE,
                relationship="Data",
            )
            for name, data in (attachments or {}).items()
        ]
        faces = tuple(face.partition("}")[0] for face in html.split("@font-face")[1:])
        pdf: bytes = weasyprint.HTML(string=html, url_fetcher=_fetcher()).write_pdf(
            font_config=_fonts(faces), attachments=attached, pdf_variant="pdf/a-3b", finisher=_finish
        )
    return pdf
