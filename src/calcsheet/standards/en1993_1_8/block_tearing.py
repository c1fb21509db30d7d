"""3.10.2: block tearing."""

from ...engine.expressions import Expr, Symbol
from ...engine.functions import minimum, sqrt
from ...engine.sheet import Sheet
from ..parts import Layout, Part, tagged

REF = "EN 1993-1-8 3.10.2"


def _shear_line(sheet: Sheet, part: Part, layout: Layout, d_0: Symbol) -> Symbol:
    assert layout.e_1
    gross = layout.e_1 + (layout.n_1 - 1) * layout.p_1 if layout.p_1 else layout.e_1
    note = "Net length of a line in shear"
    return sheet.step(tagged("l_v", part.tag), gross - (layout.n_1 - 0.5) * d_0, note, ref=REF)


def _resistance(
    sheet: Sheet,
    part: Part,
    in_tension: Expr,
    in_shear: Expr,
    eccentric: bool,
    gamma_M0: Symbol,
    gamma_M2: Symbol,
) -> Symbol:
    A_nt = sheet.step(tagged("A_nt", part.tag), in_tension * part.thickness, "Net area in tension", ref=REF)
    A_nv = sheet.step(tagged("A_nv", part.tag), in_shear * part.thickness, "Net area in shear", ref=REF)
    f_u = 0.5 * part.f_u if eccentric else part.f_u
    return sheet.step(
        tagged("V_eff,2,Rd" if eccentric else "V_eff,1,Rd", part.tag),
        f_u * A_nt / gamma_M2 + part.f_y * A_nv / (sqrt(3) * gamma_M0),
        "The load is eccentric to the block, so half of the tension term counts"
        if eccentric
        else "The group is symmetric and the load concentric",
        ref=REF,
    )


def angle_block_tearing(
    sheet: Sheet, angle: Part, layout: Layout, d_0: Symbol, gamma_M0: Symbol, gamma_M2: Symbol
) -> Symbol:
    assert layout.e_2
    sheet.text("A block may shear along the bolt line and tear from the last hole to the toe.", ref=REF)
    l_v = _shear_line(sheet, angle, layout, d_0)
    return _resistance(sheet, angle, layout.e_2 - d_0 / 2, l_v, True, gamma_M0, gamma_M2)


def plate_block_tearing(
    sheet: Sheet, plate: Part, layout: Layout, d_0: Symbol, gamma_M0: Symbol, gamma_M2: Symbol
) -> Symbol:
    assert layout.e_2 and layout.n_2
    if layout.p_2:
        note = "A block may shear along the outer lines and tear either between them or outside them"
        length = minimum((layout.n_2 - 1) * (layout.p_2 - d_0), 2 * layout.e_2 - d_0)
    else:
        note = "With one line of bolts, a plug may shear out on both sides of it, with nothing in tension"
        length = (layout.n_2 - 1) * d_0
    l_t = sheet.step(tagged("l_t", plate.tag), length, note, ref=REF)
    l_v = _shear_line(sheet, plate, layout, d_0)
    return _resistance(sheet, plate, l_t, 2 * l_v, False, gamma_M0, gamma_M2)
