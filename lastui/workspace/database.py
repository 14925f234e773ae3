"""A workspace's SQLite file: its formats, and telling a damaged file from one that is only out of reach."""

import os
import sqlite3
import time
from pathlib import Path

_APPLICATION_ID = int.from_bytes(b"Lstu")
_MIGRATIONS = (  # the n-th leads to format n
    (
        "CREATE TABLE names (name TEXT PRIMARY KEY, content TEXT NOT NULL, revision TEXT NOT NULL)",
        "CREATE TABLE results"
        " (key TEXT PRIMARY KEY, question TEXT NOT NULL, details TEXT NOT NULL, value TEXT NOT NULL)",
        "CREATE TABLE commands (key TEXT PRIMARY KEY, text TEXT NOT NULL)",
        "CREATE TABLE screen (id INTEGER PRIMARY KEY, state TEXT NOT NULL)",
        f"PRAGMA application_id = {_APPLICATION_ID}",
    ),
    ("CREATE TABLE texts (digest TEXT PRIMARY KEY, content TEXT NOT NULL)",),
)
FORMAT = len(_MIGRATIONS)
_OPENING_SECONDS = 5


class NewerFormatError(sqlite3.OperationalError):
    pass


class DamagedError(sqlite3.DatabaseError):
    pass


def connected(path: Path) -> sqlite3.Connection:
    """With the default rollback journal: WAL needs shared memory, which home folders on NFS do not have."""
    path.parent.mkdir(parents=True, exist_ok=True)
    database = sqlite3.connect(path, timeout=_OPENING_SECONDS, isolation_level=None, check_same_thread=False)
    database.text_factory = lambda content: content.decode(errors="replace")
    return database


def format_of(database: sqlite3.Connection) -> int:
    """0 for a file that is still empty."""
    query = "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
    version, application, tables = database.execute(query).fetchone()
    if version > FORMAT:
        raise NewerFormatError("a newer lastui made this workspace, so it is left untouched")
    if (tables or version) and (application != _APPLICATION_ID or version < 1):
        raise DamagedError("this is some other database")
    return int(version)


def migrate(database: sqlite3.Connection) -> None:
    """Part of a write, so that an older file which cannot be written to still opens."""
    if (version := format_of(database)) < FORMAT:
        for statements in _MIGRATIONS[version:]:
            for statement in statements:
                database.execute(statement)
        database.execute(f"PRAGMA user_version = {FORMAT}")


def check_pages(database: sqlite3.Connection) -> None:
    if database.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
        raise DamagedError("its pages are inconsistent")


def _code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def is_lock(error: Exception | None) -> bool:
    return error is not None and _code(error) in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)


def is_damage(error: Exception) -> bool:
    """SQLITE_ERROR stands for a missing table or column."""
    codes = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
    return isinstance(error, DamagedError) or _code(error) in codes


def reason_for(error: Exception) -> str:
    if is_lock(error):
        return "another program has locked the workspace"
    return str(getattr(error, "strerror", None) or error)


def set_aside(path: Path) -> Path:
    return path.rename(path.with_name(f"{path.name}.damaged-{time.strftime('%Y%m%d')}-{os.urandom(4).hex()}"))


def storable(text: str) -> str:
    """An argument that was not UTF-8 holds lone surrogates, which SQLite refuses."""
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()
