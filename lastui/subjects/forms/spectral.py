"""The spectral theorem: a normal matrix has an orthonormal basis of eigenvectors."""

from __future__ import annotations

from lastui.algorithms.spaces import tidy
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.atoms import Root
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import atoms_of
from lastui.exact.values import Factors
from lastui.glyphs import subscripted
from lastui.subjects.eigen import eigen
from lastui.subjects.eigen.eigen import Eigenspace
from lastui.subjects.orthogonality.orthogonal import gram_schmidt, inner, normalised


def orthogonal_eigenspaces(matrix: Matrix, work: Working) -> list[Eigenspace]:
    """Those of a normal matrix, whose eigenvectors for different eigenvalues are perpendicular already."""
    return [_made_orthogonal(space, work) for space in eigen.eigenspaces(matrix, work)]


def _made_orthogonal(space: Eigenspace, work: Working) -> Eigenspace:
    vectors = space.vectors
    if not any(inner(vector, other) for place, vector in enumerate(vectors) for other in vectors[:place]):
        return space
    work.record("orthogonalise eigenspace", total=space.value)
    return space._replace(vectors=[tidy(vector) for vector in gram_schmidt(vectors, work)])


def spectral(matrix: Matrix, work: Working) -> Factors:
    """A = QDQᴴ, with the eigenvalues in their order."""
    _check_normal(matrix, work)
    spaces = orthogonal_eigenspaces(matrix, work)
    vectors = [vector for space in spaces for vector in space.vectors]
    work.record("perpendicular eigenvectors", Matrix.of_columns(vectors))
    q = Matrix.of_columns(normalised(vector, work, subscripted("v", n)) for n, vector in enumerate(vectors, 1))
    d = Matrix.diagonal_of(eigen.repeated(spaces))
    work.record("spectral factors", factors := Factors.of(Q=q, D=d))
    if work.shows_steps:
        holds = matrix @ q == q @ d
        # A product of two columns would build the field of all the roots.
        if any(isinstance(atom, Root) for value in d.diagonal for atom in atoms_of(value)):
            work.confirm("check unit eigenvectors", holds and all(inner(column, column) == 1 for column in q.columns))
        else:
            is_unitary = q.conjugate_transpose() @ q == Matrix.identity(q.width)
            work.confirm("check spectral", holds and is_unitary, mark=adjoint_mark(q))
    return factors


def _check_normal(matrix: Matrix, work: Working) -> None:
    adjoint, mark = matrix.conjugate_transpose(), adjoint_mark(matrix)
    if matrix == adjoint:
        work.record("self-adjoint", mark=mark)
        return
    if not work.all_vanish((matrix @ adjoint - adjoint @ matrix).entries):
        quality = "symmetric" if mark == "ᵀ" else "Hermitian (the complex form of symmetric)"
        raise LastuiError(
            "domain",
            f"the matrix is not {quality}, nor even normal "
            f"(AA{mark} is not A{mark}A), so it has no orthonormal basis of eigenvectors",
            "diagonalize looks for any basis of eigenvectors.",
        )
    work.record("normal matrix", mark=mark)
    if mark == "ᵀ":
        work.note("The matrix is normal but not symmetric, so no real Q exists. This Q is unitary: A = QDQᴴ.")
