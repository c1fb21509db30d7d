"""What a job holds: the inputs of its pack, or else the loose calculations of its folder."""

import contextlib
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import tomlkit

from ..engine import limits
from ..engine.errors import CalcsheetError, Problem
from ..engine.files import read_bytes
from ..engine.front import Front
from ..inputs.decoding import decode
from ..inputs.jobs import cover_of, is_pack
from ..inputs.sources import Source, from_text, read_source
from ..pack.archive import FOLDER, issue_paths, namesake
from .folder import Folder
from .paths import rows_at
from .watching import Watch

_KIND = re.compile(r"""^[ \t]*["']?kind["']?[ \t]*=[ \t]*["'] *([^"'\n]+?) *["']""", re.MULTILINE)
_PACK = """# A job: several calculations under one cover, in the order of printing.
kind = "pack"

[sheet]
title = "Structural calculations"
"""
Item = dict[str, Any]  # an [[input]] of the pack


def kind_in(path: Path) -> str:
    """Empty if it is no calculation. No script is run to find out."""
    with contextlib.suppress(CalcsheetError):
        if path.suffix.lower() in (".toml", ".py") and not path.name.startswith("."):
            text = decode(read_bytes(path, limits.INPUT_FILE))
            if path.suffix.lower() == ".py":
                return "script" if "calcsheet" in text and re.search(r"^sheet\b", text, re.MULTILINE) else ""
            return found[1].lower() if (found := _KIND.search(text)) else ""
    return ""


def calculations_in(folder: Path) -> dict[Path, str]:
    """With their kinds. A link could lead out of the folder, and is passed over."""
    with contextlib.suppress(OSError):
        files = [path for path in sorted(folder.iterdir()) if not path.is_symlink()]
        return {path: kind for path in files if (kind := kind_in(path))}
    return {}


def pack_for(target: Path) -> Path | None:
    """The pack that is the target, lists it, or stands in that folder."""
    if kind_in(target) == "pack":
        return target
    packs = [
        p
        for p, kind in calculations_in(target if target.is_dir() else target.parent).items()
        if kind == "pack"
    ]
    return next((pack for pack in packs if target.is_dir() or _lists(pack, target)), None)


def _lists(pack: Path, file: Path) -> bool:
    with contextlib.suppress(CalcsheetError):
        return any(pack.parent / name_of(item) == file for item in _items(read_source(pack)))
    return False


def _items(pack: Source) -> list[Item]:
    return [item if isinstance(item, dict) else {} for item in rows_at(pack.data, "input")]


def name_of(item: Item) -> str:
    return Path(str(item.get("file", "")).replace("\\", "/")).as_posix()


def with_only(pack: Source, items: list[Item]) -> Source:
    """The pack with these inputs in place of its own."""
    data = pack.data | {"input": items}
    if "loads" not in data and not any("loads" in item for item in items):
        data.pop("cases", None)  # they were for the load table of another input
    return replace(pack, data=data)


def cover_alone(pack: Source) -> Front:
    """Whatever its inputs are, and even if it has none."""
    return cover_of(with_only(pack, [{"file": "any"}]))


def pack_text(names: list[str]) -> str:
    return _PACK + "".join(f"\n[[input]]\n{tomlkit.dumps({'file': name})}" for name in names)


def next_revision(revision: str) -> str:
    """P1 is followed by P2, C09 by C10, and A by B."""
    if found := re.fullmatch(r"(.*?)(\d{1,9})(\D*)", revision):
        return f"{found[1]}{int(found[2]) + 1:0{len(found[2])}}{found[3]}"
    if re.fullmatch(r"(.*\W)?[A-Ya-y]", revision):
        return revision[:-1] + chr(ord(revision[-1]) + 1)
    return f"{revision}1"


@dataclass
class Plan:
    pack: Source  # as in its file; for loose calculations, the pack that would list them
    is_loose: bool
    watch: Watch
    items: dict[str, Item] = field(default_factory=dict)  # by a name of its own, mostly that of its file
    cover: Front = field(default_factory=Front)
    issues: dict[str, Path] = field(default_factory=dict)  # by revision, oldest first
    problems: list[Problem] = field(default_factory=list)

    @property
    def is_issued(self) -> bool:
        return self.cover.revision in self.issues

    @property
    def proposed(self) -> str:
        revision = self.cover.revision or "P1"
        past = [row.revision for row in self.cover.revisions]
        while revision in self.issues or revision in past[:-1]:
            revision = next_revision(revision)
        return revision

    @property
    def draft(self) -> Source:
        """The pack as the app prints it: new numbers never stand under a revision that is issued."""
        if not self.is_issued:
            return self.pack
        sheet = self.pack.data["sheet"] | {"revision": f"{self.proposed} draft"}
        return replace(self.pack, data=self.pack.data | {"sheet": sheet})


def read_plan(target: Path, folder: Folder, known_pack: Path | None) -> Plan:
    """`known_pack` stays the job's pack even while an editor has left it unreadable."""
    watch = Watch()
    path = known_pack if known_pack and known_pack.is_file() else None
    if path is None:
        watch.add(folder.root)
        path = pack_for(target)
    if path is None:
        files = list(calculations_in(target)) if target.is_dir() else [target]
        text = pack_text([file.name for file in files])
        plan = Plan(from_text(folder.root / folder.free_name("job", ".toml"), text), True, watch)
    else:
        plan = Plan(Source(watch.add(path), {"kind": "pack"}), False, watch)
    try:
        _fill(plan)
    except CalcsheetError as error:
        plan.problems = error.problems
        watch.add(folder.root)  # a logo that is missing may yet come
    return plan


def _fill(plan: Plan) -> None:
    with plan.watch.what_is_read():
        pack = plan.pack if plan.is_loose else read_source(plan.pack.path)
        if not is_pack(pack):
            raise CalcsheetError(
                Problem('this is no longer a pack. Write kind = "pack".', file=str(pack.path))
            )
        plan.pack, seen = pack, Counter[str]()
        limits.JOINTS.enforce(len(_items(pack)))
        for item in _items(pack):
            seen[name := name_of(item)] += 1
            plan.items[name + f"|{seen[name]}" * (seen[name] > 1)] = item
        plan.cover = cover_alone(pack)
    plan.watch.add(pack.path.parent / FOLDER)
    revisions = [*(row.revision for row in plan.cover.revisions), plan.cover.revision]
    for revision, path in issue_paths(pack.path, revisions).items():
        if revision and (found := namesake(path)):
            plan.issues[revision] = found
