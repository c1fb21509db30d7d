"""The height of the title block. A page's top margin is fixed before layout, so it must be foreseen."""

from dataclasses import dataclass

from ..engine.adding import add_up
from ..engine.front import Front
from .resources import MM_PER_POINT, line_count

_LABEL_AND_PADDING = 4.2  # mm
_LINE_HEIGHT = 1.2
_PADDING = 3.4  # mm, both sides of a cell
_COLUMN_HEADS = 5.4  # mm


@dataclass(frozen=True)
class TitleBlock:
    points: float
    rows: tuple[float, ...]  # heights in mm

    @property
    def height(self) -> float:
        return round(add_up(self.rows) + _COLUMN_HEADS, 2)


def title_block(front: Front) -> TitleBlock:
    """Long entries wrap, and if the block then grows tall, its type is made smaller."""
    rows = [
        [(front.project, 42), (front.job, 30), (f"{front.ref} / {front.revision}", 34)],
        [(front.title, 72), (front.made_by, 34), (front.made_on, 30)],
        [(front.standard, 72), (front.checked_by, 34), (front.checked_on, 30)],
    ]
    for points in (9, 8, 7):
        heights = [
            _LABEL_AND_PADDING
            + points * _LINE_HEIGHT * MM_PER_POINT
            * max(line_count(text, "sans-bold", points, width - _PADDING) for text, width in row)
            for row in rows
        ]  # fmt: skip
        company = line_count(front.company, "sans-bold", points + 3, 42) * (points + 3) * 0.43 + 5
        heights[-1] += max(0, company + (14 if front.logo else 0) - add_up(heights)) if front.company else 0
        if add_up(heights) <= 36:
            break
    return TitleBlock(points, tuple(round(height, 2) for height in heights))
