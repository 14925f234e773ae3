"""The Result screen: the question as it was read, its answer in several views, and what can be done with it."""

import re
from collections.abc import Callable, Mapping
from typing import Any, ClassVar, NamedTuple

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Static, Tab

from lastui.display.blocks import Gap, Prose
from lastui.engine.engine import Engine
from lastui.engine.fitting import lines_of
from lastui.engine.records import Failure, Look, Named, Page, Result
from lastui.tui.actions import bound, key_label
from lastui.tui.calculator import Calculator
from lastui.tui.gate import DismissedError, gated, job
from lastui.tui.messages import MatrixBegun, OperationBegun, Perform, ResultChosen
from lastui.tui.panes import Panes
from lastui.tui.screens.base import WIDE, TabScreen
from lastui.tui.screens.dialogs import NAME, PageDialog, Picker, Prompt
from lastui.tui.screens.history import HistoryPane, history_items
from lastui.tui.search import Item
from lastui.tui.text import cut, styled
from lastui.tui.widgets.bars import ClickTabs
from lastui.tui.widgets.matrix import MatrixView
from lastui.tui.widgets.note import Note
from lastui.tui.widgets.steps import StepsView

_COPIES = {
    "Plain text": "plain",
    "LaTeX": "latex",
    "Markdown": "markdown",
    "SymPy": "sympy",
    "MATLAB": "matlab",
    "As drawn": "pretty",
}
_LONGEST_COPY = 70_000  # terminals drop a longer OSC 52 sequence
PageMaker = Callable[[Result, Look], Page]
_DIGITS = (6, 15, 50)
_NO_RESULT = "No result yet. Type a matrix, then choose an operation."


class View(NamedTuple):
    """`job` makes its page from a result and a look."""

    job: PageMaker = Engine.page
    has_steps: bool = False
    has_digits: bool = False
    is_for_residues: bool = True


VIEWS = {
    "answer": View(),
    "steps": View(has_steps=True),
    "decimals": View(has_digits=True, is_for_residues=False),
    "picture": View(Engine.picture_page, is_for_residues=False),
}


class ResultScreen(TabScreen):
    tab = "result"
    invitation = "Type an operation or a new matrix, or press > for anything"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "next_view(1)", "views"),
        Binding("shift+tab", "next_view(-1)"),
        Binding("enter", "app.perform('operations')"),
        Binding("escape", "app.perform('matrices')", "edit"),
        bound("decimals"),
        bound("whole", "whole"),
        bound("steps"),
        bound("copy", "copy"),
        bound("save", "save"),
        bound("keep", "keep"),
        bound("use_as_a", "as A"),
        *map(bound, ("use_as_b", "file", "earlier")),
    ]

    def __init__(self, calculator: Calculator, keys: Mapping[str, str], panes: Panes) -> None:
        super().__init__(calculator, keys)
        self.panes = panes
        self.view, self.digits, self.is_whole = "answer", _DIGITS[0], False
        self.failed: tuple[str, Failure] | None = None
        self.failed_on: dict[str, Named] = {}  # the names as they stood
        self.pages: dict[tuple[PageMaker, Look], Page] = {}
        self.page = Page([])
        self.tabs = ClickTabs(*(Tab(name.title(), id=name) for name in VIEWS))
        self.given, self.table, self.lines = Note("given"), MatrixView(), StepsView()
        self.place = Static(id="place")
        self.table.display = self.place.display = False
        self.frame = Vertical(self.tabs, self.given, self.table, self.place, self.lines, classes="frame", id="page")
        self.history = HistoryPane()

    def body(self) -> ComposeResult:
        yield from (self.frame, self.history)

    @property
    def home(self) -> Widget:
        return self.table if self.page.cells else self.lines

    @property
    def shown_look(self) -> Look:
        view = VIEWS[self.view]
        digits = self.digits if view.has_digits else None
        height = self.app.size.height - 6 if self.view == "picture" else self.look().height
        return self.look()._replace(height=height, steps=view.has_steps, digits=digits, whole=self.is_whole)

    @property
    def _views(self) -> list[str]:
        result = self.calculator.result
        has_numbers = result and not self.failed and not re.search(r" mod \S+$", result.question)
        return [name for name, view in VIEWS.items() if has_numbers or view.is_for_residues or name == self.view]

    def take(self, page: Page | None, look: Look, failed: tuple[str, Failure] | None = None) -> None:
        """Another result, or a failure, is to be shown."""
        self.failed, self.is_whole, self.view = failed, False, "steps" if look.steps else "answer"
        self.failed_on = {name: named for name, named in self.calculator.names.items() if failed and name in failed[0]}
        self.pages = {(Engine.page, look): page} if page else {}

    def enter(self) -> None:
        super().enter()
        self.draw()

    def reload(self) -> None:
        super().reload()
        self._describe()

    def on_resize(self) -> None:
        if self.pages:
            self.draw()

    @job
    async def draw(self) -> None:
        await self.fetch()

    async def fetch(self) -> None:
        result, look, pages = await self.calculator.current(), self.shown_look, self.pages
        if (key := (VIEWS[self.view].job, look)) not in pages:
            pages[key] = await self._page(result, *key)
        if pages is self.pages and look == self.shown_look:
            self._show(pages[key], look)
        if self.app.size.width >= WIDE:
            self.history.show(await history_items(self.calculator, most=50), self.calculator.key)

    async def _page(self, result: Result | None, job: PageMaker, look: Look) -> Page:
        if self.failed and look.steps:
            names = await self.calculator.names_for(source := self.failed[0]) | self.failed_on
            return await self.calculator.run(Engine(names).failure_page, source, look)
        if self.failed:
            failure = self.failed[1]
            return Page(lines_of([Prose(f"! {failure.message}.", "error"), Gap(), Prose(failure.hint)], look))
        return (
            await self.calculator.run(job, result, look)
            if result
            else Page(lines_of([Prose(_NO_RESULT, "note")], look))
        )

    def _show(self, page: Page, look: Look) -> None:
        is_new, self.page = page is not self.page, page
        for name in VIEWS:
            self.tabs.query_one(f"#{name}").display = name in self._views
        self.tabs.active = self.view
        self.table.display = self.place.display = bool(page.cells)
        self.frame.set_class(bool(page.cells), "-table")
        if is_new:
            self.lines.show_page(page, look)
        if is_new and page.cells:
            self.table.show(page.cells, (0, 0))
        if self.focused is not self.command_line.input:
            self.set_focus(self.home, scroll_visible=False)
        self._describe()
        self.refresh_bindings()

    def _describe(self) -> None:
        result = None if self.failed else self.calculator.result
        question = self.failed[0] if self.failed else result.question if result else "Result"
        width, needs_room = self.look().width - 4, self.view in ("steps", "picture")
        self.frame.border_title = styled(cut(question, width))
        lines = [styled(cut(question, 3 * width), "$text-accent")] if len(question) > width and not needs_room else []
        if changed := self._changed_since(question, result.inputs if result else self.failed_on):
            lines.append(styled(f"! This is for an earlier {' and '.join(changed)}.", "bold $text-error"))
        if result and result.given and not needs_room:
            lines.append(styled(cut(result.given, width), "$text-muted"))
        self.given.say(Content("\n").join(lines))
        self.on_matrix_view_moved()
        self.on_steps_view_revealed()
        self.show_names()
        self.strip.display = bool(self.strip.said) and not needs_room

    def _changed_since(self, question: str, inputs: Mapping[str, Named]) -> list[str]:
        names = self.calculator.names
        changed = [
            name for name, old in inputs.items() if name.isidentifier() and name != "ans" and names.get(name) != old
        ]
        return [name for name in changed if not question.startswith((f"{name} = ", f"{name}["))]  # its own doing

    def on_matrix_view_moved(self) -> None:
        """On a line of its own, since a change in the border would paint the whole frame again."""
        (row, column), cells = self.table.cursor, self.page.cells
        place = f"{cells.height}×{cells.width}, at row {row + 1}, column {column + 1}" if cells else ""
        self.place.update(styled(place), layout=False)

    def on_steps_view_revealed(self) -> None:
        more = f", {key_label(self.keys['decimals'])} for more" if self.keys["decimals"] else ""
        parts = [f"{self.digits} digits{more}"] if VIEWS[self.view].has_digits else []
        parts += (
            [f"{key_label(self.keys['fold'])} folds"]
            if self.keys["fold"] and self.lines.check_action("fold", ())
            else []
        )
        self.frame.border_subtitle = styled(", ".join(filter(None, [*parts, self.lines.progress])))

    def turn_to(self, view: str) -> None:
        self.view = view
        self.draw()

    def on_click_tabs_clicked(self, event: ClickTabs.Clicked) -> None:
        self.turn_to(event.name)

    def action_next_view(self, step: int) -> None:
        names = self._views
        self.turn_to(names[(names.index(self.view) + step) % len(names)])

    def action_steps(self) -> None:
        self.turn_to("answer" if self.view == "steps" else "steps")

    def action_decimals(self) -> None:
        later = [digits for digits in _DIGITS if digits > self.digits or self.view != "decimals"]
        self.digits = (later or _DIGITS)[0]
        self.turn_to("decimals" if later else "answer")

    @job
    async def action_whole(self) -> None:
        (row, column), result = self.table.cursor, self.calculator.result
        if result and self.page.cells:
            look = self.shown_look._replace(width=self.look(self.app.size.width).width)
            page = await self.calculator.run(Engine.entry_page, result, (row, column), look)
            await gated(self).ask(PageDialog(f"Row {row + 1}, column {column + 1}", page.lines))
        else:
            self.is_whole = not self.is_whole
            self.draw()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "whole" or self.page.is_cut or self.is_whole

    def on_history_pane_chosen(self, event: HistoryPane.Chosen) -> None:
        self.post_message(ResultChosen(event.key))

    def on_key(self, event: events.Key) -> None:
        """Typing always types: a letter begins an operation, and anything else a matrix."""
        if event.is_printable and (text := (event.character or "").strip()) and event.key not in self.active_bindings:
            event.stop()
            self.post_message(MatrixBegun(text) if text in "0123456789+-−.([{√" else OperationBegun(text))

    def on_paste(self, event: events.Paste) -> None:
        self.post_message(MatrixBegun(event.text, is_pasted=True))

    def state(self) -> dict[str, Any]:
        return {"steps": self.view == "steps", "digits": self.shown_look.digits}

    def restore(self, state: dict[str, Any]) -> None:
        self.digits = state["digits"] if state["digits"] in _DIGITS else self.digits
        self.view = "steps" if state["steps"] else "decimals" if state["digits"] else "answer"

    async def _shown(self) -> Result:
        if self.failed or not (result := await self.calculator.current()):
            gated(self).say("There is no result yet.")
            raise DismissedError
        return result

    @job
    async def action_copy(self) -> None:
        app, result = gated(self), await self._shown()
        form = await app.ask(Picker("Copy as", [Item(name, value=form) for name, form in _COPIES.items()]))
        text = await self.calculator.run(Engine.text_of, result, form.value, self.shown_look)
        fallback = f"{key_label(self.keys['save']) or 'The palette'} saves a file instead."
        if len(text) > _LONGEST_COPY:
            app.say(f"That is too long for a terminal's clipboard. {fallback}", is_error=True)
        else:
            app.copy_to_clipboard(text)
            app.say(f"Sent to the terminal's clipboard, which some ignore, as tmux does by default. {fallback}")

    @job
    async def action_save(self) -> None:
        result, look = await self._shown(), self.shown_look
        if self.view == "picture":
            await self.save([await self.calculator.run(Engine.as_picture, result)], "picture.svg", look, ".svg .png")
            return
        is_document = look.steps or not await self.calculator.run(Engine.is_matrix, result)
        stem = "worksheet" if result.question.startswith("worksheet(") else "result"
        await self.save([result], f"{stem}.{'tex' if is_document else 'csv'}", look)

    action_file = action_save

    @job
    async def action_keep(self) -> None:
        result, names = await self._shown(), self.calculator.names
        free = next((name for name in "CEFGHKMNRTWXYZ" if name not in names), "")
        name = await gated(self).ask(Prompt("Keep the result as", free, validator=NAME))
        undo = " Undo brings the old one back." if name in self.workspace.names else ""
        self.calculator.assign({name: await self.calculator.run(Engine.as_named, result)})
        self.panes.assigned([name])
        self.reload()
        gated(self).say(f"The result is now {name}.{undo}")

    @job
    async def _use_as(self, name: str) -> None:
        """A result with several matrices asks which."""
        parts = await self.calculator.run(Engine.matrices_in, await self._shown())
        items = [Item(part, sheet.preview, sheet) for part, sheet in parts.items()]
        chosen = items[0] if len(items) == 1 else await gated(self).ask(Picker(f"Use as {name}", items))
        self.panes.active = editor = self.panes.editors["AB".index(name)]
        editor.show(name)
        editor.fill(chosen.value)
        self.post_message(Perform("matrices"))

    def action_use_as_a(self) -> None:
        self._use_as("A")

    def action_use_as_b(self) -> None:
        self._use_as("B")

    def action_earlier(self) -> None:
        self.post_message(Perform("history"))

    def action_undo(self, redo: bool = False) -> None:
        """Only what a result or a statement did to a name."""
        names, word = self.workspace.undo(redo, among=self.calculator.assigned), "redo" if redo else "undo"
        gated(self).say(f"{word.title()}: {' and '.join(names)}." if names else f"There is nothing to {word} here.")
        self.reload()

    def action_redo(self) -> None:
        self.action_undo(redo=True)
