"""Eigenvalues, eigenvectors, the factors built from them, and similar matrices."""

from __future__ import annotations

from collections.abc import Mapping

from lastui.algorithms.cases.selection import selected
from lastui.algorithms.elimination import rank
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import without_parameters
from lastui.catalogue.entries import OnMaps, Question, its_matrix, operation
from lastui.catalogue.kinds import MATRIX, NUMBER, SQUARE
from lastui.catalogue.scope import Call, Scope
from lastui.catalogue.shapes import same_shape
from lastui.display.output import shown
from lastui.errors import LastuiError, counted
from lastui.exact import dense
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.roots import is_solvable, zeros_of
from lastui.exact.scalars import power, product
from lastui.exact.values import Basis, Factors, Listing, Value
from lastui.marking.rules import Marking, Obstacle
from lastui.subjects.eigen import eigen, markers, similarity
from lastui.subjects.eigen import pictures as eigen_pictures
from lastui.subjects.eigen.values import Eigenvalues, SingularValues
from lastui.subjects.spaces.members import worded
from lastui.syntax.tree import OperationCall, SeveralNames, names_in


def _vectors_and_values(scope: Scope, target: SeveralNames, node: OperationCall) -> Mapping[str, Value]:
    factors = scope.value(node._replace(name="diagonalize"))
    assert isinstance(factors, Factors)
    scope.call.work.note("The eigenvectors are free of fractions, and not scaled to length 1.")
    if target.has_values_first:
        return {"eigenvalues": Eigenvalues(factors["D"].diagonal), "eigenvectors": factors["P"]}
    return {"P" if "P" in names_in(*target.names) else "V": factors["P"], "D": factors["D"]}


def _all_eigenspaces(call: Call, a: Matrix, otherwise: str) -> list[eigen.Eigenspace]:
    spaces = eigen.eigenspaces(a, call.work)
    if len(eigen.repeated(spaces)) < a.height:
        message = f"the matrix {otherwise} mod {a.modulus}: its characteristic polynomial does not split"
        raise LastuiError("domain", message, "factor(charpoly(A)) shows the factors that have no root.")
    return spaces


@operation(
    "Eigen",
    {"A": SQUARE},
    "eigen([2 1; 1 2])",
    aliases="eig eigensystem",
    modulo="prime",
    picture=its_matrix,
    on_maps=OnMaps.EIGENVECTORS,
    unpacked=_vectors_and_values,
)
def eigen_(call: Call, a: Matrix) -> Listing:
    """Eigenvalues with their multiplicities and eigenvectors."""
    spaces = [space.as_record() for space in eigen.eigenspaces(a, call.work)]
    return Listing(spaces) if spaces else Eigenvalues([])  # as may be under `mod p`


@operation(
    "Eigen",
    {"A": SQUARE},
    "eigenvalues([1 1; 1 0])",
    aliases="eigvals eigenvals eigs spectrum",
    modulo="prime",
    marking=lambda: Marking(form="numbers"),
    picture=its_matrix,
    on_maps=OnMaps.SQUARE_MATRIX,
)
def eigenvalues(call: Call, a: Matrix) -> Value:
    """Eigenvalues, each as often as it occurs."""
    factors = eigen.factors_of(a, call.work)
    if all(map(is_solvable, factors)):
        return Eigenvalues(eigen.repeated(eigen.spectrum(a, factors, call.work)))
    call.work.note("The eigenvalues are the roots of this polynomial in λ, which has a factor of degree three or more.")
    polynomial = product(power(dense.value_at(f.coefficients, eigen.LAMBDA), f.multiplicity) for f in factors)
    return selected(polynomial, {"λ": call.bindings["λ"]}, call.work) if "λ" in call.bindings else polynomial


@operation(
    "Eigen",
    {"A": SQUARE, "value?": NUMBER},
    "eigenvectors([2 1; 1 2], 3)",
    aliases="eigenvects eigvecs eigenspace",
    modulo="prime",
    marking=lambda: Marking(markers.eigenvectors),
    picture=its_matrix,
    on_maps=OnMaps.EIGENVECTORS,
)
def eigenvectors(call: Call, a: Matrix, value: Scalar | None = None) -> Listing:
    """Eigenvectors for one eigenvalue, or for all of them."""
    if value is None:
        return eigen_(call, a)
    if not (vectors := eigen.eigenvectors(a.with_bar(None), value, call.work)):
        message = f"{shown(value)} is not an eigenvalue of this matrix"
        raise LastuiError("domain", message, "Give the exact value, such as eigenvalues(A)[1].")
    return Basis.of_vectors(vectors)


@operation(
    "Eigen",
    {"A": SQUARE},
    "charpoly([1 2; 3 4])",
    aliases="poly CharacteristicPolynomial",
    variables="λ",
    modulo="any",
    marking=lambda: Marking(markers.polynomial),
    picture=its_matrix,
    on_maps=OnMaps.SQUARE_MATRIX,
)
def char_poly(call: Call, a: Matrix) -> Scalar:
    """Characteristic polynomial det(λI − A)."""
    return dense.value_at(eigen.characteristic_polynomial(a, call.work), eigen.LAMBDA)


@operation(
    "Eigen",
    {"A": SQUARE},
    "minpoly([2 0; 0 2])",
    aliases="MinimalPolynomial",
    variables="λ",
    modulo="prime",
    marking=lambda: Marking(markers.polynomial),
    picture=its_matrix,
    on_maps=OnMaps.SQUARE_MATRIX,
)
def min_poly(call: Call, a: Matrix) -> Scalar:
    """Minimal polynomial."""
    return dense.value_at(eigen.minimal_polynomial(a, call.work), eigen.LAMBDA)


@operation(
    "Eigen",
    {"A": SQUARE},
    "diagonalize([2 1; 1 2])",
    aliases="diagonalise",
    modulo="prime",
    marking=lambda: Marking(
        markers.change_and_form,
        {"P": markers.change_alone, "D": markers.form_alone},
        obstacle=Obstacle("not diagonalizable", has_complex_answers=True),
    ),
    picture=its_matrix,
    on_maps=OnMaps.NOTED_MATRIX,
)
def diagonalize(call: Call, a: Matrix) -> Factors:
    """P and diagonal D with A = PDP⁻¹."""
    spaces = _all_eigenspaces(call, a, "cannot be diagonalised")
    if space := similarity.defective(spaces, call.work):
        vectors = counted(len(space.vectors), "independent eigenvector")
        reason = f"the eigenvalue {shown(space.value)} has multiplicity {space.multiplicity} but only {vectors}"
        hint = "jordan gives the nearest thing to a diagonal form."
        raise LastuiError("domain", f"the matrix cannot be diagonalised: {reason}", hint)
    return similarity.jordan_form(a, spaces, call.work, letter="D")


@operation(
    "Eigen",
    {"A": SQUARE},
    "jordan([2 1; -1 4])",
    aliases="jordan_form JordanDecomposition",
    modulo="prime",
    marking=lambda: Marking(markers.change_and_form, {"P": markers.change_alone, "J": markers.form_alone}),
    picture=its_matrix,
    on_maps=OnMaps.NOTED_MATRIX,
)
def jordan(call: Call, a: Matrix) -> Factors:
    """P and Jordan form J with A = PJP⁻¹."""
    return similarity.jordan_form(a, _all_eigenspaces(call, a, "has no Jordan form"), call.work)


def _ellipse(call: Call, question: Question) -> Value | None:
    matrix = question.operands[0]
    return eigen_pictures.ellipse(matrix.with_bar(None)) if matrix.shape == (2, 2) else matrix


@operation(
    "Eigen",
    {"A": MATRIX},
    "singularvalues([3 0; 4 5])",
    aliases="svdvals",
    marking=lambda: Marking(form="numbers"),
    picture=_ellipse,
)
def singular_values(call: Call, a: Matrix) -> Listing:
    """Singular values, largest first."""
    without_parameters(a, "the order of singular values")
    return SingularValues(similarity.singular_values(a, call.work))


@operation(
    "Factors",
    {"A": MATRIX},
    "svd([3 0; 4 5])",
    marking=lambda: Marking(markers.svd, {"U": markers.u_alone, "S": markers.s_alone, "V": markers.v_alone}),
    picture=_ellipse,
)
def svd(call: Call, a: Matrix) -> Factors:
    """Singular value decomposition A = USVᴴ."""
    without_parameters(a, "the order of singular values")
    return similarity.svd(a.with_bar(None), call.work)


@operation(
    "Tests",
    {"A": SQUARE, "B": SQUARE},
    "issimilar([1 1; 0 1], [1 0; 0 1])",
    aliases="aresimilar",
    rule=same_shape,
    topics="similar matrices, similarity",
)
def is_similar(call: Call, a: Matrix, b: Matrix) -> bool:
    """Is B = P⁻¹AP for some P?"""
    work = call.work
    if a.parameters or b.parameters:
        raise LastuiError("domain", "issimilar takes no parameters", "Put in values with subs, or compare jordan(…).J.")
    work.record("compare polynomials")
    if eigen.characteristic_polynomial(a, work) != eigen.characteristic_polynomial(b, work):
        work.note("Their characteristic polynomials differ.")
        return False
    work.record("same characteristic polynomial")
    repeated = [factor for factor in eigen.factors_of(a, Working()) if factor.multiplicity > 1]
    for zero in zeros_of(repeated):
        ours, theirs = (_ranks_of_powers(each, zero.value, zero.multiplicity) for each in (a, b))
        work.record("ranks of powers", total=zero.value, first=ours, second=theirs)
        if ours != theirs:
            work.note(worded("Their Jordan blocks for the eigenvalue ${value}$ differ.", value=zero.value))
            return False
    work.record("same jordan form")
    return True


def _ranks_of_powers(matrix: Matrix, value: Scalar, multiplicity: int) -> str:
    """Of A − λI, until they stop falling. They fix the sizes of the Jordan blocks."""
    shifted = raised = matrix.minus_scalar(value)
    ranks = [rank(shifted, Working())]
    while ranks[-1] > matrix.height - multiplicity:
        raised @= shifted
        ranks.append(rank(raised, Working()))
    return ", ".join(map(str, ranks))
