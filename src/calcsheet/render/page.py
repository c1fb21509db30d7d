"""The rows of the page, as the templates see them."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

from ..engine.adding import add_up
from ..engine.entries import (
    Cell,
    Chain,
    Check,
    Condition,
    Drawn,
    Entry,
    Equation,
    Figure,
    Given,
    Heading,
    Paragraph,
    Step,
    Table,
    Verdict,
)
from ..engine.evaluation import has_symbols
from ..engine.expressions import Comparison, Number, Symbol
from ..engine.numbers import utilisation_text
from ..engine.pictures import Picture
from ..engine.prose import Name, Prose
from ..engine.working import as_found, side_stages, working
from ..result import Result
from .columns import Column, parts_of, styled
from .direction import direction
from .lines import COLUMN, COMPACT_COLUMN, ROOM, TAB, Line, beside, broken
from .maths import Row, Typesetter, glyphs, name_box, width_of
from .outline import outline
from .outline.block import Block
from .outline.first_page import opening
from .record import SUMMARY
from .resources import text_width

_KEPT_TOGETHER = {
    ("paragraph", "table"),
    ("paragraph", "step"),
    ("paragraph", "condition"),
    ("condition", "step"),
    ("step", "check"),
}
_LEAST_ON_LAST_PAGE = 5  # rows, so that no sheet ends with a line by itself
_OUTPUT_EMS = 7.6  # for a name and a value on one line of the Output column
Piece = str | Row


@dataclass
class PageRow:
    kind: str
    entry: Entry
    anchor: str
    ref: str = ""  # empty where a row just above has the same
    style: str = ""  # see outline.block
    verdict: Verdict | None = None
    links: tuple[str, ...] = ()  # the anchor of each row of the summary
    changed: bool = False
    number: int = 0  # of a section, figure or table
    lines: list[Line] = field(default_factory=list)
    output: bool = False
    long: bool = False  # may run over the foot of a page
    leads: bool = False  # stays on the page of the row that it introduces
    inline: bool = False  # a check's name, a conclusion or an output fits on one line with its maths
    parts: list[list[Column]] = field(default_factory=list)  # of a table: several if it is very wide
    image: Picture | Drawn | None = None

    @property
    def columns(self) -> list[Column]:
        """For a firm's copy of rows.html that prints every table in one piece."""
        return [self.parts[0][0], *(column for part in self.parts for column in part[1:])]


class Page:
    def __init__(
        self, sheet: Result, changed: Collection[int] = (), prefix: str = "", column: float = 0
    ) -> None:
        """`column` is the room for a line in ems, for a format whose type is not the HTML's."""
        self.sheet, self.changed = sheet, changed
        self.prefix = prefix  # keeps anchors apart when one file holds several sheets
        self.summary_changed = SUMMARY in changed
        self.overall = Verdict(sheet.ok, sheet.utilisation)
        self.comma = sheet.front.decimal == "comma"
        self.typesetter = Typesetter(self.comma, ROOM - (COLUMN - column if column else 0))
        self._column = column or (COMPACT_COLUMN if sheet.front.detail == "compact" else COLUMN)
        self._in_line = Typesetter(self.comma, ROOM / 2, stacked=False)
        self.counts = {Heading: 0, Figure: 0, Table: 0}
        blocks = outline(sheet)
        self._anchors = {source: f"e{block.sources[0]}" for block in blocks for source in block.sources}
        self._resistances = {
            id(entry.comparison.effect_and_resistance[1])
            for entry in sheet.entries
            if isinstance(entry, Check) and not entry.detailing
        }
        self._in_table = {e.symbol.index for e in sheet.entries if isinstance(e, Given | Step) and e.in_table}
        self._defined_under: dict[int, str] = {}
        self.describes_givens = any(isinstance(e, Given) and e.note and not e.in_table for e in sheet.entries)
        self.opening = opening(sheet)
        self._changed_symbols = {
            e.symbol
            for index, e in enumerate(sheet.entries)
            if index in changed and isinstance(e, Given | Step)
        }
        self.rows = list(self._rows(blocks))
        self.sections = self.counts[Heading]
        _keep_together(self.rows)

    def _rows(self, blocks: list[Block]) -> Iterator[PageRow]:
        last_ref, repeats, heading = "", 0, ""
        for entry in self.sheet.entries:
            if isinstance(entry, Heading):
                heading = entry.text
            elif isinstance(entry, Given | Step):
                self._defined_under[entry.symbol.index] = heading
        for block in blocks:
            entry = block.entry
            if isinstance(entry, Given | Step) and entry.in_table:
                continue
            ref = getattr(entry, "ref", "")
            # Each datum names its own source. Working repeats its clause now and then.
            repeats = repeats + 1 if ref == last_ref and not isinstance(entry, Given) else 0
            last_ref = ref
            row = PageRow(
                type(entry).__name__.lower(),
                entry,
                f"e{block.sources[0]}" if block.sources else "",
                "" if repeats % 4 else ref,
                block.style,
                block.verdict,
                tuple("" if place is None else self._anchors[place] for place in block.links),
                changed=any(source in self.changed for source in block.sources),
            )
            self._fill(row)
            yield row

    def _fill(self, row: PageRow) -> None:
        match entry := row.entry:
            case Heading(level=1):
                row.number = self._next(Heading)
            case Step():
                stages = working(entry.formula, entry.symbol.number, self.sheet.front.show_units).stages()
                if entry.symbol.arguments and len(stages) > 2 and has_symbols(stages[0]):
                    del stages[0]  # its formula is printed where it is defined
                lead = [glyphs("∴ ")] * entry.concludes + self.name(entry.symbol)
                row.lines = broken(
                    lead, [("=", self.typesetter.row(stage)) for stage in stages], TAB, self._column
                )
                row.output = entry.output or id(entry.symbol) in self._resistances
                row.inline = width_of(self.name(entry.symbol) + self.maths(entry.symbol.number)) < _OUTPUT_EMS
            case Equation():
                # Every firm's copy of rows.html knows a condition, and would drop a new sort of row.
                row.kind, row.lines = "condition", self._equation(entry)
            case Check():
                row.lines = self._comparison(entry.comparison)
                row.inline = not direction(entry.name) and beside(
                    glyphs(entry.name, "upright"), row.lines, self._column
                )
            case Condition():
                row.lines = self._comparison(entry.comparison)
                row.inline = row.lines[-1].end + self._width(entry.conclusion, "serif") + 2.5 < self._column
            case Paragraph():
                row.long = len(str(entry.text)) > 400
            case Table():
                row.number = self._next(Table) if entry.caption else 0
                width = partial(self._width, font="sans-bold")
                row.parts = styled(entry, row.style, width) or parts_of(entry, width)
                row.long = len(entry.rows) * len(row.parts) > 12
            case Figure():
                row.number = self._next(Figure)
                row.image = entry.content if isinstance(entry.content, Picture) else entry.content()

    def _next(self, kind: type[Heading | Figure | Table]) -> int:
        self.counts[kind] += 1
        return self.counts[kind]

    def _comparison(self, comparison: Comparison) -> list[Line]:
        relation, left, right = as_found(comparison)
        stages = []
        for sign, side, result in (("", comparison.left, left), (relation, comparison.right, right)):
            for index, stage in enumerate(side_stages(side, result, self.sheet.front.show_units)):
                stages.append(("=" if index else sign, self.typesetter.row(stage)))
        if relation == "=" and left.digits == right.digits:  # not n = 2 = 2
            stages.pop()
        return broken([], stages, 0, self._column)

    def _equation(self, equation: Equation) -> list[Line]:
        stages: list[tuple[str, Row]] = [("", [])]
        for part in equation.parts:
            if not isinstance(part, str):
                stages[-1][1].extend(self.typesetter.row(part))
            else:
                is_sign = len(part) == 1
                stages.append((part, []) if is_sign else ("", [glyphs(f"\u2003{part}\u2002", "upright")]))
        return broken([], stages, 0, self._column)

    def _width(self, cell: Cell, font: str) -> float:
        if isinstance(cell, Verdict):
            return 4 if cell.ok else 6.5
        return add_up(text_width(p, font) if isinstance(p, str) else width_of(p) for p in self.pieces(cell))

    # What follows is called by the templates.

    def pieces(self, text: Cell) -> list[Piece]:
        """Text as plain strings and rows of maths."""
        if isinstance(text, Check):
            relation, left, right = as_found(text.comparison)
            sides = [self._named(text.comparison.left, left), self._named(text.comparison.right, right)]
            return [[*sides[0], glyphs(f" {relation} "), *sides[1]]]
        if isinstance(text, Chain):
            return self._chain(text)
        assert not isinstance(text, Verdict)
        if isinstance(text, Symbol | Number):  # a cell: in the table's own type, unless it needs a power
            number = text.number if isinstance(text, Symbol) else text
            return [self.maths(number) if "e" in number.digits else self._figure(number)]
        parts = text.parts if isinstance(text, Prose) else (text,)
        return [part if isinstance(part, str) else self.maths(part) for part in parts]

    def _chain(self, chain: Chain) -> list[Piece]:
        """A long one is in several pieces, so that it breaks at an equals sign."""
        signs = [f"{chain.sign} " * bool(chain.sign)] + ["= "] * (len(chain.stages) - 1)
        rows = [
            [glyphs(sign), *self._in_line.row(one)] for sign, one in zip(signs, chain.stages, strict=True)
        ]
        if len(rows) == 2:
            return [[*rows[0], glyphs(" "), *rows[1]]]
        pieces: list[Piece] = [rows[0]]
        for row in rows[1:]:
            pieces += [" ", row]
        return pieces

    def _figure(self, number: Number) -> str:
        return self.decimal(str(number)).replace("-", "−").replace(" ", "\u00a0")

    def _named(self, side: object, value: Number) -> Row:
        name = [*self.name(side), glyphs("\u00a0=\u00a0")] if isinstance(side, Symbol) else []
        return name + self.maths(value)

    def maths(self, part: Name | Number | Symbol) -> Row:
        return [name_box(part.name)] if isinstance(part, Name) else self.typesetter.row(part)

    def name(self, symbol: Symbol) -> Row:
        return self.typesetter.name(symbol)

    def in_table(self, symbol: Symbol) -> bool:
        """Whether this cell defines it: true once only."""
        first = symbol.index in self._in_table
        self._in_table.discard(symbol.index)
        return first

    def is_changed(self, cell: Cell) -> bool:
        return isinstance(cell, Chain) and cell.defines in self._changed_symbols

    def decimal(self, text: str) -> str:
        return text.replace(".", ",") if self.comma else text

    def utilisation(self, result: Check | Verdict) -> str:
        return self.decimal(utilisation_text(result.utilisation, result.ok))

    def scale(self, drawing: Drawn) -> str:
        return f"(scale {self.decimal(drawing.scale)}, dimensions in mm)" if drawing.scale else ""

    def tip(self, symbol: Symbol) -> str:
        value = self._figure(symbol.number)
        return "\n".join(filter(None, (self._defined_under.get(symbol.index), symbol.meaning, f"= {value}")))

    def anchor(self, check: Check) -> str:
        """For a firm's copy of closing.html that sets the summary itself, as `sides` is."""
        named = (i for i, e in enumerate(self.sheet.entries) if isinstance(e, Check) and e.name == check.name)
        return self._anchors.get(next(named, SUMMARY), "")

    def sides(self, check: Check) -> tuple[Number, Number]:
        """Effect and resistance."""
        _, left, right = as_found(check.comparison)
        return (right, left) if ">" in check.comparison.relation else (left, right)


def _keep_together(rows: list[PageRow]) -> None:
    for row, following in pairwise(rows):
        is_one_line = row.style == "values" and isinstance(row.entry, Table) and len(row.entry.rows) == 1
        introduces = row.kind == "paragraph" and not row.style
        opens_subsection = following.kind == "heading" and not following.number and not following.style
        row.leads = (
            ((introduces or is_one_line) and opens_subsection)
            or (is_one_line and following.kind != "heading")
            or (isinstance(row.entry, Paragraph) and row.entry.is_working and str(row.entry.text)[-1:] == ":")
            or (row.kind, following.kind) in _KEPT_TOGETHER
        )
    for row in rows[-_LEAST_ON_LAST_PAGE:-1]:
        row.leads = row.leads or (row.kind in ("step", "check", "condition", "paragraph") and not row.style)
