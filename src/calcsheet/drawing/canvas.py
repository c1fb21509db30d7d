"""A drawing surface. Points are in the joint's own millimetres, with y up; lettering keeps its paper size."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count
from xml.etree.ElementTree import Element, SubElement, tostring

from ..engine.entries import Drawn
from ..engine.expressions import Number
from ..engine.numbers import rounded

Point = tuple[float, float]
Bounds = tuple[float, float, float, float]  # left, bottom, right, top

TEXT = 2.8  # mm on paper
_WIDEST = 120  # mm on paper
INK, PLATE, MEMBER, SHADED, MARK = "#111", "#edf1f5", "#fff", "#b9c2cc", "#b3140f"
_STROKES = {
    "outline": {"stroke-width": "0.35"},
    "thin": {"stroke-width": "0.15"},
    "hidden": {"stroke-width": "0.2", "stroke-dasharray": "1.2 0.7"},
    "centre": {"stroke-width": "0.13", "stroke-dasharray": "3 0.7 0.5 0.7"},
    "none": {"stroke": "none"},
    "weld": {"stroke-width": "1.1"},
}


class Canvas:
    def __init__(self, scale: float, comma: bool) -> None:
        self.scale, self.comma = scale, comma
        self.root = Element("g", {"fill": "none", "stroke": INK})
        self.labels: list[Bounds] = []
        self.bounds: Bounds = (math.inf, math.inf, -math.inf, -math.inf)

    def paper(self, length: float) -> float:
        """The length in the joint that takes up so many millimetres of paper."""
        return length * self.scale

    def number(self, value: float | Number) -> str:
        """Without its sign, which an arrow or the place of a dimension shows."""
        text = str(value) if isinstance(value, Number) else rounded(round(value * (1 + 1e-12), 2), 6)
        return (text.replace(".", ",") if self.comma else text).lstrip("-")

    def line(self, *points: Point, style: str = "thin") -> None:
        self._shape("polyline", points, _STROKES[style])

    def outline(self, points: Sequence[Point], fill: str = MEMBER, style: str = "outline") -> None:
        self._shape("polygon", points, _STROKES[style] | {"fill": fill, "stroke-linejoin": "round"})

    def rectangle(self, corner: Point, opposite: Point, fill: str = MEMBER, style: str = "outline") -> None:
        self.outline([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, style)

    def circle(self, centre: Point, diameter: float, fill: str = MEMBER, stroke: str = INK) -> None:
        (x, y), r = centre, diameter / 2
        self._cover([(x - r, y - r), (x + r, y + r)])
        cx, cy = self._on_paper(centre)
        attributes = {"cx": cx, "cy": cy, "r": f"{r / self.scale:.2f}", "fill": fill, "stroke": stroke}
        SubElement(self.root, "circle", attributes | {"stroke-width": "0.3"})

    def text_width(self, text: str) -> float:
        return self.paper(TEXT * sum(0.25 if letter in " .,il" else 0.56 for letter in text))

    def text_bounds(self, at: Point, text: str, anchor: str = "middle", upright: bool = False) -> Bounds:
        """`at` is on the baseline. Upright text reads from the right of the page."""
        width, (x, y) = self.text_width(text), at
        before = {"start": 0, "middle": width / 2, "end": width}[anchor]
        above, below = self.paper(0.8 * TEXT), self.paper(0.25 * TEXT)
        if upright:
            return x - above, y - before, x + below, y - before + width
        return x - before, y - below, x - before + width, y + above

    def is_free(self, box: Bounds) -> bool:
        gap = self.paper(0.4)
        return not any(
            box[0] < other[2] + gap and other[0] < box[2] + gap and box[1] < other[3] and other[1] < box[3]
            for other in self.labels
        )

    def text(
        self, at: Point, text: str, anchor: str = "middle", upright: bool = False, away: Point = (0, 1)
    ) -> Point:
        """Write a label, moving it in the direction `away` until it clears the other labels."""
        while not self.is_free(box := self.text_bounds(at, text, anchor, upright)):
            at = (at[0] + self.paper(away[0]), at[1] + self.paper(away[1]))
        self.labels.append(box)
        self._cover([box[:2], box[2:]])
        x, y = self._on_paper(at)
        attributes = {"transform": f"translate({x} {y})" + " rotate(-90)" * upright, "text-anchor": anchor}
        style = {"fill": INK, "stroke": "none", "font-family": "Calcsheet Sans", "font-size": str(TEXT)}
        SubElement(self.root, "text", attributes | style).text = text
        return at

    def size(self) -> Point:
        left, bottom, right, top = self.bounds
        return (right - left) / self.scale + 1, (top - bottom) / self.scale + 1

    def svg(self) -> str:
        width, height = self.size()
        corner = f"{self.bounds[0] / self.scale - 0.5:.2f} {-self.bounds[3] / self.scale - 0.5:.2f}"
        svg = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"{corner} {width:.2f} {height:.2f}")
        svg.attrib |= {"width": f"{width:.2f}mm", "height": f"{height:.2f}mm", "role": "img"}
        svg.append(self.root)
        return tostring(svg, encoding="unicode")

    def _shape(self, tag: str, points: Sequence[Point], attributes: dict[str, str]) -> None:
        self._cover(points)
        SubElement(
            self.root, tag, attributes | {"points": " ".join(",".join(self._on_paper(p)) for p in points)}
        )

    def _on_paper(self, point: Point) -> tuple[str, str]:
        return f"{point[0] / self.scale + 0:.2f}", f"{0 - point[1] / self.scale:.2f}"

    def _cover(self, points: Iterable[Point]) -> None:
        xs, ys = zip(*points, strict=True)
        left, bottom, right, top = self.bounds
        self.bounds = (min(left, *xs), min(bottom, *ys), max(right, *xs), max(top, *ys))


def _scales() -> Iterator[float]:
    yield from (1, 2, 2.5, 3, 4, 5, 6, 8)
    for power in count(1):
        yield from (step * 10.0**power for step in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5))


def drawn(draw: Callable[[Canvas], None], comma: bool, tallest: float) -> Drawn:
    """Drawn at the largest round scale that fits the Calculation column."""
    for scale in _scales():
        canvas = Canvas(scale, comma)
        draw(canvas)
        width, height = canvas.size()
        if (width <= _WIDEST and height <= tallest) or scale > 1e4:
            break
    return Drawn(canvas.svg(), f"1:{canvas.scale:g}")
