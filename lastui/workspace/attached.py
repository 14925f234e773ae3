"""A one-shot call that reads and writes a named workspace."""

import time
from collections.abc import Callable, Iterator

from lastui.engine.engine import Engine
from lastui.engine.recording import RecordingSession
from lastui.exact.steps import Outcome
from lastui.workspace.places import store_path
from lastui.workspace.store import Store

_SAVED_SINGLY = 100  # statements; a longer sheet would spend its time waiting for the disk
_BATCH_SECONDS = 0.2
_LOCK_SECONDS = 10


class AttachedEngine(Engine):
    session: RecordingSession

    def __init__(self, workspace: str, warn: Callable[[str], None]) -> None:
        self.store = Store(store_path(workspace), warn)
        names = dict(self.store.contents.names)
        if (questions := self.store.questions()) and (latest := self.store.result(questions[-1][0])):
            names["ans"] = latest.value
        super().__init__(names)
        self.session = RecordingSession(names)

    def run(self, source: str, with_steps: bool = False) -> Iterator[Outcome]:
        store, due = self.store, 0.0
        try:
            for number, outcome in enumerate(super().run(source, with_steps)):
                if assignments := self.session.assignments():
                    store.pending.names.update(assignments)
                else:
                    result = self.session.result(outcome.answer)
                    store.pending.results[result.key] = result
                if number < _SAVED_SINGLY or time.monotonic() >= due:
                    store.flush()
                    due = time.monotonic() + _BATCH_SECONDS
                yield outcome
        finally:
            was_failing = store.obstacle is not None
            if farewell := store.close(_LOCK_SECONDS):
                store.warn(farewell)
            elif was_failing and store.obstacle is None:
                store.warn("Everything has been saved after all.")
