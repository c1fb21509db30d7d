"""Running a user's Python script for the `sheet` that it leaves."""

import contextlib
import os
import sys
import threading
import traceback
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from types import ModuleType
from typing import Any

from ..engine import limits
from ..engine.errors import CalcsheetError, Problem
from ..engine.files import read_bytes
from ..engine.front import make_front
from ..engine.sheet import Sheet
from .decoding import decode

_MODULE = "__calcsheet__"
_one_at_a_time = threading.RLock()  # the import path and standard output belong to the whole process


@contextlib.contextmanager
def _as_a_script(path: Path) -> Iterator[dict[str, Any]]:
    """It can import its neighbours, which are read afresh each time, and what it prints spoils no JSON."""
    folder, module = path.resolve().parent, ModuleType(_MODULE)
    module.__file__ = str(path.resolve())
    with _one_at_a_time, contextlib.redirect_stdout(sys.stderr):
        known, arguments, caching = set(sys.modules), sys.argv, sys.dont_write_bytecode
        sys.modules[_MODULE], sys.argv, sys.dont_write_bytecode = module, [str(path)], True
        search_path, working_folder = list(sys.path), Path.cwd()
        sys.path.insert(0, str(folder))
        try:
            yield vars(module)
        finally:
            sys.argv, sys.dont_write_bytecode = arguments, caching
            sys.path[:] = search_path
            os.chdir(working_folder)  # or the outputs would follow a script that moves elsewhere
            for name in set(sys.modules) - known:
                top = name.partition(".")[0]
                if (
                    name == _MODULE
                    or (folder / f"{top}.py").exists()
                    or (folder / top / "__init__.py").exists()
                ):
                    del sys.modules[name]


def run_script(path: Path, shared: Mapping[str, Any]) -> Sheet:
    """`shared` is the part of the title block that a pack sets."""
    code = read_bytes(path, limits.INPUT_FILE)
    try:
        with _as_a_script(path) as names:
            exec(compile(decode(code), str(path), "exec", dont_inherit=True), names)
    except (Exception, SystemExit) as error:
        raise CalcsheetError(*_problems(path, error)) from None
    sheet = names.get("sheet")
    if not isinstance(sheet, Sheet):
        raise CalcsheetError('the script leaves no sheet. At its top level, write sheet = Sheet("Title").')
    front = make_front(**shared)
    own = {name for name in ("made_by", "made_on", "checked_by", "checked_on") if getattr(sheet.front, name)}
    own |= {"detail"} if sheet.front.detail != "full" else set()
    sheet.front = replace(sheet.front, **{name: getattr(front, name) for name in shared if name not in own})
    return sheet


def _problems(path: Path, error: BaseException) -> list[Problem]:
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == str(path)]
    line = lines[-1] if lines else getattr(error, "lineno", None)
    if isinstance(error, CalcsheetError):
        return [
            problem if problem.file else replace(problem, file=str(path), line=line)
            for problem in error.problems
        ]
    what = f"{type(error).__name__}: {error}"
    return [Problem(f"the script stopped ({what}). Correct this line.", file=str(path), line=line)]
