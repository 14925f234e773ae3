"""Polynomials in atoms, such as `2 + 3i` and `k² − 1`, and their quotients, kept in lowest terms.

Every result passes through `settled`, which gives rational values as `fmpq`. So a `Polynomial` is never zero,
and the truth of a scalar is its exact zero test.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache, reduce, singledispatch
from typing import cast, overload

from flint import acb, fmpq, fmpq_mpoly, fmpq_poly

from lastui import limits
from lastui.errors import division_by_zero
from lastui.exact import euclid, modular_gcd
from lastui.exact.enclosures import not_excluded
from lastui.exact.ring import Atom, Parameter, Ring, joined, ring_of

ZERO, ONE = fmpq(0), fmpq(1)
_MOST_CONJUGATES = 16
_MANY_PRODUCTS = 150  # of terms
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

    @property
    def atoms(self) -> tuple[Atom, ...]:
        return self.ring.atoms

    def __repr__(self) -> str:
        return f"({self.terms} in {self.ring.atoms})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial):
            return self.ring.may_hide_rational and not self - other if isinstance(other, fmpq | int) else NotImplemented
        return are_spelt_alike(self, other) or not self - other

    def __neg__(self) -> Polynomial:
        return Polynomial(self.ring, -self.terms)

    def __add__(self, other: Whole | int) -> Whole:
        if isinstance(other, fmpq | int):
            return (settled if self.ring.may_hide_rational else Polynomial)(self.ring, self.terms + other)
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
        if len(self.terms) * len(other.terms) > _MANY_PRODUCTS:
            return sum_of_products([(self, other)])
        ring, (first, second) = together(self, other)
        return settled(ring, ring.product(first, second))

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
        return [settled(self.ring, each) if each else ZERO for each in self.ring.coefficients(self.terms, atom)]

    def content(self) -> fmpq:
        """The positive rational that leaves coprime integers when divided out."""
        return abs(reduce(fmpq.gcd, written_coefficients(ruled_atom(self.ring), self)))

    def inverse(self) -> Whole:
        """The reciprocal of an algebraic number."""
        top = self.ring.atoms[0]
        if top.degree == 2:
            plain, coefficient = self.coefficients(top)
            linear = cast(Whole, top.relation[1])
            conjugate = plain - coefficient * (Polynomial.of(top) + linear)
            if not conjugate:
                # The atom lies in the field below it after all, and so does the number.
                return reciprocal(2 * plain - coefficient * linear)
            return conjugate * reciprocal(self * conjugate)
        if self.ring.is_simple_field:
            _, inverse, _ = univariate(self.ring, self.terms).xgcd(fmpq_poly(list(cast("list[fmpq]", top.relation))))
            return from_univariate(self.ring, inverse)
        if self.ring.degree <= limits.FIELD_DEGREE and (inverse_by_euclid := self._inverse_in_tower()) is not None:
            return inverse_by_euclid
        constant, *others = self.minimal_polynomial().coeffs()
        total: Whole = ZERO
        for coefficient in reversed(others):
            total = total * self + coefficient
        return total / -constant

    def _inverse_in_tower(self) -> Whole | None:
        """Over the field of the lower atoms. None if the highest atom's polynomial turns out to factor there."""
        top = self.ring.atoms[0]
        relation = [settled(self.ring, each) for each in self.ring.coefficients(self.ring.relation(0), top)]
        inverse = euclid.inverse(self.coefficients(top), relation)
        return reduce(lambda rest, c: rest * Polynomial.of(top) + c, inverse[::-1], ZERO) if inverse else None

    def minimal_polynomial(self) -> fmpq_poly:
        """The irreducible rational polynomial of which this algebraic number is a root."""
        ring, (variable, number) = together(Polynomial.of(VARIABLE), self)
        norm = univariate(*ring.narrowed(ring.norm(variable - number)))
        factors = [factor.numer() for factor, _ in norm.factor()[1]]
        return fmpq_poly(not_excluded(factors, lambda factor: factor(self.ball()), 1)[0])


class Quotient:
    __slots__ = ("denominator", "numerator")

    def __init__(self, numerator: Whole, denominator: Polynomial) -> None:
        self.numerator = numerator
        self.denominator = denominator

    def __repr__(self) -> str:
        return f"{self.numerator!r}/{self.denominator!r}"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Quotient | Polynomial | fmpq | int):
            return NotImplemented
        top, bottom = fraction(other)
        return self.numerator * bottom == top * self.denominator

    def __neg__(self) -> Quotient:
        return Quotient(-self.numerator, self.denominator)

    def __add__(self, other: Scalar | int) -> Scalar:
        top, bottom = fraction(other)
        if not top:
            return self
        if bottom == self.denominator:
            return quotient(self.numerator + top, bottom)
        own, others = _cofactors(self.denominator, bottom)
        return quotient(self.numerator * others + top * own, self.denominator * others)

    __radd__ = __add__

    def __sub__(self, other: Scalar | int) -> Scalar:
        return self + -other

    def __rsub__(self, other: Scalar | int) -> Scalar:
        return -self + other

    def __mul__(self, other: Scalar | int) -> Scalar:
        if isinstance(other, fmpq | int):
            return Quotient(top, self.denominator) if (top := self.numerator * other) else top
        return _product(*fraction(self), *fraction(other))

    __rmul__ = __mul__

    def __truediv__(self, other: Scalar | int) -> Scalar:
        top, bottom = fraction(other)
        return _product(self.numerator, self.denominator, bottom, top)

    def __rtruediv__(self, other: Scalar | int) -> Scalar:
        return _product(*fraction(other), self.denominator, self.numerator)

    def ball(self) -> acb:
        top = self.numerator
        return (acb(top) if isinstance(top, fmpq) else top.ball()) / self.denominator.ball()


Whole = fmpq | Polynomial
Scalar = fmpq | Polynomial | Quotient


def are_spelt_alike(first: Whole, second: Whole) -> bool:
    """A test that costs nothing. Equal values may fail it."""
    if isinstance(first, fmpq) or isinstance(second, fmpq):
        return type(first) is type(second) and first == second
    return first.ring is second.ring and first.terms == second.terms


def _product(top: Whole, bottom: Whole, other_top: Whole, other_bottom: Whole) -> Scalar:
    """Cancelling comes first, since multiplying out √2·√2 hides a factor from FLINT."""
    top, other_bottom = _without_plain_factor(top, other_bottom)
    other_top, bottom = _without_plain_factor(other_top, bottom)
    return quotient(top * other_top, bottom * other_bottom)


def _cofactors(first: Polynomial, second: Whole) -> tuple[Whole, Whole]:
    """Two denominators without what they share. For long sums of functions that is worth a whole cancelling."""
    if isinstance(second, Polynomial) and len(first.terms) * len(second.terms) > _MANY_PRODUCTS:
        ring = joined(first.ring, second.ring)
        if ruled_atom(ring) and not any(atom.relation and atom.parameters for atom in ring.atoms):
            return fraction(quotient(first, second))
    return _without_plain_factor(first, second)


def _without_plain_factor(first: Whole, second: Whole) -> tuple[Whole, Whole]:
    """Both divided by the common factor that shows when each atom is taken for a free letter."""
    if first and are_spelt_alike(first, second):
        return ONE, ONE
    if isinstance(first, fmpq) or isinstance(second, fmpq) or ruled_atom(joined(first.ring, second.ring)):
        return first, second
    ring, (one, other) = together(first, second)
    common = one.gcd(other)
    return (first, second) if common.is_constant() else (settled(ring, one / common), settled(ring, other / common))


def reciprocal(number: Whole) -> Whole:
    return 1 / number if isinstance(number, fmpq) else number.inverse()


def together(*values: Whole) -> tuple[Ring, list[fmpq_mpoly]]:
    """The smallest ring that holds all the values, and their terms in it."""
    ring = joined(*{value.ring: None for value in values if isinstance(value, Polynomial)})
    return ring, [ring.context.constant(v) if isinstance(v, fmpq) else ring.adopt(v.ring, v.terms) for v in values]


class Ruled(Atom):
    """An atom with rules that no one relation states. Its kind registers `normal_form` and `lowest_terms`."""


@cache
def ruled_atom(ring: Ring) -> Ruled | None:
    return next((atom for atom in ring.atoms if isinstance(atom, Ruled)), None)


@singledispatch
def normal_form(atom: Ruled, ring: Ring, terms: fmpq_mpoly) -> Whole:
    return reduced(ring, terms)


@singledispatch
def lowest_terms(atom: Ruled, top: Whole, bottom: Polynomial) -> Scalar:
    return plain_quotient(top, bottom)


@singledispatch
def long_products(atom: Ruled, ring: Ring, values: list[Whole]) -> Whole | None:
    """The first value times the second, plus the third times the fourth, …, where a kind has a quicker way."""
    return None


@singledispatch
def written_coefficients(atom: Ruled | None, value: Polynomial) -> list[fmpq]:
    """The rationals in the value as it is printed."""
    return value.terms.coeffs()


def settled(ring: Ring, terms: fmpq_mpoly) -> Whole:
    """The scalar that some terms stand for."""
    return normal_form(atom, ring, terms) if (atom := ruled_atom(ring)) else reduced(ring, terms)


def reduced(ring: Ring, terms: fmpq_mpoly) -> Whole:
    """The same, by the atoms' relations alone."""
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
        value = reduced(ring, group)
        term = ring.context.constant(value) if isinstance(value, fmpq) else group
        for atom, power in zip(free, powers):
            term *= ring.context.gen(ring.places[atom]) ** power
        total += term
    return reduced(ring, total) if total.is_constant() else Polynomial(*ring.narrowed(total))


def sum_of_products(pairs: Iterable[tuple[Whole, Whole]]) -> Whole:
    """Settling once, at the end, is much faster than settling every product and sum."""
    values = [value for pair in pairs if pair[0] and pair[1] for value in pair]
    ring, terms = together(*values)
    atom, count = ruled_atom(ring), sum(len(a) * len(b) for a, b in zip(terms[::2], terms[1::2]))
    if atom and count > _MANY_PRODUCTS and (shortcut := long_products(atom, ring, values)) is not None:
        return shortcut
    total = ring.context.constant(0)
    for first, second in zip(terms[::2], terms[1::2]):
        total += ring.product(first, second)
    return settled(ring, total)


def univariate(ring: Ring, terms: fmpq_mpoly) -> fmpq_poly:
    """The terms of a ring with one atom, as a dense polynomial."""
    assert len(ring.atoms) == 1
    coefficients = [ZERO] * (int(terms.total_degree()) + 1)
    for (power,), coefficient in terms.terms():
        coefficients[power] = coefficient
    return fmpq_poly(coefficients)


def from_univariate(ring: Ring, polynomial: fmpq_poly) -> Whole:
    return settled(ring, ring.context.from_dict({(power,): c for power, c in enumerate(polynomial.coeffs()) if c}))


def fraction(value: Scalar | int) -> tuple[Whole, Whole]:
    """Numerator and denominator, where only parameters and π count as a denominator."""
    if isinstance(value, Quotient):
        return value.numerator, value.denominator
    return fmpq(value) if isinstance(value, int) else value, ONE


def quotient(top: Whole, bottom: Whole) -> Scalar:
    if top and isinstance(bottom, Polynomial) and (atom := ruled_atom(bottom.ring)):
        return lowest_terms(atom, top, bottom)
    return plain_quotient(top, bottom)


def plain_quotient(top: Whole, bottom: Whole) -> Scalar:
    if not bottom:
        raise division_by_zero()
    if isinstance(bottom, Polynomial) and bottom.ring.is_simple_field:
        return top * bottom.inverse()
    if top and isinstance(bottom, Polynomial) and not bottom.ring.is_algebraic:
        top, bottom = _cancelled(top, bottom)
    if not top:
        return top
    if isinstance(bottom, fmpq) or bottom.ring.is_algebraic:
        return top * reciprocal(bottom)
    free = [atom for atom in bottom.ring.atoms if not atom.is_algebraic]
    groups = bottom.ring.grouped(bottom.terms, free)
    unit = reciprocal(settled(bottom.ring, groups[max(groups)]))
    monic = bottom * unit
    assert isinstance(monic, Polynomial)
    return Quotient(top * unit, monic)


def _cancelled(top: Whole, bottom: Polynomial) -> tuple[Whole, Whole]:
    ring, (upper, lower) = together(top, bottom)
    common = upper.gcd(lower)
    upper, lower = upper / common, lower / common
    if not ring.has_relations or not ring.share_letter(upper, lower):
        return settled(ring, upper), settled(ring, lower)
    if lowest := modular_gcd.cancelled(ring, upper, lower):
        return settled(ring, lowest[0]), settled(ring, lowest[1])
    shorter = settled(ring, upper), settled(ring, lower)
    if (whole := _divided_by_conjugates(*shorter)) is not None:
        return whole, ONE
    return _cancelled_over_field(*shorter) if ring.may_share_factor(upper, lower) else shorter


def _divided_by_conjugates(top: Whole, bottom: Whole) -> Whole | None:
    """The quotient if it is a polynomial, which FLINT sees only once no square root is left in the divisor."""
    if not (isinstance(top, Polynomial) and isinstance(bottom, Polynomial)) or bottom.ring.is_algebraic:
        return None
    if not 1 < bottom.ring.degree <= _MOST_CONJUGATES or not bottom.ring.parameters <= top.ring.parameters:
        return None
    for atom in bottom.ring.atoms:
        if atom.degree == 2 and isinstance(bottom, Polynomial) and len(parts := bottom.coefficients(atom)) == 2:
            conjugate = parts[0] - parts[1] * (Polynomial.of(atom) + cast(Whole, atom.relation[1]))
            top, bottom = top * conjugate, bottom * conjugate
    if not bottom:
        return None
    ring, (upper, lower) = together(top, bottom)
    whole, rest = divmod(upper, lower)
    return None if rest else settled(ring, whole)


def _cancelled_over_field(top: Whole, bottom: Whole) -> tuple[Whole, Whole]:
    """Euclid's algorithm in one letter, with quotients in the other letters as coefficients."""
    assert isinstance(top, Polynomial) and isinstance(bottom, Polynomial)
    letter = next(atom for atom in bottom.ring.atoms if not atom.relation and atom in top.ring.places)
    common = euclid.gcd(top.coefficients(letter), bottom.coefficients(letter))
    upper, lower = (euclid.divide(part.coefficients(letter), common)[0] for part in (top, bottom))
    upper, lower = ([c / lower[-1] for c in part] for part in (upper, lower))
    multiple: Whole = ONE
    for coefficient in upper + lower:
        multiple *= fraction(coefficient * multiple)[1]
    x = Polynomial.of(letter)
    above, below = (reduce(lambda rest, c: rest * x + c * multiple, part[::-1], ZERO) for part in (upper, lower))
    return fraction(above)[0], fraction(below)[0]
