"""The app: its workspace and child processes, turning from screen to screen, and the actions of every screen."""

import shlex
from collections.abc import Iterator, Sequence
from importlib import import_module
from itertools import count
from time import monotonic
from typing import ClassVar, TypeVar

from textual.binding import Binding, BindingType
from textual.content import Content
from textual.filter import LineFilter
from textual.validation import Regex

from lastui import index
from lastui.engine.process import EngineProcess
from lastui.engine.records import Look, Result, Sheet
from lastui.tui.actions import ACTIONS, BY_ID, EVERYWHERE, bound, key_label
from lastui.tui.gate import SLOW_SECONDS, GatedApp, job
from lastui.tui.messages import Calculated, MatrixBegun, OperationBegun, Perform, QuestionChosen, ResultChosen
from lastui.tui.palette import ActionProvider, Palette
from lastui.tui.previews import Previews
from lastui.tui.screens import dialogs, help, history, names
from lastui.tui.screens.base import BREAKPOINTS, TabScreen
from lastui.tui.screens.classroom import worksheet
from lastui.tui.search import Item
from lastui.tui.session import OpenWorkspace
from lastui.tui.settings import Settings, theme_names
from lastui.tui.text import ASCII_ONLY, AsciiFilter, complaint, styled
from lastui.tui.validation import EntryValidator
from lastui.workspace import places
from lastui.workspace.places import DEFAULT_WORKSPACE
from lastui.workspace.store import Store
from lastui.workspace.workspace import Workspace

_ABOVE_DIALOGS = ("help", "matrices", "operations", "result", "classroom", "quit")
Shown = TypeVar("Shown", bound=TabScreen)
_BEATS_IN_A_SECOND = 4
_PAUSE_SECONDS = 0.25
_LOADING_SECONDS = 0.04


def _modules_needed_later() -> Iterator[str]:
    yield from ("flint", "lastui.catalogue.kinds")
    yield from (f"lastui.subjects.{module}" for module in (*index.OPERATIONS, *index.TOPICS.values()))
    yield from ("lastui.tui.screens.operations", "lastui.tui.screens.result")


class LastuiApp(GatedApp):
    HORIZONTAL_BREAKPOINTS = BREAKPOINTS
    CSS_PATH = "app.tcss"
    TITLE = "lastui"
    COMMANDS: ClassVar = {ActionProvider}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+c", "interrupt", priority=True),
        Binding("ctrl+p", "command_palette", "more", show=False, priority=True, id="palette"),
        *(
            bound(action.id, action=f"perform('{action.id}')", priority=action.id in _ABOVE_DIALOGS)
            for action in ACTIONS
            if action.context == EVERYWHERE and action.id != "palette"
        ),
    ]

    def __init__(
        self,
        files: Sequence[str] = (),
        workspace: str | None = None,
        theme: str | None = None,
        ascii_only: bool = False,
    ) -> None:
        super().__init__()
        ASCII_ONLY.set(ascii_only)
        self.files, self.first_workspace = files, workspace or DEFAULT_WORKSPACE
        self.ascii_filters = [AsciiFilter()] if ascii_only else []
        self.animation_level = "none"
        self.settings = Settings(theme, few_colours=self.no_color or self.console.color_system in (None, "standard"))
        self.register_theme(self.settings.theme)
        self.set_reactive(LastuiApp.theme, self.settings.theme.name)
        self.stylesheet.set_variables(self.get_css_variables())
        # Entries are judged, and previews made, in a process of their own, so a long calculation holds up neither.
        self.compute, self.background = EngineProcess(), EngineProcess()
        self.validator = EntryValidator(self.background, self.reload)
        self.previews = Previews(self.background, self.reload, self.settings.shows_previews)
        self.session: OpenWorkspace
        self.is_open = self.has_unseen_result = False
        self.farewell = ""  # about unsaved work
        self._beats, self._unloaded = count(), _modules_needed_later()

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self.ascii_filters]

    async def on_mount(self) -> None:
        self.set_keymap(self.settings.keymap)
        self.COMMAND_PALETTE_BINDING = self.settings.keys["palette"]  # type: ignore[misc]
        await self.open_workspace(self.first_workspace)
        if self.files:
            (await self.show(self.session.matrices)).load(self.files)
        self.report_settings()
        self.run_worker(self._take_keys(self.session.screen))
        self.set_interval(1 / _BEATS_IN_A_SECOND, self._beat)

    async def _take_keys(self, first: TabScreen) -> None:
        await first.complete()
        await self.feed()

    def on_unmount(self) -> None:
        self.close()

    async def open_workspace(self, title: str) -> None:
        workspace = Workspace(title, self._warn)
        self.session = OpenWorkspace(workspace, self.compute, self.settings.keys, self.validator, self.previews)
        self.is_open = True
        self.session.screen.paints_first = len(self.screen_stack) == 1 and not (self.files or self.session.command[0])
        screen = await self.show(self.session.screen)
        text, has_focus = self.session.command
        if has_focus:
            screen.action_command()
        screen.command_line.input.set(text, is_undoable=False)

    async def switch_workspace(self, title: str) -> None:
        screens = [screen for screen in self.session.made.values() if self.is_screen_installed(screen)]
        if farewell := self.close_workspace():
            self.say(farewell, is_error=True)
        await self.open_workspace(title)
        for screen in screens:
            self.uninstall_screen(screen)
            await screen.remove()

    def _warn(self, text: str) -> None:
        """That nothing is being saved has the line of status instead."""
        if not text.startswith("Nothing is being saved"):
            self.say(text, is_error=True)

    def close_workspace(self) -> str:
        self.session.save()
        self.is_open = False
        return self.session.workspace.close()

    def close(self) -> None:
        if self.is_open:
            for part in (self.validator, self.previews):
                part.close()
            for child in (self.compute, self.background):
                child.stop()
            self.farewell = self.close_workspace()

    def report_settings(self) -> None:
        while self.settings.problems:
            self.say(self.settings.problems.pop(0), is_error=True)

    async def show(self, screen: Shown) -> Shown:
        """Open dialogs are left. What stands on the command line comes along."""
        while len(self.screen_stack) > 2:
            await self.screen.dismiss()
        left, self.session.screen = self.session.screen, screen
        if self.screen is not screen:
            if not self.is_screen_installed(screen):
                self.install_screen(screen, str(id(screen)))
            await (self.switch_screen(screen) if len(self.screen_stack) > 1 else self.push_screen(screen))
        if left is not screen:
            left.leave()
            screen.command_line.input.set(left.command_line.input.text, is_undoable=False)
        self.has_unseen_result &= screen.tab != "result"
        screen.enter()
        self._show_status()
        return screen

    def reload(self) -> None:
        for screen in self.screen_stack:
            if isinstance(screen, TabScreen | dialogs.Dialog) and screen.is_mounted:
                screen.reload()

    def _beat(self) -> None:
        if not self.is_open:
            return
        if (beat := next(self._beats)) == 0:
            self.compute.start()
        if beat % _BEATS_IN_A_SECOND == 0:
            self.session.workspace.reclaim()
        self.session.save()
        self._show_status()
        self._load_ahead()

    def _load_ahead(self) -> None:
        """In the pauses of typing, so that neither the launch nor the first Enter waits for the catalogue."""
        start = monotonic()
        if self.last_key_time and start > self.last_key_time + _PAUSE_SECONDS and not self.jobs:
            for module in self._unloaded:
                import_module(module)
                if monotonic() > start + _LOADING_SECONDS:
                    return

    def _show_status(self) -> None:
        lines = []
        if warning := self.session.workspace.unsaved_warning:
            lines.append(complaint(warning))
        if self.has_unseen_result:
            key = key_label(self.settings.keys["result"]) or "its tab"
            lines.append(styled(f"The result is ready: {key} shows it.", "bold $text-success"))
        if self.jobs and (seconds := monotonic() - min(self.jobs.values())) > SLOW_SECONDS:
            lines.append(styled(f"Working: {seconds:.1f} s. Esc cancels.", "bold $text-accent"))
        self.session.screen.status.say(Content("\n").join(lines))

    def is_urgent(self, key: str) -> bool:
        keys = self.settings.keys
        return super().is_urgent(key) or any(keys[a.id] == key for a in ACTIONS if a.context == EVERYWHERE)

    def get_key_display(self, binding: Binding) -> str:
        key = self.settings.keys[binding.id] if binding.id in BY_ID else binding.key_display or binding.key
        return key_label(key).replace("escape", "esc").replace("delete", "del") or "palette:"

    async def on_perform(self, event: Perform) -> None:
        await self.action_perform(event.action)

    async def action_perform(self, name: str) -> None:
        """By whatever is nearest to the focus and knows how, or else by the screen that it belongs to."""
        if BY_ID[name].context == "Result":
            self._perform_on_result(name)
        elif not await self.run_nearest(name):
            await self.show(self.session.matrices)
            await self.run_nearest(name)

    @job
    async def _perform_on_result(self, name: str) -> None:
        screen = await self.show(self.session.result)
        screen.view = "steps" if name in ("reveal_step", "fold") else screen.view
        await screen.fetch()
        await self.run_nearest(name)

    def action_interrupt(self) -> None:
        if text := self.screen.get_selected_text():
            self.copy_to_clipboard(text)
            self.clear_selection()
            self.say("Sent to the terminal's clipboard, which some ignore.")
        else:
            self.exit(return_code=0)

    def action_palette(self) -> None:
        self.action_command_palette()

    def action_command_palette(self) -> None:
        if not isinstance(self.screen, Palette):
            self.push_screen(Palette(placeholder="Search the actions"))

    def action_undo(self) -> None:
        self.say("There is nothing to undo here.")

    def action_redo(self) -> None:
        self.say("There is nothing to redo here.")

    async def action_matrices(self) -> None:
        await self.show(self.session.matrices)

    async def action_operations(self) -> None:
        await self.show(self.session.operations)

    async def action_result(self) -> None:
        await self.show(self.session.result)

    async def action_classroom(self) -> None:
        await self.show(self.session.classroom)

    async def action_new(self) -> None:
        had_content = any(name in self.session.workspace.names for name in "AB")
        self.session.panes.clear()
        (await self.show(self.session.matrices)).replace_command("")
        if had_content:
            self.say("Cleared A and B. Undo brings them back.")

    async def on_operation_begun(self, event: OperationBegun) -> None:
        (await self.show(self.session.operations)).begin(event.text, event.is_entered)

    async def on_matrix_begun(self, event: MatrixBegun) -> None:
        self.session.panes.begin_matrix()
        grid = (await self.show(self.session.matrices)).home
        grid.paste(event.text) if event.is_pasted else grid.type(event.text)
        if event.is_entered:
            grid.action_change("end_row")

    async def on_calculated(self, event: Calculated) -> None:
        session, done = self.session, event.done
        session.panes.assigned(done.assigned)
        if done.failure and not event.shows_failure:
            self.reload()
            return
        session.result.take(done.page, event.look, done.failure and (event.source, done.failure))
        inputs = done.result.inputs if done.result else {name: "" for name in "AB" if name in event.source}
        self.previews.withheld -= {*inputs.values()}
        if event.has_moved_on and session.screen is not session.result:
            self.has_unseen_result = True
            self.reload()
            return
        session.panes.answered(inputs)
        session.panes.note_statement(done, inputs)
        is_on_command_line = session.screen.command_line.input.has_focus  # the next statement may follow
        await self.show(session.result)
        if is_on_command_line:
            session.result.set_focus(session.result.command_line.input)
        for name in session.calculator.mixed_up(done.result) if done.result else ():
            self.say(f"{name} here is your own {name}, not the factor. Rename yours to use that.", is_error=True)

    @job
    async def on_result_chosen(self, event: ResultChosen) -> None:
        await self.session.calculator.recall(event.key)
        self.session.result.take(None, Look())
        await self.show(self.session.result)

    @job
    async def action_history(self) -> None:
        chosen = await self.ask(dialogs.Picker("History", await history.history_items(self.session.calculator)))
        self.post_message(ResultChosen(chosen.value))

    @job
    async def action_export(self) -> None:
        def everything(store: Store) -> list[Result]:
            return [result for key, _ in store.questions() if (result := store.result(key))]

        results = await self.session.workspace.ask(everything)
        await self.session.screen.save(results, "history.tex", Look(), ".tex .md .pdf")

    @job
    async def action_names(self) -> None:
        workspace, panes = self.session.workspace, self.session.panes
        await workspace.take_in_others({editor.name for editor in panes.editors})
        try:
            name = (await self.ask(names.NamesPicker(workspace, self.session.calculator.factors, panes.renamed))).value
        finally:
            self.session.screen.reload()
        is_factor = name in self.session.calculator.factors and name not in workspace.names
        if is_factor or isinstance(workspace.names.get(name), str):
            await self.session.screen.calculate(name)
        else:
            panes.open(name)
            await self.show(self.session.matrices)

    @job
    async def action_help(self) -> None:
        if not isinstance(self.screen, help.HelpScreen):
            example = await self.ask(help.HelpScreen(self.settings.keys, self.previews))
            screen = await self.show(self.session.screen)
            screen.action_command()
            screen.replace_command(example)

    async def action_practice(self) -> None:
        self.previews.withheld.add(self.session.panes.operand.sheet)
        (await self.show(self.session.practice)).begin(self.session.panes.operand)

    async def action_slip(self) -> None:
        self.previews.withheld.add(self.session.panes.operand.sheet)
        (await self.show(self.session.slip)).begin(self.session.panes.operand.sheet)

    async def action_check(self) -> None:
        if self.session.check.is_open and self.screen is not self.session.check:
            await self.show(self.session.check)
        else:
            (await self.show(self.session.operations)).choose_question()

    async def on_question_chosen(self, event: QuestionChosen) -> None:
        """A second matrix that is no part of the question is likely to be the answer."""
        panes = self.session.panes
        second = panes.editors[1]
        is_answer = second.name not in event.question and not panes.is_left_over(second)
        (await self.show(self.session.check)).begin(event.question, second.sheet if is_answer else Sheet())

    @job
    async def action_exercise(self) -> None:
        screen = self.session.exercise
        if not screen.is_open and (setting := (await self.ask(screen.topic_picker())).value):
            screen.set_up(*setting)
        await self.show(screen)

    @job
    async def action_worksheet(self) -> None:
        await worksheet.make_worksheet(self.session.screen, self.session.worksheet_form)

    @job
    async def action_modulus(self) -> None:
        calculator, about = self.session.calculator, "Everything is then worked modulo it. Leave it empty to stop."
        check = Regex(r"\s*(0*([2-9]|[1-9][0-9]{1,999}))?\s*", failure_description="Give a whole number of 2 or more.")
        typed = await self.ask(dialogs.Prompt("Modulus", calculator.modulus, about, validator=check))
        calculator.modulus = typed.lstrip("0")
        await self.show(self.session.screen)

    def action_previews(self) -> None:
        self.previews.is_on = is_on = not self.previews.is_on
        self.settings.keep("previews", is_on)
        self.say(f"Previews are {'on' if is_on else 'off'}.")
        self.report_settings()
        self.reload()

    @job
    async def action_themes(self) -> None:
        items = [Item(name, "in use" if name == self.theme else "", name) for name in theme_names()]
        chosen = await self.ask(dialogs.Picker("Themes", items))
        self.register_theme(theme := self.settings.load_theme(chosen.value, "dark"))
        self.theme = theme.name
        self.settings.keep("theme", theme.name)
        self.report_settings()

    @job
    async def action_workspaces(self) -> None:
        def new(title: str) -> Item | None:
            return Item(title, "start a new workspace", title) if places.is_workspace_name(title) else None

        old = self.session
        items = [
            Item(title, "open now" if title == old.workspace.title else "", title) for title in places.workspace_names()
        ]
        title = (await self.ask(dialogs.Picker("Workspaces: choose one, or type a new name", items, new))).value
        self.cancel_jobs()
        await self.switch_workspace(title)
        self.say(f"This is the workspace {title}. To start in it: lastui --workspace {shlex.quote(title)}")
