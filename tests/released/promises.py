"""What is asked of every release's folder."""

import subprocess
import sys

from pytest import approx


def assert_same_results(recorded_sheets, fresh_sheets):
    """Require every recorded key, verdict and check. A later release may add others."""
    for old, new in zip(recorded_sheets, fresh_sheets, strict=True):
        assert old.keys() <= new.keys()
        for key in ("ref", "title", "revision", "verdict", "adopted"):
            assert new[key] == old[key], key
        checks = {check["name"]: check for check in new["checks"]}
        for check in old["checks"]:
            for key in ("ok", "utilisation", "effect", "resistance", "unit", "case"):
                assert checks[check["name"]][key] == approx(check[key]), check["name"]


def assert_program_runs(folder):
    result = subprocess.run([sys.executable, "program.py"], cwd=folder, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
