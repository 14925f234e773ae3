"""The help page: how to begin, the keys as they are set, the language, and every operation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING

from lastui.display.terminal import Line, wrapped
from lastui.tui.actions import ACTIONS
from lastui.tui.widgets.pager import Pager

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_BEGINNING = (
    ("1 2 enter 3 4 enter", "Type the rows. 1 -2 is two entries, 1 - 2 is one, and | sets a bar."),
    ("enter", "On the empty row: go on to the operations."),
    ("inv enter", "Typing filters the list. Tab there chooses a method."),
    ("s", "On the result: show the steps."),
    ("tab", "Go to the second matrix. Arrows move, typing replaces, backspace edits."),
    ("esc", "Go back, or stop a calculation."),
)
_LANGUAGE = (
    ("3/4  0.1  2+3i  sqrt(2)", "Numbers are exact. So is cos(pi/6)."),
    ("[1 2; 3 4]  (1, 2, 3)", "A matrix and a column. MATLAB, Python, Wolfram and LaTeX forms work too."),
    ("2A - B^T  AB  A^-1", "A^H conjugates too, A.*B is entrywise, and I takes its size from its neighbour."),
    ("A[2,1]  A[2,:]  lu(A).U", "Entries count from 1. ans is the result on show."),
    ("C = [k 1; 1 k]", "Gives a name. A small letter without a value is a parameter."),
)


def help_page(desk: Desk) -> Pager:
    return Pager(desk, "Help", cache(lambda width: list(_lines(desk, width))))


def _lines(desk: Desk, width: int) -> Iterator[Line]:
    from lastui.operations import CATALOGUE, GROUPS

    def section(title: str, rows: Iterable[tuple[str, str]], left: int) -> Iterator[Line]:
        yield [(title, "heading")]
        for term, meaning in rows:
            parts = wrapped(desk.pen.safe(meaning), width - left - 2, hanging="")
            if len(term := desk.pen.safe(term)) >= left:
                yield [(f"  {term}", "question")]
                term = ""
            yield from ([(f"  {term if not n else '':<{left}}", "question"), (p, "text")] for n, p in enumerate(parts))
        yield []

    yield from section("From a matrix to an answer", _BEGINNING, 21)
    for context in dict.fromkeys(action.context for action in ACTIONS):
        actions = [action for action in ACTIONS if action.context == context]
        keys = ((desk.settings.keymap.keys[action.id] or "palette", action.label) for action in actions)
        yield from section(f"Keys: {context}", keys, 10)
    yield from section("The command line", _LANGUAGE, 25)
    for group in GROUPS:
        entries = (entry for entry in CATALOGUE.values() if entry.group == group)
        yield from section(group, ((entry.signature, entry.help) for entry in entries), 22)
