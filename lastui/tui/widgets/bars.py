"""What stands around every screen: the tabs, and the strip of named values."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from textual import events
from textual.app import ComposeResult
from textual.content import Content
from textual.lazy import Lazy
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Static, Tab, Tabs

from lastui.engine.records import Named, Sheet
from lastui.tui.actions import key_label
from lastui.tui.text import styled
from lastui.tui.widgets.note import Note

CLASSROOM_NAME = re.compile(r"Answer\d*|Step\d+")


class ClickTabs(Tabs, can_focus=False):
    """Tabs that leave the keys where they are. It is for the screen to say which is active."""

    @dataclass
    class Clicked(Message):
        name: str

    def on_tab_clicked(self, event: Tab.Clicked) -> None:
        event.stop()
        event.prevent_default()
        self.post_message(self.Clicked(event.tab.id or ""))


class NavigationBar(Widget):
    def __init__(self, active: str, keys: Mapping[str, str]) -> None:
        super().__init__()
        self.active, self.keys = active, keys

    def _label(self, action: str) -> Content:
        return Content.assemble(
            (key_label(self.keys[action]) + (" " if self.keys[action] else ""), "not bold"), action.title()
        )

    def compose(self) -> ComposeResult:
        yield Static("lastui", id="brand")
        names = ("matrices", "operations", "result", "classroom")
        yield Lazy(ClickTabs(*(Tab(self._label(name), id=name) for name in names), active=self.active))
        links = (self._label(name).stylize(f"@click=app.perform('{name}')") for name in ("help", "quit"))
        yield Static(Content("  ").join(links), id="links")

    def on_click_tabs_clicked(self, event: ClickTabs.Clicked) -> None:
        event.stop()
        self.call_later(self.run_action, f"app.perform('{event.name}')")


class NamesStrip(Note):
    def show(self, names: Mapping[str, Named], in_sight: Collection[str], has_result: bool) -> None:
        shown = {n: v for n, v in names.items() if n not in in_sight and not CLASSROOM_NAME.fullmatch(n)}
        sizes = {n: f" {v.height}×{v.width}" if isinstance(v, Sheet) else "" for n, v in list(shown.items())[:40]}
        sizes |= {"ans": ""} if has_result else {}
        parts = (styled(name, "bold $text-accent") + styled(size, "$text-muted") for name, size in sizes.items())
        self.say(Content("   ").join(parts))

    async def on_click(self, event: events.Click) -> None:
        await self.run_action("app.perform('names')")
