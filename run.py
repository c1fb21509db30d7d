"""Set up what is needed, then: `python run.py sample`, `test` or `benchmark`, or any calcsheet command."""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
PANGO = ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"]


def run(*command, cwd=ROOT):
    status = subprocess.run([str(part) for part in command], cwd=cwd).returncode
    if status:
        sys.exit(status)


def install_python_packages(extra):
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()[:16]
    if any((ENVIRONMENT / f"installed-{wanted}{done}").exists() for done in (extra, "[dev]")):
        return
    print(f"Installing calcsheet into {ENVIRONMENT} ...", flush=True)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    run(PYTHON, "-m", "pip", "install", "--quiet", "--editable", f".{extra}")
    run(PYTHON, "-m", "compileall", "-q", "src")
    (ENVIRONMENT / f"installed-{wanted}{extra}").touch()


def install_system_packages(*packages):
    """On Debian and Ubuntu. Gives False on other systems, for which the README has the commands."""
    if not shutil.which("apt-get") or not (os.geteuid() == 0 or shutil.which("sudo")):
        return False
    listed = subprocess.run(
        ["dpkg-query", "-W", "-f", "${Status}\n", *packages], capture_output=True, text=True
    )
    if listed.returncode == 0 and set(listed.stdout.splitlines()) == {"install ok installed"}:
        return True
    print(f"Installing {' '.join(packages)} ...", flush=True)
    apt = ["sudo"] * (os.geteuid() != 0) + ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.run([*apt, "update"])
    return subprocess.run([*apt, "install", "-y", "--no-install-recommends", *packages]).returncode == 0


def install_chromium():
    if any(map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))):
        return
    release = Path("/etc/os-release")  # Ubuntu's package is a snap, which Playwright cannot drive
    if not (
        release.exists()
        and "ID=debian" in release.read_text().split()
        and install_system_packages("chromium")
    ):
        run(PYTHON, "-m", "playwright", "install", "--with-deps", "chromium")


def main(task="--help", *arguments):
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("calcsheet needs Python 3.11 or later. Get it from python.org.")
    developing = task in ("test", "benchmark")
    install_python_packages("[dev]" if developing else "")
    if developing or task in ("sample", "build", "preview"):
        install_system_packages(*PANGO)
    if developing:
        install_chromium()
    if task == "test":
        run(PYTHON, "-m", "pytest", "-n", "auto", "--dist", "loadfile", *arguments)
    elif task == "benchmark":
        if not arguments or "peers" in arguments:
            install_system_packages("texlive-latex-base")
        run(PYTHON, "benchmarks/measure.py", *arguments)
    elif task == "sample":
        (ROOT / "out").mkdir(exist_ok=True)
        outputs = ["-o", "out/angle-brace.html", "-o", "out/angle-brace.pdf"]
        run(PYTHON, "-m", "calcsheet", "build", "samples/angle-brace.toml", *outputs)
    else:
        run(PYTHON, "-m", "calcsheet", task, *arguments, cwd=None)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
