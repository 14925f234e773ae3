"""Answers that are shown before they are asked for. They never delay a key, and are dropped if they are not quick."""

import asyncio
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeVar

from lastui.display.lines import Line
from lastui.engine.engine import Engine
from lastui.engine.process import EngineProcess, JobError
from lastui.engine.records import Look, Named, Sheet

_PAUSE_SECONDS = 0.08  # so that a run of keys asks once
_QUICK_SECONDS = 1.5
_MOST_ENTRIES = 900
_MOST_KEPT = 200


T = TypeVar("T")


class Previews:
    """Each method gives what is known by now, and `arrived` is called when there is more."""

    def __init__(self, compute: EngineProcess, arrived: Callable[[], None], is_on: bool) -> None:
        self.compute, self.arrived, self.is_on = compute, arrived, is_on
        self.withheld: set[Sheet] = set()  # the student is being marked on these
        self.known: dict[str, Any] = {}
        self.wanted: dict[str, Callable[[], list[Any]]] = {}  # the latest job for each place on the screen
        self.task: asyncio.Task[None] | None = None

    def facts(self, name: str, sheet: Sheet, modulus: str) -> list[str] | None:
        """None while they are on their way."""
        return self._get(name, partial(Engine.facts, sheet, modulus)) if self._may_show(sheet) else []

    def answer(self, source: str, names: Mapping[str, Named], look: Look) -> list[Line]:
        may_show = self.is_on and all(map(self._may_show, names.values()))
        return (self._get("", partial(Engine(names).preview, source, look)) or []) if may_show else []

    def _may_show(self, named: Named) -> bool:
        size = named.height * named.width if isinstance(named, Sheet) else len(named) // 10
        return self.is_on and size <= _MOST_ENTRIES and named not in self.withheld

    def _get(self, place: str, job: Callable[[], list[T]]) -> list[T] | None:
        if (key := repr(job)) not in self.known:
            self.wanted[place] = job
            if self.task is None or self.task.done():
                self.task = asyncio.create_task(self._work())
        return self.known.get(key)

    async def _work(self) -> None:
        while self.wanted:
            await asyncio.sleep(_PAUSE_SECONDS)
            try:
                await self.compute.run(Engine.load_everything)
            except JobError:
                return
            if repr(job := self.wanted.popitem()[1]) in self.known:
                continue
            try:
                found = await asyncio.wait_for(self.compute.run(job), _QUICK_SECONDS)
            except (TimeoutError, JobError):
                found = []
            self.known = dict([*self.known.items(), (repr(job), found)][-_MOST_KEPT:])
            self.arrived()

    def close(self) -> None:
        if self.task:
            self.task.cancel()
