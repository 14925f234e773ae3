"""Least squares, and fitting a combination of functions to points."""

from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any

from flint import fmpq

from lastui.algorithms import spaces
from lastui.algorithms.elimination import rank
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.variables import coordinate_names, coordinates_among, main_letter
from lastui.catalogue.conversions import as_matrix, as_number, upright, zero_and_letters
from lastui.catalogue.entries import Binding, Operand, Question, entry_by_entry, operation
from lastui.catalogue.kinds import EQUATION, MATRIX, VARIABLES, WHOLE, AnyKind
from lastui.catalogue.scope import Call, Equation
from lastui.catalogue.shapes import same_height
from lastui.display.exhibits import Picture
from lastui.errors import LastuiError, counted, within
from lastui.exact.factorised import Factorised
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Polynomial, Scalar
from lastui.exact.scalars import dot, linear_parts, parameter, parameters_of, power, substituted
from lastui.exact.steps import Factored, Terms
from lastui.exact.values import Factors, Listing, Value
from lastui.marking.rules import Marking
from lastui.subjects.calculus import pictures as calculus_pictures
from lastui.subjects.fitting import markers
from lastui.subjects.systems import pictures as systems_pictures
from lastui.subjects.systems import systems
from lastui.subjects.systems.operations import system_of
from lastui.subjects.systems.systems import System
from lastui.syntax.names import natural_order
from lastui.syntax.tree import Bracketed, Node, Parenthesised, items_of

_NO_DISTANCE = "Residues have no distance to make least. solve gives all exact solutions."
_HIGHEST_DEGREE = 100


class _PointsKind(AnyKind):
    """In `[(0, 1), (1, 3)]` the tuples are points, and not columns."""

    is_typed_in_grid = True

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Any:
        if isinstance(node, Bracketed) and all(isinstance(item, Parenthesised) for item in items_of(node)):
            return Listing(map(binding.scope.value, items_of(node)))
        return super().bind(binding, operand, node)


def _lines_and_nearest_point(call: Call, question: Question) -> Picture:
    system = system_of(call.work, *question.operands)
    systems_pictures.lines(system)  # refuses before the calculation can split into cases
    return systems_pictures.lines(system, as_matrix(question.answer(call)))


@operation(
    "Systems",
    {"A": MATRIX, "b": MATRIX},
    "lstsq([1 0; 1 1; 1 2], (6, 0, 0))",
    aliases="leastsquares",
    rule=same_height,
    marking=lambda: Marking(markers.least_squares),
    picture=_lines_and_nearest_point,
    instead_of_modulo=_NO_DISTANCE,
)
def lstsq(call: Call, a: Matrix, b: Matrix) -> Matrix:
    """Least-squares solution."""
    call.work.take_as_real(a)
    adjoint, right = a.conjugate_transpose(), upright(b, a.height)
    normal, work, mark = System.of(adjoint @ a, adjoint @ right), call.work, adjoint_mark(a)
    sides = {f"A{mark}A": normal.matrix, f"A{mark}b": normal.right}
    work.record("normal equations", Factors.of(**sides), mark=mark)
    if a.is_square and a.parameters and not work.shows_steps:
        normal = System.of(a, right)  # the normal equations would only square the determinant
    x, directions = (systems.gauss_jordan if work.shows_steps else systems.solve)(normal, work)
    if x is None or directions:
        work.note("The columns are dependent, so many vectors fit equally well. This is the shortest.")
        x = spaces.pseudoinverse(a, work) @ right
    if work.shows_steps:
        work.confirm("check normal equations", (adjoint @ (right - a @ x)).is_zero)
    return x


@operation(
    "Systems",
    {"A": MATRIX},
    "pinv([1 2; 2 4])",
    aliases="pseudoinverse",
    marking=entry_by_entry,
    instead_of_modulo=_NO_DISTANCE,
)
def pinv(call: Call, a: Matrix) -> Matrix:
    """Moore–Penrose pseudoinverse."""
    call.work.take_as_real(a)
    return spaces.pseudoinverse(a, call.work)


def points_of(given: Value) -> Matrix:
    """One point in each row, also from a list of points."""
    is_list = isinstance(given, Listing) and all(isinstance(item, Matrix) for item in given.items)
    return as_matrix(given).transpose() if is_list else as_matrix(given).with_bar(None)


def _functions_of(call: Call, model: Value | Equation | None, inputs: int) -> list[Scalar]:
    """From a list, or from an expression such as a + b*x."""
    if model is None:
        return [fmpq(1), *map(parameter, coordinate_names(inputs))]
    if isinstance(model, Equation):
        model = _right_side(model)
    if isinstance(model, Listing) and model.items:
        return [as_number(item) for item in model.items]
    if not isinstance(model, Scalar):
        if not as_matrix(model).is_vector:
            raise LastuiError("shape", "the functions must stand in one list", "Write fit(points, {1, x, x^2}).")
        return as_matrix(model).entries
    if model == 1:
        call.work.note("This fits a constant. For a straight line, write {1, x} or degree=1.")
    elif not parameters_of(model):
        raise LastuiError("domain", "a number is no list of functions", "Write {1, x, x^2}, or degree=2.")
    letters = parameters_of(model)
    unknown = sorted(letters - set(_inputs(letters, inputs)), key=natural_order)
    if not unknown:
        return [model]
    if (parts := linear_parts(model, unknown)) is None or parts[-1]:
        message = f"this is not a combination of functions with the coefficients {', '.join(unknown)}"
        raise LastuiError("domain", message, "List the functions, as in fit(points, {1, x, x^2}).")
    return parts[:-1]


def _right_side(equation: Equation) -> Scalar:
    """Of y = a + b*x."""
    zero, letters = zero_and_letters(equation)
    value = next((letter for letter in "zy" if letter in letters), "y")
    if (parts := linear_parts(zero, [value])) is None or parts[0] != 1 or not parameters_of(parts[1]):
        raise LastuiError("domain", "a model has y alone on its left side", "Write fit(points, y = a + b*x).")
    return -parts[1]


def _inputs(letters: frozenset[str], count: int) -> list[str]:
    if count == 1:
        return [main_letter(letters, "xt") or "x"]
    return coordinates_among(letters)


def _curve_and_points(call: Call, question: Question) -> Picture:
    return calculus_pictures.graph(as_number(question.answer(call)), points_of(question.operands[0]))


@operation(
    "Applications",
    {"points": _PointsKind(), "functions?": EQUATION},
    "fit([0 1; 1 3; 2 4; 3 4], {1, x})",
    aliases="regression",
    options={"degree": WHOLE, "variables": VARIABLES},
    topics="line of best fit, least squares, curve fitting, interpolate, polynomial through points, polyfit",
    variables="x y z t x1 x2 x3",
    picture=_curve_and_points,
)
def fit(
    call: Call,
    points: Value,
    model: Value | Equation | None = None,
    degree: int | None = None,
    variables: Sequence[str] = (),
) -> Scalar:
    """Line or curve that best fits some points, one in each row."""
    table, work = points_of(points), call.work
    if table.width == 1:
        message = "a point needs an x and a value, but the rows have 1 entry"
        raise LastuiError("shape", message, "Put one point in each row. Two columns u and v make the points [u v].")
    if degree is not None and (model is not None or not 0 <= degree <= _HIGHEST_DEGREE):
        message = f"degree= is a number from 0 to {_HIGHEST_DEGREE}, in place of the functions"
        raise LastuiError("domain", message, "Write fit(points, degree=2).")
    if degree is not None or (model is None and table.width > max(table.height, 2)):
        letter = parameter(variables[0] if variables else "x")
        model = Listing(power(letter, exponent) for exponent in range(2 if degree is None else degree + 1))
    functions = _functions_of(call, model, table.width - 1)
    letters = frozenset().union(*map(parameters_of, functions))
    if len(functions) > 1 and not letters:
        raise LastuiError("domain", "these functions are all constant", "Write fit(points, {1, x}).")
    names = variables or _inputs(letters, table.width - 1)
    if not variables and "y" in letters and "y" not in names:
        names = [*names, "y"]
    if table.width != len(names) + 1:
        needed = f"a point has {len(names) + 1} entries here ({', '.join(names)} and the value)"
        hint = "Put one point in each row, as in [0 1; 1 3; 2 4]. If they stand in columns, transpose with ^T."
        raise LastuiError("shape", f"{needed}, but the rows have {counted(table.width, 'entry', 'entries')}", hint)
    if clash := sorted(table.parameters & set(names)):
        raise LastuiError("domain", f"{clash[0]} is the variable of the functions", "Use another letter in the points.")
    design = Matrix(_values_at(functions, dict(zip(names, row)), n) for n, row in enumerate(table.rows, 1))
    heights = table.select(columns=[table.width - 1])
    # A decision on numbers alone must not make a case of the x = 0 in 1/x.
    with work.on(design), nullcontext() if design.parameters else work.generically():
        work.record("design matrix", Factors.of(A=design, b=heights))
        with work.silently():
            if rank(design, work) < len(functions):
                work.note("These points do not fix one best combination. Give more points, or fewer functions.")
        weights = lstsq(call, design, heights)
    curve = dot(weights.entries, functions)
    work.record("fitted", terms=Terms.of_products(weights.entries, functions), polynomial=Factored([(curve, 1)]))
    if work.shows_steps:
        misses = heights - design @ weights
        if misses.is_zero:
            work.record("exact fit")
        else:
            work.record("residuals", misses.transpose(), total=dot(misses.conjugate().entries, misses.entries))
    return Factorised(curve, ONE, [(curve, 1)]) if isinstance(curve, Polynomial) else curve  # shown term by term


def _values_at(functions: Sequence[Scalar], point: dict[str, Scalar], number: int) -> list[Scalar]:
    with within(f"at point {number}"):
        return [substituted(function, point) for function in functions]
