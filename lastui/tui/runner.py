"""Jobs that wait for the child process: one at a time, in order, and all cancelled by Esc."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Awaitable, Callable

from lastui.errors import as_reportable
from lastui.workspace.compute import JobError

_HOLD_SECONDS = 0.75
_TICK_SECONDS = 0.25


class Runner:
    """Keys typed ahead of a quick job are held until it ends, so that they meet the screen they were meant for."""

    def __init__(self, report: Callable[[str], None], changed: Callable[[], None]) -> None:
        self.report, self.changed = report, changed
        self.tasks: set[asyncio.Task[None]] = set()
        self.turn = asyncio.Lock()
        self.started = 0.0
        self.held: list[Callable[[], None]] = []
        self.timer: asyncio.TimerHandle | None = None

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.started if self.tasks else 0.0

    @property
    def is_slow(self) -> bool:
        return self.elapsed >= _TICK_SECONDS

    def start(self, job: Callable[[], Awaitable[None]]) -> None:
        if not self.tasks:
            self.started = time.monotonic()
        task = asyncio.create_task(self._run(job))
        self.tasks.add(task)
        task.add_done_callback(self._ended)
        self._schedule()

    async def _run(self, job: Callable[[], Awaitable[None]]) -> None:
        async with self.turn:
            try:
                await job()
            except JobError as error:
                self.report(str(error))

    def _ended(self, task: asyncio.Task[None]) -> None:
        self.tasks.discard(task)
        self._tick()
        if not task.cancelled() and (error := task.exception()):
            self.report(str(as_reportable(error)) if isinstance(error, Exception) else "")

    def _schedule(self) -> None:
        if self.timer:
            self.timer.cancel()
        self.timer = asyncio.get_running_loop().call_later(_TICK_SECONDS, self._tick) if self.tasks else None

    def _tick(self) -> None:
        while self.held and not self._holds():
            self.held.pop(0)()
        self._schedule()
        self.changed()

    def _holds(self) -> bool:
        return bool(self.tasks) and self.elapsed < _HOLD_SECONDS

    def in_order(self, handle: Callable[[], None]) -> None:
        if self.held or self._holds():
            self.held.append(handle)
        else:
            handle()

    def cancel(self) -> None:
        self.held.clear()
        for task in self.tasks:
            task.cancel()
        self.tasks.clear()
