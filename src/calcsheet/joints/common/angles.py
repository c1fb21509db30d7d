"""An angle, or a pair, in tension: its data, its areas and the checks of its cross-section."""

from dataclasses import dataclass

from ...catalogue.sections import angle_area
from ...engine.errors import Problems
from ...engine.expressions import Expr, Number, Symbol
from ...engine.sheet import Sheet
from ...standards.en1993_1_1 import tension
from ...standards.en1993_1_8 import angles, block_tearing
from ...standards.parts import Layout, Part, times
from .data import give, in_mm
from .design import Factors
from .sections import AngleKeys


@dataclass(frozen=True)
class AngleData:
    part: Part
    h: Symbol
    b: Symbol
    r_1: Symbol
    r_2: Symbol
    by_short_leg: bool

    @property
    def legs(self) -> tuple[Symbol, Symbol]:
        """Connected, and outstanding."""
        return (self.b, self.h) if self.by_short_leg else (self.h, self.b)

    def area(self, longer_leg: Symbol) -> Expr:
        return angle_area(longer_leg, self.b, self.part.t, self.r_1, self.r_2)


@dataclass(frozen=True)
class Areas:
    one: Symbol
    gross: Symbol  # of the angle or the pair


def described(keys: AngleKeys) -> str:
    """'Two angles L 60 × 60 × 6', and so on, to open a sheet."""
    return ("Two angles " if keys.count == 2 else "An angle ") + keys.name.removeprefix("2 ")


def give_angle(
    sheet: Sheet, keys: AngleKeys, table: str, welded: bool = False, names: tuple[str, str] = ("", "")
) -> AngleData:
    """`names` replace f_y and f_u, for a standard that calls them otherwise."""
    shape = keys.shape
    leg = f", connected by the {keys.connected_leg}er leg" if shape.h != shape.b else ""
    sheet.heading(keys.titled(f"angle {keys.name.removeprefix('2 ')}") + leg, level=2)
    count = give(sheet, keys, "count") if keys.count == 2 else None
    h, b, t, r_1, r_2 = (
        keys.dimension(sheet, name, getattr(shape, name)) for name in ("h", "b", "t", "r1", "r2")
    )
    part = keys.give_part(
        sheet, "angles" if count else "angle", "", t, table, count=count, welded=welded, names=names
    )
    return AngleData(part, h, b, r_1, r_2, keys.by_short_leg)


def areas(sheet: Sheet, angle: AngleData, name: str = "A") -> Areas:
    count = angle.part.count
    one = sheet.step(
        "A_1" if count else name, angle.area(angle.h), "Area of one angle, with its root and toe radii"
    )
    return Areas(one, sheet.step(name, count * one, "Area of the pair") if count else one)


def _counted_area(sheet: Sheet, angle: AngleData, A: Symbol, ref: str) -> Symbol:
    if not angle.by_short_leg:
        return A
    note = "Connected by its shorter leg, the angle counts as an equal angle of that leg"
    return sheet.step("A_eq", times(angle.part.count, angle.area(angle.b)), note, ref=ref)


def check_gross_section(sheet: Sheet, angle: AngleData, N_Ed: Symbol, A: Symbol, gamma: Factors) -> Symbol:
    N_pl_Rd = tension.plastic_resistance(sheet, angle.part, A, gamma["M0"])
    sheet.check("Gross section", N_Ed <= N_pl_Rd, ref=tension.REF)
    return N_pl_Rd


def check_welded_section(sheet: Sheet, angle: AngleData, N_Ed: Symbol, A: Symbol, gamma: Factors) -> None:
    ref = "EN 1993-1-8 4.13"
    sheet.text(
        "Welded through one leg, an angle is taken as concentrically loaded, with no holes to deduct.",
        ref=ref,
    )
    check_gross_section(sheet, angle, N_Ed, _counted_area(sheet, angle, A, ref), gamma)


def check_bolted_section(
    sheet: Sheet, angle: AngleData, N_Ed: Symbol, A: Symbol, layout: Layout, d_0: Symbol, gamma: Factors,
    category: str,
) -> None:  # fmt: skip
    N_pl_Rd = check_gross_section(sheet, angle, N_Ed, A, gamma)
    counted = _counted_area(sheet, angle, A, angles.REF)
    note = "Net area, through one hole" + " in each angle" * bool(angle.part.count)
    A_net = sheet.step("A_net", counted - times(angle.part.count, d_0 * angle.part.t), note, ref=angles.REF)
    N_u_Rd = angles.net_section_resistance(sheet, angle.part, layout, d_0, A_net, gamma["M2"])
    sheet.check("Net section", N_Ed <= N_u_Rd, ref=angles.REF)
    tension.remark_on_ductility(sheet, N_u_Rd, N_pl_Rd)
    if category == "C":
        N_net_Rd = tension.net_yield_resistance(sheet, angle.part, A_net, gamma["M0"])
        sheet.check("Net section, yield", N_Ed <= N_net_Rd, ref=tension.REF)


def check_block_tearing(
    sheet: Sheet, angle: Part, N_Ed: Symbol, layout: Layout, d_0: Symbol, gamma: Factors
) -> None:
    sheet.heading(f"Block tearing of the {angle.name}")
    V_eff_Rd = block_tearing.angle_block_tearing(sheet, angle, layout, d_0, gamma["M0"], gamma["M2"])
    sheet.check("Block tearing", N_Ed <= V_eff_Rd, ref=block_tearing.REF)


def require_hole_on_leg(problems: Problems, keys: AngleKeys, d_0: float, e_2: Number | None) -> None:
    shape, leg = keys.shape, keys.legs[0]
    furthest = leg - shape.t - shape.r1 - d_0 / 2
    if furthest <= d_0 / 2:
        message = f"a hole of {in_mm(d_0)} does not fit on the flat of the {in_mm(leg)} leg."
        problems.add("bolts.size", message + " Use a smaller bolt or a larger angle.")
    elif e_2 and e_2.value > furthest + 1e-9:
        where = "off the leg" if e_2.value + d_0 / 2 > leg else "in the root radius"
        message = (
            f"{e_2} from the toe puts the hole {where} of {shape.name}. Write {in_mm(furthest)} or less."
        )
        problems.add("bolts.e2", message)
