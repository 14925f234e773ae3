"""Every kind of value that an expression can have."""

from __future__ import annotations

import typing
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from types import UnionType
from typing import Any, ClassVar, NamedTuple, Self, TypeAlias, cast, dataclass_transform

from flint import fmpq

from lastui.errors import LastuiError, counted
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameters_of

Member = Scalar | Matrix
Condition = tuple[Scalar, ...]  # holds when any one of the expressions is zero
BY_TAG: dict[str, type[Compound]] = {}


class Compound:
    """A list or a record. The store knows each class by its tag, so a tag never changes."""

    tag: ClassVar[str]

    def __init_subclass__(cls, tag: str = "") -> None:
        if tag:
            assert tag not in BY_TAG, f"two classes of value have the tag {tag}"
            cls.tag, BY_TAG[tag] = tag, cls

    @property
    def spectrum(self) -> Sequence[Value]:
        """The eigenvalues in it, in order. A page calls the second one λ₂ if it has no closed form."""
        return ()


class Listing(Compound, tag="list"):
    """Values in order. Lists with the same items are equal, whatever their classes."""

    def __init__(self, items: Iterable[Value]) -> None:
        self.items = tuple(items)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Listing) and self.items == other.items

    def __repr__(self) -> str:
        return f"Listing{self.items}"

    def map(self, change: Callable[[Value], Value]) -> Self:
        return type(self)(map(change, self.items))

    @property
    def spectrum(self) -> Sequence[Value]:
        return [value for item in self.items if isinstance(item, Record) for value in item.spectrum_in_list]


class Braced(Listing, tag="braced"):
    """`{u, v}` as it was typed: a family where one is asked for, and elsewhere one matrix."""


class Basis(Listing, tag="basis"):
    """Independent vectors, matrices or functions."""

    @staticmethod
    def of_vectors(vectors: Iterable[Iterable[Scalar]]) -> Basis:
        return Basis(map(Matrix.column_of, vectors))


class Subspace(Listing, tag="span"):
    """A basis that stands for its space in `+` and `==`."""


class PointSet(NamedTuple):
    """A point plus all the combinations of some vectors."""

    point: Matrix | None  # None for the origin, of whatever length
    directions: Sequence[Matrix]
    is_empty: bool = False


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Record(Compound):
    """A value with named fields. Each subclass is a dataclass, frozen for mypy. Its JSON and stored form follow.

    An attribute that is None is no field. A number that counts may be an `int`, and a plain list a `Sequence`. Each
    item of a `Mapping` is a field of its own.
    """

    def __init_subclass__(cls, tag: str = "") -> None:
        super().__init_subclass__(tag)
        if cls.__annotations__:  # or else it has the fields of its base
            dataclass(cls, kw_only=True, eq=False, repr=False)

    @property
    def fields(self) -> Mapping[str, Value]:
        found: dict[str, Value] = {}
        for name, held in vars(self).items():
            if isinstance(held, Mapping):
                found |= held
            elif held is not None:
                is_plain_list = type(held) in (list, tuple)
                found[name] = fmpq(held) if type(held) is int else Listing(held) if is_plain_list else held
        return found

    @classmethod
    def of_fields(cls, fields: Mapping[str, Value]) -> Self:
        others, attributes = dict(fields), dict[str, object]()
        for name, kinds in _attribute_types(cast(Any, cls)).items():
            if Mapping in kinds:
                attributes[name] = others
            elif name in others:
                field = attributes[name] = others.pop(name)
                if int in kinds and isinstance(field, fmpq):
                    attributes[name] = int(field.p)
                elif Sequence in kinds and isinstance(field, Listing):
                    attributes[name] = field.items
        if others and not any(held is others for held in attributes.values()):
            raise TypeError(f"{cls.__name__} has no field {min(others)}")
        return cls(**attributes)

    def map(self, change: Callable[[Value], Value], but: Container[str] = ()) -> Self:
        """With each field changed, apart from its counts."""
        counts = {name for name, held in vars(self).items() if type(held) is int}
        return self.of_fields({k: v if k in counts or k in but else change(v) for k, v in self.fields.items()})

    def __getitem__(self, name: str) -> Value:
        """The field that a user asks for."""
        if name not in (fields := self.fields):
            raise LastuiError("name", f"there is no field {name}", f"Its fields are {', '.join(fields)}.")
        return fields[name]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and self.fields == other.fields

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.fields})"

    @property
    def description(self) -> str:
        return f"a record with the fields {', '.join(self.fields)}"

    @property
    def spectrum_in_list(self) -> Sequence[Value]:
        """What it adds to the spectrum of a list that holds it."""
        return ()

    def as_set(self) -> PointSet | None:
        """The points that it stands for, if they make a line, a plane or the like."""
        return None

    def is_same_as(self, other: Value) -> bool | None:
        """What `==` says, where that is not a matter of its fields or of `as_set`."""
        return None

    def as_table(self) -> Matrix | None:
        """The one matrix that stands for it in a CSV file."""
        return None

    def unpacked(self) -> Mapping[str, Value]:
        """What `a, b = …` shares out."""
        return self.fields

    def spanning_set(self) -> Sequence[Member] | None:
        """Members that span it, if it is a subspace."""
        return None

    def modulo(self, n: int) -> Self:
        """What else changes when its numbers are residues."""
        return self

    def plotted(self) -> Value | None:
        """Its picture, or a value whose picture is its own."""
        return None


@cache
def _attribute_types(record: type[Record]) -> dict[str, set[object]]:
    """The types that each attribute may have, without their arguments."""
    return {name: _types_in(hint) for name, hint in typing.get_type_hints(record).items() if name != "tag"}


def _types_in(hint: object) -> set[object]:
    origin = typing.get_origin(hint) or hint
    return set().union(*map(_types_in, typing.get_args(hint))) if origin in (typing.Union, UnionType) else {origin}


class Labelled(Record):
    """Parts under whatever names suit them."""

    parts: Mapping[str, Value]

    @classmethod
    def of(cls, /, **parts: Value) -> Self:
        return cls(parts=parts)

    @property
    def spectrum(self) -> Sequence[Value]:
        form = self.parts.get("J", self.parts.get("D"))
        return form.diagonal if isinstance(form, Matrix) else ()


class Factors(Labelled, tag="factors"):
    """Matrices that are shown side by side, such as P, L and U."""

    parts: Mapping[str, Matrix]

    def __getitem__(self, name: str) -> Matrix:
        return cast(Matrix, super().__getitem__(name))


class Summary(Labelled, tag="summary"):
    """Facts that are shown one to a line."""


class Case(NamedTuple):
    conditions: tuple[Condition, ...]
    outcome: Value | LastuiError

    def map(self, change: Callable[[Value], Value]) -> Case:
        return self if isinstance(self.outcome, LastuiError) else Case(self.conditions, change(self.outcome))


class Proviso(NamedTuple):
    """What the parameters must be for a value to hold. It stays with the value, so that `subs` can refuse."""

    real: frozenset[str] = frozenset()  # the parameters that were taken to be real
    counts: tuple[Scalar, ...] = ()  # whole and not negative, as n − 1 is where a formula holds for n ≥ 1
    special_counts: tuple[Scalar, ...] = ()  # the same, but only in the cases that have conditions


NO_PROVISO = Proviso()


class Cases(NamedTuple):
    """An answer that depends on parameters. The first case whose conditions all hold applies; the last has none."""

    cases: tuple[Case, ...]
    proviso: Proviso = NO_PROVISO  # of a stored value


Value: TypeAlias = Scalar | Matrix | bool | str | Arccosine | Listing | Record | Cases


def provided(value: Value, proviso: Proviso) -> Value:
    """The value as a name holds it."""
    if not any(proviso):
        return value
    return Cases(value.cases if isinstance(value, Cases) else (Case((), value),), proviso)


def bare(value: Value) -> Value:
    """A stored value as it is shown: `provided` undone."""
    if not isinstance(value, Cases):
        return value
    only = value.cases[0].outcome if len(value.cases) == 1 else None
    return Cases(value.cases) if only is None or isinstance(only, LastuiError) else only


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


def span_of(value: object) -> PointSet | None:
    """What a basis of vectors spans."""
    items = value.items if isinstance(value, Basis | Subspace) else [None]
    vectors = [item for item in items if isinstance(item, Matrix) and item.is_vector]
    return PointSet(None, vectors) if len(vectors) == len(items) else None


def unbraced(value: Value) -> Value:
    """Where no family is asked for, `{1, x}` is a row, and `{u, v}` the matrix of those columns."""
    if not isinstance(value, Braced):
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
        case Listing() | Record():
            return value.map(lambda part: mapped(part, function))
        case Cases():
            return Cases(tuple(case.map(lambda outcome: mapped(outcome, function)) for case in value.cases))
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
        case Record():
            return value.description
        case Cases():
            return "an answer by cases"
    return "a number" if isinstance(value, Scalar) else "the identity I, of no size yet"


Names = Mapping[str, Value]
