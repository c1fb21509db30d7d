"""A drawing surface. Points are in the joint's own millimetres, with y up; lettering keeps its paper size."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import count, pairwise
from xml.etree.ElementTree import Element, SubElement, tostring

from ..engine.adding import add_up
from ..engine.entries import Drawn
from ..engine.expressions import Number
from ..engine.numbers import rounded
from ..engine.prose import Prose, Text
from .clearance import Box, Occupied
from .lettering import printed, write_symbols

Point = tuple[float, float]
Bounds = tuple[float, float, float, float]  # left, bottom, right, top

TEXT = 2.8  # mm on paper
WIDEST, TALLEST = 124, 75  # mm on paper; the first page has room for no more
_FURTHEST = 12  # mm that a label moves to get off an outline
INK, PLATE, MEMBER, SHADED, MARK = "#111", "#edf1f5", "#fff", "#b9c2cc", "#b3140f"
_STROKES = {
    "outline": {"stroke-width": "0.35"},
    "thin": {"stroke-width": "0.15"},
    "hidden": {"stroke-width": "0.2", "stroke-dasharray": "1.2 0.7"},
    "centre": {"stroke-width": "0.13", "stroke-dasharray": "3 0.7 0.5 0.7"},
    "none": {"stroke": "none"},
    "weld": {"stroke-width": "1.1"},
}
_LIGHT = ("thin", "hidden", "centre")


class Canvas:
    def __init__(self, scale: float, comma: bool) -> None:
        self.scale, self.comma = scale, comma
        self.root = Element("g", {"fill": "none", "stroke": INK})
        self.occupied = Occupied()
        self.bounds: Bounds = (math.inf, math.inf, -math.inf, -math.inf)
        self._origin, self._turn = 0j, 1 + 0j
        self._breakable: list[tuple[Element, list[complex]]] = []

    @contextmanager
    def turned(self, origin: Point, angle: float) -> Iterator[None]:
        """Inside, x runs from `origin` at `angle` radians above the horizontal. `bounds` do not turn."""
        self._origin, self._turn = complex(*origin), cmath.rect(1, angle)
        try:
            yield
        finally:
            self._origin, self._turn = 0j, 1 + 0j

    def unturned(self, point: Point) -> Point:
        """Where a point of a turned part lies in the whole drawing."""
        at = self._origin + complex(*point) * self._turn
        return at.real, at.imag

    def paper(self, length: float) -> float:
        """The length in the joint that takes up so many millimetres of paper."""
        return length * self.scale

    def number(self, value: float | Number) -> str:
        """Without its sign, which an arrow or the place of a dimension shows."""
        text = str(value) if isinstance(value, Number) else rounded(round(value * (1 + 1e-12), 2), 6)
        return (text.replace(".", ",") if self.comma else text).lstrip("-")

    def line(self, *points: Point, style: str = "thin") -> None:
        """A thin, hidden or centre line is broken where it passes a label."""
        element, places = self._shape("polyline", points, _STROKES[style])
        (self.occupied.light if style in _LIGHT else self.occupied.heavy).extend(pairwise(places))
        if style in _LIGHT:
            self._breakable.append((element, places))

    def outline(self, points: Sequence[Point], fill: str = MEMBER, style: str = "outline") -> None:
        _, places = self._shape(
            "polygon", points, _STROKES[style] | {"fill": fill, "stroke-linejoin": "round"}
        )
        if style != "none":
            self.occupied.heavy += pairwise([*places, places[0]])

    def rectangle(self, corner: Point, opposite: Point, fill: str = MEMBER, style: str = "outline") -> None:
        self.outline([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, style)

    def circle(self, centre: Point, diameter: float, fill: str = MEMBER, stroke: str = INK) -> None:
        at, r = self._on_paper(centre), diameter / 2 / self.scale
        rim = [at + cmath.rect(r, eighth * math.pi / 4) for eighth in range(9)]
        self._cover(rim)
        self.occupied.heavy += pairwise(rim)
        cx, cy = _written(at).split(",")
        attributes = {"cx": cx, "cy": cy, "r": f"{r:.2f}", "fill": fill, "stroke": stroke}
        SubElement(self.root, "circle", attributes | {"stroke-width": "0.3"})

    def text_width(self, text: str) -> float:
        return self.paper(TEXT * add_up(0.25 if c in " .,il" else 0.5 if c.isdigit() else 0.56 for c in text))

    def is_clear(self, at: Point, text: str, anchor: str = "middle") -> bool:
        """Whether a label there would meet no line and no other label."""
        return self.occupied.is_clear(self._box(at, text, anchor, upright=False))

    def reserve(self, corner: Point, opposite: Point) -> None:
        """Keep later labels out of a rectangle."""
        a, b = self._on_paper(corner), self._on_paper(opposite)
        self.occupied.heavy += [(a, b), (complex(a.real, b.imag), complex(b.real, a.imag))]

    def text(
        self, at: Point, label: Text, anchor: str = "middle", upright: bool = False, away: Point = (0, 1),
        slide: float = 0,
    ) -> Point:  # fmt: skip
        """Write a label with `at` on its baseline. Upright text reads from the right of the page.

        To find room it moves up to `slide` along its own line, or else in the direction `away`.
        """
        text = printed(label) if isinstance(label, Prose) else label
        box = self._box(at, text, anchor, upright)
        if isinstance(label, Prose):
            anchor = "start"  # WeasyPrint would centre each of its pieces by itself
        shift = self._room(box, complex(*away) * self._turn, min(int(slide / self.scale), _FURTHEST))
        box = box.moved(shift)
        self.occupied.labels.append(box)
        self._cover(box.corners)
        along = -box.along if box.along.real < -1e-6 else box.along  # never upside down
        ahead = {"start": -0.5, "middle": 0, "end": 0.5}[anchor] * self.text_width(text) / self.scale
        x, y = _written(box.centre + complex(ahead, -0.275 * TEXT) * along).split(",")
        degrees = round(math.degrees(cmath.phase(along)), 2)
        transform = f"translate({x} {y})" + f" rotate({-degrees:g})" * bool(degrees)
        style = {"fill": INK, "stroke": "none", "font-family": "Calcsheet Sans", "font-size": str(TEXT)}
        element = SubElement(self.root, "text", {"transform": transform, "text-anchor": anchor} | style)
        if isinstance(label, Prose):
            write_symbols(element, label, TEXT)
        else:
            element.text = text
        moved = complex(*at) + shift * self.scale / self._turn
        return moved.real, moved.imag

    def size(self) -> Point:
        left, bottom, right, top = self.bounds
        return (right - left) / self.scale + 1, (top - bottom) / self.scale + 1

    def svg(self) -> str:
        for element, places in self._breakable:
            if (pieces := self.occupied.between_labels(places)) is not None:
                element.tag = "path"
                element.attrib.pop("points", None)
                element.set("d", " ".join(f"M{_written(start)} L{_written(end)}" for start, end in pieces))
        width, height = self.size()
        corner = f"{self.bounds[0] / self.scale - 0.5:.2f} {-self.bounds[3] / self.scale - 0.5:.2f}"
        svg = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"{corner} {width:.2f} {height:.2f}")
        svg.attrib |= {"width": f"{width:.2f}mm", "height": f"{height:.2f}mm", "role": "img"}
        svg.append(self.root)
        return tostring(svg, encoding="unicode")

    def _box(self, at: Point, text: str, anchor: str, upright: bool) -> Box:
        width, along = self.text_width(text) / self.scale, self._turn * (1j if upright else 1)
        ahead = {"start": 0.5, "middle": 0, "end": -0.5}[anchor] * width
        return Box(self._on_paper(at) + complex(ahead, 0.275 * TEXT) * along, width + 0.5, 1.05 * TEXT, along)

    def _room(self, box: Box, away: complex, slide: int) -> complex:
        """How far a label must move."""
        slides = [step * box.along for step in sorted(range(-slide, slide + 1), key=abs)]
        for shift in slides:
            if self.occupied.is_clear(box.moved(shift)):
                return shift
        steps = [step / 2 * away for step in range(1, 2 * _FURTHEST)]
        for shift in (*slides, *steps, *(-step for step in steps)):
            moved = box.moved(shift)
            if not (moved.is_crossed(self.occupied.heavy) or self.occupied.meets_label(moved)):
                return shift
        shifts = (step * away for step in count())
        return next(s for s in shifts if not self.occupied.meets_label(box.moved(s)))

    def _shape(
        self, tag: str, points: Sequence[Point], attributes: dict[str, str]
    ) -> tuple[Element, list[complex]]:
        places = [self._on_paper(point) for point in points]
        self._cover(places)
        return SubElement(self.root, tag, attributes | {"points": " ".join(map(_written, places))}), places

    def _on_paper(self, point: Point) -> complex:
        return complex(*self.unturned(point)) / self.scale

    def _cover(self, places: Sequence[complex]) -> None:
        xs, ys = [at.real * self.scale for at in places], [at.imag * self.scale for at in places]
        left, bottom, right, top = self.bounds
        self.bounds = (min(left, *xs), min(bottom, *ys), max(right, *xs), max(top, *ys))


def _written(place: complex) -> str:
    return f"{place.real:z.2f},{-place.imag:z.2f}"


def _scales() -> Iterator[float]:
    yield from (1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9)
    for power in count(1):
        yield from (step * 10.0**power for step in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5))


def drawn(draw: Callable[[Canvas], None], comma: bool, tallest: float) -> Drawn:
    """Drawn at the largest round scale that fits the Calculation column."""
    least = 0.0
    for scale in _scales():
        if scale < least:
            continue
        canvas = Canvas(scale, comma)
        draw(canvas)
        width, height = canvas.size()
        excess = max(width / WIDEST, height / tallest)
        if excess <= 1 or scale > 1e4:
            break
        least = scale * excess  # lettering does not shrink, so no scale before this can fit
    return Drawn(canvas.svg(), f"1:{canvas.scale:g}")


@dataclass
class Drawing:
    """Made when it is first wanted, and only once: the record and each format all want it."""

    draw: Callable[[Canvas], None]
    comma: bool
    tallest: float

    @cached_property
    def _made(self) -> Drawn:
        return drawn(self.draw, self.comma, self.tallest)

    def __call__(self) -> Drawn:
        return self._made
