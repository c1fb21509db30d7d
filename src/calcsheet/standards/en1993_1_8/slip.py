"""3.9: slip resistance of preloaded bolts."""

from ...engine.expressions import Symbol
from ...engine.sheet import Sheet
from ..parts import Bolt

REF = "EN 1993-1-8 3.9"


def slip_resistance(sheet: Sheet, bolt: Bolt, surfaces: Symbol, mu: Symbol, gamma_M3: Symbol) -> Symbol:
    F_p_C = sheet.step("F_p,C", 0.7 * bolt.f_ub * bolt.A_s, "Preload in one bolt", ref=REF)
    holes = "Oversize holes" if bolt.oversize else "Normal holes"
    k_s = sheet.step("k_s", 0.85 if bolt.oversize else 1, holes, ref=REF)
    note = "One bolt, with friction at each shear plane"
    return sheet.step("F_s,Rd", k_s * surfaces * mu * F_p_C / gamma_M3, note, ref=REF)
