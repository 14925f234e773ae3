"""Every kind of value that an expression can have."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeAlias, TypeGuard

from lastui.errors import LastuiError, counted
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameters_of

Member = Scalar | Matrix


class Listing:
    """A list. Its kind only says how to show it."""

    def __init__(self, items: Iterable[Value], kind: str = "list") -> None:
        self.items = tuple(items)
        self.kind = kind

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Listing) and self.items == other.items

    def __repr__(self) -> str:
        return f"Listing{self.items}"


class Record:
    """Named fields. Its kind only says how to show it."""

    def __init__(self, kind: str, /, **fields: Value) -> None:
        self.kind = kind
        self.fields = fields

    def __getitem__(self, name: str) -> Value:
        return self.fields[name]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and self.fields == other.fields

    def __repr__(self) -> str:
        return f"Record({self.fields})"

    def matrix(self, name: str) -> Matrix:
        field = self.fields[name]
        assert isinstance(field, Matrix)
        return field

    def items(self, name: str) -> tuple[Value, ...]:
        field = self.fields[name]
        assert isinstance(field, Listing)
        return field.items


Condition = tuple[Scalar, ...]  # holds when any one of the expressions is zero


class Case(NamedTuple):
    conditions: tuple[Condition, ...]
    outcome: Value | LastuiError


class Cases(NamedTuple):
    """An answer that depends on parameters. The first case whose conditions all hold applies; the last has none."""

    cases: tuple[Case, ...]
    real: frozenset[str] = frozenset()  # in a stored value: the parameters that were taken to be real


Value: TypeAlias = Scalar | Matrix | bool | str | Arccosine | Listing | Record | Cases


def for_real(value: Value, letters: frozenset[str]) -> Value:
    """The value as a name holds it: good only for real values of these parameters."""
    if not letters:
        return value
    return Cases(value.cases if isinstance(value, Cases) else (Case((), value),), letters)


def bare(value: Value) -> Value:
    """A stored value as it is shown: `for_real` undone."""
    if not isinstance(value, Cases):
        return value
    only = value.cases[0].outcome if len(value.cases) == 1 else None
    return Cases(value.cases) if only is None or isinstance(only, LastuiError) else only


def basis(vectors: Iterable[Iterable[Scalar]]) -> Listing:
    return Listing(map(Matrix.column_of, vectors), "basis")


def one_matrix(value: object) -> Matrix | None:
    """A number is a 1×1 matrix, a list of numbers a row, and a list of vectors the matrix of those columns."""
    if isinstance(value, Matrix | Scalar):
        return value if isinstance(value, Matrix) else Matrix([[value]])
    items = value.items if isinstance(value, Listing) else ()
    numbers = [item for item in items if isinstance(item, Scalar)]
    vectors = [item.entries for item in items if isinstance(item, Matrix) and item.is_vector]
    if items and len(numbers) == len(items):
        return Matrix([numbers])
    return Matrix.of_columns(vectors) if len(vectors) == len(items) and len(set(map(len, vectors))) == 1 else None


def unbraced(value: Value) -> Value:
    """Where no family is asked for, `{1, x}` is a row, and `{u, v}` the matrix of those columns."""
    if not isinstance(value, Listing) or value.kind != "braced":
        return value
    are_upright = all(not isinstance(item, Matrix) or item.width == 1 for item in value.items)
    return (one_matrix(value) if are_upright else None) or value


def mapped(value: Value, function: Callable[[Scalar], Scalar]) -> Value:
    """The value with `function` applied to each scalar in it. The conditions of cases stay as they are."""
    match value:
        case bool() | str():
            return value
        case Matrix():
            return value.map(function)
        case Arccosine():
            cosine = function(value.cosine)
            return functions.acos(cosine) if parameters_of(value.cosine) else Arccosine(cosine)
        case Listing():
            return Listing((mapped(item, function) for item in value.items), value.kind)
        case Record():
            return Record(value.kind, **{name: mapped(field, function) for name, field in value.fields.items()})
        case Cases():
            return Cases(
                tuple(
                    Case(conditions, outcome if isinstance(outcome, LastuiError) else mapped(outcome, function))
                    for conditions, outcome in value.cases
                )
            )
    return function(value)


def leaves(value: Value) -> Iterator[Scalar | Matrix]:
    """The scalars and matrices in a value, in the order in which they are shown."""
    match value:
        case bool() | str():
            return
        case Arccosine():
            yield value.cosine
        case Listing() | Record():
            for item in value.items if isinstance(value, Listing) else value.fields.values():
                yield from leaves(item)
        case Cases():
            for conditions, outcome in value.cases:
                yield from (expression for condition in conditions for expression in condition)
                if not isinstance(outcome, LastuiError):
                    yield from leaves(outcome)
        case _:
            yield value


def irrationals(value: Value) -> Iterator[Scalar]:
    """The scalars in a value, passing over whole matrices of complex rationals."""
    for leaf in leaves(value):
        if not isinstance(leaf, Matrix):
            yield leaf
        elif not leaf.is_plain:
            yield from leaf.entries


def parameters_in(value: Value) -> frozenset[str]:
    found = (leaf.parameters if isinstance(leaf, Matrix) else parameters_of(leaf) for leaf in leaves(value))
    return frozenset().union(*found)


def is_flat(value: object) -> TypeGuard[Record]:
    return isinstance(value, Record) and value.kind in ("line", "plane")


def described(value: object) -> str:
    """What kind of thing it is, for an error message."""
    match value:
        case bool():
            return "a truth value"
        case str():
            return "a text"
        case Matrix():
            return f"a {value.dimensions} matrix"
        case Arccosine():
            return "an angle that is no rational multiple of pi"
        case Listing():
            return f"a list of {counted(len(value.items), 'item')}"
        case Record(kind="map" | "line" | "plane"):
            return f"a {value.kind}"
        case Record():
            return f"a record with the fields {', '.join(value.fields)}"
        case Cases():
            return "an answer by cases"
    return "a number" if isinstance(value, Scalar) else "the identity I, of no size yet"


Names = Mapping[str, Value]
