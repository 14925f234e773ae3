"""Questions with the answer true or false, and the summary that asks them all."""

from __future__ import annotations

from flint import fmpq

from lastui import limits
from lastui.algorithms import determinants, elimination, factorisations
from lastui.algorithms.structure import adjoint_mark, below_diagonal
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO
from lastui.exact.radicals import has_root_of_parameters
from lastui.exact.residues import Residue
from lastui.exact.scalars import is_algebraic, sign
from lastui.exact.values import Record, Summary, Value
from lastui.operations.catalogue import Call, operation
from lastui.subjects.eigen import eigen, similarity
from lastui.subjects.eigen.values import Eigenvalues

GROUP = "Tests"


def _are_equal(call: Call, first: Matrix, second: Matrix) -> bool:
    if first.shape != second.shape or not (first.parameters or second.parameters):
        return first == second
    return call.work.all_vanish((first - second).entries)


def without_parameters(matrix: Matrix, name: str) -> None:
    if matrix.parameters:
        raise LastuiError(
            "domain", f"{name} depends on signs, which parameters do not have", "Put in values with subs first."
        )


@operation(GROUP, "issquare", "A:matrix", "As many rows as columns?", "issquare([1 2; 3 4])", modulo="any")
def is_square(call: Call, a: Matrix) -> bool:
    return a.is_square


@operation(
    GROUP,
    "isupper",
    "A:matrix",
    "Only zeros under the diagonal?",
    "isupper([1 2; 0 3])",
    aliases="istriu",
    modulo="any",
)
def is_upper(call: Call, a: Matrix) -> bool:
    return call.work.all_vanish(below_diagonal(a))


@operation(
    GROUP,
    "islower",
    "A:matrix",
    "Only zeros above the diagonal?",
    "islower([1 0; 2 3])",
    aliases="istril",
    modulo="any",
)
def is_lower(call: Call, a: Matrix) -> bool:
    return is_upper(call, a.transpose())


@operation(GROUP, "istriangular", "A:matrix", "Upper or lower triangular?", "istriangular([1 0; 2 3])", modulo="any")
def is_triangular(call: Call, a: Matrix) -> bool:
    return is_upper(call, a) or is_lower(call, a)


@operation(GROUP, "issymmetric", "A:matrix", "Equal to its transpose?", "issymmetric([1 2; 2 3])", modulo="any")
def is_symmetric(call: Call, a: Matrix) -> bool:
    return _are_equal(call, a, a.transpose())


@operation(GROUP, "ishermitian", "A:matrix", "Equal to its conjugate transpose?", "ishermitian([1 i; -i 1])")
def is_hermitian(call: Call, a: Matrix) -> bool:
    call.work.take_as_real(a)
    return _are_equal(call, a, a.conjugate_transpose())


@operation(GROUP, "isorthogonal", "A:matrix", "Square, with AᵀA = I?", "isorthogonal([3 -4; 4 3]/5)", modulo="any")
def is_orthogonal(call: Call, a: Matrix) -> bool:
    if a.is_square and not any(map(has_root_of_parameters, a.entries)) and a != a.conjugate():
        call.work.note("This tests AᵀA = I. For complex matrices, isunitary tests AᴴA = I.")
    gram = a.transpose() @ a if a.height >= a.width else a @ a.transpose()
    if not (a.is_vector or any(below_diagonal(gram)) or (a.is_square and gram == Matrix.identity(a.width))):
        call.work.note("This tests for a square matrix with AᵀA = I. For a set of vectors, write areorthogonal(…).")
    return a.is_square and _are_equal(call, gram, Matrix.identity(a.width))


@operation(GROUP, "isunitary", "A:matrix", "Square, with AᴴA = I?", "isunitary([1 i; i 1]/√2)")
def is_unitary(call: Call, a: Matrix) -> bool:
    call.work.take_as_real(a)
    return a.is_square and _are_equal(call, a.conjugate_transpose() @ a, Matrix.identity(a.width))


@operation(
    GROUP,
    "isinvertible",
    "A:matrix",
    "Square, with a determinant other than 0?",
    "isinvertible([1 2; 2 4])",
    modulo="any",
)
def is_invertible(call: Call, a: Matrix) -> bool:
    value = determinants.determinant(a, call.work) if a.is_square else ZERO
    if call.work.vanishes(value):
        return False
    return not isinstance(value, Residue) or value.modulus.is_unit(value)


@operation(
    GROUP,
    "isposdef",
    "A:matrix",
    "Symmetric or Hermitian, and positive definite?",
    "isposdef([2 1; 1 2])",
    aliases="is_positive_definite",
)
def is_positive_definite(call: Call, a: Matrix) -> bool:
    without_parameters(a, "being positive definite")
    if a != a.conjugate_transpose():
        call.work.note("Only a symmetric or Hermitian matrix counts as positive definite.")
        return False
    pivots = factorisations.leading_pivots(a)
    call.work.record("leading pivots", Matrix([pivots]), mark=adjoint_mark(a))
    return sign(pivots[-1]) > 0


@operation(
    GROUP,
    "isdiagonalizable",
    "A:square",
    "Enough independent eigenvectors, over the complex numbers?",
    "isdiagonalizable([2 1; 0 2])",
    aliases="isdiagonalisable",
    modulo="prime",
)
def is_diagonalisable(call: Call, a: Matrix) -> bool:
    return similarity.is_diagonalisable(a, call.work)


@operation(
    GROUP,
    "info",
    "A:matrix",
    "A summary: rank, determinant, eigenvalues and properties",
    "info([2 1; 1 2])",
    aliases="summary",
    modulo="prime",
)
def info(call: Call, a: Matrix) -> Record:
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
        found |= {} if a.modulus else {"posdef": is_positive_definite(call, a)}
        found["diagonalizable"] = is_diagonalisable(call, a)
        found["eigenvalues"] = Eigenvalues(eigen.repeated(zeros))
    if a.modulus:
        del found["hermitian"]
    return found
