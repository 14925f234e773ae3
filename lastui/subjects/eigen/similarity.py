"""Diagonal and Jordan forms, and the singular value decomposition."""

from collections.abc import Sequence
from functools import reduce

from lastui import limits
from lastui.algorithms import determinants
from lastui.algorithms.elimination import rank, reduced_form
from lastui.algorithms.spaces import Vector, null_space, tidy
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.working import Working, unworked_case
from lastui.errors import ensure
from lastui.exact import dense
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.radicals import sqrt
from lastui.exact.roots import is_solvable
from lastui.exact.scalars import content, dot
from lastui.exact.values import Factors
from lastui.subjects.eigen import eigen
from lastui.subjects.eigen.eigen import Eigenspace
from lastui.subjects.eigen.values import SingularValues
from lastui.subjects.orthogonality.orthogonal import gram_schmidt, normalised


def is_diagonalisable(matrix: Matrix, work: Working) -> bool:
    """Without steps or parameters no root is needed: each repeated factor p must leave p(A) enough null vectors."""
    factors = eigen.factors_of(matrix, Working())
    if matrix.modulus and sum(zero.multiplicity for zero in eigen.spectrum(matrix, factors, Working())) < matrix.height:
        eigen.spectrum(matrix, eigen.factors_of(matrix, work), work)
        return False
    if not all(map(is_solvable, factors)):
        return _has_simple_minimal_polynomial(matrix, work)
    if work.shows_steps or matrix.parameters:
        return defective(eigen.eigenspaces(matrix, work), work) is None
    return all(
        matrix.height - rank(eigen.at_matrix(factor.coefficients, matrix), work) == factor.degree * factor.multiplicity
        for factor in factors
        if factor.multiplicity > 1
    )


def _has_simple_minimal_polynomial(matrix: Matrix, work: Working) -> bool:
    """Whether r(A) = 0, for the product r of the factors. Where r has a double root, r′(A) is singular."""
    distinct = reduce(dense.product, (factor.coefficients for factor in eigen.factors_of(matrix, work)))
    if work.vanishes(determinants.fastest(eigen.at_matrix(dense.derivative(distinct), matrix))):
        raise unworked_case()
    work.record("distinct factors", image := eigen.at_matrix(distinct, matrix))
    return work.all_vanish(image.entries)


def defective(spaces: Sequence[Eigenspace], work: Working) -> Eigenspace | None:
    """The first eigenvalue with too few eigenvectors."""
    found = next((space for space in spaces if len(space.vectors) < space.multiplicity), None)
    if found is None:
        work.record("enough eigenvectors")
    else:
        work.record("too few eigenvectors", total=found.value, count=len(found.vectors), wanted=found.multiplicity)
    return found


def jordan_form(matrix: Matrix, spaces: Sequence[Eigenspace], work: Working, letter: str = "J") -> Factors:
    columns: list[Vector] = []
    above: list[Scalar] = []
    for space in spaces:
        for chain in chains_of(matrix, space, work):
            columns += chain
            above += [ZERO] + [ONE] * (len(chain) - 1)
    ensure(len(columns) == matrix.height, "the chains' lengths add up")
    rows = [list(row) for row in Matrix.diagonal_of(eigen.repeated(spaces)).rows]
    for place in range(1, len(rows)):
        rows[place - 1][place] = above[place]
    change, form = Matrix.of_columns(columns), Matrix(rows)
    factors = Factors.of(**{"P": change, letter: form})
    work.record("similar", factors, name=letter)
    if work.shows_steps:
        work.confirm("check similar", matrix @ change == change @ form, name=letter)
    return factors


def chains_of(matrix: Matrix, space: Eigenspace, work: Working) -> list[list[Vector]]:
    """Jordan chains, the longest first, each beginning with its eigenvector."""
    if len(space.vectors) == space.multiplicity:
        return [[vector] for vector in space.vectors]
    shifted = raised = matrix.minus_scalar(space.value)
    kernels: list[list[Vector]] = [[], space.vectors]
    chains: list[list[Vector]] = []
    with work.silently():
        while len(kernels[-1]) < space.multiplicity:
            if len(kernels) > space.multiplicity and work.vanishing is not None:
                raise unworked_case()  # not every zero shows there: (−1)ⁿ·(−1)ⁿ has become 1
            ensure(len(kernels) <= space.multiplicity, "the null spaces of the powers grow")
            raised @= shifted
            kernels.append(null_space(raised, work))
        for level in reversed(range(1, len(kernels))):
            known = kernels[level - 1] + [chain[level - 1] for chain in chains]
            pivots = reduced_form(Matrix.of_columns(known + kernels[level]), work).pivot_columns
            chains += [_chain(shifted, kernels[level][n - len(known)], level) for n in pivots if n >= len(known)]
    work.record("nullities", total=space.value, numbers=", ".join(str(len(kernel)) for kernel in kernels[1:]))
    for chain in chains:
        work.record("chain of vectors", Matrix.of_columns(chain), count=len(chain))
    return chains


def _chain(shifted: Matrix, last: Vector, length: int) -> list[Vector]:
    chain = [tidy(last)]
    while len(chain) < length:
        chain.insert(0, [dot(row, chain[0]) for row in shifted.rows])
    common = content(entry for vector in chain for entry in vector)
    return [[entry / common for entry in vector] for vector in chain]


def singular_values(matrix: Matrix, work: Working) -> list[Scalar]:
    adjoint = matrix.conjugate_transpose()
    is_tall = matrix.height >= matrix.width
    gram = adjoint @ matrix if is_tall else matrix @ adjoint
    work.record("gram", gram, name=f"A{adjoint_mark(matrix)}A" if is_tall else f"AA{adjoint_mark(matrix)}")
    values = [sqrt(value) for value in eigen.repeated(eigen.spectrum(gram, eigen.factors_of(gram, work), work))][::-1]
    work.record("singular values", SingularValues(values))
    return values


def svd(matrix: Matrix, work: Working) -> Factors:
    """The full decomposition: U and V are square."""
    limits.check_entries(max(matrix.shape), max(matrix.shape))
    adjoint = matrix.conjugate_transpose()
    work.record("gram", gram := adjoint @ matrix, name=f"A{adjoint_mark(matrix)}A")
    spaces = eigen.eigenspaces(gram, work)[::-1]
    values = [sqrt(value) for value in eigen.repeated(spaces)][: min(matrix.shape)]
    work.record("singular values", SingularValues(values))
    with work.silently():
        right = [vector for space in spaces for vector in _orthonormal(space.vectors, work)]
        scaled = (matrix.scaled(1 / value) for value in values if value)
        left: list[Vector] = [[dot(row, vector) for row in each.rows] for each, vector in zip(scaled, right)]
        left += _orthonormal(null_space(adjoint, work), work)
    middle = Matrix([values[i] if i == j else ZERO for j in range(matrix.width)] for i in range(matrix.height))
    u, v = Matrix.of_columns(left), Matrix.of_columns(right)
    work.record("svd factors", factors := Factors.of(U=u, S=middle, V=v))
    if work.shows_steps:
        work.confirm("check svd", matrix @ v == u @ middle)
    return factors


def _orthonormal(vectors: Sequence[Vector], work: Working) -> list[Vector]:
    return [normalised(tidy(vector), work) for vector in gram_schmidt(vectors, work)]
