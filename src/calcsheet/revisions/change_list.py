"""The changes between two issues, as a checker reads them on the page that follows the register."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace

from ..render.record import Record
from .changes import ABSENT, WHOLE_SHEET, Change, changed_entries, changes, label, paired
from .issue import Inputs, Issue
from .wording import TITLE_BLOCK, described

_MOST_WITH_EVERY_CHECK = 100  # lines: two pages
_MOST_LINES = 2000
_MOST_LETTERS = 400  # of one value, since a row of the page cannot split
_SET_BY_THE_ISSUE = ("sheet.revision", "revision")
_CAVEATS = {"warnings": "Warning", "not_checked": "Not checked", "assumptions": "Assumption"}


@dataclass(frozen=True)
class ChangeList:
    since: str
    sheets: list[list[Change]]  # the lines of each calculation; the withdrawn and the new come first
    remark: str


def change_list(old: Issue, new: Issue) -> ChangeList:
    found: dict[str, list[Change]] = defaultdict(list)
    for change in changes(old, new, by_label=True):
        found[change.sheet].append(change)
    pairs = list(paired(old.sheets, new.sheets, label))
    withdrawn = [[_whole(found, a, "Withdrawn")] for a, b in pairs if not b]
    added = [[_whole(found, b, "New")] for a, b in pairs if not a]
    before, after = (dict(zip(map(label, one.sheets), one.inputs, strict=True)) for one in (old, new))
    revised = [
        _lines(found[label(b)], a, b, (before[label(a)], after[label(b)])) for a, b in pairs if a and b
    ]
    revised = _with_shared_lines_once(revised)
    remark = "Bars in the margins mark what changed in the working."
    if sum(map(len, revised)) > _MOST_WITH_EVERY_CHECK:
        revised = [[line for line in lines if not _keeps_its_verdict(line)] or lines for lines in revised]
        remark += " A check is listed only if its verdict changed, or if it was added or dropped."
    revised = [lines for lines in revised if lines]
    if sum(map(len, revised)) > _MOST_LINES:
        revised = [_in_brief(lines) for lines in revised]
        remark = "There are too many changes to list. calcsheet diff, given both PDFs, shows them all."
    if (made_by := old.record.get("calcsheet")) != new.record["calcsheet"]:
        remark += f" The last issue was made by calcsheet {made_by}, and this by {new.record['calcsheet']}."
    return ChangeList(old.name, withdrawn + added + revised, remark)


def _whole(found: dict[str, list[Change]], sheet: Record, word: str) -> Change:
    change = next(change for change in found[label(sheet)] if change.group == "sheet")
    return replace(change, what=f"{word}: {sheet['title']}")


def _lines(found: list[Change], old: Record, new: Record, data: tuple[Inputs, Inputs]) -> list[Change]:
    name = label(new)
    inputs = [
        replace(change, what=described(change.what, data[1]))
        for change in found
        if change.group == "input"
        and change.what not in _SET_BY_THE_ISSUE
        and not change.what.endswith("].case")
    ]
    # Results follow from the inputs, and have their bars. With no input to explain them, they are the change.
    is_explained = not all(map(_in_title_block, inputs))
    results = [c for c in found if c.group == "result" and ABSENT not in (c.old, c.new)]
    causes = inputs if is_explained else inputs + results
    lines = [replace(change, old=_cut(change.old), new=_cut(change.new)) for change in causes]
    for key, what in _CAVEATS.items():
        before, after = (_texts(sheet, key) for sheet in (old, new))
        lines += [Change(name, "caveat", what, _cut(text), ABSENT) for text in before if text not in after]
        lines += [Change(name, "caveat", what, ABSENT, _cut(text)) for text in after if text not in before]
    for change in (change for change in found if change.group == "verdict"):
        if change.what == WHOLE_SHEET:
            lines.append(replace(change, group="overall", what="Result"))
        else:
            lines.append(replace(change, what=re.sub("^case ", "Load case ", change.what)))
    if all(map(_in_title_block, lines)) and changed_entries(old, new, data):
        lines.append(Change(name, "other", "Steps, text or a drawing: see the bars", "", ""))
    return lines


def _in_title_block(line: Change) -> bool:
    return line.what.startswith(f"{TITLE_BLOCK}: ")


def _with_shared_lines_once(sheets: list[list[Change]]) -> list[list[Change]]:
    """A new date in the pack, or a new assumption, changes many sheets alike."""
    names: dict[Change, list[str]] = defaultdict(list)
    for line in (
        line for lines in sheets for line in lines if _in_title_block(line) or line.group == "caveat"
    ):
        names[replace(line, sheet="")].append(line.sheet)
    shared = {line: on for line, on in names.items() if len(on) > 1}

    def named(on: list[str]) -> str:
        return "All" if len(on) == len(sheets) else ", ".join(on) if len(on) < 10 else f"{len(on)} sheets"

    together = [[replace(line, sheet=named(on))] for line, on in shared.items()]
    return together + [[line for line in lines if replace(line, sheet="") not in shared] for lines in sheets]


def _texts(sheet: Record, key: str) -> list[str]:
    texts = sheet.get(key)
    return list(map(str, texts)) if isinstance(texts, list) else []


def _cut(text: str) -> str:
    return text if len(text) <= _MOST_LETTERS else text[:_MOST_LETTERS] + "…"


def _keeps_its_verdict(line: Change) -> bool:
    return line.group == "verdict" and line.old.split()[0] == line.new.split()[0]


def _in_brief(lines: list[Change]) -> list[Change]:
    overall = next((line for line in lines if line.group == "overall"), Change("", "other", "", "", ""))
    return [replace(overall, sheet=lines[0].sheet, what=f"{len(lines)} change{'s' * (len(lines) > 1)}")]
