"""Exact values as Python objects, and `evaluate`."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from typing import Any, Self

from flint import fmpq

from lastui import limits
from lastui.display import output
from lastui.errors import LastuiError, uneven_row
from lastui.evaluator import Session
from lastui.exact import matrix, quotient
from lastui.exact.decimals import from_decimal, rounded
from lastui.exact.scalars import IMAGINARY, gaussian_parts, product
from lastui.exact.steps import Answer
from lastui.exact.values import Cases, Condition, Listing, Record, Value, parameters_in
from lastui.operations.operands import as_matrix, as_number
from lastui.syntax.names import canonical, is_assignable


def evaluate(source: str, /, **names: Any) -> Any:
    """The value of the last statement, with `names` defined. Raises `LastuiError`.

    It is a `Matrix`, an `int`, a `Fraction`, a `Scalar` (any other number or expression), a `bool`, a `str`, a `list`,
    or a `dict` whose keys are attributes too. An answer by cases is `{"cases": [{"zero": […], "value": …}, …]}`.
    """
    if not isinstance(source, str):
        raise TypeError('evaluate takes a text, such as "inv(A)"')
    for name in names:
        if not is_assignable(canonical(name)):
            raise LastuiError("name", f"{name} has a fixed meaning", "Choose another name.")
    session = Session({canonical(name): _exact(value) for name, value in names.items()})
    return _public(session.last(source).value)


def _operator(symbol: str, reflected: bool = False) -> Callable[[_Exact, Any], Any]:
    def apply(self: _Exact, other: Any) -> Any:
        if not isinstance(other, _Exact | numbers.Number):
            return NotImplemented
        return evaluate(f"B {symbol} A" if reflected else f"A {symbol} B", A=self, B=other)

    return apply


class _Exact:
    __slots__ = ("_value",)
    __array_ufunc__ = None  # so that NumPy's operators hand over to these
    _value: Value

    @classmethod
    def _holding(cls, value: Value) -> Self:
        made = object.__new__(cls)
        object.__setattr__(made, "_value", value)
        return made

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __reduce__(self) -> tuple[Callable[[str], Any], tuple[str]]:
        return evaluate, (str(self),)

    def __str__(self) -> str:
        return output.rendered(Answer(self._value), "plain")

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def _repr_latex_(self) -> str:
        return output.rendered(Answer(self._value), "markdown")

    __add__, __radd__ = _operator("+"), _operator("+", reflected=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", reflected=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", reflected=True)
    __matmul__, __pow__ = _operator("*"), _operator("^")

    def __neg__(self) -> Any:
        return evaluate("-A", A=self)

    def __pos__(self) -> Self:
        return self

    def __abs__(self) -> Any:
        return evaluate("abs(A)", A=self)

    def to_sympy(self) -> Any:
        from lastui.api.symbolic import to_sympy

        return to_sympy(self._value)

    _sympy_ = to_sympy  # or SymPy would take it for a float


class Scalar(_Exact):
    """An exact number that is not rational, or an expression in parameters: `Scalar("1 + sqrt(2)")`."""

    __slots__ = ()

    def __init__(self, value: Any) -> None:
        object.__setattr__(self, "_value", _entry(value))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Scalar | numbers.Number):
            return NotImplemented
        return bool(self._value == _exact(other))

    def __hash__(self) -> int:
        """Equal values may be held in different forms, so only complex rationals are told apart."""
        parts = gaussian_parts(self._value) if isinstance(self._value, quotient.Scalar) else None
        return 0 if parts is None else hash(complex(self)) if parts[1] else hash(_public(parts[0]))

    def __bool__(self) -> bool:
        return bool(self._value)

    def __complex__(self) -> complex:
        value: Any = self._value
        if parameters_in(value) or not (parts := gaussian_parts(rounded(value, 20))):
            raise TypeError("an expression in parameters has no numerical value")
        return complex(*map(_public, parts))

    def __float__(self) -> float:
        if (value := complex(self)).imag:
            raise TypeError("the number is not real")
        return value.real


class Matrix(_Exact):
    """An immutable exact matrix, from rows or from text in any typed form. In Python, indices count from 0."""

    __slots__ = ()
    _value: matrix.Matrix

    def __init__(self, rows: Any) -> None:
        object.__setattr__(self, "_value", _matrix(rows))

    @classmethod
    def from_sympy(cls, source: Any) -> Matrix:
        return cls(source.tolist())

    @property
    def shape(self) -> tuple[int, int]:
        return self._value.shape

    @property
    def T(self) -> Matrix:
        return self._holding(self._value.transpose())

    @property
    def H(self) -> Matrix:
        return self._holding(self._value.conjugate_transpose())

    def tolist(self) -> list[list[Any]]:
        return [list(map(_public, row)) for row in self._value.rows]

    def __iter__(self) -> Iterator[list[Any]]:
        return iter(self.tolist())

    def __getitem__(self, place: tuple[int | slice, int | slice]) -> Any:
        if not (isinstance(place, tuple) and len(place) == 2):
            raise TypeError("index a Matrix with a row and a column: A[0, 1], A[0, :]")
        rows, columns = (range(size)[index] for size, index in zip(self.shape, place))
        if isinstance(rows, int) and isinstance(columns, int):
            return _public(self._value[rows, columns])
        kept = [[each] if isinstance(each, int) else list(each) for each in (rows, columns)]
        if not all(kept):
            raise IndexError("a Matrix cannot be empty")
        return self._holding(self._value.select(*kept))

    def __eq__(self, other: object) -> bool:
        return self._value == other._value if isinstance(other, Matrix) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.shape, *map(Scalar._holding, self._value.diagonal)))


class Fields(dict[str, Any]):
    """A record: `lu.U` is `lu["U"]`."""

    _value: Value

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]


def _public(value: Value | LastuiError) -> Any:
    match value:
        case bool() | str() | LastuiError():
            return value
        case fmpq():
            return int(value.p) if value.q == 1 else Fraction(int(value.p), int(value.q))
        case matrix.Matrix():
            return Matrix._holding(value)
        case Listing():
            return list(map(_public, value.items))
        case Record():
            fields = Fields({name: _public(field) for name, field in value.fields.items()})
        case Cases():
            fields = Fields(cases=[_case(*case) for case in value.cases])
        case _:
            return Scalar._holding(value)
    fields._value = value
    return fields


def _case(conditions: tuple[Condition, ...], outcome: Value | LastuiError) -> Fields:
    key = "error" if isinstance(outcome, LastuiError) else "value"
    return Fields({"zero": [_public(product(condition)) for condition in conditions], key: _public(outcome)})


def _exact(value: Any) -> Value:
    if isinstance(value, _Exact | Fields):
        return value._value
    if isinstance(value, bool):
        return value
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, str):
        return Session().last(value).value
    if isinstance(value, list | tuple) and all(isinstance(item, Matrix | Mapping) for item in value):
        return Listing(map(_exact, value))
    return _matrix(value) if isinstance(value, Iterable) or getattr(value, "is_Matrix", False) else _entry(value)


def _entry(value: Any) -> quotient.Scalar:
    """A float is read as the decimal that Python prints for it, so 0.1 is one tenth."""
    if type(value).__module__.startswith("sympy"):
        from lastui.api.symbolic import from_sympy

        return from_sympy(value)
    if isinstance(value, _Exact):
        return as_number(value._value)
    if isinstance(value, str):
        return Session().scalar(value)
    if isinstance(value, numbers.Rational):
        return fmpq(int(value.numerator), int(value.denominator))
    if isinstance(value, numbers.Real | Decimal):
        if not (value.is_finite() if isinstance(value, Decimal) else math.isfinite(value)):
            raise LastuiError("domain", f"{value} is not a number", "Give a finite value.")
        return from_decimal(str(value))
    if isinstance(value, numbers.Complex):
        return _entry(value.real) + _entry(value.imag) * IMAGINARY
    raise LastuiError("domain", f"a {type(value).__name__} is not a number", "Give a number, or a text such as '1/4'.")


def _matrix(source: Any) -> matrix.Matrix:
    if isinstance(source, Matrix | str):
        return as_matrix(_exact(source))
    if isinstance(source, Mapping | Set | bytes) or not (isinstance(source, Iterable) or hasattr(source, "tolist")):
        raise LastuiError("domain", f"a {type(source).__name__} is not a matrix", "Give a list of rows.")
    if str(getattr(source, "dtype", "")) in ("float16", "float32"):
        source = source.astype(str)  # as it prints; widened, 0.1 would gain digits
    listed = list(source.tolist() if hasattr(source, "tolist") else source)
    is_flat = not any(isinstance(row, Iterable) and not isinstance(row, str) for row in listed)
    is_flat &= not isinstance(source, tuple) or not listed  # a tuple is a column, as it is when typed
    rows = (
        [listed]
        if is_flat
        else [list(row) if isinstance(row, Iterable) and not isinstance(row, str) else [row] for row in listed]
    )
    if not rows[0]:
        raise LastuiError("shape", "a matrix needs at least one entry", "Give a list of rows.")
    limits.check_entries(len(rows), len(rows[0]))
    for i, row in enumerate(rows):
        if len(row) != len(rows[0]):
            raise uneven_row("shape", i + 1, len(row), len(rows[0]))
        for j, entry in enumerate(row):
            try:
                row[j] = _entry(entry)
            except LastuiError as error:
                raise error.within(f"row {i + 1}, column {j + 1}") from None
    return matrix.Matrix(rows)
