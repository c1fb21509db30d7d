"""Rolled sections as input: by name from the catalogue, or by their dimensions."""

from collections.abc import Iterable
from typing import Annotated, Self

from pydantic import model_validator

from ...catalogue.sections import ANGLES, I_SECTIONS, Angle, ISection, find_angle, find_i_section
from ...engine.errors import CalcsheetError, Problems, refusal
from ...engine.expressions import Number, Symbol
from ...engine.quantities import mm
from ...engine.sheet import Sheet
from ...standards.parts import Part
from ..keys import choice, from_catalogue, length, offset, whole
from ..tables import key_of
from .data import size
from .steel import Steel

_INSTEAD = "For a section that is not in the catalogue."


def _lightest_first(sections: Iterable[Angle | ISection]) -> list[str]:
    return [section.name for section in sorted(sections, key=lambda section: round(section.area, 6))]


class Rolled(Steel):
    def require_name_or(self, *dimensions: str) -> None:
        listed, absent = ", ".join(dimensions), [name for name in dimensions if not self.gives(name)]
        if self.gives("section") and len(absent) < len(dimensions):
            raise refusal(
                "section", f"both a name and dimensions are given. Keep either section, or {listed}."
            )
        if not self.gives("section") and absent:
            missing = "section" if len(absent) == len(dimensions) else absent[0]
            raise refusal(missing, f"missing. Give either the name of the section, or all of {listed}.")

    def dimension(self, sheet: Sheet, name: str, listed: float) -> Symbol:
        key, own = key_of(type(self), name), getattr(self, name)
        return sheet.given(key.symbol, own or mm(listed), key.label, ref="" if own else "Section tables")


class AngleKeys(Rolled):
    section: Annotated[
        Angle | None,
        from_catalogue("Section", find_angle, ANGLES, trials=lambda: _lightest_first(ANGLES.values())),
    ] = None
    count: Annotated[
        int, whole("Number of angles", "n_a", 1, 2, help="A pair has one each side of the gusset.")
    ] = 1
    connected_leg: Annotated[str, choice("Connected leg", "long", "short")] = "long"
    h: Annotated[Number | None, length("Longer leg", "h", help=_INSTEAD)] = None
    b: Annotated[Number | None, length("Shorter leg", "b", help=_INSTEAD)] = None
    t: Annotated[Number | None, length("Thickness", "t", help=_INSTEAD)] = None
    r1: Annotated[Number | None, offset("Root radius", "r_1", help=_INSTEAD, sign="not negative")] = None
    r2: Annotated[Number | None, offset("Toe radius", "r_2", help=_INSTEAD, sign="not negative")] = None

    @model_validator(mode="after")
    def _is_an_angle(self) -> Self:
        self.require_name_or("h", "b", "t", "r1", "r2")
        shape = self.shape
        if shape.b > shape.h * (1 + 1e-9):
            raise refusal(
                "b", "b is the shorter leg, but is longer than h. Exchange them, and set connected_leg."
            )
        if shape.t + shape.r1 + shape.r2 >= shape.b or shape.r2 > shape.t:
            raise CalcsheetError("the thickness and the radii do not fit the legs. Check b, t, r1 and r2.")
        return self

    @property
    def shape(self) -> Angle:
        h, b, t, r1, r2 = map(size, (self.h, self.b, self.t, self.r1, self.r2))
        return self.section or Angle(f"L{h:.4g}x{b:.4g}x{t:.4g}", h, b, t, r1, r2)

    @property
    def by_short_leg(self) -> bool:
        return self.connected_leg == "short" and self.shape.b < self.shape.h * (1 - 1e-9)

    @property
    def legs(self) -> tuple[float, float]:
        """Connected, and outstanding."""
        return (self.shape.b, self.shape.h) if self.by_short_leg else (self.shape.h, self.shape.b)

    @property
    def name(self) -> str:
        return "2 " * (self.count == 2) + self.shape.name.replace("L", "L ").replace("x", " × ")

    def require(self, problems: Problems, table: str, welded: bool = False) -> None:
        self.require_strengths(problems, "angle", self.shape.t, table, welded)


class Column(Rolled):
    section: Annotated[
        ISection | None,
        from_catalogue(
            "Section", find_i_section, I_SECTIONS, trials=lambda: _lightest_first(I_SECTIONS.values())
        ),
    ] = None
    b: Annotated[Number | None, length("Flange width", "b_c", help=_INSTEAD)] = None
    tw: Annotated[Number | None, length("Web thickness", "t_w", help=_INSTEAD)] = None
    tf: Annotated[Number | None, length("Flange thickness", "t_f", help=_INSTEAD)] = None
    r: Annotated[Number | None, offset("Root radius", "r", help=_INSTEAD, sign="not negative")] = None

    @model_validator(mode="after")
    def _is_a_section(self) -> Self:
        self.require_name_or("b", "tw", "tf", "r")
        return self

    @property
    def shape(self) -> ISection:
        return self.section or ISection("", 0, size(self.b), size(self.tw), size(self.tf), size(self.r))

    @property
    def name(self) -> str:
        return f"column {self.shape.name.replace('x', ' × ')}".strip()

    def require(self, problems: Problems, table: str, welded: bool = False) -> None:
        self.require_strengths(problems, "column", self.shape.tf, table, welded)

    def give(self, sheet: Sheet, table: str, welded: bool = False) -> Part:
        """Its flange, whose thickness decides the strengths of the whole section."""
        sheet.heading(self.titled(self.name), level=2)
        t_f = self.dimension(sheet, "tf", self.shape.tf)
        return self.give_part(sheet, "column", "c", t_f, table, welded=welded)
