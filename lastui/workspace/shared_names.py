"""The stored names as one window sees them. What another window wrote is never replaced unseen."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Collection
from itertools import count

from lastui.engine.records import Named, named_from_json, named_to_json, new_key
from lastui.workspace.database import DamagedError


class SharedNames:
    def __init__(self) -> None:
        self.revisions: dict[str, str] = {}  # of each stored name, as this window last saw it
        self.diverted: dict[str, str] = {}  # names that another window took, and what ours are stored as
        self.written: dict[str, Named] = {}

    def copy(self) -> SharedNames:
        twin = SharedNames()
        twin.revisions, twin.diverted, twin.written = dict(self.revisions), dict(self.diverted), dict(self.written)
        return twin

    def changed(self, database: sqlite3.Connection, kept: Collection[str] = ()) -> dict[str, Named]:
        """What has been stored since this window looked, apart from the names in `kept`."""
        ours = {*kept, *self.diverted, *self.diverted.values()}
        found, revisions = {}, {}
        for name, content, revision in database.execute("SELECT name, content, revision FROM names").fetchall():
            if name not in ours and self.revisions.get(name) != revision:
                try:
                    found[name], revisions[name] = named_from_json(json.loads(content)), revision
                except (ValueError, LookupError, TypeError, RecursionError):
                    raise DamagedError("a stored value is spoilt") from None
        self.revisions |= revisions
        return found

    def lost(self, database: sqlite3.Connection) -> dict[str, Named]:
        """What this window wrote and another, which had seen it, has since replaced or cleared."""
        places = {name: self.diverted.get(name, name) for name in self.written}
        return {name: self.written[name] for name, p in places.items() if _revision(database, p) != self.revisions[p]}

    def put(self, database: sqlite3.Connection, name: str, named: Named | None) -> None:
        """None deletes the name."""
        place = self.diverted.get(name, name)
        is_theirs = _revision(database, place) not in (None, self.revisions.get(place))
        self.written.pop(name, None)
        if named is None:
            if not is_theirs:
                database.execute("DELETE FROM names WHERE name = ?", [place])
            return
        if is_theirs or (name not in self.diverted and name in self.diverted.values()):
            place = self.diverted[name] = next(new for n in count(2) if not _revision(database, new := f"{name}_v{n}"))
        self.revisions[place], self.written[name] = new_key(), named
        row = [place, json.dumps(named_to_json(named), separators=(",", ":")), self.revisions[place]]
        database.execute("INSERT OR REPLACE INTO names VALUES (?, ?, ?)", row)


def _revision(database: sqlite3.Connection, name: str) -> str | None:
    row = database.execute("SELECT revision FROM names WHERE name = ?", [name]).fetchone()
    return row[0] if row else None
