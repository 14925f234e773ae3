"""`plot`: which picture belongs to which question."""

from lastui.algorithms.coordinates import entries_of
from lastui.catalogue.conversions import field_of
from lastui.catalogue.entries import Question, operation
from lastui.catalogue.kinds import QuestionKind
from lastui.catalogue.scope import Call, Equation
from lastui.display.exhibits import Picture
from lastui.display.pictures import captions
from lastui.display.pictures.captions import no_picture
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import linear_parts, parameters_of
from lastui.exact.values import Listing, Record, Value, described, one_matrix
from lastui.subjects.calculus import pictures as calculus_pictures
from lastui.subjects.conics.operations import conic
from lastui.subjects.eigen import pictures as eigen_pictures
from lastui.subjects.forms.quadratics import Quadratic
from lastui.subjects.plotting import pictures as plotting_pictures
from lastui.subjects.systems import pictures as systems_pictures
from lastui.subjects.systems.operations import system_of
from lastui.subjects.systems.systems import System

_PLANE = ("x", "y")
_WHAT_PLOTS = "Plot a matrix, vectors in the plane, equations in two unknowns, or a function of one letter."


class _QuestionOrEquationKind(QuestionKind):
    equations = "algebra"


DRAWN = _QuestionOrEquationKind()


@operation(
    "Basics",
    {"what": DRAWN, "more*": DRAWN},
    "plot([2 1; 1 2])",
    aliases="draw spy",
    topics="picture, graph, unit square, eigenvector lines, pattern, phase portrait",
)
def plot(call: Call, *given: Question | Equation) -> Picture:
    """Draw a matrix, a system, a projection, a conic, a fit or a phase portrait."""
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
        case Record() if (drawn := value.plotted()) is not None:
            return picture_of(drawn)
        case Map(input=Matrix(shape=(2, 1)), image=Matrix(shape=(2, 1))):
            return eigen_pictures.plane_map(_matrix_of(value))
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
    return picture_of(conic(call, equations[0], names))


def _answer(call: Call, question: Question) -> Value:
    value = question.answer(call)
    return field_of(value, question.field) if question.field else value


def _of_question(call: Call, question: Question) -> Picture:
    """The question's own picture; or else that of its answer; or else that of its one matrix or map."""
    asked = None if question.field else question.operation
    if asked and asked.picture and (drawn := asked.picture(call, question)) is not None:
        return picture_of(drawn)
    subjects = [each for each in question.operands if asked and isinstance(each, Matrix | Record)]
    if len(subjects) == 1 and isinstance(subjects[0], Matrix) and subjects[0].parameters:
        captions.check_real(subjects[0].entries)  # or det([k 1; 1 k]) would be drawn as a graph in k
    value = _answer(call, question)
    try:
        return picture_of(value)
    except LastuiError:
        if len(subjects) != 1 or isinstance(value, Matrix):
            raise
    return picture_of(subjects[0])
