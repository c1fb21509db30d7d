"""Starting the server, on the loopback address only."""

import contextlib
import socket
import threading
import webbrowser
from pathlib import Path

import uvicorn

from ..engine import limits
from ..engine.errors import CalcsheetError
from ..engine.files import read_bytes
from .guard import Guard
from .routes import Preview
from .workspace import Workspace

_PORTS_TRIED = 20


def _listening(first: int) -> socket.socket:
    for port in range(first, min(first + _PORTS_TRIED, 65536)):
        with contextlib.suppress(OSError):
            listener = socket.create_server(("127.0.0.1", port))
            listener.setsockopt(
                socket.IPPROTO_TCP, socket.TCP_NODELAY, 1
            )  # or a reply waits 40 ms for an ACK
            return listener
    raise CalcsheetError(
        f"port {first} and those after it are busy or not allowed. Choose another with --port."
    )


def serve(file: Path | None, port: int, open_browser: bool) -> None:
    if file:
        read_bytes(file, limits.INPUT_FILE)
    workspace = Workspace(Path.cwd().resolve(), file.resolve() if file else None)
    listener = _listening(port)
    found = listener.getsockname()[1]
    app = Guard(Preview(workspace, lambda: server.should_exit).app(), found)
    config = uvicorn.Config(app, log_level="error", lifespan="off", ws="none", timeout_graceful_shutdown=2)
    server: uvicorn.Server = uvicorn.Server(config)
    address = f"http://127.0.0.1:{found}/"
    print(
        f"Port {port} is busy. " * (port not in (0, found)) + f"Preview at {address} (Ctrl-C stops it)",
        flush=True,
    )
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        server.run([listener])
