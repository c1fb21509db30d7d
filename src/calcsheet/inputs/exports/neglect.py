"""The forces of an export that a calculation does not check: small enough to neglect, or else refused."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from ...engine.adding import add_up
from ...engine.errors import Problems, quoted
from ...engine.prose import listed
from ...schema.loads import FromExport
from ..headers import IGNORE
from .axes import MEANINGS, Axis
from .export import Row
from .members import ENDS
from .states import State

SHARE = 0.02  # of the largest force that is checked
ARM = 100  # mm, which makes a moment of that force

Used = Sequence[tuple[State, Row]]


@dataclass
class Neglect:
    problems: Problems = field(default_factory=Problems)
    warnings: list[str] = field(default_factory=list)
    largest: dict[str, str] = field(default_factory=dict)  # of each that is neglected, by its title

    def statement(self) -> str:
        rule = f"under 2 % of the largest force that is checked (times {ARM} mm, for a moment)"
        return f"Neglected, being {rule}: {listed(list(self.largest))}." if self.largest else ""


def judge(kind: str, label: str, declared: FromExport, axes: list[Axis], used: Used) -> Neglect:
    checked = {take.force for take in declared.keys.values()} | set(declared.compared)
    forces = [axis for axis in axes if axis.force in checked and not axis.is_moment]
    reference = max((abs(axis.of(row)) for axis in forces for _, row in used), default=0)
    found = Neglect()
    exported = {axis.column.role for axis in axes} | {axis.force for axis in axes}
    implied = tuple(shear for shear in declared.implied if shear.replace("V", "M", 1) in exported)
    declared = replace(declared, implied=implied)  # a shear follows only from a moment that is there
    for axis in axes:
        title, arm = axis.column.title, ARM if axis.is_moment else 1
        for what, parts, remedy in _unchecked(declared, axis, used):
            size, state, row = max(parts, key=lambda part: part[0])
            where = f"member {state.member}, {state.name}"
            if axis.is_noise(max(size, 0)):
                continue
            if axis.force == IGNORE:
                reaches = f"It reaches {axis.shown(size)} ({where})."
                found.warnings.append(f"{title} in {label} is marked ignore, and is not checked. {reaches}")
            elif size < SHARE * reference * arm:
                found.largest[f"{what} in {title}" if what else title] = axis.shown(size)
            else:
                ignore = f'if it is carried elsewhere, write {title} = "{IGNORE}" under [columns]'
                found.problems.add(
                    f"{row.place}, column {quoted(title)}",
                    f"{kind} cannot be checked for {what or 'the ' + MEANINGS[axis.force]} of "
                    f"{axis.shown(size)} in {where}. Up to {axis.shown(SHARE * reference * arm)} would be "
                    f"neglected. {remedy or f'Use a kind that can; or {ignore}.'}",
                )
    return found


Parts = list[tuple[float, State, Row]]


def _unchecked(declared: FromExport, axis: Axis, used: Used) -> Iterator[tuple[str, Parts, str]]:
    """What of one force no key stands for: its name if it is only a part, its sizes, and what to do."""
    takes = [take for take in declared.keys.values() if take.force == axis.force]
    senses = {take.sense for take in takes}
    between = "Split the member where it is loaded and held, or check it in a calculation of your own."
    if axis.force in declared.implied:
        yield (
            "a change of shear",
            [(_off_level(axis, state, row), state, row) for state, row in used],
            between,
        )
    elif takes and all(take.end for take in takes):
        yield "a moment between the ends", [(_off_line(axis, s, row), s, row) for s, row in used], between
    elif senses == {"compression"}:
        remedy = "Leave that case out with --cases, and check it in a calculation of your own."
        yield "a tension", [(axis.of(row), state, row) for state, row in used], remedy
    elif senses == {"downward"}:
        remedy = (
            "Leave that case out with --cases, and check it in a calculation of your own. If the joint is "
            "at one end only, add :start or :end to the member. If its axes are upside down, map the column "
            "to V or to -V under [columns], so that a downward load is positive at the start."
        )
        yield "an upward shear", [(-axis.on_support(row, s.start), s, row) for s, row in used], remedy
    elif axis.force in declared.compared:
        remedy = "It is continuous, or it is lifted. Check it in a calculation of your own."
        if axis.is_moment:
            sense = math.copysign(1, max((axis.of(row) for _, row in used), key=abs))
            yield "a reversed moment", [(-sense * axis.of(row), s, row) for s, row in used], remedy
        else:
            yield "an upward load", [(-_load_on(axis, s), s, row) for s, row in used], remedy
    elif not takes:
        yield "", [(abs(axis.of(row)), state, row) for state, row in used], ""


def _load_on(axis: Axis, state: State) -> float:
    """Downwards, between the ends. One end alone would not tell, as a beam may be in several members."""
    return add_up(
        max((axis.on_support(row, state.start) for row in state.at(end)), default=0) for end in ENDS
    )


def _bounds(axis: Axis, state: State) -> list[list[float]]:
    """The least and the greatest value, at the start and at the end."""
    ends = [[axis.of(row) for row in state.at(end) or state.rows] for end in ENDS]
    return [[pick(values) for values in ends] for pick in (min, max)]


def _off_level(axis: Axis, state: State, row: Row) -> float:
    """Without a load between the ends, a shear is the same all along."""
    least, most = _bounds(axis, state)
    return max(max(least) - axis.of(row), axis.of(row) - min(most), 0)


def _off_line(axis: Axis, state: State, row: Row) -> float:
    """And a moment runs straight from one end to the other."""
    share = (row.station - state.start) / (state.end - state.start or 1)
    least, most = (first + share * (last - first) for first, last in _bounds(axis, state))
    return max(least - axis.of(row), axis.of(row) - most, 0)
