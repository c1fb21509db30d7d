"""A schedule: one calculation for each row, on the base of a TOML file."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ..engine.errors import CalcsheetError, Problem, Problems
from ..joints.editable import editable_keys
from ..joints.tables import with_value
from .headers import Vocabulary
from .sources import Source
from .table_file import read_table


def _vocabulary(base: Source, mapping: Mapping[str, str]) -> Vocabulary:
    keys = {path: found.key for path, found in editable_keys(base.data).items() if found.key.type != "list"}
    if isinstance(base.data.get("load"), list):  # one cell cannot stand for several cases
        keys = {path: key for path, key in keys.items() if not path.startswith("load.")}
    tails = [path.removesuffix(".value").rpartition(".")[2] for path in keys]
    aliases = {
        tail: path
        for tail, path in zip(tails, keys, strict=True)
        if [t.lower() for t in tails].count(tail.lower()) == 1
    }
    aliases |= {path.removeprefix("sheet."): path for path in keys if path.startswith("sheet.")}
    aliases |= {path.removesuffix(".value"): path for path in keys if path.endswith(".value")}
    return Vocabulary({"sheet.ref": keys["sheet.ref"]} | keys, aliases, mapping)


def scheduled(base: Source, path: Path, mapping: Mapping[str, str], problems: Problems) -> list[Source]:
    """The rows that are sound. The others are added to `problems`."""
    if base.is_script:
        raise CalcsheetError(
            Problem("a schedule needs a TOML file as its base, not a script.", file=str(base.path))
        )
    try:
        vocabulary = _vocabulary(base, mapping)
    except CalcsheetError as error:
        raise CalcsheetError(*map(base.placed, error.problems)) from None
    table = read_table(path, vocabulary, problems)
    sources, rows_by_ref = [], dict[str, int]()
    for record in table.records:
        data = base.data
        for key, value in record.values.items():
            data = with_value(data, key, value)
        places = {key: (table.name, table.place(record, key)) for key in ("", *record.values)}
        source = replace(base, data=data, places=places)
        first = rows_by_ref.setdefault(source.ref.casefold(), record.row)
        if not source.ref or first != record.row:
            fault = (
                f"the ref {source.ref} is also that of row {first}." if source.ref else "the row has no ref."
            )
            place = table.place(record, "sheet.ref")
            if record.sound or "sheet.ref" in record.values:
                problems.append(
                    Problem(f"{fault} Give each row its own, in a column named ref.", place, table.name)
                )
        elif record.sound:
            sources.append(source)
    return sources
