import csv
import json
import re
from pathlib import Path

import openpyxl
import pdfplumber
import pikepdf
import pytest
from support import SAMPLES

from calcsheet import CalcsheetError, build
from calcsheet.pack.binding import page_count
from calcsheet.pack.file_names import file_names

STARTS = [3, 5, 6]  # after the cover and the register; the script takes two pages


@pytest.fixture(scope="module")
def pages(built):
    with pdfplumber.open(built / "out/job.pdf") as pdf:
        return [page.extract_text() for page in pdf.pages]


def test_the_cover_has_the_result_and_the_history(pages):
    for words in ("Small job", "Shed", "3 calculations. 1 NOT OK: T/2", "P1 First issue"):
        assert words in pages[0]


def test_the_register_gives_each_result_and_its_page(pages):
    assert pages[1].splitlines()[2:5] == [
        "S-1 Own OK 0.85 Resultant 3",
        "T-1 First tie OK 0.50 Tension 5",
        "T/2 =1+1 <b> NOT OK 1.25 Tension 6",
    ]
    assert all(ref in pages[start - 1] for ref, start in zip(("S-1", "T-1", "T/2"), STARTS, strict=True))


def test_pages_have_a_running_number_and_their_own(pages):
    assert all(f"Page {number} of 6" in text for number, text in enumerate(pages, 1))
    assert [re.search(r"\d of \d", text)[0] for text in pages[2:]] == ["1 of 2", "2 of 2", "1 of 1", "1 of 1"]


def test_links_and_bookmarks_lead_to_their_pages(built):
    with pikepdf.open(built / "out/job.pdf") as pdf:
        numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages, 1)}
        led_to = [numbers[link.Dest[0].objgen] for link in pdf.pages[1].Annots]
        assert list(dict.fromkeys(led_to)) == STARTS
        assert {numbers[link.Dest[0].objgen] for link in pdf.pages[5].get("/Annots", [])} <= {6}
        marks = [(item.title, numbers[item.destination[0].objgen]) for item in pdf.open_outline().root]
    assert [page for _, page in marks] == [1, 2, *STARTS]
    assert [title for title, _ in marks[:3]] == ["Cover", "Register", "S-1 · Own"]


def test_page_numbers_allow_for_a_register_of_several_pages(job, monkeypatch, built):
    from calcsheet.pack import printing

    one_page = (built / "out/T-1.pdf").read_bytes()
    monkeypatch.setattr(printing, "_print", lambda printable: one_page)
    Path("ties.csv").write_text("ref,title\n" + "".join(f"T-{n},{'long ' * 50}\n" for n in range(14)))
    build("tie.toml", ["a.pdf", "a.csv"], schedule="ties.csv")
    total = page_count(Path("a.pdf").read_bytes())
    assert total > 2 + 14
    assert Path("a.csv").read_text(encoding="utf-8").strip().endswith(f",{total}")


def test_the_pdf_carries_its_record_and_its_resolved_inputs(built):
    with pikepdf.open(built / "out/job.pdf") as pdf:
        record, inputs = (
            json.loads(pdf.attachments[f"calcsheet-{name}.json"].get_file().read_bytes())
            for name in ("record", "inputs")
        )
        assert pdf.open_metadata().pdfa_status == "3B"
    assert record == json.loads((built / "out/job.json").read_bytes())
    assert inputs["inputs"][0] is None
    assert inputs["inputs"][2]["given"]["F"] == "100 kN"
    assert built.name not in json.dumps(inputs)


def test_the_title_block_is_shared_but_an_author_is_kept(built):
    sheets = json.loads((built / "out/job.json").read_bytes())["sheets"]
    assert {(sheet["project"], sheet["revision"]) for sheet in sheets} == {("Shed", "P2")}
    assert [sheet["made_by"] for sheet in sheets] == ["CD", "AB", "AB"]


def test_every_link_of_the_html_pack_has_one_target(built):
    html = (built / "out/job.html").read_text(encoding="utf-8")
    ids, links = re.findall(r' id="([^"]+)"', html), set(re.findall(r'href="#([^"]+)"', html))
    assert {"c0-top", "c1-top", "c2-top"} <= links
    assert all(ids.count(link) == 1 for link in links)
    assert "=1+1 &lt;b&gt;" in html


def test_a_folder_gets_one_pdf_for_each(built):
    assert {path.stem for path in (built / "out").glob("*.pdf")} == {"S-1", "T-1", "T-2", "job"}


def test_file_names_suit_windows():
    names = file_names(["a/b", "A:B", "CON", "nul.1", "..", "x" * 300])
    assert names == ["a-b", "A-B (2)", "_CON", "_nul.1", "sheet", "x" * 60]


def test_text_in_a_register_is_never_a_formula(built):
    with (built / "out/job.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    assert rows[3] == ["T/2", "'=1+1 <b>", "P2", "NOT OK", "1.25", "Tension", "", "Tension", "6"]
    row = openpyxl.load_workbook(built / "out/job.xlsx").active[4]
    assert (row[1].value, row[1].data_type, row[4].value) == ("=1+1 <b>", "s", 1.25)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"own.py"', '"gone.toml"', "gone.toml: no such file"),
        ('"own.py"', '"job.toml"', "a pack cannot hold a pack"),
        (
            "schedule =",
            "shedule =",
            "job.toml, line 15: input[2].shedule: unknown key. Did you mean schedule?",
        ),
        ('"own.py"', '"tie.toml"\nschedule = "ties.csv"', 'row 2, column "ref": T-1 is also the ref'),
        ('"logo.svg"', '"gone.svg"', "sheet.logo"),
    ],
)
def test_a_faulty_pack_writes_nothing(job, edit, old, new, words):
    edit(job, old, new)
    with pytest.raises(CalcsheetError, match=re.escape(words)):
        build(job, ["a.json", "folder/"])
    assert not Path("a.json").exists() and not Path("folder").exists()


def test_paths_are_named_from_the_file_that_holds_them(job, edit):
    Path("ties").mkdir()
    Path("tie.toml").rename("ties/tie.toml")
    edit(job, '"tie.toml"', "'ties\\tie.toml'")
    build(job, "a.html")
    assert Path("a.html").read_text(encoding="utf-8").count("data:image/svg+xml;name=logo.svg;base64") >= 4


def test_a_sheet_that_cannot_be_printed_is_named(job, edit):
    edit("tie.toml", '"Tie"', '"\\U0010FFF0"')
    with pytest.raises(CalcsheetError, match=r"^(T-0|tie\.toml)"):
        build("tie.toml", "a.pdf")


def test_the_sample_job_passes_with_every_row_of_its_load_table(tmp_path, recwarn):
    record = build(SAMPLES / "job/job.toml", tmp_path / "job.json")
    assert record["verdict"] == "OK"
    assert [len(sheet["cases"]) for sheet in record["sheets"]] == [0, 0, 2, 2, 2, 4, 2, 0]
    assert not [warning for warning in recwarn if warning.category is UserWarning]
