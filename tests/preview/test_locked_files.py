"""The app on a disk where other programs hold its files."""

import json

import pytest
from using_the_app import toml_of

from calcsheet import CalcsheetError
from calcsheet.preview.settings import Settings


@pytest.fixture
def desk(tmp_path, open_job):
    desk = open_job(tmp_path)
    desk.sheet = desk.do("add", kind="bolted-angle")
    return desk


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_brief_locks_fail_no_change(desk, tmp_path, disk, open_job):
    name = desk.sheet
    disk.lock_briefly(tmp_path.parent)  # the settings are there too
    desk.type("load.N", "210")
    desk.do("delete")
    desk.do("undo")
    desk.sheet = name
    desk.type("bolts.n1", "many")
    reopened = open_job(tmp_path)
    disk.calm_down()
    assert toml_of(tmp_path / name)["load"]["N"] == "210 kN"
    assert reopened.state()["sheet"]["values"]["bolts.n1"]["text"] == "many"
    assert {path.name for path in files_in(tmp_path)} == {name, "job.toml"}


def test_a_sheet_that_cannot_be_removed_stays_in_the_job(desk, tmp_path, disk):
    before = files_in(tmp_path)
    disk.lock(desk.sheet)
    with pytest.raises(CalcsheetError, match="close it there") as raised:
        desk.do("delete")
    assert files_in(tmp_path) == before and "-o" not in str(raised.value).split()


def test_a_save_that_waits_does_not_overwrite_what_arrives_meanwhile(desk, tmp_path, disk):
    file = tmp_path / desk.sheet
    theirs = file.read_text(encoding="utf-8").replace("150 kN", "900 kN")
    disk.trouble("fsync", lambda: file.write_text(theirs, encoding="utf-8"))
    with pytest.raises(CalcsheetError, match="changed meanwhile"):
        desk.type("bolts.e1", "45")
    assert file.read_text(encoding="utf-8") == theirs


@pytest.mark.parametrize("content", [b'{"notes": {"cut sho', b'{"notes": "of a later release"}'])
def test_drafts_that_cannot_be_read_are_not_written_over(desk, tmp_path, open_job, content):
    [journal] = (Settings().folder.root / "jobs").iterdir()
    journal.write_bytes(content)
    open_job(tmp_path).type("load.N", "210")
    assert [path.read_bytes() for path in journal.parent.glob("*.old")] == [content]
    assert len(json.loads(journal.read_bytes())["undo"]) == 1


def test_a_job_on_a_drive_that_is_away_stays_among_the_recent_ones(tmp_path):
    settings, away = Settings(), tmp_path / "away"
    away.mkdir()
    settings.opened(away)
    away.rmdir()
    settings.opened(tmp_path)
    assert settings.recent == [tmp_path]
    away.mkdir()
    assert settings.recent == [tmp_path, away]
