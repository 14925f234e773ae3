"""Eigenvalues, eigenvectors, and the factors built from them."""

from __future__ import annotations

from lastui.display.output import shown
from lastui.errors import LastuiError, counted
from lastui.exact import dense
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.roots import is_solvable
from lastui.exact.scalars import power, product
from lastui.exact.values import Basis, Factors, Listing, Value
from lastui.operations.catalogue import Call, Trait, operation
from lastui.operations.properties import without_parameters
from lastui.subjects.eigen import eigen, similarity
from lastui.subjects.eigen.values import Eigenvalues, SingularValues

GROUP = "Eigen"


def _all_eigenspaces(call: Call, a: Matrix, otherwise: str) -> list[eigen.Eigenspace]:
    spaces = eigen.eigenspaces(a, call.work)
    if len(eigen.repeated(spaces)) < a.height:
        message = f"the matrix {otherwise} mod {a.modulus}: its characteristic polynomial does not split"
        raise LastuiError("domain", message, "factor(charpoly(A)) shows the factors that have no root.")
    return spaces


@operation(
    GROUP,
    "eigen",
    "A:square",
    "Eigenvalues with their multiplicities and eigenvectors",
    "eigen([2 1; 1 2])",
    aliases="eig eigensystem",
    modulo="prime",
    traits=Trait.GIVES_MEMBERS,
)
def eigenspaces(call: Call, a: Matrix) -> Listing:
    spaces = [space.as_record() for space in eigen.eigenspaces(a, call.work)]
    return Listing(spaces) if spaces else Eigenvalues([])  # as may be under `mod p`


@operation(
    GROUP,
    "eigenvalues",
    "A:square",
    "Eigenvalues, each as often as it occurs",
    "eigenvalues([1 1; 1 0])",
    aliases="eigvals eigenvals eigs spectrum",
    modulo="prime",
    traits=Trait.GIVES_NUMBERS,
)
def eigenvalues(call: Call, a: Matrix) -> Value:
    factors = eigen.factors_of(a, call.work)
    if all(map(is_solvable, factors)):
        return Eigenvalues(eigen.repeated(eigen.spectrum(a, factors, call.work)))
    call.work.note("The eigenvalues are the roots of this polynomial in λ, which has a factor of degree three or more.")
    return product(power(dense.value_at(f.coefficients, eigen.LAMBDA), f.multiplicity) for f in factors)


@operation(
    GROUP,
    "eigenvectors",
    "A:square value:number?",
    "Eigenvectors for one eigenvalue, or for all of them",
    "eigenvectors([2 1; 1 2], 3)",
    aliases="eigenvects eigvecs eigenspace",
    modulo="prime",
    traits=Trait.GIVES_MEMBERS,
)
def eigenvectors(call: Call, a: Matrix, value: Scalar | None = None) -> Listing:
    if value is None:
        return eigenspaces(call, a)
    if not (vectors := eigen.eigenvectors(a.with_bar(None), value, call.work)):
        raise LastuiError(
            "domain",
            f"{shown(value)} is not an eigenvalue of this matrix",
            "Give the exact value, such as eigenvalues(A)[1].",
        )
    return Basis.of_vectors(vectors)


@operation(
    GROUP,
    "charpoly",
    "A:square",
    "Characteristic polynomial det(λI − A)",
    "charpoly([1 2; 3 4])",
    aliases="poly CharacteristicPolynomial",
    variables="λ",
    modulo="any",
)
def characteristic_polynomial(call: Call, a: Matrix) -> Scalar:
    return dense.value_at(eigen.characteristic_polynomial(a, call.work), eigen.LAMBDA)


@operation(
    GROUP,
    "minpoly",
    "A:square",
    "Minimal polynomial",
    "minpoly([2 0; 0 2])",
    aliases="MinimalPolynomial",
    variables="λ",
    modulo="prime",
)
def minimal_polynomial(call: Call, a: Matrix) -> Scalar:
    return dense.value_at(eigen.minimal_polynomial(a, call.work), eigen.LAMBDA)


@operation(
    GROUP,
    "diagonalize",
    "A:square",
    "P and diagonal D with A = PDP⁻¹",
    "diagonalize([2 1; 1 2])",
    aliases="diagonalise",
    modulo="prime",
)
def diagonalize(call: Call, a: Matrix) -> Factors:
    spaces = _all_eigenspaces(call, a, "cannot be diagonalised")
    if space := similarity.defective(spaces, call.work):
        raise LastuiError(
            "domain",
            f"the matrix cannot be diagonalised: the eigenvalue {shown(space.value)} has multiplicity "
            f"{space.multiplicity} but only {counted(len(space.vectors), 'independent eigenvector')}",
            "jordan gives the nearest thing to a diagonal form.",
        )
    return similarity.jordan_form(a, spaces, call.work, letter="D")


@operation(
    GROUP,
    "jordan",
    "A:square",
    "P and Jordan form J with A = PJP⁻¹",
    "jordan([2 1; -1 4])",
    aliases="jordan_form JordanDecomposition",
    modulo="prime",
)
def jordan(call: Call, a: Matrix) -> Factors:
    return similarity.jordan_form(a, _all_eigenspaces(call, a, "has no Jordan form"), call.work)


@operation(
    GROUP,
    "singularvalues",
    "A:matrix",
    "Singular values, largest first",
    "singularvalues([3 0; 4 5])",
    aliases="svdvals",
    traits=Trait.GIVES_NUMBERS,
)
def singular_values(call: Call, a: Matrix) -> Listing:
    without_parameters(a, "the order of singular values")
    return SingularValues(similarity.singular_values(a, call.work))


@operation("Factors", "svd", "A:matrix", "Singular value decomposition A = USVᴴ", "svd([3 0; 4 5])")
def svd(call: Call, a: Matrix) -> Factors:
    without_parameters(a, "the order of singular values")
    return similarity.svd(a.with_bar(None), call.work)
