"""The catalogue's data files."""

import csv
import tomllib
from pathlib import Path
from typing import Any

_DATA = Path(__file__).parent / "data"


def read_toml(name: str) -> dict[str, Any]:
    return tomllib.loads((_DATA / name).read_text(encoding="utf-8"))


def read_dimensions(name: str) -> list[tuple[str, list[float]]]:
    _, *rows = csv.reader((_DATA / name).read_text(encoding="utf-8").splitlines())
    return [(row[0], [float(cell) for cell in row[1:]]) for row in rows]
