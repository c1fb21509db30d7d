"""A force on a group that is given no position acts at the centroid, and the sheet must say so."""

from ...engine.sheet import Sheet
from .data import size
from .groups import Bracket, Eccentric

# Each force: its direction, the keys that place it, and its lever arm on a bracket.
_FORCES = {"V": ("vertical", ("e_V", "x_V"), "s"), "H": ("horizontal", ("e_H", "z_H"), "h")}


def remark_if_unplaced(sheet: Sheet, load: Eccentric, bracket: Bracket | None) -> None:
    for name, (direction, places, arm) in _FORCES.items():
        if not size(getattr(load, name)) or any(map(load.gives, places)):
            continue
        sheet.assume(f"The {direction} load is given no position, so it passes through the centroid.")
        if bracket and size(getattr(bracket, arm)):
            sheet.not_checked(
                f"The moment of the {direction} load on the group. It has a lever arm on the bracket, "
                f"but no {places[0]}."
            )
