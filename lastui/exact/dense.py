"""Polynomials in one unknown over any field, as lists of coefficients with the constant term first."""

from collections.abc import Sequence

from lastui.exact.euclid import divide, gcd, monic
from lastui.exact.polynomial import ZERO, Scalar

__all__ = ["derivative", "divide", "gcd", "monic", "product", "shifted", "value_at"]


def value_at(polynomial: Sequence[Scalar], point: Scalar) -> Scalar:
    total: Scalar = ZERO
    for coefficient in reversed(polynomial):
        total = total * point + coefficient
    return total


def derivative(polynomial: Sequence[Scalar]) -> list[Scalar]:
    return [power * coefficient for power, coefficient in enumerate(polynomial)][1:]


def product(first: Sequence[Scalar], second: Sequence[Scalar]) -> list[Scalar]:
    result: list[Scalar] = [ZERO] * (len(first) + len(second) - 1)
    for power, coefficient in enumerate(first):
        for place, other in enumerate(second, power):
            result[place] += coefficient * other
    return result


def shifted(polynomial: Sequence[Scalar], offset: Scalar) -> list[Scalar]:
    """The coefficients of p(t + offset)."""
    result = list(polynomial)
    for start in range(len(result) - 1):
        for place in reversed(range(start, len(result) - 1)):
            result[place] += offset * result[place + 1]
    return result
