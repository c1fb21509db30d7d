"""Use calcsheet under Wine as a user of Windows would. Run by `python run.py wine`.

It is done on the newest Python that conda-forge has for Windows, and on the oldest that is supported.
"""

import json
import re
import shutil
import sys
import tempfile
import tomllib
from pathlib import Path

import docx
import httpx
import pdfplumber

from . import pythons
from .wine import ROOT, Windows, fetch_python, fetch_wheels, run

USER = "Łukasz José"  # é is in the Western code page, and Ł is not
INPUTS = {
    "sheet": "samples/angle-brace.toml",
    "job": "samples/job/job.toml",
    "frame": "samples/frame/frame.toml",
}
FORMATS = ("pdf", "docx", "json")
LAUNCHER = "calcsheet-windows.bat"
# Python opens a file without letting others replace it, as a virus scanner does. This one lets go after the
# staged file has been there for a second.
SCANNER = """
import glob, time
with open("held.json"):
    print("holding", flush=True)
    while not glob.glob(".*.tmp"):
        time.sleep(0.05)
    time.sleep(1)
"""
SECOND_LOCK = """
import pathlib, subprocess, sys
from calcsheet.disk.locks import exclusively
again = "import pathlib, calcsheet.disk.locks as locks\\nwith locks.exclusively(pathlib.Path('a.lock')): pass"
with exclusively(pathlib.Path("a.lock")):
    assert b"Busy" in subprocess.run([sys.executable, "-c", again], input=b"", capture_output=True).stderr
assert subprocess.run([sys.executable, "-c", again]).returncode == 0 and not pathlib.Path("a.lock").exists()
"""


def require(holds, claim, said=""):
    if not holds:
        sys.exit(f"{said}\nNot so: {claim}")
    print(f"  {claim}", flush=True)


def pictures(pdf):
    with pdfplumber.open(pdf) as opened:
        return [page.to_image(resolution=100).original.tobytes() for page in opened.pages]


def word_body(file):
    return docx.Document(file).element.xml


def app_at(lines):
    """Return a client of the app, once its launcher has said where it is."""
    said = ""
    for line in lines:
        said += line
        if found := re.search(r"http://127\.0\.0\.1:\d+", line):
            return httpx.Client(base_url=found[0], headers={"Origin": found[0]}, trust_env=False, timeout=300)
    sys.exit(f"{said}\nNot so: the launcher starts the app")


def ask(app, address, **body):
    answer = app.post(address, json=body)
    if answer.is_error:
        sys.exit(f"{answer.text}\nStatus {answer.status_code} from: {address}")
    return answer.json()


def try_the_launcher(windows):
    with windows.started("cmd", "/c", rf"launchers\{LAUNCHER}") as lines, app_at(lines) as app:
        home = app.get("/api/start").json()["home"]
        require(home == windows.path(windows.documents / "Calcsheet"), "the app starts, in OneDrive", home)
        job = f"/api/jobs/{ask(app, '/api/new-job', project='Shed')}"
        sheet = ask(app, f"{job}/add", kind="fin-plate")["result"]
        app.params = {"sheet": sheet}
        ask(app, f"{job}/edit", fields={"load.V": {"text": "123", "unit": "kN"}})
        shed = windows.documents / "Calcsheet" / "Shed"
        saved = tomllib.loads((shed / sheet).read_text(encoding="utf-8"))
        require(saved["load"]["V"] == "123 kN", "it makes a job, adds a fin plate, and saves an edit")
        ask(app, f"{job}/issue", revision="P1", description="First issue", task="a")
        require([path.name for path in (shed / "issues").iterdir()] == ["job-P1.pdf"], "it issues the job")


def try_a_dropped_folder(windows):
    """Wine has no Explorer to drop on, and Wine 8 no CMDCMDLINE. The line that Explorer writes is played."""
    dropped = shutil.copytree(windows.documents / "Calcsheet" / "Shed", windows.folder / "drive_c" / "R&D")
    line = f'cmd.exe /c ""C:\\{LAUNCHER}" {windows.path(dropped)}"'
    with (
        windows.started("cmd", "/c", rf"launchers\{LAUNCHER}", r"C:\R", CMDCMDLINE=line) as lines,
        app_at(lines) as app,
    ):
        app.get("/sheet.html").raise_for_status()
        require(app.get("/api/start").json()["recent"][0]["where"] == r"C:\R&D", r"a dropped C:\R&D opens")


def try_building(windows, linux):
    fonts_left = []
    for name, source in INPUTS.items():
        pdf, word, record = (windows.copy / f"{name}.{suffix}" for suffix in FORMATS)
        outputs = [part for path in (pdf, word, record) for part in ("-o", path.name)]
        said = windows.run_py("build", source, *outputs, "--jobs", "1")  # Wine 8 hangs in a pool of processes
        require("Fontconfig" not in said, f"{name}: built, and Fontconfig has no complaint", said)
        fonts_left.append(set(windows.home.glob("**/Temp/calcsheet-fonts-*")))
        require("The record agrees" in windows.run_py("verify", pdf.name), f"{pdf.name}: verified")
        run(sys.executable, "-m", "calcsheet", "verify", pdf)
        run(sys.executable, "-m", "calcsheet", "diff", linux / record.name, record)
        require(digests(record) == digests(linux / record.name), "Linux verifies it, and finds no change")
        pages = pictures(pdf)
        require(pages == pictures(linux / pdf.name), f"{len(pages)} pages, with the pixels of Linux's")
        require(word_body(word) == word_body(linux / word.name), f"{word.name}: has the body of Linux's")
    require(fonts_left[0] and not fonts_left[0] & fonts_left[1], "one build clears the fonts of the last")


def digests(record):
    sheets = json.loads(record.read_bytes())["sheets"]
    return [block["values"] for sheet in sheets for block in sheet["blocks"] if block["type"] == "figure"]


def try_patterns(windows):
    (windows.copy / "ULS loads.csv").write_text("case,N [kN]\nULS1,100\nSLS,900\n")
    said = windows.run_py("check", "samples/angle-br*.toml", "--loads", "ULS loads.csv", "--cases", "ULS*")
    require("EX-01" in said, "a pattern of files is expanded, and one of load cases is not", said)


def try_locks(windows):
    (windows.copy / "held.json").write_text("older")
    (windows.copy / "scanner.py").write_text(SCANNER)
    with windows.started(windows.python / "python.exe", "scanner.py") as lines:
        next(lines)
        windows.run_py("build", INPUTS["sheet"], "-o", "held.json")
    require((windows.copy / "held.json").read_text() != "older", "a file that is held for a second is saved")
    (windows.copy / "second_lock.py").write_text(SECOND_LOCK)
    require(not windows.in_venv("second_lock.py"), "the lock of an issue keeps another process out")


def try_without_pango(windows):
    windows.in_venv("-m", "pip", "uninstall", "--yes", "gstreamer-libs")
    build = ["build", INPUTS["sheet"], "-o", "again.pdf", "--jobs", "1"]
    said = windows.in_venv("-m", "calcsheet", *build, status=2)
    require("pip install gstreamer-libs" in said, "without Pango, the message says what to install", said)
    require("files are missing" in windows.run_py(*build), "run.py mends that .venv, and builds the PDF")


def fetch_pythons(folder):
    """Return the folders of the newest Python that there is, and of the oldest, by version."""
    if not shutil.which("micromamba"):
        sys.exit("This needs micromamba, to fetch Windows' Python from conda-forge. Install it first.")
    newest = next((one for one in reversed(pythons.SUPPORTED) if fetch_python(one, folder / one)), None)
    if not newest or not fetch_python(pythons.OLDEST, folder / pythons.OLDEST):
        sys.exit("Windows' Python could not be fetched from conda-forge. Check the network.")
    return {version: folder / version for version in (newest, pythons.OLDEST)}


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for name, source in INPUTS.items():
            outputs = [part for suffix in FORMATS for part in ("-o", folder / f"{name}.{suffix}")]
            run(sys.executable, "-m", "calcsheet", "build", source, *outputs, cwd=ROOT)
        for version, python in fetch_pythons(folder).items():
            wheels = folder / f"wheels-{version.replace('.', '')}"
            fetch_wheels(version, wheels)
            with Windows(folder / f"windows-{version}", USER, python, wheels) as windows:
                wine = run("wine", "--version").splitlines()[0]
                print(f"{wine}, {windows.run(python / 'python.exe', '-V').strip()}, as {USER}", flush=True)
                try_the_launcher(windows)
                try_a_dropped_folder(windows)
                try_building(windows, folder)
                try_patterns(windows)
                try_locks(windows)
                try_without_pango(windows)
    print("All passed under Wine.")


if __name__ == "__main__":
    main()
