import pytest
from support import sample

from calcsheet import CalcsheetError, calculate


@pytest.mark.parametrize(
    ("key", "advice"),
    [
        ("load__N_Ed", "Did you mean N?"),
        ("bolts__e_1", "Did you mean e1?"),
        ("design__gama_M2", "Did you mean gamma_M2?"),
        ("bolts__exposed", "It belongs under [design]."),
    ],
)
def test_a_misspelt_key_is_an_error_that_names_the_right_one(key, advice):
    with pytest.raises(CalcsheetError) as raised:
        calculate(sample("angle-brace", **{key: "1 kN"}))
    [problem] = raised.value.problems
    assert problem.key == key.replace("__", ".")
    assert advice in problem.message
