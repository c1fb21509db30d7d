"""Names for files that every system accepts."""

import re
from collections.abc import Iterable

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)  # by Windows


def file_names(labels: Iterable[str]) -> list[str]:
    """Return a name without suffix for each label, no two alike."""
    names: dict[str, str] = {}
    for label in labels:
        stem = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "-", label)[:60].strip(". ") or "sheet"
        name = stem = "_" + stem if _RESERVED.fullmatch(stem) else stem
        copy = 1
        while name.casefold() in names:
            name = f"{stem} ({(copy := copy + 1)})"
        names[name.casefold()] = name
    return list(names.values())
