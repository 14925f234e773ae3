"""Values as JSON text for the store. Numbers are in the input syntax, so every release that reads that reads these."""

import json
import re
from collections.abc import Iterator, Mapping, MutableMapping
from functools import partial
from typing import Any, TypeVar

from flint import fmpq

from lastui import index, lazy
from lastui.display.data import cells
from lastui.display.exhibits import Picture
from lastui.display.numbers import PLAIN_PRINTER, plain
from lastui.engine.records import Named, Sheet
from lastui.errors import LastuiError, within
from lastui.evaluator.session import Session
from lastui.exact.angles import Arccosine
from lastui.exact.factorised import Factorised
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Scalar
from lastui.exact.scalars import power, product
from lastui.exact.values import BY_TAG, Case, Cases, Compound, Listing, Record, Value, bare
from lastui.files.entries import matrix_of, plain_number
from lastui.files.table import Table

T = TypeVar("T", bound=Compound)


def encode(value: Value) -> str:
    return json.dumps(_tagged(value), ensure_ascii=False)


def decode(text: str) -> Value:
    """As it is shown."""
    return bare(decode_stored(text))


def decode_stored(text: str) -> Value:
    """As a name holds it, with the parameters that were taken to be real."""
    try:
        return _value(json.loads(text))
    except (ValueError, LookupError, TypeError):
        raise LastuiError("file", "this stored value is damaged", "Calculate it again.") from None


def real_letters(text: str) -> frozenset[str]:
    tagged = json.loads(text)
    return frozenset(tagged.get("real", ()) if isinstance(tagged, dict) else ())


def _tagged(value: Value | LastuiError) -> Any:
    match value:
        case bool() | str():
            return value
        case LastuiError():
            return {"error": value.args}
        case Matrix():
            return {"matrix": cells(value, PLAIN_PRINTER), "bar": value.bar}
        case Arccosine():
            return {"acos": plain(value.cosine)}
        case Factorised():
            return {"factors": [[plain(factor), n] for factor, n in value.factors], "unit": str(value.unit)}
        case Listing():
            return {"list": list(map(_tagged, value.items)), "kind": value.tag}
        case Record():
            fields = {name: _tagged(field) for name, field in value.fields.items()}
            return {"record": fields, "kind": "picture" if isinstance(value, Picture) else value.tag}
        case Cases():
            return {
                "cases": [
                    [[list(map(plain, c)) for c in case.conditions], _tagged(case.outcome)] for case in value.cases
                ],
                **({"real": sorted(value.real)} if value.real else {}),
            }
    return {"number": plain(value)}


def _value(tagged: Any) -> Value:
    match tagged:
        case bool() | str():
            return tagged
        case {"matrix": rows, "bar": bar}:
            return matrix_of(Table(rows, [], bar), _scalar)
        case {"acos": text}:
            return Arccosine(_scalar(text))
        case {"factors": texts, "unit": text}:
            unit, factors = fmpq(text), [(_scalar(factor), n) for factor, n in texts]
            whole = unit * product(power(*pair) for pair in factors)
            return Factorised(whole, unit, factors) if isinstance(whole, Polynomial) else whole
        case {"list": items, "kind": kind}:
            return _class_of(kind, Listing)(map(_value, items))
        case {"record": fields, "kind": kind}:
            record = _class_of(f"{fields['picture']} picture" if kind == "picture" else kind, Record)
            return record.of_fields({name: _value(field) for name, field in fields.items()})
        case {"cases": cases}:
            return Cases(tuple(_case(*case) for case in cases), frozenset(tagged.get("real", ())))
    return _scalar(tagged["number"])


def _class_of(tag: str, base: type[T]) -> type[T]:
    if tag not in BY_TAG:
        lazy.subject_module({each: module for module, tags in index.VALUES.items() for each in tags.split(", ")}[tag])
    if not issubclass(found := BY_TAG[tag], base):
        raise TypeError(tag)
    return found


def _case(conditions: Any, outcome: Any) -> Case:
    is_error = isinstance(outcome, dict) and "error" in outcome
    found = tuple(tuple(map(_scalar, condition)) for condition in conditions)
    return Case(found, LastuiError(*outcome["error"]) if is_error else _value(outcome))


def _scalar(text: str, notes: list[str] | None = None) -> Scalar:
    number = plain_number(text)
    return Session().scalar(text, notes) if number is None else number


def is_number(value: Value) -> bool:
    return isinstance(value, Scalar) and not isinstance(value, Factorised)


def as_named(value: Value) -> Named:
    return as_sheet(value) if isinstance(value, Matrix) else encode(value)


def as_sheet(matrix: Matrix) -> Sheet:
    return Sheet.of(cells(matrix, PLAIN_PRINTER), matrix.bar)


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
