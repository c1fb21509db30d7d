"""The folder `.venv`, with the packages of the lock: checking it, and making it afresh if it is not right."""

import contextlib
import hashlib
import json
import os
import secrets
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from pathlib import Path

from calcsheet.disk.locks import Busy, exclusively
from calcsheet.disk.waiting import patiently

from . import pythons
from .setup_errors import SetupFailed

ROOT = Path(__file__).resolve().parents[1]
LOCK = ROOT / "requirements.lock"
FOLDER = ROOT / ".venv"
PYTHON_IN_A_VENV = "Scripts/python.exe" if os.name == "nt" else "bin/python"
PYTHON = FOLDER / PYTHON_IN_A_VENV
_RECEIPT = FOLDER / "calcsheet-receipt.json"  # written last, so that a folder without one is half made
BUILDERS = ["hatchling", "editables"]  # pip would fetch its own copies of these, and not those of the lock
_EXTRAS = ["", "dask", "dev"]  # each includes those before it
_WHICH_PYTHON = "import sys, sysconfig; print(sys.implementation.cache_tag, sysconfig.get_platform())"


def prepare(extra: str = "") -> None:
    """See that `.venv` is sound, and has this extra of pyproject.toml. Raise `SetupFailed` if it cannot."""
    if not why_unsound() and _has(extra):
        return
    try:
        with _alone():
            if reason := why_unsound():  # another window may have mended it meanwhile
                _rebuild(reason, extra)
            elif not _has(extra):
                print(f"Adding the {extra} packages to {FOLDER} ...", flush=True)
                _install(extra)
    except OSError as error:
        raise SetupFailed(str(error)) from None


def why_unsound() -> str:
    """Return what is wrong with `.venv`, or nothing."""
    if not os.path.lexists(FOLDER):
        return "it is not there yet"
    receipt = _receipt()
    if not receipt:
        return "it was never finished, or is from an earlier calcsheet"
    if receipt.get("made_from") != _made_from():
        return "calcsheet has been updated or moved"
    python = _its_python()
    if not python:
        return "its Python is gone, or does not start"
    if python != f"{sys.implementation.cache_tag} {sysconfig.get_platform()}":
        return "it was made with another Python"
    if not receipt["files"].items() <= dict(_files(FOLDER)).items():
        return "some of its files are missing or changed"
    return ""


def _receipt() -> dict:
    with contextlib.suppress(OSError, ValueError):
        receipt = json.loads(_RECEIPT.read_bytes())
        if isinstance(receipt, dict) and receipt.keys() == {"made_from", "extra", "files"}:
            return receipt
    return {}


def _has(extra: str) -> bool:
    return _EXTRAS.index(_receipt().get("extra", "")) >= _EXTRAS.index(extra)


def _made_from() -> str:
    """Return a digest of all that decides the contents. The path counts, since scripts in there hold it."""
    return hashlib.sha256(
        LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    ).hexdigest()


def _its_python() -> str:
    with contextlib.suppress(OSError):
        asked = subprocess.run([PYTHON, "-c", _WHICH_PYTHON], input=b"", capture_output=True)
        if asked.returncode == 0:
            return asked.stdout.decode(errors="replace").strip()
    return ""


def _files(folder: Path | str, prefix: str = "") -> Iterator[tuple[str, int]]:
    """Yield each file with its size. A virus scanner takes files away, and a power cut leaves them short."""
    with contextlib.suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_dir(follow_symlinks=False):
                if entry.name != "__pycache__":
                    yield from _files(entry.path, f"{prefix}{entry.name}/")
            elif entry.name not in (_RECEIPT.name, ".DS_Store"):
                yield prefix + entry.name, entry.stat(follow_symlinks=False).st_size


@contextlib.contextmanager
def _alone() -> Iterator[None]:
    """Wait for any other set-up, as when a launcher is double-clicked twice."""
    with contextlib.ExitStack() as stack:
        while True:
            try:
                stack.enter_context(exclusively(ROOT / ".venv.lock"))
                break
            except Busy:
                print("Waiting for another window that is setting calcsheet up ...", flush=True)
        yield


def _rebuild(reason: str, extra: str) -> None:
    """Make the folder afresh. If that fails, put the old one back: another Python may still use it."""
    print(f"Setting up {FOLDER}, as {reason}. This takes a minute or two ...", flush=True)
    old = ROOT / f".venv-old-{secrets.token_hex(3)}"
    if os.path.lexists(FOLDER):
        try:
            patiently(lambda: FOLDER.rename(old))  # whole or not at all, unlike deleting it
        except PermissionError:
            advice = "Close every other window of calcsheet, and start again."
            print(f"{FOLDER} is in use. {advice}", file=sys.stderr)
            sys.exit(2)  # as for any set-up that fails
    try:
        _quietly(sys._base_executable, "-m", "venv", FOLDER)  # this very program may have run from .venv
        _install(extra)
    except BaseException:
        shutil.rmtree(FOLDER, ignore_errors=True)
        with contextlib.suppress(OSError):
            old.rename(FOLDER)
        raise
    for leftover in ROOT.glob(".venv-old-*"):
        with contextlib.suppress(OSError):
            shutil.rmtree(leftover) if leftover.is_dir() and not leftover.is_symlink() else leftover.unlink()


def _install(extra: str) -> None:
    try:
        _install_packages(extra, "--constraint", LOCK.name)
    except SetupFailed as failure:
        if not (failure.lacks_a_build and pythons.why_untested()):
            raise
        print("The tested packages have no builds for this Python. Trying the newest ones ...", flush=True)
        _install_packages(extra)
    _quietly(PYTHON, "-m", "compileall", "-q", "src")
    receipt = {"made_from": _made_from(), "extra": extra, "files": dict(_files(FOLDER))}
    _RECEIPT.write_text(json.dumps(receipt), encoding="utf-8")


def _install_packages(extra: str, *options: str) -> None:
    # Users have no compiler, so an attempt to compile would only hide that a package has no build.
    pip = [PYTHON, "-m", "pip", "install", "--disable-pip-version-check", "--only-binary", ":all:", *options]
    _quietly(*pip, *BUILDERS)
    try:
        _quietly(*pip, "--no-build-isolation", "--editable", f".[{extra}]" if extra else ".")
    finally:
        _point_at_the_source()


def _point_at_the_source() -> None:
    """Make the path to `src` relative. On Windows, Python 3.11 will not start if it has a Ł in it."""
    for pointer in [*FOLDER.glob("Lib/site-packages/*.pth"), *FOLDER.glob("lib/*/site-packages/*.pth")]:
        if "calcsheet" in pointer.name:
            pointer.write_text(os.path.relpath(ROOT / "src", pointer.parent), encoding="ascii")


def _quietly(*command: str | Path) -> None:
    env = os.environ | {"PYTHONIOENCODING": "utf-8"}  # or on Windows pip fails to print a path with a Ł in it
    done = subprocess.run(
        command, cwd=ROOT, env=env, input=b"", stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    if done.returncode:
        raise SetupFailed(done.stdout.decode(errors="replace"))
