"""What passes between the app, its store and its child process. It is all text, so the app needs no mathematics."""

from __future__ import annotations

import os
import time
from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from lastui.display.lines import Line
from lastui.errors import LastuiError, WouldOverwriteError
from lastui.syntax.names import STANDING_MODULUS

if TYPE_CHECKING:
    from lastui.display.blocks import Blackboard

_PREVIEWED = 8  # rows and columns


class Sheet(NamedTuple):
    """A matrix as it was typed. Rows may be short and entries wrong."""

    rows: tuple[tuple[str, ...], ...] = ()
    bar: int | None = None

    @staticmethod
    def of(rows: Sequence[Sequence[str]], bar: int | None = None) -> Sheet:
        return Sheet(tuple(map(tuple, rows)), bar)

    @property
    def height(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def entry(self, row: int, column: int) -> str:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    @property
    def preview(self) -> str:
        """Its corner on one line: `[1 2 | 3; 4 5 | 6]`."""
        corner = (row[:_PREVIEWED] for row in self.rows[:_PREVIEWED])
        rows = [[cell.replace(" ", "") if len(cell) < 30 else "…" for cell in row] for row in corner]
        sides = ([row[: self.bar], row[self.bar :]] if self.bar and self.bar < len(row) else [row] for row in rows)
        more = " …" if self.width > _PREVIEWED else ""
        lines = [" | ".join(map(" ".join, row)) + more for row in sides] + (["…"] if self.height > _PREVIEWED else [])
        return f"[{'; '.join(lines)}]"

    @property
    def literal(self) -> str:
        """As it is typed on a line: `[1, 2 | 3; 4, 5 | 6]`."""
        sides = ([row[: self.bar], row[self.bar :]] if self.bar else [row] for row in self.rows)
        return "[" + "; ".join(" | ".join(map(", ".join, row)) for row in sides) + "]"


Named = Sheet | str  # any other value is kept as `codec` writes it


def standing(modulus: str) -> dict[str, Named]:
    """With these among a job's names, each statement without a mod of its own is worked modulo that number."""
    return {STANDING_MODULUS: f'{{"number": "{modulus}"}}'} if modulus else {}


def named_to_json(named: Named) -> Any:
    return named._asdict() if isinstance(named, Sheet) else named


def named_from_json(content: Any) -> Named:
    if isinstance(content, str):
        return content
    if not all(isinstance(cell, str) for row in content["rows"] for cell in row):
        raise ValueError("an entry is no text")
    if not isinstance(content["bar"], int | None):
        raise ValueError("the bar is no column")
    return Sheet.of(content["rows"], content["bar"])


class Result(NamedTuple):
    """One answer, with all that it takes to work it again with steps."""

    key: str
    question: str
    source: str
    inputs: Mapping[str, Named]
    seed: int
    value: str
    notes: Sequence[str]
    digits: int | None
    files: Mapping[str, Sheet] = {}  # as they were read, by path and options
    in_decimals: bool = False
    is_modular: bool = False

    @property
    def given(self) -> str:
        """The matrices that it was worked from, on one line."""
        sheets = ((name, named) for name, named in sorted(self.inputs.items()) if isinstance(named, Sheet))
        return "   ".join(f"{name} = {sheet.preview}" for name, sheet in sheets if name != self.question)


_last_time = 0


def new_key() -> str:
    """Keys sort by time and never repeat, however slowly the clock ticks."""
    global _last_time
    _last_time = now = max(time.time_ns(), _last_time + 1)
    return f"{now:020}-{os.urandom(6).hex()}"


class Look(NamedTuple):
    """How a result is to be shown."""

    width: int = 78
    ascii_only: bool = False
    steps: bool = False
    digits: int | None = None
    whole: bool = False  # long entries are not cut
    height: int = 22  # only a picture keeps to it


class Page(NamedTuple):
    """A result ready for the screen. A large matrix comes as `cells`, and `lines` then holds only its notes."""

    lines: list[Line]
    cells: Sheet | None = None
    is_cut: bool = False
    board: Blackboard | None = None  # the working, to be revealed and folded


class Failure(NamedTuple):
    kind: str
    message: str
    hint: str
    span: tuple[int, int] | None = None
    asks_to_overwrite: bool = False

    @staticmethod
    def of(error: LastuiError) -> Failure:
        return Failure(error.kind, error.message, error.hint, error.span, isinstance(error, WouldOverwriteError))


class Calculation(NamedTuple):
    assigned: Mapping[str, Named]
    result: Result | None = None
    page: Page | None = None
    failure: Failure | None = None
    factors: Mapping[str, Named] = {}  # if the result is a factorisation
    numbers: Collection[str] = ()  # the assigned names that hold a plain number


class Marked(NamedTuple):
    is_correct: bool
    reason: str
    place: tuple[int, int]  # of the likely slip
    operations: list[str]


class Practice(NamedTuple):
    result: Result
    lines: list[Line]
    stage: str
    hint: tuple[str, str] | None
