"""Every action in Textual's command palette."""

from collections.abc import Iterator
from functools import partial

from textual.command import CommandPalette, DiscoveryHit, Hit, Hits, Provider
from textual.content import Content
from textual.widgets import Input

from lastui.tui.actions import ACTIONS, EVERYWHERE, key_label
from lastui.tui.messages import Perform
from lastui.tui.screens import STYLESHEET
from lastui.tui.screens.base import TabScreen
from lastui.tui.search import Item, matching
from lastui.tui.text import styled


class Palette(CommandPalette):
    CSS_PATH = STYLESHEET

    def on_mount(self) -> None:
        self.query_one(Input).cursor_blink = False  # it would send bytes while idle


class ActionProvider(Provider):
    def _items(self) -> Iterator[Item]:
        """Those of the screen first."""
        here = type(self.screen).__name__.removesuffix("Screen")
        for context in dict.fromkeys([here, EVERYWHERE, "Matrices", "Result"]):
            actions = (action for action in ACTIONS if action.context == context and action.id != "palette")
            yield from (Item(action.label, value=action.id, aliases=[action.id]) for action in actions)

    def _prompt(self, item: Item) -> Content:
        key = self.screen.keys[item.value] if isinstance(self.screen, TabScreen) else ""
        return styled(f"{key_label(key):<7}", "dim") + styled(item.label)

    def _command(self, item: Item) -> partial[bool]:
        return partial(self.app.post_message, Perform(item.value))

    async def discover(self) -> Hits:
        for item in self._items():
            yield DiscoveryHit(self._prompt(item), self._command(item), item.label)

    async def search(self, query: str) -> Hits:
        for place, item in enumerate(matching(self._items(), query), 1):
            yield Hit(1 / place, self._prompt(item), self._command(item), item.label)
