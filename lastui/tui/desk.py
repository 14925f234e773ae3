"""The app's state, and the route that each key takes to the screen, list or line that has the focus."""

from __future__ import annotations

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, Protocol

from lastui.display.terminal import Line
from lastui.tui import chrome
from lastui.tui.actions import EVERYWHERE, Action
from lastui.tui.commands import Commands
from lastui.tui.faults import Faults
from lastui.tui.runner import Runner
from lastui.tui.screens.exercise import ExerciseScreen
from lastui.tui.screens.matrices import MatricesScreen
from lastui.tui.screens.operations import OperationsScreen
from lastui.tui.screens.practice import PracticeScreen
from lastui.tui.screens.result import ResultScreen
from lastui.tui.screens.slip import SlipScreen
from lastui.tui.settings import Settings
from lastui.tui.widgets.command import CommandLine
from lastui.tui.widgets.drawing import Pen
from lastui.tui.widgets.view import View
from lastui.workspace.compute import Compute
from lastui.workspace.records import Look
from lastui.workspace.workspace import Workspace

_SAVE_SECONDS = 0.3
_WATCH_SECONDS = 1


class Shell(Protocol):
    def repaint(self) -> None: ...

    def quit(self) -> None: ...

    def copy_to_clipboard(self, text: str) -> None: ...


class Desk:
    def __init__(self, shell: Shell, settings: Settings, workspace: str, ascii_only: bool) -> None:
        self.shell, self.settings, self.pen = shell, settings, Pen(ascii_only)
        self.compute = Compute()
        self.faults = Faults(shell.repaint)
        self.runner = Runner(lambda text: self.say(text, "error"), self.changed)
        self.commands = Commands(self)
        self.messages: list[tuple[str, str]] = []
        self.width, self.body_height = 80, 21
        self.last_key = ""
        self.loop: asyncio.AbstractEventLoop | None = None
        self.saving: asyncio.TimerHandle | None = None
        self.watching: asyncio.TimerHandle | None = None
        self.open(workspace)
        self.report_settings()

    def open(self, workspace: str) -> None:
        self.workspace = Workspace(workspace, self._warn)
        self.command = CommandLine(self)
        self.matrices, self.operations, self.result = MatricesScreen(self), OperationsScreen(self), ResultScreen(self)
        self.practice, self.slip, self.exercise = PracticeScreen(self), SlipScreen(self), ExerciseScreen(self)
        screens = (self.matrices, self.operations, self.result, self.practice, self.slip, self.exercise)
        self.screens: dict[str, View] = {screen.context: screen for screen in screens}
        self.overlay: View | None = None  # a list or a page over the screen
        self.asking: View | None = None  # the command line or a question, while it has the focus
        state = self.workspace.state
        self.screen = self.screens.get(str(state.get("screen")), self.matrices)
        for name, view in {**self.screens, "command": self.command}.items():
            with suppress(LookupError, TypeError, ValueError, AttributeError):  # a view that has no state starts fresh
                view.restore(state[name])

    def start(self, files: Sequence[str] = ()) -> None:
        """What can wait until the first paint or the first input. It is done once."""
        if self.loop:
            return
        self.loop = asyncio.get_running_loop()
        self.compute.start()
        self._watch_other_windows()
        self.screen.enter()
        for grid, path in zip(self.matrices.grids, files):
            grid.show("AB"[grid is self.matrices.grids[1]])
            self.commands.load(path, grid)
        self.changed()

    def _watch_other_windows(self) -> None:
        self.workspace.reclaim()
        self.watching = asyncio.get_running_loop().call_later(_WATCH_SECONDS, self._watch_other_windows)

    def close(self) -> None:
        if self.watching:
            self.watching.cancel()
        self.runner.cancel()
        self.compute.stop()
        self.faults.close()
        self.put_away()

    def put_away(self) -> None:
        self._save()
        self.workspace.close()

    def _save(self) -> None:
        if self.saving:
            self.saving.cancel()
        self.saving = None
        state: dict[str, Any] = {name: view.state() for name, view in self.screens.items()}
        self.workspace.save({**state, "command": self.command.state(), "screen": self.screen.context})

    def changed(self) -> None:
        self.shell.repaint()
        self.saving = self.saving or asyncio.get_running_loop().call_later(_SAVE_SECONDS, self._save)

    def say(self, text: str, role: str = "success") -> None:
        """A message, shown until the next key."""
        self.messages.append((text, role))

    def _warn(self, text: str) -> None:
        """The store calls this, from its thread too."""
        self.say(text, "error")
        if self.loop and not self.loop.is_closed():
            self.loop.call_soon_threadsafe(self.shell.repaint)

    def report_settings(self) -> None:
        while self.settings.problems:
            self.say(self.settings.problems.pop(0), "error")

    def show(self, screen: View) -> None:
        if self.screen.grid and screen is not self.screen:
            self.screen.grid.settle()
        self.screen, self.overlay, self.asking = screen, None, None
        screen.enter()

    def look(self, width: int | None = None) -> Look:
        return Look(max((width or self.width) - 4, 20), self.pen.ascii_only)

    @property
    def focus(self) -> View:
        return self.asking or self.overlay or self.screen

    def press(self, key: str, character: str | None) -> None:
        key, self.last_key = ("" if self.last_key == "enter" else "enter") if key == "ctrl+j" else key, key
        if key in ("escape", "ctrl+c") and self.runner.tasks:
            self.runner.cancel()
            self.messages = [("Cancelled. Your matrices are as they were.", "note")]
        elif key in ("ctrl+c", self.settings.keymap.keys["quit"]) and not self.runner.held:
            self.shell.quit()
        elif key:
            action = self.settings.keymap.find(EVERYWHERE, key, None)
            self.runner.in_order(lambda: self._route(key, character), may_overtake=action is not None)
        self.changed()

    def _route(self, key: str, character: str | None) -> None:
        self.messages, focus, keymap = [], self.focus, self.settings.keymap
        contexts = (focus.context, *focus.also, EVERYWHERE)
        if action := next(filter(None, (keymap.find(context, key, character) for context in contexts)), None):
            self.act(action)
        elif character == ">" and focus is self.screen and not focus.takes_arrows:
            self.command.begin()
        else:
            focus.key(key, character)

    def act(self, action: Action) -> None:
        """An action of another screen takes us there first."""
        if action.context not in (EVERYWHERE, self.screen.context, *self.screen.also):
            self.show(self.screens[action.context])
        if self.screen.grid:
            self.screen.grid.typing = None
        owners = (self.screen, self.screen.helper, self.commands)
        next(filter(None, (getattr(owner, f"action_{action.id}", None) for owner in owners)))()

    def paste(self, text: str) -> None:
        self.messages = []
        self.runner.in_order(lambda: self.focus.paste(text))
        self.changed()

    def click(self, x: int, y: int) -> None:
        if y == 0:
            if action := chrome.tab_at(self, x):
                self.act(action)
        elif y >= self.body_height + 1:
            self.command.begin()
        else:
            self.asking = None
            self.focus.click(x, y - 1)
        self.changed()

    def frame(self, width: int, height: int) -> list[Line]:
        self.width = width
        if width < 30 or height < 10:
            return self.pen.area([[("Make the window larger.", "text")]], width, height)
        under = [*chrome.notices(self, width), *(self.asking or self.command).draw(width, height)][-(height - 8) :]
        footer = chrome.footer(self, width, self.focus.hint_lines)
        self.body_height = height - 1 - len(under) - len(footer)
        body = self.pen.area((self.overlay or self.screen).draw(width, self.body_height), width, self.body_height)
        return [chrome.header(self, width), *body, *self.pen.area(under, width, len(under)), *footer]
