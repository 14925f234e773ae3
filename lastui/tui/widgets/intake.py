"""Text in a grid that is more than a row: a whole matrix, a statement, equations, or the name of an operation."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from lastui.syntax.rows import is_equation
from lastui.workspace.compute import JobError

if TYPE_CHECKING:
    from lastui.tui.widgets.grid import Grid

_ENTRY_FUNCTIONS = ("sqrt", "root", "cos", "sin", "tan", "abs")
_MATRIX_START = re.compile(r"\s*([\[{\\$]|[\w.]*(array|atrix)\()")


class Intake:
    def __init__(self, grid: Grid) -> None:
        self.grid, self.desk = grid, grid.desk

    def is_statement(self, text: str) -> bool:
        """Whether it was meant for the command line, or is a matrix in brackets."""
        text, names = text[:1000], self.desk.workspace.names
        if not self.grid.takes_statements:
            return text.lstrip()[:1] == "["
        words = re.findall(r"(?<![\d.])[A-Za-z_]\w*\(?|(?<=\d)[A-DF-Z]\w*", text)
        has_call = any(w.endswith("(") and len(w) > 3 and w[:-1] not in _ENTRY_FUNCTIONS for w in words)
        has_name = any(w == "ans" or (w[0].isupper() and (w in names or set(w) <= names.keys())) for w in words)
        return "=" in text or text.lstrip().startswith(("[", "{", "\\begin")) or has_name or has_call

    def is_operation(self, text: str) -> bool:
        if not (self.grid.takes_statements and text.isalpha() and len(text) > 1):
            return False
        from lastui.operations import find  # it brings in the engine, which typing numbers does without

        return find(text) is not None

    def take(self, text: str, runs: bool) -> None:
        """A matrix in any form goes into the grid, and any other statement to the command line."""
        lines = text.strip().splitlines()
        is_statement = len(lines) == 1 and self.is_statement(text)

        async def read() -> None:
            try:
                sheet, notes = await self.desk.compute.run("read_text", text)
            except JobError:
                if not is_statement and not runs:
                    raise
                self._hand_over(text, runs)
                return
            self.grid.receive(sheet)
            self.desk.say(" ".join([f"Read a {sheet.height}×{sheet.width} matrix.", *notes]))

        is_system = len(lines) > 1 and all("=" in line for line in lines) and any(map(is_equation, lines))
        if is_system and self.grid.takes_statements:
            self._hand_over(f"solve({', '.join(line.strip(' ,;') for line in lines)})", runs)
        elif is_statement and not _MATRIX_START.match(text) and (runs or "=" not in text or is_equation(text)):
            self._hand_over(text, runs)
        else:
            self.desk.runner.start(read)

    def _hand_over(self, text: str, runs: bool) -> None:
        self.desk.command.editor.set("")
        self.desk.command.begin(text)
        if runs:
            self.desk.command.key("enter", None)
