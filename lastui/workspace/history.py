"""Results as rows of the store. A long text is kept once, in `texts`, and a row says `@` and its digest."""

import json
import sqlite3
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from typing import Any

from lastui.engine.records import Named, Result, named_from_json, named_to_json
from lastui.workspace.database import storable

_LONGEST_INLINE = 300
_LONGEST_OUTLINED = 5000
_UNREADABLE = (ValueError, LookupError, TypeError, AttributeError, RecursionError)


def add(database: sqlite3.Connection, results: Iterable[Result]) -> None:
    def kept(text: str) -> str:
        if len(text) <= _LONGEST_INLINE:
            return text
        digest = blake2b(text.encode(), digest_size=16).hexdigest()
        database.execute("INSERT OR IGNORE INTO texts VALUES (?, ?)", [digest, text])
        return f"@{digest}"

    contents: dict[int, Any] = {}  # by identity: many results share one large input

    def content_of(named: Named) -> Any:
        if id(named) not in contents:
            text = kept(json.dumps(content := named_to_json(named), separators=(",", ":")))
            contents[id(named)] = text if text.startswith("@") else content
        return contents[id(named)]

    for result in results:
        details = {
            "source": result.source,
            "inputs": {name: content_of(named) for name, named in result.inputs.items()},
            "files": {name: content_of(sheet) for name, sheet in result.files.items()},
            "seed": result.seed,
            "notes": result.notes,
            "digits": result.digits,
            "in_decimals": result.in_decimals,
            "is_modular": result.is_modular,
        }
        row = [result.key, storable(result.question), json.dumps(details), kept(storable(result.value))]
        database.execute("INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?)", row)


def questions(database: sqlite3.Connection) -> list[tuple[str, str]]:
    """In the order of storing, which no clock can upset."""
    return database.execute("SELECT key, CAST(question AS TEXT) FROM results ORDER BY rowid").fetchall()


def result(database: sqlite3.Connection, key: str) -> Result | None:
    """None if there is none, or its row is spoilt."""

    def text(reference: str) -> str:
        return str(database.execute("SELECT content FROM texts WHERE digest = ?", [reference[1:]]).fetchone()[0])

    with suppress(*_UNREADABLE):
        question, details, value = database.execute("SELECT * FROM results WHERE key = ?", [key]).fetchone()[1:]
        return _restored(key, question, details, text(value) if value.startswith("@") else value, text)
    return None


def outlines(database: sqlite3.Connection) -> list[Result]:
    @cache
    def text(reference: str) -> str:
        query = f"SELECT content FROM texts WHERE digest = ? AND length(content) < {_LONGEST_OUTLINED}"
        return str((database.execute(query, [reference[1:]]).fetchone() or ['""'])[0])

    short_details = f"CASE WHEN length(details) < {_LONGEST_OUTLINED} THEN details END"
    short_value = f"CASE WHEN length(value) < {_LONGEST_OUTLINED} THEN value ELSE '\"\"' END"
    query = f"SELECT key, CAST(question AS TEXT), {short_details}, {short_value} FROM results ORDER BY rowid"
    found = []
    for key, question, details, value in database.execute(query).fetchall():
        found.append(Result(key, question, "", {}, 0, "", (), None))
        with suppress(*_UNREADABLE):
            found[-1] = _restored(key, question, details, text(value) if value.startswith("@") else value, text)
    return found


def _restored(key: str, question: str, details: str, value: str, text: Callable[[str], str]) -> Result:
    def named(content: Any) -> Any:
        is_reference = isinstance(content, str) and content.startswith("@")
        return named_from_json(json.loads(text(content)) if is_reference else content)

    found = json.loads(details)
    inputs, files = ({name: named(each) for name, each in found.get(part, {}).items()} for part in ("inputs", "files"))
    kept = Result(key, question, found["source"], inputs, found["seed"], value, found["notes"], found["digits"], files)
    return kept._replace(in_decimals=found.get("in_decimals", False), is_modular=found.get("is_modular", False))
