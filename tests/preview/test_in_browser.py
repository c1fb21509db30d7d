"""The preview and the saved HTML, in real Chromium."""

import io
import re
import shutil

import pdfplumber
import pytest
from browsing import chromium, preview
from playwright.sync_api import expect
from support import SAMPLES

from calcsheet import calculate, save

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    folder = tmp_path_factory.mktemp("work")
    with preview(folder) as address:
        yield folder, address


@pytest.fixture
def page(browser):
    opened = browser.new_page(viewport={"width": 1300, "height": 800})
    errors = []
    opened.on("pageerror", lambda error: errors.append(error))
    yield opened
    opened.close()
    assert not errors


@pytest.fixture
def opened(page, served, request):
    """Opens a fresh copy of a sample, and gives its path."""

    def open_copy(name="angle-brace.toml"):
        folder, address = served
        path = shutil.copy(SAMPLES / name, folder / f"{request.node.name}-{name}")
        page.goto(f"{address}?file={path.name}")
        expect(page.locator("#verdict")).to_contain_text("OK")
        return path

    return open_copy


def replace_in(path, old, new):
    """As many editors save: a new file, renamed over the old."""
    spare = path.with_suffix(".swap")
    spare.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    spare.replace(path)


def sheet(page):
    return page.frame_locator("#sheet").locator("body")


def test_the_page_follows_the_file_and_keeps_its_place(page, opened):
    path = opened()
    sheet(page).evaluate("() => document.fonts.ready.then(() => scrollTo(0, 1500))")
    replace_in(path, "250 kN", "300 kN")
    expect(page.locator("#verdict")).to_have_text("NOT OK 1.06")
    expect(page.locator("#governing")).to_have_text("Bolts in shear")
    expect(page.locator('[name="load.N"]')).to_have_value("300 kN")
    assert sheet(page).evaluate("() => scrollY") == pytest.approx(1500, abs=2)


def test_edit_the_form_and_save_from_the_keyboard(page, opened):
    path = opened()
    before = path.read_text()
    page.get_by_label("Bolts along the load").focus()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("4")
    page.keyboard.press("Tab")
    page.keyboard.type("55")
    expect(sheet(page).locator("svg").first).to_contain_text("4 bolts M20")
    expect(page.locator("#verdict")).to_have_text("OK 0.66")
    assert path.read_text() == before
    page.keyboard.press("ControlOrMeta+s")
    expect(page.locator("#message")).to_contain_text("Saved")
    assert path.read_text() == before.replace("n1 = 3 ", "n1 = 4 ").replace('"50 mm"  #', '"55 mm"  #')


def test_choose_from_the_catalogue(page, opened):
    opened()
    page.get_by_label("Catalogue for Size").select_option("M16")
    expect(page.locator("#verdict")).to_have_text("NOT OK 1.38")  # 250 / (3 × 0.6 × 800 × 157 / 1250)


def test_make_a_bolted_tie_welded_by_leaving_its_bolts_out(page, opened):
    opened("tie-bolted.toml")
    page.get_by_label("Ends").select_option("welded")
    expect(page.locator("#verdict")).to_have_text("OUT OF DATE")
    page.get_by_role("button", name="Leave this part out").click()
    expect(page.locator("#verdict")).to_have_text("OK 0.97")
    page.get_by_role("button", name="Discard changes").click()
    expect(page.locator('[name="bolts.size"]')).to_have_value("M16")


def test_a_mistake_in_the_form_and_recovery(page, opened):
    opened()
    page.fill('[name="bolts.e1"]', "50 kN")
    expect(page.locator('[id="error-bolts.e1"]')).to_contain_text("a length is needed")
    expect(page.locator("#verdict")).to_have_text("OUT OF DATE")
    expect(page.get_by_role("button", name="Download PDF")).to_be_disabled()
    expect(sheet(page)).to_contain_text("Bolts in shear")
    page.fill('[name="bolts.e1"]', "50 mm")
    expect(page.locator("#verdict")).to_have_text("OK 0.89")
    expect(page.locator("#problems")).to_be_hidden()


def test_a_mistake_in_the_file_and_recovery(page, opened):
    path = opened()
    replace_in(path, '"250 kN"', "250 kN")
    expect(page.locator("#problems")).to_contain_text("line 12")
    expect(page.locator("#problems")).to_contain_text("out of date")
    replace_in(path, "250 kN", '"141.12 kN"')
    expect(page.locator("#verdict")).to_have_text("OK 0.50")


def test_download_the_pdf(page, opened):
    path = opened("floor-beam.toml")
    page.get_by_label("Span").fill("5")
    with page.expect_download(timeout=90_000) as download:
        page.get_by_role("button", name="Download PDF").click()
    assert download.value.suggested_filename == path.with_suffix(".pdf").name
    assert "80.63" in pdfplumber.open(download.value.path()).pages[0].extract_text()  # 25.8 × 5² / 8


def test_start_a_new_joint_in_a_narrow_window(page, served):
    folder, address = served
    page.set_viewport_size({"width": 380, "height": 700})
    page.goto(address)
    page.get_by_role("button", name="Plate welded end-on").press("Enter")
    expect(page.locator("#verdict")).to_contain_text("OK")
    assert (folder / "welded-plate.toml").exists()
    for part in ("#verdict", "#download", '[name="load.N"]', "#sheet"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.95)
    page.get_by_role("link", name="calcsheet").click()
    expect(page.get_by_role("link", name=re.compile("welded-plate.toml"))).to_be_visible()


def follow_a_symbol(scope):
    symbol = scope.locator("a.symbol", has_text="fub").first
    symbol.hover()
    tip = symbol.evaluate("node => getComputedStyle(node, '::after').content")
    assert "Ultimate strength" in tip and "800\u00a0N/mm²" in tip
    symbol.click()
    expect(scope.locator(":target")).to_contain_text("800")
    expect(scope.locator(":target")).to_be_in_viewport()
    scope.locator(".summary a", has_text="Net section").click()
    expect(scope.locator(".check:target")).to_contain_text("407.6")


def test_follow_a_symbol_in_the_preview(page, opened):
    opened()
    follow_a_symbol(sheet(page))


def test_the_saved_file_traces_offline_and_prints_with_its_title_block(page, tmp_path):
    save(calculate(SAMPLES / "angle-brace.toml"), tmp_path / "sheet.html")
    page.context.set_offline(True)
    page.goto((tmp_path / "sheet.html").as_uri())
    follow_a_symbol(page)
    pages = pdfplumber.open(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert len(pages) > 3
    for number, printed in enumerate(pages, 1):
        assert printed.search("Worked examples") and printed.search(f"Sheet {number} of {len(pages)}")


def test_in_a_notebook_the_sheet_restyles_nothing(page):
    page.set_content("<p id=cell>Notes</p>")
    style = "node => getComputedStyle(node).font"
    before = page.locator("#cell").evaluate(style)
    page.set_content("<p id=cell>Notes</p>" + calculate(SAMPLES / "angle-brace.toml")._repr_html_())
    assert page.locator("#cell").evaluate(style) == before
    follow_a_symbol(page.frame_locator("iframe"))
