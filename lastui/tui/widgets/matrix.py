"""A window onto a matrix of text. Only what is in view is drawn, however large the matrix."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate, zip_longest
from typing import ClassVar

from rich.cells import cell_len
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Size
from textual.message import Message
from textual.strip import Strip

from lastui.display.lines import Line, merged
from lastui.display.terminal import brackets
from lastui.engine.records import Sheet
from lastui.tui.editor import Place
from lastui.tui.text import cut, safe
from lastui.tui.widgets.lines import RoleView

_WIDEST_CELL = 28
_ALWAYS_MEASURED = 2500  # entries; in a larger matrix a column only widens while it is edited
_FAR = 10**9


class MatrixView(RoleView):
    """The first line and the margin number the columns and rows, once the matrix no longer fits."""

    ALLOW_SELECT = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1, 0)"),
        Binding("down", "move(1, 0)"),
        Binding("left", "move(0, -1)"),
        Binding("right", "move(0, 1)"),
        Binding("home", f"move(0, -{_FAR})"),
        Binding("end", f"move(0, {_FAR})"),
        Binding("pageup", "page(-1)"),
        Binding("pagedown", "page(1)"),
    ]

    class Moved(Message):
        """The cursor has."""

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self.sheet = Sheet()
        self.cursor: Place = (0, 0)
        self.lengths: list[int] = []  # of the longest entry in each column
        self.edges = [0]  # where each column begins, and the last ends
        self.row_count, self.margin, self.is_numbered = 0, 2, False

    def show(self, sheet: Sheet, cursor: Place) -> None:
        """Only the rows that have changed are painted again."""
        old, stale = self.sheet, {self.cursor[0], cursor[0]} if cursor != self.cursor else set()
        self.sheet, self.cursor = sheet, cursor
        if sheet is not old:
            stale |= {n for n, (row, before) in enumerate(zip_longest(sheet.rows, old.rows)) if row is not before}
            changed = [
                sheet.rows[n] for n in stale if n < sheet.height and sheet.rows[n : n + 1] != old.rows[n : n + 1]
            ]
            is_small_edit = len(changed) < 2 and sheet.height * len(self.lengths) > _ALWAYS_MEASURED
            kept = self.lengths[: sheet.width] if is_small_edit else []
            lengths = _longest(changed if is_small_edit else sheet.rows)
            self.lengths = list(map(max, zip_longest(kept, lengths, fillvalue=0)))
        self._lay_out()
        if len(stale) > 2:
            self.refresh()
        else:
            for row in stale:
                self.refresh_line(row + 1)

    def _lay_out(self) -> None:
        before = self.edges, self.row_count, self.margin, self.is_numbered
        row, column = self.cursor if self.has_focus else (-1, -1)
        lengths = self.lengths + [1] * (column + 1 - len(self.lengths))
        self.row_count, (width, height) = max(self.sheet.height, row + 1), self.size
        widest = max(min(_WIDEST_CELL, width - 10), 3) if width else _WIDEST_CELL
        rooms = [min(max(n, len(str(j))), widest) + 2 + (j - 1 == self.sheet.bar) for j, n in enumerate(lengths, 1)]
        self.edges = [0, *accumulate(rooms)]
        self.is_numbered = bool(width) and (self.edges[-1] + 3 > width or self.row_count >= height)
        self.margin = 2 + len(str(self.row_count)) * self.is_numbered
        self.virtual_size = Size(self.margin + self.edges[-1] + 1, self.row_count + 1)
        if width and row >= 0:
            self._follow_cursor(row, column)
        if before != (self.edges, self.row_count, self.margin, self.is_numbered):
            self.refresh()

    def _follow_cursor(self, row: int, column: int) -> None:
        (left, top), (width, height) = self.scroll_offset, self.scrollable_content_region.size
        x = min(max(left, self.edges[column + 1] + self.margin + 1 - width), self.edges[column])
        y = min(max(top, row + 2 - height), row)
        if (x, y) != (left, top):
            self.scroll_to(x, y, animate=False, force=True)

    def on_resize(self) -> None:
        self._lay_out()
        self.call_after_refresh(self._lay_out)  # the scrollbars may take room

    def watch_has_focus(self, has_focus: bool) -> None:
        super().watch_has_focus(has_focus)
        self._lay_out()
        self.refresh()

    def role_of(self, place: Place, text: str) -> str:
        return "value"

    def _columns_in_view(self) -> range:
        """Whole ones only, since part of a number would read as another number."""
        count, room = len(self.edges) - 1, self.scrollable_content_region.width - self.margin - 1
        first = max(min(bisect_left(self.edges, self.scroll_offset.x), count - 1), 0)
        return range(first, min(max(bisect_right(self.edges, self.edges[first] + room) - 1, first + 1), count))

    def render_line(self, y: int) -> Strip:
        row, columns = self.scroll_offset.y + y - 1, self._columns_in_view()
        line: Line = []
        if y and columns and row < self.row_count:
            opening, closing = brackets(row, self.row_count)
            line += [(f"{row + 1 if self.is_numbered else '':>{self.margin - 2}} ", "note")]
            line += [("◂" if columns.start else opening, "bracket")]
            line += (span for column in columns for span in self._cell(row, column))
            line += [("▸" if columns.stop < len(self.edges) - 1 else closing, "bracket")]
        elif self.is_numbered and not y:
            numbers = (f"{j + 1:>{self.edges[j + 1] - self.edges[j] - 1}} " for j in columns)
            line += [(" " * self.margin + "".join(numbers), "note")]
        return self.strip_of(merged(line)).adjust_cell_length(self.size.width, self.base)

    def _cell(self, row: int, column: int) -> Line:
        """A wrong entry has an exclamation mark, so that it shows without colour."""
        bar: Line = [("│", "bracket")] if column == self.sheet.bar else []
        text, room = self.sheet.entry(row, column), self.edges[column + 1] - self.edges[column] - 2 - len(bar)
        role, is_cursor = self.role_of((row, column), text), self.has_focus and (row, column) == self.cursor
        shown = cut(text, room, keep_end=is_cursor) or ("_" if role == "error" else " ")
        padding = (" " * (room - cell_len(shown)), "selected" if role == "selected" else "value")
        shown = f"{'!' if role == 'error' else ' '}{shown} "
        return [*bar, padding, (shown, "cursor" if is_cursor and role != "selected" else role)]

    def go_to(self, row: int, column: int) -> None:
        self.show(self.sheet, (max(min(row, self.sheet.height - 1), 0), max(min(column, len(self.lengths) - 1), 0)))
        self.post_message(self.Moved())

    def action_move(self, down: int, across: int) -> None:
        self.go_to(self.cursor[0] + down, self.cursor[1] + across)

    def action_page(self, direction: int) -> None:
        self.action_move(direction * max(self.size.height - 2, 2), 0)

    def on_click(self, event: events.Click) -> None:
        left, top = self.edges[self._columns_in_view().start], self.scroll_offset.y
        self.go_to(top + event.y - 1, bisect_right(self.edges, left + event.x - self.margin) - 1)


def _longest(rows: Iterable[tuple[str, ...]]) -> list[int]:
    def longest(column: tuple[str, ...]) -> int:
        return max(map(len, column)) if "".join(column).isascii() else max(cell_len(safe(text)) for text in column)

    return list(map(longest, zip_longest(*rows, fillvalue="")))
