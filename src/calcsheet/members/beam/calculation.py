from functools import partial

from ...components.members.rolled import RolledMember, classify, give_member
from ...engine.adding import add_up
from ...engine.sheet import Sheet
from ...schema.data import add_drawing, give, size
from ...standards.en1993_1_1 import section_classes
from . import bearing, strength
from .actions import UNIT_WEIGHT, Effects, effects_of, give_actions, give_combinations, with_self_weight
from .deflection import check_deflections
from .diagrams import diagrams
from .drawing import draw
from .lateral import check_buckling
from .model import Beam, BeamKeys

_NEAREST = 25  # mm: a distance below this was probably meant in metres


def calculate(sheet: Sheet, beam: Beam) -> None:
    keys = beam.beam
    add_drawing(sheet, partial(draw, beam), "The beam and its unfactored loads")
    sheet.scope = (
        f"A {'cantilever' if keys.is_cantilever else 'simply supported beam'} {keys.name} to EN 1993-1-1."
    )
    _state_assumptions(sheet, keys)
    _doubt_loads(sheet, beam)
    sheet.heading("Data")
    sheet.heading("Span and unfactored loads", level=2)
    L, actions = give(sheet, keys, "span"), give_actions(sheet, beam)
    if beam.bearing:
        s_s = give(sheet, beam.bearing, "s_s", "sup")
        c = give(sheet, beam.bearing, "c", "sup") if size(beam.bearing.c) else None
    member = give_member(sheet, keys, "beam", beam.design)
    combinations = give_combinations(sheet, beam.design)
    sheet.basis = f"EN 1990:2002, {sheet.basis}"

    sheet.heading("Design loads")
    if keys.self_weight:
        actions = with_self_weight(sheet, actions, member.section["A"])
    effects = effects_of(sheet, actions, combinations, L, keys.is_cantilever)
    sheet.heading("Shear, moment and deflection")
    peak = strength.greatest_moment(sheet, effects)
    _add_diagrams(sheet, keys, member, effects, peak)

    classified = classify(sheet, member, section_classes.web_in_bending)
    V_pl_Rd = strength.check_shear(sheet, member, classified, effects.V_Ed)
    M_c_Rd = strength.check_bending(sheet, member, classified, peak.M_Ed)
    strength.check_bending_with_shear(sheet, member, classified, effects, V_pl_Rd)
    if keys.restraint != "full":
        check_buckling(sheet, keys, member, classified.W("y"), effects.cases, peak)
    if beam.bearing:
        bearing.check_supports(sheet, member, effects.V_Ed, s_s, c)
    bearing.check_point_loads(sheet, member, effects, M_c_Rd)
    check_deflections(sheet, keys, member, effects)


def _add_diagrams(
    sheet: Sheet, keys: BeamKeys, member: RolledMember, effects: Effects, peak: strength.Peak
) -> None:
    cases = sorted(effects.cases, key=lambda case: case is not peak.case)
    deflected = {"variable loads": effects.variable} if effects.variable else {}
    if keys.total_deflection_limit or not deflected:
        deflected["all loads"] = effects.unfactored
    EI = member.steel.E.value * member.section["I_y"].value
    sheet.figure(partial(diagrams, cases, deflected, EI, sheet.front.decimal == "comma"), "Along the beam")


def _state_assumptions(sheet: Sheet, keys: BeamKeys) -> None:
    if keys.restraint == "full":
        flange = "bottom" if keys.is_cantilever else "top"
        sheet.assume(
            f"The {flange} flange, which is in compression, is held sideways along its whole length."
        )
    elif keys.is_cantilever:
        sheet.assume(
            "The root is held sideways and against twist" + ", and cannot warp" * keys.warping_fixed + "."
        )
    else:
        places = "at each support" + " and each restraint" * bool(keys.restraints)
        sheet.assume(f"The beam is held sideways and against twist {places}.")
    if keys.restraint != "full" and not keys.destabilising:
        sheet.assume(
            "The loads are not destabilising: none on the top flange is free to move sideways with it."
        )
    if not keys.self_weight:
        sheet.assume("The self-weight is not added: the loads given include it.")
    sheet.assume("All the variable loads act together, and none lifts the beam.")


def _doubt_loads(sheet: Sheet, beam: Beam) -> None:
    keys, totals = beam.beam, beam.totals
    for place in (place for place, total in totals.items() if not total):
        sheet.warn(f"The load {place} is zero. Give its value, or remove it.")
    if add_up(totals.values()) < UNIT_WEIGHT.value * keys.shape.area * keys.span.value:
        sheet.warn("The loads given are less than the weight of the beam. Check their units.")
    for x in (*(point.at for point in beam.point), *(line.end for line in beam.udl)):
        if x and x.value < _NEAREST:
            sheet.warn(f"A load acts, or ends, only {x} from A. Check the unit of that distance.")
    for number, point in enumerate(beam.point, 1):
        to_support = min(point.at.value, keys.span.value - point.at.value)
        if beam.bearing and to_support < (beam.bearing.s_s.value + size(point.s_s)) / 2:
            sheet.warn(
                f"The load point[{number}] is over a bearing. A web that is pressed from both flanges may "
                "buckle sooner than is checked here. Stiffen it, or check it yourself."
            )
    if not keys.self_weight and not beam.has_permanent_load:
        sheet.warn("There is no permanent load, not even the beam's weight. Give g_k, or remove self_weight.")
    if not beam.has_variable_load and (keys.deflection_limit or not keys.total_deflection_limit):
        sheet.warn(
            "There is no variable load, so its deflection is not checked. Give q_k or Q_k; "
            "or, if there is none, give total_deflection_limit alone."
        )
    if keys.span.value < keys.shape.h * (1 if keys.is_cantilever else 2):
        sheet.warn("The span is too short for its depth to bend as a beam. Check the span and its unit.")
