from dataclasses import replace
from functools import partial

from ...engine.expressions import Symbol
from ...engine.functions import minimum
from ...engine.prose import prose
from ...engine.sheet import Sheet
from ...standards.en1993_1_1 import tension
from ...standards.en1993_1_8 import block_tearing, spacing
from ...standards.parts import Layout, Part, tagged
from ..common.bolts import Bolting, check_concentric_group, check_size, give_bolts, give_tension
from ..common.data import add_drawing, give, give_if_given
from ..common.design import Factors, give_factors
from .drawing import draw
from .model import BoltedSplice, Covers

_ARRANGEMENTS = ("a lap", "one cover plate", "two cover plates")


def calculate(sheet: Sheet, joint: BoltedSplice) -> None:
    joint.require_possible()
    keys, table, covers = joint.bolts, joint.design.strengths, joint.cover_count
    add_drawing(sheet, partial(draw, joint), "Plan and side view")

    sheet.heading("Data")
    N_Ed, N_ser = give_tension(sheet, joint.load, keys.category)
    plates = [joint.plate.give(sheet, "plate", "", table)]
    b = give(sheet, joint.plate, "b")
    if joint.second_plate:
        plates.append(joint.second_plate.give(sheet, "second plate", "2", table))
    cover, e_1_c = _give_covers(sheet, joint.covers, table) if joint.covers and covers else (None, None)
    bolting = give_bolts(sheet, keys, joint.planes)
    n_1, n_2, e_1 = (give(sheet, keys, name) for name in ("n1", "n2", "e1"))
    p_1 = give(sheet, keys, "p1") if keys.n1 > 1 else None
    p_2 = give(sheet, keys, "p2") if keys.n2 > 1 else None
    gamma = give_factors(sheet, joint.design, "M0", "M2", "M2_net", *keys.slip_factor)

    sheet.heading("Spacing of the bolts")
    e_2 = sheet.step("e_2", (b - (n_2 - 1) * p_2) / 2 if p_2 else b / 2, "The bolts are centred on the width")
    layout = Layout(n_1, n_2, e_1, e_2, p_1, p_2)
    plies = [(plate, layout) for plate in plates] + (
        [(cover, replace(layout, e_1=e_1_c or e_1))] if cover else []
    )
    outer = cover.t if cover and covers == 2 else minimum(*(part.t for part, _ in plies))
    edges = [("End distance", e_1), ("End distance, covers", e_1_c), ("Edge distance", e_2)]
    spacing.check_spacing(sheet, bolting.bolt.d_0, edges, p_1, p_2, outer if joint.design.exposed else None)
    check_size(sheet, bolting.bolt.d, bolting.d_max)

    check_concentric_group(sheet, bolting, N_Ed, N_ser, layout, plies, gamma)
    for part, its_layout in plies:
        _check_ply(sheet, part, b, its_layout, bolting, N_Ed, gamma)

    sheet.scope = prose(
        "A plate in tension, {N}, spliced by {how} with {n} {bolts}{where}. "
        "Checked: the bolts and each plate.",
        N=N_Ed.number,
        how=_ARRANGEMENTS[covers],
        n=str(keys.n1 * keys.n2),
        bolts=f"bolt{'s' * (keys.n1 * keys.n2 > 1)} {keys.name}",
        where=" on each side" * bool(covers) + ", through packing" * bool(bolting.t_p),
    )
    if not joint.second_plate:
        sheet.assume("The two plates that are joined are alike.")
    if joint.covers and not covers and joint.covers.model_fields_set != {"count"}:
        sheet.assume("There are no covers, so what is given for them is not used.")
    if covers < 2:
        sheet.not_checked("Bending of the plates from the eccentricity of a joint in single shear.")
    sheet.not_checked("Compression, shear and bending at the splice, and fatigue.")


def _give_covers(sheet: Sheet, covers: Covers, table: str) -> tuple[Part, Symbol | None]:
    name = "covers" if covers.count == 2 else "cover"
    sheet.heading(covers.titled(name), level=2)
    count = give(sheet, covers, "count") if covers.count == 2 else None
    part = covers.give_part(sheet, name, "c", give(sheet, covers, "t", "c"), table, count=count)
    return part, give_if_given(sheet, covers, "e1", "c")


def _check_ply(
    sheet: Sheet, part: Part, b: Symbol, layout: Layout, bolting: Bolting, N_Ed: Symbol, gamma: Factors
) -> None:
    assert layout.n_2
    d_0 = bolting.bolt.d_0
    sheet.heading(f"The {part.name} in tension")
    A = sheet.step(tagged("A", part.tag), b * part.thickness, "Gross area")
    N_pl_Rd = tension.plastic_resistance(sheet, part, A, gamma["M0"])
    sheet.check(f"Gross section, {part.name}", N_Ed <= N_pl_Rd, ref=tension.REF)
    A_net = sheet.step(
        tagged("A_net", part.tag), (b - layout.n_2 * d_0) * part.thickness, "Net area, across one row"
    )
    N_u_Rd = tension.ultimate_resistance(sheet, part, A_net, gamma["M2_net"])
    sheet.check(f"Net section, {part.name}", N_Ed <= N_u_Rd, ref=tension.REF)
    tension.remark_on_ductility(sheet, N_u_Rd, N_pl_Rd)
    if bolting.category == "C":
        N_net_Rd = tension.net_yield_resistance(sheet, part, A_net, gamma["M0"])
        sheet.check(f"Net section, yield, {part.name}", N_Ed <= N_net_Rd, ref=tension.REF)
    sheet.heading("Block tearing", level=2)
    V_eff_Rd = block_tearing.plate_block_tearing(sheet, part, layout, d_0, gamma["M0"], gamma["M2"])
    sheet.check(f"Block tearing, {part.name}", N_Ed <= V_eff_Rd, ref=block_tearing.REF)
