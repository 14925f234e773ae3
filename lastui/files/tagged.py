"""Values as JSON text. Numbers are in the input syntax, so every release that reads that reads these."""

import json
from collections.abc import Callable
from typing import Any, TypeVar

from flint import fmpq

from lastui import index, lazy
from lastui.display.data import cells
from lastui.display.exhibits import Picture
from lastui.display.numbers import PLAIN_PRINTER, plain
from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.factorised import Factorised
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Scalar
from lastui.exact.scalars import power, product
from lastui.exact.values import BY_TAG, Case, Cases, Compound, Listing, Proviso, Record, Value
from lastui.files.entries import matrix_of
from lastui.files.table import Table

_COUNTS = ("counts", "special counts")
T = TypeVar("T", bound=Compound)


def encode(value: Value) -> str:
    return json.dumps(_tagged(value), ensure_ascii=False)


def decode(text: str, scalar: Callable[[str], Scalar]) -> Value:
    """`scalar` reads a number in the input syntax."""
    try:
        return _value(json.loads(text), scalar)
    except (ValueError, LookupError, TypeError):
        raise LastuiError("file", "this stored value is damaged", "Calculate it again.") from None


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
                **({"real": sorted(value.proviso.real)} if value.proviso.real else {}),
                **{key: list(map(plain, counts)) for key, counts in zip(_COUNTS, value.proviso[1:]) if counts},
            }
    return {"number": plain(value)}


def _value(tagged: Any, scalar: Callable[[str], Scalar]) -> Value:
    match tagged:
        case bool() | str():
            return tagged
        case {"matrix": rows, "bar": bar}:
            return matrix_of(Table(rows, [], bar), scalar)
        case {"acos": text}:
            return Arccosine(scalar(text))
        case {"factors": texts, "unit": text}:
            unit, factors = fmpq(text), [(scalar(factor), n) for factor, n in texts]
            whole = unit * product(power(*pair) for pair in factors)
            return Factorised(whole, unit, factors) if isinstance(whole, Polynomial) else whole
        case {"list": items, "kind": kind}:
            return _class_of(kind, Listing)(_value(item, scalar) for item in items)
        case {"record": fields, "kind": kind}:
            record = _class_of(f"{fields['picture']} picture" if kind == "picture" else kind, Record)
            return record.of_fields({name: _value(field, scalar) for name, field in fields.items()})
        case {"cases": cases}:
            return Cases(
                tuple(_case(conditions, outcome, scalar) for conditions, outcome in cases),
                proviso_of(tagged, scalar),
            )
    return scalar(tagged["number"])


def proviso_of(tagged: Any, scalar: Callable[[str], Scalar]) -> Proviso:
    keys = tagged if isinstance(tagged, dict) else {}
    return Proviso(frozenset(keys.get("real", ())), *(tuple(map(scalar, keys.get(key, ()))) for key in _COUNTS))


def _class_of(tag: str, base: type[T]) -> type[T]:
    if tag not in BY_TAG:
        lazy.subject_module({each: module for module, tags in index.VALUES.items() for each in tags.split(", ")}[tag])
    if not issubclass(found := BY_TAG[tag], base):
        raise TypeError(tag)
    return found


def _case(conditions: Any, outcome: Any, scalar: Callable[[str], Scalar]) -> Case:
    is_error = isinstance(outcome, dict) and "error" in outcome
    found = tuple(tuple(map(scalar, condition)) for condition in conditions)
    return Case(found, LastuiError(*outcome["error"]) if is_error else _value(outcome, scalar))
