"""Every action, apart from its key. The palette, the footer, the help and the config file all read this table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

EVERYWHERE = "Everywhere"


class Action(NamedTuple):
    id: str
    context: str
    key: str  # empty: only in the palette
    label: str


ACTIONS = (
    Action("help", EVERYWHERE, "f1", "Help"),
    Action("matrices", EVERYWHERE, "f2", "Matrices screen"),
    Action("operations", EVERYWHERE, "f3", "Operations screen"),
    Action("result", EVERYWHERE, "f4", "Result screen"),
    Action("command", EVERYWHERE, "ctrl+l", "Type on the command line (also >)"),
    Action("palette", EVERYWHERE, "ctrl+p", "Command palette"),
    Action("new", EVERYWHERE, "ctrl+n", "New: clear both matrices, or begin the task on screen anew"),
    Action("open", EVERYWHERE, "ctrl+o", "Open a file into the grid"),
    Action("save", EVERYWHERE, "ctrl+s", "Save to a file"),
    Action("names", EVERYWHERE, "ctrl+g", "Named matrices: open, rename, delete"),
    Action("history", EVERYWHERE, "ctrl+r", "Earlier results"),
    Action("practice", EVERYWHERE, "ctrl+t", "Practise row operations"),
    Action("slip", EVERYWHERE, "ctrl+f", "Find my slip"),
    Action("check", EVERYWHERE, "", "Check my answer"),
    Action("exercise", EVERYWHERE, "", "Set me an exercise"),
    Action("worksheet", EVERYWHERE, "", "Make a worksheet"),
    Action("undo", EVERYWHERE, "ctrl+z", "Undo"),
    Action("redo", EVERYWHERE, "ctrl+y", "Redo"),
    Action("export", EVERYWHERE, "", "Export the whole history as LaTeX or Markdown"),
    Action("workspaces", EVERYWHERE, "", "Switch workspace"),
    Action("themes", EVERYWHERE, "", "Choose a theme"),
    Action("quit", EVERYWHERE, "ctrl+q", "Quit (also ctrl+c)"),
    Action("edit", "Matrices", "ctrl+e", "Edit within the entry"),
    Action("insert_row", "Matrices", "f5", "Insert a row"),
    Action("insert_column", "Matrices", "f6", "Insert a column"),
    Action("delete_row", "Matrices", "f7", "Delete the row"),
    Action("delete_column", "Matrices", "f8", "Delete the column"),
    Action("clear", "Matrices", "f9", "Clear this matrix"),
    Action("steps", "Result", "s", "Show or hide the steps"),
    Action("decimals", "Result", "d", "Decimals: 6 digits, 15, 50, exact"),
    Action("copy", "Result", "c", "Copy as…"),
    Action("file", "Result", "f", "Save the result to a file"),
    Action("keep", "Result", "k", "Keep the result under a name"),
    Action("use_as_a", "Result", "a", "Use the result as A"),
    Action("use_as_b", "Result", "b", "Use the result as B"),
    Action("earlier", "Result", "h", "List of earlier results"),
    Action("whole", "Result", "w", "See a cut entry whole"),
    Action("hint", "Practice", "?", "Hint: where to look, then the operation"),
    Action("reveal", "Exercise", "?", "Show the worked solution"),
)
BY_ID = {action.id: action for action in ACTIONS}


class Keymap:
    def __init__(self, overrides: Mapping[str, str]) -> None:
        self.keys = {action.id: overrides.get(action.id, action.key) for action in ACTIONS}

    def find(self, context: str, key: str, character: str | None) -> Action | None:
        return next((a for a in ACTIONS if a.context == context and self.keys[a.id] in (key, character or key)), None)

    def shown(self, action: str) -> str:
        """`^n` for ctrl+n, `F1` for f1."""
        key = self.keys[action]
        return key.upper() if key[:1] == "f" and key[1:].isdigit() else key.replace("ctrl+", "^")
