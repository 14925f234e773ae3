"""An app that takes keys one at a time, so that a burst never overtakes a change of screen or a calculation."""

import asyncio
import os
from collections import deque
from collections.abc import Awaitable, Callable
from contextlib import ExitStack
from functools import partial, wraps
from time import monotonic
from typing import Any, Concatenate, ParamSpec, TypeVar

from textual import events
from textual.app import App, ScreenStackError
from textual.command import CommandPalette
from textual.dom import DOMNode
from textual.notifications import SeverityLevel
from textual.screen import Screen
from textual.worker import Worker, active_worker, get_current_worker

from lastui.engine.process import JobError
from lastui.errors import as_reportable
from lastui.tui.text import safe

SLOW_SECONDS = 0.25
_STOPPING_KEYS = ("escape", "ctrl+c")
_PATIENCE_SECONDS = 5  # of an urgent key that came in the same burst as the job

T = TypeVar("T")
Owner = TypeVar("Owner", bound=DOMNode)
P = ParamSpec("P")


class DismissedError(Exception):
    """The user left a dialog without answering, which ends the job that asked."""


class GatedApp(App[int], inherit_bindings=False):
    """Keys typed straight after one that starts a job wait for it, and so meet the screen they were meant for."""

    def __init__(self) -> None:
        super().__init__(ansi_color="NO_COLOR" in os.environ or None)  # otherwise as the theme says
        self.typed: deque[events.Key | events.Paste] = deque()
        self.released: events.Key | events.Paste | None = None
        self.jobs: dict[Worker[None], float] = {}  # and when each began; not those that wait for the user
        self._batch: ExitStack | None = None
        self.last_key_time = self._painted = 0.0
        self._news = asyncio.Event()
        self._last_key, self._has_spoken = "", False

    def is_urgent(self, key: str) -> bool:
        """Whether it passes the keys that wait for a slow job."""
        return key in _STOPPING_KEYS

    async def on_event(self, event: events.Event) -> None:
        if not isinstance(event, events.Key | events.Paste) or event.is_forwarded or event is self.released:
            await super().on_event(event)
            return
        self.typed += self._as_meant(event) if isinstance(event, events.Key) else [event]
        self.last_key_time = monotonic()
        self._news.set()

    def _as_meant(self, event: events.Key) -> list[events.Key]:
        before, self._last_key = self._last_key, event.key
        if event.key == "ctrl+j":  # a line feed, alone or after a carriage return
            return [] if before == "enter" else [events.Key("enter", "\r")]
        return [event]

    async def feed(self) -> None:
        """A worker for the life of the app."""
        since = 0.0
        while True:
            try:
                await self._settle(since)
            except ScreenStackError:  # the app is ending
                return
            self.released = None
            while not self.typed:
                await self._wait()
                self._painted = monotonic()
            since = monotonic()
            if self._has_spoken:
                self._has_spoken = False
                self.clear_notifications()
            if isinstance(self.screen, CommandPalette) and not getattr(self.typed[0], "is_printable", True):
                while any(worker.node is self.screen for worker in self.workers):  # its search
                    await self._wait(0.01)
            self._hold_paint(len(self.typed) > 2 and since < self._painted + SLOW_SECONDS)
            self.released = self.typed.popleft()
            if self.jobs and getattr(self.released, "key", "") in _STOPPING_KEYS:
                self.cancel_jobs()
                self.say("Cancelled. Your matrices are as they were.")
            else:
                self.post_message(self.released)

    def _hold_paint(self, holds: bool) -> None:
        """A burst is painted now and then, rather than after each key."""
        if holds and not self._batch:
            self._batch = ExitStack()
            self._batch.enter_context(self.batch_update())
        elif not holds:
            self._painted = monotonic()
            if self._batch:
                self._batch.close()
                self._batch = None
                self.screen.check_idle()

    async def _wait(self, seconds: float | None = None) -> None:
        self._hold_paint(False)
        self._news.clear()
        timer = seconds and asyncio.get_running_loop().call_later(seconds, self._news.set)
        await self._news.wait()
        if timer:
            timer.cancel()

    async def _settle(self, since: float) -> None:
        await self._drain()
        while begun := [start for start in self.jobs.values() if start >= since]:
            if monotonic() > begun[0] + SLOW_SECONDS and (not self.typed or self._skip_to_urgent(begun[0])):
                return
            await self._wait(SLOW_SECONDS)
            await self._drain()

    def _skip_to_urgent(self, begun: float) -> bool:
        """Whoever stops the job or turns to another screen no longer means the keys before."""
        for place, event in enumerate(self.typed):
            is_due = event.time > begun + SLOW_SECONDS or monotonic() > begun + _PATIENCE_SECONDS
            if is_due and isinstance(event, events.Key) and self.is_urgent(event.key):
                self.typed = deque(list(self.typed)[place:])
                return True
        return False

    async def _drain(self) -> None:
        """Until every message on the way from the focus to the app has been handled."""
        before = None
        while before != (before := (self.screen, self.focused, set(self.jobs))):
            for node in [self, *2 * (self.focused or self.screen).ancestors_with_self]:
                done = asyncio.get_running_loop().create_future()
                if node.call_later(_finish, done):
                    while not done.done() and node.is_running:  # a dialog that closes drops its messages
                        await asyncio.wait([done], timeout=0.02)

    def start_job(self, work: Callable[[], Awaitable[None]]) -> None:
        async def reported() -> None:
            try:
                await work()
            except DismissedError:
                pass
            except Exception as error:
                self.say(str(error if isinstance(error, JobError) else as_reportable(error)), is_error=True)
            finally:
                self.jobs.pop(get_current_worker(), None)
                self._news.set()

        self.jobs[self.run_worker(reported, group="jobs")] = monotonic()

    def cancel_jobs(self) -> None:
        """All but the one that calls this."""
        for worker in [worker for worker in self.jobs if worker is not active_worker.get(None)]:
            del self.jobs[worker]
            worker.cancel()

    async def run_nearest(self, action: str) -> bool:
        """On whatever is nearest to the focus and has a method for it."""
        for node in (self.focused or self.screen).ancestors_with_self:
            if hasattr(node, f"action_{action}"):
                return await self.run_action(action, node) or True
        return False

    async def ask(self, dialog: Screen[T | None]) -> T:
        """From within a job. Keys flow again while the dialog is open."""
        worker: Worker[Any] = get_current_worker()
        answered: asyncio.Future[T | None] = asyncio.get_running_loop().create_future()

        def resume(answer: T | None) -> None:
            if not answered.cancelled():
                self.jobs[worker] = monotonic()
                answered.set_result(answer)

        await self.push_screen(dialog, resume)
        self.jobs.pop(worker, None)
        self._news.set()
        if (answer := await answered) is None:
            raise DismissedError
        return answer

    def say(self, text: str, is_error: bool = False) -> None:
        """A message that stays until the next key."""
        severity: SeverityLevel = "error" if is_error else "information"
        self._has_spoken = True
        self.notify(("! " if is_error else "") + safe(text), severity=severity, timeout=3600, markup=False)


def _finish(done: asyncio.Future[None]) -> None:
    """Textual inspects each callback, which for the built-in method would take a tenth of a key's time."""
    done.set_result(None)


def gated(node: DOMNode) -> GatedApp:
    assert isinstance(node.app, GatedApp)
    return node.app


def job(
    method: Callable[Concatenate[Owner, P], Awaitable[None]],
) -> Callable[Concatenate[Owner, P], None]:
    """Like Textual's `work`: a worker that later keys wait for, that Esc cancels, and whose errors are shown."""

    @wraps(method)
    def start(node: Owner, /, *arguments: P.args, **named: P.kwargs) -> None:
        gated(node).start_job(partial(method, node, *arguments, **named))

    return start
