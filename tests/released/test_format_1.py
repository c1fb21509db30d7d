"""The promises of format 1: its files open, and its programs and commands run."""

import json
import shutil
from pathlib import Path

import httpx
import pikepdf
import pytest
from browsing import preview
from pytest import approx
from released.promises import assert_program_runs, assert_same_results
from support import run

from calcsheet import build, calculate

KEPT = Path(__file__).with_name("format-1")
INPUTS = {
    "angle-brace": "angle-brace.toml",
    "bolted-bracket": "bolted-bracket.toml",
    "three-sided-weld": "three-sided-weld.toml",
    "timber-joist": "timber-joist.py",
    "job": "job/job.toml",
}


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(KEPT, tmp_path / "kept")


@pytest.mark.parametrize("name", INPUTS)
def test_an_input_gives_what_was_recorded(name, tmp_path):
    recorded = json.loads((KEPT / f"{name}.json").read_text(encoding="utf-8"))
    fresh = build(KEPT / INPUTS[name], tmp_path / "a.json")
    assert recorded.keys() <= fresh.keys()
    assert_same_results(recorded["sheets"], fresh["sheets"])


@pytest.mark.parametrize("name", [*INPUTS, "custom-pack"])
def test_a_pdf_verifies(name):
    result = run("verify", KEPT / f"{name}.pdf")
    assert result.returncode == 0, result.stdout + result.stderr


def test_the_inputs_in_a_pdf_calculate():
    with pikepdf.open(KEPT / "custom-pack.pdf") as pdf:
        inputs = json.loads(pdf.attachments["calcsheet-inputs.json"].get_file().read_bytes())["inputs"]
    assert [calculate(data).utilisation for data in inputs if data] == approx([0.525], abs=1e-3)


def test_a_record_and_its_pdf_are_the_same_issue():
    assert run("diff", KEPT / "job.json", KEPT / "job.pdf").returncode == 0


def test_the_program_runs(folder):
    assert_program_runs(folder)


@pytest.mark.parametrize(
    "command",
    [
        "--version",
        "kinds",
        "new bolted-angle starter.toml",
        "check angle-brace.toml timber-joist.py --json --jobs 1",
        "check job/brace.toml --schedule job/braces.csv --loads a.csv --column Fx=N",
        "build job/job.toml -o a.html --output a.json -o a.xlsx --since job.pdf --jobs 1",
        "build job/brace.toml --schedule job/braces.csv --loads a.csv --column Fx=N -o a.html",
        "diff job/brace.toml job/brace.toml --schedule job/braces.csv --loads a.csv --column Fx=N",
    ],
)
def test_a_command_runs(folder, command):
    (folder / "a.csv").write_text("Fx [kN]\n100\n")
    result = run(*command.split(), cwd=folder)
    assert result.returncode == 0, result.stderr


def test_the_preview_serves_the_sheet(folder):
    with preview(folder, "timber-joist.py") as address:
        html, pdf = (
            httpx.get(f"{address}sheet.{end}", trust_env=False, timeout=60) for end in ("html", "pdf")
        )
    assert "Timber floor joist" in html.text and pdf.content.startswith(b"%PDF")
