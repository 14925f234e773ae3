"""The Operations screen: the catalogue as a list that typing filters, beside the highlighted entry's answer."""

import re
from collections.abc import Mapping
from typing import Any, ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.validation import Validator
from textual.widget import Widget

from lastui.catalogue.entries import Operand
from lastui.catalogue.kinds import TEXT
from lastui.display.lines import Line
from lastui.engine.fitting import matrix_lines
from lastui.engine.process import JobError
from lastui.engine.records import Look
from lastui.syntax.lines import is_equation, is_row_of_letters
from lastui.tui.actions import ACTIONS, BY_ID, Action, key_label
from lastui.tui.calculator import Calculator
from lastui.tui.editor import GridEditor
from lastui.tui.gate import GatedApp, gated, job
from lastui.tui.menu import OWN_ACTIONS, Choice, Menu, Pane, takes_matrix
from lastui.tui.messages import MatrixBegun, Perform, QuestionChosen
from lastui.tui.panes import Panes
from lastui.tui.previews import Previews
from lastui.tui.screens.base import TabScreen
from lastui.tui.screens.dialogs import Picker, Prompt
from lastui.tui.screens.grids import MatrixPrompt
from lastui.tui.search import Item, closeness, matching
from lastui.tui.text import complaint, styled
from lastui.tui.validation import first_fault
from lastui.tui.widgets.command_line import StatementInput
from lastui.tui.widgets.lines import LinesView
from lastui.tui.widgets.note import Note
from lastui.tui.widgets.search_list import SearchList

_MODULUS = Item("mod", BY_ID["modulus"].label, BY_ID["modulus"], aliases=["modulo", "modulus", "modular"])
_EXACT = ((0, 0), (0, 1))
_RESULT_WORDS = {"use_as_a": "use as A", "use_as_b": "use as B", "file": "save", "earlier": "history"}
_SPARE_NAME = "Answer0"  # holds a matrix while it is asked for, when both panes are in use


class _Row(NamedTuple):
    text: str


class OperationsScreen(TabScreen):
    tab = "operations"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "method(1)", "method"),
        Binding("shift+tab", "method(-1)"),
        Binding("escape", "app.perform('matrices')", "edit the matrix"),
    ]

    def __init__(
        self, calculator: Calculator, keys: Mapping[str, str], panes: Panes, validator: Validator, previews: Previews
    ) -> None:
        super().__init__(calculator, keys)
        self.panes, self.validator, self.previews = panes, validator, previews
        field = StatementInput(lambda: calculator.names, "Type a name, a topic or an expression")
        self.list = SearchList(self._find, field, 16)
        self.list.add_class("frame")
        self.list.input.passes = lambda character: character == ">" and not self.list.input.value
        self.about, self.preview = Note(), LinesView()
        self.operands = LinesView(classes="frame", id="operands")
        self.operands.border_title = "Matrices"
        self.preview.can_focus = self.operands.can_focus = False
        self.side = Vertical(self.about, self.preview, classes="frame", id="preview")
        self.recent: list[str] = []
        self.last_matrices: list[str] = []
        self.method = self.last_method = "auto"
        self._highlighted: Item | None = None
        self._menu: tuple[object, Menu] | None = None

    def body(self) -> ComposeResult:
        yield from (self.list, Vertical(self.side, self.operands, id="side"))

    @property
    def home(self) -> Widget:
        return self.list.input

    @property
    def _look(self) -> Look:
        return self.look(self.app.size.width * 9 // 20)

    def _pane(self, editor: GridEditor) -> Pane:
        fault = first_fault(editor.sheet, self.validator)
        return Pane(editor.name, editor.sheet, fault, self.panes.is_left_over(editor))

    def _named(self) -> list[Pane]:
        name = self.panes.just_named
        return [Pane(name, self.workspace.sheet(name), None, False)] if name in self.workspace.names else []

    def menu(self, operand: GridEditor | None = None) -> Menu:
        """It is made anew when a pane has changed, or a bad entry has come to light."""
        panes = [self._pane(editor) for editor in self.panes.editors]
        panes.append(panes[self.panes.editors.index(operand or self.panes.operand)])
        panes += [] if operand else self._named()
        if not self._menu or self._menu[0] != panes:
            self._menu = panes, Menu(*panes)
        return self._menu[1]

    def _find(self, query: str) -> list[Item]:
        if not query:
            return self.menu().listed(self.recent, self.last_matrices)
        is_row = is_row_of_letters(query, self.calculator.names)
        return ([Item(query, "the first row of a new A", _Row(query))] if is_row else []) + self._matches(query)

    def _matches(self, query: str) -> list[Item]:
        found = matching([*self.menu().searched(), *self._result_items(), _MODULUS], query)
        if not (found and closeness(found[0], query) in _EXACT) and (calls := self._calls(query)):
            return calls
        is_written_out = re.search(r"[^\w\s'-]|^[\d-]|[A-Z] ?[-']", query)
        names = self.calculator.names
        if is_written_out or query == "ans" or query in names or all(letter in names for letter in query):
            found = [item for item in found if closeness(item, query) in _EXACT]
        is_words = " " in query or (len(query) > 3 and query.isalpha() and query not in names)
        is_known = bool(found) and (found[0].label == query or (is_words and not is_written_out))
        return found + ([] if is_known else [Item(query, "as written", query)])

    def _calls(self, query: str) -> list[Item]:
        """`kernel of T` is `nullspace(T)`, for any name."""
        words, names = query.split(), list[str]()
        while len(words) > 1 and (words[-1] in self.calculator.names or words[-1] == "ans"):
            names.insert(0, words.pop())
        items = (readings[0] for readings in self.menu().readings.values() if names)
        found = matching((item._replace(demerit=0) for item in items), " ".join(words))
        calls = [(f"{item.label}({', '.join(names)})", item.detail) for item in found]
        return [Item(call, detail, call) for call, detail in calls if re.fullmatch(r"[\w ]+", query)]

    def _result_items(self) -> list[Item]:
        """`save` means the result, unless a matrix has been typed since."""
        actions = [action for action in ACTIONS if action.context == "Result" and self.calculator.key]
        demerit = 1 if self.panes.operand.is_edited else -1
        return [
            Item(word, action.label, action, aliases=[word.replace(" ", "")], demerit=demerit * (word == "save"))
            for action in actions
            if (word := _RESULT_WORDS.get(action.id, action.id.partition("_")[0]))
        ]

    def enter(self) -> None:
        self.begin("")
        super().enter()

    def begin(self, text: str, is_entered: bool = False) -> None:
        self.list.input.set(text)  # undo brings back what was left here
        self.list.search()
        if is_entered:
            self.list.choose()

    def reload(self) -> None:
        super().reload()
        other = self.panes.beside(self.panes.operand)
        editors = [e for e in self.panes.editors if e.sheet.rows and not (e is other and self.panes.is_left_over(e))]
        shown = {pane.name: pane.sheet for pane in self._named()} | {editor.name: editor.sheet for editor in editors}
        sizes = ", ".join(name + (f" {s.height}×{s.width}" if s.rows else "") for name, s in shown.items())
        self.list.border_title = styled(f"Operations on {sizes}" if sizes else "Operations")
        self.list.search(keeps_place=True)
        self.operands.show(matrix_lines({name: sheet for name, sheet in shown.items() if sheet.rows}, self._look))
        self.show_names(shown)

    def on_resize(self) -> None:
        self.reload()

    def on_search_list_highlighted(self) -> None:
        if (item := self.list.current) != self._highlighted:
            is_repeat = item and item.section == "Recent" and item.label == self.recent[0]
            self._highlighted, self.method = item, self.last_method if is_repeat else "auto"
        self._explain()

    def action_method(self, step: int) -> None:
        if (item := self.list.current) and isinstance(item.value, Choice) and (methods := item.value.methods):
            self.method = methods[(methods.index(self.method) + step) % len(methods)]
            self._explain()

    def _explain(self) -> None:
        """With the expression of the highlighted entry, so that the menu teaches the language."""
        item = self.list.current or Item("")
        title, source = item.label, ""
        lines = [styled(item.value.operation.help if isinstance(item.value, Choice) else item.detail)]
        if isinstance(item.value, str):
            source, lines = item.value, []
        elif isinstance(item.value, Action) and (key := self.keys[item.value.id]):
            lines.append(styled(f"On Result: {key_label(key)}", "$text-muted"))
        elif isinstance(choice := item.value, Choice) and choice.operation.name not in OWN_ACTIONS:
            title = choice.expression(method=self.method)
            source = title if not (choice.questions or item.obstacle or self.method == "compare") else ""
            methods = (styled(f"[{m}]", "bold $text-primary") if m == self.method else m for m in choice.methods)
            lines += [Content(" ").join(["tab:", *methods]).stylize_before("$text-muted")] if choice.methods else []
            lines += [styled(f"Example: {choice.operation.example}", "$text-muted")] if choice.questions else []
        lines += [complaint(item.obstacle)] if item.obstacle else []
        self.side.border_title = styled(title)
        self.about.say(Content("\n").join(lines))
        self.preview.show(self._answer(source) if source else [])

    def _answer(self, source: str) -> list[Line]:
        names = {name: named for name, named in self.calculator.names.items() if name in source}
        if "ans" in source and self.calculator.result:
            names["ans"] = self.calculator.result.value
        return self.previews.answer(source, names | self.calculator.standing, self._look)

    def on_search_list_chosen(self, event: SearchList.Chosen) -> None:
        item, value = event.item, event.item.value
        if item.obstacle:
            gated(self).say(f"{item.label} {item.obstacle}.", is_error=True)
        elif isinstance(value, Action):
            self.post_message(Perform(value.id))
        elif isinstance(value, _Row):
            self.post_message(MatrixBegun(value.text, is_entered=True))
        elif isinstance(value, str) and is_equation(value):
            self.take_equation(value)
        elif isinstance(value, str):
            self._run_as_written(value)
        elif value.operation.name in OWN_ACTIONS:
            self.post_message(Perform(OWN_ACTIONS[value.operation.name][0]))
        else:
            self._run(value, self.method)

    @job
    async def _run_as_written(self, source: str) -> None:
        """One that fails stays in the search line to be mended."""
        self.workspace.add_command(source)
        if failure := await self.calculate(source, shows_failure=False):
            raise JobError(failure)

    @job
    async def _run(self, choice: Choice, method: str) -> None:
        """If what was asked for is refused, the last question is asked again."""
        if choice.operation.name == "compare":
            choice, method = await self._pick("Compare the methods of", self.panes.operand, True), "compare"
        answers = await self._answers(choice)
        self.recent, self.last_method = list(dict.fromkeys([choice.operation.name, *self.recent]))[:10], method
        self.last_matrices = list(choice.matrices)
        can_mend = bool(answers) and not takes_matrix(choice.questions[-1])
        while (failure := await self.calculate(choice.expression(answers, method), not can_mend)) and can_mend:
            answers[-1] = await ask_on_a_line(
                gated(self), choice, choice.questions[-1], answers[-1], str(JobError(failure))
            )

    async def _answers(self, choice: Choice) -> list[str]:
        return await ask_operands(gated(self), choice, self.panes, self.validator, self.calculator)

    async def _pick(self, heading: str, operand: GridEditor, needs_methods: bool = False) -> Choice:
        def suits(choice: Choice) -> bool:
            is_question = choice.operation.name not in (*OWN_ACTIONS, "compare", "info")
            return is_question and any(map(takes_matrix, choice.operation.operands)) and choice.methods >= wanted

        wanted = ["auto"] * needs_methods
        items = [item for item in self.menu(operand).listed(()) if suits(item.value)]
        choice: Choice = (await gated(self).ask(Picker(heading, items))).value
        return choice

    @job
    async def choose_question(self) -> None:
        """To check an answer to. It is about the left matrix, since the answer may stand in the right one."""
        first = self.panes.editors[0]
        self.previews.withheld.add(first.sheet)
        choice = await self._pick("Check my answer to", first if first.sheet.rows else self.panes.operand)
        self.app.post_message(QuestionChosen(choice.expression(await self._answers(choice))))

    def state(self) -> dict[str, Any]:
        line = self.list.input
        typed = line.value or next(filter(None, reversed(line.done)), "")
        return {"recent": self.recent, "method": self.last_method, "matrices": self.last_matrices, "typed": typed}

    def restore(self, state: dict[str, Any]) -> None:
        self.recent, self.last_method = list(map(str, state["recent"])), str(state["method"])
        self.last_matrices = list(state["matrices"])
        self.list.input.done.append(str(state["typed"]))


def _heading(choice: Choice, operand: Operand) -> str:
    proviso = ", if you like" if operand.is_optional else ""
    return f"{choice.expression()}: type {choice.placeholder(operand)}{proviso}"


async def ask_operands(
    app: GatedApp, choice: Choice, panes: Panes, validator: Validator, calculator: Calculator
) -> list[str]:
    """A matrix is typed in a grid, and goes into a pane that the question does not use yet."""
    answers: list[str] = []
    for operand in choice.questions:
        if not takes_matrix(operand):
            answers.append(await ask_on_a_line(app, choice, operand))
            continue
        free = [editor for editor in panes.editors if editor.name not in (*choice.matrices, *answers)]
        editor = free[0] if free else GridEditor(panes.workspace, _SPARE_NAME)
        while await app.ask(MatrixPrompt(_heading(choice, operand), editor, validator, calculator)):
            if editor.sheet.rows or operand.is_optional:
                break
        answers.append("" if not editor.sheet.rows else editor.name if free else editor.sheet.literal)
        panes.workspace.change({_SPARE_NAME: None})
    return answers


async def ask_on_a_line(app: GatedApp, choice: Choice, operand: Operand, text: str = "", problem: str = "") -> str:
    about = f"{choice.operation.help}. Example: {choice.operation.example}"
    while not (text := await app.ask(Prompt(_heading(choice, operand), text, about, problem=problem))):
        if operand.is_optional:
            break
    return f'"{text}"' if operand.kind is TEXT and text and '"' not in text else text
