"""The things that the clauses speak of, as symbols that are already on the sheet."""

from dataclasses import dataclass

from ..catalogue.bolts import BoltClass, BoltSize
from ..engine.expressions import Expr, Symbol


def tagged(name: str, *tags: str) -> str:
    """F_b,Rd with 'g' and 'end' is F_b,Rd,g,end."""
    return (name + ("," if "_" in name else "_") + ",".join(filter(None, tags))).rstrip(",_")


def times(count: Expr | int | None, value: Expr) -> Expr:
    """Leaves out a count that is absent, so that no formula says 1 ×."""
    return value if count is None else count * value


@dataclass(frozen=True)
class Part:
    """A plate, an angle or a flange. A pair of like parts counts as one."""

    name: str  # as it reads after "the"
    tag: str  # its subscript
    t: Symbol  # of one
    f_y: Symbol
    f_u: Symbol
    count: Symbol | None = None
    beta_w: Symbol | None = None

    @property
    def thickness(self) -> Expr:
        return times(self.count, self.t)


@dataclass(frozen=True)
class Bolt:
    size: BoltSize
    grade: BoltClass
    d: Symbol
    d_0: Symbol
    A_s: Symbol
    f_ub: Symbol
    threads_in_shear: bool
    oversize: bool


@dataclass(frozen=True)
class Layout:
    """Bolts in one part: 1 is along the load and 2 is across it. An absent distance sets no limit."""

    n_1: Symbol
    n_2: Symbol | None  # none for a joint that only ever has one line
    e_1: Symbol | None
    e_2: Symbol | None
    p_1: Symbol | None
    p_2: Symbol | None

    @property
    def rows(self) -> int:
        return round(self.n_1.value)

    @property
    def lines(self) -> int:
        return round(self.n_2.value) if self.n_2 else 1

    def turned(self) -> "Layout":
        """For a load in the other direction."""
        assert self.n_2
        return Layout(self.n_2, self.n_1, self.e_2, self.e_1, self.p_2, self.p_1)
