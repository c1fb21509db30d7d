"""Bolts on the sheet: their data, and the checks that every bolted joint shares."""

from dataclasses import dataclass

from ...catalogue.bolts import SLIP_FACTORS
from ...engine import units
from ...engine.expressions import Expr, Number, Symbol
from ...engine.functions import minimum
from ...engine.quantities import mm
from ...engine.sheet import Sheet
from ...standards.en1993_1_8 import bearing, shear, slip
from ...standards.parts import Bolt, Layout, Part
from .bolt_keys import BoltKeys
from .data import give, give_if_given, give_or_override, size
from .design import Factors
from .loads import Tension

CATEGORIES = "EN 1993-1-8 Table 3.2"
ZERO_SERVICE_LOAD = "Slip under any real load: the service load is given as zero."
WASHERS = "The bolts of this single lap have washers under both head and nut."
UNUSED_SERVICE_LOAD = "The service load, which is given but counts only for bolts of category B."


@dataclass(frozen=True)
class Bolting:
    bolt: Bolt
    category: str
    planes: Symbol
    mu: Symbol | None
    t_p: Symbol | None
    d_max: Symbol | None


def give_hole(sheet: Sheet, keys: BoltKeys, with_category: bool = True) -> Symbol:
    category = f", category {keys.category}" if with_category else ""
    holes = ", in oversize holes" if keys.hole == "oversize" else ""
    sheet.heading(f"Bolts {keys.name}{category}{holes}", level=2)
    return give_or_override(sheet, keys, "d0", keys.usual_hole, "Bolt tables")


def give_bolts(sheet: Sheet, keys: BoltKeys, planes: int) -> Bolting:
    listed, grade = keys.size.size, keys.bolt_class
    assert grade
    d_0 = give_hole(sheet, keys)
    d = sheet.given("d", mm(listed.d), "Bolt diameter", ref="Bolt tables")
    A_s = sheet.given("A_s", Number(listed.A_s, units.unit("mm2")), "Tensile stress area", ref="Bolt tables")
    f_ub = give_or_override(sheet, keys, "fub", grade.f_ub, "EN 1993-1-8 Table 3.1")
    bolt = Bolt(listed, grade, d, d_0, A_s, f_ub, keys.threads_in_shear, keys.hole == "oversize")
    n_s = sheet.given("n_s", planes, "Shear planes")
    t_p = give(sheet, keys, "packing") if size(keys.packing) else None
    return Bolting(bolt, keys.category, n_s, _give_mu(sheet, keys), t_p, give_if_given(sheet, keys, "d_max"))


def _give_mu(sheet: Sheet, keys: BoltKeys) -> Symbol | None:
    if keys.category == "A":
        sheet.assume("Category A: the bolts are not preloaded, and the joint may slip into bearing.")
        if keys.mu or keys.surface:
            sheet.not_checked("Slip. A friction surface is given, but the category is A.")
        return None
    sheet.assume("The bolts are preloaded, and the friction surfaces are prepared to give the slip factor.")
    if size(keys.mu) > max(SLIP_FACTORS.values()):
        sheet.not_checked("The slip factor, which is above those of Table 3.7 and needs tests to support it.")
    if keys.surface:
        return give_or_override(sheet, keys, "mu", SLIP_FACTORS[keys.surface], "EN 1993-1-8 Table 3.7")
    return give(sheet, keys, "mu")


def give_tension(sheet: Sheet, load: Tension, category: str) -> tuple[Symbol, Symbol | None]:
    sheet.heading(load.heading(), level=2)
    N_Ed = give(sheet, load, "N")
    if load.N_ser and category != "B":
        sheet.not_checked(UNUSED_SERVICE_LOAD)
    if category == "B" and N_Ed.value and not size(load.N_ser):
        sheet.not_checked(ZERO_SERVICE_LOAD)
    return N_Ed, give(sheet, load, "N_ser") if category == "B" else None


def check_size(sheet: Sheet, d: Expr, d_max: Expr | None) -> None:
    if d_max:
        sheet.check("Largest bolt", d <= d_max, detailing=True)


def bolt_shear(sheet: Sheet, bolting: Bolting, length: Expr | None, gamma: Factors) -> Symbol:
    """The resistance of one bolt on all its planes. `length` is between the end bolts."""
    bolt = bolting.bolt
    F_v_Rd = shear.shear_resistance(sheet, bolt, gamma["M2"])
    factors = [
        shear.clearance_factor(sheet, bolt),
        shear.long_joint_factor(sheet, bolt, length) if length else None,
        shear.packing_factor(sheet, bolt, bolting.t_p) if bolting.t_p else None,
        bolting.planes if bolting.planes.value > 1 else None,
    ]
    if not any(factors):
        return F_v_Rd
    formula: Expr = F_v_Rd
    for factor in filter(None, factors):
        formula = factor * formula
    note = (
        "One bolt" + (", on both planes" if factors[-1] else "") + (", reduced" if any(factors[:-1]) else "")
    )
    return sheet.step("F_v,Rd,1", formula, note, ref=shear.TABLE_3_4)


def bolt_slip(sheet: Sheet, bolting: Bolting, gamma: Factors) -> Symbol:
    assert bolting.mu
    in_service = bolting.category == "B"
    sheet.heading("Slip")
    load = "service" if in_service else "ultimate"
    sheet.text(f"A joint of category {bolting.category} must not slip under the {load} load.", ref=CATEGORIES)
    return slip.slip_resistance(
        sheet, bolting.bolt, bolting.planes, bolting.mu, gamma["M3_ser" if in_service else "M3"]
    )


def check_concentric_group(
    sheet: Sheet, bolting: Bolting, N_Ed: Symbol, N_ser: Symbol | None, grid: Layout,
    plies: list[tuple[Part, Layout]], gamma: Factors,
) -> None:  # fmt: skip
    """Shear, bearing on each ply, and slip, for bolts that share an axial load."""
    sheet.heading("Bolts in shear")
    F_v_Rd = bolt_shear(sheet, bolting, (grid.n_1 - 1) * grid.p_1 if grid.p_1 else None, gamma)
    n = sheet.step("n", grid.n_1 * grid.n_2, "Bolts in the group") if grid.n_2 else grid.n_1
    resistances = [sheet.step("N_v,Rd", n * F_v_Rd, "All the bolts", ref=bearing.GROUP)]
    sheet.check("Bolts in shear", N_Ed <= resistances[0], ref=bearing.GROUP)
    single_lap = bolting.planes.value == 1
    for part, layout in plies:
        sheet.heading(f"Bearing on the {part.name}")
        each = bearing.bearing_resistances(sheet, bolting.bolt, part, layout, gamma["M2"], single_lap)
        resistances.append(bearing.group_bearing_resistance(sheet, part, each, F_v_Rd, n))
        sheet.check(f"Bearing on the {part.name}", N_Ed <= resistances[-1], ref=bearing.GROUP)
    if plies:
        note = "The group therefore resists the least of its shear and bearing resistances"
        sheet.step("N_group,Rd", minimum(*resistances), note, ref=bearing.GROUP, output=True)
    if single_lap and grid.rows == 1:
        sheet.assume(WASHERS)
    if bolting.mu:
        N_s_Rd = sheet.step("N_s,Rd", n * bolt_slip(sheet, bolting, gamma), "All the bolts", ref=slip.REF)
        sheet.check("Slip", (N_ser or N_Ed) <= N_s_Rd, ref=slip.REF)
