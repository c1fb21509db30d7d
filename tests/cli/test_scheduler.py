"""--scheduler, against a real Dask cluster that each test starts on loopback."""

import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from distributed import LocalCluster
from support import SAMPLES, run

from calcsheet import __version__
from calcsheet.pack import cluster, printing

LOOPBACK = "127.0.0.1"
WORKER = """
import asyncio, os, pathlib, sys
from distributed import Worker
FAULT
async def work():
    local = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    async with Worker(sys.argv[1], nthreads=1, **local) as one:
        print("ready", flush=True)
        await one.finished()
asyncio.run(work())
"""
DIES = """
from calcsheet.pack import printing
def die(*_):
    pathlib.Path("died").touch()
    os._exit(1)
printing.print_pdf = die
"""
LACKS_CALCSHEET = """
class NotInstalled:
    def find_spec(name, *_):
        if name == "calcsheet":
            raise ModuleNotFoundError("No module named 'calcsheet'", name=name)
sys.meta_path.insert(0, NotInstalled)
"""


class Farm:
    """A scheduler in this process. Each worker is another process, in a folder without the job's files."""

    def __init__(self, local, folder):
        self.local, self.address, self.folder, self.processes = local, local.scheduler_address, folder, []

    def start(self, *faults):
        command = [[sys.executable, "-c", WORKER.replace("FAULT", fault), self.address] for fault in faults]
        self.processes += [subprocess.Popen(one, cwd=self.folder, stdout=subprocess.PIPE) for one in command]
        assert all(process.stdout.readline().strip() == b"ready" for process in self.processes)


@pytest.fixture
def farm(tmp_path_factory):
    options = {"dashboard": False, "dashboard_address": f"{LOOPBACK}:0"}
    with LocalCluster(n_workers=0, host=LOOPBACK, dashboard_address=None, scheduler_kwargs=options) as local:
        farm = Farm(local, tmp_path_factory.mktemp("elsewhere"))
        yield farm
        for process in farm.processes:
            process.kill()
            process.communicate()


@pytest.fixture
def closed_address():
    with socket.create_server((LOOPBACK, 0)) as listening:
        return f"{LOOPBACK}:{listening.getsockname()[1]}"


@pytest.fixture
def refused(cli, job):
    """What a build says when it fails, and leaves the older PDF whole."""

    def refused(address):
        Path("job.pdf").write_text("older")
        result = cli("build", job, "--scheduler", address)
        assert (result.status, Path("job.pdf").read_text()) == (2, "older")
        assert "Traceback" not in result.err
        return result.err

    return refused


def test_a_pack_has_the_bytes_of_a_serial_build_though_a_worker_dies(cli, job, built, farm, monkeypatch):
    farm.start(DIES, "")
    printed_here, print_pdf = [], printing.print_pdf
    monkeypatch.setattr(printing, "print_pdf", lambda *given: printed_here.append(1) or print_pdf(*given))
    result = cli("build", job, "--scheduler", farm.address, "-o", "job.pdf", "-o", "job.csv")
    assert result.status == 1, result.err  # one of its ties fails
    assert (farm.folder / "died").exists() and len(printed_here) == 1  # the cover
    for name in ("job.pdf", "job.csv"):
        assert Path(name).read_bytes() == (built / "out" / name).read_bytes()


def test_when_the_last_worker_dies_the_wait_ends(refused, farm, monkeypatch):
    monkeypatch.setattr(cluster, "WORKERLESS_SECONDS", 0.5)
    farm.start(DIES)
    assert f"Start one with: dask worker {farm.address}" in refused(farm.address)


def test_a_sheet_that_kills_every_worker_is_given_up(refused, farm):
    farm.local.scheduler.allowed_failures = 0
    farm.start(DIES)
    assert "each worker that tried one of the sheets died" in refused(farm.address)


def test_a_scheduler_that_is_lost(refused, farm, monkeypatch):
    wait = cluster.Cluster._next
    monkeypatch.setattr(cluster, "CONNECTING_SECONDS", 2)
    monkeypatch.setattr(cluster.Cluster, "_next", lambda *given: farm.local.close() or wait(*given))
    assert "was lost, and nothing was written" in refused(farm.address)


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        (
            "import calcsheet.version; calcsheet.version.__version__ = '0.0.1'",
            f"has calcsheet 0.0.1, and this machine has calcsheet {__version__}.",
        ),
        (LACKS_CALCSHEET, "has no calcsheet"),
        (
            "from calcsheet.pack import cache; cache.printer_versions()['weasyprint'] = '1.0'",
            "has weasyprint 1.0, and this machine has weasyprint 70",
        ),
    ],
    ids=["another calcsheet", "no calcsheet", "another library"],
)
def test_a_worker_that_would_print_differently_is_refused(refused, farm, fault, said):
    farm.start(fault)
    assert said in refused(farm.address)
    assert not any(Path(os.environ["CALCSHEET_CACHE"]).iterdir())


def test_without_the_flag_dask_is_not_even_loaded():
    result = run("check", SAMPLES / "floor-beam.toml", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert result.returncode == 0 and " pint.util" in result.stderr and " dask.base" not in result.stderr


def test_no_scheduler_there(refused, closed_address, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECTING_SECONDS", 0.3)
    assert f"no Dask scheduler answered at {closed_address}" in refused(closed_address)


def test_without_the_extra(cli, job, refused, closed_address, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert 'pip install ".[dask]"' in refused(closed_address)
    issued = cli("issue", job, "--revision", "P2", "--description", "x", "--scheduler", closed_address)
    assert issued.status == 2 and "needs Dask" in issued.err


@pytest.mark.parametrize("shape", ["", "http://{}", "{}/status", "{}00"])
def test_what_is_no_address_is_refused_before_dask_is_asked(refused, closed_address, monkeypatch, shape):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "as tcp://HOST:PORT" in refused(shape.format(closed_address))
