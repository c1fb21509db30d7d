import json
from pathlib import Path

import pikepdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLES

from calcsheet import CalcsheetError
from calcsheet.inputs.jobs import read_job
from calcsheet.pack.earlier import issue_of
from calcsheet.pack.workers import Workers
from calcsheet.revisions.changes import changed_entries, changes
from calcsheet.revisions.issue import INPUTS_FILE, RECORD_FILE, Issue, attachments, read_issue
from calcsheet.revisions.verify import verify_issue


@pytest.fixture
def issue(built):
    """A script's sheet, and then two from TOML."""
    return read_issue(built / "out/job.pdf")


def disagreements(issue):
    return verify_issue(issue).disagreements


def carried(folder, record, inputs):
    """Read back from a PDF that carries these."""
    pdf = pikepdf.new()
    pdf.add_blank_page()
    pdf.attachments[RECORD_FILE] = json.dumps(record).encode()
    pdf.attachments[INPUTS_FILE] = json.dumps({"format": 1, "inputs": inputs}).encode()
    pdf.save(folder / "a.pdf")
    return read_issue(folder / "a.pdf")


def put(data, path, value):
    for key in path[:-1]:
        data = data[key]
    data[path[-1]] = value


def test_a_pack_and_each_of_its_sheets_agree(built):
    for path in (built / "out").glob("*.pdf"):
        assert disagreements(read_issue(path)) == []


@pytest.mark.parametrize(
    "path", [*sorted(SAMPLES.glob("*.toml")), SAMPLES / "job/job.toml"], ids=lambda p: p.stem
)
def test_every_sample_agrees_from_its_inputs_and_from_its_steps(path):
    made = issue_of(read_job([path]), Workers())
    stored = {name: json.loads(data) for name, data in attachments(made.sheets, made.inputs).items()}
    assert disagreements(Issue(stored[RECORD_FILE], stored[INPUTS_FILE]["inputs"])) == []
    if len(made.sheets) == 1 and not made.sheets[0]["cases"]:
        assert disagreements(Issue(stored[RECORD_FILE], [None])) == []


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("verdict",), "OK"),
        (("sheets", 2, "verdict"), "OK"),
        (("sheets", 2, "utilisation"), float("nan")),
        (("sheets", 2, "checks", 0, "ok"), True),
        (("sheets", 2, "checks"), []),
        (("sheets", 2, "steps", 2, "value"), 80.001),
        (("sheets", 2, "checked_by"), "XY"),
        (("sheets", 2, "not_checked"), ["Nothing"]),
        (("sheets", 0, "steps", 0, "value"), -10),
        (("sheets", 0, "steps", 3, "value"), 1),
        (("sheets", 0, "steps", 3, "formula"), "a"),
        (("sheets", 0, "checks", 0, "utilisation"), 0.1),
    ],
)
def test_a_changed_record_does_not_agree(issue, tmp_path, path, value):
    put(issue.record, path, value)
    assert disagreements(carried(tmp_path, issue.record, issue.inputs))


def test_a_changed_input_does_not_agree(issue):
    issue.inputs[2]["given"]["F"] = "10 kN"
    assert "T/2: the verdict is recorded as NOT OK, but comes to OK" in disagreements(issue)


def test_no_path_in_a_pdf_is_opened(issue, monkeypatch, tmp_path):
    issue.inputs[1]["sheet"] |= {"logo": "their-logo.png", "template": "their-folder"}
    issue.inputs[1]["step"].append({"image": "their-picture.png"})
    touched = []
    for name in ("open", "stat"):
        real = getattr(Path, name)
        monkeypatch.setattr(Path, name, lambda p, *a, real=real, **k: touched.append(p) or real(p, *a, **k))
    disagreements(issue)
    assert "their-" not in str(touched)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.pdf", b"%PDF-1.7 cut short", "not a PDF that can be read"),
        ("a.json", b"[1]", "damaged"),
        ("a.json", b'{"format": 1, "sheets": [{}]}', "damaged"),
        ("a.json", b'{"format": 2}', "Upgrade"),
    ],
)
def test_what_cannot_be_read(tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(CalcsheetError, match=words):
        read_issue(tmp_path / name)


def paths_in(value, path=()):
    inner = (
        value.items() if isinstance(value, dict) else enumerate(value[:6]) if isinstance(value, list) else ()
    )
    for key, item in inner:
        yield (*path, key)
        yield from paths_in(item, (*path, key))


@settings(max_examples=200)
@given(st.data(), st.sampled_from([None, True, -1, 99, 1e308, float("inf"), "", "x", [], [[]], ["+"], {}]))
def test_a_damaged_record_gives_an_answer_or_a_refusal(issue, tmp_path, data, value):
    stored = json.loads(json.dumps([issue.record, issue.inputs]))
    put(stored, data.draw(st.sampled_from([path for path in paths_in(stored) if len(path) > 1])), value)
    try:
        damaged = carried(tmp_path, *stored)
        changes(damaged, issue)
        changed_entries(damaged.sheets[0], issue.sheets[0])
        disagreements(damaged)
    except CalcsheetError:
        pass


def test_a_fault_of_calcsheet_is_not_blamed_on_the_pdf(issue, monkeypatch):
    monkeypatch.setattr("calcsheet.revisions.verify.solve", lambda *_: len(None))
    with pytest.raises(CalcsheetError, match=r"calcsheet failed .*TypeError.* may be sound") as raised:
        verify_issue(issue)
    assert "damaged" not in str(raised.value)
