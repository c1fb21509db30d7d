"""A stand-in for a disk that Defender, OneDrive or a network makes difficult."""

import errno
import io
import os
from fnmatch import fnmatch
from pathlib import Path
from types import SimpleNamespace

import pytest

from calcsheet.disk import waiting


def denied():
    return PermissionError(errno.EACCES, "Access is denied")


class Disk:
    """Time passes only while calcsheet waits, so that no test sleeps."""

    def __init__(self, patch):
        self.patch, self.waited = patch, 0.0
        patch.setattr(waiting, "time", SimpleNamespace(sleep=self._sleep))

    def _sleep(self, seconds):
        self.waited += seconds

    def trouble(self, names, fault):
        """Call `fault` with the paths before each call of these functions of `os`."""
        for name in names.split():
            self.patch.setattr(os, name, self._troubled(getattr(os, name), fault))

    @staticmethod
    def _troubled(real, fault):
        def call(*arguments, **options):
            fault(*(Path(one) for one in arguments if isinstance(one, str | Path)))
            return real(*arguments, **options)

        return call

    def trouble_opening(self, fault):
        """Call `fault` with the path and the mode before a file is opened."""
        real = io.open

        def opening(file, mode="r", *arguments, **options):
            if isinstance(file, str | Path):
                fault(Path(file), mode)
            return real(file, mode, *arguments, **options)

        self.patch.setattr(io, "open", opening)
        self.patch.setattr("builtins.open", opening)

    def lock_briefly(self, folder, seconds=2):
        """Hold each version of each file in a folder for a while, from when it is first wanted."""
        free_at = {}

        def fault(*paths):
            files = [path for path in paths if path.resolve().is_relative_to(folder) and path.is_file()]
            versions = [(path.resolve(), path.stat().st_mtime_ns) for path in files]
            times = [free_at.setdefault(version, self.waited + seconds) for version in versions]
            if self.waited < max(times, default=0):
                raise denied()

        self.trouble("replace rename link unlink", fault)
        self.trouble_opening(lambda path, mode: fault(path) if "r" in mode else None)

    def lock(self, *patterns):
        """Keep files of these names from being moved, replaced or removed."""

        def fault(*paths):
            if any(fnmatch(path.name, pattern) for path in paths for pattern in patterns):
                raise denied()

        self.trouble("replace rename link unlink", fault)

    def make_read_only(self, folder):
        """Refuse new files, as the folder's permissions would. They would not stop root."""

        def fault(path, mode="x"):
            if path.resolve().is_relative_to(folder) and "r" not in mode:
                raise denied()

        self.trouble("mkdir open", fault)
        self.trouble_opening(fault)

    def calm_down(self):
        self.patch.undo()


@pytest.fixture
def disk():
    with pytest.MonkeyPatch.context() as patch:
        yield Disk(patch)
