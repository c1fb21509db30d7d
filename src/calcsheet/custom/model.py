from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import Field

from ..engine import limits
from ..engine.errors import CalcsheetError, Problems
from ..engine.expressions import Number
from ..engine.names import printed_name
from ..engine.quantities import read_quantity
from ..engine.sheet_units import SheetUnits, read_sheet_units
from ..schema.keys import Key, choice, flag, path, read_paragraphs, read_text, text
from ..schema.kind import Input
from ..schema.models import Keys, validate
from .names import Identity, name_of, spelling
from .tables import DataTable, read_source, read_tables


class GivenValue(Keys):
    value: Annotated[Number, Key("Value", read_quantity, "quantity")]
    note: Annotated[str, text("What it is")] = ""
    ref: Annotated[str, text("Where it comes from")] = ""


class GivenChoice(Keys):
    value: Annotated[str, text("The row that is chosen")]
    source: Annotated[
        str | tuple[str, ...],
        Key('A table, "sections", "angles", or a list of words', read_source),
        Field(alias="from"),
    ]
    subscript: Annotated[str, text("Added to the symbols that the row gives")] = ""
    note: Annotated[str, text("What it is")] = ""
    ref: Annotated[str, text("Where it comes from")] = ""


Givens = Mapping[str, GivenValue | GivenChoice]


def _read_givens(table: object) -> Givens:
    if not isinstance(table, Mapping):
        raise CalcsheetError(
            "this must be a table. Put [given] on a line of its own, with the values below it."
        )
    limits.STEPS.enforce(len(table))
    problems, givens = Problems(), dict[str, GivenValue | GivenChoice]()
    for name, value in table.items():
        with problems.gathering(name):
            printed_name(name)
            if isinstance(value, list) and value and all(isinstance(row, list) for row in value):
                raise CalcsheetError("these are rows. Move them below a line that says [table].")
            if isinstance(value, Mapping) and "from" in value:
                givens[name] = validate(GivenChoice, value, prefix=name)
            elif isinstance(value, Mapping):
                givens[name] = validate(GivenValue, value, prefix=name)
            else:
                givens[name] = GivenValue.model_construct(value=read_quantity(value))
    problems.raise_any()
    return givens


@dataclass(frozen=True)
class Rows:
    head: list[str]
    body: list[list[object]]


def _read_table(rows: object) -> Rows:
    if not isinstance(rows, list) or not rows or not all(isinstance(row, list) for row in rows):
        raise CalcsheetError('give a list of rows, the headings first: [["Case", "Load"], ["A", "=w_Ed"]].')
    return Rows([read_text(title) for title in rows[0]], rows[1:])


def _read_formula(value: object) -> str:
    return read_text(value, limits.FORMULA)


def _read_using(value: object) -> tuple[str, ...]:
    words = value.split(",") if isinstance(value, str) else value
    if not isinstance(words, list) or not 1 <= len(words) <= 10:
        raise CalcsheetError('list the units that the rule is written for, as in using = ["MPa", "mm"].')
    return tuple(map(read_text, words))


def _read_between(value: object) -> tuple[str, ...]:
    if not isinstance(value, list) or len(value) != 2:
        raise CalcsheetError('give its two ends, as in between = ["0 m", "L"].')
    return tuple(map(_read_formula, value))


# Within StepKeys, `text` is a field and not the function.
_HEADING = text("Starts a numbered section")
_OTHERWISE = text("What is printed if it does not", limit=limits.TEXT)
_PARAGRAPH = text("A paragraph", limit=limits.TEXT)


class StepKeys(Keys):
    heading: Annotated[str, _HEADING] = ""
    when: Annotated[str, Key("The step, or its section, applies only if this holds", _read_formula)] = ""
    otherwise: Annotated[str, _OTHERWISE] = ""
    text: Annotated[str, _PARAGRAPH] = ""
    each: Annotated[str, Key("The table for whose every row the step is worked", read_text)] = ""
    calc: Annotated[str, Key("A formula, as name = expression", _read_formula)] = ""
    unit: Annotated[str | None, Key("The unit of its result", read_text)] = None
    using: Annotated[Sequence[str], Key("The units that an empirical rule is written for", _read_using)] = ()
    answer_in: Annotated[
        str | None, Key("The unit of an empirical rule's answer", read_text), Field(alias="gives")
    ] = None
    ends: Annotated[
        str | None, choice("Beyond its points, an interpolation keeps the end values", "hold")
    ] = None
    between: Annotated[Sequence[str], Key("The two ends of a search or a plot", _read_between)] = ()
    check: Annotated[str, Key("A comparison, as effect <= resistance", _read_formula)] = ""
    name: Annotated[str, Key("The name of the check", read_text)] = ""
    detailing: Annotated[bool, flag("The check has a verdict but no utilisation")] = False
    stop: Annotated[bool, flag("If the check fails, the sheet ends here")] = False
    ref: Annotated[str, Key("For the Reference column", read_text)] = ""
    output: Annotated[bool, flag("Repeat the result in the Output column")] = False
    table: Annotated[
        Rows | None, Key('Rows, the headings first. A cell "=w" shows a symbol', _read_table)
    ] = None
    image: Annotated[Path | None, path("A PNG, JPEG or SVG file")] = None
    plot: Annotated[str, Key("A formula of one value, to be drawn", _read_formula)] = ""
    caption: Annotated[str, Key("For the table, the image or the plot", read_text)] = ""
    note: Annotated[str, Key("What the result is, or else a remark", lambda v: read_text(v, limits.TEXT))] = (
        ""
    )


_UNITS = Key("Units of the results", read_sheet_units, "list", help='"US", or units such as m and kN/m2.')


class Custom(Input):
    scope: Annotated[str, text("What is checked", help="For the top of the sheet.", limit=limits.TEXT)] = ""
    assumptions: Annotated[Sequence[str], Key("Assumptions", read_paragraphs, "list")] = ()
    not_checked: Annotated[Sequence[str], Key("What is not checked", read_paragraphs, "list")] = ()
    units: Annotated[SheetUnits | None, _UNITS] = None
    table: Annotated[Mapping[str, DataTable], Key("Tables of data", read_tables, "list")] = Field(
        default_factory=dict
    )
    given: Annotated[Givens, Key("Given values", _read_givens, "list")] = Field(default_factory=dict)
    step: list[StepKeys] = Field(default_factory=list)

    @property
    def calculated(self) -> set[Identity]:
        return {spelling(name_of(step.calc)) for step in self.step if step.calc}
