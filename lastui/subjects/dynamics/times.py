"""What tells x′ = Ax from x(n+1) = Ax(n). Everything else about the two is the same."""

from __future__ import annotations

from abc import ABC, abstractmethod
from math import comb, factorial

from flint import fmpq

from lastui.exact import functions
from lastui.exact.functions.modes import Mode
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import derivative, parameters_of, power, product, substituted


class Time(ABC):
    """`now` is the variable, or for exp(A·s) and Aˢ any expression s."""

    noun: str  # begins the kinds of its steps

    def __init__(self, now: Scalar) -> None:
        self.now = now

    @property
    def letter(self) -> str:
        (name,) = parameters_of(self.now)
        return name

    @abstractmethod
    def advanced(self, value: Scalar) -> Scalar:
        """The derivative, or the next term."""

    @abstractmethod
    def weights(self, eigenvalue: Scalar, count: int) -> list[Scalar]:
        """The Taylor coefficients of exp(λt) or λⁿ about this λ."""

    @abstractmethod
    def eigenvalue_of(self, mode: Mode) -> Scalar:
        """What `advanced` multiplies the mode's exponential by."""

    @abstractmethod
    def advanced_monomial(self, degree: int, eigenvalue: Scalar) -> list[Scalar]:
        """The polynomial that `advanced` leaves beside an exponential, where a power of the variable stood."""

    def at(self, value: Scalar, point: Scalar) -> Scalar:
        return substituted(value, {self.letter: point})


class Continuous(Time):
    noun = "flow"

    def advanced(self, value: Scalar) -> Scalar:
        return derivative(value, self.letter)

    def weights(self, eigenvalue: Scalar, count: int) -> list[Scalar]:
        growth = functions.exp(eigenvalue * self.now)
        return [growth * power(self.now, j) / fmpq(factorial(j)) for j in range(count)]

    def eigenvalue_of(self, mode: Mode) -> Scalar:
        return mode.rate + (ZERO if mode.base == 1 else functions.log(mode.base))

    def advanced_monomial(self, degree: int, eigenvalue: Scalar) -> list[Scalar]:
        return [*(fmpq(degree * (lower == degree - 1)) for lower in range(degree)), eigenvalue]


class Discrete(Time):
    noun = "recurrence"

    def advanced(self, value: Scalar) -> Scalar:
        return self.at(value, self.now + 1)

    def weights(self, eigenvalue: Scalar, count: int) -> list[Scalar]:
        """The eigenvalue 0 has died away after `count` steps."""
        if not eigenvalue:
            return [ZERO] * count
        growth = functions.raised(eigenvalue, self.now)
        return [growth * (binomial(self.now, j) / power(eigenvalue, j)) if j else growth for j in range(count)]

    def eigenvalue_of(self, mode: Mode) -> Scalar:
        return functions.exp(mode.rate) * mode.base

    def advanced_monomial(self, degree: int, eigenvalue: Scalar) -> list[Scalar]:
        return [comb(degree, lower) * eigenvalue for lower in range(degree + 1)]


def binomial(top: Scalar, count: int) -> Scalar:
    return product((top - j) / fmpq(j + 1) for j in range(count))
