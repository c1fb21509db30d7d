import errno
import os
import shutil
import tomllib
from datetime import date
from itertools import count
from pathlib import Path

import pdfplumber
import pikepdf
import pytest

from calcsheet import CalcsheetError, build, calculate, save
from calcsheet.pack import issuing
from calcsheet.pack.issuing import issue_pack
from calcsheet.pack.workers import Workers
from calcsheet.revisions.issue import Issue, read_issue
from calcsheet.revisions.verify import verify_issue

PACK = """# The shed
kind = "pack"

[sheet]
revision = "P1"  # moves on with each issue
made_by = "AB"

# The ties
[[input]]
file = "tie.toml"
schedule = "ties.csv"
"""


@pytest.fixture
def pack(job):
    job.write_text(PACK)
    Path("ties.csv").write_text("ref,F [kN]\nT-1,40\nT-2,50\nT-3,60\n")
    return job


@pytest.fixture
def unprinted(monkeypatch):
    """For tests of the files, in which the pages play no part."""
    monkeypatch.setattr(issuing, "_printed", lambda *_: (b"the PDF", Issue({}, [])))


def issue(revision, description="Issued", **options):
    return issue_pack(Path("job.toml"), revision, description, Workers(), **options)


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def history():
    return tomllib.loads(Path("job.toml").read_text(encoding="utf-8"))["sheet"]["revisions"]


def test_a_second_issue_shows_what_changed(pack):
    assert issue("P1", "First issue", on="2027-01-04").notices == []
    first = Path("issues/job-P1.pdf").read_bytes()
    Path("ties.csv").write_text("ref,F [kN]\nT-1,40\nT-2,90\nT-4,20\n")
    issue("P2", "Wind <b>revised", on="2027-01-18")

    assert Path("issues/job-P1.pdf").read_bytes() == first
    with pdfplumber.open("issues/job-P2.pdf") as pdf:
        cover, register, changes, *sheets = [page.extract_text() for page in pdf.pages]
    assert "P1 2027-01-04 First issue AB\nP2 2027-01-18 Wind <b>revised AB" in cover
    assert changes.splitlines()[:7] == [
        "Changes since Rev P1",
        "Ref. What Rev P1 Rev P2",
        "T-3 Withdrawn: Tie OK 0.750 –",
        "T-4 New: Tie – OK 0.250",
        "T-2 F 50 kN 90 kN",
        "Tension OK 0.625 NOT OK 1.125",
        "Result OK 0.625 NOT OK 1.125",
    ]
    assert "T-1" not in changes
    assert [line.split()[-1] for line in register.splitlines()[2:5]] == ["4", "5", "6"]
    for ref, text in zip(("T-1", "T-2", "T-4"), sheets, strict=True):
        assert f"{ref} / P2" in text and "Bars mark changes since Rev P1" in text
    with pikepdf.open("issues/job-P2.pdf") as pdf:
        assert [item.title for item in pdf.open_outline().root][1:3] == ["Register", "Changes since Rev P1"]
    assert verify_issue(read_issue(Path("issues/job-P2.pdf"))).disagreements == []


def test_the_pack_keeps_its_comments_its_encoding_and_its_line_ends(pack, unprinted):
    pack.write_bytes(PACK.replace("\n", "\r\n").encode("utf-8-sig"))
    issue("P2", 'Ø20 "rod"')
    row = f'[[sheet.revisions]]\nrevision = "P2"\ndate = {date.today()}\n'
    row += 'description = "Ø20 \\"rod\\""\nby = "AB"'
    wanted = PACK.replace('"P1"', '"P2"').replace("# The ties", f"{row}\n\n# The ties")
    assert pack.read_bytes() == wanted.replace("\n", "\r\n").encode("utf-8-sig")


def test_a_row_that_was_typed_ahead_is_completed(pack, unprinted):
    pack.write_text(PACK + '[[sheet.revisions]]\nrevision = "P1"\ndate = "May"\ndescription = "Draft"\n')
    [notice] = issue("P1", "First").notices
    assert history() == [{"revision": "P1", "date": "May", "description": "First", "by": "AB"}]
    assert "Draft" in notice


def test_a_last_issue_that_is_missing_is_mentioned(job, unprinted):
    [notice] = issue("P2").notices
    assert "job-P1.pdf, so no changes are marked" in notice


@pytest.mark.parametrize(
    ("revision", "description", "words"),
    [
        ("P2", "Again", "P2 is issued already"),
        ("p2", "Again", "p2 is issued already"),
        ("P1", "Back", "P1 is an earlier revision"),
        (" ", "None", "--revision: it is empty"),
        ("P3", "", "--description: it is empty"),
        ("P3", "After a damaged one", "--since"),
    ],
)
def test_what_cannot_be_issued_changes_nothing(job, unprinted, revision, description, words):
    issue("P2")
    before = everything()
    with pytest.raises(CalcsheetError, match=words):
        issue(revision, description)
    assert everything() == before


def test_bad_input_changes_nothing(pack, edit):
    edit("ties.csv", "40", "forty")
    before = everything()
    with pytest.raises(CalcsheetError, match="row 2"):
        issue("P1")
    with pytest.raises(CalcsheetError, match="only a pack"):
        issue_pack(Path("tie.toml"), "P1", "First", Workers())
    assert everything() == before


def test_a_revision_cannot_lead_out_of_the_folder(pack, unprinted):
    assert issue("../A:1").files[0] == Path("issues/job--A-1.pdf")


@pytest.mark.parametrize(
    "output", ["issues/job-P1.pdf", "issues/JOB-p1.PDF", "issues/../issues/job-P1.pdf", "issues"]
)
def test_build_does_not_overwrite_an_issue(pack, unprinted, edit, output):
    issue("P1")
    Path("ties.csv").write_text("ref,F [kN]\njob-P1,40\n")
    before = everything()
    with pytest.raises(CalcsheetError, match="never overwritten"):
        build(pack, output)
    assert everything() == before


@pytest.mark.parametrize("output", ["issues/job-P1.pdf", "Issues/draft.PDF", "issues/"])
@pytest.mark.parametrize("has_folder", [True, False])
def test_a_draft_cannot_be_built_among_the_issues(pack, output, has_folder):
    if has_folder or output != "issues/":
        Path(output.partition("/")[0]).mkdir()
    before = everything()
    with pytest.raises(CalcsheetError, match="a draft in it would be taken for one"):
        build(pack, output)
    assert everything() == before


def test_a_draft_that_is_already_among_the_issues_is_named_as_the_obstacle(pack, unprinted):
    Path("issues").mkdir()
    Path("issues/job-P1.pdf").write_bytes(b"a draft")
    with pytest.raises(CalcsheetError, match=r"the history has no P1.* only a draft, move it out"):
        issue("P1")
    Path("issues/job-P1.pdf").rename("draft.pdf")
    issue("P1")
    assert [row["revision"] for row in history()] == ["P1"]


def test_revisions_that_would_share_a_name_each_get_their_own_pdf(pack, open_job):
    names = {"A/1": "job-A-1.pdf", "A-1": "job-A-1 (2).pdf", "A-1.": "job-A-1 (3).pdf"}
    Path("ties.csv").write_text("ref,F [kN]\nT-1,40\n")
    for revision, name in names.items():
        built = issue(revision)
        assert (built.files[0], built.notices) == (Path("issues", name), [])
    with pdfplumber.open("issues/job-A-1 (3).pdf") as pdf:
        assert "Changes since Rev A-1\n" in pdf.pages[2].extract_text()
    assert {revision: pdf.name for revision, pdf in open_job(pack).job.plan.issues.items()} == names
    with pytest.raises(CalcsheetError, match="a/1 is issued already"):
        issue("a/1")


def test_save_does_not_overwrite_an_issue_but_may_use_another_folder_of_that_name(pack, unprinted):
    issue("P1")
    with pytest.raises(CalcsheetError, match="never overwritten"):
        save(calculate("tie.toml"), "issues/job-P1.pdf")
    pack.unlink()
    save(calculate("tie.toml"), "issues/job-P1.pdf")
    assert Path("issues/job-P1.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("output", [(), "tie.pdf", "./", "same.pdf"])
def test_build_does_not_overwrite_what_it_compares_with(job, built, output):
    shutil.copy(built / "out/T-1.pdf", "tie.pdf")
    os.link("tie.pdf", "same.pdf")  # two names for one file, as on a system that is blind to case
    before = everything()
    with pytest.raises(CalcsheetError, match="--since compares with"):
        build("tie.toml", output, since="tie.pdf")
    assert everything() == before


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("takes_effect", [True, False])
def test_an_issue_that_is_stopped_at_any_point_leaves_nothing(pack, unprinted, has_links, takes_effect):
    """Ctrl-C just after each change to the disk, or a full disk in place of it."""
    before = everything()

    def no_links(*_):
        raise OSError(errno.EPERM, "no links")

    def stopping(real, calls, point):
        def call(*arguments, **options):
            if next(calls) != point:
                return real(*arguments, **options)
            if takes_effect:
                real(*arguments, **options)
                raise KeyboardInterrupt
            raise OSError(errno.ENOSPC, "No space left on device")

        return call

    for point in count():
        calls = count()
        with pytest.MonkeyPatch.context() as patch:
            for name in ("mkdir", "fsync", "chmod", "utime", "replace", "rename", "link"):
                patch.setattr(os, name, stopping(getattr(os, name), calls, point))
            if not has_links:
                patch.setattr(os, "link", no_links)
            try:
                issue("P1")
                break
            except (KeyboardInterrupt, CalcsheetError):
                assert everything() == before
    assert point >= 5
    assert everything().keys() - before.keys() == {Path("issues"), Path("issues/job-P1.pdf")}


def test_an_issue_whose_pdf_was_deleted_can_be_issued_again(pack, unprinted):
    issue("P1")
    whole = everything()
    Path("issues/job-P1.pdf").unlink()
    issue("P1")
    assert everything() == whole


@pytest.mark.parametrize("name", ["job.toml", "issues/job-P1.pdf"])
def test_what_another_writes_during_the_printing_is_kept(pack, monkeypatch, name):
    Path("issues").mkdir()
    wanted = everything() | {Path(name): b"theirs"}
    monkeypatch.setattr(issuing, "_printed", lambda *_: (b"ours", Path(name).write_bytes(b"theirs")))
    with pytest.raises(CalcsheetError):
        issue("P1")
    assert everything() == wanted
