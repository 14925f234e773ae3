"""The factors that elimination and Gram–Schmidt give, and normal forms."""

from lastui.algorithms import factorisations
from lastui.algorithms.kernels import fraction_free
from lastui.catalogue.conversions import without_parameters
from lastui.catalogue.entries import its_matrix, operation
from lastui.catalogue.kinds import MATRIX, SQUARE
from lastui.catalogue.scope import Call
from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import is_integer
from lastui.exact.values import Factors, Listing
from lastui.marking.rules import Marking, Obstacle
from lastui.subjects.factors import markers, normal_forms
from lastui.subjects.orthogonality import orthogonal

_OVER_INTEGERS = "It works over the integers. Modulo a prime, use rankform or rref."


@operation(
    "Factors",
    {"A": MATRIX},
    "lu([0 1; 2 3])",
    aliases="lup plu LUdecomposition",
    modulo="prime",
    marking=lambda: Marking(markers.lu),
    picture=its_matrix,
)
def lu(call: Call, a: Matrix) -> Factors:
    """P, L and U with PA = LU."""
    if a.kernel_parts and a.kernel_parts[1] is None and not call.work.shows_steps:
        call.work.has_decided = True
        return fraction_free.lup(a.kernel_parts[0])
    factors = factorisations.lup(a, call.work)
    if call.work.shows_steps:
        call.work.confirm("check lu", factors.permutation @ a == factors.lower @ factors.upper)
    return factors.as_record()


@operation(
    "Factors",
    {"A": MATRIX},
    "qr([1 1; 1 0; 0 1])",
    aliases="QRdecomposition",
    marking=lambda: Marking(markers.qr, {"Q": markers.q_alone, "R": markers.r_alone}),
    picture=its_matrix,
)
def qr(call: Call, a: Matrix) -> Factors:
    """Q with orthonormal columns and triangular R."""
    call.work.take_as_real(a)
    return orthogonal.qr(a, call.work)


@operation(
    "Factors",
    {"A": SQUARE},
    "cholesky([4 2; 2 2])",
    aliases="chol",
    cautions={"chol": "This is the lower factor. MATLAB's chol gives its conjugate transpose."},
    marking=lambda: Marking(markers.cholesky, obstacle=Obstacle("not posdef")),
    picture=its_matrix,
)
def cholesky(call: Call, a: Matrix) -> Matrix:
    """Lower triangular L with A = LLᴴ."""
    without_parameters(a, "cholesky")
    return factorisations.cholesky(a, call.work)


@operation(
    "Factors",
    {"A": SQUARE},
    "elementary([1 2; 3 4])",
    topics="product of elementary matrices",
    modulo="prime",
    marking=lambda: Marking(markers.elementary, obstacle=Obstacle("not invertible")),
    picture=its_matrix,
)
def elementary(call: Call, a: Matrix) -> Listing:
    """Elementary matrices whose product is A."""
    return Listing(normal_forms.elementary_factors(a.with_bar(None), call.work))


@operation(
    "Factors",
    {"A": MATRIX},
    "rankform([1 2 3; 2 4 7])",
    topics="rank normal form, equivalent matrices, canonical form",
    modulo="prime",
    marking=lambda: Marking(markers.rank_form, {"U": markers.rank_form_left, "V": markers.rank_form_right}),
    picture=its_matrix,
)
def rank_form(call: Call, a: Matrix) -> Factors:
    """Invertible U and V with UAV = [I 0; 0 0]."""
    return normal_forms.rank_form(a.with_bar(None), call.work)


def _of_integers(matrix: Matrix, name: str, hint: str) -> Matrix:
    if not (matrix.parts and matrix.parts[1] is None and matrix.parts[0].numer_denom()[1] == 1):
        i, j = divmod(next(n for n, entry in enumerate(matrix.entries) if not is_integer(entry)), matrix.width)
        message = f"{name} works over the integers, and entry ({i + 1},{j + 1}) is {shown(matrix[i, j])}"
        raise LastuiError("domain", message, "Put in values with subs." if matrix.parameters else hint)
    return matrix.with_bar(None)


@operation(
    "Factors",
    {"A": MATRIX},
    "hermite([2 3; 4 1])",
    aliases="hnf HermiteDecomposition hermite_form",
    topics="integer matrix, lattice, unimodular",
    marking=lambda: Marking(markers.hermite, {"U": markers.hermite_change}),
    picture=its_matrix,
    instead_of_modulo=_OVER_INTEGERS,
)
def hermite(call: Call, a: Matrix) -> Factors:
    """Hermite normal form over the integers: UA = H."""
    return normal_forms.hermite(_of_integers(a, "hermite", "Clear the denominators, or use rref."), call.work)


@operation(
    "Factors",
    {"A": MATRIX},
    "smith([2 4; 6 8])",
    aliases="snf SmithDecomposition smith_form",
    topics="integer matrix, invariant factors, abelian group, unimodular",
    marking=lambda: Marking(markers.smith, {"U": markers.smith_left, "V": markers.smith_right}),
    picture=its_matrix,
    instead_of_modulo=_OVER_INTEGERS,
)
def smith(call: Call, a: Matrix) -> Factors:
    """Smith normal form over the integers: UAV = S."""
    return normal_forms.smith(_of_integers(a, "smith", "Clear the denominators, or use rankform."), call.work)
