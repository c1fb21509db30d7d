"""Finishing a change to the disk before obeying a request to stop."""

import contextlib
import signal
import threading
from collections.abc import Iterator

_STOPS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)
]


@contextlib.contextmanager
def stops_held() -> Iterator[None]:
    """Hold back Ctrl-C and the signals that end a process, and deliver them when the block is over."""
    if threading.current_thread() is not threading.main_thread():  # no other may set a handler
        yield
        return
    received: list[int] = []
    # A handler that was not set from Python reads as None, and could not be put back.
    usual = {number: handler for number in _STOPS if (handler := signal.getsignal(number)) is not None}
    try:
        for number in usual:
            signal.signal(number, lambda held, _: received.append(held))
        yield
    finally:
        for number, handler in usual.items():
            signal.signal(number, handler)
        for held in dict.fromkeys(received):
            signal.raise_signal(held)
