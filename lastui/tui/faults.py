"""Which typed entries are no numbers, and why. Anything but a plain number is judged in a child process."""

from __future__ import annotations

import asyncio
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from lastui.workspace.compute import Compute, JobError
from lastui.workspace.records import Sheet

_PLAIN = re.compile(r"-?[0-9]{1,99999}+(?:\.[0-9]{1,99999}+|/[1-9][0-9]{0,99999}+)?")
_PATIENCE_SECONDS = 5
_BATCH = 2000


class Fault(NamedTuple):
    row: int
    column: int
    reason: str

    def __str__(self) -> str:
        return f"row {self.row + 1}, column {self.column + 1}: {self.reason}"


@lru_cache(maxsize=5000)
def _unusual(row: tuple[str, ...]) -> tuple[tuple[int, str], ...]:
    return tuple((column, text) for column, text in enumerate(row) if not _PLAIN.fullmatch(text))


def _shortfall(sheet: Sheet) -> str:
    width = sheet.width
    longest = [number for number, row in enumerate(sheet.rows, 1) if len(row) == width]
    is_odd_one_out = len(longest) == 1 and (longest[0] > 1 or sheet.height > 2)
    return "the entry is missing" + f", or row {longest[0]} has too many" * is_odd_one_out + "."


class Faults:
    """It has a process of its own, so that entries are checked during a long calculation too."""

    def __init__(self, repaint: Callable[[], None]) -> None:
        self.repaint = repaint
        self.compute = Compute()
        self.reasons: dict[str, str] = {"": "the entry is missing."}
        self.waiting: dict[str, None] = {}
        self.task: asyncio.Task[None] | None = None

    def reason(self, text: str) -> str:
        return self.reasons.get(text, "")

    def first(
        self, sheet: Sheet, open_row: int | None = None, open_place: tuple[int, int] | None = None
    ) -> Fault | None:
        """The open row may still be short, and the entry at the open place is still being typed."""
        width, found = sheet.width, None
        for i, row in enumerate(sheet.rows):
            for j, text in (*_unusual(row), *[(len(row), "")] * (len(row) < width)):
                if (i, j) == open_place or (i == open_row and not text):
                    continue
                if text not in self.reasons:
                    self.waiting[text] = None
                elif self.reasons[text] and not found:
                    found = Fault(i, j, self.reasons[text] if j < len(row) else _shortfall(sheet))
        if self.waiting and (self.task is None or self.task.done()):
            self.task = asyncio.create_task(self._judge())
        return found

    async def _judge(self) -> None:
        size = _BATCH
        while texts := list(self.waiting)[:size]:
            try:
                reasons = await asyncio.wait_for(self.compute.run("entry_faults", texts), _PATIENCE_SECONDS)
            except (TimeoutError, JobError):
                if len(texts) > 1:
                    size = 1
                    continue
                reasons = ["it takes too long to work out. Use a simpler entry."]
            for text, reason in zip(texts, reasons):
                self.reasons[text] = reason
                self.waiting.pop(text, None)
            if any(reasons):
                self.repaint()

    def close(self) -> None:
        if self.task:
            self.task.cancel()
        self.compute.stop()
