"""Why the set-up failed, from what pip or venv said, and what to do about it."""

import re
import sysconfig

from . import pythons

_NO_BUILD = r"No matching distribution|no matching distributions|ResolutionImpossible"
# The first that matches is the cause. Without a network, pip ends by saying that there is no such package.
_CAUSES = [
    (
        r"No space left|Errno 28\]|WinError 112\]|quota exceeded",
        "The disk is full. Free 1 GB on it, and in the temporary folder, and start again.",
    ),
    (
        r"Long Path|WinError 206\]|File name too long",
        "The path of calcsheet's folder is too long. Move it nearer the top of the drive, and start again.",
    ),
    (
        r"ensurepip is not|No module named '?(ensurepip|venv)",
        "This Python lacks its venv module. On Debian and Ubuntu, run: sudo apt install python3-venv",
    ),
    (
        r"CERTIFICATE_VERIFY_FAILED|SSLError|SSL verification",
        "The secure connection to the package index was not trusted. If your firm inspects web traffic, ask "
        "your IT staff to name its certificate in the environment variable PIP_CERT.",
    ),
    (
        r"(Proxy|Connection|NameResolution|Timeout)Error|Failed to connect|[Cc]onnection (broken|reset)",
        "The packages could not be downloaded. Connect to the internet, and start again. Behind a firm's "
        "proxy, ask your IT staff to set the environment variable HTTPS_PROXY.",
    ),
    (
        r"Permission denied|Read-only file system|WinError (5|32)\]",
        "A file in calcsheet's folder could not be written. Keep that folder where you may write, outside "
        "OneDrive and shared drives, and start again.",
    ),
]
_UNKNOWN = "Start again, and if that fails too, please report it with the lines above."
_LINES_SHOWN = 12


class SetupFailed(Exception):
    """Its text is for the user: what went wrong, and then the cause and the remedy."""

    def __init__(self, said: str) -> None:
        shown, cause = _known_cause(said)
        self.lacks_a_build = not cause and bool(re.search(_NO_BUILD, said))
        cause = cause or (_no_build() if self.lacks_a_build else _UNKNOWN)
        super().__init__("\n".join([*shown, "", f"calcsheet could not be set up. {cause}"]))


def _known_cause(said: str) -> tuple[list[str], str]:
    """Return the line that gives a cause away, and that cause; or else the last lines, and nothing."""
    lines = [line for line in said.splitlines() if line.strip()]
    for pattern, cause in _CAUSES:
        if telling := [line for line in lines if re.search(pattern, line)]:
            return telling[-1:], cause
    return lines[-_LINES_SHOWN:], ""


def _no_build() -> str:
    lack = f"The package index has no build of a package above for Python {pythons.version()}"
    if untested := pythons.why_untested():
        return f"{lack}. {untested} {pythons.GET_ONE}"
    return (
        f"{lack} on {sysconfig.get_platform()}. If your firm has an index of its own, ask your IT staff to "
        "add it. Otherwise see docs/install.md for the systems that calcsheet runs on."
    )
