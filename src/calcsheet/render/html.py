"""The record as HTML, through the Jinja templates."""

import base64
import re
from collections.abc import Collection, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.sandbox import SandboxedEnvironment

from ..engine import limits
from ..engine.entries import Verdict
from ..engine.errors import CalcsheetError, Problem
from ..engine.expressions import Symbol
from ..engine.files import read_bytes
from ..engine.front import Front
from ..engine.numbers import utilisation_text
from ..engine.pictures import Picture, read_picture
from ..engine.sheet import Sheet
from ..version import __version__
from .page import Page
from .record import Record
from .resources import FONTS, TEMPLATES
from .title_block import title_block

_STANDARD = re.compile(r"^((?:BS |EN )+[\d-]+),? ")  # its clause goes on the next line


def data_uri(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"


@cache
def _embedded_font(name: str) -> str:
    return data_uri(Picture((FONTS / f"{name}.woff2").read_bytes(), "font/woff2"))


def _configured(environment: Environment) -> Environment:
    environment.autoescape = environment.trim_blocks = environment.lstrip_blocks = True
    environment.undefined = StrictUndefined
    environment.filters["data_uri"] = data_uri
    environment.filters["reference"] = lambda ref: _STANDARD.sub("\\1\n", ref)
    environment.globals["utilisation_text"] = utilisation_text
    environment.tests["verdict"] = lambda cell: isinstance(cell, Verdict)
    environment.tests["symbol"] = lambda cell: isinstance(cell, Symbol)
    environment.tests["picture"] = lambda content: isinstance(content, Picture)
    return environment


@cache
def _built_in() -> Environment:
    return _configured(Environment(loader=FileSystemLoader(TEMPLATES)))


class _Compiled(BytecodeCache):
    """Keeps compiled templates in memory. Jinja compares each with its source before using it."""

    def __init__(self) -> None:
        self.code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self.code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


def _with_own_templates(folder: Path) -> Environment:
    """Made afresh each time, so that a file added to the folder counts at once."""

    def asset(name: str) -> str:
        path = (folder / name).resolve()
        if not path.is_relative_to(folder):
            raise CalcsheetError(f"asset {name} is outside the template folder. Move it inside.")
        if path.suffix.lower() in (".ttf", ".otf", ".woff", ".woff2"):
            return data_uri(Picture(read_bytes(path, limits.IMAGE_FILE), f"font/{path.suffix[1:]}"))
        return data_uri(read_picture(path))

    loader = FileSystemLoader([folder, TEMPLATES], encoding="utf-8-sig")
    environment = _configured(SandboxedEnvironment(loader=loader, bytecode_cache=_COMPILED))
    environment.globals["asset"] = asset
    return environment


def fill(template: str, front: Front, for_pdf: bool, **context: Any) -> str:
    context |= {
        "front": front,
        "title_block": title_block(front),
        "for_pdf": for_pdf,
        "version": __version__,
        "font": (lambda name: f"font:{name}") if for_pdf else _embedded_font,
    }
    if front.template is None:
        return _built_in().get_template(template).render(context)
    try:
        return _with_own_templates(front.template).get_template(template).render(context)
    except CalcsheetError:
        raise
    except TemplateSyntaxError as error:
        message = f"{error.message} Correct the template, or remove it to use the built-in one."
        raise CalcsheetError(Problem(message, file=error.filename or "", line=error.lineno)) from None
    except Exception as error:  # a firm's template is a program, and can fail in any way
        message = f"a template failed: {error}. Correct it, or remove it to use the built-in one."
        raise CalcsheetError(Problem(message, file=str(front.template))) from None


def sheet_html(
    sheet: Sheet,
    *,
    for_pdf: bool = False,
    changed: Collection[int] = (),
    since: str = "",
    part: int | None = None,
) -> str:
    """`changed` are the entries that get a revision bar, and `since` says since what.

    With `part`, only the body, to be that part of a pack.
    """
    prefix = "" if part is None else f"c{part}-"
    template = "sheet.html" if part is None else "calculation.html"
    page = Page(sheet, changed, prefix)
    return fill(template, sheet.front, for_pdf, sheet=sheet, page=page, since=since, prefix=prefix)


def pack_html(
    cover: Front, sheets: Sequence[Record], changed: Sequence[bool], *,
    pages: Sequence[int] = (), parts: Sequence[str] = (),
) -> str:  # fmt: skip
    """The cover and the register: with `pages` to be printed, or with `parts` as the whole pack in HTML."""
    return fill("pack.html", cover, not parts, sheets=sheets, changed=changed, pages=pages, parts=parts)


def notebook_html(sheet: Sheet) -> str:
    return _built_in().get_template("notebook.html").render(title=sheet.front.title, page=sheet_html(sheet))
