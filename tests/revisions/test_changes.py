import json
import re
from pathlib import Path

import pikepdf
import pytest

from calcsheet import build
from calcsheet.pack.earlier import load_issue
from calcsheet.pack.workers import Workers
from calcsheet.revisions.changes import changes
from calcsheet.revisions.issue import RECORD_FILE


def diff(old, new):
    found = changes(*(load_issue(Path(path), Workers()) for path in (old, new)))
    return [(change.sheet, change.group, change.what, change.old, change.new) for change in found]


def bars(name):
    """The text of each row that has a revision bar."""
    rows = re.split(r'(?=<\w+ class="row)', Path(name).read_text(encoding="utf-8"))
    marked = [row for row in rows if re.match(r'<\w+ class="row[^"]* changed', row)]
    return ["".join(re.sub("<[^>]*>", "", row).split()) for row in marked]


@pytest.mark.parametrize("old", ["out/job.pdf", "out/job.json", "job.toml"])
def test_the_same_job_in_any_form_has_no_changes(job, built, old):
    assert diff(built / old, job) == []


def test_inputs_results_and_verdicts_are_listed(job, built, edit):
    edit("tie.toml", '"100 kN"', '"250 kN"')
    found = diff(built / "out/job.pdf", job)
    assert ("T/2", "input", "given.R", "100 kN", "250 kN") in found
    assert ("T/2", "result", "R_d", "80 kN", "200 kN") in found
    assert ("T/2", "verdict", "Tension", "NOT OK 1.250", "OK 0.500") in found
    assert {change[0] for change in found} == {"T-1", "T/2"}


def test_a_small_change_shows_enough_digits(job, built, edit):
    edit("own.py", "-30 kN", "-30.0001 kN")
    assert ("S-1", "input", "a", "-30 kN", "-30.0001 kN") in diff(built / "out/job.pdf", job)


def test_calculations_added_and_removed(job, built, edit):
    edit("ties.csv", "T-1", "T-3")
    found = diff(built / "out/job.pdf", job)
    assert [change[:3] for change in found] == [("T-3", "sheet", "added"), ("T-1", "sheet", "removed")]
    with pytest.warns(UserWarning, match="T-1 was in Rev P2, and is not in this one"):
        build(job, "a.html", since=built / "out/job.pdf")


def test_bars_mark_only_what_changed(job, edit):
    build("tie.toml", "old.json")
    build("tie.toml", "a.html", since="old.json")
    assert bars("a.html") == []
    edit("tie.toml", '"50 kN"', '"55 kN"')
    build("tie.toml", "a.html", since="old.json")
    assert any("55kN" in row for row in bars("a.html"))
    assert not any("1.25" in row for row in bars("a.html"))


def test_a_new_omission_gets_a_bar(job, edit):
    build("tie.toml", "old.json")
    edit("tie.toml", "[sheet]", 'not_checked = ["Fatigue"]\n[sheet]')
    build("tie.toml", "a.html", since="old.json")
    assert bars("a.html")


def test_the_register_marks_the_calculations_that_changed(job, built, edit):
    edit("ties.csv", ",40", ",41")
    build(job, "a.html", since=built / "out/job.pdf")
    assert re.findall(r'class="revised"><a[^>]*>([^<]*)', Path("a.html").read_text(encoding="utf-8")) == [
        "T-1"
    ]


def drawn_otherwise(pdf):
    """Give each figure in a PDF's record another digest, as release 0.2 could on another Python."""
    with pikepdf.open(pdf, allow_overwriting_input=True) as opened:
        record = json.loads(opened.attachments[RECORD_FILE].get_file().read_bytes())
        for block in (block for sheet in record["sheets"] for block in sheet["blocks"]):
            if block["type"] == "figure":
                block["values"] = "0" * 64
                del block["drawn"]
        opened.attachments[RECORD_FILE] = json.dumps(record).encode()
        opened.save()


def test_a_drawing_gets_a_bar_only_if_it_can_have_changed(job, edit):
    edit("tie.toml", 'name = "Tension"', 'name = "Tension"\n[[step]]\ncalc = "f(x) = 2 * x"')
    plot = '[[step]]\nplot = "f(x)"\nbetween = ["0", "1"]\ncaption = "Curve"\n'
    Path("tie.toml").write_text(Path("tie.toml").read_text() + plot)
    build("tie.toml", "old.pdf")
    drawn_otherwise("old.pdf")
    edit("tie.toml", 'ref = "T-0"', 'ref = "T-0"\nrevision = "P2"')
    build("tie.toml", "a.html", since="old.pdf")
    assert bars("a.html") == []
    edit("tie.toml", '["0", "1"]', '["0", "2"]')
    build("tie.toml", "a.html", since="old.pdf")
    assert any("Curve" in row for row in bars("a.html"))


def test_a_picture_that_was_replaced_gets_a_bar_though_the_input_is_the_same(job, edit):
    edit("tie.toml", 'name = "Tension"', 'name = "Tension"\n[[step]]\nimage = "logo.svg"\ncaption = "Site"')
    build("tie.toml", "old.pdf")
    edit("logo.svg", "navy", "red")
    build("tie.toml", "a.html", since="old.pdf")
    assert any("Site" in row for row in bars("a.html"))
