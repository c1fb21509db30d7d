from typing import Annotated

from ...engine.errors import Problems
from ...engine.expressions import Number
from ..common.angles import require_hole_on_leg
from ..common.bolt_keys import END, PITCH, ROWS, TOE, BoltKeys
from ..common.design import Joint
from ..common.loads import Tension
from ..common.sections import AngleKeys, Column
from ..common.steel import Plate
from ..common.welds import Fillet
from ..keys import length, quantity


class Bolts(BoltKeys):
    n1: Annotated[int, ROWS]
    e1: Annotated[Number, END]
    p1: Annotated[Number | None, PITCH] = None
    e2: Annotated[Number, TOE]


class GussetWeld(Fillet):
    horizontal: Annotated[Number, length("Length of the horizontal weld", "L_hor")]
    vertical: Annotated[Number, length("Length of the vertical weld", "L_ver")]
    slope: Annotated[
        Number,
        quantity("Slope of the brace, from the vertical", "theta", "deg", sign="not negative", sane=(0, 90)),
    ]


class Gusset(Plate):
    e1: Annotated[Number, END]
    e2: Annotated[Number | None, length("Edge distance", "e_2", help="If left out, no edge is near.")] = None
    weld: GussetWeld | None = None


class BoltedAngle(Joint):
    load: Tension
    angle: AngleKeys
    bolts: Bolts
    gusset: Gusset
    column: Column | None = None

    def require_possible(self) -> None:
        problems, bolts, table = Problems(), self.bolts, self.design.strengths
        self.load.refuse_compression(problems)
        self.angle.require(problems, table)
        self.gusset.require(problems, "gusset", table, welded=bool(self.gusset.weld))
        if self.column and self.gusset.weld:
            self.column.require(problems, table, welded=True)
        bolts.require(problems, planes=self.angle.count)
        bolts.require_service_load(problems, "load.N_ser", bool(self.load.N_ser))
        bolts.require_pitch(problems, "p1", bolts.p1, bolts.n1)
        for name, table_keys in (("bolts", bolts), ("gusset", self.gusset)):
            bolts.require_edge(problems, f"{name}.e1", table_keys.e1)
            bolts.require_edge(problems, f"{name}.e2", table_keys.e2)
        require_hole_on_leg(problems, self.angle, bolts.hole_diameter, bolts.e2)
        problems.raise_any()
