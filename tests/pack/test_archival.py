"""What PDF/A-3b asks for, as far as it can be seen without a validator; and files from earlier releases."""

import json

import pikepdf
import pytest
from support import ROOT, run

from calcsheet import Sheet, __version__, build, calculate, save

STORED = ROOT / "tests/data/format-1.pdf"


@pytest.mark.parametrize("bound", [False, True])
def test_identification_colour_fonts_and_attachments(tmp_path, bound):
    beam = ROOT / "samples/floor-beam.toml"
    if bound:
        (tmp_path / "rows.csv").write_text("ref\nA\nB\n")
        build(beam, tmp_path / "a.pdf", schedule=tmp_path / "rows.csv")
    else:
        save(Sheet("T"), tmp_path / "a.pdf")
    with pikepdf.open(tmp_path / "a.pdf") as pdf:
        assert pdf.check_pdf_syntax() == []
        assert pdf.open_metadata().pdfa_status == "3B"
        assert "/ID" in pdf.trailer and not pdf.is_encrypted
        assert "/DestOutputProfile" in pdf.Root.OutputIntents[0]
        descriptors = [o for o in pdf.objects if isinstance(o, pikepdf.Dictionary) and "/FontBBox" in o]
        assert descriptors and all("/FontFile2" in descriptor for descriptor in descriptors)
        assert len(pdf.attachments) == 2
        for file in pdf.attachments.values():
            assert file.obj.objgen in {associated.objgen for associated in pdf.Root.AF}
            assert (file.obj.AFRelationship, file.get_file().mime_type) == ("/Data", "application/json")


@pytest.mark.parametrize("path", [STORED, ROOT / "docs/angle-brace.pdf"], ids=lambda path: path.name)
def test_a_stored_pdf_still_verifies(path):
    """Never build format-1.pdf again: it stands for what users have kept."""
    result = run("verify", path)
    assert result.returncode == 0, result.stdout + result.stderr


def test_stored_inputs_still_calculate():
    with pikepdf.open(STORED) as pdf:
        inputs = json.loads(pdf.attachments["calcsheet-inputs.json"].get_file().read_bytes())["inputs"]
    assert [calculate(tables).utilisation for tables in inputs if tables] == pytest.approx([0.525], abs=1e-3)


@pytest.mark.parametrize(("release", "status"), [({}, 1), ({"calcsheet": "0.0.1"}, 0)])
def test_another_releases_wording_is_no_disagreement(tmp_path, release, status):
    with pikepdf.open(ROOT / "docs/angle-brace.pdf") as pdf:
        file = pdf.attachments["calcsheet-record.json"].get_file()
        record = json.loads(file.read_bytes()) | {"calcsheet": __version__} | release
        record["sheets"][0]["assumptions"][0] = "Put otherwise."
        file.obj.write(json.dumps(record).encode())
        pdf.save(tmp_path / "a.pdf")
    assert run("verify", tmp_path / "a.pdf").returncode == status
