"""Which typed entries are no numbers, and why. Anything but a plain number is judged in a child process."""

import asyncio
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from textual.validation import ValidationResult, Validator

from lastui.engine.engine import Engine
from lastui.engine.process import EngineProcess, JobError
from lastui.engine.records import Sheet

_PLAIN = re.compile(r"-?[0-9]{1,99999}+(?:\.[0-9]{1,99999}+|/[1-9][0-9]{0,99999}+)?")
_PATIENCE_SECONDS = 8
_BATCH = 2000


class EntryValidator(Validator):
    """An entry passes until it is known to be wrong. `judged` is called when one has turned out so."""

    def __init__(self, compute: EngineProcess, judged: Callable[[], None]) -> None:
        super().__init__()
        self.compute, self.judged = compute, judged
        self.reasons: dict[str, str] = {"": "the entry is missing."}
        self.waiting: dict[str, None] = {}
        self.task: asyncio.Task[None] | None = None

    def validate(self, value: str) -> ValidationResult:
        if "=" in value:
            return self.failure("an entry has no equals sign. Type the values alone.")
        if value not in self.reasons and not _PLAIN.fullmatch(value):
            self.waiting[value] = None
            if self.task is None or self.task.done():
                self.task = asyncio.create_task(self._judge())
        return self.failure(reason) if (reason := self.reasons.get(value)) else self.success()

    async def _judge(self) -> None:
        size = _BATCH
        while texts := list(self.waiting)[:size]:
            try:
                reasons = await asyncio.wait_for(self.compute.run(Engine.entry_faults, texts), _PATIENCE_SECONDS)
            except (TimeoutError, JobError):
                if len(texts) > 1:
                    size = 1
                    continue
                reasons = ["it takes too long to work out. Use a simpler entry."]
            for text, reason in zip(texts, reasons):
                self.reasons[text] = reason
                self.waiting.pop(text, None)
            if any(reasons):
                self.judged()

    def close(self) -> None:
        if self.task:
            self.task.cancel()


class Fault(NamedTuple):
    row: int
    column: int
    reason: str

    def __str__(self) -> str:
        return f"row {self.row + 1}, column {self.column + 1}: {self.reason}"


def first_fault(
    sheet: Sheet, validator: Validator, open_row: int | None = None, open_place: tuple[int, int] | None = None
) -> Fault | None:
    """The open row may still be short, and the entry at the open place is still being typed."""
    width, found = sheet.width, None
    for i, row in enumerate(sheet.rows):
        for j, text in (*_unusual(row), *([(len(row), "")] if len(row) < width else [])):
            is_open = (i, j) == open_place or (i == open_row and not text)
            if not is_open and (reasons := validator.validate(text).failure_descriptions) and not found:
                found = Fault(i, j, reasons[0] if j < len(row) else _shortfall(sheet))
    return found


@lru_cache(maxsize=5000)
def _unusual(row: tuple[str, ...]) -> tuple[tuple[int, str], ...]:
    return tuple((column, text) for column, text in enumerate(row) if not _PLAIN.fullmatch(text))


def _shortfall(sheet: Sheet) -> str:
    width = sheet.width
    longest = [number for number, row in enumerate(sheet.rows, 1) if len(row) == width]
    is_odd_one_out = len(longest) == 1 and (longest[0] > 1 or sheet.height > 2)
    return "the entry is missing" + (f", or row {longest[0]} has too many" if is_odd_one_out else "") + "."
