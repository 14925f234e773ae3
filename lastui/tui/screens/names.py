"""The list of named values: open one, rename it, or delete it."""

from collections.abc import Callable, Mapping
from typing import ClassVar

from textual.binding import Binding, BindingType

from lastui.engine.records import Named, Sheet
from lastui.tui.actions import bound
from lastui.tui.gate import gated, job
from lastui.tui.screens.dialogs import NAME, Picker, Prompt
from lastui.tui.search import Item
from lastui.tui.widgets.bars import CLASSROOM_NAME
from lastui.workspace.workspace import Workspace


class NamesPicker(Picker):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "rename", "rename"),
        Binding("delete", "delete", "delete", priority=True),
        bound("undo", "undo", priority=True),
        bound("redo", priority=True),
    ]

    def __init__(self, workspace: Workspace, factors: Mapping[str, Named], renamed: Callable[[str, str], None]) -> None:
        super().__init__("Named matrices: choose one, or type a new name", [], self._new)
        self.workspace, self.factors, self.renamed = workspace, factors, renamed
        self.changed: set[str] = set()

    def _new(self, name: str) -> Item | None:
        is_free = NAME.validate(name).is_valid and name not in {*self.workspace.names, *self.factors}
        return Item(name, "start a new matrix", name) if is_free else None

    def find(self, query: str) -> list[Item]:
        """The classroom's grids are found only by a search."""
        own = {
            name: named for name, named in self.workspace.names.items() if query or not CLASSROOM_NAME.fullmatch(name)
        }
        factors = {name: named for name, named in self.factors.items() if name not in own}
        self.items = [
            Item(name, _preview(named), name, section)
            for section, names in (("", own), ("Factors", factors))
            for name, named in sorted(names.items())
        ]
        return sorted(super().find(query), key=lambda item: item.label != query)

    def _highlighted(self) -> str | None:
        return item.label if (item := self.list.current) and item.label in self.workspace.names else None

    def _change(self, change: dict[str, Named | None]) -> None:
        self.workspace.change(change)
        self.changed |= change.keys()
        self.list.search(keeps_place=True)

    def action_delete(self) -> None:
        if name := self._highlighted():
            self._change({name: None})
            gated(self).say(f"Deleted {name}. Undo brings it back.")

    @job
    async def action_rename(self) -> None:
        if old := self._highlighted():
            new = await gated(self).ask(Prompt(f"New name for {old}", validator=NAME))
            if new in self.workspace.names:
                gated(self).say(f"The name {new} is taken.", is_error=True)
                return
            self.list.input.set("")
            self._change({new: self.workspace.names[old], old: None})
            self.renamed(old, new)

    def action_undo(self, redo: bool = False) -> None:
        self.workspace.undo(redo, among=self.changed)
        self.list.search(keeps_place=True)

    def action_redo(self) -> None:
        self.action_undo(redo=True)


def _preview(named: Named) -> str:
    if not isinstance(named, Sheet):
        return "no matrix: enter shows it"
    return f"{named.height}×{named.width}  {named.preview}"
