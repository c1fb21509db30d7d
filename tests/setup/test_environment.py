"""run.py with the real venv and pip, on a stand-in project whose few packages are in a folder."""

import json
import os
import shutil
import socket
import subprocess
import sys
import zipfile

import pytest
from support import ROOT

from tools import environment

BACKEND = """
import pathlib, shutil
def build_editable(wheel_directory, *_, **__):
    return pathlib.Path(shutil.copy(next(pathlib.Path().glob("*.whl")), wheel_directory)).name
"""
PYPROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
MAIN = "import sys, beam\nprint('beam', beam.VERSION, *sys.argv[1:])\nsys.exit('fail' in sys.argv)"


def wheel(folder, name, version, files=(), requires=""):
    info = f"{name}-{version}.dist-info"
    files = dict(files) | {
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{requires}",
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{info}/RECORD": "",
    }
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as archive:
        for path, text in files.items():
            archive.writestr(path, text)


class Copy:
    """A user's copy of the repository."""

    def __init__(self, folder):
        self.root, index = folder / "Łukasz's R&D", folder / "index"
        self.venv = self.root / ".venv"
        for name in ("tools", "src/calcsheet/disk"):
            shutil.copytree(ROOT / name, self.root / name)
        shutil.copy(ROOT / "run.py", self.root)
        texts = {"pyproject.toml": PYPROJECT, "backend.py": BACKEND, "requirements.lock": "beam==1\n"}
        texts |= {"src/calcsheet/__init__.py": "", "src/calcsheet/__main__.py": MAIN}
        for name, text in texts.items():
            (self.root / name).write_text(text)
        wheel(self.root, "calcsheet", 1, {"calcsheet.pth": str(self.root / "src")}, "Requires-Dist: beam\n")
        index.mkdir()
        for name, version in (("hatchling", 1), ("editables", 1), ("beam", 1), ("beam", 2), ("beam", 3)):
            wheel(index, name, version, {f"{name}.py": f"VERSION = {version}"})
        self.env = {
            name: value for name, value in os.environ.items() if not name.startswith(("PIP", "PYTHON"))
        }
        self.env |= {"PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(index)}

    def start(self, *arguments, **env):
        command = [sys.executable, self.root / "run.py", *arguments]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        return subprocess.Popen(command, env=self.env | env, encoding="utf-8", **pipes)

    def run(self, *arguments, status=0, **env):
        with self.start(*arguments, **env) as process:
            said = process.communicate()[0]
        assert process.returncode == status, said
        return said

    def why_unsound(self):
        ask = [sys.executable, "-c", "from tools.environment import why_unsound; print(why_unsound())"]
        env = self.env | {"PYTHONPATH": "src"}
        return subprocess.check_output(ask, cwd=self.root, env=env, text=True).strip()

    def lock(self, text):
        (self.root / "requirements.lock").write_text(text)


@pytest.fixture(scope="module")
def first_start(tmp_path_factory):
    """Two starts at once, as from a launcher that is double-clicked twice. Their code page has no Ł."""
    copy = Copy(tmp_path_factory.mktemp("setup"))
    said = [
        process.communicate()[0]
        for process in [copy.start("kinds", PYTHONIOENCODING="cp1252") for _ in range(2)]
    ]
    shutil.copytree(copy.root, copy.root.with_name("sound"), symlinks=True)
    return copy, said


@pytest.fixture
def copy(first_start):
    copy, _ = first_start
    shutil.rmtree(copy.root)
    shutil.copytree(copy.root.with_name("sound"), copy.root, symlinks=True)
    return copy


def test_two_first_starts_set_up_once_with_the_locked_version(first_start):
    _, said = first_start
    assert [text.splitlines()[-1] for text in said] == ["beam 1 kinds"] * 2
    assert "".join(said).count("Setting up") == 1


def test_a_sound_venv_is_used_as_it_is_and_the_exit_status_comes_back(copy):
    assert copy.run("check", "fail", status=1) == "beam 1 check fail\n"


def test_the_way_to_the_source_has_no_letter_that_a_code_page_could_lack(copy):
    assert next(copy.venv.rglob("calcsheet.pth")).read_bytes().isascii()


def as_another_python(venv):
    (venv / "bin/python").unlink()
    (venv / "bin/python").write_text("#!/bin/sh\necho cpython-310 linux-x86_64")
    (venv / "bin/python").chmod(0o755)


def lose_its_python(venv):
    (venv / "bin/python").unlink()
    (venv / "bin/python").symlink_to(venv / "uninstalled")


@pytest.mark.parametrize(
    ("damage", "reason"),
    [
        (lambda venv: (venv / "calcsheet-receipt.json").unlink(), "never finished"),
        (lambda venv: (venv / "calcsheet-receipt.json").write_text('{"made'), "never finished"),
        (lambda venv: (venv.parent / "pyproject.toml").write_text("# newer"), "updated"),
        (lambda venv: next(venv.rglob("beam.py")).unlink(), "missing or changed"),
        (lambda venv: next(venv.rglob("beam.py")).write_text(""), "missing or changed"),
        (as_another_python, "another Python"),
        (lose_its_python, "Python is gone"),
    ],
)
def test_what_is_wrong_with_a_venv_is_found(copy, damage, reason):
    damage(copy.venv)
    assert reason in copy.why_unsound()


def test_a_package_of_the_users_own_is_no_damage(copy):
    next(copy.venv.rglob("beam.py")).with_name("mine.py").touch()
    assert copy.why_unsound() == ""


def test_a_broken_and_outdated_venv_is_made_afresh(copy):
    lose_its_python(copy.venv)
    copy.lock("beam==2\n")
    assert copy.run("kinds").endswith("beam 2 kinds\n")
    assert [path.name for path in copy.root.glob(".venv*")] == [".venv"]


def test_no_network_is_named_and_the_old_venv_is_kept(copy):
    receipt = json.loads((copy.venv / "calcsheet-receipt.json").read_bytes())
    copy.lock("beam==2\n")
    with socket.socket() as closed:  # bound but not listening, so that it refuses at once
        closed.bind(("127.0.0.1", 0))
        index = f"http://127.0.0.1:{closed.getsockname()[1]}/"
        offline = {"PIP_NO_INDEX": "0", "PIP_FIND_LINKS": "", "PIP_INDEX_URL": index, "PIP_RETRIES": "1"}
        said = copy.run("kinds", status=2, NO_PROXY="127.0.0.1", **offline)
    assert "Connect to the internet" in said and "3.11 or later" not in said
    assert json.loads((copy.venv / "calcsheet-receipt.json").read_bytes()) == receipt
    assert [path.name for path in copy.root.glob(".venv*")] == [".venv"]


def test_a_venv_that_is_in_use_is_left_whole_and_is_no_failed_check(tmp_path, monkeypatch, disk, capsys):
    (venv := tmp_path / ".venv").mkdir()
    monkeypatch.setattr(environment, "ROOT", tmp_path)
    monkeypatch.setattr(environment, "FOLDER", venv)
    monkeypatch.setattr(environment, "why_unsound", lambda: "it is outdated")
    disk.lock(".venv")
    with pytest.raises(SystemExit) as stopped:
        environment.prepare()
    assert stopped.value.code == 2 and "Close every other window" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [venv]


def test_a_tested_python_never_leaves_the_lock(copy):
    copy.lock("beam==9\n")
    assert "has no build of a package" in copy.run("kinds", status=2)


def test_a_python_that_is_newer_than_the_lock_takes_the_newest_packages_and_says_so(copy):
    pythons = copy.root / "tools/pythons.py"
    pythons.write_text(pythons.read_text().replace("\nSUPPORTED = ", '\nSUPPORTED = ["3.0"]  # '))
    copy.lock("beam==9\n")
    said = copy.run("kinds")
    assert "is newer than any" in said and "Trying the newest" in said and said.endswith("beam 3 kinds\n")
