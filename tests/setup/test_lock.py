"""The lock holds what pyproject.toml asks for, on every system, and these tests run on it."""

import re
import sys
import tomllib
from importlib.metadata import requires, version
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from support import ROOT

from tools import lock, pythons

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
TEXT = lock.LOCK.read_text(encoding="utf-8")
MACHINES = [
    ("linux", "x86_64"),
    ("linux", "aarch64"),
    ("win32", "AMD64"),
    ("darwin", "arm64"),
    ("darwin", "x86_64"),
]


def applying(lines, **machine):
    return [one for one in map(Requirement, lines) if not one.marker or one.marker.evaluate(machine)]


def locked(text=TEXT, **machine):
    pins = applying([line for line in text.splitlines() if not line.startswith("#")], **machine)
    versions = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins}
    assert len(versions) == len(pins), "a package has two versions on one machine"
    return versions


def test_it_holds_names_and_versions_and_no_addresses():
    head, *lines = TEXT.splitlines()
    assert "python run.py lock" in head and "/" not in TEXT
    assert all(re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; .+)?", line) for line in lines)


@pytest.mark.parametrize("python", pythons.SUPPORTED)
@pytest.mark.parametrize(("system", "processor"), MACHINES)
def test_it_is_within_the_ranges_on_every_machine(system, processor, python):
    machine = {"sys_platform": system, "platform_machine": processor, "python_version": python}
    extras = [line for lines in PROJECT["optional-dependencies"].values() for line in lines]
    versions = locked(**machine)
    for wanted in applying([*PROJECT["dependencies"], *extras, *lock.BUILDERS], **machine):
        assert versions[canonicalize_name(wanted.name)] in wanted.specifier, "run python run.py lock"


@pytest.mark.skipif(Path(sys.prefix) != ROOT / ".venv", reason="only run.py installs from the lock")
def test_the_packages_under_test_are_those_of_the_lock():
    versions, seen, waiting = locked(), set(), applying(PROJECT["dependencies"])
    while waiting:
        wanted = waiting.pop()
        assert version(wanted.name) == versions[canonicalize_name(wanted.name)], wanted.name
        for extra in ("", *wanted.extras):
            if (wanted.name, extra) not in seen:
                seen.add((wanted.name, extra))
                waiting += applying(requires(wanted.name) or [], extra=extra)
    assert len(seen) > len(PROJECT["dependencies"])


def test_a_plain_install_keeps_its_ranges():
    assert not [line for line in PROJECT["dependencies"] if "==" in line.partition(";")[0]]


def test_a_package_with_several_versions_gets_the_right_one_on_each_machine():
    def versions(system, python):
        is_odd_one = system == lock.SYSTEMS[-1] and python == pythons.OLDEST
        return {"same": "1", "by-python": python, "by-machine": "2" if is_odd_one else "3"}

    found = {(system, one): versions(system, one) for system in lock.SYSTEMS for one in pythons.SUPPORTED}
    for system, (name, processor) in zip(lock.SYSTEMS, MACHINES, strict=True):
        for python in pythons.SUPPORTED:
            machine = {"sys_platform": name, "platform_machine": processor, "python_version": python}
            assert locked(lock.lock_text(found), **machine) == found[system, python]
