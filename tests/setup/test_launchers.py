"""The launchers, with a stand-in for run.py, which would install the product.

Only `python run.py wine` runs the batch file.
"""

import configparser
import os
import runpy
import shlex
import shutil
import subprocess

import pytest
from support import ROOT

WINDOWS = runpy.run_path(ROOT / "launchers" / "start_windows.py")


def as_the_desktop_would(entry):
    parsed = configparser.ConfigParser(interpolation=None)
    parsed.read(entry)
    words = shlex.split(parsed["Desktop Entry"]["Exec"].replace("\\\\", "\\").replace("\\$", "$"))
    return [str(entry) if word == "%k" else word for word in words if word != "%F"]


@pytest.mark.parametrize("name", ["calcsheet-macos.command", "calcsheet-linux.desktop"])
def test_a_launcher_opens_the_app_in_the_folder_for_jobs(name, tmp_path):
    folder = shutil.copytree(ROOT / "launchers", tmp_path / "my programs" / "launchers")
    (folder.parent / "run.py").write_text("import os, sys\nprint(os.getcwd(), sys.argv[1:])")
    command = as_the_desktop_would(folder / name) if name.endswith(".desktop") else [folder / name]
    env = os.environ | {"HOME": str(tmp_path)}
    done = subprocess.run([*command, "a job"], env=env, input="", capture_output=True, text=True, cwd="/")
    assert done.stdout.strip() == f"{tmp_path.resolve() / 'Documents' / 'Calcsheet'} ['preview', 'a job']"


def launched(tmp_path, run_py, path=os.environ["PATH"]):
    folder = shutil.copytree(ROOT / "launchers", tmp_path / "R&D" / "launchers")
    if run_py:
        (folder.parent / "run.py").write_text(run_py)
    env = {"HOME": str(tmp_path), "PATH": path}
    done = subprocess.run(["/bin/sh", folder / "start.sh"], env=env, input="", capture_output=True, text=True)
    assert done.returncode == 1
    return done.stdout + done.stderr


def test_a_failure_is_not_blamed_on_python(tmp_path):
    said = launched(tmp_path, "raise SystemExit('The disk is full.')")
    assert "The disk is full." in said and "Python" not in said


def test_a_missing_python_is_named(tmp_path):
    (tmp_path / "dirname").symlink_to(shutil.which("dirname"))
    assert "Python was not found" in launched(tmp_path, "pass", path=str(tmp_path))


def test_a_launcher_that_was_moved_says_so(tmp_path):
    assert "make a shortcut" in launched(tmp_path, None)


def test_windows_keeps_jobs_in_the_documents_that_explorer_shows(tmp_path):
    folder_for_jobs, onedrive = WINDOWS["folder_for_jobs"], tmp_path / "OneDrive" / "Documents"
    assert folder_for_jobs(onedrive, tmp_path) == onedrive / "Calcsheet"
    (earlier := tmp_path / "Documents" / "Calcsheet").mkdir(parents=True)
    assert folder_for_jobs(onedrive, tmp_path) == onedrive / "Calcsheet"
    (earlier / "Shed").mkdir()
    assert folder_for_jobs(onedrive, tmp_path) == earlier
    (onedrive / "Calcsheet").mkdir(parents=True)
    assert folder_for_jobs(onedrive, tmp_path) == onedrive / "Calcsheet"


@pytest.mark.parametrize(
    ("line", "arguments", "whole"),
    [
        (r'cmd.exe /c ""C:\my tools\go.bat" C:\R&D\Shed"', [r"C:\R"], [r"C:\R&D\Shed"]),
        (r'cmd.exe /C ""C:\GO.BAT" C:\a^b"', [r"C:\ab"], [r"C:\a^b"]),
        (r'cmd.exe /c ""C:\go.bat" "C:\Smith & Son""', [r"C:\Smith & Son"], [r"C:\Smith & Son"]),
        (r'cmd.exe /c ""C:\go.bat" "', [], []),
        (r'cmd.exe /c ""C:\go.bat" --port 9000"', ["--port", "9000"], ["--port", "9000"]),
        (r'"C:\Windows\system32\cmd.exe" ', ["Shed"], ["Shed"]),
    ],
)
def test_a_dropped_path_that_cmd_has_cut_is_made_whole(line, arguments, whole):
    assert WINDOWS["dropped"](arguments, line, "go.bat") == whole


def test_the_batch_file_has_the_line_ends_and_the_letters_that_cmd_can_read():
    text = (ROOT / "launchers" / "calcsheet-windows.bat").read_bytes()
    assert text.isascii() and text.count(b"\n") == text.count(b"\r\n")
