"""A user's logo or figure, read once and kept in the record, so that rendering opens no file."""

import io
import re
import struct
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from . import limits
from .errors import CalcsheetError, located, quoted
from .files import read_bytes

_REFERENCE = re.compile(r"""url\(\s*['"]?\s*([^'")]*)|@import\s*(\S*)""", re.IGNORECASE)
_SELF_CONTAINED = re.compile(r"#|data:(image/(png|jpe?g|gif)|font/|application/(x-)?font)")


@dataclass(frozen=True)
class Picture:
    data: bytes
    media_type: str
    path: Path | None = field(default=None, compare=False)  # for a preview to watch


def read_picture(path: Path) -> Picture:
    data = read_bytes(path, limits.IMAGE_FILE)
    with located(file=str(path)):
        picture = _svg(data) if path.suffix.lower() == ".svg" else _raster(data)
    return replace(picture, path=path.absolute())


def _raster(data: bytes) -> Picture:
    from PIL import Image, ImageFile

    # WeasyPrint makes Pillow accept a file that is cut short, and half a figure would then be printed.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(data), formats=["PNG", "JPEG", "GIF"])
        limits.IMAGE_PIXELS.enforce(image.width * image.height)
        image.load()
    except Image.DecompressionBombError:
        limits.IMAGE_PIXELS.enforce(float("inf"))
    except CalcsheetError:
        raise
    except (OSError, ValueError, SyntaxError, EOFError, IndexError, struct.error):
        raise CalcsheetError("this is not a readable image. Save it as PNG, JPEG or SVG.") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    if image.mode == "CMYK":  # an archival PDF keeps to one colour space
        converted = io.BytesIO()
        image.convert("RGB").save(converted, "JPEG", quality=95)
        data = converted.getvalue()
    # A camera's JPEG with a preview inside it has the format MPO.
    return Picture(data, "image/jpeg" if image.format == "MPO" else Image.MIME[image.format or ""])


def _svg(data: bytes) -> Picture:
    from defusedxml.ElementTree import fromstring

    limits.SVG_ELEMENTS.enforce(data.count(b"<") - data.count(b"</"))  # before the cost of parsing it
    try:
        root = fromstring(data)
    except (ParseError, ValueError, LookupError):
        root = Element("unreadable")
    if not root.tag.endswith("}svg"):
        raise CalcsheetError("this is not a plain SVG image. Save it again as plain SVG, or as PNG.")
    for target in _references(root):
        if not _SELF_CONTAINED.match(target.strip()):
            raise CalcsheetError(
                f"the image points at {quoted(target)}, and nothing is fetched from elsewhere. "
                "Embed that part in the SVG, or save the image as PNG."
            )
    _enforce_size(root)
    return Picture(data, "image/svg+xml")


def _references(root: Element) -> Iterator[str]:
    for element in root.iter():
        for name, value in element.attrib.items():
            if name.endswith("href") and not element.tag.endswith("}a"):
                yield value
        style = element.text or "" if element.tag.endswith("}style") else ""
        for found in _REFERENCE.finditer(" ".join([style, *element.attrib.values()])):
            yield found[1] or found[2] or ""


def _enforce_size(root: Element) -> None:
    """<use> copies elements, so a small file can stand for a vast or an endless drawing."""
    by_id = {"#" + element.attrib["id"]: element for element in root.iter() if "id" in element.attrib}
    level, count = [root], 0
    for _ in range(100):
        following: list[Element] = []
        for element in level:
            following.extend(element)
            following.extend(by_id[v] for k, v in element.attrib.items() if k.endswith("href") and v in by_id)
            limits.SVG_ELEMENTS.enforce(count + len(following))
        level, count = following, count + len(following)
    if level:
        raise CalcsheetError("the image's groups refer to themselves or lie too deep. Save it as PNG.")
