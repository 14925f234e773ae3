"""The app's named values, with undo. Changes reach the store on a thread, so a slow disk never holds up a key."""

import asyncio
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from lastui.engine.records import Named, Result, Sheet
from lastui.workspace.places import store_path
from lastui.workspace.store import Store

Change = dict[str, Named | None]  # None: the name does not exist
T = TypeVar("T")
_UNDO_STEPS = 500


class Workspace:
    def __init__(self, title: str, warn: Callable[[str], None]) -> None:
        self.title = title
        self.store = Store(store_path(title), warn)
        self.names, self.commands, self.state = self.store.contents
        self.unsaved: set[str] = set()
        self.undone: list[Change] = []
        self.done: list[Change] = []
        self.thread = ThreadPoolExecutor(1)

    @property
    def unsaved_warning(self) -> str:
        """To be shown for as long as it is not empty."""
        return self.store.unsaved_warning

    def sheet(self, name: str) -> Sheet:
        named = self.names.get(name)
        return named if isinstance(named, Sheet) else Sheet()

    def stored_name(self, name: str) -> str:
        """The name under which the last window's matrix was kept, if another window had taken its own."""
        return str(self.state.get("diverted", {}).get(name, name))

    def change(self, change: Mapping[str, Named | None], continues: bool = False) -> None:
        """With `continues`, one undo takes back this change and the one before it together."""
        before = self._apply(change)
        if not continues and before != {name: self.names.get(name) for name in before}:
            self.done = [*self.done[-_UNDO_STEPS:], before]
            self.undone.clear()

    def _apply(self, change: Mapping[str, Named | None]) -> Change:
        before = {name: self.names.get(name) for name in change}
        for name, named in change.items():
            if named is None or (isinstance(named, Sheet) and not named.rows):
                self.names.pop(name, None)
            else:
                self.names[name] = named
            if self.names.get(name) != before[name]:
                self.unsaved.add(name)
        return before

    def undo(self, redo: bool = False, among: Collection[str] | None = None) -> list[str]:
        """The latest change, or the latest to any of the names in `among`. It gives the names that it changed."""
        source, target = (self.undone, self.done) if redo else (self.done, self.undone)
        for place in reversed(range(len(source))):
            if among is None or not source[place].keys().isdisjoint(among):
                change = source.pop(place)
                if any(self.names.get(name) != named for name, named in change.items()):  # not typed and rubbed out
                    target.append(self._apply(change))
                    return list(change)
        return []

    def mentioned_in(self, source: str) -> dict[str, Named]:
        """The names that a statement might use. Small ones all go along, for suggestions and other spellings."""

        def is_small(named: Named) -> bool:
            return (named.height * named.width if isinstance(named, Sheet) else len(named)) < 2000

        return {name: named for name, named in self.names.items() if name[0] in source or is_small(named)}

    def save(self, state: dict[str, Any]) -> None:
        if self.unsaved or state != self.state:
            self.thread.submit(self.store.put, {name: self.names.get(name) for name in self.unsaved}, state)
            self.unsaved, self.state = set(), state

    def add_command(self, text: str) -> None:
        if self.commands[-1:] != [text]:
            self.commands.append(text)
            self.thread.submit(self.store.add_command, text)

    def add_result(self, result: Result) -> None:
        self.thread.submit(self.store.add_result, result)

    async def ask(self, read: Callable[[Store], T]) -> T:
        """Read from the store, after every write that is on its way."""
        return await asyncio.wrap_future(self.thread.submit(read, self.store))

    async def take_in_others(self, kept: set[str]) -> None:
        """Learn the names that other windows have stored, except those in use here."""
        self.names.update(await self.ask(lambda store: store.names_from_others(kept | self.unsaved)))

    def reclaim(self) -> None:
        """To be called every second. It also tries again to save what the disk refused."""
        self.thread.submit(self.store.reclaim)

    def close(self) -> str:
        """What the user must be told about unsaved work, if there is any."""
        self.reclaim()
        self.thread.shutdown()
        return self.store.close()
