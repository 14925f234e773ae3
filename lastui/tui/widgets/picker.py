"""A list that typing filters, best match first."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from lastui.display.terminal import Line
from lastui.tui.widgets.drawing import scrolled
from lastui.tui.widgets.editor import Editor
from lastui.tui.widgets.view import Hint, View

if TYPE_CHECKING:
    from lastui.tui.desk import Desk


class Item(NamedTuple):
    label: str
    detail: str = ""
    value: Any = None
    section: str = ""
    aliases: Sequence[str] = ()
    obstacle: str = ""  # why it cannot be chosen now

    def distance(self, query: str) -> int | None:
        """How far it is from what was typed; None if it does not match at all."""
        query = re.sub(r"\b(of|the) ", "", query)  # the inverse of B
        label, aliases = self.label.lower(), [alias.lower() for alias in self.aliases]
        words = re.findall(r"\w+", f"{label} {self.detail} {self.section}".lower()) + aliases
        tests = (
            label == query,
            query.replace(" ", "") in aliases,
            label.startswith(query),
            any(alias.startswith(query) for alias in aliases),
            all(any(word.startswith(part) for word in words) for part in query.split()),
            query in label,
        )
        return tests.index(True) if any(tests) else None


class Picker(View):
    """`other` makes an item of the typed text itself, such as a path or a new name."""

    def __init__(
        self,
        desk: Desk,
        title: str,
        items: Sequence[Item],
        choose: Callable[[Any], None],
        other: Callable[[str], Item | None] = lambda text: None,
    ) -> None:
        super().__init__(desk)
        self.title, self.items, self.choose, self.other = title, items, choose, other
        self.editor = Editor()
        self.position = self.top = 0
        self.shown: list[int | None] = []  # the item on each drawn row

    def matches(self) -> list[Item]:
        query = self.editor.text.strip()
        if not query:
            return list(self.items)
        ranked = [(d, n) for n, item in enumerate(self.items) if (d := item.distance(query.lower())) is not None]
        found = [self.items[place] for _, place in sorted(ranked)]
        return [*found, other] if (other := self.other(query)) else found

    @property
    def current(self) -> Item | None:
        matches = self.matches()
        return matches[min(self.position, len(matches) - 1)] if matches else None

    def hints(self) -> list[Hint]:
        return [("type", "filter"), ("↑↓", "move"), ("enter", "choose"), ("esc", "back")]

    def key(self, key: str, character: str | None) -> None:
        jumps = {"up": -1, "down": 1, "pageup": -10, "pagedown": 10}
        if key in jumps:
            self.position = max(min(self.position + jumps[key], len(self.matches()) - 1), 0)
        elif key == "enter":
            if (item := self.current) and item.obstacle:
                self.desk.say(f"{item.label} {item.obstacle}.", "error")
            elif item:
                self.close()
                self.choose(item.value)
        elif key == "escape":
            self.close()
        else:
            self.editor.key(key, character)
            self.position = self.top = 0

    def close(self) -> None:
        self.desk.overlay = None

    def paste(self, text: str) -> None:
        self.key("", text.strip())

    def click(self, x: int, y: int) -> None:
        if 0 <= y - 2 < len(self.shown) and (place := self.shown[y - 2]) is not None:
            self.position = place
            self.key("enter", None)

    def draw(self, width: int, height: int) -> list[Line]:
        return self.pen.box(self.title, self.listing(width - 2, height - 2), width, height, has_focus=True)

    def listing(self, width: int, height: int) -> list[Line]:
        matches, is_filtered = self.matches(), bool(self.editor.text.strip())
        self.position = min(self.position, max(len(matches) - 1, 0))
        rows: list[tuple[int | None, Item]] = []
        for place, item in enumerate(matches):
            if item.section and not is_filtered and (not place or matches[place - 1].section != item.section):
                rows.append((None, item))
            rows.append((place, item))
        row = next((n for n, (place, _) in enumerate(rows) if place == self.position), 0)
        self.top = scrolled(min(self.top, max(row - 1, 0)), row, height - 1)
        visible = rows[self.top : self.top + height - 1]
        self.shown = [place for place, _ in visible]
        room = 3 * width // 5 if any(item.detail for _, item in visible) and len(matches) > 1 else width - 6
        label_width = min(max((len(item.label) for _, item in visible), default=0), room)
        count = f"{self.position + 1}/{len(matches)} " if matches else ""
        field = self.editor.draw(self.pen, width - 18)[0] + [("type to filter" * (not self.editor.text), "note")]
        lines = [[*self.pen.fit([(" ", "text"), *field], width - len(count)), (count, "note")]]
        lines += [self._row(place, item, label_width, width, is_filtered) for place, item in visible]
        return (
            lines if matches else [*lines, [("   Nothing matches." if is_filtered else "   Nothing here yet.", "note")]]
        )

    def _row(self, place: int | None, item: Item, label_width: int, width: int, is_filtered: bool) -> Line:
        if place is None:
            return [(f" {item.section}", "heading")]
        label = f"{self.pen.cut(item.label, label_width):<{label_width}}  "
        where = self.pen.safe(f" {item.section.split(':')[0]} ") if is_filtered and item.section else ""
        room = max(width - 3 - len(label) - len(where), 0)
        detail = f"{self.pen.cut(f'✗ {item.obstacle}' if item.obstacle else item.detail, room):<{room}}"
        if place == self.position:
            return [(f" ▸ {label}{detail}{where}", "cursor")]
        return [(f"   {label}", "note" if item.obstacle else "value"), (detail + where, "note")]
