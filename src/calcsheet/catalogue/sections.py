"""Rolled sections by name, however it is spelt. Dimensions are nominal, in mm."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..engine.adding import add_up
from ..engine.errors import CalcsheetError, quoted
from ..engine.evaluation import value_of
from ..engine.expressions import Expr, Operand, as_expr, pi
from .files import read_dimensions
from .i_section import ISection as ISection


@dataclass(frozen=True)
class Angle:
    name: str
    h: float  # the longer leg
    b: float
    t: float
    r1: float
    r2: float

    @property
    def area(self) -> float:
        return value_of(angle_area(*map(as_expr, (self.h, self.b, self.t, self.r1, self.r2))))

    @property
    def families(self) -> tuple[str, ...]:
        """The words that may follow "auto" to pick it."""
        return ("L", "EA", "equal") if self.h == self.b else ("L", "UA", "unequal")


ANGLES = {name: Angle(name, *sizes) for name, sizes in read_dimensions("angles.csv")}
I_SECTIONS = {name: ISection(name, *sizes) for name, sizes in read_dimensions("i-sections.csv")}

_FILLET = 1 - pi / 4  # the area of a fillet, over r²
_FILLET_CENTROID = 0.2234  # its centroid from the corner, over r


def angle_area(h: Expr, b: Expr, t: Expr, r_1: Expr, r_2: Expr) -> Expr:
    return t * (h + b - t) + _FILLET * (r_1**2 - 2 * r_2**2)


def angle_centroid(h: Expr, b: Expr, t: Expr, r_1: Expr, r_2: Expr, A: Operand) -> Expr:
    """From the heel, along leg h."""
    u = _FILLET_CENTROID
    fillets = r_1**2 * (t + u * r_1) - r_2**2 * (h + t - 2 * u * r_2)
    return (t * h**2 / 2 + (b - t) * t**2 / 2 + _FILLET * fillets) / A


class Piece(NamedTuple):
    area: float
    along_h: float  # its centroid, from the heel
    along_b: float
    own: float  # its second moment, square to leg h


def angle_pieces(h: float, b: float, t: float, r_1: float, r_2: float) -> list[Piece]:
    k, u = value_of(_FILLET), _FILLET_CENTROID
    own = 1 - 5 * math.pi / 16 - k * u**2  # of a fillet about its centroid, over r⁴
    return [
        Piece(t * h, h / 2, t / 2, t * h**3 / 12),
        Piece((b - t) * t, t / 2, (b + t) / 2, (b - t) * t**3 / 12),
        Piece(k * r_1**2, t + u * r_1, t + u * r_1, own * r_1**4),
        Piece(-k * r_2**2, h - u * r_2, t - u * r_2, -own * r_2**4),
        Piece(-k * r_2**2, t - u * r_2, b - u * r_2, -own * r_2**4),
    ]


def angle_second_moment(h: float, b: float, t: float, r_1: float, r_2: float) -> float:
    """About the axis through the centroid that is square to leg h."""
    pieces = angle_pieces(h, b, t, r_1, r_2)
    c = add_up(piece.area * piece.along_h for piece in pieces) / add_up(piece.area for piece in pieces)
    return add_up(piece.own + piece.area * (piece.along_h - c) ** 2 for piece in pieces)


# The Cyrillic Х and the Greek Χ look like an X.
_SIGNS = str.maketrans("ХΧ×✕∟∠└˪–,", "XXXXLLLL-.")
_ANGLE_LETTERS = ("", "L", "EA", "UA", "EQA", "UEA", "RSA", "UKA", "CAE", "CAI", "LNP", "ANGLE")
_DIN_SERIES = {"IPB": "HEB", "IPBL": "HEA", "IPBV": "HEM"}


def _letters_and_numbers(name: str) -> tuple[str, list[float]]:
    text = name.upper().translate(_SIGNS)[:41]
    if re.fullmatch(r"\D*\d+\.\d+\.\d+\D*", text):  # L 120.80.12
        text = text.replace(".", "X")
    numbers = [float(number) for number in re.findall(r"\d+(?:\.\d+)?", text)]
    if len(text) > 40 or not re.fullmatch(r"[A-Z0-9.*/\s-]+", text):
        return "?", numbers
    return re.sub("[^A-WYZ]", "", text), numbers


def _advice(letters: str, numbers: list[float], names: Iterable[str], example: str) -> str:
    """A section of another size is never offered as what was meant."""
    known = {name: _letters_and_numbers(name) for name in names}
    if same := [name for name, (_, sizes) in known.items() if sizes == numbers]:
        return f"Did you mean {' or '.join(same)}?"
    series = {
        name: sizes for name, (own, sizes) in known.items() if own == letters and len(sizes) == len(numbers)
    }
    nearest = sorted(series, key=lambda name: math.dist(series[name], numbers))[:3]
    return f"The nearest sizes are {', '.join(nearest)}." if nearest else f'Write it like "{example}".'


def find_angle(name: str, dimensions: str = "h, b, t, r1 and r2") -> Angle:
    letters, numbers = _letters_and_numbers(name)
    if re.match(r"\s*2\s*[X/]?\s*[A-WYZ]", name.upper().translate(_SIGNS)):
        raise CalcsheetError(
            f'{quoted(name)} is a pair. Name one angle, like "L60x60x6", and write count = 2.'
        )
    if len(numbers) in (2, 3):
        numbers = [max(numbers[:-1]), min(numbers[:-1]), numbers[-1]]
    key = "L" + "x".join(f"{number:g}" for number in numbers)
    if letters in _ANGLE_LETTERS and key in ANGLES:
        return ANGLES[key]
    advice = _advice("L" if letters in _ANGLE_LETTERS else letters, numbers, ANGLES, "L120x80x12")
    raise CalcsheetError(f"no angle {quoted(name)} in the catalogue. {advice} Or give {dimensions}.")


def find_i_section(name: str, dimensions: str = "b, tw, tf and r") -> ISection:
    letters, numbers = _letters_and_numbers(name)
    letters = _DIN_SERIES.get(letters, letters.replace("UK", "U"))
    key = letters + "x".join(f"{number:g}" for number in numbers)
    if key in I_SECTIONS:
        return I_SECTIONS[key]
    advice = _advice(letters, numbers, I_SECTIONS, "HEB300")
    raise CalcsheetError(f"no section {quoted(name)} in the catalogue. {advice} Or give {dimensions}.")
