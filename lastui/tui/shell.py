"""The app's life: its workspace, its child processes, turning from screen to screen, and the line of status."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from importlib import import_module
from itertools import count
from time import monotonic
from typing import TypeVar

from textual.content import Content
from textual.filter import LineFilter

from lastui import index
from lastui.engine.process import EngineProcess
from lastui.tui.actions import key_label
from lastui.tui.gate import SLOW_SECONDS, GatedApp
from lastui.tui.previews import Previews
from lastui.tui.screens import dialogs
from lastui.tui.screens.base import BREAKPOINTS, TabScreen
from lastui.tui.session import OpenWorkspace
from lastui.tui.settings import Settings
from lastui.tui.text import ASCII_ONLY, AsciiFilter, complaint, styled
from lastui.tui.validation import EntryValidator
from lastui.workspace.places import DEFAULT_WORKSPACE
from lastui.workspace.workspace import Workspace

Shown = TypeVar("Shown", bound=TabScreen)
_BEATS_IN_A_SECOND = 4
_PAUSE_SECONDS = 0.25
_LOADING_SECONDS = 0.04


def _modules_needed_later() -> Iterator[str]:
    yield from ("flint", "lastui.catalogue.kinds")
    yield from (f"lastui.subjects.{module}" for module in (*index.OPERATIONS, *index.TOPICS.values()))
    yield from ("lastui.tui.screens.operations", "lastui.tui.screens.result")


class Shell(GatedApp):
    HORIZONTAL_BREAKPOINTS = BREAKPOINTS

    def __init__(
        self,
        files: Sequence[str] = (),
        workspace: str | None = None,
        theme: str | None = None,
        ascii_only: bool = False,
    ) -> None:
        super().__init__()
        ASCII_ONLY.set(ascii_only)
        self.files, self.first_workspace = files, workspace or DEFAULT_WORKSPACE
        self.ascii_filters = [AsciiFilter()] * ascii_only
        self.animation_level = "none"
        self.settings = Settings(theme, few_colours=self.no_color or self.console.color_system in (None, "standard"))
        self.register_theme(self.settings.theme)
        self.set_reactive(Shell.theme, self.settings.theme.name)
        self.stylesheet.set_variables(self.get_css_variables())
        # Entries are judged, and previews made, in a process of their own, so a long calculation holds up neither.
        self.compute, self.background = EngineProcess(), EngineProcess()
        self.validator = EntryValidator(self.background, self.reload)
        self.previews = Previews(self.background, self.reload, self.settings.shows_previews)
        self.session: OpenWorkspace
        self.is_open = self.has_unseen_result = False
        self.farewell = ""  # about unsaved work
        self._beats, self._unloaded = count(), _modules_needed_later()

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self.ascii_filters]

    async def on_mount(self) -> None:
        self.set_keymap(self.settings.keymap)
        self.COMMAND_PALETTE_BINDING = self.settings.keys["palette"]  # type: ignore[misc]
        await self.open_workspace(self.first_workspace)
        if self.files:
            (await self.show(self.session.matrices)).load(self.files)
        self.report_settings()
        self.run_worker(self._take_keys(self.session.screen))
        self.set_interval(1 / _BEATS_IN_A_SECOND, self._beat)

    async def _take_keys(self, first: TabScreen) -> None:
        await first.complete()
        await self.feed()

    def on_unmount(self) -> None:
        self.close()

    async def open_workspace(self, title: str) -> None:
        workspace = Workspace(title, self._warn)
        self.session = OpenWorkspace(workspace, self.compute, self.settings.keys, self.validator, self.previews)
        self.is_open = True
        self.session.screen.paints_first = len(self.screen_stack) == 1 and not (self.files or self.session.command[0])
        screen = await self.show(self.session.screen)
        text, has_focus = self.session.command
        if has_focus:
            screen.action_command()
        screen.command_line.input.set(text, is_undoable=False)

    async def switch_workspace(self, title: str) -> None:
        screens = [screen for screen in self.session.made.values() if self.is_screen_installed(screen)]
        if farewell := self.close_workspace():
            self.say(farewell, is_error=True)
        await self.open_workspace(title)
        for screen in screens:
            self.uninstall_screen(screen)
            await screen.remove()

    def _warn(self, text: str) -> None:
        """That nothing is being saved has the line of status instead."""
        if not text.startswith("Nothing is being saved"):
            self.say(text, is_error=True)

    def close_workspace(self) -> str:
        self.session.save()
        self.is_open = False
        return self.session.workspace.close()

    def close(self) -> None:
        if self.is_open:
            for part in (self.validator, self.previews):
                part.close()
            for child in (self.compute, self.background):
                child.stop()
            self.farewell = self.close_workspace()

    def report_settings(self) -> None:
        while self.settings.problems:
            self.say(self.settings.problems.pop(0), is_error=True)

    async def show(self, screen: Shown) -> Shown:
        """Open dialogs are left. What stands on the command line comes along."""
        while len(self.screen_stack) > 2:
            await self.screen.dismiss()
        left, self.session.screen = self.session.screen, screen
        if self.screen is not screen:
            if not self.is_screen_installed(screen):
                self.install_screen(screen, str(id(screen)))
            await (self.switch_screen(screen) if len(self.screen_stack) > 1 else self.push_screen(screen))
        if left is not screen:
            left.leave()
            screen.command_line.input.set(left.command_line.input.text, is_undoable=False)
        self.has_unseen_result &= screen.tab != "result"
        screen.enter()
        self._show_status()
        return screen

    def reload(self) -> None:
        for screen in self.screen_stack:
            if isinstance(screen, TabScreen | dialogs.Dialog) and screen.is_mounted:
                screen.reload()

    def _beat(self) -> None:
        if not self.is_open:
            return
        if (beat := next(self._beats)) == 0:
            self.compute.start()
        if beat % _BEATS_IN_A_SECOND == 0:
            self.session.workspace.reclaim()
        self.session.save()
        self._show_status()
        self._load_ahead()

    def _load_ahead(self) -> None:
        """In the pauses of typing, so that neither the launch nor the first Enter waits for the catalogue."""
        start = monotonic()
        if self.last_key_time and start > self.last_key_time + _PAUSE_SECONDS and not self.jobs:
            for module in self._unloaded:
                import_module(module)
                if monotonic() > start + _LOADING_SECONDS:
                    return

    def _show_status(self) -> None:
        lines = []
        if warning := self.session.workspace.unsaved_warning:
            lines.append(complaint(warning))
        if self.has_unseen_result:
            key = key_label(self.settings.keys["result"]) or "its tab"
            lines.append(styled(f"The result is ready: {key} shows it.", "bold $text-success"))
        if self.jobs and (seconds := monotonic() - min(self.jobs.values())) > SLOW_SECONDS:
            lines.append(styled(f"Working: {seconds:.1f} s. Esc cancels.", "bold $text-accent"))
        self.session.screen.status.say(Content("\n").join(lines))
