"""Where the templates and fonts are, and how wide text is in those fonts."""

import json
from functools import cache, lru_cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the templates inside the package; a checkout has them at its top level.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parents[1] / "templates"
FONTS = TEMPLATES / "fonts"
MM_PER_POINT = 25.4 / 72


@cache
def _widths() -> dict[str, dict[str, int]]:
    widths: dict[str, dict[str, int]] = json.loads((FONTS / "widths.json").read_text(encoding="utf-8"))
    return widths


@lru_cache(maxsize=4096)
def text_width(text: str, font: str) -> float:
    """In ems. A character from outside the font is taken as a full em."""
    widths = _widths()[font]
    return sum(widths.get(character, 1000) for character in text) / 1000


def line_count(text: str, font: str, points: float, column_mm: float) -> int:
    room = column_mm / (points * MM_PER_POINT) * 0.97
    lines, used = 1, 0.0
    for word in text.split():
        width = text_width(word, font)
        if used and used + width > room:
            lines, used = lines + 1, 0
        lines += int(width // room)
        used += width % room + text_width(" ", font)
    return lines
