"""The factors that elimination and Gram–Schmidt give."""

from __future__ import annotations

from lastui.algorithms import factorisations
from lastui.algorithms.kernels import fraction_free
from lastui.exact.matrix import Matrix
from lastui.exact.values import Factors
from lastui.operations.catalogue import Call, operation
from lastui.operations.properties import without_parameters
from lastui.subjects.orthogonality import orthogonal


@operation(
    "Factors",
    "lu",
    "A:matrix",
    "P, L and U with PA = LU",
    "lu([0 1; 2 3])",
    aliases="lup plu LUdecomposition",
    modulo="prime",
)
def lu(call: Call, a: Matrix) -> Factors:
    if a.kernel_parts and a.kernel_parts[1] is None and not call.work.shows_steps:
        call.work.has_decided = True
        return fraction_free.lup(a.kernel_parts[0])
    factors = factorisations.lup(a, call.work)
    if call.work.shows_steps:
        call.work.confirm("check lu", factors.permutation @ a == factors.lower @ factors.upper)
    return factors.as_record()


@operation(
    "Factors",
    "qr",
    "A:matrix",
    "Q with orthonormal columns and triangular R",
    "qr([1 1; 1 0; 0 1])",
    aliases="QRdecomposition",
)
def qr(call: Call, a: Matrix) -> Factors:
    call.work.take_as_real(a)
    return orthogonal.qr(a, call.work)


@operation(
    "Factors",
    "cholesky",
    "A:square",
    "Lower triangular L with A = LLᴴ",
    "cholesky([4 2; 2 2])",
    aliases="chol",
    cautions={"chol": "This is the lower factor. MATLAB's chol gives its conjugate transpose."},
)
def cholesky(call: Call, a: Matrix) -> Matrix:
    without_parameters(a, "cholesky")
    return factorisations.cholesky(a, call.work)
