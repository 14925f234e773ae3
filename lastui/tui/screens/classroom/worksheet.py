"""One form for a worksheet: its topics and their counts, its versions, and its files."""

import os
from importlib.util import find_spec
from typing import Any, ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, HorizontalGroup, VerticalScroll
from textual.content import Content
from textual.validation import Integer, Regex, Validator
from textual.widgets import Checkbox, OptionList, Static

from lastui.catalogue.topics import TOPICS
from lastui.engine.process import JobError
from lastui.tui.gate import gated
from lastui.tui.messages import ResultChosen
from lastui.tui.screens.base import TabScreen
from lastui.tui.screens.dialogs import Dialog
from lastui.tui.text import complaint, styled
from lastui.tui.widgets.line_input import LineInput
from lastui.tui.widgets.note import Note

Form = dict[str, Any]  # as JSON, so that it is kept with the workspace
_USUAL_COUNT = 3
_KEYS = ("Key without working", "Key with working")  # the box itself shows its state by colour alone
_FIELDS: dict[str, tuple[str, str, Validator | None]] = {  # label, what an empty one means, and its check
    "title": ("Title", "none", Regex(r'[^"]*', failure_description="A title cannot hold a double quote.")),
    "size": ("Size", "as suits", Integer(2, 6, "The size is from 2 to 6.")),
    "versions": ("Versions", "one", Integer(1, 1000, "Give the number of versions.")),
    "file": ("Save as", "not saved", None),
    "key": ("Key as", "same file", None),
}


class TopicList(OptionList):
    """Space chooses a topic, and a number or an arrow says how many exercises it has."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("space", "toggle_topic", "choose"),
        Binding("right", "add(1)", "how many", key_display="0-9"),
        Binding("left", "add(-1)"),
    ]

    def __init__(self, counts: dict[str, int]) -> None:
        self.counts = counts
        self.digits = ""  # typed in a row, so that 1 and 0 are ten
        super().__init__(*map(self._prompt, TOPICS))

    def _prompt(self, topic: str) -> Content:
        count = self.counts.get(topic)
        return styled(f"{count:>2} × {TOPICS[topic].title}", "bold") if count else styled(f"     {TOPICS[topic].title}")

    @property
    def topic(self) -> str:
        return list(TOPICS)[self.highlighted or 0]

    def set_count(self, count: int) -> None:
        self.counts[self.topic] = max(count, 0)
        self.replace_option_prompt_at_index(self.highlighted or 0, self._prompt(self.topic))

    def action_add(self, step: int) -> None:
        self.set_count(self.counts.get(self.topic, 0) + step)

    def action_toggle_topic(self) -> None:
        self.set_count(0 if self.counts.get(self.topic) else _USUAL_COUNT)

    def on_key(self, event: events.Key) -> None:
        if event.key.isdecimal():
            self.digits = self.digits * (len(self.digits) < 2) + event.key
        else:
            self.digits = ""
        if self.digits or event.key == "backspace":
            self.set_count(int(self.digits or 0))

    def on_click(self) -> None:
        self.digits = ""


class WorksheetForm(Dialog[str]):
    """It fills in `form` as it goes, and is dismissed with the statement."""

    AUTO_FOCUS = "TopicList"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "make", "make it", priority=True),
        Binding("tab", "app.focus_next", "next field"),
    ]

    def __init__(self, form: Form, problem: str = "") -> None:
        super().__init__("Make a worksheet")
        self.form, self.topics, self.note = form, TopicList(form["counts"]), Note()
        self.inputs = {
            name: LineInput(form[name], blank, select_on_focus=True, validators=check, valid_empty=True)
            for name, (_, blank, check) in _FIELDS.items()
        }
        self.worked = Checkbox(_KEYS[form["steps"]], form["steps"], compact=True)
        self.note.say(complaint(problem) if problem else None)

    def body(self) -> ComposeResult:
        rows = [HorizontalGroup(Static(_FIELDS[n][0], classes="label"), field) for n, field in self.inputs.items()]
        yield from (Horizontal(self.topics, VerticalScroll(*rows, self.worked, can_focus=False)), self.note)

    def on_input_changed(self) -> None:
        self.form |= {name: field.text.strip() for name, field in self.inputs.items()}

    def on_checkbox_changed(self) -> None:
        self.form["steps"] = self.worked.value
        self.worked.label = _KEYS[self.worked.value]

    def action_make(self) -> None:
        for field in self.inputs.values():
            if (checked := field.validate(field.value)) and not checked.is_valid:
                self.note.say(complaint(checked.failure_descriptions[0]))
                self.set_focus(field)
                return
        if not any(self.topics.counts.values()):
            self.topics.set_count(2 * _USUAL_COUNT)
        self.dismiss(_statement(self.form))


def _statement(form: Form) -> str:
    counts = {f'"{topic}"': str(count) for topic, count in form["counts"].items() if count}
    parts = [f"{{{', '.join(counts)}}}", f"count=({', '.join(counts.values())})"]
    parts += [f"{name}={form[name]}" for name in ("size", "versions") if form[name]]
    parts += ["steps=true"] if form["steps"] else []
    parts += [f'title="{form["title"]}"'] if form["title"] else []
    return f"worksheet({', '.join(parts)})"


async def make_worksheet(screen: TabScreen, form: Form) -> None:
    ending, problem = ".pdf" if find_spec("typst") else ".tex", ""
    blank = dict.fromkeys(_FIELDS, "") | {"file": f"worksheet{ending}", "key": f"worksheet-key{ending}"}
    form |= {"counts": {}, "steps": False, **blank, **form}
    while True:
        source = await gated(screen).ask(WorksheetForm(form, problem))
        try:
            made = await screen.calculator.quietly(source)
            if form["file"]:
                await screen.write([made], form["file"], screen.look(), form["key"] or None)
            break
        except JobError as error:
            problem = str(error)
    screen.workspace.add_result(made)
    screen.app.post_message(ResultChosen(made.key))
    if form["file"]:
        paths = (os.path.abspath(os.path.expanduser(form[name])) for name in ("file", "key") if form[name])
        gated(screen).say(f"Saved {' and '.join(paths)}")
