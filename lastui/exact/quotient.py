"""Scalars with parameters or π in the denominator, kept in lowest terms."""

from __future__ import annotations

from flint import acb, fmpq, fmpq_mpoly

from lastui.errors import division_by_zero
from lastui.exact import dense
from lastui.exact.polynomial import ONE, Polynomial, Whole, reciprocal, settled, together
from lastui.exact.ring import Ring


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
        if bottom == self.denominator:
            return quotient(self.numerator + top, bottom)
        return quotient(self.numerator * bottom + top * self.denominator, self.denominator * bottom)

    __radd__ = __add__

    def __sub__(self, other: Scalar | int) -> Scalar:
        return self + -other

    def __rsub__(self, other: Scalar | int) -> Scalar:
        return -self + other

    def __mul__(self, other: Scalar | int) -> Scalar:
        top, bottom = fraction(other)
        return quotient(self.numerator * top, self.denominator * bottom)

    __rmul__ = __mul__

    def __truediv__(self, other: Scalar | int) -> Scalar:
        top, bottom = fraction(other)
        return quotient(self.numerator * bottom, self.denominator * top)

    def __rtruediv__(self, other: Scalar | int) -> Scalar:
        top, bottom = fraction(other)
        return quotient(top * self.denominator, bottom * self.numerator)

    def ball(self) -> acb:
        top = self.numerator
        return (acb(top) if isinstance(top, fmpq) else top.ball()) / self.denominator.ball()


Scalar = fmpq | Polynomial | Quotient


def fraction(value: Scalar | int) -> tuple[Whole, Whole]:
    """Numerator and denominator, where only parameters and π count as a denominator."""
    if isinstance(value, Quotient):
        return value.numerator, value.denominator
    return fmpq(value) if isinstance(value, int) else value, ONE


def quotient(top: Whole, bottom: Whole) -> Scalar:
    if not bottom:
        raise division_by_zero()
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
    shorter = settled(ring, upper), settled(ring, lower)
    return _cancelled_over_field(*shorter) if _may_share_factor(ring, upper, lower) else shorter


def _may_share_factor(ring: Ring, upper: fmpq_mpoly, lower: fmpq_mpoly) -> bool:
    """FLINT takes √2 for a free letter, so it misses that k − √2 divides k² − 2. Their norms show it."""
    bound = {atom for atom in ring.atoms if atom.relation}
    if not bound or bound != ring.algebraic:
        return False
    shared = zip(ring.atoms, upper.degrees(), lower.degrees())
    if not any(above > 0 and below > 0 and not atom.relation for atom, above, below in shared):
        return False
    return not ring.norm(upper).gcd(ring.norm(lower)).is_constant()


def _cancelled_over_field(top: Whole, bottom: Whole) -> tuple[Whole, Whole]:
    """Euclid's algorithm in one letter, with quotients in the other letters as coefficients."""
    assert isinstance(top, Polynomial) and isinstance(bottom, Polynomial)
    letter = next(atom for atom in bottom.ring.atoms if not atom.relation and atom in top.ring.places)
    common = dense.gcd(top.coefficients(letter), bottom.coefficients(letter))
    upper, lower = (dense.divide(part.coefficients(letter), common)[0] for part in (top, bottom))
    upper, lower = ([c / lower[-1] for c in part] for part in (upper, lower))
    multiple: Whole = ONE
    for coefficient in upper + lower:
        multiple *= fraction(coefficient * multiple)[1]
    above, below = (dense.value_at([c * multiple for c in part], Polynomial.of(letter)) for part in (upper, lower))
    return fraction(above)[0], fraction(below)[0]
