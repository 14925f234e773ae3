"""What the desk expects of anything that takes keys: a screen, a list over it, or the line under it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from lastui.display.terminal import Line

if TYPE_CHECKING:
    from lastui.tui.desk import Desk
    from lastui.tui.widgets.grid import Grid

Hint = tuple[str, str]  # a key, and what it does


class View:
    """A method `action_x` carries out the action `x`, in place of the app-wide one if there is such."""

    context = ""
    hint_lines = 1
    takes_arrows = False  # typed as ->, so that > cannot open the command line
    takes_letters = False  # as keys, so that an expression cannot just be typed
    also: tuple[str, ...] = ()  # further contexts whose keys work here

    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.pen = desk.pen

    @property
    def grid(self) -> Grid | None:
        """The grid that is being typed in, if there is one."""
        return None

    @property
    def helper(self) -> object:
        """Who carries out the actions that the view itself has no method for."""
        return self.grid

    def draw(self, width: int, height: int) -> list[Line]:
        raise NotImplementedError

    def hints(self) -> list[Hint]:
        return []

    def hint(self, action: str, label: str) -> Hint:
        return self.desk.settings.keymap.shown(action), label

    def key(self, key: str, character: str | None) -> None:
        """A key that is no action."""

    def paste(self, text: str) -> None:
        self.desk.command.begin(text)

    def click(self, x: int, y: int) -> None:
        """A click at a place within what was drawn."""

    def enter(self) -> None:
        """The screen is about to be shown."""

    def state(self) -> dict[str, Any]:
        """What `restore` needs in the next run, as JSON."""
        return {}

    def restore(self, state: dict[str, Any]) -> None:
        """Take up what `state` gave."""
