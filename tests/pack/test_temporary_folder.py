"""A temporary folder that is full."""

import errno
import os
import tempfile
from pathlib import Path

import openpyxl
import pytest

from calcsheet import CalcsheetError, build
from calcsheet.disk.space import temporary_folder_advice
from calcsheet.preview.children import failure
from calcsheet.render import pdf

FULL = OSError(errno.ENOSPC, "No space left on device")


def test_a_pdf_names_the_folder_and_is_right_once_there_is_room(job):
    build("tie.toml", "before.pdf")
    pdf._fonts.cache_clear()
    write = Path.write_bytes

    def cut_short(path, data):
        write(path, data[:100])
        raise FULL

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "write_bytes", cut_short)
        with pytest.raises(CalcsheetError, match=f"temporary folder {tempfile.gettempdir()} is full"):
            build("tie.toml", "after.pdf")
    build("tie.toml", "after.pdf")
    assert Path("after.pdf").read_bytes() == Path("before.pdf").read_bytes()


def test_a_workbook_needs_no_temporary_folder(job, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", "nowhere")
    build("tie.toml", "register.xlsx")
    assert openpyxl.load_workbook("register.xlsx").active["A2"].value == "T-0"


def test_no_usable_folder_at_all(monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(os, "write", lambda *_: (_ for _ in ()).throw(FULL))
    assert "there is no temporary folder" in temporary_folder_advice(FULL)


def test_the_app_does_not_call_a_full_disk_a_fault_of_its_own():
    [problem] = failure(FULL)
    assert problem.message.startswith("A disk is full")
