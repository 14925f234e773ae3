"""Factoring polynomials, over the rationals and over the field of their own coefficients."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from flint import fmpq

from lastui.exact import dense
from lastui.exact.polynomial import VARIABLE, Polynomial, Whole, settled, sum_of_products, together
from lastui.exact.quotient import Scalar, fraction
from lastui.exact.scalars import atoms_of

_SHIFTS = 8


class Factor(NamedTuple):
    coefficients: list[Scalar]  # monic, constant term first
    multiplicity: int
    is_irreducible: bool  # False only where hidden relations among the atoms leave it unproven

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1


def formal_factors(value: Whole) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
    """A rational unit and factors with their exponents, treating every atom as a free letter."""
    if isinstance(value, fmpq):
        return value, []
    unit, found = value.terms.factor()
    factors = []
    for terms, exponent in found:
        factor = settled(value.ring, terms)
        if isinstance(factor, fmpq):
            unit *= factor**exponent
        else:
            factors.append((factor, int(exponent)))
    return unit, factors


def norm_of(value: Polynomial, *field: Whole) -> Whole:
    """A multiple of the value with rational coefficients: its norm from the field that it and `field` generate."""
    ring, (terms, *_) = together(value, *field)
    return settled(ring, ring.norm(terms))


def as_polynomial(coefficients: Sequence[Scalar]) -> Polynomial:
    """The polynomial in `VARIABLE`, with denominators cleared."""
    value = fraction(dense.value_at(coefficients, Polynomial.of(VARIABLE)))[0]
    assert isinstance(value, Polynomial)
    return value


def factorise(coefficients: Sequence[Scalar]) -> list[Factor]:
    """The irreducible factors of a polynomial of degree one or more."""
    found: list[Factor] = []
    for formal, exponent in _in_variable(as_polynomial(coefficients)):
        for piece in _over_own_field(formal):
            piece = piece._replace(multiplicity=piece.multiplicity * exponent)
            twin = next((n for n, old in enumerate(found) if old.coefficients == piece.coefficients), None)
            if twin is None:
                found.append(piece)
            else:
                found[twin] = piece._replace(multiplicity=piece.multiplicity + found[twin].multiplicity)
    return sorted(found, key=lambda factor: factor.degree)


def _in_variable(value: Whole) -> list[tuple[list[Scalar], int]]:
    factors = [(factor.coefficients(VARIABLE), exponent) for factor, exponent in formal_factors(value)[1]]
    return [(dense.monic(factor), exponent) for factor, exponent in factors if len(factor) > 1]


def _over_own_field(polynomial: list[Scalar]) -> list[Factor]:
    atoms = sorted({atom for c in polynomial for atom in atoms_of(c) if atom.relation}, key=lambda atom: atom.key)
    if not atoms or len(polynomial) == 2:
        return [Factor(polynomial, 1, is_irreducible=True)]
    generator = sum_of_products((fmpq(weight), Polynomial.of(atom)) for weight, atom in enumerate(atoms, 1))
    pieces, proven = _trager(polynomial, generator)
    return [Factor(piece, _multiplicity(piece, polynomial), proven) for piece in pieces]


def _trager(polynomial: list[Scalar], generator: Whole) -> tuple[list[list[Scalar]], bool]:
    """Shift until the norm is squarefree; then each of its rational factors holds one irreducible factor."""
    norm_factors = _in_variable(norm_of(as_polynomial(polynomial)))
    if [exponent for _, exponent in norm_factors] == [1]:
        return [polynomial], True
    squarefree = dense.divide(polynomial, dense.gcd(polynomial, dense.derivative(polynomial)))[0]
    for shift in range(_SHIFTS):
        moved = dense.shifted(squarefree, shift * generator)
        norm_factors = _in_variable(norm_of(as_polynomial(moved), generator))
        if proven := all(exponent == 1 for _, exponent in norm_factors):
            break
    pieces = (dense.gcd(factor, moved) for factor, _ in norm_factors)
    return [dense.shifted(piece, -shift * generator) for piece in pieces if len(piece) > 1], proven


def _multiplicity(factor: list[Scalar], polynomial: list[Scalar]) -> int:
    quotient, remainder = dense.divide(polynomial, factor)
    return 0 if remainder else 1 + _multiplicity(factor, quotient)
