"""What follows from the nominal dimensions of an angle, in mm. Its longer leg lies along z."""

import math
from dataclasses import dataclass
from functools import lru_cache

from ..engine.adding import add_up
from .sections import Angle, angle_pieces, angle_second_moment


@dataclass(frozen=True)
class AngleProperties:
    A: float
    c_h: float  # the centroid from the heel, along the longer leg
    c_b: float
    I_y: float
    I_z: float
    I_u: float
    I_v: float
    I_t: float  # without the fillet, which is safe
    tilt: float  # from y to u, in radians

    @property
    def i_v(self) -> float:
        return math.sqrt(self.I_v / self.A)


@lru_cache(maxsize=256)
def properties_of(angle: Angle) -> AngleProperties:
    h, b, rest = angle.h, angle.b, (angle.t, angle.r1, angle.r2)
    pieces = angle_pieces(h, b, *rest)
    A = add_up(piece.area for piece in pieces)
    c_h = add_up(piece.area * piece.along_h for piece in pieces) / A
    c_b = add_up(piece.area * piece.along_b for piece in pieces) / A
    I_y, I_z = angle_second_moment(h, b, *rest), angle_second_moment(b, h, *rest)
    I_yz = add_up(piece.area * (piece.along_h - c_h) * (piece.along_b - c_b) for piece in pieces)
    mean, radius = (I_y + I_z) / 2, math.hypot((I_y - I_z) / 2, I_yz)
    I_t, tilt = (h + b - angle.t) * angle.t**3 / 3, math.atan2(-2 * I_yz, I_y - I_z) / 2
    return AngleProperties(A, c_h, c_b, I_y, I_z, mean + radius, mean - radius, I_t, tilt)
