"""A one-shot call that reads and writes a named workspace."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from lastui.evaluator.session import Outcome, Session
from lastui.workspace import codec
from lastui.workspace.places import store_path
from lastui.workspace.records import Result, new_key
from lastui.workspace.store import Store


class AttachedSession(Session):
    def __init__(self, workspace: str, warn: Callable[[str], None]) -> None:
        self.store = Store(store_path(workspace), warn)
        stored = dict(self.store.contents.names)
        if (questions := self.store.questions()) and (latest := self.store.result(questions[-1][0])):
            stored["ans"] = latest.value
        self.stored = codec.StoredNames(stored)
        super().__init__(self.stored)

    def run(self, source: str, with_steps: bool = False) -> Iterator[Outcome]:
        seed = self.seed
        for outcome in super().run(source, with_steps):
            answer, name = outcome.answer, outcome.assigned
            if name and name != "ans":
                self.store.put({name: codec.as_named(answer.value)})
            else:
                inputs, value = dict(self.stored.read), codec.encode(answer.value)
                statements = source[: outcome.end]
                self.store.add_result(
                    Result(new_key(), answer.question, statements, inputs, seed, value, answer.notes, answer.digits)
                )
            yield outcome
