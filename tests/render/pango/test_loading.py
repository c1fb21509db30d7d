"""Windows and macOS are only played here. `python run.py wine` runs the real libraries for Windows."""

import ctypes.util
import os
import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from support import ROOT

from calcsheet import CalcsheetError
from calcsheet.render.pango import libraries, loading
from calcsheet.render.pango.loading import load_weasyprint

NO_PROBING = """
import sys
started = []
sys.addaudithook(lambda event, details: event == "subprocess.Popen" and started.append(details[1]))
from calcsheet.render.pango.loading import load_weasyprint
load_weasyprint()
from cffi import FFI
from weasyprint.text.ffi import harfbuzz_subset
assert harfbuzz_subset and FFI.dlopen.__module__ == "cffi.api"
assert not started, started
"""


def test_no_program_is_run_to_look_for_libraries():
    subprocess.run([sys.executable, "-c", NO_PROBING], check=True)


def test_weasyprint_searches_for_itself_where_we_find_nothing():
    program = (
        "from calcsheet.render.pango import libraries, loading\n"
        "libraries.candidates = lambda: [libraries.Libraries({'pango': 'not-there'})]\n"
        "assert loading.load_weasyprint().urls"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.fixture
def play(monkeypatch, tmp_path):
    """Makes this a machine of another system, on which a library loads if its file is there and not empty."""

    def load(file):
        if not Path(file).exists() or not Path(file).read_text():
            raise OSError(f"{Path(file).name} is damaged")

    def play(system, wheel):
        monkeypatch.setattr(sys, "platform", system)
        monkeypatch.setattr(ctypes, "CDLL", load)
        monkeypatch.setattr(ctypes.util, "find_library", lambda name: None)
        monkeypatch.setattr(os, "add_dll_directory", lambda folder: None, raising=False)
        monkeypatch.setattr(os, "environ", {})
        monkeypatch.setattr(libraries, "wheel_folder", lambda: tmp_path / "wheel" if wheel else None)
        monkeypatch.setattr(libraries, "_HOMEBREW_AND_MACPORTS", [tmp_path / "brew"])

    return play


def put_mac_libraries(folder, content="code"):
    folder.mkdir(parents=True)
    for name in ("gobject-2.0.0", "pango-1.0.0", "pangoft2-1.0.0", "fontconfig.1", "harfbuzz.0"):
        (folder / f"lib{name}.dylib").write_text(content)


@pytest.mark.parametrize(("brewed", "chosen"), [("code", "brew"), ("", "wheel/lib"), (None, "wheel/lib")])
def test_a_mac_prefers_its_own_pango_if_that_loads(play, tmp_path, brewed, chosen):
    put_mac_libraries(tmp_path / "wheel/lib")
    if brewed is not None:
        put_mac_libraries(tmp_path / "brew", brewed)
    play("darwin", wheel=True)
    files, _ = loading._first_that_opens()
    assert {Path(file).parent for file in files.values()} == {tmp_path / chosen}
    assert os.environ == ({} if brewed else {"FONTCONFIG_PATH": str(tmp_path / "wheel/etc/fonts")})


@pytest.mark.parametrize(
    ("system", "python", "wheel", "said"),
    [
        ("linux", "linux-x86_64", False, "libgobject-2.0.so.0 is damaged.*apt install"),
        ("win32", "win-amd64", False, "not installed.*pip install gstreamer-libs"),
        ("win32", "win-amd64", True, "(?s)is installed.*gobject-2.0-0.dll is damaged.*--force-reinstall"),
        ("win32", "win-arm64", False, "none for the ARM64 edition.*64-bit"),
        ("darwin", "macosx-11.0-arm64", False, "not installed.*pip install gstreamer-libs"),
        ("darwin", "macosx-11.0-arm64", True, "(?s)dylib is damaged.*brew install pango"),
    ],
)
def test_without_pango_the_true_cause_is_named(without_pango, play, monkeypatch, system, python, wheel, said):
    monkeypatch.setattr(sysconfig, "get_platform", lambda: python)
    play(system, wheel)
    with pytest.raises(CalcsheetError, match=said):
        load_weasyprint()


def test_a_missing_python_package_is_not_blamed_on_pango(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    with pytest.raises(CalcsheetError, match="WeasyPrint, which could not be imported") as caught:
        load_weasyprint()
    assert "Pango" not in str(caught.value)


@pytest.mark.parametrize(
    ("system", "machine", "wanted"),
    [
        ("win32", "AMD64", True),
        ("darwin", "arm64", True),
        ("darwin", "x86_64", True),
        ("win32", "ARM64", False),
        ("linux", "x86_64", False),
    ],
)
def test_pip_brings_pango_wherever_there_is_a_wheel(system, machine, wanted):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    [wheel] = [one for one in map(Requirement, project["dependencies"]) if one.name == libraries.WHEEL]
    assert wheel.marker.evaluate({"sys_platform": system, "platform_machine": machine}) == wanted


def test_pythons_own_libexpat_is_loaded_before_pango_can_bring_an_older_one():
    program = (
        "import sys\n"
        "from calcsheet.render.pango.loading import load_weasyprint\n"
        "sys.modules.pop('pyexpat', None)\n"
        "had = []\n"
        "sys.addaudithook(lambda what, _: what == 'ctypes.dlopen' and had.append('pyexpat' in sys.modules))\n"
        "load_weasyprint()\n"
        "assert had and all(had)"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
