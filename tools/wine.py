"""A Windows under Wine, with one user, one Python from conda-forge and a copy of calcsheet."""

import contextlib
import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_COPIED = ["launchers", "samples", "src", "templates", "tools"]
_COPIED_FILES = ["README.md", "pyproject.toml", "requirements.lock", "run.py"]
# Code written in Rust asks for this DLL, which Wine 8 lacks.
_RANDOM_DLL = 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = "advapi32.SystemFunction036"\n'
# Wine 8 lacks this function too. Without it, shutil copies files as it did before Python 3.12.
_WITHOUT_COPYFILE2 = "import _winapi\nvars(_winapi).pop('CopyFile2', None)\n"
_USE_THE_DESKTOP = "import ctypes; print(ctypes.windll.user32.GetDesktopWindow(), flush=True); input()"
_USER_FOLDERS = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
# Wine would offer to download the first two. Python 3.12 and later crash in Wine 8's WMI, and can do without.
_DLLS_LEFT_OUT = "mscoree,mshtml,winemenubuilder.exe,wbemprox="
_LONGEST = 900  # seconds for one command


def run(*command, status=0, **options):
    """Return what a command says. It goes through pipes: Python under Wine cannot start on other streams."""
    done = subprocess.run([*map(str, command)], input=b"", capture_output=True, timeout=_LONGEST, **options)
    said = (done.stdout + done.stderr).decode(errors="replace")
    if done.returncode != status:
        sys.exit(f"{said}\nExit status {done.returncode} from: {' '.join(map(str, command))}")
    return said


def fetch_python(version, folder):
    """Put Windows' Python of this version in a folder. Return False if conda-forge has none."""
    command = ["micromamba", "create", "--yes", "--platform", "win-64", "--channel", "conda-forge"]
    subprocess.run([*command, "--prefix", folder, f"python={version}"], capture_output=True)
    if not (folder / "python.exe").exists():
        return False
    (folder / "Lib/sitecustomize.py").write_text(_WITHOUT_COPYFILE2)
    return True


def fetch_wheels(version, folder):
    """Download the wheels of the lock. Under Wine, pip chooses among them, and needs no network."""
    from packaging.requirements import Requirement

    windows = {"sys_platform": "win32", "platform_machine": "AMD64", "python_version": version}
    lines = (ROOT / "requirements.lock").read_text(encoding="utf-8").splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    (constraints := folder.with_suffix(".txt")).write_text(
        "".join(
            f"{pin.name}{pin.specifier}\n" for pin in pins if not pin.marker or pin.marker.evaluate(windows)
        )
    )
    # pip download judges markers by this machine, so what only Windows needs is named.
    wanted = [ROOT, "hatchling", "editables", "gstreamer-libs", "colorama"]
    target = ["--platform", "win_amd64", "--python-version", version, "--only-binary", ":all:"]
    run(sys.executable, "-m", "pip", "download", *target, "-c", constraints, "--dest", folder, *wanted)


class Windows:
    def __init__(self, folder, user, python, wheels):
        self.folder, self.home, self.python = folder, folder / "drive_c/users" / user, python
        self.copy, self.documents = self.home / "R&D tools", self.home / "OneDrive" / "Documents"
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),  # or Wine would link the user's folders to the real ones
            "USER": user,
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(folder),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": _DLLS_LEFT_OUT,
            "WINEPATH": f"Z:{python}".replace("/", "\\"),
            "PIP_NO_INDEX": "1",
            "PIP_FIND_LINKS": f"Z:{wheels}",
            "BROWSER": "cmd /c rem %s",  # the checks stand in for the browser
        }

    def __enter__(self):
        self.folder.mkdir()
        # Started apart, or Wine's services would hold the pipes of each command open after it ends.
        apart = {"env": self.environment, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        subprocess.run(["wineserver", "--persistent=60"], check=True, **apart)
        subprocess.run(["wine", "wineboot", "--init"], check=True, **apart)
        subprocess.run(["wine", "winecfg", "-v", "win10"], check=True, **apart)
        self._add_random_dll()
        for name in _COPIED:
            shutil.copytree(ROOT / name, self.copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        for name in _COPIED_FILES:
            shutil.copy(ROOT / name, self.copy)
        self._move_documents()
        self._keep_the_desktop()
        return self

    def __exit__(self, *_):
        subprocess.run(["wineserver", "--kill"], env=self.environment)  # the server of this folder alone
        subprocess.run(["wineserver", "--wait"], env=self.environment)

    def _keep_the_desktop(self):
        """Keep Wine's desktop running. Started again by some later command, it would hold its pipes open."""
        command = ["wine", self.python / "pythonw.exe", "-c", _USE_THE_DESKTOP]
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        self._desktop_user = subprocess.Popen(command, env=self.environment, **pipes)
        self._desktop_user.stdout.readline()

    def _add_random_dll(self):
        dll = self.folder / "drive_c/windows/system32/bcryptprimitives.dll"
        if not dll.exists():
            (self.folder / "random.def").write_text(_RANDOM_DLL)
            run("ld", "-m", "i386pep", "--shared", "--entry", "0", self.folder / "random.def", "-o", dll)

    def _move_documents(self):
        """Do what OneDrive does."""
        self.documents.mkdir(parents=True)
        moved = self.path(self.documents)
        self.run("reg", "add", _USER_FOLDERS, "/v", "Personal", "/t", "REG_EXPAND_SZ", "/d", moved, "/f")

    def path(self, path):
        """Return a path on this drive as Windows writes it."""
        return "C:\\" + str(path.relative_to(self.folder / "drive_c")).replace("/", "\\")

    def run(self, *command, status=0):
        return run("wine", *command, status=status, cwd=self.copy, env=self.environment)

    def run_py(self, *arguments, status=0):
        return self.run(self.python / "python.exe", "run.py", *arguments, status=status)

    def in_venv(self, *arguments, status=0):
        return self.run(self.copy / ".venv/Scripts/python.exe", *arguments, status=status)

    @contextlib.contextmanager
    def started(self, *command, **environment):
        """Start a program, and yield its lines as they come. Afterwards end every program of Python's."""
        with subprocess.Popen(
            ["wine", *map(str, command)],
            cwd=self.copy,
            env=self.environment | environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ) as process:
            process.stdin.close()  # or `pause` would wait for ever
            watchdog = threading.Timer(_LONGEST, self.__exit__)
            watchdog.start()
            try:
                yield (line.decode(errors="replace") for line in process.stdout)
            finally:
                watchdog.cancel()
                kill = ["wine", "taskkill", "/f", "/im", "python.exe"]
                subprocess.run(kill, env=self.environment, input=b"", capture_output=True)
                process.kill()
