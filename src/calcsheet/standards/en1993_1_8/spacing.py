"""Table 3.3: least and greatest distances between holes and to edges."""

from collections.abc import Sequence

from ...engine.expressions import Expr, Symbol
from ...engine.functions import minimum
from ...engine.quantities import mm
from ...engine.sheet import Sheet

REF = "EN 1993-1-8 Table 3.3"
Distances = Sequence[tuple[str, Expr | None]]


def least_edge(d_0: Symbol) -> Expr:
    return 1.2 * d_0


def least_gauge(d_0: Symbol) -> Expr:
    return 2.4 * d_0


def greatest_pitch(t: Expr) -> Expr:
    return minimum(14 * t, mm(200))


def check_spacing(
    sheet: Sheet,
    d_0: Symbol,
    edges: Distances,
    p_1: Symbol | None,
    p_2: Symbol | None,
    t_exposed: Expr | None,
) -> None:
    """`t_exposed` is the thinner outer part, where the joint is exposed and so has maxima too."""
    pitches = [("Pitch", p_1), ("Gauge", p_2)]
    if any(distance for _, distance in edges):
        _at_least(sheet, edges, sheet.step("e_min", least_edge(d_0), ref=REF))
    if p_1:
        _at_least(sheet, pitches[:1], sheet.step("p_1,min", 2.2 * d_0, ref=REF))
    if p_2:
        _at_least(sheet, pitches[1:], sheet.step("p_2,min", least_gauge(d_0), ref=REF))
    if t_exposed is None:
        sheet.assume("The joint is not exposed to the weather, so its greatest spacings are not limited.")
        return
    note = "The joint is exposed, so the parts must be held close together. The thinner outer part decides."
    sheet.text(note, ref=REF)
    if any(distance for _, distance in edges):
        _at_most(sheet, edges, sheet.step("e_max", 4 * t_exposed + mm(40), ref=REF))
    if p_1 or p_2:
        _at_most(sheet, pitches, sheet.step("p_max", greatest_pitch(t_exposed), ref=REF))


def _at_least(sheet: Sheet, distances: Distances, limit: Symbol) -> None:
    for name, distance in distances:
        if distance:
            sheet.check(f"Least {name.lower()}", distance >= limit, ref=REF, detailing=True)


def _at_most(sheet: Sheet, distances: Distances, limit: Symbol) -> None:
    for name, distance in distances:
        if distance:
            sheet.check(f"Greatest {name.lower()}", distance <= limit, ref=REF, detailing=True)
