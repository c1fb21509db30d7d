"""The gusset of a bracket, by Martin and Purkiss, Structural Design of Steelwork to EN 1993 and EN 1994."""

from ..engine.expressions import Symbol
from ..engine.functions import sqrt
from ..engine.sheet import Sheet
from .parts import Part

REF = "Martin and Purkiss, 3rd ed."


def check_gusset(sheet: Sheet, plate: Part, L_g: Symbol, H_g: Symbol, M_g: Symbol, gamma_M1: Symbol) -> None:
    note = "The gusset acts as a strut, whose width is measured square to its free edge"
    B_g = sheet.step("B_g", L_g / sqrt((L_g / H_g) ** 2 + 1), note, ref=REF)
    needed = 2 * M_g * gamma_M1 / (plate.f_y * B_g**2) + B_g / 80
    t_g = sheet.step(
        "t_g", needed, "Thickness needed; the second term allows for buckling", ref=REF, output=True
    )
    sheet.check("Gusset thickness", t_g <= plate.t, ref=REF)
    note = "The method holds only while the strut is not too slender"
    slenderness = sheet.step("lambda_g", 2 * sqrt(3) * B_g / plate.t, note, ref=REF)
    sheet.check("Gusset slenderness", slenderness < 185, ref=REF, detailing=True)
