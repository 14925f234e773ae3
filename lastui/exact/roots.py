"""Roots of polynomials: in square roots where that is short, otherwise as `root(p, k)`."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, cast

from flint import acb, fmpq, fmpq_poly

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact import dense
from lastui.exact.atoms import IMAGINARY_UNIT, Radical, Root, Surd
from lastui.exact.enclosures import RootSet, not_excluded, root_set
from lastui.exact.factors import Factor, as_polynomial, factorise, formal_factors, norm_of
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Ruled, Scalar, Whole, fraction, univariate
from lastui.exact.radicals import split_power, sqrt
from lastui.exact.residues import modulus_of
from lastui.exact.scalars import (
    atom_conjugate,
    atoms_of,
    ball,
    conjugate,
    gaussian,
    imaginary_part,
    in_order,
    is_algebraic,
    is_real,
    parameters_of,
    power,
    real_part,
    sign,
    substituted,
)

_SIMPLIFIED_DEGREE = 48
_MOST_REMEMBERED = 100
_MOST_MERGED_DEGREE = 12  # of the one root that stands in for a mixture of several
_solved: dict[str, list[Scalar]] = {}  # a printed eigenvector names the same root(p, k) in every term


class Zero(NamedTuple):
    value: Scalar
    multiplicity: int
    factor: Factor


def is_solvable(factor: Factor) -> bool:
    return factor.degree <= 2 or all(map(is_algebraic, factor.coefficients))


def zeros_of(factors: Sequence[Factor]) -> list[Zero]:
    """The distinct roots of solvable factors, in order."""
    if any(modulus_of(*factor.coefficients) for factor in factors):
        return _zeros_among_residues(factors)
    found = [Zero(value, factor.multiplicity, factor) for factor in factors for value in roots_of(factor)]
    names = sorted(frozenset().union(*(parameters_of(zero.value) for zero in found)))
    # Roots with parameters have no order. Large, unrelated values put k − 1 before k + 1.
    sample = {name: fmpq(10**9 * (n + 1) ** 2 + 7, 1009) for n, name in enumerate(names)}
    if any(isinstance(atom, Ruled) for zero in found for atom in atoms_of(zero.value)):  # fit for 2ⁿ and (−1)ⁿ
        sample = {name: fmpq(101 * (n + 1) ** 2) for n, name in enumerate(names)}
    merged: list[Zero] = []
    for zero in sorted(found, key=lambda zero: in_order(substituted(zero.value, sample))):
        if merged and merged[-1].value == zero.value:
            zero = zero._replace(multiplicity=zero.multiplicity + merged.pop().multiplicity)
        merged.append(zero)
    return merged


def _zeros_among_residues(factors: Sequence[Factor]) -> list[Zero]:
    """Only a linear factor has one. Residues rise from 0, and expressions in letters come after them."""
    if any(factor.degree > 1 and any(map(parameters_of, factor.coefficients)) for factor in factors):
        message = "whether this polynomial has roots among the residues depends on the parameters"
        raise LastuiError("domain", message, "Put in values with subs.")
    found = [Zero(-f.coefficients[0], f.multiplicity, f) for f in factors if f.degree == 1]
    return sorted(found, key=lambda zero: (bool(parameters_of(zero.value)), getattr(zero.value, "number", 0)))


def roots_of(factor: Factor) -> list[Scalar]:
    coefficients = factor.coefficients
    if factor.degree == 1:
        return [-coefficients[0]]
    if factor.degree == 2:
        return _quadratic_roots(coefficients[1], coefficients[0])
    if factor.degree == 4:
        centre = -coefficients[3] / 4
        constant, linear, square, _, _ = dense.shifted(coefficients, centre)
        if not linear:
            return [centre + side * sqrt(y) for y in _quadratic_roots(square, constant) for side in (-1, 1)]
    return _numbered_roots(factor)


def _quadratic_roots(linear: Scalar, constant: Scalar) -> list[Scalar]:
    spread = _either_root(linear * linear - 4 * constant)
    return [(-linear - spread) / 2, (-linear + spread) / 2]


def _either_root(value: Scalar) -> Scalar:
    """One of the two square roots, as after a ±. Unlike `sqrt` it may turn k² into k."""
    if is_algebraic(value):
        return sqrt(value)
    top, bottom = fraction(value)
    inside, factors = cast("tuple[Scalar, list[tuple[Polynomial, int]]]", formal_factors(top * bottom))
    outside: Scalar = ONE
    for factor, exponent in factors:
        outside *= power(factor, exponent // 2)
        inside *= power(factor, exponent % 2)
    return outside * sqrt(inside) / bottom


def _numbered_roots(factor: Factor) -> list[Scalar]:
    norm = norm_of(as_polynomial(factor.coefficients))
    assert isinstance(norm, Polynomial)
    found: list[Scalar] = []
    rational_factors = [f for f, _ in univariate(norm.ring, norm.terms).factor()[1]]
    for rational in rational_factors:
        piece = factor.coefficients
        if len(rational_factors) > 1:
            piece = dense.gcd(rational.coeffs(), piece)
        if len(piece) <= 3:
            found += roots_of(Factor(piece, 1, is_irreducible=False)) if len(piece) > 1 else []
            continue
        conjugates = root_set(tuple(rational.numer().coeffs()))
        relation = cast("tuple[Whole, ...]", tuple(piece))
        for index, place in enumerate(places_of_roots(piece, conjugates), 1):
            found.append(Polynomial.of(Root(relation, index, conjugates, place, factor.is_irreducible)))
    return found


def places_of_roots(polynomial: Sequence[Scalar], candidates: RootSet) -> list[int]:
    """Which of the candidates are the roots of a squarefree polynomial, given that all its roots are among them."""

    def residue(place: int) -> acb:
        point, value = candidates.ball(place), acb(0)
        for coefficient in reversed(polynomial):
            value = value * point + ball(coefficient)
        return value

    return not_excluded(range(len(candidates)), residue, len(polynomial) - 1)


@atom_conjugate.register(Root)
@lru_cache(_MOST_REMEMBERED)
def _conjugate(root: Root) -> Scalar:
    if root.is_real:
        return Polynomial.of(root)
    relation = cast("tuple[Whole, ...]", tuple(map(conjugate, root.relation)))
    place = root.conjugates.mirror(root.place)
    index = places_of_roots(relation, root.conjugates).index(place) + 1
    return Polynomial.of(Root(relation, index, root.conjugates, place, root.is_irreducible))


def all_roots(coefficients: Sequence[Scalar]) -> list[Scalar]:
    """Every root of a polynomial with algebraic coefficients, in order, repeats kept."""
    if (key := repr(coefficients)) not in _solved:
        if len(_solved) >= _MOST_REMEMBERED:
            _solved.clear()
        _solved[key] = [zero.value for zero in zeros_of(factorise(coefficients)) for _ in range(zero.multiplicity)]
    return _solved[key]


def rational_power(base: Scalar, exponent: fmpq) -> Scalar:
    """The principal value, except that an odd root of a negative number is the real one."""
    if not base or base == 1:
        return power(base, int(exponent.p))
    if exponent.q > limits.FIELD_DEGREE:
        raise limits.field_too_large()
    index = int(exponent.q)
    if isinstance(base, fmpq) and index & (index - 1) and (base > 0 or index % 2):
        whole, rest = divmod(int(exponent.p), index)
        outside, inside = split_power(cast(fmpq, power(base, rest)), index)
        return power(base, whole) * outside * _real_root(inside, index)
    while index % 2 == 0:
        base, index = sqrt(base), index // 2
    return power(_real_root(base, index) if index > 1 else base, int(exponent.p))


def _real_root(value: Scalar, index: int) -> Scalar:
    if not is_algebraic(value) or not is_real(value):
        message = "a cube root or a higher one is held exactly only for a real number"
        raise LastuiError("domain", message, "Name the root you mean with root(x^3 - c, k).")
    side = sign(value)
    return side * all_roots([-side * value, *[ZERO] * (index - 1), ONE])[-1]


def simplest(value: Scalar) -> Scalar:
    """The same number in its shortest form, where a calculation has mixed several roots into it."""
    if not isinstance(value, Polynomial) or not value.ring.is_algebraic or value.ring.is_faithful:
        return value
    if (plain := _as_complex_rational(value)) is not None:
        return plain
    roots = sum(isinstance(atom, Root) for atom in value.ring.atoms)
    if (len(value.terms) == 1 and value.terms.total_degree() == 1) or value.ring.degree > _SIMPLIFIED_DEGREE:
        return value
    candidates = [*_as_one_radical(value), value]
    if len(value.terms) == 1 and all(isinstance(atom, Surd) for atom in value.atoms):  # its square says it all
        return min(candidates, key=_clutter)
    minimal: fmpq_poly = value.minimal_polynomial()
    if minimal.degree() <= (_MOST_MERGED_DEGREE if roots > 1 else 4):
        conjugates = roots_of(Factor(dense.monic(minimal.coeffs()), 1, is_irreducible=True))
        candidates += not_excluded(conjugates, lambda root: ball(root) - ball(value), 1)
    return min(candidates, key=_clutter)


def _as_complex_rational(value: Polynomial) -> Scalar | None:
    if value.ring.degree > limits.FIELD_DEGREE or IMAGINARY_UNIT not in value.ring.places:
        return None
    real, imaginary = real_part(value), imaginary_part(value)
    return gaussian(real, imaginary) if isinstance(real, fmpq) and isinstance(imaginary, fmpq) else None


def _as_one_radical(value: Polynomial) -> list[Scalar]:
    square = value * value
    if any(isinstance(atom, Radical) for atom in atoms_of(square)) or not is_real(value):
        return []
    return [sign(value) * sqrt(square)]


def _clutter(value: Scalar) -> tuple[int, int, int]:
    assert isinstance(value, Polynomial)
    atoms = value.ring.atoms
    return sum(isinstance(a, Root) for a in atoms), sum(isinstance(a, Radical) for a in atoms), len(value.terms)
