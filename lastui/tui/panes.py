"""The two matrices of the Matrices screen, and which of them the next question is about."""

from collections.abc import Collection
from typing import Any

from lastui.engine.records import Calculation, Sheet
from lastui.tui.editor import GridEditor
from lastui.workspace.workspace import Workspace


class Panes:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.editors = (GridEditor(workspace, "A"), GridEditor(workspace, "B"))
        self.active = self.editors[0]
        self.just_named = ""  # a value in neither pane, which is the operand until the user turns to something else

    def beside(self, editor: GridEditor) -> GridEditor:
        return self.editors[editor is self.editors[0]]

    @property
    def operand(self) -> GridEditor:
        """The matrix that was typed or visited last."""
        other = self.beside(self.active)
        return self.active if self.active.sheet.rows else other if other.sheet.rows else self.editors[0]

    def is_left_over(self, editor: GridEditor) -> bool:
        """Whether it belongs to an earlier question: a new matrix was begun beside it, and it was not touched."""
        other = self.beside(editor)
        is_outdated = other.is_new and bool(other.sheet.rows) and not editor.is_edited
        return bool(editor.sheet.rows) and (editor.is_left_over or is_outdated)

    def begin_matrix(self) -> None:
        """What is typed next replaces A."""
        self.active = self.editors[0]
        if self.active.name != "A" and self.editors[1].name != "A":
            self.active.show("A")
        self.active.select()

    def clear(self) -> None:
        self.workspace.change({"A": None, "B": None})
        for editor, name in zip(self.editors, "AB"):
            editor.show(name)
        self.active = self.editors[0]

    def open(self, name: str) -> None:
        """In the pane that shows it already, or else in the active one."""
        self.active = next((editor for editor in self.editors if editor.name == name), self.active)
        self.active.show(name)

    def renamed(self, old: str, new: str) -> None:
        for editor in self.editors:
            if editor.name == old:
                editor.show(new)

    def assigned(self, names: Collection[str]) -> None:
        """A statement has given these names new values."""
        for editor in self.editors:
            if editor.name in names:
                editor.start_over()
                self.active = editor

    def note_statement(self, done: Calculation, inputs: Collection[str]) -> None:
        """A matrix that it named is the operand, and so is a map, a set or a line that it wrote out."""
        shown = {editor.name for editor in self.editors}
        if assigned := done.assigned:
            name, named = [*assigned.items()][-1]
            is_operand = isinstance(named, Sheet) or not (inputs or name in done.numbers)
            self.just_named = name if is_operand and shown.isdisjoint(assigned) else ""
        elif self.just_named not in inputs and not shown.isdisjoint(inputs):
            self.just_named = ""

    def answered(self, inputs: Collection[str]) -> None:
        """A question about these names is finished."""
        left_over = [self.is_left_over(editor) and editor.name not in inputs for editor in self.editors]
        for editor, is_left_over in zip(self.editors, left_over):
            editor.is_left_over, editor.is_new, editor.is_edited = is_left_over, False, False
            editor.is_selected = False
        if len(used := [editor for editor in self.editors if editor.name in inputs]) == 1:
            self.active = used[0]

    def state(self) -> dict[str, Any]:
        grids = [{**editor.state(), "left over": self.is_left_over(editor)} for editor in self.editors]
        return {"active": self.editors.index(self.active), "grids": grids}

    def restore(self, state: dict[str, Any]) -> None:
        """A row that was broken off is taken up again. Over finished work, typing begins a new question in A."""
        for editor, kept in zip(self.editors, state["grids"]):
            editor.restore(kept)
        self.active = self.editors[bool(state["active"])]
        if not self.active.run:
            self.active = self.editors[0]
            self.active.select()
