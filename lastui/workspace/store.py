"""One workspace in SQLite. If the disk fails it warns and goes on in memory, so the calculator always works."""

from __future__ import annotations

import json
import sqlite3
import time
from collections.abc import Callable, Mapping
from contextlib import closing, suppress
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from lastui.workspace.records import Named, Result, named_from_json, named_to_json, new_key

FORMAT = 1
_APPLICATION_ID = int.from_bytes(b"Lstu")
_SCHEMA = (
    "CREATE TABLE names (name TEXT PRIMARY KEY, content TEXT NOT NULL, revision TEXT NOT NULL)",
    "CREATE TABLE results (key TEXT PRIMARY KEY, question TEXT NOT NULL, details TEXT NOT NULL, value TEXT NOT NULL)",
    "CREATE TABLE commands (key TEXT PRIMARY KEY, text TEXT NOT NULL)",
    "CREATE TABLE screen (id INTEGER PRIMARY KEY, state TEXT NOT NULL)",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT}",
)
_LARGEST_CHECKED = 20_000_000  # bytes; checking more would delay the start
Outcome = TypeVar("Outcome")


class Contents(NamedTuple):
    names: dict[str, Named]
    commands: list[str]
    state: dict[str, Any]


class _NewerFormatError(Exception):
    pass


class Store:
    def __init__(self, path: Path, warn: Callable[[str], None]) -> None:
        self.path = path
        self.warn = warn
        self.revisions: dict[str, str] = {}  # of each stored name, as this window last saw it
        self.diverted: dict[str, str] = {}  # names that another window took, and what ours are stored as
        self.written: dict[str, Named] = {}
        self.database = _in_memory()
        self.contents = self._open()

    def _open(self, may_set_aside: bool = True) -> Contents:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.database = _connected(str(self.path))
            is_small = self.path.stat().st_size < _LARGEST_CHECKED
            if is_small and self.database.execute("PRAGMA quick_check").fetchone() != ("ok",):
                raise ValueError("the pages are inconsistent")
            return self._read()
        except _NewerFormatError:
            reason = "a newer lastui made this workspace, so it is left untouched"
        except (OSError, sqlite3.OperationalError) as error:
            if "no such" in str(error) and may_set_aside:
                return self._set_aside()
            reason = f"the workspace cannot be opened ({getattr(error, 'strerror', error)})"
        except (sqlite3.DatabaseError, ValueError, LookupError, TypeError):
            if may_set_aside:
                return self._set_aside()
            reason = "the workspace is damaged"
        self.database = _in_memory()
        self.warn(f"Nothing is being saved: {reason}.")
        return self._read()

    def _set_aside(self) -> Contents:
        self.database.close()
        aside = self.path.with_name(f"{self.path.name}.damaged-{time.strftime('%Y%m%d')}-{new_key()[-16:]}")
        with suppress(OSError):
            self.path.rename(aside)
            self.warn(f"The workspace was damaged, and is set aside as {aside.name}.")
        return self._open(may_set_aside=False)

    def _read(self) -> Contents:
        commands = [text for (text,) in self.database.execute("SELECT text FROM commands ORDER BY key")]
        (state,) = self.database.execute("SELECT state FROM screen").fetchone() or ("{}",)
        self.database.execute("SELECT key, question FROM results LIMIT 1")
        return Contents(self._changed_names(self.database, set()), commands, dict(json.loads(state)))

    def _changed_names(self, database: sqlite3.Connection, kept: set[str]) -> dict[str, Named]:
        found = {}
        for name, content, revision in database.execute("SELECT name, content, revision FROM names").fetchall():
            is_ours = name in kept or name in self.diverted or name in self.diverted.values()
            if not is_ours and self.revisions.get(name) != revision:
                found[name] = named_from_json(json.loads(content))
                self.revisions[name] = revision
        return found

    def _transaction(self, act: Callable[[sqlite3.Connection], Outcome], writes: bool = True) -> Outcome:
        try:
            with self.database:
                self.database.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
                return act(self.database)
        except (sqlite3.Error, ValueError, LookupError) as error:
            self.warn(f"Work is no longer being saved: {error}. Save what you need to a file.")
        memory = _in_memory()
        with closing(self.database):
            for table in ("names", "results"):
                with suppress(sqlite3.Error):
                    self.database.execute("PRAGMA busy_timeout = 0")
                    for row in self.database.execute(f"SELECT * FROM {table}"):
                        memory.execute(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)
        self.database = memory
        return act(memory)

    def names_from_others(self, kept: set[str]) -> dict[str, Named]:
        """What other windows have stored since this one looked, apart from the names in `kept`."""
        return self._transaction(lambda database: self._changed_names(database, kept), writes=False)

    def put(self, names: Mapping[str, Named | None], state: Mapping[str, Any] | None = None) -> None:
        """None deletes a name."""

        def write(database: sqlite3.Connection) -> None:
            for name, named in names.items():
                self._put_name(database, name, named)
            if state is not None:
                content = json.dumps({**state, "diverted": self.diverted})
                database.execute("INSERT OR REPLACE INTO screen VALUES (1, ?)", [content])

        self._transaction(write)

    def _put_name(self, database: sqlite3.Connection, name: str, named: Named | None) -> None:
        """What another window wrote is never replaced unseen: ours goes under a new name instead."""
        revisions = dict(database.execute("SELECT name, revision FROM names"))
        place = self.diverted.get(name, name)
        is_theirs = place in revisions and revisions[place] != self.revisions.get(place)
        self.written.pop(name, None)
        if named is None:
            if not is_theirs:
                database.execute("DELETE FROM names WHERE name = ?", [place])
            return
        if is_theirs or (name not in self.diverted and name in self.diverted.values()):
            place = self.diverted[name] = next(new for n in count(2) if (new := f"{name}_v{n}") not in revisions)
            self.warn(f"Another window changed {name} too. Both are kept: this one is stored as {place}.")
        self.revisions[place], self.written[name] = new_key(), named
        row = [place, json.dumps(named_to_json(named)), self.revisions[place]]
        database.execute("INSERT OR REPLACE INTO names VALUES (?, ?, ?)", row)

    def reclaim(self) -> None:
        """Store again whatever this window wrote and another, which had seen it, has since replaced or cleared."""
        revisions = dict(self._select("SELECT name, revision FROM names")) if self.written else {}
        places = {name: self.diverted.get(name, name) for name in self.written}
        if lost := [name for name, place in places.items() if revisions.get(place) != self.revisions[place]]:
            self.put({name: self.written[name] for name in lost})

    def add_command(self, text: str) -> None:
        self._transaction(lambda database: database.execute("INSERT INTO commands VALUES (?, ?)", [new_key(), text]))

    def add_result(self, result: Result) -> None:
        row = [result.key, result.question, result.details(), result.value]
        self._transaction(lambda database: database.execute("INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?)", row))

    def _select(self, query: str, *values: str) -> list[Any]:
        return self._transaction(lambda database: database.execute(query, values).fetchall(), writes=False)

    def questions(self) -> list[tuple[str, str]]:
        """The key and question of every result, oldest first."""
        return self._select("SELECT key, question FROM results ORDER BY key")

    def outlines(self) -> list[Result]:
        """Every result, oldest first, without its value, and without its inputs if they are large."""
        query = "SELECT key, question, CASE WHEN length(details) < 5000 THEN details END FROM results ORDER BY key"
        found = []
        for key, question, details in self._select(query):
            found.append(Result(key, question, "", {}, 0, "", (), None))
            with suppress(ValueError, LookupError, TypeError):
                found[-1] = Result.stored(key, question, details, "")
        return found

    def result(self, key: str) -> Result | None:
        try:
            return Result.stored(*self._select("SELECT * FROM results WHERE key = ?", key)[0])
        except (ValueError, LookupError, TypeError):
            return None

    def close(self) -> None:
        self.database.close()


def _connected(path: str) -> sqlite3.Connection:
    """With the default rollback journal: WAL needs shared memory, which home folders on NFS do not have."""
    database = sqlite3.connect(path, timeout=5, isolation_level=None, check_same_thread=False)
    try:
        if _format_of(database) == 0:
            with database:
                database.execute("BEGIN IMMEDIATE")
                for statement in _SCHEMA if _format_of(database) == 0 else ():  # another window may have been first
                    database.execute(statement)
    except BaseException:
        database.close()
        raise
    return database


def _format_of(database: sqlite3.Connection) -> int:
    query = "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
    version, application, tables = database.execute(query).fetchone()
    if version > FORMAT:
        raise _NewerFormatError
    if (tables or version) and (application, version) != (_APPLICATION_ID, FORMAT):
        raise ValueError("this is some other database")
    return int(version)


def _in_memory() -> sqlite3.Connection:
    return _connected(":memory:")
