"""A student's working on other matrices, kept until they come back with one of those."""

from typing import Any

from lastui.engine.records import Sheet, named_from_json, named_to_json
from lastui.tui.text import cut

_MOST_STORED = 20


class SetAside(dict[Sheet, list[Any]]):
    """By the matrix that it began with, the latest last. The working is held as JSON."""

    def keep(self, start: Sheet, working: list[Any]) -> str:
        """It gives the words that tell the student so."""
        self.pop(start, None)
        self[start] = working
        return f"Your working on {cut(start.preview, 40)} is kept. Come back with that matrix to go on."

    def state(self) -> list[Any]:
        return [[named_to_json(start), working] for start, working in self.items()][-_MOST_STORED:]

    def restore(self, state: list[Any]) -> None:
        for content, working in state:
            if isinstance(start := named_from_json(content), Sheet):
                self[start] = list(working)
