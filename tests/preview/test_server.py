"""The server's guards. Every request goes to a server that the test started."""

import shutil
import socket

import httpx
import pytest
from browsing import preview
from support import SAMPLES, run

from calcsheet.preview.serving import _listening


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    outer = tmp_path_factory.mktemp("outer")
    (outer / "work").mkdir()
    shutil.copy(SAMPLES / "floor-beam.toml", outer / "secret.toml")
    shutil.copy(SAMPLES / "floor-beam.toml", outer / "work" / "beam.toml")
    return outer / "work"


@pytest.fixture(scope="module")
def client(folder):
    with (
        preview(folder, "beam.toml") as address,
        httpx.Client(base_url=address, timeout=90, trust_env=False) as opened,
    ):
        yield opened


def test_it_serves_the_current_sheet_and_never_a_stale_one(client):
    assert "Floor beam" in client.get("/sheet.html").text
    assert client.get("/sheet.pdf").content.startswith(b"%PDF")
    client.post("/edit", json={"given.L.value": "six"})
    assert [client.get(path).status_code for path in ("/sheet.html", "/sheet.pdf")] == [422, 422]
    client.post("/discard", json={})
    assert client.get("/sheet.html").status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.invalid"},
        {"Origin": "http://other.invalid"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/sheet.html", headers=headers).status_code == 403
    assert client.post("/save", json={}, headers=headers).status_code == 403


def test_a_plain_form_post_is_refused(client):
    assert client.post("/new", data={"kind": "custom"}).status_code == 403


def test_nothing_outside_the_folder_is_served(client, folder):
    for name in ("../secret.toml", str(folder.parent / "secret.toml"), "a\0b"):
        assert client.get("/sheet.html", params={"file": name}).status_code == 422
    assert client.get("/static/%2e%2e/base.html").status_code == 404


@pytest.mark.parametrize("body", [[], ["a"], {"kind": 1}, {"kind": "../x"}, {"step[1].calc": "x = 1"}])
def test_a_malformed_request_is_refused(client, body):
    assert client.post("/new", json=body).status_code == 422
    assert client.post("/edit", json=body).status_code == 422


def test_a_new_file_never_replaces_one(client, folder):
    (folder / "custom.toml").write_text("mine")
    assert client.post("/new", json={"kind": "custom"}).json() == {"file": "custom (2).toml"}
    assert (folder / "custom.toml").read_text() == "mine"


def test_a_busy_port_gives_way_to_the_next_on_loopback():
    with socket.create_server(("127.0.0.1", 0)) as busy, _listening(busy.getsockname()[1]) as listener:
        host, port = listener.getsockname()
        assert host == "127.0.0.1" and port > busy.getsockname()[1]


def test_a_missing_file_stops_it_at_once(tmp_path):
    result = run("preview", "none.toml", "--no-open", cwd=tmp_path)
    assert result.returncode == 2 and "no such file" in result.stderr
