"""The web over the supports, and under point loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from ...components.members.rolled import RolledMember
from ...engine.adding import add_up
from ...engine.evaluation import holds
from ...engine.expressions import Expr, Symbol, total
from ...engine.functions import maximum, minimum
from ...engine.prose import prose
from ...engine.quantities import mm
from ...engine.sheet import Sheet
from ...standards.en1993_1_5 import transverse_forces as web
from .actions import Action, Case, Effects
from .places import moment_at, rank, rehearsed

AT_SUPPORTS, UNDER_LOAD, WITH_BENDING = "Web at the supports", "Web under a point load", "Web, with bending"
_HELD = "Where the web is checked in bearing, the loaded flange is held sideways."
_OVERLAP = "Two point loads bear on the same length of web, but are checked apart. Check them together."


@dataclass(frozen=True)
class Patch:
    case: Case
    action: Action


def check_supports(sheet: Sheet, member: RolledMember, R_Ed: Symbol, s_s: Symbol, c: Symbol | None) -> None:
    sheet.heading(AT_SUPPORTS)
    sheet.assume(_HELD)
    with sheet.about("sup"):
        F_Rd = _resistance(sheet, member, s_s, c)
    sheet.check(AT_SUPPORTS, R_Ed <= F_Rd, ref=web.RESISTANCE)


def check_point_loads(sheet: Sheet, member: RolledMember, effects: Effects, M_c_Rd: Symbol) -> None:
    patches = [Patch(case, action) for action in effects.actions if action.s_s for case in effects.cases]
    if not patches:
        return
    sheet.heading(UNDER_LOAD)
    sheet.assume(_HELD)

    work = partial(_check_patch, sheet, member, effects.actions, M_c_Rd)
    names = (UNDER_LOAD, WITH_BENDING)
    found = [rehearsed(sheet, partial(work, names), patch) for patch in patches]
    worst = {
        name: max(zip(patches, found, strict=True), key=lambda pair: rank(pair[1].checks[at]))[0]
        for at, name in enumerate(names)
    }
    points = [action for action in effects.actions if action.place.at]
    for patch, rehearsal in zip(patches, found, strict=True):
        if governed := [name for name in names if worst[name] is patch]:
            work(governed, patch)
        l_y = rehearsal.values["l_y"].value
        if any(_apart(patch.action, one) < l_y and not _shares_bearing(patch.action, one) for one in points):
            sheet.warn(_OVERLAP)


def _check_patch(
    sheet: Sheet, member: RolledMember, actions: Sequence[Action], M_c_Rd: Symbol, checks: Sequence[str],
    patch: Patch,
) -> None:  # fmt: skip
    action, span = patch.action, patch.case.span
    assert action.s_s
    if action.tag or patch.case.under:
        sheet.note(f"{f'Point load {action.tag}' if action.tag else 'The point load'}{patch.case.under}.")
    sizes = [load.size for one, load in zip(actions, span.loads, strict=True) if _shares_bearing(action, one)]
    F_Ed = sizes[0] if len(sizes) == 1 else sheet.step("F_Ed", total(sizes), "The loads on this bearing")
    x = action.place.at
    to_end = span.L - x if span.M_A or x.value > span.L.value / 2 else x
    c = sheet.step("c", maximum(to_end - action.s_s / 2, mm(0)), "From the bearing to the end of the beam")
    F_Rd = _resistance(sheet, member, action.s_s, c)
    if UNDER_LOAD in checks:
        sheet.check(UNDER_LOAD, F_Ed <= F_Rd, ref=web.RESISTANCE)
    if WITH_BENDING in checks:
        M_Ed = sheet.step("M_F,Ed", moment_at(span, x), "The moment under the load")
        eta = web.with_bending(sheet, F_Ed, F_Rd, M_Ed, M_c_Rd)
        sheet.check(WITH_BENDING, eta <= web.INTERACTION_LIMIT, ref=web.WITH_BENDING)


def _apart(one: Action, other: Action) -> float:
    return float(abs(one.place.at.value - other.place.at.value))


def _shares_bearing(one: Action, other: Action) -> bool:
    reach = add_up(action.s_s.value / 2 for action in (one, other) if action.s_s)
    return bool(other.place.at) and _apart(one, other) <= reach


def _resistance(sheet: Sheet, member: RolledMember, s_s: Symbol, c: Symbol | None) -> Symbol:
    section, E, f_y = member.section, member.steel.E, member.f_y
    h_w, t_w, t_f = section["h_w"], section.t_w, section.t_f
    if holds(s_s > h_w):
        s_s = sheet.step("s_s,eff", minimum(s_s, h_w), ref=web.BEARING)
    from_end: Expr = s_s + c if c else s_s
    k_F = web.buckling_coefficient(sheet, from_end, h_w)
    F_cr = web.critical_force(sheet, k_F, E, t_w, h_w)
    l_e, m_1 = web.end_length(sheet, k_F, E, t_w, h_w, f_y, from_end), web.m_1(sheet, section.b, t_w)

    def loaded(with_m_2: bool) -> tuple[Symbol, Symbol]:
        l_y = web.loaded_length(sheet, s_s, l_e, t_f, m_1, web.m_2(sheet, h_w, t_f) if with_m_2 else None)
        return l_y, web.slenderness(sheet, l_y, t_w, f_y, F_cr)

    *_, without_m_2 = rehearsed(sheet, loaded, False).values.values()  # its last step is the slenderness
    is_slender = without_m_2.value > web.STOCKY
    l_y, slenderness = loaded(is_slender)
    slender, stocky = (prose(words) for words in ("{m_2} counts.", "{m_2} is zero."))
    sheet.condition(slenderness > web.STOCKY, slender, stocky, ref=web.LENGTH)
    return web.resistance(sheet, slenderness, l_y, t_w, f_y, member.gamma["M1"])
