"""Every action, apart from its key. The bindings, the palette, the help and the config file all read this table."""

from typing import NamedTuple

from textual.binding import Binding

EVERYWHERE = "Everywhere"


class Action(NamedTuple):
    id: str  # carried out by the nearest `action_<id>` from the focus upwards
    context: str
    key: str  # empty: only in the palette
    label: str


ACTIONS = (
    Action("help", EVERYWHERE, "f1", "Help"),
    Action("matrices", EVERYWHERE, "f2", "Matrices screen"),
    Action("operations", EVERYWHERE, "f3", "Operations screen"),
    Action("result", EVERYWHERE, "f4", "Result screen"),
    Action("classroom", EVERYWHERE, "f12", "Classroom screen"),
    Action("command", EVERYWHERE, "ctrl+l", "Type on the command line (also >)"),
    Action("palette", EVERYWHERE, "ctrl+p", "Command palette"),
    Action("new", EVERYWHERE, "ctrl+n", "New: clear both matrices, or begin the task on screen anew"),
    Action("open", EVERYWHERE, "ctrl+o", "Open a file into the grid"),
    Action("save", EVERYWHERE, "ctrl+s", "Save what is on screen to a file"),
    Action("names", EVERYWHERE, "ctrl+g", "Named matrices: open, rename, delete"),
    Action("history", EVERYWHERE, "ctrl+r", "History: earlier questions and their answers"),
    Action("practice", EVERYWHERE, "ctrl+t", "Practise row operations"),
    Action("slip", EVERYWHERE, "ctrl+f", "Find my slip"),
    Action("check", EVERYWHERE, "", "Check my answer"),
    Action("exercise", EVERYWHERE, "", "Set me an exercise"),
    Action("worksheet", EVERYWHERE, "", "Make a worksheet"),
    Action("undo", EVERYWHERE, "ctrl+z", "Undo"),
    Action("redo", EVERYWHERE, "ctrl+y", "Redo"),
    Action("export", EVERYWHERE, "", "Export the whole history as a document"),
    Action("modulus", EVERYWHERE, "", "Work modulo a number from now on, or stop doing so"),
    Action("previews", EVERYWHERE, "", "Switch previews off or on: facts, and answers before Enter"),
    Action("workspaces", EVERYWHERE, "", "Switch workspace"),
    Action("themes", EVERYWHERE, "", "Choose a theme"),
    Action("quit", EVERYWHERE, "ctrl+q", "Quit (also ctrl+c)"),
    Action("edit", "Matrices", "ctrl+e", "Edit within the entry"),
    Action("insert_row", "Matrices", "f5", "Insert a row"),
    Action("insert_column", "Matrices", "f6", "Insert a column"),
    Action("delete_row", "Matrices", "f7", "Delete the row"),
    Action("delete_column", "Matrices", "f8", "Delete the column"),
    Action("clear", "Matrices", "f9", "Clear this matrix"),
    Action("steps", "Result", "", "Show or hide the steps"),
    Action("reveal_step", "Result", "space", "In the Steps view, reveal the next step; backspace hides it"),
    Action("fold", "Result", "ctrl+u", "Fold or unfold the sections of the steps"),
    Action("decimals", "Result", "ctrl+d", "Decimals: 6 digits, 15, 50, exact"),
    Action("copy", "Result", "ctrl+x", "Copy the result as text, LaTeX or code"),
    Action("file", "Result", "", "Save the result to a file"),
    Action("keep", "Result", "ctrl+k", "Keep the result under a name"),
    Action("use_as_a", "Result", "ctrl+a", "Use the result as A"),
    Action("use_as_b", "Result", "ctrl+b", "Use the result as B"),
    Action("earlier", "Result", "", "List of earlier results"),
    Action("whole", "Result", "ctrl+w", "See a cut entry whole"),
    Action("hint", "Practice", "?", "Hint: where to look, then the operation"),
    Action("reveal", "Exercise", "?", "Show the worked solution"),
)
BY_ID = {action.id: action for action in ACTIONS}
NO_KEY = "unbound_"  # before an action's id: a key that nobody can press, for a keymap to replace


def bound(name: str, footer: str = "", *, action: str = "", priority: bool = False) -> Binding:
    """The binding of an action, shown in the footer if it is given a word for it."""
    return Binding(BY_ID[name].key or NO_KEY + name, action or name, footer, priority=priority, id=name)


def key_label(key: str) -> str:
    """`^n` for ctrl+n, `F1` for f1."""
    return key.upper() if key[:1] == "f" and key[1:].isdigit() else key.replace("ctrl+", "^")
