"""Jobs that wait for the child process: one at a time, in order, and all cancelled by Esc."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Awaitable, Callable

from lastui.errors import as_reportable
from lastui.workspace.compute import JobError

_TICK_SECONDS = 0.25


class Runner:
    """Keys typed straight after the one that starts a job wait for it, and so meet the screen they were meant for.

    Once the job shows as slow, new keys act at once.
    """

    def __init__(self, report: Callable[[str], None], changed: Callable[[], None]) -> None:
        self.report, self.changed = report, changed
        self.tasks: set[asyncio.Task[None]] = set()
        self.turn = asyncio.Lock()
        self.started = 0.0
        self.is_slow = False
        self.held: list[Callable[[], None]] = []
        self.timer: asyncio.TimerHandle | None = None

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.started

    def start(self, job: Callable[[], Awaitable[None]]) -> None:
        if not self.tasks:
            self.started = time.monotonic()
            self._set_timer()
        task = asyncio.create_task(self._run(job))
        self.tasks.add(task)
        task.add_done_callback(self._ended)

    async def _run(self, job: Callable[[], Awaitable[None]]) -> None:
        async with self.turn:
            try:
                await job()
            except JobError as error:
                self.report(str(error))
            except Exception as error:
                self.report(str(as_reportable(error)))

    def _ended(self, task: asyncio.Task[None]) -> None:
        if task in self.tasks:  # not one that was cancelled
            self.tasks.remove(task)
            self.is_slow &= bool(self.tasks)
            while self.held and not self.tasks:
                self.held.pop(0)()
            self.changed()

    def _set_timer(self) -> None:
        if self.timer:
            self.timer.cancel()
        self.timer = asyncio.get_running_loop().call_later(_TICK_SECONDS, self._tick)

    def _tick(self) -> None:
        if self.tasks:
            self.is_slow = True
            self._set_timer()
            self.changed()

    def in_order(self, handle: Callable[[], None], may_overtake: bool = False) -> None:
        if (self.tasks and not self.is_slow) or (self.held and not may_overtake):
            self.held.append(handle)
            return
        self.held.clear()  # whoever turns to another screen no longer means them
        handle()

    def cancel(self) -> None:
        for task in self.tasks:
            task.cancel()
        self.tasks, self.held, self.is_slow = set(), [], False
