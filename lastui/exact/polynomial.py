"""Scalars without a denominator: `2 + 3i`, `5√2/2`, `k² − 1`.

Every result passes through `settled`, which gives rational values as `fmpq`. So a `Polynomial` is never zero,
and the truth of a scalar is its exact zero test.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import reduce
from typing import TYPE_CHECKING, overload

from flint import acb, fmpq, fmpq_mpoly, fmpq_poly

from lastui import limits
from lastui.errors import division_by_zero
from lastui.exact.atoms import Atom, Parameter
from lastui.exact.enclosures import not_excluded
from lastui.exact.ring import RATIONALS, Ring, joined, ring_of

if TYPE_CHECKING:
    from lastui.exact.quotient import Scalar

ZERO, ONE = fmpq(0), fmpq(1)
VARIABLE = Parameter("<t>")  # the unknown of a polynomial equation; no user can type it


class Polynomial:
    __slots__ = ("ring", "terms")

    def __init__(self, ring: Ring, terms: fmpq_mpoly) -> None:
        self.ring = ring
        self.terms = terms

    @staticmethod
    def of(atom: Atom) -> Polynomial:
        ring = ring_of([atom])
        return Polynomial(ring, ring.context.gen(0))

    def __repr__(self) -> str:
        return f"({self.terms} in {self.ring.atoms})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial):
            return False if isinstance(other, fmpq | int) else NotImplemented
        return not self - other

    def __neg__(self) -> Polynomial:
        return Polynomial(self.ring, -self.terms)

    def __add__(self, other: Whole | int) -> Whole:
        if isinstance(other, fmpq | int):
            return Polynomial(self.ring, self.terms + other)
        if not isinstance(other, Polynomial):
            return NotImplemented
        ring, (first, second) = together(self, other)
        return settled(ring, first + second)

    __radd__ = __add__

    def __sub__(self, other: Whole | int) -> Whole:
        return self + -other

    def __rsub__(self, other: fmpq | int) -> Whole:
        return -self + other

    def __mul__(self, other: Whole | int) -> Whole:
        if isinstance(other, fmpq | int):
            return Polynomial(self.ring, self.terms * other) if other else ZERO
        if not isinstance(other, Polynomial):
            return NotImplemented
        ring, (first, second) = together(self, other)
        return settled(ring, _product(ring, first, second))

    __rmul__ = __mul__

    @overload
    def __truediv__(self, other: fmpq | int) -> Polynomial: ...
    @overload
    def __truediv__(self, other: Polynomial) -> Scalar: ...
    def __truediv__(self, other: Whole | int) -> Scalar:
        if isinstance(other, Polynomial):
            return other.__rtruediv__(self)
        if not isinstance(other, fmpq | int):
            return NotImplemented
        if not other:
            raise division_by_zero()
        return Polynomial(self.ring, self.terms / other)

    def __rtruediv__(self, other: Whole | int) -> Scalar:
        from lastui.exact.quotient import quotient

        return quotient(fmpq(other) if isinstance(other, int) else other, self)

    def ball(self) -> acb:
        return self.ring.ball(self.terms)

    def monomials(self) -> Iterator[tuple[fmpq, list[tuple[Atom, int]]]]:
        """Each term as its coefficient and its atoms with their powers."""
        for powers, coefficient in self.terms.terms():
            yield coefficient, [(atom, int(power)) for atom, power in zip(self.ring.atoms, powers) if power]

    def coefficients(self, atom: Atom) -> list[Whole]:
        """The coefficients of 1, atom, atom², …"""
        if atom not in self.ring.places:
            return [self]
        groups = self.ring.grouped(self.terms, [atom])
        return [settled(self.ring, groups[(n,)]) if (n,) in groups else ZERO for n in range(max(groups)[0] + 1)]

    def content(self) -> fmpq:
        """The positive rational that leaves coprime integers when divided out."""
        return abs(reduce(fmpq.gcd, self.terms.coeffs()))

    def inverse(self) -> Whole:
        """The reciprocal of an algebraic number."""
        top = self.ring.atoms[0]
        if top.degree == 2:
            plain, coefficient = self.coefficients(top)
            conjugate = plain - coefficient * (Polynomial.of(top) + top.relation[1])
            if not conjugate:
                # The atom lies in the field below it after all, and so does the number.
                return reciprocal(2 * plain - coefficient * top.relation[1])
            return conjugate * reciprocal(self * conjugate)
        constant, *others = self.minimal_polynomial().coeffs()
        total: Whole = ZERO
        for coefficient in reversed(others):
            total = total * self + coefficient
        return total / -constant

    def minimal_polynomial(self) -> fmpq_poly:
        """The irreducible rational polynomial of which this algebraic number is a root."""
        ring, (variable, number) = together(Polynomial.of(VARIABLE), self)
        norm = univariate(*ring.narrowed(ring.norm(variable - number)))
        factors = [factor.numer() for factor, _ in norm.factor()[1]]
        return fmpq_poly(not_excluded(factors, lambda factor: factor(self.ball()), 1)[0])


Whole = fmpq | Polynomial


def reciprocal(number: Whole) -> Whole:
    return 1 / number if isinstance(number, fmpq) else number.inverse()


def together(*values: Whole) -> tuple[Ring, list[fmpq_mpoly]]:
    """The smallest ring that holds all the values, and their terms in it."""
    ring = RATIONALS
    for value in values:
        if isinstance(value, Polynomial) and value.ring is not ring:
            ring = joined(ring, value.ring)
    return ring, [ring.context.constant(v) if isinstance(v, fmpq) else ring.adopt(v.ring, v.terms) for v in values]


def settled(ring: Ring, terms: fmpq_mpoly) -> Whole:
    """The scalar that some terms stand for."""
    terms = ring.reduce(terms)
    if terms.is_constant():
        return terms.leading_coefficient() if terms else ZERO
    ring, terms = ring.narrowed(terms)
    if ring.is_faithful:
        return Polynomial(ring, terms)
    if ring.is_algebraic:
        value = ring.rational_value(terms)
        return Polynomial(ring, terms) if value is None else value
    return _with_settled_coefficients(ring, terms)


def _with_settled_coefficients(ring: Ring, terms: fmpq_mpoly) -> Whole:
    free = [atom for atom in ring.atoms if not atom.is_algebraic]
    total = ring.context.constant(0)
    for powers, group in ring.grouped(terms, free).items():
        value = settled(ring, group)
        term = ring.context.constant(value) if isinstance(value, fmpq) else group
        for atom, power in zip(free, powers):
            term *= ring.context.gen(ring.places[atom]) ** power
        total += term
    return settled(ring, total) if total.is_constant() else Polynomial(*ring.narrowed(total))


def sum_of_products(pairs: Iterable[tuple[Whole, Whole]]) -> Whole:
    """Settling once, at the end, is much faster than settling every product and sum."""
    ring, terms = together(*(value for pair in pairs if pair[0] and pair[1] for value in pair))
    total = ring.context.constant(0)
    for first, second in zip(terms[::2], terms[1::2]):
        total += _product(ring, first, second)
    return settled(ring, total)


def _product(ring: Ring, first: fmpq_mpoly, second: fmpq_mpoly) -> fmpq_mpoly:
    if len(first) * len(second) > limits.TERM_PRODUCTS:
        raise limits.field_too_large() if ring.is_algebraic else limits.polynomial_too_large()
    if first.total_degree() + second.total_degree() > limits.DEGREE:
        raise limits.polynomial_too_large()
    return first * second


def univariate(ring: Ring, terms: fmpq_mpoly) -> fmpq_poly:
    """The terms of a ring with one atom, as a dense polynomial."""
    assert len(ring.atoms) == 1
    coefficients = [ZERO] * (int(terms.total_degree()) + 1)
    for (power,), coefficient in terms.terms():
        coefficients[power] = coefficient
    return fmpq_poly(coefficients)
