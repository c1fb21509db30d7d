"""The groups of keys of a beam's end. Most may be left out, and standard.py then fills them in."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from ...engine.expressions import Number
from ...schema.data import size
from ...schema.keys import choice, force, length, whole
from ...schema.loads import FromExport, Load, Take
from ...schema.models import Keys, key_of
from ..bolts.keys import BoltKeys, NamedBolt
from ..plates.keys import PLATE_THICKNESSES
from ..sections.i_section import Member
from ..steel import Steel
from ..welds.keys import Fillet, refuse_two_sizes

MOST_ROWS = 20
FOUND = "Found, if left out."
END = length("End distance", "e_1", help="Above the first row and below the last. Standard: 40 mm.")
# Within Notch, `length` is a field and not the function.
_NOTCH_DEPTH = length("Depth at the top", "d_nt", help="A standard notch is cut if one is needed.")
_NOTCH_BOTTOM_DEPTH = length("Depth at the bottom", "d_nb", help="For a second notch.")
_NOTCH_LENGTH = length("Length", "l_n", help="From the beam's end. The same for both notches.")


class BeamLoad(Load):
    from_export = FromExport({"V": Take("V_major", "downward")})

    V: Annotated[Number | None, force("Shear", "V_Ed", help="Downwards, with its load factors.")] = None
    V_opposite: Annotated[
        Number | None,
        force("Shear of the beam opposite", "V_Ed,opp", help="On the other side of a supporting web."),
    ] = None
    tie: Annotated[
        Number | None, force("Tying force", "F_Ed", help="Checked by itself, without the shear.")
    ] = None


class LappedBeam(Member):
    gap: Annotated[
        Number | None, length("Gap", "g", help="From the support's face to the beam's end. Standard: 10 mm.")
    ] = None
    e2: Annotated[
        Number | None,
        length("End to the first line of bolts", "e_2", help="From the beam's end. Standard: 40 mm."),
    ] = None


class Notch(Keys):
    depth: Annotated[Number | None, _NOTCH_DEPTH] = None
    bottom_depth: Annotated[Number | None, _NOTCH_BOTTOM_DEPTH] = None
    length: Annotated[Number | None, _NOTCH_LENGTH] = None


class Support(Member):
    type: Annotated[str, choice("Fixed to", "beam-web", "column-web", "column-flange")]
    e1: Annotated[
        Number | None,
        length(
            "First row to its top",
            "e_1",
            help="If left out, the tops of beams are level, and a column runs on.",
        ).only_for("type"),
    ] = None
    n1_opposite: Annotated[
        int | None,
        whole(
            "Rows of the beam opposite",
            "n_1,opp",
            2,
            MOST_ROWS,
            help="With the same spacing, and top rows level.",
        ),
    ] = None

    @property
    def is_beam(self) -> bool:
        return self.type == "beam-web"

    @property
    def is_web(self) -> bool:
        return self.type != "column-flange"

    @property
    def face(self) -> str:
        """What the fitting is fixed to, as it reads after "the"."""
        return "supporting web" if self.is_beam else self.type.replace("-", " ")


class Rows(BoltKeys):
    # The rules are for plain bolts in normal holes, so these are no keys here.
    mu: ClassVar[None] = None  # type: ignore[misc]
    surface: ClassVar[str] = ""  # type: ignore[misc]
    hole: ClassVar[str] = "normal"  # type: ignore[misc]
    packing: ClassVar[None] = None  # type: ignore[misc]
    shear_planes: ClassVar[int] = 1  # type: ignore[misc]

    size: Annotated[NamedBolt, key_of(BoltKeys, "size")] = Field(default="M20", validate_default=True)
    category: Annotated[str, choice("Category", "A", help="The rules are for bolts that bear.")] = "A"
    d0: Annotated[Number | None, key_of(BoltKeys, "d0").only_for("size.size")] = None
    n1: Annotated[int | None, whole("Rows", "n_1", 2, MOST_ROWS, help=FOUND, sizes=range(2, 13))] = None
    p1: Annotated[Number | None, length("Pitch", "p_1", help="Standard: 70 mm.")] = None
    top: Annotated[
        Number | None,
        length("Depth to the first row", "h_t", help="From the top of the beam. Standard: 90 mm."),
    ] = None


class ThroughWeb(Rows):
    n2: Annotated[
        int, whole("Lines in the web", "n_2", 1, 2, help="If the rows are found, so is this, unless given.")
    ] = 1
    p2: Annotated[Number | None, length("Gauge", "p_2", help="Between two lines. Standard: 60 mm.")] = None

    @property
    def pattern(self) -> str:
        return f"{(self.n1 or 0) * self.n2} bolts in {'two lines' if self.n2 == 2 else 'one line'}"

    def lines_in(self, beam: LappedBeam) -> list[float]:
        """In mm from the face of the support."""
        return [size(beam.gap) + size(beam.e2) + line * size(self.p2) for line in range(self.n2)]


class ThroughSupport(Rows):
    p3: Annotated[
        Number | None,
        length("Cross centres", "p_3", help="On the support. If left out, to suit the fitting."),
    ] = None


class FittingPlate(Steel):
    t: Annotated[Number | None, length("Thickness", "t", help=FOUND, sizes=PLATE_THICKNESSES)] = None
    e1: Annotated[Number | None, END] = None
    e2: Annotated[
        Number | None,
        length("Edge distance", "e_2", help="Standard: 50 mm for a fin plate, 30 mm for an end plate."),
    ] = None


class Weld(Fillet):
    full_size_ends: ClassVar[bool] = True  # type: ignore[misc]  # the rules count the whole length

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        refuse_two_sizes(self)
        return self
