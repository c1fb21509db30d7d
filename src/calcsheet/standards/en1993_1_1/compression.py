"""6.2.4: cross-sections in compression."""

from ...engine.expressions import Symbol
from ...engine.sheet import Sheet
from ..parts import Part

REF = "EN 1993-1-1 6.2.4"


def check_squash_load(sheet: Sheet, N_Ed: Symbol, part: Part, A: Symbol, gamma_M0: Symbol) -> None:
    note = "The most that the section can carry. Local or overall buckling may well govern first"
    N_c_Rd = sheet.step("N_c,Rd", A * part.f_y / gamma_M0, note, ref=REF)
    sheet.check("Section in compression", abs(N_Ed) <= N_c_Rd, ref=REF)
