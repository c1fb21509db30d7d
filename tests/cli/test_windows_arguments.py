"""Windows' shells expand nothing. Here it is played; `python run.py wine` tries the real thing."""

import json
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
import typer.core
from support import SAMPLES

from calcsheet.cli import paths


@pytest.fixture
def windows(cli, monkeypatch):
    monkeypatch.setattr(paths, "SHELL_EXPANDS", False)
    monkeypatch.setattr(typer.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    shutil.copy(SAMPLES / "angle-brace.toml", "a.toml")
    return cli


def test_a_pattern_of_cases_is_not_taken_for_files(windows):
    Path("ULS loads.csv").write_text("case,N [kN]\nULS1,100\nULS2,120\nSLS,900\n")
    result = windows("check", "a.toml", "--loads", "ULS*.csv", "--cases", "ULS*", "--json")
    assert [case["name"] for case in json.loads(result.out)["sheets"][0]["cases"]] == ["ULS1", "ULS2"]


def test_a_pattern_of_files_is_still_expanded_unless_a_file_has_that_name(windows):
    shutil.copy(SAMPLES / "beam.toml", "[a].toml")
    for typed, refs in {"*.toml": ["MB-07", "EX-01"], "[a].toml": ["MB-07"]}.items():
        assert [sheet["ref"] for sheet in json.loads(windows("check", typed, "--json").out)["sheets"]] == refs
    assert "no such file" in windows("check", "*.none").err


def test_the_home_folder_and_variables_are_written_out(windows, monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("JOB", str(tmp_path))
    assert windows("new", "beam", "~/b.toml").status == 0
    assert windows("build", "$JOB/b.toml", "-o", "~/b.json").status == 0
    assert (tmp_path / "b.json").is_file()
