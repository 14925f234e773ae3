"""A window onto a matrix of text. Only what is in view is measured and drawn, however large the matrix."""

from __future__ import annotations

from collections.abc import Callable

from rich.cells import cell_len

from lastui.display.terminal import Line, brackets, merged
from lastui.tui.widgets.drawing import Pen, scrolled
from lastui.workspace.records import Sheet

Place = tuple[int, int]
_WIDEST_CELL = 28


class Table:
    def __init__(self) -> None:
        self.row = self.column = 0  # the cursor, which may stand one past the edge
        self.top = self.left = 0
        self.page = 10
        self.places: dict[int, list[tuple[int, Place]]] = {}  # on each drawn line, where each cell ends

    def move(self, key: str, height: int, width: int) -> None:
        down = {"up": -1, "down": 1, "pageup": -self.page, "pagedown": self.page}.get(key, 0)
        across = {"left": -1, "right": 1, "home": -width, "end": width}.get(key, 0)
        self.row = max(min(self.row + down, height - 1), 0)
        self.column = max(min(self.column + across, width - 1), 0)

    def click(self, x: int, y: int) -> None:
        here = (self.row, self.column)
        self.row, self.column = next((place for end, place in self.places.get(y, []) if x < end), here)

    def draw(
        self,
        pen: Pen,
        sheet: Sheet,
        size: tuple[int, int],
        has_cursor: bool,
        role_of: Callable[[Place, str], str] = lambda place, text: "value",
    ) -> list[Line]:
        width, height = size
        rows = max(sheet.height, (self.row + 1) * has_cursor)
        columns = max(sheet.width, (self.column + 1) * has_cursor)
        self.top = min(self.top, max(rows - height, 0))
        widths = (
            self._fitting(pen, sheet, range(min(rows, height)), range(columns), width - 4) if rows <= height else {}
        )
        is_numbered = len(widths) < columns
        margin = len(str(rows)) + 1 if is_numbered else 1
        self.page = max(height - is_numbered, 1)
        self.top = scrolled(self.top, min(self.row, rows - 1), self.page) if is_numbered else 0
        visible = range(self.top, min(self.top + self.page, rows))
        if is_numbered:
            widths = self._around_cursor(pen, sheet, visible, columns, width - margin - 3)
        lines: list[Line] = []
        if is_numbered:
            numbers = (f"{' ' * (j == sheet.bar)}{j + 1:>{room + 1}} " for j, room in widths.items())
            lines.append([(" " * (margin + 2) + "".join(numbers), "note")])
        self.places = {}
        for i in visible:
            left, right = brackets(i, rows)
            line: Line = [
                (f"{i + 1:>{margin}} " if is_numbered else "  ", "note"),
                ("◂" if min(widths) else left, "bracket"),
            ]
            end = margin + 2
            for j, room in widths.items():
                line += [("│", "bracket")] * (j == sheet.bar)
                text, is_cursor = sheet.entry(i, j), has_cursor and (i, j) == (self.row, self.column)
                line += self._cell(pen, text, room, is_cursor, role_of((i, j), text))
                end += room + 2 + (j == sheet.bar)
                self.places.setdefault(len(lines), []).append((end, (i, j)))
            lines.append([*merged(line), ("▸" if max(widths) < columns - 1 else right, "bracket")])
        return lines

    def _cell(self, pen: Pen, text: str, room: int, is_cursor: bool, role: str) -> Line:
        """The cursor has brackets and a wrong entry an exclamation mark, so neither depends on colour."""
        shown = pen.cut(text, room, keep_end=is_cursor) or (" " if is_cursor else "_")
        padding = (" " * (room - cell_len(shown)), "selected" if role == "selected" else "value")
        if is_cursor:
            return [padding, (f"[{shown}]", "cursor")]
        return [padding, (f"{'!' if role == 'error' else ' '}{shown} ", role)]

    def _fitting(self, pen: Pen, sheet: Sheet, rows: range, columns: range, room: int) -> dict[int, int]:
        """The widths of as many of the columns as fit, and always of the first."""
        widths: dict[int, int] = {}
        longest = max(min(_WIDEST_CELL, room - 2), 1)
        for column in columns:
            texts = (pen.cut(sheet.entry(row, column), longest) for row in rows)
            width = max(len(str(column + 1)), *map(cell_len, texts))
            room -= width + 2 + (column == sheet.bar)
            if room < 0 and widths:
                break
            widths[column] = width
        return widths

    def _around_cursor(self, pen: Pen, sheet: Sheet, rows: range, columns: int, room: int) -> dict[int, int]:
        column = min(self.column, columns - 1)
        leftmost = min(self._fitting(pen, sheet, rows, range(column, -1, -1), room))
        self.left = min(max(self.left, leftmost), column)
        return self._fitting(pen, sheet, rows, range(self.left, columns), room)
