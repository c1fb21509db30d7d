import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcsheet.engine.numbers import rounded, utilisation_text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (94.08, "94.08"), (2 / 3, "0.6667"), (7.2, "7.2"), (7.20004, "7.200"), (-0.0, "0"), (1.0005, "1.001"),
        (12345.6, "12350"), (9.99996, "10.00"), (99999.9, "100.0e3"), (8.36e-5, "8.36e-5"), (0.001, "0.001"),
        (117.7e6, "117.7e6"), (-1234.5, "-1235"),
    ],
)  # fmt: skip
def test_four_significant_figures(value, text):
    assert rounded(value) == text


@given(st.floats(1e-100, 1e100), st.integers(4, 15))
def test_rounding_keeps_its_figures_and_never_gives_zero(value, digits):
    assert float(rounded(value, digits)) == pytest.approx(value, rel=5.2 * 10**-digits, abs=0)


@pytest.mark.parametrize(
    ("value", "ok", "text"),
    [
        (0.8858, True, "0.89"), (1.0, True, "1.00"), (0, True, "0.00"), (0.003, True, "0.003"),
        (1e-7, True, "<0.0001"), (1.03, False, "1.03"), (1.004, False, "1.004"), (1.0004, False, "1.0004"),
        (1.000001, False, ">1"), (1.0, False, "≥1"), (1e9, False, ">999"), (None, False, "–"),
        # A sheet that fails on a detailing rule keeps the utilisation of its strength checks.
        (0.5, False, "0.50"), (0.998, False, "0.998"), (0.999999, False, "<1"),
    ],
)  # fmt: skip
def test_a_failure_never_prints_as_one_nor_a_load_as_nothing(value, ok, text):
    assert utilisation_text(value, ok) == text
