import sys
from pathlib import Path

import pytest

from calcsheet import CalcsheetError, build, calculate

START = 'from calcsheet import Sheet\nsheet = Sheet("Script")\n'


def test_a_neighbour_is_imported_afresh_each_time(write):
    script = write("a.py", START + 'import forces\nsheet.given("F", forces.F)')
    for force in (1, 2):
        write("forces.py", f'F = "{force} kN"')
        assert calculate(script).symbols[0].quantity.m_as("kN") == force


def test_it_leaves_the_process_as_it_was(write, capsys):
    before = (Path.cwd(), list(sys.path), sys.argv)
    script = write("a.py", START + 'import os, sys\nos.chdir("..")\nsys.path.pop(0)\nprint("noise")')
    build(script, "a.json")
    assert (Path.cwd(), sys.path, sys.argv) == before
    assert Path("a.json").exists()
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("1 / 0", "ZeroDivisionError"),
        ("def f(:", "SyntaxError"),
        ("raise SystemExit(0)", "the script stopped"),
        ('sheet.step("x", sheet.given("a", "1 m") + sheet.given("b", "1 kN"))', "step x"),
    ],
)
def test_a_script_that_stops_gives_its_line_and_no_sheet(write, line, words):
    with pytest.raises(CalcsheetError, match=f"a.py, line 3: .*{words}"):
        calculate(write("a.py", START + line))


def test_a_script_without_a_sheet(write):
    with pytest.raises(CalcsheetError, match=r"a\.py: the script leaves no sheet"):
        calculate(write("a.py", "sheet = 1"))


def test_a_script_is_no_base_for_a_schedule(write):
    with pytest.raises(CalcsheetError, match="needs a TOML file"):
        build(write("a.py", START), "a.json", schedule=write("s.csv", "ref\nA"))
