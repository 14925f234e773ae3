"""Help that can be searched: how to begin, the keys as they are set, the language, and every operation."""

from collections.abc import Iterator, Mapping
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.widgets import Markdown

from lastui.catalogue.entries import CATALOGUE, GROUPS, Operation
from lastui.display.characters import markdown_code, markdown_text
from lastui.engine.records import Look
from lastui.tui.actions import ACTIONS
from lastui.tui.previews import Previews
from lastui.tui.screens.dialogs import Dialog
from lastui.tui.search import Item, matching
from lastui.tui.text import ASCII_ONLY, safe
from lastui.tui.widgets.line_input import LineInput
from lastui.tui.widgets.lines import LinesView
from lastui.tui.widgets.search_list import SearchList

_PAGES = {
    "First steps": """
1. Type the rows: `1 2` enter `3 5` enter.
2. Press enter again for the operations.
3. Type `inv` and enter.
4. Press tab for the steps.

On a result, a **letter** begins the next operation and a **number** a new matrix. **Esc** goes back to edit, or stops a
calculation. **ctrl+p** lists every action.

Type here to search the keys and operations.
""",
    "Typing a matrix": """
- `1 -2` is two entries, and `1 - 2` is one.
- `|` sets the bar of an augmented matrix.
- Arrows move, typing replaces the entry, and backspace edits it.
- Tab goes to the second matrix. The one you typed last is the one that an operation uses.
- Paste from a spreadsheet, MATLAB, Python or LaTeX.
- Equations such as `x + y = 3`, one to a line, are solved.
""",
    "Command line": """
Press `>` on any screen.

- `3/4`, `0.1`, `2+3i`, `sqrt(2)` and `cos(pi/6)` are exact.
- `[1 2; 3 4]` is a matrix, and `(1, 2, 3)` a column.
- `2A - B^T`, `AB`, `A^-1`. `A.*B` is entrywise, and `I` takes its size from its neighbour.
- `A[2,1]`, `A[2,:]`, `lu(A).U`. Entries count from 1.
- `C = [k 1; 1 k]` gives a name. A small letter without a value is a parameter, and `ans` is the result on show.
""",
}


def _key_pages(keys: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for context in dict.fromkeys(action.context for action in ACTIONS):
        rows = (f"- `{keys[a.id] or 'palette'}` {markdown_text(a.label)}" for a in ACTIONS if a.context == context)
        yield f"Keys: {context}", "\n".join(rows)


def _page_of(operation: Operation) -> str:
    lists = {"Methods": operation.methods, "Also called": operation.aliases}
    parts = [markdown_code(operation.signature), f"{markdown_text(operation.help)}."]
    parts += [f"{title}: {markdown_text(', '.join(names))}." for title, names in lists.items() if names]
    return "\n\n".join([*parts, f"**Example**: {markdown_code(operation.example)}"])


class HelpScreen(Dialog[str]):
    """It is dismissed with an example, if one is chosen."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "choose", "try the example", priority=True),
        Binding("pagedown", "scroll(1)", "scroll", priority=True),
        Binding("pageup", "scroll(-1)", priority=True),
    ]

    def __init__(self, keys: Mapping[str, str], previews: Previews) -> None:
        super().__init__("Help")
        self.previews = previews
        pages = {**_PAGES, **dict(_key_pages(keys))}
        self.items = [Item(title, "", text, "The app", topics=[text], demerit=1) for title, text in pages.items()]
        for each in sorted(CATALOGUE.values(), key=lambda operation: GROUPS.index(operation.group)):
            self.items.append(Item(each.name, "", each, each.group, each.aliases, [*each.topics, each.help]))
        self.list = SearchList(lambda query: matching(self.items, query), LineInput(placeholder="Search"))
        self.text, self.answer = Markdown(open_links=False), LinesView()
        self.page = VerticalScroll(self.text, self.answer, can_focus=False, can_focus_children=False)
        self.shown: Item | None = None

    def body(self) -> ComposeResult:
        yield Horizontal(self.list, self.page)

    def on_mount(self) -> None:
        self.list.search()

    async def on_search_list_highlighted(self) -> None:
        if (item := self.list.current) is not self.shown:
            self.shown, value = item, item.value if item else ""
            text = value if isinstance(value, str) else _page_of(value)
            await self.text.update("\n".join(map(safe, text.splitlines())))
            self.page.scroll_home(animate=False)
            self.reload()

    def reload(self) -> None:
        operation = self.shown.value if self.shown else None
        look = Look(max(self.page.size.width - 3, 20), ASCII_ONLY.get())
        self.answer.show(self.previews.answer(operation.example, {}, look) if isinstance(operation, Operation) else [])

    def action_scroll(self, direction: int) -> None:
        self.page.scroll_relative(y=direction * (self.page.size.height - 2), animate=False)

    def action_choose(self) -> None:
        if (item := self.list.current) and isinstance(item.value, Operation):
            self.dismiss(item.value.example)
