"""Work that may be long or may never end, in a process of its own that can be stopped."""

import contextlib
import multiprocessing
import signal
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from multiprocessing.process import BaseProcess
from typing import Any

from ..disk.space import FULL_DISK, is_full_disk
from ..engine.errors import CalcsheetError, Problem
from ..pack.workers import follow_the_parent

STOPPED = "It was stopped before it had finished."
_TO_TIDY_UP = 1  # seconds that a stopped process gets before it is killed


class Stopped(CalcsheetError):
    """The user stopped a run."""


def failure(error: Exception) -> list[Problem]:
    if isinstance(error, CalcsheetError):
        return error.problems
    if is_full_disk(error):
        return [Problem(FULL_DISK)]
    return [Problem(f"calcsheet failed ({error!r}). Please report it with this job.")]


def _serve(pipe: Any) -> None:
    """Each function is called with a way to tell its progress, and then its own arguments."""
    follow_the_parent()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with contextlib.suppress(EOFError, OSError, KeyboardInterrupt):
        while True:
            function, arguments = pipe.recv()
            try:
                pipe.send(("result", function(lambda *step: pipe.send(("progress", step)), *arguments)))
            except Exception as error:
                pipe.send(("problems", failure(error)))


@dataclass(frozen=True)
class _Child:
    process: BaseProcess
    pipe: Any

    @classmethod
    def spawn(cls) -> "_Child":
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs,))
        process.start()
        theirs.close()
        return cls(process, ours)

    def end(self) -> None:
        self.process.terminate()
        self.process.join(_TO_TIDY_UP)
        self.process.kill()
        self.process.join()


class Run:
    def __init__(self) -> None:
        self.started = time.monotonic()
        self.progress: tuple[str, int, int] = ("", 0, 0)
        self.result: Any = None
        self.problems: list[Problem] = []
        self.stopping, self.done = threading.Event(), threading.Event()

    def wait(self) -> Any:
        self.done.wait()
        if self.problems:
            raise (Stopped if self.stopping.is_set() else CalcsheetError)(*self.problems)
        return self.result


class Children:
    """One finished process is kept, since the next run then need not import anything."""

    def __init__(self) -> None:
        self._idle: _Child | None = None
        self._runs: set[Run] = set()
        self._lock = threading.Lock()

    def start(self, function: Callable[..., Any], *arguments: Any) -> Run:
        run = Run()
        with self._lock:
            self._runs.add(run)
            child, self._idle = self._idle, None
        threading.Thread(target=self._attend, args=(run, child, (function, arguments)), daemon=True).start()
        return run

    def _attend(self, run: Run, child: _Child | None, call: object) -> None:
        try:
            child = child if child and child.process.is_alive() else _Child.spawn()
            child.pipe.send(call)
            if self._follow(run, child):
                with self._lock:
                    child, self._idle = self._idle, child
            else:
                run.problems = [Problem(STOPPED)]
        except (EOFError, OSError):
            run.problems = [Problem("It ended abruptly, perhaps for lack of memory. Try it again.")]
        except Exception as error:
            run.problems = failure(error)
        if child:
            child.end()
        run.done.set()
        with self._lock:
            self._runs.discard(run)

    def _follow(self, run: Run, child: _Child) -> bool:
        """Whether it came to its end."""
        while not run.stopping.is_set():
            if child.pipe.poll(0.05):
                what, value = child.pipe.recv()
                setattr(run, what, value)
                if what != "progress":
                    return True
        return False

    def close(self) -> None:
        with self._lock:
            runs = list(self._runs)
        for run in runs:
            run.stopping.set()
        for run in runs:
            run.done.wait()
        if self._idle:
            self._idle.end()
