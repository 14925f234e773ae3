"""A function of one letter as a sum of modes: a polynomial in that letter times an exponential of it."""

from typing import NamedTuple

from lastui.exact.functions.exponentials import Exponent, exponent_of, exponential, parts_of
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar, fraction
from lastui.exact.ring import Parameter
from lastui.exact.scalars import linear_parts, parameter, parameters_of, power


class Mode(NamedTuple):
    """(c₀ + c₁x + …)·exp(rate·x)·baseˣ"""

    rate: Scalar
    base: Scalar
    coefficients: list[Scalar]

    def exponential(self, letter: str) -> Scalar:
        return exponential(Exponent(self.rate * parameter(letter)).plus(Exponent(ZERO, ((letter, self.base),))))


def modes_of(value: Scalar, letter: str) -> list[Mode] | None:
    """None if the letter also stands elsewhere, such as in a denominator or under a root."""
    top, bottom = fraction(value)
    modes: list[Mode] = []
    for atom, coefficient in parts_of(top):
        argument, bases = exponent_of(atom)
        if (linear := linear_parts(argument, [letter])) is None:
            return None
        rest = exponential(Exponent(linear[1], tuple(pair for pair in bases if pair[0] != letter))) / bottom
        powers = coefficient.coefficients(Parameter(letter)) if isinstance(coefficient, Polynomial) else [coefficient]
        if any(letter in parameters_of(each) for each in (rest, *powers)):
            return None
        key = linear[0], dict(bases).get(letter, ONE)
        if (mode := next((known for known in modes if known[:2] == key), None)) is None:
            modes.append(mode := Mode(*key, []))
        mode.coefficients.extend([ZERO] * (len(powers) - len(mode.coefficients)))
        for degree, each in enumerate(powers):
            mode.coefficients[degree] += each * rest
    return modes


def collected(value: Scalar, letter: str) -> list[tuple[Scalar, Scalar]] | None:
    """Functions xᵏ·exp(ax)·bˣ, each with its coefficient. They are independent wherever their a and b differ."""
    if (modes := modes_of(value, letter)) is None:
        return None
    return [
        (power(parameter(letter), degree) * mode.exponential(letter), coefficient)
        for mode in modes
        for degree, coefficient in enumerate(mode.coefficients)
        if coefficient
    ]
