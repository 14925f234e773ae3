"""Earlier questions, each with its answer."""

import time
from collections.abc import Sequence
from dataclasses import dataclass

from textual.content import Content
from textual.message import Message
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from lastui.engine.engine import Engine
from lastui.tui.calculator import Calculator
from lastui.tui.search import Item
from lastui.tui.text import cut, styled
from lastui.tui.widgets.search_list import Choices
from lastui.workspace.store import Store

_MOST_ANSWERED = 300
_SUMMARIES: dict[str, str] = {}  # by the key of the result


def _day_of(key: str) -> str:
    return time.strftime("%d %b %Y", time.localtime(int(key[:11]))) if key[:11].isdecimal() else ""


async def history_items(calculator: Calculator, most: int | None = None) -> list[Item]:
    """The latest first."""
    results = (await calculator.workspace.ask(Store.outlines))[::-1][:most]
    if new := [result for result in results[:_MOST_ANSWERED] if result.key not in _SUMMARIES]:
        values = [result.value if len(result.value) < 5000 else "" for result in new]
        _SUMMARIES.update(zip((result.key for result in new), await calculator.run(Engine.summaries, values)))
    items = []
    for result in results:
        answer = _SUMMARIES.get(result.key) or "…"
        detail = f"{answer}   for {result.given}" if result.given else answer
        items.append(Item(result.question, detail, result.key, _day_of(result.key)))
    return items


class HistoryPane(Choices):
    @dataclass
    class Chosen(Message):
        key: str

    def __init__(self) -> None:
        super().__init__(classes="frame")
        self.border_title = "History"

    def show(self, items: Sequence[Item], key: str | None) -> None:
        keys = [item.value for item in items]
        if keys != [option.id for option in self.options]:
            lines = ((styled(cut(item.label, 80), "bold"), styled(f"  {item.detail}", "dim")) for item in items)
            self.set_options(Option(Content("\n").join(pair), each) for pair, each in zip(lines, keys))
        self.highlighted = keys.index(key) if key in keys else None

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.post_message(self.Chosen(str(event.option_id)))
