"""Bolts in bearing (Table 3.4), and the resistance of a group (3.7)."""

from dataclasses import dataclass

from ...engine.expressions import Expr, Symbol, as_expr, total
from ...engine.functions import minimum
from ...engine.sheet import Sheet
from ..parts import Bolt, Layout, Part, tagged, times
from .shear import TABLE_3_4

GROUP = "EN 1993-1-8 3.7"


@dataclass(frozen=True)
class Bearing:
    """The resistance of each bolt in one position, and how many stand there (none for one)."""

    F_b_Rd: Symbol
    count: Expr | None


@dataclass(frozen=True)
class _Position:
    tag: str
    words: str
    count: Expr | None
    factor: Symbol


def _lines(sheet: Sheet, bolt: Bolt, layout: Layout, tag: str) -> list[_Position]:
    edge = [2.8 * (layout.e_2 / bolt.d_0) - 1.7] if layout.e_2 else []
    between = [1.4 * (layout.p_2 / bolt.d_0) - 1.7] if layout.p_2 else []
    note = "Across the load" + (", edge lines" if layout.lines > 2 else "")
    note += "" if edge or between else ", no edge is near"
    k_1 = sheet.step(tagged("k_1", tag), minimum(*edge, *between, 2.5), note, ref=TABLE_3_4)
    if layout.lines <= 2:
        return [_Position("", "", layout.n_2 if layout.lines == 2 else None, k_1)]
    assert layout.n_2
    inner = sheet.step(tagged("k_1", tag, "mid"), minimum(*between, 2.5), "Inner lines", ref=TABLE_3_4)
    return [
        _Position("", " of an edge line", as_expr(2), k_1),
        _Position("mid", " of an inner line", layout.n_2 - 2, inner),
    ]


def _rows(sheet: Sheet, bolt: Bolt, part: Part, layout: Layout, tag: str) -> list[_Position]:
    def position(place: str, words: str, count: Expr | None, *alpha_d: Expr) -> _Position:
        formula = minimum(*alpha_d, bolt.f_ub / part.f_u, 1)
        alpha_b = sheet.step(
            tagged("alpha_b", tag, place), formula, f"Along the load, {words}", ref=TABLE_3_4
        )
        return _Position(place, words, count, alpha_b)

    rows = [position("end", "end bolt", None, layout.e_1 / (3 * bolt.d_0))] if layout.e_1 else []
    if layout.p_1:
        count = layout.n_1 - 1 if rows else layout.n_1
        rows.append(position("in", "inner bolt", count, layout.p_1 / (3 * bolt.d_0) - as_expr(1) / 4))
    return rows or [position("", "bolt far from any end", None)]


def bearing_resistances(
    sheet: Sheet,
    bolt: Bolt,
    part: Part,
    layout: Layout,
    gamma_M2: Symbol,
    single_lap: bool,
    direction: str = "",
) -> list[Bearing]:
    """For each position in the group. With a `direction`, only the weakest position is worked."""
    tag = ",".join(filter(None, (part.tag, direction)))
    lines, rows = _lines(sheet, bolt, layout, tag), _rows(sheet, bolt, part, layout, tag)
    if direction:
        lines, rows = ([min(places, key=lambda place: place.factor.value)] for places in (lines, rows))
    limit = _single_lap_limit(sheet, bolt, part, gamma_M2, tag) if single_lap and layout.rows == 1 else None
    if bolt.oversize:
        sheet.text("In oversize holes the resistance is four fifths of that in normal holes.", ref=TABLE_3_4)
    found = []
    for line in lines:
        for row in rows:
            k_1 = 0.8 * line.factor if bolt.oversize else line.factor
            formula = k_1 * row.factor * part.f_u * bolt.d * part.thickness / gamma_M2
            F_b_Rd = sheet.step(
                tagged("F_b,Rd", tag, row.tag, line.tag),
                minimum(formula, limit) if limit else formula,
                (row.words + line.words).capitalize() + ", the weakest" * bool(direction),
                ref=TABLE_3_4,
            )
            found.append(Bearing(F_b_Rd, times(line.count, row.count) if row.count else line.count))
    return found


def _single_lap_limit(sheet: Sheet, bolt: Bolt, part: Part, gamma_M2: Symbol, tag: str) -> Symbol:
    return sheet.step(
        tagged("F_b,max", tag),
        1.5 * part.f_u * bolt.d * part.t / gamma_M2,
        "A single lap with one row of bolts can rotate, which limits bearing",
        ref="EN 1993-1-8 3.6.1(10)",
    )


def group_bearing_resistance(
    sheet: Sheet, part: Part, bearings: list[Bearing], F_v_Rd: Symbol, n: Symbol
) -> Symbol:
    """`F_v_Rd` is for all the planes of one bolt. With n F_v,Rd, checked apart, this makes the group rule."""
    each = [bearing.F_b_Rd for bearing in bearings]
    strongest = max(each, key=lambda F_b_Rd: F_b_Rd.value)
    may_add = all(F_b_Rd.value > 0 for F_b_Rd in each) and sheet.condition(
        F_v_Rd >= strongest,
        "every hole can yield in bearing before a bolt shears, so the resistances add.",
        "a bolt may shear before the load has spread, so each bolt counts as the weakest.",
        ref=GROUP,
    )
    formula = total([times(b.count, b.F_b_Rd) for b in bearings]) if may_add else n * minimum(*each)
    return sheet.step(tagged("N_b,Rd", part.tag), formula, ref=GROUP)
