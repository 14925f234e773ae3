"""Values as the store and the app hold them: a grid as its texts, and anything else as tagged JSON."""

import json
import re
from collections.abc import Iterator, Mapping, MutableMapping
from functools import partial

from lastui.display.data import as_table, cells
from lastui.display.numbers import PLAIN_PRINTER
from lastui.engine.records import Named, Sheet
from lastui.errors import LastuiError, within
from lastui.evaluator.session import Session
from lastui.exact.factorised import Factorised
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Proviso, Value, bare
from lastui.files import tagged
from lastui.files.entries import matrix_of, plain_number
from lastui.files.table import Table


def encode(value: Value) -> str:
    return tagged.encode(value)


def decode(text: str) -> Value:
    """As it is shown."""
    return bare(decode_stored(text))


def decode_stored(text: str) -> Value:
    """As a name holds it, with the parameters that were taken to be real."""
    return tagged.decode(text, _scalar)


def proviso_of(text: str) -> Proviso:
    return tagged.proviso_of(json.loads(text), _scalar)


def _scalar(text: str, notes: list[str] | None = None) -> Scalar:
    number = plain_number(text)
    return Session().scalar(text, notes) if number is None else number


def is_number(value: Value) -> bool:
    return isinstance(value, Scalar) and not isinstance(value, Factorised)


def as_named(value: Value) -> Named:
    return as_sheet(value) if isinstance(value, Matrix) else encode(value)


def as_sheet(matrix: Matrix) -> Sheet:
    return Sheet.of(cells(matrix, PLAIN_PRINTER), matrix.bar)


def sheet_of(table: Table) -> Sheet:
    return as_sheet(as_table(decode(table.saved), "a grid")) if table.saved else Sheet.of(table.rows, table.bar)


def entry_value(text: str, notes: list[str] | None = None) -> Scalar:
    """One entry as typed in the grid."""
    if not text:
        raise LastuiError("shape", "the entry is missing", "Type it; 0 is never assumed.")
    if re.fullmatch(r"[-+−]?\d*,\d+", text):
        raise LastuiError("syntax", f"{text[:20]} has a decimal comma", "Write decimals as 1.5, and thousands as 1000.")
    return _scalar(text, notes)


def sheet_value(sheet: Sheet, notes: list[str]) -> Matrix:
    width = sheet.width
    rows = [[*row, *[""] * (width - len(row))] for row in sheet.rows]
    bar = sheet.bar if sheet.bar and sheet.bar < width else None
    return matrix_of(Table(rows, [], bar), partial(entry_value, notes=notes))


class StoredNames(MutableMapping[str, Value]):
    """Stored names for a session. Each is decoded when first used, so a bad entry in B does not stop `inv(A)`."""

    def __init__(self, stored: Mapping[str, Named]) -> None:
        self.stored = {name: named for name, named in stored.items() if named != Sheet()}
        self.values_by_name: dict[str, Value] = {}
        self.notes: list[str] = []  # on how typed entries were read
        self.read: dict[str, Named] = {}  # those that were used, as they stood then
        self.assigned: set[str] = set()

    def named(self, name: str) -> Named:
        if name not in self.stored:
            self.stored[name] = as_named(self.values_by_name[name])
        return self.stored[name]

    def __getitem__(self, name: str) -> Value:
        named = self.named(name)
        self.read.setdefault(name, named)
        if name not in self.values_by_name:
            with within(name):
                value = sheet_value(named, self.notes) if isinstance(named, Sheet) else decode_stored(named)
            self.values_by_name[name] = value
        return self.values_by_name[name]

    def __setitem__(self, name: str, value: Value) -> None:
        self.values_by_name[name] = value
        self.stored.pop(name, None)
        self.assigned.add(name)

    def __delitem__(self, name: str) -> None:
        raise TypeError("no statement removes a name")

    def __contains__(self, name: object) -> bool:
        return name in self.values_by_name or name in self.stored

    def __iter__(self) -> Iterator[str]:
        return iter({**self.stored, **self.values_by_name})

    def __len__(self) -> int:
        return len({**self.stored, **self.values_by_name})
