import sys
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["desk", "small_job", "troubled_disk"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_cache(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("CALCSHEET_CACHE", str(tmp_path_factory.mktemp("cache")))
    monkeypatch.setenv("CALCSHEET_SETTINGS", str(tmp_path_factory.mktemp("settings")))
    monkeypatch.delenv("CALCSHEET_DEBUG", raising=False)


@pytest.fixture
def without_pango(monkeypatch):
    """WeasyPrint is installed, and fails as it does when it cannot open a library."""

    def find_spec(name, *_):
        if name == "weasyprint":
            raise OSError("cannot load library 'libgobject-2.0-0'")

    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.setattr(sys, "meta_path", [SimpleNamespace(find_spec=find_spec), *sys.meta_path])
