"""A matrix in JSON: rows, records, or lastui's own answer."""

import json
import re
from typing import Any

from lastui import limits
from lastui.files import layout
from lastui.files.table import Options, Table, damaged, rectangular

_LEEWAY = re.compile(r'("(?:[^"\\]|\\.)*+")|^ *(?://|#|```).*|(?<=[^\s,\[])\s*+,(?=\s*+[\]}])', re.MULTILINE)


def read(text: str, options: Options) -> Table | None:
    """None if the text is no JSON. Numbers are kept as they are written, so that 0.1 stays one tenth."""
    if text.count(",") > 2 * limits.ENTRIES:  # before the memory is taken; the exact count comes later
        raise limits.too_many_entries()
    try:
        found = json.loads(_strict(text), parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError):
        return None
    notes: list[str] = []
    rows = _rows_in(found, notes)
    limits.check_entries(len(rows), max(map(len, rows), default=0))
    table = rectangular(Table([[_cell(cell) for cell in row] for row in rows], notes))
    return layout.checked(table, options)


def _strict(text: str) -> str:
    """An object as people write it: in a code fence, with comment lines or trailing commas. Lists have the parser."""
    return _LEEWAY.sub(r"\1", text) if re.search(r'\{\s*"', text[:5000]) else text


def _rows_in(found: Any, notes: list[str]) -> list[list[Any]]:
    if isinstance(found, dict):
        keys = [key for key in ("value", "data", "matrix", "rows") if key in found]
        keys = keys or [key for key, value in found.items() if isinstance(value, list)]
        if len(keys) != 1 and not (keys and keys[0] == "value"):
            raise damaged("its JSON object does not hold exactly one matrix", 'Use a list of rows, or a key "data".')
        if keys[0] != "value":
            notes.append(f"The matrix was taken from the key {keys[0][:30]!a}.")
        found = found[keys[0]]
    if not isinstance(found, list):
        return [[found]]
    if found and all(isinstance(row, dict) for row in found):
        notes.append("The keys of the JSON records were taken as a header.")
        keys = list(dict.fromkeys(key for row in found for key in row))
        return [[row.get(key, "") for key in keys] for row in found]
    if found and all(map(_is_column, found)) and len(set(map(len, found))) == 1:
        notes.append("The list of vectors was read as columns.")
        return [[cell for (cell,) in row] for row in zip(*found)]
    return found if found and all(isinstance(row, list) for row in found) else [found]


def _is_column(item: Any) -> bool:
    return isinstance(item, list) and bool(item) and all(isinstance(row, list) and len(row) == 1 for row in item)


def _cell(cell: Any) -> str:
    if isinstance(cell, list | dict):
        raise damaged("its JSON is nested deeper than a matrix", "Keep one list of rows.")
    return cell.strip() if isinstance(cell, str) else json.dumps(cell)
