import errno
import os
import time
from pathlib import Path

import pytest

from calcsheet import CalcsheetError, Sheet, build, save
from calcsheet.pack.outputs import write_all
from calcsheet.pack.write_errors import cannot_create


@pytest.fixture
def files(tmp_path):
    """Three to be written, of which two exist. Afterwards all must be as it was."""
    older = {"a.html": "older", "c.pdf": "older"}
    for name, text in older.items():
        (tmp_path / name).write_text(text)
    yield {tmp_path / name: b"newer" for name in ("a.html", "b.json", "c.pdf")}
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == older


def failing_on_the_pdf(error):
    def replace(self, target):
        if target.suffix == ".pdf":
            raise error
        os.replace(self, target)  # noqa: PTH105

    return replace


def test_a_pdf_that_is_open_in_a_viewer(files, monkeypatch, disk):
    monkeypatch.setattr(
        Path, "replace", failing_on_the_pdf(PermissionError(errno.EACCES, "Access is denied"))
    )
    with pytest.raises(CalcsheetError, match=r"c\.pdf: cannot be written .* close it there"):
        write_all(files)


def test_ctrl_c_between_two_files(files, monkeypatch):
    monkeypatch.setattr(Path, "replace", failing_on_the_pdf(KeyboardInterrupt()))
    with pytest.raises(KeyboardInterrupt):
        write_all(files)


def test_a_full_disk(files, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(CalcsheetError, match="Free some space"):
        write_all(files)


@pytest.mark.parametrize(
    ("output", "words"),
    [
        ("ties.csv", "one of the inputs"),
        ("a.odt", "End the name in .pdf"),
        ("nowhere/a.json", "Make the folder first"),
        ("tie.toml/", "not a folder"),
    ],
)
def test_an_output_that_cannot_be_used(job, output, words):
    with pytest.raises(CalcsheetError, match=words):
        build(job, output)


def test_save_says_what_it_needs(tmp_path):
    with pytest.raises(CalcsheetError, match="End the name in"):
        save(Sheet("A"), tmp_path / "a.odt")
    with pytest.raises(CalcsheetError, match="the sheet first"):
        save("a.pdf", Sheet("A"))


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_a_brief_lock_fails_nothing_and_leaves_nothing(tmp_path, disk):
    for name in "abc":
        (tmp_path / name).write_text("older")
    disk.lock_briefly(tmp_path)
    write_all({tmp_path / "a": b"newer", tmp_path / "b": None, tmp_path / "d": b"new"})
    write_all({tmp_path / "c": b"alone"}, expected={tmp_path / "c": b"older"})
    disk.calm_down()
    assert contents(tmp_path) == {"a": "newer", "c": "alone", "d": "new"}
    assert disk.waited > 10


def test_a_rollback_waits_for_a_brief_lock_too(files, tmp_path, disk):
    disk.lock("c.pdf")
    disk.lock_briefly(tmp_path)
    with pytest.raises(CalcsheetError, match=r"c\.pdf: cannot be written"):
        write_all(files)
    disk.calm_down()


def test_a_removal_that_fails_takes_the_rest_back(files, tmp_path, disk):
    disk.lock("c.pdf")
    with pytest.raises(CalcsheetError, match="close it there"):
        write_all(files | {tmp_path / "a.html": None, tmp_path / "c.pdf": None})


def test_a_backup_that_cannot_be_put_back_is_kept_and_named(tmp_path, disk):
    for name in "ab":
        (tmp_path / name).write_text(f"older {name}")
    disk.lock("b", "a.*.old")
    with pytest.raises(CalcsheetError, match="could not be put back") as raised:
        write_all({tmp_path / "a": b"newer", tmp_path / "b": b"newer"})
    disk.calm_down()
    [backup] = tmp_path.glob("a.*")
    assert backup.name in str(raised.value)
    os.utime(backup, (0, 0))
    write_all({tmp_path / "c": b"later"})
    assert contents(tmp_path) == {"a": "newer", backup.name: "older a", "b": "older b", "c": "later"}


def test_a_drive_that_loses_the_old_file_in_mid_rename_leaves_the_new_one(tmp_path, disk):
    def fail_halfway(_, target):
        target.unlink()
        raise OSError(errno.EIO, "The network name is no longer available")

    (tmp_path / "a.toml").write_text("older")
    disk.trouble("replace", fail_halfway)
    with pytest.raises(CalcsheetError, match="its new contents are in") as raised:
        write_all({tmp_path / "a.toml": b"newer"})
    [(name, text)] = contents(tmp_path).items()
    assert text == "newer" and name.endswith(".old") and name in str(raised.value)


def test_what_the_holder_of_a_lock_writes_is_not_overwritten(tmp_path, disk):
    def sync(_, target):
        target.write_text("from a colleague")
        raise PermissionError(errno.EACCES, "Access is denied")

    (file := tmp_path / "a.toml").write_text("older")
    disk.trouble("replace", sync)
    with pytest.raises(CalcsheetError, match="changed meanwhile"):
        write_all({file: b"mine"}, expected={file: b"older"})
    assert contents(tmp_path) == {"a.toml": "from a colleague"}


def test_only_old_staged_files_of_our_own_are_swept(tmp_path):
    ages = {
        ".0123456789ab.tmp": 3700,
        ".ba9876543210.tmp": 3500,
        ".theirs.tmp": 9999,
        "0123456789ab.tmp": 9999,
    }
    for name, age in ages.items():
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (time.time() - age,) * 2)
    write_all({tmp_path / "a": b""})
    assert contents(tmp_path).keys() == {"a", *ages} - {".0123456789ab.tmp"}


def test_a_drive_without_modes_or_flushing_is_written_all_the_same(tmp_path, disk):
    def unsupported(*_):
        raise OSError(errno.ENOTSUP, "Operation not supported")

    (tmp_path / "a").write_text("older")
    disk.trouble("chmod fsync utime", unsupported)
    write_all({tmp_path / "a": b"newer", tmp_path / "b": b"new"})
    assert contents(tmp_path) == {"a": "newer", "b": "new"}


@pytest.mark.parametrize("output", ["a.json", "sheets/"])
def test_a_read_only_folder_is_named_as_the_cause_at_once(job, tmp_path, disk, output):
    disk.make_read_only(tmp_path)
    with pytest.raises(CalcsheetError, match="You may not write in its folder") as raised:
        build("tie.toml", output)
    assert "close" not in str(raised.value) and disk.waited == 0


def test_a_read_only_file_is_named_as_the_cause(files, monkeypatch):
    monkeypatch.setattr(os, "access", lambda path, _: Path(path).name != "c.pdf")
    with pytest.raises(CalcsheetError, match=r"c\.pdf: cannot be written, as it is read-only"):
        write_all(files)


def test_a_path_that_windows_finds_too_long_is_not_called_missing():
    for length, advice in ((259, "Make its folder"), (260, "too long")):
        error = FileNotFoundError(errno.ENOENT, "No such file or directory", "a" * length)
        assert advice in str(cannot_create(Path("a"), error))


def test_a_name_that_is_too_long(tmp_path):
    with pytest.raises(CalcsheetError, match="Shorten its name"):
        write_all({tmp_path / ("a" * 300): b""})
