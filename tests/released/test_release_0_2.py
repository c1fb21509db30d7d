"""The promises of release 0.2: its files, issues and settings open, and its programs and commands run."""

import hashlib
import json
import shutil
import tomllib
from pathlib import Path

import pytest
from released.promises import assert_program_runs, assert_same_results
from support import run

from calcsheet import build
from calcsheet.preview import gallery
from calcsheet.revisions.issue import read_issue

KEPT = Path(__file__).with_name("release-0.2")
INPUTS = {
    "beam": "beam.toml",
    "fin-plate-notched": "fin-plate-notched.toml",
    "moment-end-plate": "moment-end-plate.toml",
    "pad-footing": "pad-footing.toml",
    "frame": "frame/frame.toml",
}
ANGLE = "C-02 Angle bolted to a gusset plate.toml"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(KEPT, tmp_path.resolve() / "kept")


@pytest.fixture
def shed(folder, monkeypatch):
    """The job of the settings. They know it by its path, so they are told where it is now."""
    job, settings = folder / "app/jobs/26-030 Shed", folder / "app/settings"
    [journal] = (settings / "jobs").iterdir()
    journal.rename(journal.with_stem(hashlib.sha256(bytes(job)).hexdigest()[:12]))
    [(_, value)] = json.loads((settings / "recent.json").read_bytes()).items()
    (settings / "recent.json").write_text(json.dumps({str(job / "job.toml"): value}))
    monkeypatch.setenv("CALCSHEET_SETTINGS", str(folder / "app"))
    return job


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", INPUTS)
def test_an_input_gives_what_was_recorded(name, tmp_path):
    fresh = build(KEPT / INPUTS[name], tmp_path / "a.json")
    assert_same_results(read_issue(KEPT / f"{name}.pdf").sheets, fresh["sheets"])


@pytest.mark.parametrize("pdf", sorted(KEPT.rglob("*.pdf")), ids=lambda pdf: pdf.name)
def test_a_pdf_verifies(pdf):
    result = run("verify", pdf)
    assert result.returncode == 0, result.stdout + result.stderr


def test_a_record_and_its_pdf_are_the_same_issue():
    assert run("diff", KEPT / "beam.json", KEPT / "beam.pdf").returncode == 0


def test_the_program_runs(folder):
    assert_program_runs(folder)


@pytest.mark.parametrize(
    "command",
    [
        "new pack",
        "check pad-footing.toml --strict",
        "build frame/fin-plate.toml --schedule frame/fin-plates.csv --loads frame/forces.csv --cases ULS* "
        "--working governing --detail summary -o a.docx",
    ],
)
def test_a_command_runs(folder, command):
    result = run(*command.split(), cwd=folder)
    assert result.returncode == 0, result.stderr


def test_an_issued_pack_takes_its_next_issue(folder):
    issued = folder / "issued"
    earlier = {pdf: pdf.read_bytes() for pdf in (issued / "issues").iterdir()}
    again = run("issue", "pack.toml", "--revision", "A/1", "--description", "Again", cwd=issued)
    assert again.returncode == 2 and "issued already" in again.stderr

    result = run("issue", "pack.toml", "--revision", "A/2", "--description", "Checked", cwd=issued)
    assert (result.returncode, result.stderr) == (0, "")  # a last issue that is not found gets a note
    history = tomllib.loads((issued / "pack.toml").read_text(encoding="utf-8"))["sheet"]["revisions"]
    assert [row["revision"] for row in history] == ["P1", "A/1", "A/2"]
    assert {pdf: pdf.read_bytes() for pdf in earlier} == earlier


def test_the_app_lists_the_issues(folder, open_job):
    issues = open_job(folder / "issued").job.plan.issues
    assert {revision: pdf.name for revision, pdf in issues.items()} == {
        "P1": "pack-P1.pdf",
        "A/1": "pack-A-1.pdf",
    }


def test_the_firm_its_kinds_and_the_recent_jobs_are_kept(shed, open_job):
    library = open_job(shed / "job.toml").library
    start = library.start()
    assert start["firm"].pop("logo").startswith("data:image/svg+xml")
    assert start["firm"] == {"company": "Nonesuch Structures", "made_by": "AB", "annex": "UK"}
    assert [job["name"] for job in start["recent"]] == ["Shed"]
    assert "Our post" in [kind["title"] for kind in gallery.kinds(library.settings)]


def test_drafts_sums_undo_and_the_bin_are_kept(shed, open_job):
    desk = open_job(shed / "job.toml")
    desk.sheet = ANGLE
    state = desk.state()
    values = state["sheet"]["values"]
    assert (values["bolts.n1"]["text"], values["load.N"]["sum"]) == ("many", "1.35*40 + 1.5*44")
    assert [line["state"] for line in state["list"]] == ["done", "draft"]
    assert state["job"]["bin"] == ["C-01 Timber post.toml"]

    desk.do("undo", again=True)
    assert 'e1 = "45 mm"' in (shed / ANGLE).read_text(encoding="utf-8")
    for _ in range(3):
        desk.do("undo")
    assert 'N = "150 kN"' in (shed / ANGLE).read_text(encoding="utf-8")
    assert (shed / desk.do("restore", name="C-01 Timber post.toml")).is_file()
