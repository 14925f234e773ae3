"""The Operations screen: the catalogue as a list that typing filters."""

from __future__ import annotations

import re
from functools import partial
from typing import TYPE_CHECKING

from lastui.display.terminal import Line
from lastui.tui.actions import BY_ID
from lastui.tui.widgets.drawing import beside
from lastui.tui.widgets.picker import Item, Picker
from lastui.tui.widgets.prompt import Prompt
from lastui.tui.widgets.view import Hint
from lastui.workspace.compute import JobError
from lastui.workspace.records import Failure

if TYPE_CHECKING:
    from collections.abc import Callable

    from lastui.tui.desk import Desk
    from lastui.tui.screens.menu import Choice

_PREVIEW_FROM = 110  # columns
_ANSWER_FORMS = {
    "lu": "P, L, U or L, U",
    "qr": "Q, R",
    "diagonalize": "P, D",
    "jordan": "P, J",
    "svd": "U, S, V",
    "eigen": "eigenvalues, eigenvectors as columns",
    "solve": "a solution, or none",
}
_EXAMPLES = {
    "values": "values, such as k=2",
    "polynomial": "polynomial, such as x^3 - 2",
    "angle": "angle, such as pi/6",
}


class OperationsScreen(Picker):
    context = "Operations"

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, "Operations", [], self._chosen, self._as_expression)
        self.method = "auto"
        self.panes: object = None
        self.last_answer: dict[str, str] = {}  # by its question, to be mended

    def enter(self) -> None:
        self.editor.set("")
        self.method = "auto"
        first, second = (grid.sheet for grid in self.desk.matrices.grids)
        usable = ((place, item) for place, item in enumerate(self.matches()) if not item.obstacle)
        likely = (place for place, item in usable if second.rows or (first.bar and item.label == "solve"))
        self.position = next(likely, 0)

    def begin(self, text: str) -> None:
        """With the start of a name or an expression that was typed on another screen."""
        self.desk.show(self)
        self.paste(text)

    def matches(self) -> list[Item]:
        """The menu is made anew when a pane has changed, or a bad entry has come to light."""
        from lastui.tui.screens import menu  # it brings in the engine, which the first screen does without

        grids, faults = self.desk.matrices.grids, self.desk.faults
        panes = [menu.Pane.of(grid.name, grid.sheet, faults.first(grid.sheet)) for grid in grids]
        if panes != self.panes:
            self.panes, self.items = panes, menu.items(*panes)
        found, query = super().matches(), self.editor.text.strip().lower()
        is_written_out = re.search(r"[^\w\s]|^\d", query) and found[0].distance(query) not in (0, 1)
        return found[-1:] if is_written_out else found

    def _as_expression(self, text: str) -> Item:
        return Item(text, "calculate this expression", text)

    def close(self) -> None:
        """It is a screen, so there is nothing to close."""

    def _choice(self) -> Choice | None:
        return item.value if (item := self.current) and not isinstance(item.value, str) else None

    def hints(self) -> list[Hint]:
        method = [("tab", "method")] if _methods_of(self._choice()) else []
        return [("↑↓", "move"), ("enter", "calculate"), *method, ("esc", "back")]

    def key(self, key: str, character: str | None) -> None:
        if key in ("tab", "shift+tab"):
            if methods := _methods_of(self._choice()):
                self.method = methods[(methods.index(self.method) + (1 if key == "tab" else -1)) % len(methods)]
        elif key == "escape":
            self.enter() if self.editor.text else self.desk.show(self.desk.matrices)
        else:
            self.method = self.method if key == "enter" else "auto"
            super().key(key, character)

    def _chosen(self, choice: Choice | str) -> None:
        from lastui.tui.screens.menu import ACTIONS

        if isinstance(choice, str):
            self.desk.command.editor.set(choice)
            self.desk.command.key("enter", None)
        elif choice.operation.name in ACTIONS:
            self.desk.act(BY_ID[ACTIONS[choice.operation.name]])
        elif choice.operation.name == "compare":
            self._pick_question(
                "Compare the methods of",
                lambda c: bool(c.operation.methods),
                lambda c: self.desk.result.calculate(c.expression(method="compare")),
            )
        else:
            self._complete(choice, [], partial(self._run, choice, self.method))

    def _run(self, choice: Choice, method: str, answers: list[str]) -> None:
        def ask_again(source: str, failure: Failure) -> None:
            self.desk.say(str(JobError(failure)), "error")
            self._complete(choice, answers[:-1], partial(self._run, choice, method), answers[-1])

        self.desk.result.calculate(choice.expression(answers, method), ask_again if answers else None)

    def _complete(self, choice: Choice, answers: list[str], then: Callable[[list[str]], None], text: str = "") -> None:
        """Ask in place for each scalar that is still missing."""
        if len(answers) == len(choice.questions):
            then(answers)
            return
        operand = choice.questions[len(answers)]

        def take(text: str) -> None:
            if operand.is_optional and not text:
                then(answers)
            else:
                self._complete(choice, [*answers, text] if text else answers, then)

        label = _EXAMPLES.get(
            operand.name, f"{operand.kind} {operand.name}" if len(operand.name) == 1 else operand.name
        )
        self.desk.asking = Prompt(
            self.desk, f"{choice.expression()}   {label}{' (optional)' * operand.is_optional}:", take, text
        )

    def _pick_question(self, title: str, suits: Callable[[Choice], bool], take: Callable[[Choice], None]) -> None:
        self.enter()
        items = [item for item in self.matches() if item.value.matrices and suits(item.value)]
        items.sort(
            key=lambda item: (
                item.value.matrices != (self.desk.matrices.grids[0].name,) and not item.value.operation.methods
            )
        )
        self.desk.commands.pick(Picker(self.desk, title, items, take))

    def check_answer(self) -> None:
        second = self.desk.matrices.grids[1]

        def ask(choice: Choice, question: str) -> None:
            is_spare = second.sheet.rows and second.name not in choice.matrices
            form = _ANSWER_FORMS.get(choice.operation.name, f"a number, [1 2; 3 4], or a name such as {second.name}")

            def mark(answer: str) -> None:
                self.last_answer = {question: answer}
                is_bare_rows = re.fullmatch(r"[-\d\s./;]*\d[\s;]+-?\d[-\d\s./;]*", answer)
                self.desk.result.calculate(
                    f"check({question}, {f'[{answer}]' if is_bare_rows else answer})", partial(refused, answer)
                )

            def refused(answer: str, source: str, failure: Failure) -> None:
                self.desk.say(str(JobError(failure)), "error")
                self.desk.asking = Prompt(self.desk, label, mark, answer)

            label = f"Your answer to {question} ({form}):"
            self.desk.show(self.desk.matrices)
            suggestion = self.last_answer.get(question, second.name if is_spare else "")
            self.desk.asking = Prompt(self.desk, label, mark, suggestion)

        def chosen(choice: Choice) -> None:
            self._complete(choice, [], lambda answers: ask(choice, choice.expression(answers)))

        self._pick_question("Check my answer to", lambda choice: choice.operation.name != "info", chosen)

    def draw(self, width: int, height: int) -> list[Line]:
        side = width // 3 if width >= _PREVIEW_FROM else 0
        inner, grids = width - side - 2, self.desk.matrices.grids
        under = self._explanation(inner)
        lines = self.pen.area(self.listing(inner, height - 2 - len(under)), inner, height - 2 - len(under)) + under
        shapes = ", ".join(f"{g.name} is {g.sheet.height}×{g.sheet.width}" for g in grids if g.sheet.rows)
        listed = self.pen.box(f"Operations   {shapes}".strip(), lines, width - side, height, has_focus=True)
        if not side:
            return listed
        halves = (height // 2, height - height // 2)
        return beside(listed, [line for grid, half in zip(grids, halves) for line in grid.draw(side, half, False)])

    def _explanation(self, width: int) -> list[Line]:
        """The expression of the highlighted entry, so that the menu teaches the language."""
        item, choice = self.current, self._choice()
        lines: list[Line] = [[("─" * width, "border")]]
        if item and choice:
            written = choice.expression(method=self.method) if choice.matrices else choice.operation.example
            lines.append([(f" {written}", "question")])
            if item.obstacle:
                lines += self.pen.paragraph(f"! {item.obstacle}", width, "error", 1)
            elif methods := _methods_of(choice):
                names = ((f" [{m}]", "heading") if m == self.method else (f" {m}", "note") for m in methods)
                lines.append([(" tab:", "note"), *names])
            if len(item.detail) > width - 20 and not item.obstacle:
                lines += self.pen.paragraph(item.detail, width, "note", 1)
        return lines + [[]] * (3 - len(lines))


def _methods_of(choice: Choice | None) -> list[str]:
    return ["auto", *choice.operation.methods, "compare"] if choice and choice.operation.methods else []
