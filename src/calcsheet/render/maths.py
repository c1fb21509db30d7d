"""An expression as a row of boxes of known width. templates/maths.html turns the boxes into markup."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from ..engine.adding import add_up
from ..engine.evaluation import TOTALS, has_symbols
from ..engine.expressions import (
    ATOM,
    POWER,
    PRODUCT,
    Call,
    Empirical,
    Expr,
    Number,
    Over,
    Power,
    Product,
    Quotient,
    Stripped,
    Sum,
    Symbol,
    Use,
    Variable,
    binding,
    children,
    walk,
)
from ..engine.names import OVERBAR, printed_name
from .resources import text_width

# These three repeat sizes in sheet.css.
SCRIPT = 0.72
FRACTION_PADDING = 0.3
RADICAL = 0.95

THIN = "\u2009\u200a"
_FONTS = {"maths": "maths", "upright": "serif", "tall": "tall"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "log₁₀"}


@dataclass(slots=True)
class Box:
    kind: str  # maths, upright, tall, symbol, raised, fraction, root, or break
    width: float = 0  # in ems
    text: str = ""
    subscript: str = ""
    symbol: Symbol | None = None
    inner: list["Box"] = field(default_factory=list)
    below: list["Box"] = field(default_factory=list)
    depth: int = 0  # of a break: lines break at the shallowest


Row = list[Box]


def width_of(row: Iterable[Box]) -> float:
    return add_up(box.width for box in row)


def glyphs(text: str, kind: str = "maths") -> Box:
    return Box(kind, text_width(text, _FONTS[kind]), text)


def name_box(name: str, symbol: Symbol | None = None) -> Box:
    letter, subscript = printed_name(name)
    width = text_width(letter, "maths") + SCRIPT * text_width(subscript, "serif")
    return Box("symbol", width, letter, subscript, symbol)


def is_tall(row: Row) -> bool:
    return any(box.kind == "fraction" or (box.kind == "root" and is_tall(box.inner)) for box in row)


@dataclass(frozen=True)
class Typesetter:
    comma: bool
    room: float = 1000  # the widest box that cannot be broken
    stacked: bool = True  # inside a fraction or an exponent, a quotient takes a slash
    in_exponent: bool = False

    def row(self, expr: Expr, depth: int = 0) -> Row:
        match expr:
            case Symbol():
                return [name_box(expr.name, expr), *self.arguments(expr.arguments, depth)]
            case Variable():
                return [name_box(expr.name)]
            case Use():
                return [name_box(expr.function.name), *self.arguments(expr.arguments, depth)]
            case Stripped() | Empirical():
                return self.row(expr.inner, depth)
            case Over():
                return self.over(expr, depth)
            case Number():
                return self.number(expr)
            case Sum():
                return self.sum(expr, depth)
            case Product():
                return self.product(expr, depth)
            case Quotient():
                return self.quotient(expr, depth)
            case Power():
                return self.power(expr, depth)
        assert isinstance(expr, Call)
        return self.call(expr, depth)

    def number(self, number: Number) -> Row:
        if number.typed == "pi":
            return [glyphs("π", "upright")]
        mantissa, _, exponent = number.digits.replace("-", "−").partition("e")
        row = [glyphs(mantissa.replace(".", ",") if self.comma else mantissa)]
        if exponent:
            row += [glyphs("\u00a0×\u00a010"), _raised([glyphs(exponent)])]
        if label := number.unit.label:
            row.append(glyphs(label if label == "°" else "\u00a0" + label, "upright"))
        return row

    def name(self, symbol: Symbol) -> Row:
        """Where it is defined, and so is no link."""
        return [name_box(symbol.name), *(box for box in self.row(symbol)[1:] if box.kind != "break")]

    def arguments(self, arguments: tuple[Expr, ...], depth: int) -> Row:
        return _fenced(replace(self, stacked=False).listed(arguments, depth)) if arguments else []

    def listed(self, arguments: tuple[Expr, ...], depth: int) -> Row:
        row = self.row(arguments[0], depth + 2)
        for argument in arguments[1:]:
            row += [glyphs(";"), Box("break", depth=depth + 1), glyphs(" "), *self.row(argument, depth + 2)]
        return row

    def over(self, expr: Over, depth: int) -> Row:
        name = "Σ" if expr.function in TOTALS else expr.function
        row = [glyphs(name, "upright"), *_fenced(self.row(expr.arguments[0], depth + 2))]
        return row + [glyphs("\u00a0down to this row", "upright")] * (expr.function == "running")

    def within(self, expr: Expr, needed: int, depth: int) -> Row:
        expr = _as_printed(expr)
        if isinstance(expr, Over) and expr.function == "running":
            return _fenced(self.row(expr, depth + 2))
        compound = isinstance(expr, Number) and ("e" in expr.digits or expr.unit.label)
        if min(binding(expr), PRODUCT if compound else ATOM) < needed:
            return _fenced(self.row(expr, depth + 2))
        return self.row(expr, depth)

    def sum(self, expr: Sum, depth: int) -> Row:
        row: Row = []
        for index, (sign, term) in enumerate(zip(expr.signs, expr.terms, strict=True)):
            if index:
                row += [Box("break", depth=depth), glyphs(" + " if sign > 0 else " − ")]
            elif sign < 0:
                row.append(glyphs("−"))
            leads = index == 0 and sign > 0
            row += self.row(term, depth + 1) if leads else self.within(term, PRODUCT, depth + 1)
        return row

    def product(self, expr: Product, depth: int) -> Row:
        row: Row = []
        substituted = not has_symbols(expr)
        for index, factor in enumerate(expr.factors):
            boxes = self.within(factor, PRODUCT, depth + 1)
            if isinstance(factor, Quotient) and len(boxes) > 1:  # set with a slash
                boxes = _fenced(boxes)
            if index:
                sign = " × " if substituted or _needs_times(expr.factors[index - 1], factor) else THIN
                row += [Box("break", depth=depth + 1), glyphs(sign)]
            row += boxes
        return row

    def quotient(self, expr: Quotient, depth: int) -> Row:
        if self.stacked:
            flat = replace(self, stacked=False)
            top, bottom = flat.row(expr.top), flat.row(expr.bottom)
            width = max(width_of(top), width_of(bottom)) + FRACTION_PADDING
            if width <= self.room:
                return [Box("fraction", width, inner=top, below=bottom)]
        needed = POWER if isinstance(expr.top, Quotient) else PRODUCT
        slash = [Box("break", depth=depth + 1), glyphs("/" if self.in_exponent else f"{THIN}/{THIN}")]
        return self.within(expr.top, needed, depth + 1) + slash + self.within(expr.bottom, POWER, depth + 1)

    def power(self, expr: Power, depth: int) -> Row:
        named = isinstance(expr.base, Call) and not _is_fenced(expr.base)
        base = self.within(expr.base, ATOM + named, depth + 1)
        if not self.in_exponent:
            exponent = _raised(replace(self, stacked=False, in_exponent=True).row(expr.exponent))
            exponent.text = "high" if base[-1].kind == "tall" else ""
            if exponent.width <= self.room / 3:
                return [*base, exponent]
        return [*base, glyphs("^"), *self.within(expr.exponent, ATOM, depth + 1)]

    def call(self, expr: Call, depth: int) -> Row:
        row = self.listed(expr.arguments, depth)
        if _is_fenced(expr):
            return _fenced(row, _FENCES[expr.function])
        if expr.function != "sqrt":
            return [glyphs(_FUNCTIONS.get(expr.function, expr.function), "upright"), *_fenced(row)]
        if width_of(row) + RADICAL <= self.room and not self.in_exponent:
            return [Box("root", width_of(row) + RADICAL, inner=row)]
        return [glyphs("√"), *_fenced(row)]


def _as_printed(expr: Expr) -> Expr:
    return expr.inner if isinstance(expr, Stripped) else expr


def _raised(row: Row) -> Box:
    return Box("raised", SCRIPT * width_of(row), inner=row)


def _is_fenced(call: Call) -> bool:
    """Bars inside bars can be paired in two ways, so the outer pair is written abs( )."""
    if call.function != "abs":
        return call.function in _FENCES
    return not any(isinstance(node, Call) and node.function == "abs" for node in walk(call.arguments[0]))


def _fenced(row: Row, pair: str = "()") -> Row:
    kind = "tall" if is_tall(row) else "maths"
    return [glyphs(pair[0], kind), *row, glyphs(pair[1], kind)]


def _needs_times(before: Expr, factor: Expr) -> bool:
    """Symbols stand side by side; a sign is needed next to digits, units and names that are words."""
    before, factor = _as_printed(before), _as_printed(factor)
    if _starts_with_number(factor) or _is_word(before) or _is_word(factor):
        return True
    return isinstance(before, Number) and bool(before.unit.label or "e" in before.digits)


def _is_word(expr: Expr) -> bool:
    expr = _as_printed(expr.base) if isinstance(expr, Power) else expr
    if isinstance(expr, Use) or (isinstance(expr, Symbol) and expr.arguments):
        return True
    return isinstance(expr, Symbol | Variable) and len(printed_name(expr.name)[0].rstrip("′" + OVERBAR)) > 1


def _starts_with_number(expr: Expr) -> bool:
    if isinstance(expr, Product | Quotient | Power | Stripped):
        return _starts_with_number(children(expr)[0])
    return isinstance(expr, Number) and expr.typed != "pi"
