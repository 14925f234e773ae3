"""Questions with the answer true or false, and the summary that asks them all."""

from flint import fmpq

from lastui import limits
from lastui.algorithms import determinants, elimination, factorisations
from lastui.algorithms.structure import adjoint_mark, below_diagonal
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import without_parameters
from lastui.catalogue.entries import OnMaps, its_matrix, operation
from lastui.catalogue.kinds import MATRIX, SQUARE
from lastui.catalogue.scope import Call, Scope
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO
from lastui.exact.radicals import has_root_of_parameters
from lastui.exact.residues import Residue
from lastui.exact.scalars import is_algebraic, sign
from lastui.exact.values import Record, Summary, Value
from lastui.subjects.eigen import eigen, similarity
from lastui.subjects.eigen.values import Eigenvalues
from lastui.syntax.tree import OperationCall


def _are_equal(call: Call, first: Matrix, second: Matrix) -> bool:
    if first.shape != second.shape or not (first.parameters or second.parameters):
        return first == second
    return call.work.all_vanish((first - second).entries)


@operation("Tests", {"A": MATRIX}, "issquare([1 2; 3 4])", modulo="any", picture=its_matrix)
def is_square(call: Call, a: Matrix) -> bool:
    """As many rows as columns?"""
    return a.is_square


@operation("Tests", {"A": MATRIX}, "isupper([1 2; 0 3])", aliases="istriu", modulo="any", picture=its_matrix)
def is_upper(call: Call, a: Matrix) -> bool:
    """Only zeros under the diagonal?"""
    return call.work.all_vanish(below_diagonal(a))


@operation("Tests", {"A": MATRIX}, "islower([1 0; 2 3])", aliases="istril", modulo="any", picture=its_matrix)
def is_lower(call: Call, a: Matrix) -> bool:
    """Only zeros above the diagonal?"""
    return is_upper(call, a.transpose())


@operation("Tests", {"A": MATRIX}, "istriangular([1 0; 2 3])", modulo="any", picture=its_matrix)
def is_triangular(call: Call, a: Matrix) -> bool:
    """Upper or lower triangular?"""
    return is_upper(call, a) or is_lower(call, a)


@operation("Tests", {"A": MATRIX}, "issymmetric([1 2; 2 3])", modulo="any", picture=its_matrix)
def is_symmetric(call: Call, a: Matrix) -> bool:
    """Equal to its transpose?"""
    return _are_equal(call, a, a.transpose())


@operation("Tests", {"A": MATRIX}, "ishermitian([1 i; -i 1])", picture=its_matrix)
def is_hermitian(call: Call, a: Matrix) -> bool:
    """Equal to its conjugate transpose?"""
    call.work.take_as_real(a)
    return _are_equal(call, a, a.conjugate_transpose())


def _of_several(scope: Scope, node: OperationCall) -> str | None:
    """`isorthogonal(u, v)`"""
    return "areorthogonal" if len(node.arguments) > 1 else None


@operation("Tests", {"A": MATRIX}, "isorthogonal([3 -4; 4 3]/5)", modulo="any", picture=its_matrix, meant=_of_several)
def is_orthogonal(call: Call, a: Matrix) -> bool:
    """Square, with AᵀA = I?"""
    if a.is_square and not any(map(has_root_of_parameters, a.entries)) and a != a.conjugate():
        call.work.note("This tests AᵀA = I. For complex matrices, isunitary tests AᴴA = I.")
    gram = a.transpose() @ a if a.height >= a.width else a @ a.transpose()
    if not (a.is_vector or any(below_diagonal(gram)) or (a.is_square and gram == Matrix.identity(a.width))):
        call.work.note("This tests for a square matrix with AᵀA = I. For a set of vectors, write areorthogonal(…).")
    return a.is_square and _are_equal(call, gram, Matrix.identity(a.width))


@operation("Tests", {"A": MATRIX}, "isunitary([1 i; i 1]/√2)", picture=its_matrix)
def is_unitary(call: Call, a: Matrix) -> bool:
    """Square, with AᴴA = I?"""
    call.work.take_as_real(a)
    return a.is_square and _are_equal(call, a.conjugate_transpose() @ a, Matrix.identity(a.width))


@operation("Tests", {"A": MATRIX}, "isinvertible([1 2; 2 4])", modulo="any", picture=its_matrix, on_maps=OnMaps.MATRIX)
def is_invertible(call: Call, a: Matrix) -> bool:
    """Square, with a determinant other than 0?"""
    value = determinants.determinant(a, call.work) if a.is_square else ZERO
    if call.work.vanishes(value):
        return False
    return not isinstance(value, Residue) or value.modulus.is_unit(value)


@operation(
    "Tests", {"A": SQUARE}, "issingular([1 2; 2 4])", modulo="any", picture=its_matrix, on_maps=OnMaps.SQUARE_MATRIX
)
def is_singular(call: Call, a: Matrix) -> bool:
    """Square, and without an inverse?"""
    return not is_invertible(call, a)


@operation("Tests", {"A": MATRIX}, "isposdef([2 1; 1 2])", aliases="is_positive_definite", picture=its_matrix)
def is_pos_def(call: Call, a: Matrix) -> bool:
    """Symmetric or Hermitian, and positive definite?"""
    without_parameters(a, "being positive definite")
    if a != a.conjugate_transpose():
        call.work.note("Only a symmetric or Hermitian matrix counts as positive definite.")
        return False
    pivots = factorisations.leading_pivots(a)
    call.work.record("leading pivots", Matrix([pivots]), mark=adjoint_mark(a))
    return sign(pivots[-1]) > 0


@operation(
    "Tests",
    {"A": SQUARE},
    "isdiagonalizable([2 1; 0 2])",
    aliases="isdiagonalisable",
    modulo="prime",
    picture=its_matrix,
    on_maps=OnMaps.SQUARE_MATRIX,
)
def is_diagonalizable(call: Call, a: Matrix) -> bool:
    """Enough independent eigenvectors, over the complex numbers?"""
    return similarity.is_diagonalisable(a, call.work)


@operation("Tests", {"A": MATRIX}, "info([2 1; 1 2])", aliases="summary", modulo="prime", picture=its_matrix)
def info(call: Call, a: Matrix) -> Record:
    """A summary: rank, determinant, eigenvalues and properties."""
    with call.work.silently():
        rank = elimination.rank(a, call.work)
        fields: dict[str, Value] = {"rows": fmpq(a.height), "columns": fmpq(a.width)}
        fields |= {"rank": fmpq(rank), "nullity": fmpq(a.width - rank), "square": a.is_square}
        if a.is_square:
            fields |= {"det": determinants.fastest(a), "trace": a.trace, "invertible": rank == a.height}
        if a.is_square and not a.parameters:
            fields |= _properties(Call(Working(), call.host), a)
    return Summary.of(**fields)


def _properties(call: Call, a: Matrix) -> dict[str, Value]:
    found: dict[str, Value] = {
        "triangular": is_triangular(call, a),
        "symmetric": is_symmetric(call, a),
        "hermitian": is_hermitian(call, a),
        "orthogonal": is_orthogonal(call, a),
    }
    if a.height <= limits.STEPS_SIZE and all(map(is_algebraic, a.entries)):
        zeros = eigen.spectrum(a, eigen.factors_of(a, call.work), call.work)
        found |= {} if a.modulus else {"posdef": is_pos_def(call, a)}
        found["diagonalizable"] = is_diagonalizable(call, a)
        found["eigenvalues"] = Eigenvalues(eigen.repeated(zeros))
    if a.modulus:
        del found["hermitian"]
    return found
