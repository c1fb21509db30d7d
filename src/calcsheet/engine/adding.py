"""Adding floats so that every Python gives the same bits."""

from collections.abc import Iterable


def add_up(values: Iterable[float]) -> float:
    """Return the sum, added from left to right. Use it in place of `sum` for floats.

    From Python 3.12 `sum` corrects its own rounding, so its last bit depends on the Python. That bit can tip
    a rounded coordinate, and with it the digest of a drawing.
    """
    total = 0.0
    for value in values:
        total += value
    return total
