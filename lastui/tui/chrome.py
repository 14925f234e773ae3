"""What stands around every screen: the tabs, the messages and the line of keys."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lastui.display.terminal import Line, width_of
from lastui.tui.actions import BY_ID, Action
from lastui.tui.widgets.view import Hint
from lastui.workspace.places import DEFAULT_WORKSPACE

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_TABS = ("matrices", "operations", "result")
_BRAND = " lastui "


def _tabs(desk: Desk) -> Line:
    """The open one stands in brackets, so that it shows without colour."""
    labels = {name.title(): f"{desk.settings.keymap.shown(name)} {name.title()}" for name in _TABS}
    labels.setdefault(desk.screen.context, desk.screen.context)
    return [
        (f"[{text}]", "cursor") if name == desk.screen.context else (f" {text} ", "bar")
        for name, text in labels.items()
    ]


def header(desk: Desk, width: int) -> Line:
    left, title = [(_BRAND, "key"), *_tabs(desk)], desk.workspace.title
    right = f"{desk.settings.keymap.shown('help')} Help "
    if title != DEFAULT_WORKSPACE and width_of(left) + len(title + right) + 3 < width:
        right = f"{title}   {right}"
    right = desk.pen.safe(right) if width_of(left) + len(right) <= width else ""
    return desk.pen.fit([*desk.pen.fit(left, width - len(right), fill="bar"), (right, "bar")], width)


def tab_at(desk: Desk, x: int) -> Action | None:
    end = len(_BRAND)
    for name, (text, _) in zip(_TABS, _tabs(desk)):
        if end <= x < (end := end + len(text)):
            return BY_ID[name]
    return BY_ID["help"] if x > desk.width - 9 else None


def notices(desk: Desk, width: int) -> list[Line]:
    lines = [
        line
        for text, role in desk.messages
        for line in desk.pen.paragraph(f"! {text}" if role == "error" else text, width - 1, role, 1)
    ]
    if desk.result.is_unseen:
        lines.append([(f" The result is ready: {desk.settings.keymap.shown('result')} shows it.", "success")])
    if desk.runner.is_slow:
        lines.append([(f" Working: {desk.runner.elapsed:.1f} s. Esc cancels.", "question")])
    return lines


def footer(desk: Desk, width: int, most_lines: int) -> list[Line]:
    """As many of the focus's keys as fit, and always the palette, which has the rest."""
    focus = desk.focus
    always = [focus.hint("palette", "more"), focus.hint("quit", "quit")] if focus is desk.screen else []
    hints = [
        (desk.pen.safe(key.replace("↑↓", "arrows") if desk.pen.ascii_only else key), label)
        for key, label in focus.hints()
        if key
    ]
    while len(lines := _flowed(hints + always, width)) > most_lines:
        hints.pop()
    return [desk.pen.fit(line, width, fill="bar") for line in lines]


def _flowed(hints: list[Hint], width: int) -> list[Line]:
    lines: list[Line] = [[]]
    for key, label in hints:
        if width_of(lines[-1]) + len(key) + len(label) + 2 > width:
            lines.append([])
        lines[-1] += [(f" {key}", "key"), (f" {label} ", "bar")]
    return lines
