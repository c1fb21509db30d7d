"""What a bolt group and a weld group share: the eccentric load, and the gusset of a bracket."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

from ...drawing import marks
from ...drawing.canvas import PLATE, Bounds, Canvas, Point
from ...drawing.dimensions import dimensions
from ...engine.errors import Problems
from ...engine.expressions import Expr, Number, Symbol, total
from ...engine.sheet import Sheet
from ...standards import bracket_gusset
from ...standards.elastic_groups import GroupLoad
from ...standards.parts import Part, tagged
from ..keys import force, length, moment, offset
from ..tables import Table
from .data import add_drawing, give, give_if_given, magnitude, size
from .design import Factors
from .loads import Load


class Eccentric(Load):
    V: Annotated[Number | None, force("Vertical load, downwards", "V_Ed")] = None
    e_V: Annotated[Number | None, offset("Its distance right of the centroid", "e_V")] = None
    H: Annotated[Number | None, force("Horizontal load, to the right", "H_Ed")] = None
    e_H: Annotated[Number | None, offset("Its distance above the centroid", "e_H")] = None
    M: Annotated[Number | None, moment("Further moment, clockwise", "M_0")] = None


@dataclass(frozen=True)
class Forces:
    V: Symbol
    H: Symbol
    M: Symbol | None
    e_V: Symbol | None
    e_H: Symbol | None

    def at_centroid(self, sheet: Sheet, tag: str = "") -> GroupLoad:
        terms: list[Expr] = [f * e for f, e in ((self.V, self.e_V), (self.H, self.e_H)) if e]
        formula = total([*terms, self.M] if self.M else terms) if terms or self.M else 0
        note = "Moment about the centroid, clockwise" if formula else "The load passes through the centroid"
        return GroupLoad(self.V, self.H, sheet.step(tagged("M_Ed", tag), formula, note, unit="kNm"))


def give_forces(sheet: Sheet, load: Eccentric) -> Forces:
    sheet.heading(load.heading(), level=2)
    V, e_V = give(sheet, load, "V"), give_if_given(sheet, load, "e_V")
    H, e_H = give(sheet, load, "H"), give_if_given(sheet, load, "e_H")
    sheet.assume("The load acts in the plane of the plate, which is stiff enough to turn as a rigid body.")
    sheet.not_checked("Any load or moment out of the plane of the plate.")
    return Forces(V, H, give_if_given(sheet, load, "M"), e_V, e_H)


def draw_loads(canvas: Canvas, load: Eccentric, centre: Point, e_V: float, e_H: float, body: Bounds) -> None:
    """V stands above the body and H to its right. One that is very far off is drawn nearer, and says so."""
    left, bottom, right, top = body
    reach = 1.5 * max(right - left, top - bottom)
    x, y = (at + max(-reach, min(reach, e)) for at, e in zip(centre, (e_V, e_H), strict=True))

    def figure(e: float) -> str:
        return f"{canvas.number(abs(e))} (not to scale)" if abs(e) > reach else ""

    marks.centroid(canvas, centre)
    if load.V and load.V.value:
        level = top + canvas.paper(7)
        canvas.line(centre, (centre[0], level), style="centre")
        dimensions(canvas, [centre[0], x], top, 7, texts={min(centre[0], x): figure(e_V)})
        label = canvas.number(load.V)
        marks.force(canvas, (x, level + canvas.paper(4)), (0, 1), label, pulls=load.V.value < 0)
        canvas.line((x, centre[1]), (x, level + canvas.paper(4)), style="centre")
    if load.H and load.H.value:
        level = max(right, x if size(load.V) else right) + canvas.paper(7)
        canvas.line(centre, (level, centre[1]), style="centre")
        dimensions(
            canvas,
            [centre[1], y],
            level - canvas.paper(3),
            3,
            vertical=True,
            texts={min(centre[1], y): figure(e_H)},
        )
        label = canvas.number(load.H)
        marks.force(canvas, (level + canvas.paper(2), y), (1, 0), label, pulls=load.H.value > 0)
    if load.M and load.M.value:
        at = (canvas.bounds[2] + canvas.paper(3), bottom + canvas.paper(4))
        marks.moment(canvas, at, canvas.number(load.M), load.M.value > 0)


class Bracket(Table):
    length: Annotated[Number, length("Length of the gusset", "L_g", help="Along its loaded top edge.")]
    height: Annotated[Number, length("Height of the gusset", "H_g")]
    s: Annotated[Number, offset("Lever arm of the vertical load", "s_g", sign="not negative")]
    h: Annotated[Number | None, offset("Lever arm of the horizontal load", "h_g", sign="not negative")] = None

    def require(self, problems: Problems, load: Eccentric) -> None:
        if size(load.H) and not self.h:
            problems.add("bracket.h", 'missing. With a load H, add its lever arm, as in h = "150 mm".')
        if size(load.M):
            message = "the bracket method has no place for a moment. Give it as V or H with a lever arm."
            problems.add("load.M", message)


def check_bracket(sheet: Sheet, bracket: Bracket | None, plate: Part, forces: Forces, gamma: Factors) -> None:
    if bracket is None:
        sheet.not_checked("The plate itself in bending, shear and buckling.")
        return
    sheet.heading("Gusset of the bracket")
    add_drawing(sheet, partial(_draw_bracket, bracket), "The gusset as a strut", opening=False, tallest=55)
    L_g, H_g, s_g = (give(sheet, bracket, name) for name in ("length", "height", "s"))
    loads = [(forces.V, s_g)] + ([(forces.H, give(sheet, bracket, "h"))] if bracket.h else [])
    note = "Moment on the gusset"
    if any(force.value < 0 for force, _ in loads):
        note += ". Whatever their directions, both loads are taken to compress its free edge"
        sheet.not_checked("The free edge of the gusset in tension, under a load that lifts the bracket.")
    moments = [magnitude(force) * arm for force, arm in loads]
    M_g = sheet.step("M_g", total(moments), note, ref=bracket_gusset.REF)
    bracket_gusset.check_gusset(sheet, plate, L_g, H_g, M_g, gamma["M1"])
    sheet.assume("The lever arms on the gusset are as given. They do not follow the load.")
    if s_g.value > L_g.value:
        sheet.not_checked("The overhang of the load, which stands beyond the tip of the gusset.")
    sheet.not_checked("The top plate of the bracket, and its welds to the gusset.")


def _draw_bracket(bracket: Bracket, canvas: Canvas) -> None:
    L, H, s = bracket.length.value, bracket.height.value, bracket.s.value
    canvas.outline([(0, 0), (L, 0), (0, -H)], PLATE)
    foot = (L * H**2 / (L**2 + H**2), -H * L**2 / (L**2 + H**2))
    canvas.line((0, 0), foot, style="hidden")
    at = (foot[0] + canvas.paper(4), foot[1] - canvas.paper(9))
    marks.callout(canvas, (foot[0] / 2, foot[1] / 2), at, "Width of the strut", "start")
    dimensions(canvas, [-H, 0], 0, -5, vertical=True)
    dimensions(canvas, [0, L], -H, -7)
    dimensions(canvas, [0, s], 0, 5)
    marks.force(canvas, (s, 0), (0, 1), "V", pulls=False)
    if size(bracket.h):
        right = max(L, s) + canvas.paper(7)
        dimensions(canvas, [0, size(bracket.h)], max(L, s), 7, vertical=True)
        marks.force(canvas, (right + canvas.paper(2), size(bracket.h)), (1, 0), "H")
