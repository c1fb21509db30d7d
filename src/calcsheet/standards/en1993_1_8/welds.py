"""Section 4: fillet welds."""

from collections.abc import Sequence

from ...engine.evaluation import holds, result_of
from ...engine.expressions import Expr, Symbol
from ...engine.functions import maximum, minimum, sqrt
from ...engine.prose import prose
from ...engine.quantities import mm
from ...engine.sheet import Sheet
from ..parts import Part

LENGTH = "EN 1993-1-8 4.5.1"
THROAT = "EN 1993-1-8 4.5.2"
DIRECTIONAL = "EN 1993-1-8 4.5.3.2"
SIMPLIFIED = "EN 1993-1-8 4.5.3.3"
RETURNS = "EN 1993-1-8 4.3.2.1, 4.5.1"
LONG_LAP = "EN 1993-1-8 4.11"
_THROAT_PER_LEG = 0.7


def throat(sheet: Sheet, leg: Symbol) -> Symbol:
    return sheet.step("a", _THROAT_PER_LEG * leg, "Throat of the fillet", ref=THROAT)


def leg_length(sheet: Sheet, a: Symbol) -> Symbol:
    return sheet.step("z_w", a / _THROAT_PER_LEG, "Leg of the fillet", ref=THROAT)


def check_throat(sheet: Sheet, a: Symbol, parts: Sequence[Part]) -> None:
    sheet.check("Least throat", a >= mm(3), ref=THROAT, detailing=True)
    thicknesses = [part.t for part in parts]
    smallest, largest = 0.2 * maximum(*thicknesses), 0.7 * minimum(*thicknesses)
    sheet.note(
        prose(
            "Advice: workshop practice keeps {a} between a fifth of the thicker part, {low}, and seven "
            "tenths of the thinner, {high}. This weld is {where} that range. "
            "The standard does not require it.",
            a=a,
            low=result_of(smallest),
            high=result_of(largest),
            where="within" if holds(a >= smallest) and holds(a <= largest) else "outside",
        )
    )


def less_ends(length: Expr, a: Symbol, full_size_ends: bool) -> Expr:
    """The effective length of a run with two free ends."""
    return length if full_size_ends else length - 2 * a


def less_return(length: Expr, a: Symbol, leg: Symbol, full_size_ends: bool) -> Expr:
    """The effective length of a run whose overall length includes a return round the corner."""
    return less_ends(length, a, full_size_ends) - 2 * leg


def with_return(effective: Expr, a: Symbol, leg: Symbol, full_size_ends: bool) -> Expr:
    return (effective if full_size_ends else effective + 2 * a) + 2 * leg


def least_length(sheet: Sheet, a: Symbol) -> Symbol:
    return sheet.step("l_min", maximum(mm(30), 6 * a), "A shorter fillet may not carry load", ref=LENGTH)


def _weaker(sheet: Sheet, parts: Sequence[Part], ref: str) -> tuple[Symbol, Symbol]:
    """f_u and β_w of the part that gives the weaker weld."""
    pairs = [(part.f_u, part.beta_w, part.name) for part in parts if part.beta_w]
    f_u, beta_w, name = min(pairs, key=lambda pair: pair[0].value / pair[1].value)
    if len({(pair[0].value, pair[1].value) for pair in pairs}) > 1:
        sheet.text(f"The weld takes its strength from the weaker part joined, the {name}.", ref=ref)
    return f_u, beta_w


def shear_strength(sheet: Sheet, parts: Sequence[Part], gamma_M2: Symbol) -> Symbol:
    f_u, beta_w = _weaker(sheet, parts, SIMPLIFIED)
    note = "Design shear strength of the weld, whatever the direction of the force"
    return sheet.step("f_vw,d", f_u / sqrt(3) / (beta_w * gamma_M2), note, ref=SIMPLIFIED)


def resistance_per_length(sheet: Sheet, f_vw_d: Symbol, a: Symbol) -> Symbol:
    return sheet.step("F_w,Rd", f_vw_d * a, "Resistance per unit length", unit="N/mm", ref=SIMPLIFIED)


def check_directional(
    sheet: Sheet, sigma: Symbol, tau_par: Symbol, parts: Sequence[Part], gamma_M2: Symbol
) -> None:
    ref = DIRECTIONAL
    note = "The throat lies at 45°, so the transverse stress has two equal components on it"
    sigma_perp = sheet.step("sigma_perp", sigma / sqrt(2), note, ref=ref)
    tau_perp = sheet.step("tau_perp", sigma_perp, ref=ref)
    combined = sqrt(sigma_perp**2 + 3 * (tau_perp**2 + tau_par**2))
    sigma_w = sheet.step("sigma_w,Ed", combined, "Combined stress", ref=ref)
    f_u, beta_w = _weaker(sheet, parts, ref)
    sigma_w_Rd = sheet.step("sigma_w,Rd", f_u / (beta_w * gamma_M2), ref=ref)
    sheet.check("Weld, combined stress", sigma_w <= sigma_w_Rd, ref=ref)
    least_f_u = min((part.f_u for part in parts), key=lambda f: f.value)
    limit = sheet.step(
        "sigma_perp,Rd", 0.9 * least_f_u / gamma_M2, "The normal stress has its own limit", ref=ref
    )
    sheet.check("Weld, normal stress", sigma_perp <= limit, ref=ref)


def is_long(length: Expr, a: Symbol) -> bool:
    return holds(length > 150 * a)


def long_lap_factor(sheet: Sheet, L_j: Symbol, a: Symbol) -> Symbol | None:
    ref = LONG_LAP
    if not sheet.condition(L_j > 150 * a, "the stress along the lap is uneven.", "not a long lap.", ref=ref):
        return None
    return sheet.step("beta_Lw,1", 1.2 - 0.2 * L_j / (150 * a), ref=ref)
