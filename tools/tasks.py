"""What `run.py` does for each of its tasks."""

import os
import sys

from . import environment, system_packages
from .environment import PYTHON, ROOT
from .processes import hand_over
from .setup_errors import SetupFailed

_OWN_TASKS = ("test", "benchmark", "pdfa", "wine", "sample")
_PRINTING = (*_OWN_TASKS, "build", "issue", "preview")


def main(task="--help", *arguments):
    """Set up what the task needs, and hand over to it. A task that is not named here is calcsheet's own."""
    sys.stdout.reconfigure(errors="replace")  # on Windows, output to a file cannot hold every user's name
    if task == "lock":  # with no .venv, which a lock that is out of date may be unable to make
        from .lock import refresh

        return refresh()
    try:
        environment.prepare(_extra_for(task, arguments))
    except SetupFailed as failure:
        print(failure, file=sys.stderr)
        sys.exit(2)  # 1 would mean that a check fails
    if task in _PRINTING:
        system_packages.install(*system_packages.PANGO)
    if task in _OWN_TASKS:
        os.chdir(ROOT)
    hand_over(PYTHON, *_command(task, arguments))


def _extra_for(task, arguments):
    if task in ("test", "benchmark", "wine"):
        return "dev"
    return "dask" if any(one.startswith("--scheduler") for one in arguments) else ""


def _command(task, arguments):
    """Install the programs that only this task needs, and return the arguments for Python."""
    if task == "test":
        system_packages.install_chromium()
        return ["-m", "pytest", "-n", "auto", "--dist", "loadfile", *arguments]
    if task == "benchmark":
        system_packages.install_chromium()
        if not arguments or "peers" in arguments:
            system_packages.install("texlive-latex-base")
        return ["benchmarks/measure.py", *arguments]
    if task == "pdfa":
        return [".ci/validate_pdfa.py", system_packages.install_verapdf()]
    if task == "wine":
        system_packages.install_wine()
        return ["-m", "tools.try_wine", *arguments]
    if task == "sample":
        (ROOT / "out").mkdir(exist_ok=True)
        outputs = ["-o", "out/angle-brace.html", "-o", "out/angle-brace.pdf"]
        return ["-m", "calcsheet", "build", "samples/angle-brace.toml", *outputs]
    return ["-m", "calcsheet", task, *arguments]
