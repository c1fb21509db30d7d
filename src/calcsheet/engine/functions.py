"""The functions that a formula may use."""

from .errors import CalcsheetError
from .expressions import Call, Expr, Operand, as_expr


def _call(function: str, *arguments: Operand) -> Expr:
    return Call(function, tuple(map(as_expr, arguments)))


def _extreme(function: str, values: tuple[Operand, ...]) -> Expr:
    if not values:
        raise CalcsheetError(f"{function} needs at least one value.")
    return _call(function, *values) if len(values) > 1 else as_expr(values[0])


def minimum(*values: Operand) -> Expr:
    return _extreme("min", values)


def maximum(*values: Operand) -> Expr:
    return _extreme("max", values)


def sqrt(x: Operand) -> Expr:
    return _call("sqrt", x)


def sin(x: Operand) -> Expr:
    return _call("sin", x)


def cos(x: Operand) -> Expr:
    return _call("cos", x)


def tan(x: Operand) -> Expr:
    return _call("tan", x)


def asin(x: Operand) -> Expr:
    return _call("asin", x)


def acos(x: Operand) -> Expr:
    return _call("acos", x)


def atan(x: Operand) -> Expr:
    return _call("atan", x)


def log10(x: Operand) -> Expr:
    return _call("log10", x)


def ln(x: Operand) -> Expr:
    return _call("ln", x)


def exp(x: Operand) -> Expr:
    return _call("exp", x)


def ceil(x: Operand) -> Expr:
    return _call("ceil", x)


def floor(x: Operand) -> Expr:
    return _call("floor", x)
