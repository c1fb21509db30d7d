"""Refreshing the lock, with `python run.py lock`.

uv finds the newest versions for each system and Python apart, from ready-built wheels alone. Its one lock for
all systems would not do: it takes a version that suits every system's range, even where that has no wheel.
"""

import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from .environment import BUILDERS, LOCK, PYTHON_IN_A_VENV, ROOT
from .processes import run
from .pythons import SUPPORTED


class System(NamedTuple):
    platform: str  # as uv names it
    marker: str  # as pip recognises it
    extra: str  # the most of pyproject.toml that must install there
    oldest_macos: str = ""


_MAC = "sys_platform == 'darwin' and platform_machine"
SYSTEMS = [
    System("x86_64-manylinux_2_28", "sys_platform == 'linux' and platform_machine == 'x86_64'", "dev"),
    System("aarch64-manylinux_2_28", "sys_platform == 'linux' and platform_machine == 'aarch64'", "dask"),
    System("x86_64-pc-windows-msvc", "sys_platform == 'win32'", "dask"),
    System("aarch64-apple-darwin", f"{_MAC} == 'arm64'", "dask", "14.0"),
    System("x86_64-apple-darwin", f"{_MAC} == 'x86_64'", "dask", "13.0"),
]
_NEEDS_A_LATER_MACOS = {("x86_64-apple-darwin", "3.15"): "15.0"}  # for pikepdf
_HEAD = (
    "# The versions that run.py and the launchers install. Do not edit; refresh with: python run.py lock\n"
)


def refresh():
    """Write the lock, with the newest versions that pyproject.toml allows."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        python = folder / PYTHON_IN_A_VENV
        run(sys.executable, "-m", "venv", folder)
        run(python, "-m", "pip", "install", "--quiet", "uv")
        found = {(system, one): _resolved(python, system, one) for system in SYSTEMS for one in SUPPORTED}
    LOCK.write_text(lock_text(found), encoding="utf-8", newline="\n")
    print(f"Wrote {LOCK.name}. Run .ci/run before you commit it.")


def _resolved(python, system, version):
    """Return the version of each package, for one system and one Python."""
    macos = _NEEDS_A_LATER_MACOS.get((system.platform, version), system.oldest_macos)
    command = [python, "-m", "uv", "pip", "compile", "pyproject.toml", "-", "--extra", system.extra]
    command += ["--python-platform", system.platform, "--python-version", version, "--only-binary", ":all:"]
    done = subprocess.run(
        [*command, "--quiet", "--no-header", "--no-annotate"],
        input="\n".join(BUILDERS),
        cwd=ROOT,
        env=os.environ | ({"MACOSX_DEPLOYMENT_TARGET": macos} if macos else {}),
        capture_output=True,
        text=True,
    )
    if done.returncode:
        sys.exit(f"{done.stderr}\nNo set of packages was found for Python {version} on {system.platform}.")
    return dict(line.split("==") for line in done.stdout.splitlines())


def lock_text(found):
    """Return the lock, given the versions by system and Python.

    pip reads it as constraints, which install nothing by themselves. So a line needs a marker only if its
    package has more than one version.
    """
    places = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    for (system, python), versions in found.items():
        for package, version in versions.items():
            places[package][version][system].append(python)
    lines = []
    for package, versions in sorted(places.items()):
        for version, systems in sorted(versions.items()):
            lines.append(f"{package}=={version}" + (f" ; {_marker(systems)}" if len(versions) > 1 else ""))
    return _HEAD + "\n".join(lines) + "\n"


def _marker(pythons_by_system):
    first, *others = pythons_by_system.values()
    if len(pythons_by_system) == len(SYSTEMS) and all(pythons == first for pythons in others):
        return _among(first)
    return " or ".join(
        f"({system.marker})" if pythons == SUPPORTED else f"({system.marker} and {_among(pythons)})"
        for system, pythons in pythons_by_system.items()
    )


def _among(pythons):
    return "(" + " or ".join(f"python_version == '{one}'" for one in pythons) + ")"
