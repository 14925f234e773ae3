"""What the screens behind the tabs share: the bars, the command line, calculating, and files."""

import asyncio
import os
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Footer

from lastui.engine.engine import Engine
from lastui.engine.process import JobError
from lastui.engine.records import Failure, Look, Result
from lastui.tui.calculator import Calculator, is_operation
from lastui.tui.gate import gated, job
from lastui.tui.messages import Calculated, OperationBegun
from lastui.tui.screens import STYLESHEET, dialogs, files, grids
from lastui.tui.text import ASCII_ONLY, styled
from lastui.tui.widgets.bars import NamesStrip, NavigationBar
from lastui.tui.widgets.command_line import CommandLine, StatementInput
from lastui.tui.widgets.grid import MatrixGrid
from lastui.tui.widgets.note import Note
from lastui.workspace.places import DEFAULT_WORKSPACE

WIDE = 120  # columns, from which a screen has room for one more pane
SIDE_PANE = 40
BREAKPOINTS = [(0, "-narrow"), (80, "-usual"), (WIDE, "-wide")]
ENDINGS = ".txt .csv .tsv .json .mtx .tex .md .pdf"


class TabScreen(Screen[None]):
    CSS_PATH: ClassVar[Path | None] = STYLESHEET
    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [Binding(">", "command")]
    tab: ClassVar[str]
    takes_modulus = True
    paints_first = False  # at launch, before its lowest lines are made
    invitation: ClassVar[str] = "Press > to type anything: inv(A), 2A - B^T, C = [1 2; 3 4]"

    def __init__(self, calculator: Calculator, keys: Mapping[str, str]) -> None:
        super().__init__()
        self.add_class(max(each for each in BREAKPOINTS if each[0] <= self.app.size.width)[1])  # or all is styled twice
        self.calculator, self.workspace, self.keys = calculator, calculator.workspace, keys
        self.command_line = CommandLine(self.workspace.commands, lambda: calculator.names, self.invitation)
        self._styled_for = ""  # the theme
        self.strip, self.status = NamesStrip(), Note("status")

    def body(self) -> ComposeResult:
        raise NotImplementedError

    @property
    def home(self) -> Widget:
        """What has the focus, unless the command line does."""
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        yield NavigationBar(self.tab, self.keys)
        with Horizontal(id="body") as body:
            body.styles.margin = (0, 0, 2 * self.paints_first, 0)
            yield from self.body()
        yield from (self.strip, self.status)
        yield from () if self.paints_first else self._lowest_lines()

    def _lowest_lines(self) -> list[Widget]:
        return [self.command_line, Footer(compact=True)]

    async def complete(self) -> None:
        """Mount what the first paint did without, in the room that it left."""
        if self.paints_first:
            painted = asyncio.Event()
            self.call_after_refresh(painted.set)
            await painted.wait()
            await self.mount_all(self._lowest_lines())
            self.query_one("#body").styles.margin = 0
            self.refresh_bindings()

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        """Restyling every widget would take most of the time of a change of screen."""
        styled_for, self._styled_for = self._styled_for, self.app.theme
        event.refresh_styles = styled_for not in ("", self.app.theme)

    def enter(self) -> None:
        """The user has turned to this screen."""
        self.set_focus(self.home, scroll_visible=False)
        self.reload()

    def leave(self) -> None:
        """The user has turned to another."""

    def reload(self) -> None:
        """Something that it shows may have changed."""
        title, modulus = self.workspace.title, self.calculator.modulus
        badges = [styled(title, "$text-muted")] if title != DEFAULT_WORKSPACE else []
        badges += [styled(f" mod {modulus} ", "bold reverse $text-accent")] if modulus and self.takes_modulus else []
        self.command_line.badge.say(Content("  ").join(badges))

    def show_names(self, in_sight: Collection[str] = ()) -> None:
        self.strip.show(self.calculator.names, in_sight, has_result=self.calculator.key is not None)

    def state(self) -> dict[str, Any]:
        """What `restore` needs in the next run, as JSON."""
        return {}

    def restore(self, state: dict[str, Any]) -> None:
        """Take up what `state` gave. This comes before the screen is mounted."""

    def look(self, width: int | None = None) -> Look:
        """For a frame of this width, or else for that of the Result screen."""
        whole, height = self.app.size.width, max(self.app.size.height - 10, 8)
        return Look(max((width or whole - SIDE_PANE * (whole >= WIDE)) - 4, 20), ASCII_ONLY.get(), height=height)

    async def calculate(self, source: str, shows_failure: bool = True, steps: bool = False) -> Failure | None:
        look, before = self.look()._replace(steps=steps), self.state()
        done = await self.calculator.calculate(source, look)
        if done.failure and done.failure.asks_to_overwrite:
            await gated(self).ask(dialogs.Confirmation(f"{done.failure.message}. Replace it?"))
            done = await self.calculator.calculate(source, look, may_overwrite=True)
        has_moved_on = self.app.screen is not self or self.state() != before
        self.app.post_message(Calculated(source, done, look, has_moved_on, shows_failure))
        return done.failure

    def action_command(self) -> None:
        """What was left on the line is selected, so that typing replaces it."""
        self.command_line.input.select_all()
        self.command_line.is_borrowed = False
        self.set_focus(self.command_line.input, scroll_visible=False)

    def on_command_line_left(self) -> None:
        self.set_focus(self.home, scroll_visible=False)

    def on_command_line_entered(self, event: CommandLine.Entered) -> None:
        """The bare name of an operation means what it does on the other screens."""
        if is_operation(event.source) and event.source not in self.calculator.names:
            self.post_message(OperationBegun(event.source, is_entered=True))
        else:
            self.run_statement(event.source)

    def replace_command(self, text: str) -> None:
        """What stood on the line goes into its history, since undo does not follow it from screen to screen."""
        if unsent := self.command_line.input.text.strip():
            self.workspace.add_command(unsent)
        self.command_line.input.set(text)

    def take_equation(self, text: str) -> None:
        """The command line takes the rest of the system, and then gives the keys back."""
        self.action_command()
        self.replace_command(text)
        self.command_line.is_borrowed = True
        self.command_line.submit()

    @job
    async def run_statement(self, source: str) -> None:
        """One that fails comes back to be mended, unless the next has been begun."""
        self.workspace.add_command(source)
        if failure := await self.calculate(source, shows_failure=False):
            if self.command_line.input.value or self.app.screen is not self:
                gated(self).say(f"{source[:40]}: {JobError(failure)}", is_error=True)
            else:
                self.action_command()
                self.command_line.fail(source, failure)

    @job
    async def on_statement_input_rows_pasted(self, event: StatementInput.RowsPasted) -> None:
        try:
            text = (await self.calculator.run(Engine.read_text, event.text))[0].literal
        except JobError as error:
            text = event.text.strip()
            gated(self).say(str(error), is_error=True)
        event.input.replace(text, *event.input.selection)

    def on_matrix_grid_entry_opened(self, event: MatrixGrid.EntryOpened) -> None:
        grids.edit_entry(event.grid)

    def on_matrix_grid_text_entered(self, event: MatrixGrid.TextEntered) -> None:
        self.take_text(event)

    @job
    async def take_text(self, event: MatrixGrid.TextEntered) -> None:
        await grids.read_into(event.grid, event, self.calculator)

    async def save(self, results: Sequence[Result], path: str, look: Look, endings: str = ENDINGS) -> None:
        """Ask where, until that has worked."""
        app, problem = gated(self), ""
        while True:
            about = f"The ending chooses the format: {endings}"
            path = await app.ask(dialogs.Prompt("Save as", path, about, problem=problem))
            try:
                await self.write(results, path, look)
            except JobError as error:
                problem = str(error)
            else:
                app.say(f"Saved {os.path.abspath(os.path.expanduser(path))}")
                return

    async def write(self, results: Sequence[Result], path: str, look: Look, key: str | None = None) -> None:
        """`key` is the file for a worksheet's answers."""
        try:
            await self.calculator.run(Engine.save, results, path, look, False, key)
        except JobError as error:
            if not error.failure.asks_to_overwrite:
                raise
            both = f" Both {path} and {key} will be written." if key else ""
            await gated(self).ask(dialogs.Confirmation(f"{error.failure.message}.{both} Replace it?"))
            await self.calculator.run(Engine.save, results, path, look, True, key)

    async def open_into(self, grid: MatrixGrid, path: str | None = None) -> None:
        """Without a path it asks for one, until a file can be read."""
        app, folder, problem = gated(self), os.curdir, ""
        while True:
            chosen = path or await app.ask(files.FilePicker(folder, problem))
            try:
                sheet, notes = await self.calculator.run(Engine.read_file, chosen)
                break
            except JobError as error:
                if path:
                    raise
                folder, problem = os.path.dirname(chosen), str(error)
        grid.editor.fill(sheet)
        grid.changed()
        app.say(" ".join([f"{grid.editor.name} is {os.path.basename(chosen)}, {sheet.height}×{sheet.width}.", *notes]))
