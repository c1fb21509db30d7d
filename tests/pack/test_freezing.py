"""An issue that is stopped, killed, doubled or locked out. Each is a real process, and no page is printed."""

import errno
import multiprocessing
import os
import signal
import tomllib
from itertools import count
from pathlib import Path

import pytest
from troubled_disk import Disk, denied

from calcsheet import CalcsheetError
from calcsheet.pack import issuing
from calcsheet.pack.freezing import finish_stopped_issue
from calcsheet.pack.workers import Workers
from calcsheet.preview import tasks
from calcsheet.preview.children import Stopped
from calcsheet.revisions.issue import Issue

pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")
PACK = 'kind = "pack"\n\n[sheet]\nmade_by = "AB"\n\n[[input]]\nfile = "tie.toml"\n'
TYPED_AHEAD = PACK + '\n[[sheet.revisions]]\nrevision = "P1"\n'
CHANGES = "open mkdir fsync chmod replace rename link unlink"
FORK = multiprocessing.get_context("fork")


@pytest.fixture
def pack(job, monkeypatch):
    job.write_text(PACK)
    monkeypatch.setattr(issuing, "_printed", lambda *_: (b"the PDF", Issue({}, [])))
    monkeypatch.setattr(issuing, "read_issue", lambda _: None)
    return job


def issue(revision):
    return issuing.issue_pack(Path("job.toml"), revision, f"Issue {revision}", Workers())


def agreed():
    """Return the revisions that are issued, having checked that each has both its row and its PDF."""
    rows = tomllib.loads(Path("job.toml").read_text())["sheet"].get("revisions", [])
    revisions = [row["revision"] for row in rows if "description" in row]
    pdfs = {path.name: path.read_bytes() for path in Path().glob("issues/*.pdf")}
    assert pdfs == {f"job-{revision}.pdf": b"the PDF" for revision in revisions}
    return revisions


def leftovers():
    return [path for path in Path().rglob("*") if path.name.startswith(".") or path.suffix == ".old"]


def without_links(disk):
    def refuse(*_):
        raise OSError(errno.EPERM, "this drive has no links")

    disk.trouble("link", refuse)


def signalled_at_each_point(pack, text, number, has_links=True):
    """Send the signal to an issue of P1 before its first change to the disk, then its second, and so on."""

    def child(point):
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # so that it ends without a traceback
        disk, calls = Disk(pytest.MonkeyPatch()), count()
        if not has_links:
            without_links(disk)
        disk.trouble(CHANGES, lambda *_: next(calls) == point and os.kill(os.getpid(), number))
        issue("P1")

    for point in count():
        pack.write_text(text)
        for pdf in Path().glob("issues/*.pdf"):
            pdf.unlink()
        process = FORK.Process(target=child, args=(point,))
        process.start()
        process.join()
        if process.exitcode == 0:
            assert point >= 8
            return
        assert process.exitcode == -number
        yield


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT, signal.SIGHUP])
def test_a_request_to_stop_leaves_agreement_and_nothing_else(pack, number):
    for _ in signalled_at_each_point(pack, PACK, number):
        assert (agreed(), leftovers()) in (([], []), (["P1"], []))


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("text", [PACK, TYPED_AHEAD], ids=["new row", "typed ahead"])
def test_after_a_kill_the_next_issue_brings_agreement(pack, text, has_links):
    outcomes = set()
    for _ in signalled_at_each_point(pack, text, signal.SIGKILL, has_links):
        was_finished = any("now finished" in notice for notice in issue("P2").notices)
        outcomes.add((*agreed(), was_finished))
        assert leftovers() == []
    assert outcomes == {("P2", False), ("P1", "P2", True), ("P1", "P2", False)}


def test_after_a_kill_the_same_command_finishes(pack):
    for _ in signalled_at_each_point(pack, PACK, signal.SIGKILL):
        if Path("issues/job-P1.pdf").exists():
            with pytest.raises(CalcsheetError, match="issued already"):
                issue("P1")
        else:
            issue("P1")
        assert agreed() == ["P1"]
        finish_stopped_issue(pack)
        assert leftovers() == []


def test_after_a_kill_opening_the_job_brings_agreement(pack, open_job):
    for _ in signalled_at_each_point(pack, PACK, signal.SIGKILL):
        assert list(open_job(pack).job.plan.issues) == agreed()
        assert leftovers() == []


def test_stop_in_the_app_says_issued_only_if_it_came_too_late(pack, open_job, monkeypatch):
    pack.write_text(PACK)
    desk, kills = open_job(pack), signalled_at_each_point(pack, PACK, signal.SIGKILL)
    said = set()

    def killed(*_):
        next(kills)
        raise Stopped("It was stopped.")

    monkeypatch.setattr(tasks, "_run", killed)
    while True not in said:
        try:
            said.add(is_issued := bool(desk.do("issue", revision="P1", description="First", task="a")))
        except Stopped:
            said.add(is_issued := False)
        assert is_issued == (agreed() == ["P1"]) and leftovers() == []
    assert said == {False, True}


@pytest.mark.parametrize("second", ["P1", "P2"])
def test_two_issues_at_once_on_a_slow_disk_lose_no_row(pack, monkeypatch, disk, second):
    """The first stalls as it is about to replace the pack, until the second has tried."""
    stalled, tried = FORK.Event(), FORK.Event()

    def first():
        disk.trouble("replace", lambda *_: (stalled.set(), tried.wait(60)))
        issue("P1")

    def printed_meanwhile(*_):
        process.start()
        assert stalled.wait(60)
        return b"the PDF", Issue({}, [])

    unhindered = issuing._printed
    process = FORK.Process(target=lambda: (monkeypatch.setattr(issuing, "_printed", unhindered), first()))
    monkeypatch.setattr(issuing, "_printed", printed_meanwhile)
    with pytest.raises(CalcsheetError, match="another issue of it is being written"):
        issue(second)
    tried.set()
    process.join()
    assert (process.exitcode, agreed(), leftovers()) == (0, ["P1"], [])


def test_an_issue_that_another_overtakes_is_refused(pack, monkeypatch):
    def overtaken(*_):
        monkeypatch.setattr(issuing, "_printed", unhindered)
        issue("P1")
        return unhindered()

    unhindered = issuing._printed
    monkeypatch.setattr(issuing, "_printed", overtaken)
    with pytest.raises(CalcsheetError, match="changed meanwhile"):
        issue("P2")
    assert (agreed(), leftovers()) == (["P1"], [])


def test_an_edit_that_arrives_while_the_pack_is_locked_is_kept(pack, disk):
    def sync(*_):
        pack.write_text(PACK + "# theirs\n")
        raise denied()

    disk.trouble("replace", sync)
    with pytest.raises(CalcsheetError, match="changed meanwhile"):
        issue("P1")
    assert (pack.read_text(), agreed(), leftovers()) == (PACK + "# theirs\n", [], [])


def test_brief_locks_do_not_fail_an_issue(pack, disk, tmp_path):
    disk.lock_briefly(tmp_path)
    issue("P1")
    disk.calm_down()
    assert agreed() == ["P1"] and disk.waited > 5
    finish_stopped_issue(pack)  # the lock's own file is not waited for
    assert leftovers() == []


@pytest.mark.parametrize("locked", ["job.toml", "job-P1.pdf"])
def test_a_lock_that_stays_leaves_everything_as_it_was(pack, disk, locked):
    disk.lock(locked)
    with pytest.raises(CalcsheetError, match=f"{locked}: cannot be written.* close it there"):
        issue("P1")
    assert (pack.read_text(), agreed(), leftovers()) == (PACK, [], [])


def test_if_the_row_cannot_be_taken_back_the_pdf_is_kept_for_it(pack, disk):
    disk.lock("job-P1.pdf", "*.tmp")
    with pytest.raises(CalcsheetError, match="the PDF is kept"):
        issue("P1")
    disk.calm_down()
    assert finish_stopped_issue(pack) == agreed() == ["P1"]


def test_a_pack_that_the_drive_loses_in_mid_rename_is_kept(pack, disk):
    def fail_halfway(_, target):
        target.unlink()
        raise OSError(errno.EIO, "The network name is no longer available")

    disk.trouble("replace", fail_halfway)
    with pytest.raises(CalcsheetError, match=r"its new contents are in \.job\.toml\.new"):
        issue("P1")
    disk.calm_down()
    Path(".job.toml.new").rename(pack)
    assert finish_stopped_issue(pack) == agreed() == ["P1"]


def test_a_read_only_folder_is_named_as_the_cause(pack, disk, tmp_path):
    disk.make_read_only(tmp_path)
    with pytest.raises(CalcsheetError, match="You may not write in its folder"):
        issue("P1")


def test_a_drive_without_locks_takes_an_issue(pack, monkeypatch):
    def no_locks(*_):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr("fcntl.flock", no_locks)
    issue("P1")
    assert (agreed(), leftovers()) == (["P1"], [])
