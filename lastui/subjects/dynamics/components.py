"""Any function of a matrix, by Sylvester's formula: f(A) is the sum of f⁽ʲ⁾(λ)/j!·(A − λI)ʲ·P over its eigenvalues.

The projection P onto λ's generalised eigenspace is a polynomial in A and that λ alone, so no two roots are mixed.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from lastui.algorithms.working import Working
from lastui.exact import dense
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.roots import Zero
from lastui.exact.scalars import dot
from lastui.subjects.eigen import eigen


class Component(NamedTuple):
    value: Scalar
    matrices: list[Matrix]  # P, (A − λI)P, (A − λI)²P, … for as long as they are not zero


def components(matrix: Matrix, work: Working, start: Matrix | None = None) -> list[Component]:
    """With `start`, each is multiplied by that.

    A function of a matrix is continuous, so eigenvalues that meet make a special case only if it divides by their gap.
    """
    with work.silently(), work.generically():
        factors = eigen.factors_of(matrix, work)
        zeros = eigen.spectrum(matrix, factors, work)
        if matrix.parameters:
            zeros = eigen.distinct(zeros, work)
    work.has_decided = True
    polynomial: list[Scalar] = [ONE]
    for factor in factors:
        for _ in range(factor.multiplicity):
            polynomial = dense.product(polynomial, factor.coefficients)
    powers = [start or Matrix.identity(matrix.height)]
    while len(powers) < matrix.height:
        powers.append(matrix @ powers[-1])
    return [_component(matrix, zero, combination(_projection(polynomial, zero), powers)) for zero in zeros]


def _projection(characteristic: list[Scalar], zero: Zero) -> list[Scalar]:
    """The polynomial that is 1 at this root and 0 at the others, to the order of each one's multiplicity."""
    others = dense.shifted(characteristic, zero.value)[zero.multiplicity :]
    unit = 1 / others[0]
    reciprocal = [unit]
    while len(reciprocal) < zero.multiplicity:
        reciprocal.append(-unit * dot(others[1:], reciprocal[::-1]))
    return dense.shifted(dense.product(others, reciprocal), -zero.value)


def _component(matrix: Matrix, zero: Zero, projection: Matrix) -> Component:
    if zero.multiplicity == 1:
        return Component(zero.value, [projection])
    matrices, shifted = [projection], matrix.minus_scalar(zero.value)
    while len(matrices) < zero.multiplicity and not (following := shifted @ matrices[-1]).is_zero:
        matrices.append(following)
    return Component(zero.value, matrices)


def combination(weights: Sequence[Scalar], matrices: Sequence[Matrix]) -> Matrix:
    return Matrix([dot(weights, entries) for entries in zip(*rows)] for rows in zip(*(m.rows for m in matrices)))


def applied(parts: Sequence[Component], weights: Callable[[Scalar, int], list[Scalar]]) -> Matrix:
    """`weights` gives so many Taylor coefficients of the function about an eigenvalue."""
    factors = [weight for value, matrices in parts for weight in weights(value, len(matrices))]
    return combination(factors, [matrix for part in parts for matrix in part.matrices])


def index_of_zero(parts: Sequence[Component], work: Working) -> int:
    """The length of the longest chain for the eigenvalue 0."""
    return max((len(matrices) for value, matrices in parts if work.vanishes(value)), default=0)
