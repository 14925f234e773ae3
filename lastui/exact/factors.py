"""Factoring polynomials, over the rationals and over the field of their own coefficients."""

from collections.abc import Iterator, Sequence
from functools import singledispatch
from typing import NamedTuple

from flint import fmpq

from lastui.errors import ensure
from lastui.exact import dense
from lastui.exact.polynomial import (
    ONE,
    VARIABLE,
    Polynomial,
    Ruled,
    Scalar,
    Whole,
    fraction,
    ruled_atom,
    settled,
    sum_of_products,
    together,
)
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
    """A rational unit and factors with their exponents, treating atoms without rules as free letters."""
    if isinstance(value, Polynomial) and (atom := ruled_atom(value.ring)):
        return atom_factors(atom, value)
    return plain_factors(value)


@singledispatch
def atom_factors(atom: Ruled, value: Polynomial) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
    return plain_factors(value)


def plain_factors(value: Whole) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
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
    """The irreducible factors of a polynomial of degree one or more. No two have a root in common."""
    polynomial = dense.monic(coefficients)
    atoms = sorted({atom for c in polynomial for atom in atoms_of(c) if atom.relation}, key=lambda atom: atom.key)
    generator = sum_of_products((fmpq(weight), Polynomial.of(atom)) for weight, atom in enumerate(atoms, 1))
    if not atoms or (any(atom.parameters for atom in atoms) and not _generates_field(generator)):
        found = [Factor(*pair, is_irreducible=not atoms) for pair in _in_variable(as_polynomial(polynomial))]
    elif len(polynomial) == 2 or [n for _, n in _in_variable(norm_of(as_polynomial(polynomial)))] == [1]:
        found = [Factor(polynomial, 1, is_irreducible=True)]
    else:
        found = [factor for part in _squarefree_parts(polynomial) for factor in _trager(*part, generator)]
    ensure(sum(f.degree * f.multiplicity for f in found) == len(polynomial) - 1, "the factors' degrees add up")
    return sorted(found, key=lambda factor: factor.degree)


def _generates_field(generator: Whole) -> bool:
    """Euclid's algorithm needs a field. Roots of parameters may give none: |k| − k times |k| + k is zero."""
    return [exponent for _, exponent in _in_variable(norm_of(as_polynomial([-generator, ONE])))] == [1]


def _in_variable(value: Whole) -> list[tuple[list[Scalar], int]]:
    factors = [(factor.coefficients(VARIABLE), exponent) for factor, exponent in formal_factors(value)[1]]
    return [(dense.monic(factor), exponent) for factor, exponent in factors if len(factor) > 1]


def _squarefree_parts(polynomial: list[Scalar]) -> Iterator[tuple[list[Scalar], int]]:
    """For each multiplicity, the product of the factors that have it."""
    repeated = dense.gcd(polynomial, dense.derivative(polynomial))
    distinct, multiplicity = dense.divide(polynomial, repeated)[0], 1
    while len(distinct) > 1:
        again = dense.gcd(distinct, repeated)
        if len(again) < len(distinct):
            yield dense.divide(distinct, again)[0], multiplicity
        distinct, repeated, multiplicity = again, dense.divide(repeated, again)[0], multiplicity + 1


def _trager(squarefree: list[Scalar], multiplicity: int, generator: Whole) -> list[Factor]:
    """Shift until the norm is squarefree; then each of its rational factors holds one irreducible factor."""
    if len(squarefree) == 2:
        return [Factor(squarefree, multiplicity, is_irreducible=True)]
    for shift in range(_SHIFTS):
        moved = dense.shifted(squarefree, shift * generator)
        norm_factors = _in_variable(norm_of(as_polynomial(moved), generator))
        if proven := all(exponent == 1 for _, exponent in norm_factors):
            break
    pieces = (dense.gcd(factor, moved) for factor, _ in norm_factors)
    return [Factor(dense.shifted(p, -shift * generator), multiplicity, proven) for p in pieces if len(p) > 1]
