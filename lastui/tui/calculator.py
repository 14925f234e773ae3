"""Statements against the workspace: the names that they see, and the result that they leave."""

import asyncio
from collections import ChainMap
from collections.abc import Mapping
from typing import Any

from lastui.catalogue import entries
from lastui.engine.engine import Engine
from lastui.engine.process import EngineProcess, JobError
from lastui.engine.records import Calculation, Look, Named, Result, Sheet, named_from_json, named_to_json, standing
from lastui.workspace.workspace import Workspace

_MOST_STORED_ENTRIES = 2500  # of a factor that is kept for the next run


def is_operation(text: str) -> bool:
    return text.isalpha() and len(text) > 1 and entries.find(text) is not None


class Calculator:
    def __init__(self, workspace: Workspace, compute: EngineProcess) -> None:
        self.workspace, self.run = workspace, compute.run
        self.key: str | None = None  # of the result on show, which after a start may not be loaded yet
        self.result: Result | None = None
        self.factors: dict[str, Named] = {}  # of the latest factorisation; the user's own names hide them
        self.assigned: set[str] = set()  # the names that results were given
        self.modulus = ""
        self.turn = asyncio.Lock()

    @property
    def names(self) -> Mapping[str, Named]:
        return ChainMap(self.workspace.names, self.factors)

    @property
    def standing(self) -> dict[str, Named]:
        """Among a job's names, these have it work modulo the number that is set."""
        return standing(self.modulus)

    async def current(self) -> Result | None:
        if (key := self.key) and not (self.result and self.result.key == key):
            self.result = await self.workspace.ask(lambda store: store.result(key))
        return self.result

    async def recall(self, key: str) -> None:
        self.key = key
        if result := await self.current():
            self.factors = await self.run(Engine.factors_in, result) or self.factors

    async def names_for(self, source: str) -> dict[str, Named]:
        names = {name: named for name, named in self.factors.items() if name in source}
        if "ans" in source and (result := await self.current()):
            names["ans"] = result.value
        return names | self.workspace.mentioned_in(source) | self.standing

    async def calculate(self, source: str, look: Look, may_overwrite: bool = False) -> Calculation:
        async with self.turn:  # a statement sees what those before it have assigned
            done = await self.run(Engine(await self.names_for(source)).calculate, source, look, may_overwrite)
            if not (done.failure and done.failure.asks_to_overwrite):
                self.assign(done.assigned)
            if done.result:
                self.workspace.add_result(done.result)
                self.key, self.result = done.result.key, done.result
                self.factors = dict(done.factors) or self.factors
        return done

    async def quietly(self, source: str) -> Result:
        """A result that is neither shown nor kept, and has no modulus."""
        done = await self.run(Engine(self.workspace.mentioned_in(source)).calculate, source, Look())
        if done.failure:
            raise JobError(done.failure)
        assert done.result
        return done.result

    def assign(self, names: Mapping[str, Named]) -> None:
        self.workspace.change(names)
        self.assigned |= names.keys()

    def mixed_up(self, result: Result) -> list[str]:
        """The user's own names that stood in for a factor, in a statement that used other factors."""
        used = [name for name in result.inputs if name in self.factors]
        own = [name for name in used if result.inputs[name] != self.factors[name]]
        return own if any(name not in self.workspace.names for name in used) else []

    def state(self) -> dict[str, Any]:
        sheets = {name: named for name, named in self.factors.items() if isinstance(named, Sheet)}
        is_small = all(sheet.height * sheet.width <= _MOST_STORED_ENTRIES for sheet in sheets.values())
        factors = {name: named_to_json(sheet) for name, sheet in sheets.items() if is_small}
        return {"key": self.key, "factors": factors, "modulus": self.modulus}

    def restore(self, state: dict[str, Any]) -> None:
        self.key, self.modulus = state["key"] and str(state["key"]), str(state.get("modulus", ""))
        self.factors = {name: named_from_json(content) for name, content in state.get("factors", {}).items()}
