"""Which operation a call means, if any: a user's own name hides an operation, unless that one is reserved."""

from __future__ import annotations

from lastui.catalogue.entries import find
from lastui.exact.maps import Map
from lastui.exact.values import Cases, Names
from lastui.syntax.reader import Vocabulary

# Scripts rely on these being called even if a value has their name, as in `rank = rank(A); rank(B)`.
# The list never grows, so that a new operation changes no script.
_RESERVED = frozenset(
    """
    abs acos add addcol addrow adj adjoint adjugate angle approx arccos augment blkdiag characteristicpolynomial
    charpoly check checksteps chol cholesky cofactor cofactormatrix cofactors cokernel colspace colsum colsums
    colswap columnspace compare conj conjugate cos cosine cross csvread csvwrite ctranspose dagger det determinant
    diag diagonalise diagonalize diagonalmatrix dist distance divide dot echelon echelonform eig eigen eigenspace
    eigensystem eigenvals eigenvalues eigenvectors eigenvects eigs eigvals eigvecs evalf exercise eye findslip
    gramschmidt hadamard hermitian hilb hilbert horzcat hstack identity identitymatrix im imag image info inner inv
    inverse invert isdiagonalisable isdiagonalizable ishermitian isinvertible islower isorthogonal isposdef
    ispositivedefinite issquare issymmetric istriangular istril istriu isunitary isupper jordan jordandecomposition
    jordanform ker kernel leastsquares leftnull leftnullspace linearsolve linsolve load loadtxt lstsq lu
    ludecomposition lup magnitude mark matmul matrixpower matrixrank minimalpolynomial minor minpoly minus mldivide
    mmread mmwrite mpower mtimes mul multiply norm normalise normalize normalized nul null nullity nullspace numeric
    ones orthogonalise orthogonalize pinv plu plus poly power product proj project projection pseudoinverse qr
    qrdecomposition rand randmatrix random range rank rational re readmatrix real ref rk root rowops rowreduce
    rowspace rowsum rowsums rowswap rref save savetxt scale scalecol scalerow shape sin singularvalues size solve
    spectrum sqrt sub subs substitute subtract summary svd svdvals swapcol swapcols swaprow swaprows tan times tr
    trace transpose unit vdot vpa worksheet writematrix zeros
    """.split()  # noqa: SIM905
)


def is_reserved(name: str) -> bool:
    return name.lower().replace("_", "") in _RESERVED


def vocabulary(names: Names) -> Vocabulary:
    def is_hidden(name: str) -> bool:
        return name in names and not is_reserved(name)

    def is_map(name: str) -> bool:
        value = names[name] if is_hidden(name) else None
        return isinstance(value, Map) or (
            isinstance(value, Cases) and any(isinstance(case.outcome, Map) for case in value.cases)
        )

    return Vocabulary(
        names,
        is_operation=lambda name: not is_hidden(name) and find(name) is not None,
        is_map=is_map,
        equations_of=lambda name: operation.equations if (operation := find(name)) else "",
    )
