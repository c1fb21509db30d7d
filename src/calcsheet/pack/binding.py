"""Joining a cover and the calculations into one PDF, with links, bookmarks and running page numbers."""

import io
from collections.abc import Sequence
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from ..render.resources import FONTS, MM_PER_POINT, text_width

_POINTS = 7
_RIGHT_OF_FRAME, _BASELINE = 200.4 / MM_PER_POINT, 9.7 / MM_PER_POINT  # level with the footer of pdf.css


def page_count(pdf: bytes) -> int:
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        return len(opened.pages)


def bind(cover: bytes, calculations: Sequence[bytes]) -> bytes:
    """The cover is the base, so the pack keeps its metadata and attachments."""
    pack = pikepdf.open(io.BytesIO(cover))
    cover_pages, starts = len(pack.pages), []
    with pack.open_outline() as outline:
        for pdf in calculations:
            starts.append(len(pack.pages))
            with pikepdf.open(io.BytesIO(pdf)) as part:
                outline.root.extend(_append(pack, part))
    for page in pack.pages[:cover_pages]:
        for link in _links(page):
            target = str(link.get("/A", {}).get("/URI", ""))
            if target.startswith("calculation:"):
                link.Dest = Array([pack.pages[starts[int(target.partition(":")[2])]].obj, Name.Fit])
                del link["/A"]
    _number_pages(pack)
    saved = io.BytesIO()
    pack.save(saved, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return saved.getvalue()


def _links(page: pikepdf.Page) -> list[Any]:
    annotations: Any = page.obj.get("/Annots", [])
    return list(annotations)


def _append(pack: Pdf, part: Any) -> list[OutlineItem]:
    """Copy the pages. Named destinations would clash between calculations, so each is made explicit."""
    own_pages = list(part.pages)
    numbers = {page.obj.objgen: number for number, page in enumerate(own_pages)}
    has_names = "/Dests" in part.Root.get("/Names", {})
    named = dict(pikepdf.NameTree(part.Root.Names.Dests).items()) if has_names else {}
    targets = [[named.get(str(link.get("/Dest"))) for link in _links(page)] for page in own_pages]
    pages = []
    for page in own_pages:
        pack.pages.append(page)
        pages.append(pack.pages[-1])

    def moved(destination: Any) -> Array:
        return Array([pages[numbers[destination[0].objgen]].obj, *list(destination)[1:]])

    def bookmark(item: OutlineItem) -> OutlineItem:
        copy = OutlineItem(item.title, moved(item.destination))
        copy.children.extend(map(bookmark, item.children))
        copy.is_closed = True
        return copy

    for page, destinations in zip(pages, targets, strict=True):
        for link, destination in zip(_links(page), destinations, strict=True):
            if destination is not None:
                link.Dest = moved(destination)
    return [bookmark(item) for item in part.open_outline().root]


def _number_pages(pack: Pdf) -> None:
    font, total = _font(pack), len(pack.pages)
    saving = pack.make_stream(b"q\n")
    for number, page in enumerate(pack.pages, 1):
        text = f"Page {number} of {total}"
        x = _RIGHT_OF_FRAME - text_width(text, "sans") * _POINTS
        page.add_resource(font, Name.Font, Name("/PageNumber"))
        page.contents_add(saving, prepend=True)
        stamp = f"\nQ BT 0.07 g /PageNumber {_POINTS} Tf {x:.2f} {_BASELINE:.2f} Td ({text}) Tj ET"
        page.contents_add(pack.make_stream(stamp.encode()))


def _font(pack: Pdf) -> pikepdf.Object:
    """The sheet's own sans-serif, embedded once. Laying the numbers out as pages would take far longer."""
    program, name = (FONTS / "sans.ttf").read_bytes(), Name("/CalcsheetSansRegular")
    descriptor = Dictionary(
        Type=Name.FontDescriptor, FontName=name, Flags=32, FontBBox=[-500, -400, 2200, 1024], ItalicAngle=0,
        Ascent=1024, Descent=-400, CapHeight=660, StemV=80,
        FontFile2=pack.make_stream(program, Length1=len(program)),
    )  # fmt: skip
    widths = [round(1000 * text_width(chr(code), "sans")) for code in range(32, 127)]
    font = Dictionary(
        Type=Name.Font, Subtype=Name.TrueType, BaseFont=name, Encoding=Name.WinAnsiEncoding,
        FirstChar=32, LastChar=126, Widths=widths, FontDescriptor=pack.make_indirect(descriptor),
    )  # fmt: skip
    return pack.make_indirect(font)
