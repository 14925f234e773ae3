"""One open workspace with its screens. A screen is made, and takes up its stored state, when it is first needed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from copy import deepcopy
from functools import cached_property
from typing import Any, TypeVar

from lastui.engine.process import EngineProcess
from lastui.tui.calculator import Calculator
from lastui.tui.panes import Panes
from lastui.tui.previews import Previews
from lastui.tui.screens import operations as operations_screen
from lastui.tui.screens import result as result_screen
from lastui.tui.screens.base import TabScreen
from lastui.tui.screens.classroom import check as check_screen
from lastui.tui.screens.classroom import exercise as exercise_screen
from lastui.tui.screens.classroom import menu
from lastui.tui.screens.classroom import practice as practice_screen
from lastui.tui.screens.classroom import slip as slip_screen
from lastui.tui.screens.matrices import MatricesScreen
from lastui.tui.validation import EntryValidator
from lastui.workspace.workspace import Workspace

Made = TypeVar("Made", bound=TabScreen)


class OpenWorkspace:
    def __init__(
        self,
        workspace: Workspace,
        compute: EngineProcess,
        keys: Mapping[str, str],
        validator: EntryValidator,
        previews: Previews,
    ) -> None:
        self.workspace, self.keys, self.validator, self.previews = workspace, keys, validator, previews
        self.calculator, self.panes = Calculator(workspace, compute), Panes(workspace)
        self.stored = dict(workspace.state)
        self.worksheet_form: dict[str, Any] = {}
        self._restore("Worksheet", lambda form: self.worksheet_form.update(deepcopy(form)))
        self.made: dict[str, TabScreen] = {}
        self._restore("Result", self.calculator.restore)
        self._restore("Matrices", self.panes.restore)
        self.screen: TabScreen = self.matrices  # the one on show, or under the dialogs
        if (name := self.stored.get("screen")) in ("Result", "Classroom", "Check", "Exercise", "Practice", "Slip"):
            self.screen = getattr(self, name.lower())
            self.panes.editors[0].is_selected = False
        self.command = ("", False)  # what stood on the command line, and whether it had the focus
        self._restore("command", self._restore_command)

    def _restore(self, name: str, restore: Callable[[dict[str, Any]], None]) -> None:
        with suppress(LookupError, TypeError, ValueError, AttributeError):  # what has no state starts fresh
            restore(self.stored[name])

    def _restore_command(self, state: dict[str, Any]) -> None:
        self.command = str(state["text"]), bool(state["focus"] and state["text"])

    def _made(self, name: str, kind: Callable[..., Made], *needs: object) -> Made:
        self.made[name] = screen = kind(self.calculator, self.keys, *needs)
        self._restore(name, screen.restore)
        return screen

    @cached_property
    def matrices(self) -> MatricesScreen:
        return self._made("Matrices", MatricesScreen, self.panes, self.validator, self.previews)

    @cached_property
    def operations(self) -> operations_screen.OperationsScreen:
        return self._made("Operations", operations_screen.OperationsScreen, self.panes, self.validator, self.previews)

    @cached_property
    def result(self) -> result_screen.ResultScreen:
        return self._made("Result", result_screen.ResultScreen, self.panes)

    @cached_property
    def classroom(self) -> menu.ClassroomScreen:
        return self._made("Classroom", menu.ClassroomScreen, self.panes, self._would_go_on)

    def _would_go_on(self, task: str) -> bool:
        """Whether choosing it now takes up work that was begun."""
        if task in ("slip", "practice"):
            return (self.slip if task == "slip" else self.practice).has_work_on(self.panes.operand.sheet)
        return task != "worksheet" and (self.check if task == "check" else self.exercise).is_open

    @cached_property
    def check(self) -> check_screen.CheckScreen:
        return self._made("Check", check_screen.CheckScreen, self.validator, self.previews)

    @cached_property
    def exercise(self) -> exercise_screen.ExerciseScreen:
        return self._made("Exercise", exercise_screen.ExerciseScreen, self.validator)

    @cached_property
    def practice(self) -> practice_screen.PracticeScreen:
        return self._made("Practice", practice_screen.PracticeScreen)

    @cached_property
    def slip(self) -> slip_screen.SlipScreen:
        return self._made("Slip", slip_screen.SlipScreen, self.validator)

    def name_of(self, screen: TabScreen) -> str:
        return next(name for name, made in self.made.items() if made is screen)

    def save(self) -> None:
        state = self.stored | {name: screen.state() for name, screen in self.made.items()}
        result = state.get("Result")
        state["Result"] = (result if isinstance(result, dict) else {}) | self.calculator.state()
        line = self.screen.command_line.input
        state["command"] = {"text": line.text, "focus": line.has_focus}
        self.workspace.save(state | {"Worksheet": deepcopy(self.worksheet_form), "screen": self.name_of(self.screen)})
