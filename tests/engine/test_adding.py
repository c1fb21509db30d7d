"""No record or page depends on how a Python adds floats. `.ci/run` also compares two real Pythons."""

import builtins
import sys

import pytest
from support import SAMPLES

from calcsheet import build
from calcsheet.engine.adding import add_up


def test_floats_are_added_from_left_to_right():
    assert add_up([0.1, 0.2, 0.3]) == (0.1 + 0.2) + 0.3 != 0.6
    assert add_up([]) == 0


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_no_sample_meets_the_built_in_sum_of_floats(monkeypatch, tmp_path):
    real, callers = builtins.sum, set()

    def watched(values, start=0):
        values, caller = list(values), sys._getframe(1)
        is_ours = caller.f_globals["__name__"].startswith("calcsheet")
        if is_ours and any(
            isinstance(value, float | complex) and value != round(value.real) for value in values
        ):
            callers.add(f"{caller.f_code.co_filename}:{caller.f_lineno}")
        return real(values, start)

    monkeypatch.setattr(builtins, "sum", watched)
    for file in [*SAMPLES.glob("*.toml"), *SAMPLES.glob("worksheets/*.toml"), SAMPLES / "frame/frame.toml"]:
        build(file, [tmp_path / "a.json", tmp_path / "a.html"])
    assert callers == set()
