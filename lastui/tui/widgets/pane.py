"""A grid in its frame, with what there is to say about it underneath."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.content import Content
from textual.validation import Validator
from textual.widget import Widget

from lastui.tui.editor import GridEditor
from lastui.tui.text import complaint, styled
from lastui.tui.widgets.grid import MatrixGrid
from lastui.tui.widgets.note import Note


class MatrixPane(Widget):
    """`facts` gives None while they are on their way. `ending` says what Enter does under the last row."""

    def __init__(
        self,
        editor: GridEditor,
        validator: Validator,
        ending: str,
        invitation: str = "",
        facts: Callable[[GridEditor], list[str] | None] = lambda editor: [],
    ) -> None:
        super().__init__(classes="frame")
        self.grid, self.note = MatrixGrid(editor, validator), Note()
        self.verdict: Content | None = None  # on the student's matrix
        self.editor, self.ending, self.invitation, self.facts = editor, ending, invitation, facts
        self.heading = self.remark = ""
        self._titles = ("", "")

    def compose(self) -> ComposeResult:
        yield from (self.grid, self.note)

    def on_mount(self) -> None:
        self.watch(self.grid, "has_focus", self.reload)

    def on_click(self) -> None:
        self.grid.focus()

    def on_matrix_grid_changed(self) -> None:
        self._describe()

    def reload(self) -> None:
        self.grid.reload()
        self._describe()

    def _describe(self) -> None:
        editor, sheet = self.editor, self.editor.sheet
        title = (self.heading or editor.name) + (f"  {sheet.height}×{sheet.width}" if sheet.rows else "") + self.remark
        hint = f"enter: {'next row' if editor.run or not sheet.rows else self.ending}"
        if not self.grid.has_focus or self.grid.is_numbered:  # to change it is to paint the whole pane again
            hint = ""
        if (title, hint) != self._titles:
            self._titles, self.border_title, self.border_subtitle = (title, hint), styled(title), styled(hint)
        self.note.say(Content("\n\n").join(part for part in (self.verdict, self._note()) if part))

    def _note(self) -> Content:
        editor, grid = self.editor, self.grid
        if not editor.sheet.rows:
            return styled(self.invitation, "$text-muted")
        if fault := grid.fault_shown:
            return complaint(str(fault))
        is_whole = not grid.is_excused and len(set(map(len, editor.sheet.rows))) == 1
        lines = [styled(" · ".join(self.facts(editor) or []) if is_whole else "", "$text-secondary")]
        if editor.is_selected and grid.has_focus:
            lines.append(styled("Typing starts a new matrix. Arrows edit this one.", "$text-muted"))
        elif editor.has_replaced:
            lines.append(styled("Undo brings the old matrix back.", "$text-muted"))
        return Content("\n").join(lines) if len(lines) > 1 else lines[0] or Content(" ")
