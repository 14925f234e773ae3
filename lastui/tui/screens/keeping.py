"""What can be done with the result on show: copying it, saving it, naming it, and using it as a matrix."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from lastui.tui import lists
from lastui.tui.widgets.picker import Item, Picker
from lastui.workspace.records import Result, Sheet

if TYPE_CHECKING:
    from lastui.tui.screens.result import ResultScreen

_COPIES = {
    "Plain text": "plain",
    "LaTeX": "latex",
    "Markdown": "markdown",
    "SymPy": "sympy",
    "MATLAB": "matlab",
    "As drawn": "pretty",
}
_LONGEST_COPY = 70_000  # terminals drop a longer OSC 52 sequence


class Keeping:
    def __init__(self, screen: ResultScreen) -> None:
        self.screen, self.desk = screen, screen.desk

    def action_copy(self) -> None:
        result, fallback = self.screen.shown(), f"{self.screen.hint('file', '')[0]} saves a file instead."

        def copy(form: str) -> None:
            async def job() -> None:
                text = await self.desk.compute.run("text_of", result, form, self.screen.look)
                if len(text) > _LONGEST_COPY:
                    self.desk.say(f"That is too long for a terminal's clipboard. {fallback}", "error")
                    return
                self.desk.shell.copy_to_clipboard(text)
                self.desk.say(
                    f"Sent to the terminal's clipboard, which some ignore, as tmux does by default. {fallback}"
                )

            self.desk.runner.start(job)

        if result:
            self.desk.commands.pick(Picker(self.desk, "Copy as", [Item(n, value=f) for n, f in _COPIES.items()], copy))

    def action_file(self) -> None:
        async def results() -> Sequence[Result]:
            return [result] if result else []

        if result := self.screen.shown():
            is_document = self.screen.look.steps or not result.value.startswith('{"matrix"')
            stem = "worksheet" if result.question.startswith("worksheet(") else "result"
            self.desk.commands.save(results, f"{stem}.{'tex' if is_document else 'csv'}", self.screen.look)

    action_save = action_file

    def action_keep(self) -> None:
        free = next((name for name in "CDEFGJKLMNPQRSUVWXYZ" if name not in self.desk.workspace.names), "")
        if self.screen.shown():
            lists.ask_name(self.desk, "Keep as:", self._keep, free)

    def _keep(self, name: str) -> None:
        async def job() -> None:
            undo = f" {self.screen.hint('undo', '')[0]} brings the old one back." * (name in self.desk.workspace.names)
            self.desk.matrices.assign({name: await self.desk.compute.run("as_named", self.screen.result)})
            self.desk.say(f"The result is now {name}.{undo}")

        self.desk.runner.start(job)

    def _use_in(self, pane: int) -> None:
        """A result with several matrices asks which."""
        matrices = self.desk.matrices

        def use(sheet: Sheet) -> None:
            matrices.active = pane
            self.desk.show(matrices)
            matrices.grid.show("AB"[pane])
            matrices.grid.fill(sheet)

        async def job() -> None:
            parts: dict[str, Sheet] = await self.desk.compute.run("matrices_in", self.screen.result)
            if len(parts) == 1:
                use(*parts.values())
            else:
                items = [Item(name, f"{sheet.height}×{sheet.width}", sheet) for name, sheet in parts.items()]
                self.desk.commands.pick(Picker(self.desk, f"Use as {'AB'[pane]}", items, use))

        if self.screen.shown():
            self.desk.runner.start(job)

    def action_use_as_a(self) -> None:
        self._use_in(0)

    def action_use_as_b(self) -> None:
        self._use_in(1)
