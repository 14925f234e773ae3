"""Long division and Euclid's algorithm, on lists of coefficients from any field with the constant term first."""

from collections.abc import Sequence
from itertools import product
from typing import Any


def monic(polynomial: Sequence[Any]) -> list[Any]:
    unit = 1 / polynomial[-1]
    return [coefficient * unit for coefficient in polynomial]


def divide(dividend: Sequence[Any], divisor: Sequence[Any]) -> tuple[list[Any], list[Any]]:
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


def gcd(first: Sequence[Any], second: Sequence[Any]) -> list[Any]:
    while second:
        second = monic(second)
        first, second = second, divide(first, second)[1]
    return monic(first)


def inverse(polynomial: Sequence[Any], modulus: Sequence[Any]) -> list[Any] | None:
    """What it must be multiplied by to leave the remainder 1; None if the two have a common factor."""
    first, second = list(modulus), divide(polynomial, modulus)[1]
    earlier: list[Any] = []
    factor: list[Any] = [modulus[-1] / modulus[-1]]  # second = factor·polynomial, and first = earlier·polynomial
    while len(second) > 1:
        times, rest = divide(first, second)
        following = earlier + [0] * (len(times) + len(factor) - 1 - len(earlier))
        for (m, a), (n, b) in product(enumerate(times), enumerate(factor)):
            following[m + n] -= a * b
        first, second, earlier, factor = second, rest, factor, following
    unit = 1 / second[0] if second else None
    return [coefficient * unit for coefficient in factor] if unit else None
