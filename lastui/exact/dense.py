"""Polynomials in one unknown over any field, as lists of coefficients with the constant term first."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from lastui.exact.polynomial import ZERO

if TYPE_CHECKING:
    from lastui.exact.quotient import Scalar


def value_at(polynomial: Sequence[Scalar], point: Scalar) -> Scalar:
    total: Scalar = ZERO
    for coefficient in reversed(polynomial):
        total = total * point + coefficient
    return total


def monic(polynomial: Sequence[Scalar]) -> list[Scalar]:
    unit = 1 / polynomial[-1]
    return [coefficient * unit for coefficient in polynomial]


def derivative(polynomial: Sequence[Scalar]) -> list[Scalar]:
    return [power * coefficient for power, coefficient in enumerate(polynomial)][1:]


def product(first: Sequence[Scalar], second: Sequence[Scalar]) -> list[Scalar]:
    result: list[Scalar] = [ZERO] * (len(first) + len(second) - 1)
    for power, coefficient in enumerate(first):
        for place, other in enumerate(second, power):
            result[place] += coefficient * other
    return result


def divide(dividend: Sequence[Scalar], divisor: Sequence[Scalar]) -> tuple[list[Scalar], list[Scalar]]:
    """Quotient and remainder. The zero polynomial is the empty list."""
    remainder, quotient = list(dividend), []
    unit = 1 / divisor[-1]
    while len(remainder) >= len(divisor):
        factor = remainder.pop() * unit
        quotient.append(factor)
        for place, coefficient in enumerate(divisor[:-1], len(remainder) - len(divisor) + 1):
            remainder[place] -= factor * coefficient
    while remainder and not remainder[-1]:
        remainder.pop()
    return quotient[::-1], remainder


def gcd(first: Sequence[Scalar], second: Sequence[Scalar]) -> list[Scalar]:
    while second:
        second = monic(second)
        first, second = second, divide(first, second)[1]
    return monic(first)


def shifted(polynomial: Sequence[Scalar], offset: Scalar) -> list[Scalar]:
    """The coefficients of p(t + offset)."""
    result = list(polynomial)
    for start in range(len(result) - 1):
        for place in reversed(range(start, len(result) - 1)):
            result[place] += offset * result[place + 1]
    return result
