"""The command line under every screen: history, completion, the signature, and the place of an error."""

from __future__ import annotations

import re
from itertools import takewhile
from typing import TYPE_CHECKING, Any

from lastui.display.terminal import Line
from lastui.syntax.rows import is_equation, is_open
from lastui.tui.widgets.editor import Editor
from lastui.tui.widgets.view import Hint, View
from lastui.workspace.records import Failure

if TYPE_CHECKING:
    from lastui.operations import Operation
    from lastui.tui.desk import Desk

_INVITATION = "or type anything: inv(A), 2A - B^T, C = [1 2; 3 4]"
_MARGIN = 12


class CommandLine(View):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.editor = Editor()
        self.failure: Failure | None = None
        self.back = 0  # how far back in the history
        self.draft = ""

    def begin(self, text: str = "") -> None:
        self.desk.asking, self.desk.overlay = self, None
        self.paste(text)

    def clear(self) -> None:
        self.editor.set("")
        self.failure, self.back = None, 0

    def paste(self, text: str) -> None:
        self.editor.insert(re.sub(r"\r\n?", "\n", text).strip("\n"))

    def hints(self) -> list[Hint]:
        return [
            ("enter", "calculate"),
            ("tab", "complete"),
            ("↑↓", "history"),
            ("esc", "keys for the result" if self.desk.screen is self.desk.result else "leave"),
            self.hint("help", "help"),
        ]

    def key(self, key: str, character: str | None) -> None:
        text = self.editor.text
        if key == "escape" or (key in ("enter", "backspace") and not text.strip()):
            self.desk.asking = None
        elif key == "enter" and (is_equation(text) or self._is_taking_equations()):
            self._end_equation()
        elif key == "enter":
            self.desk.workspace.add_command(text)
            self.clear()
            self.desk.result.calculate(text, self._failed)
        elif key in ("up", "down"):
            self._recall(1 if key == "up" else -1)
        elif key == "tab":
            self._complete()
        else:
            self.editor.key(key, character)
        if self.editor.text != text or key == "escape":
            self.failure = None

    def _is_taking_equations(self) -> bool:
        text = self.editor.text
        return text.startswith("solve(") and "=" in text and is_open(text) and not is_open(text.removeprefix("solve("))

    def _end_equation(self) -> None:
        """Equations are typed one to a line, as rows are, and Enter on an empty line solves them."""
        text = self.editor.text.rstrip()
        if text.endswith(",") and self._is_taking_equations():
            self.editor.set(f"{text[:-1]})")
            self.key("enter", None)
        else:
            self.editor.set(f"{'solve(' * is_equation(text)}{text}, ")

    def _failed(self, source: str, failure: Failure) -> None:
        """The statement comes back to be mended, unless the next one has been begun."""
        if self.editor.text:
            self.desk.say(f"{source[:40]}: {failure.message}.", "error")
            return
        self.begin(source)
        self.failure = failure
        if failure.span and len(source) > self.desk.width - _MARGIN:  # or the place would be out of view
            self.editor.position = min(failure.span[1], len(source))

    def _recall(self, step: int) -> None:
        commands = self.desk.workspace.commands
        self.draft = self.draft if self.back else self.editor.text
        self.back = max(min(self.back + step, len(commands)), 0)
        self.editor.set(commands[-self.back] if self.back else self.draft)

    def _before_cursor(self) -> str:
        return self.editor.text[max(self.editor.position - 2000, 0) : self.editor.position]

    def _open_call(self) -> Operation | None:
        """The operation whose bracket the cursor is in."""
        from lastui.operations import find

        callers: list[str] = []
        for found in re.finditer(r"(\w*)\(|\)", self._before_cursor()):
            callers = callers[:-1] if found[0] == ")" else [*callers, found[1].lstrip("0123456789")]
        return next(filter(None, map(find, reversed(callers))), None)

    def _completions(self) -> tuple[str, list[str]]:
        from lastui.operations import CATALOGUE

        before, operation = self._before_cursor(), self._open_call()
        word = re.findall(r"[^\W\d]\w*$|$", before[-40:])[0]
        choices = [*self.desk.workspace.names, *(f"{name}(" for name in CATALOGUE)]
        if operation and before.removesuffix(word).replace(" ", "").endswith("method="):
            return word, [method for method in operation.methods if method.startswith(word)]
        choices += operation.keywords if operation else []
        return word, [choice for choice in choices if word and choice.startswith(word)]

    def _complete(self) -> None:
        word, choices = self._completions()
        if choices:
            shared = "".join(column[0] for column in takewhile(lambda column: len(set(column)) == 1, zip(*choices)))
            self.editor.insert(shared[len(word) :] or choices[0][len(word) :])

    def draw(self, width: int, height: int) -> list[Line]:
        if self.desk.asking is not self:
            keys = f"press {'> or ' * (not self.desk.screen.takes_arrows)}{self.hint('command', '')[0]}"
            invitation = f"{_INVITATION}   ({keys})"
            if self.desk.screen.takes_letters:
                invitation = f"type an operation or a new matrix, or {keys} for anything"
            invitation = invitation if len(invitation) < width - 3 else f"{keys} to type anything: inv(A), 2A - B^T"
            return [[(" > ", "heading"), (self.pen.cut(self.editor.text or invitation, width - 3), "note")]]
        span = self.failure.span if self.failure else None
        field, column = self.editor.draw(self.pen, width - 3, span)
        line: Line = [(" > ", "heading"), *field]
        if self.failure:
            carets = [[(" " * (3 + column) + "^" * max(span[1] - span[0], 1), "error")]] if span else []
            message = f"! {self.failure.message}. {self.failure.hint}"
            return [line, *carets, *self.pen.paragraph(message, width - 1, "error", 1)[:4]]
        return [[(f"   {self.pen.cut(self._advice(), width - 3)}", "note")], line]

    def _advice(self) -> str:
        if self._is_taking_equations():
            return "Enter starts the next equation, and Enter again solves."
        word, choices = self._completions()
        if choices and choices != [word] and (len(word) > 1 or not word.isupper()):
            return "tab: " + "  ".join(choices[:12])
        operation = self._open_call()
        return f"{operation.signature}   {operation.help}" if operation else ""

    def state(self) -> dict[str, Any]:
        return {"text": self.editor.text, "focus": self.desk.asking is self}

    def restore(self, state: dict[str, Any]) -> None:
        self.editor.set(str(state["text"]))
        if state["focus"] and self.editor.text:
            self.desk.asking = self
