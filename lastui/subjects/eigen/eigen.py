"""Eigenvalues by the factors of the characteristic polynomial, and their eigenvectors."""

from collections.abc import Sequence
from typing import NamedTuple

from lastui.algorithms import determinants, products
from lastui.algorithms.elimination import reduced_form
from lastui.algorithms.kernels.choice import kernel_of
from lastui.algorithms.spaces import Vector, null_space, null_vectors, tidy
from lastui.algorithms.structure import check_minors, is_triangular
from lastui.algorithms.working import Working, unworked_case
from lastui.errors import LastuiError, counted, ensure
from lastui.exact import dense
from lastui.exact.atoms import Root
from lastui.exact.factors import Factor, factorise
from lastui.exact.functions import has_functions
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.roots import Zero, is_solvable, simplest, zeros_of
from lastui.exact.scalars import atoms_of, dot, parameter, power, total
from lastui.exact.steps import Factored, Terms
from lastui.exact.values import Basis
from lastui.glyphs import raised
from lastui.subjects.eigen.values import Eigenvalues, Eigenvectors

_SHORT = 5  # coefficients, of a polynomial
LAMBDA = parameter("λ")
_EXPANDED_BY_HAND = 4


class Eigenspace(NamedTuple):
    value: Scalar
    multiplicity: int
    vectors: list[Vector]

    def as_record(self) -> Eigenvectors:
        return Eigenvectors(value=self.value, multiplicity=self.multiplicity, vectors=Basis.of_vectors(self.vectors))


def characteristic_polynomial(matrix: Matrix, work: Working) -> list[Scalar]:
    """The coefficients of det(λI − A), constant term first."""
    if "λ" in matrix.parameters:
        raise LastuiError("domain", "λ is the polynomial's own unknown", "Use another letter in the entries.")
    check_minors(matrix)
    coefficients = kernel.characteristic_polynomial() if (kernel := kernel_of(matrix)) else _berkowitz(matrix)
    if work.shows_steps:
        shifted, polynomial = -matrix.minus_scalar(LAMBDA), dense.value_at(coefficients, LAMBDA)
        is_expanded = 1 < matrix.height <= _EXPANDED_BY_HAND and not is_triangular(matrix)
        work.record("start characteristic", None if is_expanded else shifted)
        if is_expanded:
            expanded = determinants.laplace(shifted, work)
            ensure(expanded == polynomial, "the expansion gives the same polynomial")
        elif matrix.height > 1 and is_triangular(matrix):
            work.record("triangular", terms=Terms.of_product(shifted.diagonal), total=polynomial)
        work.record("characteristic", polynomial=Factored([(polynomial, 1)]))
    return coefficients


def _berkowitz(matrix: Matrix) -> list[Scalar]:
    """Grow the polynomial one leading block at a time, without any division."""
    falling: list[Scalar] = [ONE]
    for size, row in enumerate(matrix.rows):
        block = [above[:size] for above in matrix.rows[:size]]
        vector = [above[size] for above in matrix.rows[:size]]
        series: list[Scalar] = [ONE, -row[size]]
        for _ in range(size):
            series.append(-dot(row, vector))
            vector = [dot(line, vector) for line in block]
        falling = [dot(falling[: n + 1], series[n::-1]) for n in range(size + 2)]
    return falling[::-1]


def minimal_polynomial(matrix: Matrix, work: Working) -> list[Scalar]:
    """The first dependency among I, A, A², …"""
    with work.silently():
        characteristic = characteristic_polynomial(matrix, work)
    if not matrix.parameters and not work.shows_steps and _is_squarefree(characteristic):
        return characteristic
    powers = [Matrix.identity(matrix.height)]
    for _ in range(matrix.height):
        powers.append(powers[-1] @ matrix)
    with work.silently():
        reduced = reduced_form(Matrix.of_columns(each.entries for each in powers), work)
    if not reduced.free_columns:  # only where the pivots cannot all be non-zero at once
        raise unworked_case()
    coefficients = list(null_vectors(reduced)[0][: reduced.free_columns[0] + 1])
    for exponent in range(2, len(coefficients)):
        products.record_power(powers[exponent], exponent - 1, 1, work)
    polynomial = Factored([(dense.value_at(coefficients, LAMBDA), 1)])
    work.record("first dependency", whole=raised("A", len(coefficients) - 1), polynomial=polynomial)
    if work.shows_steps:
        work.confirm("check minimal", at_matrix(coefficients, matrix).is_zero)
    return coefficients


def _is_squarefree(polynomial: list[Scalar]) -> bool:
    """Among roots, Euclid's algorithm is far quicker than factoring. With rationals FLINT's factoring is."""
    if any(atom.relation for coefficient in polynomial for atom in atoms_of(coefficient)) and len(polynomial) <= _SHORT:
        return len(dense.gcd(polynomial, dense.derivative(polynomial))) == 1
    return all(factor.multiplicity == 1 for factor in factorise(polynomial))


def at_matrix(polynomial: Sequence[Scalar], matrix: Matrix) -> Matrix:
    result = Matrix.filled(*matrix.shape)
    for coefficient in reversed(polynomial):
        result = (result @ matrix).minus_scalar(-coefficient)
    return result


def factors_of(matrix: Matrix, work: Working) -> list[Factor]:
    if is_triangular(matrix) and (not work.shows_steps or "λ" in matrix.parameters):
        work.record("diagonal eigenvalues", matrix)
        return _diagonal_factors(matrix.diagonal)
    polynomial = characteristic_polynomial(matrix, work)
    factors = _diagonal_factors(matrix.diagonal) if is_triangular(matrix) else factorise(polynomial)
    if work.shows_steps:
        shown = Factored([(dense.value_at(f.coefficients, LAMBDA), f.multiplicity) for f in factors])
        is_whole = len(factors) == 1 and factors[0].multiplicity == 1
        work.record("does not factor" if is_whole else "factors", polynomial=shown)
        for constant, linear, _ in (f.coefficients for f in factors if f.degree == 2 and not matrix.modulus):
            work.record("quadratic formula", centre=-linear, discriminant=linear * linear - 4 * constant)
    return factors


def _diagonal_factors(diagonal: list[Scalar]) -> list[Factor]:
    distinct = [entry for place, entry in enumerate(diagonal) if entry not in diagonal[:place]]
    return [Factor([-entry, ONE], diagonal.count(entry), is_irreducible=True) for entry in distinct]


def spectrum(matrix: Matrix, factors: list[Factor], work: Working) -> list[Zero]:
    """The distinct eigenvalues in order."""
    if not all(map(is_solvable, factors)):
        message = "with these parameters the characteristic polynomial has a factor of degree three or more"
        raise LastuiError("domain", message, "eigenvalues shows its factors; subs puts in values.")
    zeros = zeros_of(factors)
    if matrix.modulus and len(repeated(zeros)) < matrix.height:
        work.record("roots", Eigenvalues(repeated(zeros)))
        found = f"it has {counted(len(repeated(zeros)), 'root')}, not {matrix.height}"
        work.note(f"The characteristic polynomial does not split mod {matrix.modulus}: {found}.")
        return zeros
    ensure(len(repeated(zeros)) == matrix.height, "there is an eigenvalue for each row")
    ensure(total(-f.coefficients[-2] * f.multiplicity for f in factors) == matrix.trace, "they sum to the trace")
    if work.shows_steps:
        values = repeated(zeros)
        work.record("roots", Eigenvalues(values))
        work.confirm("check trace", _sums_to_trace(zeros, matrix), total=matrix.trace)
    return zeros


def repeated(zeros: Sequence[Zero] | Sequence[Eigenspace]) -> list[Scalar]:
    return [zero.value for zero in zeros for _ in range(zero.multiplicity)]


def _sums_to_trace(zeros: list[Zero], matrix: Matrix) -> bool:
    """Numbered roots enter by their factor's coefficient, since adding them up would build their splitting field."""
    shares = (
        -zero.factor.coefficients[-2] / zero.factor.degree if _is_numbered(zero) else zero.value for zero in zeros
    )
    return total(share * zero.multiplicity for share, zero in zip(shares, zeros)) == matrix.trace


def _is_numbered(zero: Zero) -> bool:
    return zero.factor.degree > 2 and any(isinstance(atom, Root) for atom in atoms_of(zero.value))


def eigenspaces(matrix: Matrix, work: Working) -> list[Eigenspace]:
    matrix = matrix.with_bar(None)
    zeros = spectrum(matrix, factors_of(matrix, work), work)
    if matrix.parameters:
        zeros = distinct(zeros, work)
    patterns: dict[int, Matrix] = {}
    spaces = []
    for zero in zeros:
        vectors: list[Vector] = []
        if zero.multiplicity == 1 and _is_numbered(zero) and not matrix.parameters:
            is_first = id(zero.factor) not in patterns
            if is_first:
                patterns[id(zero.factor)] = _eigenvector_pattern(matrix, zero.factor)
            vectors = _from_pattern(matrix, zero.value, patterns[id(zero.factor)], is_first, work)
        vectors = vectors or eigenvectors(matrix, zero.value, work)
        if not 1 <= len(vectors) <= zero.multiplicity and work.zero_divisors:
            raise unworked_case()
        ensure(1 <= len(vectors) <= zero.multiplicity, "an eigenspace has a dimension from 1 to the multiplicity")
        spaces.append(Eigenspace(zero.value, zero.multiplicity, vectors))
    return spaces


def distinct(zeros: list[Zero], work: Working) -> list[Zero]:
    """The eigenvalues that differ in this case. Where sin t = 0, exp(it) and exp(−it) are one."""
    if work.vanishing is not None and not has_functions(work.vanishing):
        raise unworked_case()
    kept: list[Zero] = []
    for zero in zeros:
        place = next((n for n, other in enumerate(kept) if work.vanishes(zero.value - other.value)), None)
        if place is None:
            kept.append(zero)
        else:
            kept[place] = kept[place]._replace(multiplicity=kept[place].multiplicity + zero.multiplicity)
    return kept


def eigenvectors(matrix: Matrix, value: Scalar, work: Working) -> list[Vector]:
    shifted = matrix.minus_scalar(value)
    work.record("start eigenspace", shifted, total=value)
    vectors = [tidy(list(map(simplest, vector))) for vector in null_vectors(reduced_form(shifted, work))]
    if vectors:
        _confirm_vectors(matrix, value, vectors, work)
    return vectors


def _confirm_vectors(matrix: Matrix, value: Scalar, vectors: list[Vector], work: Working) -> None:
    if work.shows_steps:
        work.record("eigenvectors", columns := Matrix.of_columns(vectors))
        holds = matrix @ columns == columns.scaled(value)
        work.confirm("check eigenvectors", holds, terms=Terms.of_product([value, "v"]))


def _eigenvector_pattern(matrix: Matrix, factor: Factor) -> Matrix:
    """The matrix C for which C·(1, λ, λ², …) is an eigenvector for every root λ of the factor p.

    If p(A)w = 0, then (p(A) − p(λ)I)/(A − λI) sends w to one, and Horner's rule gives its coefficients.
    """
    start: Vector = [ZERO] * (matrix.height - 1) + [ONE]
    if factor.degree < matrix.height:
        start = tidy(null_space(at_matrix(factor.coefficients, matrix), Working())[0])
    columns = [Matrix.column_of(start)]
    for coefficient in factor.coefficients[-2:0:-1]:
        columns.append(matrix @ columns[-1] + columns[0].scaled(coefficient))
    return Matrix.of_blocks([columns[::-1]])


def _from_pattern(matrix: Matrix, value: Scalar, pattern: Matrix, is_first: bool, work: Working) -> list[Vector]:
    powers = [power(value, exponent) for exponent in range(pattern.width)]
    vector = [dot(row, powers) for row in pattern.rows]
    if not any(vector):  # the factor splits over the field of the entries, and this root was missed
        return []
    if not is_first:
        work.record("same pattern", total=value)
    elif work.shows_steps and matrix.height <= _EXPANDED_BY_HAND:
        work.record("start eigenspace", shifted := matrix.minus_scalar(value), total=value)
        reduced_form(shifted, work)
    else:
        work.record("horner", total=value)
    _confirm_vectors(matrix, value, vectors := [tidy(vector)], work)
    return vectors
