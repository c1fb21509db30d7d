"""The app's commands, with no browser and no server."""

import contextlib

import pytest

from calcsheet.preview import commands
from calcsheet.preview.job import Place
from calcsheet.preview.library import Library
from calcsheet.preview.views import snapshot


class Desk:
    """An open job, asked as its page would ask it, but with no server between."""

    def __init__(self, target):
        self.library = Library(target if target.is_dir() else target.parent, target)
        self.job, self.sheet = self.library.open(target), ""

    def state(self):
        self.job.refresh()
        while self.job.catch_up():
            pass
        state = snapshot(self.job, Place(self.sheet))
        self.sheet = state["sheet"]["id"] if state["sheet"] else ""
        return state

    def do(self, command, /, **body):
        self.state()
        function = (commands.CHANGES | commands.QUESTIONS | commands.UPLOADS)[command]
        return commands.call(function, self.job, Place(self.sheet), body=body)

    def type(self, path, text, burst="", **more):
        shown = self.state()["sheet"]["values"].get(path, {})
        typed = {"text": text, "unit": shown.get("unit", ""), "base": shown.get("stored", "")} | more
        self.do("edit", fields={path: typed}, burst=burst)
        return self.state()["sheet"]


@pytest.fixture
def open_job():
    with contextlib.ExitStack() as stack:

        def opened(target):
            desk = Desk(target.resolve())
            stack.callback(desk.library.children.close)
            return desk

        yield opened
