"""Between Python's own numbers and exact ones, which are compared and rounded exactly."""

from __future__ import annotations

import math
import numbers
import operator
import re
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import Any

from flint import fmpq, fmpz

from lastui import limits
from lastui.api.held import in_turn
from lastui.errors import LastuiError
from lastui.exact import scalars
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import from_decimal, rounded
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import IMAGINARY, gaussian_parts
from lastui.exact.values import Value, parameters_in

Real = Scalar | Arccosine


def is_finite(number: object) -> bool:
    if isinstance(number, Decimal):
        return number.is_finite()
    return isinstance(number, numbers.Rational) or not isinstance(number, numbers.Real) or math.isfinite(number)


def exact_number(value: Any) -> Scalar:
    """A float is read as the decimal that Python prints for it, so 0.1 is one tenth."""
    if isinstance(value, numbers.Rational):
        return fmpq(int(value.numerator), int(value.denominator))
    if isinstance(value, numbers.Real | Decimal):
        if not is_finite(value):
            raise LastuiError("domain", f"{value} is not a number", "Give a finite value.")
        return from_decimal(str(value))
    if isinstance(value, numbers.Complex):
        return exact_number(value.real) + exact_number(value.imag) * IMAGINARY
    raise LastuiError("domain", f"a {type(value).__name__} is not a number", "Give a number, or a text such as '1/4'.")


def python_rational(value: fmpq) -> int | Fraction:
    return int(value.p) if value.q == 1 else Fraction(int(value.p), int(value.q))


def _comparison(holds: Callable[[Any, Any], bool]) -> Callable[[NumberMethods, Any], bool]:
    @in_turn
    def apply(self: NumberMethods, other: Any) -> Any:
        if not isinstance(other, NumberMethods | numbers.Real | Decimal):
            return NotImplemented
        ours = _as_real(self._value)
        if not is_finite(other):
            return holds(0, other)
        theirs = _as_real(other._value if isinstance(other, NumberMethods) else exact_number(other))
        return holds(_compared(ours, theirs), 0)

    return apply


class NumberMethods:
    """What Python asks of a number: order, rounding, conversion and format."""

    __slots__ = ()
    _value: Value

    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))

    @in_turn
    def __complex__(self) -> complex:
        value: Any = self._value
        if parameters_in(value) or not (parts := gaussian_parts(rounded(value, 20))):
            raise TypeError("an expression in parameters has no numerical value")
        return complex(*map(python_rational, parts))

    def __float__(self) -> float:
        if (value := complex(self)).imag:
            raise TypeError("the number is not real")
        return value.real

    @in_turn
    def __floor__(self) -> int:
        return _floor(_as_real(self._value))

    def __ceil__(self) -> int:
        return (whole := self.__floor__()) + (self > whole)

    def __int__(self) -> int:
        return self.__ceil__() if (whole := self.__floor__()) < 0 else whole

    __trunc__ = __int__

    @in_turn
    def __round__(self, places: int | None = None) -> Any:
        """An `int` or a `Fraction`."""
        return python_rational(_nearest(_as_real(self._value), places or 0))

    def __format__(self, style: str) -> str:
        """`.50f` has fifty true decimals. Other styles for numbers go through a float."""
        if fixed := re.search(r"\.(\d+)f$", style):
            with suppress(TypeError):
                digits = int(round(self, int(fixed[1])) * 10 ** int(fixed[1]))
                return format(Decimal(f"{fmpz(digits)}e-{fixed[1]}"), style)
        if not re.search(r"[eEfFgG%]$|\.\d+$", style):
            return format(str(self), style)
        return format(number if (number := complex(self)).imag else number.real, style)


def _as_real(value: Value) -> Real:
    if not isinstance(value, Real) or parameters_in(value):
        raise TypeError("an expression in parameters has no numerical value")
    if not isinstance(value, Arccosine) and not scalars.is_real(value):
        raise TypeError("the number is not real")
    return value


def _compared(first: Real, second: Real) -> int:
    if not isinstance(first, Arccosine) and not isinstance(second, Arccosine):
        return scalars.sign(first - second)
    if isinstance(first, Arccosine) and isinstance(second, Arccosine):
        return scalars.sign(second.cosine - first.cosine)
    for digits in (20, 200, 2000):  # rounding keeps the order, so roundings that differ settle it
        if difference := rounded(first, digits) - rounded(second, digits):
            return scalars.sign(difference)
    raise limits.field_too_large()


def _floor(value: Real, unit: fmpq = ONE, offset: fmpq = ZERO) -> int:
    """Of value/unit + offset. An estimate is corrected by exact comparisons."""

    def estimate(digits: int) -> int:
        number = rounded(value, digits)
        assert isinstance(number, fmpq)
        return int((number / unit + offset).floor())

    whole = estimate(estimate(3).bit_length() // 3 + 5)
    while _compared(value, (whole - offset) * unit) < 0:
        whole -= 1
    while _compared(value, (whole + 1 - offset) * unit) >= 0:
        whole += 1
    return whole


def _nearest(value: Real, places: int) -> fmpq:
    """A tie goes to the even neighbour, as in Python."""
    limits.check_bits(3 * abs(places))
    unit, half = fmpq(10) ** -places, fmpq(1, 2)
    whole = _floor(value, unit, half)
    is_tie = _compared(value, (whole - half) * unit) == 0
    return (whole - (is_tie and whole % 2)) * unit
