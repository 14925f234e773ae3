"""A list that typing filters, best match first."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from rich.cells import cell_len, set_cell_size
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input, OptionList
from textual.widgets.option_list import Option

from lastui.tui.search import Item
from lastui.tui.text import cut, safe, styled
from lastui.tui.widgets.line_input import LineInput


class Choices(OptionList, can_focus=False):
    """The keys stay with the line that it belongs to."""


class SearchList(Widget):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move('cursor_up')"),
        Binding("down", "move('cursor_down')"),
        Binding("pageup", "move('page_up')", priority=True),
        Binding("pagedown", "move('page_down')", priority=True),
    ]

    class Highlighted(Message):
        """`current` may have changed."""

    @dataclass
    class Chosen(Message):
        item: Item

    def __init__(self, find: Callable[[str], Sequence[Item]], input: LineInput, widest_label: int = 40) -> None:
        super().__init__()
        self.find, self.widest_label = find, widest_label
        self.input, self.choices = input, Choices()
        self.rows: list[Item | str] = []  # a text is a heading
        self.searched: str | None = None

    def compose(self) -> ComposeResult:
        yield from (self.input, self.choices)

    @property
    def current(self) -> Item | None:
        place = self.choices.highlighted
        return row if place is not None and isinstance(row := self.rows[place], Item) else None

    def search(self, keeps_place: bool = False) -> None:
        query = self.searched = self.input.text.strip()
        rows: list[Item | str] = []
        items = self.find(query)
        for before, item in zip([None, *items], items):
            is_new_section = item.section and not query and (before is None or before.section != item.section)
            rows += [item.section, item] if is_new_section else [item]
        place = self.choices.highlighted if keeps_place else None
        rows = rows or ["Nothing matches." if query else "Nothing here yet."]
        if rows != self.rows:
            self.rows = rows
            self.choices.set_options(self._options(items))
        usable = [number for number, row in enumerate(rows) if isinstance(row, Item)]
        self.choices.highlighted = max((n for n in usable if n <= (place or 0)), default=next(iter(usable), None))
        if not keeps_place:
            self.choices.scroll_home(animate=False, immediate=True)
        self.post_message(self.Highlighted())

    def _options(self, items: Sequence[Item]) -> Iterator[Option]:
        lengths = sorted(cell_len(safe(item.label[:200])) for item in items)
        width = min(lengths[len(lengths) * 9 // 10], self.widest_label) if lengths else 0  # a few may stick out
        for row in self.rows:
            if isinstance(row, str):
                yield Option(styled(row, "bold $text-primary"), disabled=True)
                continue
            name = cut(row.label, self.widest_label if row.detail else 200)
            label = Content(f" {set_cell_size(name, max(width, cell_len(name)))}  ")
            detail = styled(f"✗ {row.obstacle}" if row.obstacle else row.detail, "dim")
            yield Option(label.stylize("dim" if row.obstacle else "bold") + detail)

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        if self.input.text.strip() != self.searched:
            self.search()

    def action_move(self, movement: str) -> None:
        getattr(self.choices, f"action_{movement}")()
        if self.choices.highlighted == 1:
            self.choices.scroll_home(animate=False)  # to its heading
        self.post_message(self.Highlighted())

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.choose()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        self.choose()

    def choose(self) -> None:
        if self.current:
            self.post_message(self.Chosen(self.current))
