"""The Result screen: the question as it was read, the answer, and one key for each thing to do with it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from lastui.display.terminal import Line
from lastui.tui.screens.keeping import Keeping
from lastui.tui.widgets.pager import Pager, Scroller
from lastui.tui.widgets.prompt import Confirmation
from lastui.tui.widgets.table import Table
from lastui.tui.widgets.view import Hint, View
from lastui.workspace.compute import JobError
from lastui.workspace.records import Calculation, Failure, Look, Named, Page, Result

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_DIGITS = (None, 6, 15, 50)


class ResultScreen(View):
    context = "Result"
    hint_lines = 2
    takes_letters = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.key_shown: str | None = None  # of the result, which after a start may not be loaded yet
        self.result: Result | None = None
        self.failed: tuple[str, Failure] | None = None
        self.came_from: View | None = None  # where Esc leads, if not to the matrices
        self.is_unseen = False  # it arrived while the user was busy elsewhere
        self.page = Page([])
        self.look = Look()
        self.answer_top = 0  # the line under the question
        self.scroller, self.table = Scroller(), Table()

    @property
    def helper(self) -> Keeping:
        return Keeping(self)

    async def _names_for(self, source: str) -> dict[str, Named]:
        names = self.desk.workspace.mentioned_in(source)
        if "ans" in source and (result := await self._loaded()):
            names["ans"] = result.value
        return names

    async def _loaded(self) -> Result | None:
        if (key := self.key_shown) and not (self.result and self.result.key == key):
            self.result = await self.desk.workspace.ask(lambda store: store.result(key))
        return self.result

    async def quietly(self, source: str) -> Result:
        """A result that is neither shown nor kept."""
        done: Calculation = await self.desk.compute.run("calculate", source, await self._names_for(source), Look())
        if done.failure:
            raise JobError(done.failure)
        assert done.result
        return done.result

    def calculate(
        self,
        source: str,
        failed: Callable[[str, Failure], None] | None = None,
        steps: bool = False,
        may_overwrite: bool = False,
    ) -> None:
        desk, self.came_from = self.desk, None
        asked_from = desk.screen, desk.overlay, desk.screen.state()

        async def job() -> None:
            look = desk.look()._replace(steps=steps)
            done: Calculation = await desk.compute.run(
                "calculate", source, await self._names_for(source), look, may_overwrite
            )
            if done.failure and done.failure.asks_to_overwrite:
                question = f"{done.failure.message}. Replace it?"
                desk.asking = Confirmation(desk, question, lambda: self.calculate(source, failed, steps, True))
                return
            has_moved_on = desk.screen is not self and asked_from != (desk.screen, desk.overlay, desk.screen.state())
            self.desk.matrices.assign(done.assigned)
            if done.failure:
                (failed or self._fail)(source, done.failure)
            elif done.result and done.page:
                desk.workspace.add_result(done.result)
                self._take(done.result, done.page, look)
                self.is_unseen = has_moved_on
                if not has_moved_on:
                    asking = desk.asking
                    desk.show(self)
                    desk.asking = asking if asking is desk.command else None  # the next statement may follow

        desk.runner.start(job)

    def _fail(self, source: str, failure: Failure) -> None:
        self.failed = source, failure
        self.desk.show(self)

    def _take(self, result: Result, page: Page, look: Look) -> None:
        self.result, self.key_shown, self.page, self.look, self.failed = result, result.key, page, look, None
        self.scroller, self.table = Scroller(), Table()

    def recall(self, key: str) -> None:
        self.key_shown, self.failed, self.look, self.page = key, None, Look(), Page([])
        self.scroller, self.table = Scroller(), Table()
        self.desk.show(self)

    def enter(self) -> None:
        self.is_unseen = False
        if self.key_shown and not (self.page.lines or self.page.cells):
            self._redraw()

    def _redraw(self, **changes: Any) -> None:
        self.look = self.look._replace(width=self.desk.look().width, ascii_only=self.pen.ascii_only)
        look = self.look._replace(**changes)

        async def job() -> None:
            if result := await self._loaded():
                self.page, self.look = await self.desk.compute.run("page", result, look), look

        self.desk.runner.start(job)

    def shown(self) -> Result | None:
        if self.result is None or self.failed:
            self.desk.say("There is no result yet.", "note")
            return None
        return self.result

    def action_steps(self) -> None:
        async def explain(source: str) -> None:
            page = await self.desk.compute.run("failure_page", source, await self._names_for(source), self.desk.look())
            self.desk.overlay = Pager(self.desk, f"Why {source} has no answer", lambda _: page.lines)

        if failed := self.failed:
            self.desk.runner.start(lambda: explain(failed[0]))
        elif self.shown():
            self.scroller = Scroller()
            self._redraw(steps=not self.look.steps)

    def action_decimals(self) -> None:
        if self.shown():
            self._redraw(digits=_DIGITS[(_DIGITS.index(self.look.digits) + 1) % len(_DIGITS)])

    def action_whole(self) -> None:
        result, place = self.shown(), (self.table.row, self.table.column)

        async def job() -> None:
            page = await self.desk.compute.run("entry_page", result, place, self.look)
            self.desk.overlay = Pager(self.desk, f"Row {place[0] + 1}, column {place[1] + 1}", lambda _: page.lines)

        if result and self.page.cells:
            self.desk.runner.start(job)
        elif result:
            self._redraw(whole=not self.look.whole)

    def action_earlier(self) -> None:
        self.desk.commands.action_history()

    def hints(self) -> list[Hint]:
        leaving = [("enter", "operations"), ("esc", "matrices"), self.hint("new", "new")]
        leaving = [("esc", "back")] if self.came_from else leaving
        if self.failed or not self.key_shown:
            return [*[self.hint("steps", "steps")] * bool(self.failed), *leaving, self.hint("earlier", "history")]
        keys = [self.hint("steps", "answer" if self.look.steps else "steps"), self.hint("decimals", "decimals")]
        keys += [self.hint("whole", "whole")] * self.page.is_cut
        labels = {
            "copy": "copy",
            "file": "file",
            "keep": "keep",
            "use_as_a": "use as A",
            "use_as_b": "as B",
            "earlier": "history",
        }
        return [*keys, *(self.hint(*pair) for pair in labels.items()), *leaving]

    def key(self, key: str, character: str | None) -> None:
        if key in ("enter", "escape"):
            self.desk.show(self.came_from or (self.desk.operations if key == "enter" else self.desk.matrices))
        elif character and character in "0123456789-.":
            self.desk.matrices.start_typing(key, character)
        elif character and character != " ":
            self.desk.operations.begin(character)
        elif self.page.cells:
            self.table.move(key, self.page.cells.height, self.page.cells.width)
        else:
            self.scroller.key(key)

    def paste(self, text: str) -> None:
        self.desk.matrices.active = 0
        self.desk.show(self.desk.matrices)
        self.desk.matrices.paste(text)

    def click(self, x: int, y: int) -> None:
        self.table.click(x - 1, y - self.answer_top)

    def draw(self, width: int, height: int) -> list[Line]:
        inner, title = width - 2, "Result"
        if self.failed:
            source, failure = self.failed
            lines = [
                *self._question(source, inner),
                *self.pen.paragraph(f"! {failure.message}.", inner - 1, "error", 1),
                [],
            ]
            lines += self.pen.paragraph(failure.hint, inner - 1, "text", 1)
        elif self.result is None:
            lines = [
                [],
                *self.pen.paragraph("No result yet. Type a matrix, then choose an operation.", inner, "note", 1),
            ]
        else:
            if self.look.width != self.desk.look().width and not self.desk.runner.tasks and not self.page.cells:
                self._redraw()
            lines = self._question(self.result.question, inner, self._given(self.result, inner))
            self.answer_top = len(lines) + 1
            title += f", {self.look.digits} digits" * bool(self.look.digits) + ", with steps" * self.look.steps
            room = height - 2 - len(lines)
            if cells := self.page.cells:
                notes = [[(" ", "text"), *line] for line in self.page.lines[: room // 3]]
                lines += self.table.draw(self.pen, cells, (inner, room - len(notes)), has_cursor=True) + notes
                title += f"  {cells.height}×{cells.width}, at row {self.table.row + 1}, column {self.table.column + 1}"
            else:
                lines += self.scroller.draw(self.pen, self.page.lines, inner, room)
                title = self.scroller.titled(title)
        return self.pen.box(title, lines, width, height, has_focus=True)

    def _given(self, result: Result, width: int) -> Line:
        """What the names stood for, so that a stale or a mistyped matrix is seen beside its answer."""
        names, question = self.desk.workspace.names, result.question
        changed = [name for name, old in result.inputs.items() if name != "ans" and names.get(name) != old]
        changed = [name for name in changed if not question.startswith((f"{name} = ", f"{name}["))]  # its own doing
        warning = f" This is for an earlier {' and '.join(changed)}." * bool(changed)
        given = self.pen.cut(f" {result.given}".rstrip(), max(width - len(warning), 1))
        return [(warning, "error"), (given, "note")] if warning or given else []

    def _question(self, text: str, width: int, given: Line | None = None) -> list[Line]:
        lines = self.pen.paragraph(self.pen.cut(text, 2 * width - 20), width - 1, "question", 1)[:2]
        return [*lines, *([given] if given else []), []]

    def state(self) -> dict[str, Any]:
        return {"key": self.key_shown, "steps": self.look.steps, "digits": self.look.digits}

    def restore(self, state: dict[str, Any]) -> None:
        digits = state["digits"] if state["digits"] in _DIGITS else None
        self.key_shown, self.look = state["key"], Look(steps=bool(state["steps"]), digits=digits)
