"""The Matrices screen: two grids side by side."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import zip_longest
from typing import TYPE_CHECKING, Any

from lastui.display.terminal import Line
from lastui.tui.widgets.drawing import beside
from lastui.tui.widgets.grid import Grid
from lastui.tui.widgets.view import Hint, View
from lastui.workspace.records import Named, Sheet

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_FIRST = (
    "Type a row, with spaces between the entries: 1 2 3/4. Enter starts the next row, and Enter again chooses what to "
    "calculate. Or paste a matrix."
)
_SECOND = "Optional: type or paste a second matrix, for A+B, AB, solve, … Tab changes pane."
_NARROWEST_PANE = 18


class MatricesScreen(View):
    context = "Matrices"

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.grids = [Grid(desk, "A", self._go_on, _FIRST), Grid(desk, "B", self._go_on, _SECOND)]
        self.active = 0
        self.split = 40

    @property
    def grid(self) -> Grid:
        return self.grids[self.active]

    def _go_on(self) -> None:
        self.desk.show(self.desk.operations)

    def enter(self) -> None:
        for grid in self.grids:
            grid.come_back()

    def assign(self, names: Mapping[str, Named]) -> None:
        self.desk.workspace.change(names)
        for grid in self.grids:
            if grid.name in names:
                grid.show(grid.name)

    def start_afresh(self) -> None:
        had_content = any(name in self.desk.workspace.names for name in "AB")
        self.desk.workspace.change({"A": None, "B": None})
        for grid, name in zip(self.grids, "AB"):
            grid.show(name)
        self.active = 0
        self.desk.command.clear()
        self.desk.show(self)
        if had_content:
            self.desk.say(f"Cleared A and B. {self.hint('undo', '')[0]} brings them back.", "note")

    def start_typing(self, key: str, character: str) -> None:
        """A number typed on a result begins a new matrix on the left."""
        self.active = 0
        self.desk.show(self)
        self.grid.is_selected, self.grids[1].is_selected = True, bool(self.grids[1].sheet.rows)
        self.grid.typing = None
        self.grid.key(key, character)

    def hints(self) -> list[Hint]:
        ending = ("enter", "next row") if self.grid.typing or not self.grid.sheet.rows else ("enter", "operations")
        panes = ("tab", "/".join(grid.name for grid in self.grids))
        if self.grid.typing or not self.grid.sheet.rows:
            return [ending, ("enter twice", "operations"), ("space", "next entry"), panes]
        edits = [
            self.hint("new", "new"),
            self.hint("undo", "undo"),
            self.hint("edit", "edit"),
            self.hint("open", "open"),
            self.hint("names", "names"),
        ]
        return [ending, panes, *edits, self.hint("insert_row", "insert row"), self.hint("delete_row", "delete row")]

    def key(self, key: str, character: str | None) -> None:
        if key in ("tab", "shift+tab"):
            self.grid.settle()
            self.active = 1 - self.active
            self.enter()
        else:
            self.grid.key(key, character)

    def paste(self, text: str) -> None:
        self.grid.paste(text)

    def click(self, x: int, y: int) -> None:
        self.grid.settle()
        self.active = int(x >= self.split)
        self.grid.click(x - self.split * self.active, y)

    def draw(self, width: int, height: int) -> list[Line]:
        needs = [_breadth(grid.sheet) for grid in self.grids]
        spare = max(_NARROWEST_PANE, min(needs[1 - self.active], width // 3))
        share = max(min(needs[self.active], width - spare), width // 2)
        self.split = width - share if self.active else share
        sizes = (self.split, width - self.split)
        return beside(*(grid.draw(size, height, grid is self.grid) for grid, size in zip(self.grids, sizes)))

    def state(self) -> dict[str, Any]:
        return {"active": self.active, "grids": [grid.state() for grid in self.grids]}

    def restore(self, state: dict[str, Any]) -> None:
        self.active = int(bool(state["active"]))
        for grid, kept in zip(self.grids, state["grids"]):
            grid.restore(kept)


def _breadth(sheet: Sheet) -> int:
    """About how wide a pane it needs, in steps so that the frame does not move with every key."""
    columns = zip_longest(*(row[:60] for row in sheet.rows[:20]), fillvalue="")
    return (sum(max(map(len, column)) + 2 for column in columns) + 19) // 10 * 10
