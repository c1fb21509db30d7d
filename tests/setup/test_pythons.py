"""The choice of a Python, and the causes of a set-up that fails."""

import ast
import runpy
import sys

import pytest
from support import ROOT

from tools import processes, pythons
from tools.setup_errors import SetupFailed


@pytest.mark.parametrize(
    "name", ["run.py", "tools/pythons.py", "tools/processes.py", "launchers/start_windows.py"]
)
def test_what_runs_before_the_choice_can_be_read_by_an_old_python(name):
    assert ast.parse((ROOT / name).read_text(encoding="utf-8"), feature_version=(3, 8)).body


@pytest.fixture
def choose(monkeypatch, tmp_path):
    """Run the choice as if on this version, with only `tmp_path` on the PATH."""

    def choose(version):
        with monkeypatch.context() as patch:
            patch.setattr(sys, "path", list(sys.path))
            patch.setenv("PATH", str(tmp_path))
            patch.setattr(processes, "hand_over", lambda program, *_: sys.exit(program))
            choose_python = runpy.run_path(ROOT / "run.py")["choose_python"]
            patch.setattr(sys, "version_info", version)
            choose_python()

    return choose


@pytest.mark.parametrize("version", [(3, 10), (3, 99)])
def test_an_untested_python_hands_over_to_a_tested_one_that_starts(choose, tmp_path, version):
    (tmp_path / f"python{pythons.NEWEST}").write_text("#!/bin/sh\nexit 1")
    (tmp_path / f"python{pythons.NEWEST}").chmod(0o755)
    (tmp_path / f"python{pythons.OLDEST}").symlink_to(sys._base_executable)
    with pytest.raises(SystemExit, match=f"python{pythons.OLDEST}$"):
        choose(version)


def test_alone_an_old_python_is_refused_and_a_new_one_goes_on(choose, capsys):
    with pytest.raises(SystemExit, match="2"):
        choose((3, 10))
    assert "This is Python 3.10, and calcsheet needs 3.11 or later" in capsys.readouterr().err
    choose((3, 99))
    assert "3.99 is newer" in capsys.readouterr().err
    choose((3, 11))
    assert capsys.readouterr().err == ""


def test_a_32_bit_python_is_refused(monkeypatch):
    monkeypatch.setattr(sys, "maxsize", 2**31 - 1)
    assert "32-bit" in pythons.why_unusable()


@pytest.mark.parametrize(
    ("said", "cause"),
    [
        (
            "ERROR: Could not install packages due to an OSError: [Errno 28] No space left on device",
            "disk is full",
        ),
        ("HINT: this system does not have Windows Long Path support enabled.", "too long"),
        ("was not created successfully because ensurepip is not\navailable.", "apt install python3-venv"),
        ("Retrying after connection broken by 'SSLError('\nERROR: No matching distribution", "PIP_CERT"),
        ("Retrying after connection broken by 'ProxyError('\nERROR: No matching distribution", "HTTPS_PROXY"),
        ("[Errno 13] Permission denied: '.venv.lock'", "where you may write"),
        ("ERROR: [WinError 32] The process cannot access the file", "outside OneDrive"),
        ("ERROR: No matching distribution found for pikepdf", "has no build"),
        ("Segmentation fault", "please report it"),
    ],
)
def test_a_failure_names_its_cause_and_shows_the_line_that_tells(said, cause):
    *shown, advice = str(SetupFailed(said)).splitlines()
    assert cause in advice and said.splitlines()[0] in shown
