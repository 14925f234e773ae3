"""The Textual shell: the terminal, its signals and its clipboard. The `Desk` decides what keys mean."""

from __future__ import annotations

import asyncio
import codecs
import gc
import os
import signal
import sys
from collections.abc import Sequence
from typing import ClassVar

from textual import events
from textual.app import App, ComposeResult

from lastui.display.characters import takes_unicode
from lastui.tui.desk import Desk
from lastui.tui.settings import Settings
from lastui.tui.widgets.canvas import Canvas
from lastui.workspace.places import DEFAULT_WORKSPACE


class LastuiApp(App[int], inherit_bindings=False):
    CSS_PATH = "app.tcss"
    TITLE = "lastui"
    ENABLE_COMMAND_PALETTE: ClassVar[bool] = False  # ours shares the keymap, and draws in ASCII where it must
    ALLOW_SELECT: ClassVar[bool] = False

    def __init__(
        self,
        files: Sequence[str] = (),
        workspace: str | None = None,
        theme: str | None = None,
        ascii_only: bool = False,
    ) -> None:
        super().__init__(ansi_color=True)  # every colour is the theme's, so none may be translated
        settings = Settings(theme, few_colours=self.no_color or self.console.color_system in (None, "standard"))
        self.desk = Desk(self, settings, workspace or DEFAULT_WORKSPACE, ascii_only)
        self.canvas = Canvas(self.desk)
        self.files = files

    def compose(self) -> ComposeResult:
        yield self.canvas

    def on_mount(self) -> None:
        self.call_after_refresh(self.desk.start, self.files)
        if not self.is_headless and os.name == "posix":
            for number in (signal.SIGHUP, signal.SIGTERM, signal.SIGINT):
                asyncio.get_running_loop().add_signal_handler(number, self._leave, number)

    def on_unmount(self) -> None:
        self.desk.close()

    def _leave(self, number: int) -> None:
        if number == signal.SIGHUP:  # no terminal is left to restore, and trying to can spin for ever
            self.desk.close()
            os._exit(128 + number)
        self.exit(return_code=128 + number)

    async def on_event(self, event: events.Event) -> None:
        """Keys are handled here, one by one. Sent to whatever has the focus, a burst would overtake a change of it."""
        if isinstance(event, events.Key | events.Paste | events.MouseDown):
            self.desk.start(self.files)  # after this input, it would reset what was being typed
        if isinstance(event, events.Key):
            self.desk.press(
                event.key,
                event.character if event.is_printable and "+" not in event.key[:-1].removeprefix("shift+") else None,
            )
        elif isinstance(event, events.Paste):
            self.desk.paste(event.text)
        else:
            await super().on_event(event)

    def repaint(self) -> None:
        self.canvas.update()

    def quit(self) -> None:
        self.exit(return_code=0)


def _survive_any_byte() -> None:
    """Textual decodes keys as strict UTF-8, and ends on the first byte that is not."""
    if os.name == "posix":
        from textual.drivers import linux_driver

        decoder = codecs.getincrementaldecoder(sys.stdin.encoding)
        linux_driver.getincrementaldecoder = lambda _: lambda: decoder(errors="replace")  # type: ignore[attr-defined, assignment]


def run(files: Sequence[str], workspace: str | None, theme: str | None) -> int:
    _survive_any_byte()
    for name in ("COLUMNS", "LINES"):  # exported, they would pin the size and defeat every resize
        os.environ.pop(name, None)
    app = LastuiApp(files, workspace, theme, ascii_only=not takes_unicode(sys.stdout))
    gc.freeze()  # or a full collection would go through all of Textual between two keys
    app.run()
    return app.return_code or 0
