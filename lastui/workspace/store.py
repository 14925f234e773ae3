"""One workspace on disk. What the disk refuses stays in memory and is offered again, so no work is dropped."""

import json
import sqlite3
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from lastui.engine.records import Named, Result, new_key
from lastui.workspace import database as sqlite
from lastui.workspace import history
from lastui.workspace.shared_names import SharedNames

T = TypeVar("T")
_FAILURES = (OSError, sqlite3.Error)
_LOCK_SECONDS = 1.0  # another window's write is over by then


class Contents(NamedTuple):
    names: dict[str, Named]
    commands: list[str]
    state: dict[str, Any]


@dataclass
class Pending:
    """What has not reached the disk yet."""

    names: dict[str, Named | None] = field(default_factory=dict)
    commands: list[str] = field(default_factory=list)
    results: dict[str, Result] = field(default_factory=dict)
    state: Mapping[str, Any] | None = None


class Store:
    def __init__(self, path: Path, warn: Callable[[str], None]) -> None:
        self.path = path
        self.warn = warn
        self.names = SharedNames()
        self.pending = Pending()
        self.obstacle: Exception | None = None  # why the last attempt to open or write failed
        self.database: sqlite3.Connection | None = None
        self.contents = Contents({}, [], {})
        try:
            self.contents = self._open(self.names)
        except _FAILURES as error:
            self._note_obstacle(error)

    @property
    def unsaved_warning(self) -> str:
        """Empty unless saving is failing."""
        obstacle = self.obstacle
        return f"Nothing is being saved: {sqlite.reason_for(obstacle)}." if obstacle else ""

    def _note_obstacle(self, error: Exception) -> None:
        is_new, self.obstacle = self.obstacle is None, error
        if is_new:
            self.warn(self.unsaved_warning)

    def _open(self, names: SharedNames) -> Contents:
        """Check all of the file and read it, or set it aside and begin anew with all that this window holds."""
        try:
            with self._transaction("BEGIN") as database:
                sqlite.check_pages(database)
                return _contents(database, names) if sqlite.format_of(database) else Contents({}, [], {})
        except _FAILURES as error:
            if not sqlite.is_damage(error):
                raise
        self.warn(f"The workspace was damaged, and is set aside as {sqlite.set_aside(self.path).name}.")
        self.pending.names = self._held_names()
        self.names = SharedNames()
        return Contents({}, [], {})

    def _held_names(self) -> dict[str, Named | None]:
        return {**self.contents.names, **self.names.written, **self.pending.names}

    @contextmanager
    def _transaction(self, begin: str, patience: float | None = None) -> Iterator[sqlite3.Connection]:
        self.database = database = self.database or sqlite.connected(self.path)
        try:
            if patience is not None:
                database.execute(f"PRAGMA busy_timeout = {int(1000 * patience)}")
            with database:
                database.execute(begin)
                yield database
        except _FAILURES:
            self._disconnect()  # the file may have been moved, replaced or made writable by the next attempt
            raise

    def _disconnect(self) -> None:
        if self.database:
            self.database.close()
        self.database = None

    def _attempt(self, act: Callable[[sqlite3.Connection], T], begin: str, patience: float | None) -> T:
        """While a lock lasts nothing waits for it, or the attempts would pile up."""
        patience = patience or (0 if self.obstacle else _LOCK_SECONDS)
        try:
            with self._transaction(begin, patience) as database:
                return act(database)
        except _FAILURES as error:
            if not sqlite.is_damage(error):
                raise
        self._open(SharedNames())
        with self._transaction(begin, patience) as database:
            return act(database)

    def flush(self, patience: float | None = None) -> None:
        """Write all that is pending, or none of it."""
        if self.pending == Pending() and not self.obstacle:
            return
        try:
            names = self._attempt(self._write, "BEGIN IMMEDIATE", patience)
        except _FAILURES as error:
            self._note_obstacle(error)
            return
        for name, place in names.diverted.items() - self.names.diverted.items():
            self.warn(f"Another window changed {name} too. Both are kept: this one is stored as {place}.")
        self.names, self.pending, self.obstacle = names, Pending(), None

    def _write(self, database: sqlite3.Connection) -> SharedNames:
        """The names as they will stand if the transaction is committed."""
        sqlite.migrate(database)
        names, pending = self.names.copy(), self.pending
        for name, named in pending.names.items():
            names.put(database, name, named)
        commands = [(new_key(), sqlite.storable(text)) for text in pending.commands]
        database.executemany("INSERT INTO commands VALUES (?, ?)", commands)
        history.add(database, pending.results.values())
        if pending.state is not None:
            state = json.dumps({**pending.state, "diverted": names.diverted})
            database.execute("INSERT OR REPLACE INTO screen VALUES (1, ?)", [state])
        return names

    def put(self, names: Mapping[str, Named | None], state: Mapping[str, Any] | None = None) -> None:
        """None deletes a name."""
        self.pending.names.update(names)
        self.pending.state = self.pending.state if state is None else state
        self.flush()

    def add_command(self, text: str) -> None:
        self.pending.commands.append(text)
        self.flush()

    def add_result(self, result: Result) -> None:
        self.pending.results[result.key] = result
        self.flush()

    def reclaim(self) -> None:
        """Offer again what is pending, and whatever of ours another window has replaced or cleared."""
        lost = self._read(lambda database: self.names.lost(database)) if self.names.written else None
        self.put({**(lost or {}), **self.pending.names})

    def _read(self, read: Callable[[sqlite3.Connection], T]) -> T | None:
        """None if the file is still empty, or out of reach."""
        with suppress(*_FAILURES):
            return self._attempt(lambda db: read(db) if sqlite.format_of(db) else None, "BEGIN", None)
        return None

    def names_from_others(self, kept: set[str]) -> dict[str, Named]:
        """What other windows have stored since this one looked, apart from the names in `kept`."""
        return self._read(lambda database: self.names.changed(database, {*kept, *self.pending.names})) or {}

    def questions(self) -> list[tuple[str, str]]:
        """The key and question of every result, oldest first."""
        pending = [(key, result.question) for key, result in self.pending.results.items()]
        return (self._read(history.questions) or []) + pending

    def outlines(self) -> list[Result]:
        """Every result, oldest first. A stored one has an empty text for its value and inputs if they are large."""
        return [*(self._read(history.outlines) or []), *self.pending.results.values()]

    def result(self, key: str) -> Result | None:
        return self.pending.results.get(key) or self._read(lambda database: history.result(database, key))

    def close(self, patience: float = 3) -> str:
        """What the user must be told about unsaved work, if there is any."""
        self.flush(patience)
        self._disconnect()
        if self.obstacle is None or self.pending == Pending():
            return ""
        reason = sqlite.reason_for(self.obstacle)
        if sqlite.is_lock(self.obstacle) and (spare := self._saved_beside()):
            return f'Your latest work is in a workspace of its own, because {reason}: lastui --workspace "{spare}"'
        return f"Your latest work was not saved: {reason}."

    def _saved_beside(self) -> str | None:
        paths = (self.path.with_stem(f"{self.path.stem[:45]}-unsaved-{n}") for n in count(1))
        spare = Store(next(path for path in paths if not path.exists()), lambda warning: None)
        spare.pending = self.pending
        spare.put(self._held_names())
        spare._disconnect()
        return None if spare.obstacle else spare.path.stem


def _contents(database: sqlite3.Connection, names: SharedNames) -> Contents:
    query = "SELECT CAST(text AS TEXT) FROM commands ORDER BY rowid"
    commands = [text for (text,) in database.execute(query)]
    database.execute("SELECT key, question, details, value FROM results LIMIT 0")
    state = _state(database.execute("SELECT state FROM screen ORDER BY id != 1").fetchone())
    return Contents(names.changed(database), commands, state)


def _state(row: Any) -> dict[str, Any]:
    """A spoilt screen is only a fresh start."""
    with suppress(ValueError, TypeError, RecursionError):
        if isinstance(state := json.loads(row[0]), dict):
            return state if isinstance(state.get("diverted", {}), dict) else {**state, "diverted": {}}
    return {}
