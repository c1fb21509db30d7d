"""3.10.3: an angle in tension, bolted through one leg by one line of bolts."""

from ...engine.evaluation import holds
from ...engine.expressions import Symbol
from ...engine.sheet import Sheet
from ..parts import Layout, Part

REF = "EN 1993-1-8 3.10.3"
_TABLE_3_8 = "EN 1993-1-8 Table 3.8"


def reduction_factor(sheet: Sheet, rows: int, p_1: Symbol, d_0: Symbol) -> Symbol:
    name, least, bolts = ("beta_2", 0.4, "two bolts") if rows == 2 else ("beta_3", 0.5, "three or more bolts")
    note = f"The load enters one leg only. With {bolts}, the factor for this depends on the pitch."
    close, wide = p_1 <= 2.5 * d_0, p_1 >= 5 * d_0
    if holds(close) or holds(wide):
        case = (close, least) if holds(close) else (wide, 0.7)
        return sheet.choose(name, case, note=note, ref=_TABLE_3_8)
    return sheet.interpolate(name, p_1, [(2.5 * d_0, least), (5 * d_0, 0.7)], note, ref=_TABLE_3_8)


def net_section_resistance(
    sheet: Sheet, angle: Part, layout: Layout, d_0: Symbol, A_net: Symbol, gamma_M2: Symbol
) -> Symbol:
    if layout.p_1:
        beta = reduction_factor(sheet, layout.rows, layout.p_1, d_0)
        return sheet.step("N_u,Rd", beta * A_net * angle.f_u / gamma_M2, "Fracture at a hole", ref=REF)
    assert layout.e_2
    formula = 2 * (layout.e_2 - 0.5 * d_0) * angle.thickness * angle.f_u / gamma_M2
    return sheet.step("N_u,Rd", formula, "With one bolt, the strip between hole and toe decides", ref=REF)
