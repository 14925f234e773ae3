"""`plot`: which picture belongs to which question."""

from __future__ import annotations

from collections.abc import Callable

from lastui.algorithms.coordinates import entries_of
from lastui.display.exhibits import Picture
from lastui.display.pictures import captions
from lastui.display.pictures.captions import no_picture
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import linear_parts, parameters_of
from lastui.exact.values import Listing, Record, Value, described, one_matrix
from lastui.operations.catalogue import Call, Equation, Question, Trait, operation
from lastui.operations.conics import conic
from lastui.operations.fitting import points_of
from lastui.operations.operands import as_matrix, as_number, field_of, upright
from lastui.operations.phase_plane import portrait
from lastui.operations.systems import system_of
from lastui.subjects.calculus import pictures as calculus_pictures
from lastui.subjects.classroom.values import Exercise
from lastui.subjects.conics import pictures as conics_pictures
from lastui.subjects.conics.conics import Conic
from lastui.subjects.eigen import pictures as eigen_pictures
from lastui.subjects.forms.quadratics import Quadratic
from lastui.subjects.geometry.flats import StraightLine
from lastui.subjects.orthogonality import pictures as orthogonality_pictures
from lastui.subjects.plotting import pictures as plotting_pictures
from lastui.subjects.systems import pictures as systems_pictures
from lastui.subjects.systems.systems import System

_PLANE = ("x", "y")
_WHAT_PLOTS = "Plot a matrix, vectors in the plane, equations in two unknowns, or a function of one letter."


@operation(
    "Basics",
    "plot",
    "what:question more:question*",
    "Draw a matrix, a system, a projection, a conic, a fit or a phase portrait",
    "plot([2 1; 1 2])",
    aliases="draw spy",
    topics="picture, graph, unit square, eigenvector lines, pattern, phase portrait",
    traits=Trait.TAKES_EQUATIONS,
)
def plot(call: Call, *given: Question | Equation) -> Picture:
    equations = [each for each in given if isinstance(each, Equation)]
    questions = [each for each in given if isinstance(each, Question)]
    with call.work.silently():
        if not questions:
            return _of_equations(call, equations)
        if len(given) == 1:
            return _of_question(call, questions[0])
        vectors = [one_matrix(_answer(call, question)) for question in questions]
    if equations or not all(vector and vector.shape in ((2, 1), (1, 2)) for vector in vectors):
        raise no_picture("only equations, or vectors in the plane, can be drawn together", "Plot one thing at a time.")
    return plotting_pictures.arrows(Matrix.of_columns(vector.entries for vector in vectors if vector))


def picture_of(value: Value) -> Picture:
    """The picture of a value, whatever question it answers."""
    match value:
        case Picture():
            return value
        case Conic(variables=[_, _]):
            return conics_pictures.conic(value)
        case StraightLine(normal=Matrix(height=2) as normal, constant=constant):
            return systems_pictures.lines(System(normal.transpose(), as_matrix(constant), _PLANE))
        case Map(input=Matrix(shape=(2, 1)), image=Matrix(shape=(2, 1))):
            return eigen_pictures.plane_map(_matrix_of(value))
        case Exercise():
            return picture_of(value.question)
        case Matrix(bar=2, width=3):
            return systems_pictures.lines(System.of_augmented(value))
        case Matrix(shape=(2, 2), bar=None):
            return eigen_pictures.plane_map(value)
        case Matrix(shape=(2, 1) | (1, 2)):
            return plotting_pictures.arrows(Matrix.column_of(value.entries))
        case Matrix() if value.shape != (1, 1):
            return plotting_pictures.pattern(value)
        case Listing(items=[Matrix(shape=(2, 1)), *_]) if vectors := one_matrix(value):
            return plotting_pictures.arrows(vectors)
    if isinstance(value, Scalar) and parameters_of(value):
        return calculus_pictures.graph(value)
    reason = "this answer does not lie in the plane" if isinstance(value, Record | Listing) else None
    raise no_picture(reason or f"this is {described(value)}", _WHAT_PLOTS)


def _matrix_of(plane_map: Map) -> Matrix:
    letters = plane_map.letters
    rows = [linear_parts(entry, letters) for side in (plane_map.input, plane_map.image) for entry in entries_of(side)]
    linear = [row[:-1] for row in rows if row and not row[-1]]
    if len(linear) < 4 or Matrix(linear[:2]) != Matrix.identity(2):
        raise no_picture("this is no linear map of the whole plane", "Plot a map such as T(x, y) = (x + y, 2y).")
    return Matrix(linear[2:])


def _of_equations(call: Call, equations: list[Equation]) -> Picture:
    """Lines; or one equation as the graph of y = f(x), or as a conic."""
    letters = frozenset().union(*(equation.letters for equation in equations))
    names = _PLANE if letters <= set(_PLANE) else sorted(letters)
    zero, *others = (zero for equation in equations for zero in equation.zeros)
    if others or len(names) != 2 or linear_parts(zero, names):
        return systems_pictures.lines(system_of(call.work, *equations, unknowns=names))
    if not Quadratic.of(zero, names) and (parts := linear_parts(zero, ["y"])) and parts[0]:
        return calculus_pictures.graph(-parts[1] / parts[0])
    return conics_pictures.conic(conic(call, equations[0], names))


def _answer(call: Call, question: Question) -> Value:
    value = question.answer(call)
    return field_of(value, question.field) if question.field else value


def _of_question(call: Call, question: Question) -> Picture:
    """The question's own picture; or else that of its answer; or else that of the matrix or map that it asks about."""
    asked = None if question.field else question.operation
    if asked and (draw := _BY_OPERATION.get(asked.name)) and (picture := draw(call, question)):
        return picture
    subjects = [each for each in question.operands if asked and isinstance(each, Matrix | Record)]
    if asked and len(subjects) == 1 and asked.group in _ABOUT_THE_MATRIX and asked.name not in _NEW_MATRICES:
        return picture_of(subjects[0])
    if len(subjects) == 1 and isinstance(subjects[0], Matrix) and subjects[0].parameters:
        captions.check_real(subjects[0].entries)  # or det([k 1; 1 k]) would be drawn as a graph in k
    value = _answer(call, question)
    try:
        return picture_of(value)
    except LastuiError:
        if len(subjects) != 1 or isinstance(value, Matrix):
            raise
    return picture_of(subjects[0])


def _system(call: Call, question: Question) -> Picture:
    return systems_pictures.lines(system_of(call.work, *question.operands, **question.options))


def _least_squares(call: Call, question: Question) -> Picture:
    system = system_of(call.work, *question.operands)
    systems_pictures.lines(system)  # refuses before the calculation can split into cases
    return systems_pictures.lines(system, as_matrix(question.answer(call)))


def _product(call: Call, question: Question) -> Picture | None:
    shapes = [operand.shape for operand in question.operands]
    return eigen_pictures.plane_map(*question.operands) if shapes == [(2, 2), (2, 1)] else None


def _ellipse(call: Call, question: Question) -> Picture | None:
    matrix = question.operands[0]
    return eigen_pictures.ellipse(matrix.with_bar(None)) if matrix.shape == (2, 2) else None


def _projection(call: Call, question: Question) -> Picture:
    vector, *onto = (one_matrix(operand) for operand in question.operands)
    if question.options or not vector or not vector.is_vector or vector.shape == (1, 1) or not all(onto):
        raise no_picture("only vectors with the usual dot product show their right angle", "Project two vectors.")
    vector = Matrix.column_of(vector.entries)
    directions = Matrix.of_blocks([[upright(each, vector.height) for each in onto if each]])
    captions.check_real([*vector.entries, *directions.entries])
    return orthogonality_pictures.projection(
        vector, Matrix.column_of(as_matrix(question.answer(call)).entries), directions
    )


def _fit(call: Call, question: Question) -> Picture:
    return calculus_pictures.graph(as_number(question.answer(call)), points_of(question.operands[0]))


def _phase_portrait(call: Call, question: Question) -> Picture | None:
    return None if question.options else portrait(question.operands)


_ABOUT_THE_MATRIX = ("Eigen", "Tests", "Factors")
_NEW_MATRICES = ("expm", "sqrtm")
_BY_OPERATION: dict[str, Callable[[Call, Question], Picture | None]] = {
    "solve": _system,
    "lstsq": _least_squares,
    "mul": _product,
    "svd": _ellipse,
    "singularvalues": _ellipse,
    "project": _projection,
    "fit": _fit,
    "dsolve": _phase_portrait,
    "equilibrium": _phase_portrait,
}
