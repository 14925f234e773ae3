"""The actions that work on every screen."""

from __future__ import annotations

import os
import shlex
from collections.abc import Awaitable, Callable, Sequence
from typing import TYPE_CHECKING

from lastui.tui import lists
from lastui.tui.actions import ACTIONS, EVERYWHERE
from lastui.tui.screens.help import help_page
from lastui.tui.settings import theme_files
from lastui.tui.widgets.grid import Grid
from lastui.tui.widgets.picker import Item, Picker
from lastui.tui.widgets.prompt import Confirmation, Prompt
from lastui.tui.widgets.view import View
from lastui.workspace import places
from lastui.workspace.compute import JobError
from lastui.workspace.records import Look, Result
from lastui.workspace.store import Store

if TYPE_CHECKING:
    from lastui.tui.desk import Desk


class Commands:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk

    def pick(self, view: View) -> None:
        self.desk.overlay, self.desk.asking = view, None

    def action_help(self) -> None:
        self.pick(help_page(self.desk))

    def action_matrices(self) -> None:
        self.desk.show(self.desk.matrices)

    def action_operations(self) -> None:
        self.desk.show(self.desk.operations)

    def action_result(self) -> None:
        self.desk.show(self.desk.result)

    def action_command(self) -> None:
        self.desk.command.begin()

    def action_quit(self) -> None:
        self.desk.shell.quit()

    def action_palette(self) -> None:
        desk = self.desk
        near = (desk.screen.context, *desk.screen.also)
        offered = [action for action in ACTIONS if action.context in (*near, EVERYWHERE, "Matrices", "Result")]
        offered.sort(key=lambda action: action.context not in near)
        items = [Item(a.label, desk.settings.keymap.shown(a.id), a, a.context, [a.id]) for a in offered]
        self.pick(Picker(desk, "Commands", items, desk.act))

    def action_new(self) -> None:
        self.desk.matrices.start_afresh()

    def action_undo(self, redo: bool = False) -> None:
        names = self.desk.workspace.undo(redo)
        for screen in self.desk.screens.values():
            if screen.grid:
                screen.grid.settle()
        word = "redo" if redo else "undo"
        self.desk.say(f"{word.title()}: {' and '.join(names)}." if names else f"There is nothing to {word}.", "note")

    def action_redo(self) -> None:
        self.action_undo(redo=True)

    def action_practice(self) -> None:
        self.desk.practice.begin(self.desk.matrices.grid.name)

    def action_slip(self) -> None:
        self.desk.slip.begin(self.desk.matrices.grids[0].name)

    def action_check(self) -> None:
        self.desk.operations.check_answer()

    def action_exercise(self) -> None:
        lists.choose_topic(self.desk, self.desk.exercise.begin)

    def action_worksheet(self) -> None:
        def make(topic: str, size: int) -> None:
            def counted(count: str) -> None:
                self.desk.result.calculate(f'worksheet("{topic}", count={count}, size={size})')

            self.desk.asking = Prompt(self.desk, "How many exercises?", counted, "6")

        lists.choose_topic(self.desk, make)

    def action_open(self) -> None:
        grid = self.desk.screen.grid or self.desk.matrices.grid
        self.pick(lists.FilePicker(self.desk, os.curdir, lambda path, picker: self.load(path, grid, picker)))

    def load(self, path: str, grid: Grid, picker: Picker | None = None) -> None:
        async def read() -> None:
            self.desk.overlay = picker  # it stays open if the file cannot be read
            sheet, notes = await self.desk.compute.run("read_file", path)
            self.desk.show(self.desk.screen if self.desk.screen.grid is grid else self.desk.matrices)
            grid.fill(sheet)
            self.desk.say(" ".join([f"{grid.name} is {os.path.basename(path)}, {sheet.height}×{sheet.width}.", *notes]))

        self.desk.runner.start(read)

    def action_save(self) -> None:
        name = (self.desk.screen.grid or self.desk.matrices.grid).name

        async def results() -> Sequence[Result]:
            return [await self.desk.result.quietly(name)]

        self.save(results, f"{name}.csv", Look())

    def action_export(self) -> None:
        def everything(store: Store) -> list[Result]:
            return [result for key, _ in store.questions() if (result := store.result(key))]

        self.save(lambda: self.desk.workspace.ask(everything), "history.tex", Look(), ".tex or .md")

    def save(
        self,
        results: Callable[[], Awaitable[Sequence[Result]]],
        suggestion: str,
        look: Look,
        endings: str = ".txt .csv .tsv .json .mtx .tex .md",
    ) -> None:
        desk = self.desk

        def write(path: str, may_overwrite: bool = False) -> None:
            async def job() -> None:
                try:
                    await desk.compute.run("save", await results(), path, look, may_overwrite)
                except JobError as error:
                    if error.failure.asks_to_overwrite:
                        desk.asking = Confirmation(desk, f"{path} exists. Replace it?", lambda: write(path, True))
                        return
                    desk.asking = Prompt(desk, f"Save as ({endings}):", write, path)
                    raise
                desk.say(f"Saved {os.path.abspath(os.path.expanduser(path))}")

            desk.runner.start(job)

        desk.asking = Prompt(desk, f"Save as ({endings}):", write, suggestion)

    def action_names(self) -> None:
        async def list_them() -> None:
            await self.desk.workspace.take_in_others({grid.name for grid in self.desk.matrices.grids})
            self.pick(lists.NamesPicker(self.desk))

        self.desk.runner.start(list_them)

    def action_history(self) -> None:
        async def list_them() -> None:
            results = await self.desk.workspace.ask(Store.outlines)
            items = [Item(r.question, f"{lists.time_of(r.key)}  {r.given}", r.key) for r in reversed(results)]
            self.pick(Picker(self.desk, "Earlier results", items, self.desk.result.recall))

        self.desk.runner.start(list_them)

    def action_workspaces(self) -> None:
        def switch(title: str) -> None:
            self.desk.put_away()
            self.desk.open(title)
            self.desk.screen.enter()
            self.desk.say(f"This is the workspace {title}. To start in it: lastui --workspace {shlex.quote(title)}")

        def new(title: str) -> Item | None:
            return Item(title, "start a new workspace", title) if places.is_workspace_name(title) else None

        items = [
            Item(title, "open now" * (title == self.desk.workspace.title), title) for title in places.workspace_names()
        ]
        self.pick(Picker(self.desk, "Workspaces: choose one, or type a new name", items, switch, new))

    def action_themes(self) -> None:
        settings = self.desk.settings

        def use(name: str) -> None:
            settings.use_theme(name)
            settings.keep_theme()
            self.desk.report_settings()

        self.pick(
            Picker(self.desk, "Themes", [Item(n, "in use" * (n == settings.theme), n) for n in theme_files()], use)
        )
