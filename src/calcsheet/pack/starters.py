"""Starter files."""

import contextlib
import re
from itertools import count
from pathlib import Path

import tomlkit

from ..engine.errors import CalcsheetError, Problem
from ..inputs.jobs import is_pack, relative_to
from ..inputs.kind_files import read_kind_file
from ..inputs.sources import Source, read_source
from ..solving.own_kinds import KIND_FILE, OwnKind
from ..solving.registry import NAMES, find_kind, names_a_file
from ..solving.worksheets import WORKSHEETS, worksheet
from .file_names import file_names
from .outputs import write_all

_REF = re.compile(r'^ref = "[^"]*"', re.MULTILINE)


def write_starter(kind: str, path: Path | None) -> Path:
    if kind not in WORKSHEETS:
        find_kind(kind)
    if names_a_file(kind) and path is None:
        raise CalcsheetError(f'name the new file too, as in calcsheet new "{kind}" sheet-1.toml.')
    path = _unused(path or Path(f"{kind}.toml"))
    write_all({path: _starter(kind, path.parent).encode()})
    return path


def write_pack(path: Path | None) -> tuple[Path, list[Path]]:
    """It lists the calculations in its folder. If there is none, one is started, so that the pack builds."""
    path = _unused(path or Path("pack.toml"))
    listed = [source.path for source in _calculations_in(path.parent)]
    files = {}
    if not listed:
        taken = [file.stem for file in (path, *_toml_files(path.parent))]
        listed = [path.with_name(file_names([*taken, NAMES[0]])[-1] + ".toml")]
        files[listed[0]] = _starter(NAMES[0], path.parent).encode()
    text = Path(__file__).with_name("starter.toml").read_text(encoding="utf-8")
    text += "\n".join(f"[[input]]\n{tomlkit.dumps({'file': file.name})}" for file in listed)
    write_all({path: text.encode()} | files)
    return path, listed


def _unused(path: Path) -> Path:
    path = path if path.suffix or path.exists() else path.with_suffix(".toml")
    if path.exists() or path.is_symlink():
        raise CalcsheetError(
            Problem("this exists already, and was left as it is. Give another name.", file=str(path))
        )
    return path


def _starter(kind: str, folder: Path) -> str:
    """With the kind's initials and the first number that is free in the folder, as BA-01, for its ref."""
    is_own = names_a_file(kind)
    initials = "".join(
        word[0] for word in re.findall(r"[^\W_]+", (Path(kind).stem if is_own else kind).upper())
    )
    taken = {source.ref.upper() for source in _calculations_in(folder)}
    ref = next(ref for number in count(1) if (ref := f"{initials}-{number:02}") not in taken)
    return _REF.sub(f'ref = "{ref}"', _for_own_kind(kind, folder) if is_own else starter_text(kind), count=1)


def starter_text(name: str) -> str:
    return worksheet(name) if name in WORKSHEETS else find_kind(name).starter


def _for_own_kind(kind: str, folder: Path) -> str:
    """Its values are comments, so that the sheet can say which were never set."""
    own = OwnKind({"kind": kind, KIND_FILE: read_kind_file(kind, Path).calculation})
    lines = [
        tomlkit.dumps({"kind": relative_to(folder, Path(own.name))}),
        "[sheet]",
        'ref = ""',
        'made_by = ""',
    ]
    lines += [
        "",
        "# Remove the # from each value that this sheet sets. The others stay as in the kind.",
        "[given]",
    ]
    for slot in own.slots.values():
        line = tomlkit.dumps({slot.name: slot.keys["value"]}).strip()
        lines.append(f"# {line}  # {' '.join(slot.key.label.split())}")
    return "\n".join(lines) + "\n"


def _toml_files(folder: Path) -> list[Path]:
    return sorted(file for file in folder.glob("*") if file.suffix.lower() == ".toml")


def _calculations_in(folder: Path) -> list[Source]:
    sources = []
    for file in _toml_files(folder):
        with contextlib.suppress(CalcsheetError):
            sources.append(read_source(file))
    return [source for source in sources if "kind" in source.data and not is_pack(source)]
