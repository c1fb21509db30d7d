import contextlib
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from calcsheet import CalcsheetError, Sheet


def svg(inside):
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{inside}</svg>'.encode()


def raster(format, mode="RGB", size=(8, 8), **options):
    data = io.BytesIO()
    Image.new(mode, size).save(data, format, **options)
    return data.getvalue()


def figure(folder, name, data):
    (folder / name).write_bytes(data)
    sheet = Sheet()
    sheet.figure(folder / name, "Caption")
    return sheet.entries[0].content


@pytest.mark.parametrize(
    ("name", "data", "media_type"),
    [
        ("a.png", raster("PNG"), "image/png"),
        ("misnamed.png", raster("JPEG"), "image/jpeg"),
        ("camera.jpg", raster("MPO", save_all=True, append_images=[Image.new("RGB", (4, 4))]), "image/jpeg"),
        ("a.SVG", svg('<path id="a" fill="url(#b)"/><use href="#a"/>'), "image/svg+xml"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_picture_is_kept_as_it_is(tmp_path, name, data, media_type):
    picture = figure(tmp_path, name, data)
    assert (picture.data, picture.media_type) == (data, media_type)


def test_cmyk_becomes_rgb(tmp_path):
    assert Image.open(io.BytesIO(figure(tmp_path, "a.jpg", raster("JPEG", "CMYK")).data)).mode == "RGB"


COPIES = "".join(f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 10 + "</g>" for n in range(9))


@pytest.mark.parametrize(
    ("name", "data", "advice"),
    [
        ("empty.png", b"", "Save it as PNG"),
        ("cut.png", raster("PNG", size=(99, 99))[:60], "Save it as PNG"),
        ("other.bmp", raster("BMP"), "Save it as PNG"),
        ("vast.png", raster("PNG", "1", (7000, 7000)), "lower resolution"),
        ("text.svg", b"<svg", "plain SVG"),
        ("entity.svg", b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg("&a;"), "plain SVG"),
        ("image.svg", svg('<image href="other.png"/>'), "other.png.*nothing is fetched"),
        ("fill.svg", svg('<path fill="url(other.svg#a)"/>'), "nothing is fetched"),
        ("import.svg", svg('<style>@import "other.css";</style>'), "nothing is fetched"),
        ("loop.svg", svg('<g id="a"><use href="#a"/></g>'), "refer to themselves"),
        ("copies.svg", svg(COPIES), "limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_picture_is_refused_by_name(tmp_path, name, data, advice):
    with pytest.raises(CalcsheetError, match=f"{name}: figure: .*{advice}"):
        figure(tmp_path, name, data)


def test_a_missing_picture_is_named(tmp_path):
    with pytest.raises(CalcsheetError, match=r"none\.png.*no such file"):
        Sheet().figure(tmp_path / "none.png")


@given(st.sampled_from(["PNG", "JPEG", "GIF"]), st.integers(0, 700), st.binary(min_size=1, max_size=3))
def test_a_damaged_picture_is_read_or_refused(tmp_path, format, at, damage):
    data = bytearray(raster(format))
    at %= len(data)
    data[at : at + len(damage)] = damage
    with contextlib.suppress(CalcsheetError):
        figure(tmp_path, "a.png", data)
