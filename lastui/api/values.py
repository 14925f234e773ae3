"""Exact values as Python objects, and `evaluate`."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Iterator
from typing import Any, Self

from flint import fmpq

from lastui.algorithms import sympy_bridge
from lastui.api.held import Held, HeldRecord, in_turn
from lastui.api.inputs import entry_of, is_array, matrix_of, value_of
from lastui.api.python_numbers import NumberMethods, is_finite, python_rational
from lastui.engine import codec
from lastui.engine.engine import Engine
from lastui.errors import LastuiError
from lastui.exact import matrix, polynomial
from lastui.exact.maps import Map
from lastui.exact.scalars import gaussian_parts, product
from lastui.exact.values import NO_PROVISO, Case, Cases, Listing, Proviso, Record, Value, bare, provided, unbraced
from lastui.syntax.names import canonical, is_assignable


@in_turn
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
    engine = Engine()
    for name, value in names.items():
        engine.define(canonical(name), value_of(value))
    answer = engine.last(source)
    return _public(unbraced(answer.value), answer.proviso)


def _operator(symbol: str, reflected: bool = False, takes_arrays: bool = False) -> Callable[[_Exact, Any], Any]:
    """`*` takes no array, because NumPy would mean the product entry by entry."""

    def apply(self: _Exact, other: Any) -> Any:
        if not isinstance(other, _Exact | numbers.Number) and not (takes_arrays and is_array(other)):
            return NotImplemented
        if symbol == "*" and not reflected and is_array(other) and len(other.shape) == 1:
            other = Matrix(other).T
        return evaluate(f"B {symbol} A" if reflected else f"A {symbol} B", A=self, B=other)

    return apply


class _Exact(Held):
    __slots__ = ()
    __array_ufunc__ = None  # so that NumPy's operators hand over to these

    @in_turn
    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (codec.encode(value_of(self)), type(self))

    __add__, __radd__ = _operator("+", takes_arrays=True), _operator("+", reflected=True, takes_arrays=True)
    __sub__, __rsub__ = _operator("-", takes_arrays=True), _operator("-", reflected=True, takes_arrays=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", reflected=True)
    __matmul__, __rmatmul__ = _operator("*", takes_arrays=True), _operator("*", reflected=True, takes_arrays=True)
    __pow__, __rpow__ = _operator("^"), _operator("^", reflected=True)

    def __neg__(self) -> Any:
        return evaluate("-A", A=self)

    def __pos__(self) -> Self:
        return self

    def __abs__(self) -> Any:
        return evaluate("abs(A)", A=self)

    @in_turn
    def to_sympy(self) -> Any:
        return sympy_bridge.to_sympy(self._value)

    _sympy_ = to_sympy  # or SymPy would take it for a float


class Scalar(_Exact, NumberMethods):
    """An exact number that is not rational, or an expression in parameters: `Scalar("1 + sqrt(2)")`."""

    __slots__ = ()

    @in_turn
    def __init__(self, value: Any) -> None:
        self._hold(entry_of(value), getattr(value, "_proviso", NO_PROVISO))

    @in_turn
    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Scalar | numbers.Number):
            return NotImplemented
        return is_finite(other) and bool(self._value == bare(value_of(other)))

    @in_turn
    def __hash__(self) -> int:
        """Equal values may be held in different forms, so only complex rationals are told apart."""
        parts = gaussian_parts(self._value) if isinstance(self._value, polynomial.Scalar) else None
        return 0 if parts is None else hash(complex(self)) if parts[1] else hash(_public(parts[0]))

    @in_turn
    def __bool__(self) -> bool:
        return bool(self._value)


class Matrix(_Exact):
    """An immutable exact matrix, from rows or from text in any typed form. In Python, indices count from 0."""

    __slots__ = ()
    _value: matrix.Matrix

    @in_turn
    def __init__(self, rows: Any) -> None:
        self._hold(matrix_of(rows), rows._proviso if isinstance(rows, Matrix) else NO_PROVISO)

    @classmethod
    def from_sympy(cls, source: Any) -> Matrix:
        return cls(source.tolist())

    @property
    def shape(self) -> tuple[int, int]:
        return self._value.shape

    @property
    @in_turn
    def T(self) -> Matrix:
        return self._holding(self._value.transpose(), self._proviso)

    @property
    @in_turn
    def H(self) -> Matrix:
        return self._holding(self._value.conjugate_transpose(), self._proviso)

    @in_turn
    def tolist(self) -> list[list[Any]]:
        return [[_public(entry, self._proviso) for entry in row] for row in self._value.rows]

    def to_numpy(self, dtype: Any = None) -> Any:
        """An array of floats, complex ones if need be. With `dtype=object` the entries stay exact."""
        if dtype is None:
            dtype = complex if any(isinstance(x, Scalar) and complex(x).imag for row in self for x in row) else float
        return self.__array__(dtype)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        """Exact unless a `dtype` says otherwise, as for a list of the same entries."""
        import numpy

        if copy is False:
            raise ValueError("a Matrix has no array to share")
        rows = self.tolist()
        fits = all(isinstance(entry, int) and abs(entry) < 2**63 for row in rows for entry in row)
        return numpy.array(rows, dtype=dtype if dtype is not None or fits else object)

    def __iter__(self) -> Iterator[list[Any]]:
        return iter(self.tolist())

    @in_turn
    def __getitem__(self, place: tuple[int | slice, int | slice]) -> Any:
        if not (isinstance(place, tuple) and len(place) == 2):
            raise TypeError("index a Matrix with a row and a column: A[0, 1], A[0, :]")
        rows, columns = (range(size)[index] for size, index in zip(self.shape, place))
        if isinstance(rows, int) and isinstance(columns, int):
            return _public(self._value[rows, columns], self._proviso)
        kept = [[each] if isinstance(each, int) else list(each) for each in (rows, columns)]
        if not all(kept):
            raise IndexError("a Matrix cannot be empty")
        return self._holding(self._value.select(*kept), self._proviso)

    @in_turn
    def __eq__(self, other: object) -> bool:
        return self._value == other._value if isinstance(other, Matrix) else NotImplemented

    @in_turn
    def __hash__(self) -> int:
        return hash((self.shape, *map(Scalar._holding, self._value.diagonal)))


class Fields(HeldRecord):
    """A record: `lu.U` is `lu["U"]`."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]

    @in_turn
    def __reduce__(self) -> tuple[Any, ...]:
        if "_value" not in vars(self):  # one case of an answer by cases
            return Fields, (dict(self),)
        return _unpickled, (codec.encode(self._value), Fields)


class _Map(Fields):
    """A map, which can be called: `T(3, 4)`."""

    def __call__(self, *inputs: Any) -> Any:
        names = {f"X{number}": each for number, each in enumerate(inputs)}
        return evaluate(f"T({', '.join(names)})", T=self, **names)


@in_turn
def _unpickled(text: str, kind: type) -> Any:
    stored = codec.decode_stored(text)
    proviso = stored.proviso if isinstance(stored, Cases) else NO_PROVISO
    return kind._holding(bare(stored), proviso) if issubclass(kind, _Exact) else _public(bare(stored), proviso)


def _public(value: Value | LastuiError, proviso: Proviso = NO_PROVISO) -> Any:
    match value:
        case bool() | str() | LastuiError():
            return value
        case fmpq():
            return python_rational(value)
        case matrix.Matrix():
            return Matrix._holding(value, proviso)
        case Listing():
            return [_public(item, proviso) for item in value.items]
        case Record():
            kind = _Map if isinstance(value, Map) else Fields
            fields = kind({name: _public(field, proviso) for name, field in value.fields.items()})
        case Cases():
            fields = Fields(cases=[_case(case, proviso) for case in value.cases])
        case _:
            return Scalar._holding(value, proviso)
    fields._value = provided(value, proviso)
    return fields


def _case(case: Case, proviso: Proviso) -> Fields:
    key = "error" if isinstance(case.outcome, LastuiError) else "value"
    return Fields({"zero": [_public(product(each)) for each in case.conditions], key: _public(case.outcome, proviso)})
