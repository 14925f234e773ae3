"""Symmetric matrices and quadratic forms."""

from collections.abc import Sequence

from flint import fmpq

from lastui.algorithms import determinants
from lastui.algorithms.variables import coordinate_names, coordinates_among
from lastui.catalogue.conversions import as_matrix, zero_and_letters
from lastui.catalogue.entries import its_matrix, operation
from lastui.catalogue.kinds import SQUARE, VARIABLES, EquationKind
from lastui.catalogue.scope import Call, Equation
from lastui.catalogue.shapes import Shaped
from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import parameter, parameters_of, sign
from lastui.exact.steps import Factored
from lastui.exact.values import Factors, Record, Summary, Value
from lastui.marking.rules import Marking, Obstacle
from lastui.subjects.forms import markers, quadratics
from lastui.subjects.forms.quadratics import Quadratic, Signature
from lastui.syntax.names import natural_order

_MOST_MINORS_NAMED = 5


class _FormKind(EquationKind):
    """A square matrix, or a quadratic form in letters."""

    has_shape, keeps_braces = True, False

    def need(self, shape: Shaped) -> str | None:
        return SQUARE.need(shape)


FORM = _FormKind(as_matrix)


def matrix_of_form(call: Call, given: Matrix | Equation, variables: Sequence[str] = ()) -> Matrix:
    """A matrix as it is, and an expression in letters as the symmetric matrix of that quadratic form."""
    if isinstance(given, Matrix) and (given.shape != (1, 1) or not given.parameters):
        return given.with_bar(None)
    if isinstance(given, Equation) and not given.is_implied:
        raise LastuiError("domain", "a quadratic form is no equation", "Give its expression alone, or use conic.")
    value, letters = zero_and_letters(given)
    for names in [variables] if variables else [coordinates_among(letters), sorted(letters, key=natural_order)]:
        if (form := Quadratic.of(value, names)) and form.is_form:
            call.work.note(f"The variables are {', '.join(names)}, in that order.")
            call.work.record("matrix of form", form.matrix)
            if call.work.shows_steps:
                holds = form.at([parameter(name) for name in names]) == value
                call.work.confirm("check form", holds, polynomial=Factored([(value, 1)]))
            return form.matrix
    listed = ", ".join(variables or coordinates_among(letters))
    hint = "conic takes linear terms and a constant. If some letters are parameters, name the others: variables=(x, y)."
    raise LastuiError("domain", f"this is no quadratic form in {listed}: each term must have degree two", hint)


def _hermitian(call: Call, given: Matrix | Equation, variables: Sequence[str], hint: str) -> Matrix:
    matrix = matrix_of_form(call, given, variables)
    call.work.take_as_real(matrix)
    if (isinstance(given, Equation) or given.shape == (1, 1)) and matrix != matrix.conjugate():
        raise LastuiError("domain", "the form takes values that are not real", "Give it real coefficients.")
    adjoint = matrix.conjugate_transpose()
    if matrix != adjoint:
        for i, row in enumerate((matrix - adjoint).rows, 1):
            for j, gap in enumerate(row, 1):
                if not call.work.vanishes(gap):
                    fault = (
                        f"entry ({i},{i}) is not real" if i == j else f"entries ({i},{j}) and ({j},{i}) do not match"
                    )
                    raise LastuiError("domain", f"the matrix is not symmetric or Hermitian: {fault}", hint)
    return matrix


@operation(
    "Forms",
    {"form": FORM},
    "quadform(x^2 + 6x*y - y^2)",
    aliases="quadraticform",
    options={"variables": VARIABLES},
    topics="quadratic form",
    variables=" ".join(["x y z", *(f"x{number}" for number in range(1, 25))]),
)
def quad_form(call: Call, form: Matrix | Equation, variables: Sequence[str] = ()) -> Value:
    """Symmetric matrix of a quadratic form, or the form of a matrix."""
    if isinstance(form, Equation) or (form.shape == (1, 1) and form.parameters):
        return matrix_of_form(call, form, variables)
    if form.shape == (1, 1):
        raise LastuiError("domain", "a quadratic form needs letters", "Write, say, quadform(x^2 + 6x*y - y^2).")
    names = variables or coordinate_names(form.height, form.parameters)
    if len(names) != form.height or not form.parameters.isdisjoint(names):
        message = f"the form needs {form.height} variables that are not among its entries"
        raise LastuiError("domain", message, "Name one for each row, as in variables=(u, v).")
    value = Quadratic(form, [fmpq(0)] * form.height, fmpq(0)).at([parameter(name) for name in names])
    call.work.record("form of matrix", polynomial=Factored([(value, 1)]))
    return value


@operation(
    "Forms",
    {"A": FORM},
    "spectral([2 1; 1 2])",
    aliases="orthodiagonalize orthodiagonalise",
    options={"variables": VARIABLES},
    topics="orthogonally diagonalise, orthogonally diagonalize, unitarily diagonalise, principal axes, normal matrix",
    marking=lambda: Marking(
        markers.spectral,
        {"Q": markers.spectral_change, "D": markers.spectral_diagonal},
        obstacle=Obstacle("not symmetric"),
    ),
)
def spectral(call: Call, a: Matrix | Equation, variables: Sequence[str] = ()) -> Factors:
    """Orthonormal Q and diagonal D with A = QDQᴴ."""
    call.work.take_as_real(matrix := matrix_of_form(call, a, variables))
    return quadratics.spectral(matrix, call.work)


@operation(
    "Factors",
    {"A": FORM},
    "ldl([4 2; 2 -3])",
    aliases="ldlt LDLdecomposition",
    options={"variables": VARIABLES},
    topics="complete the square",
    marking=lambda: Marking(markers.ldl, obstacle=Obstacle("none")),
    picture=its_matrix,
)
def ldl(call: Call, a: Matrix | Equation, variables: Sequence[str] = ()) -> Factors:
    """Unit lower triangular L and diagonal D with A = LDLᴴ."""
    return quadratics.ldl(_hermitian(call, a, variables, "lu takes any matrix."), call.work)


def _signature(call: Call, given: Matrix | Equation, variables: Sequence[str]) -> Signature:
    matrix = _hermitian(call, given, variables, "The form xᵀAx has the symmetric matrix (A + A^T)/2.")
    if found := quadratics.signature(matrix, call.work):
        return found
    hint = "Put in values with subs."
    if matrix.height <= _MOST_MINORS_NAMED:
        minors = [determinants.fastest(matrix.select(range(n), range(n))) for n in range(1, matrix.height + 1)]
        if all(parameters_of(minor) or sign(minor) > 0 for minor in minors):
            conditions = " and ".join(dict.fromkeys(f"{shown(minor)} > 0" for minor in minors if parameters_of(minor)))
            hint = f"By its leading minors, it is positive definite exactly where {conditions}. {hint}"
    raise LastuiError("domain", "the answer depends on signs, which parameters do not have", hint)


@operation(
    "Forms",
    {"A": FORM},
    "signature(x*y + z^2)",
    aliases="inertia",
    options={"variables": VARIABLES},
    topics="Sylvester, index, congruent, quadratic form",
    marking=lambda: Marking(markers.signature),
)
def signature(call: Call, a: Matrix | Equation, variables: Sequence[str] = ()) -> Record:
    """Numbers of positive, negative and zero squares of a form."""
    return Summary.of(**{name: fmpq(count) for name, count in _signature(call, a, variables)._asdict().items()})


@operation(
    "Forms",
    {"A": FORM},
    "definiteness([1 1; 1 1])",
    options={"variables": VARIABLES},
    topics="positive definite, negative definite, semidefinite, indefinite, classify a quadratic form",
    marking=lambda: Marking(markers.definiteness),
)
def definiteness(call: Call, a: Matrix | Equation, variables: Sequence[str] = ()) -> str:
    """Whether a form is definite, semidefinite or indefinite."""
    found = _signature(call, a, variables)
    if not found.positive and not found.negative:
        call.work.note("The form is zero, so it is negative semidefinite too.")
    call.work.record("definiteness", noun=found.definiteness)
    return found.definiteness
