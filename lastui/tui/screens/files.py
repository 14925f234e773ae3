"""Choosing a file to open."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.binding import Binding, BindingType
from textual.widgets import DirectoryTree, Input

from lastui.display.characters import printable
from lastui.tui.screens.dialogs import Dialog
from lastui.tui.text import complaint, cut, styled
from lastui.tui.widgets.line_input import LineInput
from lastui.tui.widgets.note import Note


class FileTree(DirectoryTree, can_focus=False):
    ICON_NODE, ICON_NODE_EXPANDED, ICON_FILE = "▸ ", "▾ ", "  "
    start = ""  # of the names in the top folder
    has_queue = False

    def reload(self) -> AwaitComplete:
        """Textual's own starts a new queue of folders to load, and whatever awaits the old one then waits for ever."""
        if self.has_queue:
            return self.reload_node(self.root)
        self.has_queue = True
        return super().reload()

    def filter_paths(self, paths: Iterable[Path]) -> Sequence[Path]:
        shown = (path for path in paths if path.name[0] != "." and path.name == printable(path.name))
        return [path for path in shown if path.parent != self.path or path.name.lower().startswith(self.start.lower())]


class FilePicker(Dialog[str]):
    """Typing narrows the folder down, or gives any path."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("up", "move(-1)"), Binding("down", "move(1)")]

    def __init__(self, folder: str, problem: str = "") -> None:
        super().__init__("")
        self.folder = Path(folder).absolute()
        self.input = LineInput(placeholder="Type a name or a path; .. goes up")
        self.files, self.note = FileTree(self.folder), Note()
        self.files.show_root = self.has_moved = False
        self.note.say(complaint(problem) if problem else None)

    def body(self) -> ComposeResult:
        yield from (self.input, self.files, self.note)

    def on_mount(self) -> None:
        self.frame.border_title = styled(f"Open a file in {cut(str(self.folder), 40, keep_end=True)}")

    def on_input_changed(self, event: Input.Changed) -> None:
        self.has_moved = False
        if (start := "" if os.sep in event.value else event.value.strip()) != self.files.start:
            self.files.start = start
            self.files.reload()

    def action_move(self, step: int) -> None:
        self.has_moved = True
        self.files.action_cursor_down() if step > 0 else self.files.action_cursor_up()

    def on_input_submitted(self) -> None:
        if self.has_moved or not (typed := self.input.text.strip()):
            self.files.action_select_cursor()
            return
        path = self.folder / os.path.expanduser(typed)
        if not os.path.exists(path):
            path = min((each for each in _listed(path.parent) if each.name.startswith(path.name)), default=path)
        if os.path.isdir(path):
            self.files.path = self.folder = path.resolve()
            self.input.set("")
            self.on_mount()
        else:
            self.dismiss(str(path))

    def on_directory_tree_file_selected(self, event: DirectoryTree.FileSelected) -> None:
        self.dismiss(str(event.path))


def _listed(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except (OSError, ValueError):
        return []
