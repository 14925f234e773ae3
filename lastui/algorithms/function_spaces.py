"""Coordinates for polynomials and functions of one variable."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from lastui import limits
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working, unworked_case
from lastui.errors import LastuiError
from lastui.exact import functions
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar, fraction
from lastui.exact.scalars import IMAGINARY, dot, imaginary_part, parameter, parameters_of, power


class NoCoordinatesError(LastuiError):
    pass


class BasisFunction(NamedTuple):
    """xᵏ·eᵃˣ·cˣ·cos(bx), or the same with the sine."""

    degree: int
    is_sine: bool = False
    growth: Scalar = ZERO
    frequency: Scalar = ZERO
    base: Scalar = ONE

    def value(self, variable: str) -> Scalar:
        x, wave = parameter(variable), functions.sin if self.is_sine else functions.cos
        value = power(x, self.degree) * functions.Mode(self.growth, self.base, []).exponential(variable)
        return value * wave(self.frequency * x) if self.frequency else value


def _terms_of(modes: Sequence[functions.Mode]) -> Iterator[tuple[BasisFunction, Scalar]]:
    """Each term with a coefficient, by Euler's formula. A term may come more than once."""
    for mode in modes:
        side = -1 if leads_with_minus(frequency := imaginary_part(mode.rate)) else 1
        cosine = BasisFunction(0, False, mode.rate - IMAGINARY * frequency, side * frequency, mode.base)
        for degree, coefficient in enumerate(mode.coefficients):
            if coefficient:
                yield cosine._replace(degree=degree), coefficient
            if coefficient and frequency:
                yield cosine._replace(degree=degree, is_sine=True), side * IMAGINARY * coefficient


class Functions:
    """The span of the terms of some functions, over their common denominator.

    Polynomials bring all the lower powers with them, and at least those up to `degree`.
    """

    is_vectors = False

    def __init__(self, members: Sequence[Scalar], variable: str, degree: int = 0) -> None:
        self.variable = variable
        self.is_sequences = any(variable in functions.whole_letters(member) for member in members)
        self.denominator: Scalar = ONE
        for member in members:
            if variable in parameters_of(bottom := fraction(member * self.denominator)[1]):
                self.denominator *= bottom
        self.modes = [mode for member in members for mode in self._modes(member)]
        self.is_polynomials = self.denominator == 1 and all(not mode.rate and mode.base == 1 for mode in self.modes)
        self.terms: list[BasisFunction] = []
        if self.is_polynomials:
            count = max([degree + 1, *(len(mode.coefficients) for mode in self.modes)])
            limits.check_entries(count, count)
            self.terms = [BasisFunction(n) for n in range(count)]
        for term, _ in () if self.is_polynomials else _terms_of(self.modes):
            self.terms += [] if term in self.terms else [term]
        self.dimension = len(self.terms)
        self.letter = "p" if self.is_polynomials else "f"

    def _modes(self, member: Scalar) -> list[functions.Mode]:
        top, bottom = fraction(member * self.denominator)
        whole = functions.at_whole_numbers(top, frozenset([self.variable])) if self.is_sequences else top
        if (modes := functions.modes_of(whole / bottom, self.variable)) is None:
            hint = "Give polynomials, exponentials, sines and cosines, or quotients of them."
            raise NoCoordinatesError("domain", f"this function of {self.variable} has no coordinates here", hint)
        return modes

    @cached_property
    def basis(self) -> list[Scalar]:
        return [term.value(self.variable) / self.denominator for term in self.terms]

    def assume_independent(self, work: Working) -> None:
        """The terms are independent unless parameters make two of their rates equal."""
        if not any(parameters_of(mode.rate) or parameters_of(mode.base) for mode in self.modes):
            return
        rates: list[tuple[Scalar, Scalar]] = []
        for mode in self.modes:
            for rate in (mode.rate, mode.rate - 2 * IMAGINARY * imaginary_part(mode.rate)):
                rates += [] if (rate, mode.base) in rates else [(rate, mode.base)]
        for first, second in combinations(rates, 2):
            if work.all_vanish([a - b for a, b in zip(first, second)]):
                raise unworked_case()

    @property
    def noun(self) -> str:
        if self.is_polynomials:
            return f"polynomials in {self.variable} of degree at most {self.dimension - 1}"
        return f"functions of {self.variable}"

    def coordinates(self, member: Scalar | Matrix) -> Vector:
        assert not isinstance(member, Matrix)
        modes = self._modes(member)
        if self.is_polynomials:
            known = modes[0].coefficients if modes else []
            return [*known, *[ZERO] * (self.dimension - len(known))]
        found: list[Scalar] = [ZERO] * self.dimension
        for term, coefficient in _terms_of(modes):
            found[self.terms.index(term)] += coefficient
        return found

    def member(self, coordinates: Vector) -> Scalar:
        return dot(coordinates, self.basis)


def leads_with_minus(weight: Scalar) -> bool:
    top = fraction(weight)[0]
    return str(top.terms if isinstance(top, Polynomial) else top).startswith("-")
