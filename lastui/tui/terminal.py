"""The app on a real terminal: its signals, its encoding and its size."""

import asyncio
import codecs
import gc
import os
import re
import signal
import sys
from collections.abc import Sequence
from functools import partial

from lastui.display.characters import takes_unicode
from lastui.tui.app import LastuiApp

_NO_KEY = "\x1b[E"  # Textual ignores it, and it ends whatever code was begun


class TerminalApp(LastuiApp):
    def on_load(self) -> None:
        if os.name == "posix":
            for number in (signal.SIGHUP, signal.SIGTERM, signal.SIGINT):
                asyncio.get_running_loop().add_signal_handler(number, self._leave, number)

    def on_ready(self) -> None:
        gc.freeze()  # or a full collection would go through all of Textual between two keys
        gc.enable()

    def _leave(self, number: int) -> None:
        if number == signal.SIGHUP:  # no terminal is left to restore, and trying to can spin for ever
            self.close()
            os._exit(128 + number)
        self.exit(return_code=128 + number)


class KeyDecoder:
    """In place of Textual's strict UTF-8, which ends the app on the first byte that is not.

    It also keeps its parser from taking an escape code in a paste for keys, or Esc and the next key for one.
    """

    def __init__(self, encoding: str) -> None:
        self.decoder = codecs.getincrementaldecoder(encoding)(errors="replace")
        self.is_pasting = self.ended_on_escape = False
        self.held = ""  # of a code in a paste, until its end arrives

    def decode(self, data: bytes, final: bool = False) -> str:
        pieces = re.split(r"(\x1b\[20[01]~)", self.held + self.decoder.decode(data, final))
        self.held = ""
        for place, piece in enumerate(pieces):
            if place % 2:
                self.is_pasting = piece.endswith("0~")
            elif not self.is_pasting:
                pieces[place] = re.sub(r"(?<=\x1b)(?=[^\[Obf\x7f\x1b])", _NO_KEY, piece)  # b, f and delete edit words
            else:
                if place == len(pieces) - 1 and (unfinished := re.search(r"\x1b(\[[\d;]*)?\Z", piece)):
                    piece, self.held = piece[: unfinished.start()], unfinished[0]
                pieces[place] = re.sub(r"\x1b(\[[\d;]*m)?", "", piece)
        text = "".join(pieces)
        gap = _NO_KEY * (self.ended_on_escape and text[:1] not in "[O")
        self.ended_on_escape = text.endswith("\x1b") if text else self.ended_on_escape
        return gap + text


def run(files: Sequence[str], workspace: str | None, theme: str | None) -> int:
    if os.name == "posix":
        from textual.drivers import linux_driver

        linux_driver.getincrementaldecoder = lambda _: partial(KeyDecoder, sys.stdin.encoding)  # type: ignore[attr-defined, assignment]
    for name in ("COLUMNS", "LINES"):  # exported, they would pin the size and defeat every resize
        os.environ.pop(name, None)
    app = TerminalApp(files, workspace, theme, ascii_only=not takes_unicode(sys.stdout))
    try:
        app.run()
    finally:
        app.close()
    if app.farewell:
        print(f"lastui: {app.farewell}", file=sys.stderr)
    return app.return_code or 0
