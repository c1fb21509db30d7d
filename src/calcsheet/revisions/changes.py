"""What differs between two issues of a job."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..engine.numbers import rounded, utilisation_text
from ..render.record import SUMMARY, TITLE_BLOCK, Record
from ..solving.links import in_words, is_link
from .issue import Inputs, Issue, of_every_case

ABSENT = "–"
WHOLE_SHEET = "the whole sheet"
_CAVEATS = ("assumptions", "not_checked", "warnings")


@dataclass(frozen=True)
class Change:
    sheet: str
    group: str  # sheet, input, result or verdict
    what: str
    old: str
    new: str


def same(old: Any, new: Any) -> bool:
    """Equal, but for the last bits of a number, which may differ from one machine to another."""
    if isinstance(old, bool) or isinstance(new, bool):
        return old is new
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=1e-9)
    return bool(old == new)


def _keyed(items: Iterable[Record], key: Callable[[Record], Hashable]) -> dict[Hashable, Record]:
    """By key, and where a key recurs, by its turn as well."""
    seen, keyed = Counter[Hashable](), dict[Hashable, Record]()
    for item in items:
        seen[key(item)] += 1
        keyed[key(item), seen[key(item)]] = item
    return keyed


def paired(
    old: Iterable[Record], new: Iterable[Record], key: Callable[[Record], Hashable]
) -> Iterator[tuple[Record, Record]]:
    """What one side lacks is an empty record."""
    before, after = _keyed(old, key), _keyed(new, key)
    return ((before.get(name, {}), after.get(name, {})) for name in after | before)


def _named(step: Record) -> str:
    return str(step["symbol"]) + "".join(f", {key} {step[key]}" for key in ("row", "case") if key in step)


def _paired_steps(old: Record, new: Record) -> Iterator[tuple[Record, Record]]:
    return paired(of_every_case(old, "steps"), of_every_case(new, "steps"), _named)


def label(sheet: Record) -> str:
    return str(sheet["ref"] or sheet["title"])


def _differ(old: Record, new: Record, *keys: str) -> bool:
    return not old or not new or not all(same(old.get(key), new.get(key)) for key in keys)


def changed_entries(
    old: Record | None, new: Record, inputs: tuple[Inputs, Inputs] = (None, None)
) -> set[int]:
    """Return the entries of the new sheet that get a revision bar. `inputs` are the old and the new."""
    old = old or {"steps": [], "blocks": [], "checks": []}
    steps = _paired_steps(old, new)
    blocks = paired(
        of_every_case(old, "blocks"), of_every_case(new, "blocks"), lambda b: (b["type"], b["text"])
    )
    changed = {
        after["entry"]
        for before, after in (*steps, *blocks)
        if after and _differ(before, after, "value", "unit", "formula", "substituted", "values", "holds")
    }
    checks = paired(old["checks"], new["checks"], lambda check: check["name"])
    if any(_differ(*pair, "ok", "utilisation", "case", "row") for pair in checks) or _differ(
        old, new, *_CAVEATS
    ):
        changed.add(SUMMARY)
    # Release 0.2 drew by the last bits of its Python, so its digests can differ where nothing else does.
    drawings = {block["entry"] for block in of_every_case(new, "blocks") if block.get("drawn")}
    return set() if changed <= drawings and _are_alike(*inputs) else changed


def _are_alike(old: Inputs, new: Inputs) -> bool:
    """Tell whether two inputs are known to be the same, apart from their title blocks."""
    if old is None or new is None:
        return False
    return dict(_flat(old | {"sheet": {}})) == dict(_flat(new | {"sheet": {}}))


def changes(old: Issue, new: Issue, *, by_label: bool = False) -> list[Change]:
    """Two lone sheets are compared whatever their refs, unless `by_label`."""
    before, after = (
        [s | {"inputs": i} for s, i in zip(one.sheets, one.inputs, strict=True)] for one in (old, new)
    )
    lone = len(before) == len(after) == 1 and not by_label
    pairs = [(before[0], after[0])] if lone else paired(before, after, label)
    return [Change(label(b or a), *found) for a, b in pairs for found in _in_sheet(a, b)]


def _in_sheet(old: Record, new: Record) -> Iterator[tuple[str, str, str, str]]:
    if not old or not new:
        yield "sheet", "added" if new else "removed", _verdict(old), _verdict(new)
        return
    has_inputs = old["inputs"] is not None and new["inputs"] is not None
    before, after = (
        dict(_flat(sheet["inputs"] if has_inputs else {key: sheet.get(key) for key in TITLE_BLOCK}))
        for sheet in (old, new)
    )
    for key in after | before:
        if before.get(key) != after.get(key):
            yield "input", key, before.get(key) or ABSENT, after.get(key) or ABSENT
    steps = list(_paired_steps(old, new))
    for a, b in sorted(steps, key=lambda pair: "formula" in (pair[1] or pair[0])):
        group = "result" if has_inputs or "formula" in (b or a) else "input"
        if _differ(a, b, "value", "unit"):
            yield group, _named(b or a), *_values(a, b)
        elif _differ(a, b, "formula"):
            yield group, _named(b), str(a.get("formula", "given")), str(b.get("formula", "given"))
    for name, prefix in (("cases", "case "), ("checks", "")):
        for a, b in paired(old[name], new[name], lambda item: item["name"]):
            if _differ(a, b, "ok", "utilisation"):
                yield "verdict", prefix + (b or a)["name"], _verdict(a), _verdict(b)
    if _differ(old, new, "verdict", "utilisation"):
        yield "verdict", WHOLE_SHEET, _verdict(old), _verdict(new)


def _flat(value: Inputs | Any, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(value, Mapping) and is_link(value):
        yield path, in_words(value)
    elif isinstance(value, Mapping):
        for key, inner in value.items():
            yield from _flat(inner, f"{path}.{key}".lstrip("."))
    elif path.startswith("table.") and isinstance(value, list) and all(isinstance(r, list) for r in value):
        for row in filter(None, value[1:]):
            yield (
                f"{path}, row {row[0]}",
                "; ".join(f"{t} {c}" for t, c in zip(value[0][1:], row[1:], strict=False)),
            )
    elif isinstance(value, list) and any(isinstance(inner, Mapping) for inner in value):
        for number, inner in enumerate(value, 1):
            name = inner.get("case", number) if isinstance(inner, Mapping) else number
            yield from _flat(inner, f"{path}[{name}]")
    else:
        yield path, "; ".join(map(str, value)) if isinstance(value, list) else str(value)


def _values(old: Record, new: Record) -> tuple[str, str]:
    """With enough digits to tell them apart."""
    for digits in range(4, 12):
        a, b = (f"{_figure(s['value'], digits)} {s['unit']}".strip() if s else ABSENT for s in (old, new))
        if not (old and new) or old["unit"] != new["unit"] or float(a.split()[0]) != float(b.split()[0]):
            break
    return a, b


def _figure(value: float, digits: int) -> str:
    return rounded(value, digits) if math.isfinite(value) else str(value)


def _verdict(item: Record) -> str:
    if not item:
        return ABSENT
    word = item.get("verdict") or ("OK" if item["ok"] else "NOT OK")
    share = item["utilisation"]
    if share is None:
        return str(word)
    return f"{word} {share:.3f}" if not 1 < share < 1.001 else f"{word} {utilisation_text(share, False)}"


def withdrawn(earlier: Issue, records: list[Record]) -> list[str]:
    """The calculations that are gone, which no bar can mark."""
    kept = set(map(label, records))
    return [name for name in map(label, earlier.sheets) if name not in kept]
