"""Reading a user's file, with a limit on its size and a plain message if it cannot be read."""

import os
import re
from pathlib import Path

from ..disk.waiting import patiently
from .errors import CalcsheetError, Problem, located
from .limits import Limit


def refuse_escapes(name: str) -> None:
    """Within double quotes, TOML and Python both read the \\n of logos\\new.png as a new line."""
    if re.search(r"[\x00-\x1f]", name.rstrip()):
        raise CalcsheetError(
            "a backslash in this path was read as a control character. Write / between folders, as in "
            '"logos/new.png".'
        )


def read_bytes(path: Path, limit: Limit) -> bytes:
    try:
        if path.is_file():
            with located(file=str(path)):
                limit.enforce(path.stat().st_size)
            return patiently(path.read_bytes) if os.access(path, os.R_OK) else path.read_bytes()
        refuse_escapes(str(path))
        reason = "this is not a file. Name a file." if path.exists() else "no such file. Check its name."
    except CalcsheetError:
        raise
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        reason = f"cannot be read ({cause}). Close any program that holds it, and check its name."
    raise CalcsheetError(Problem(reason, file=str(path)))
