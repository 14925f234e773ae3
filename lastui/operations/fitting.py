"""Fitting a combination of functions to points."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext

from flint import fmpq

from lastui.algorithms.elimination import rank
from lastui.algorithms.variables import coordinate_names, coordinates_among, main_letter
from lastui.errors import LastuiError, counted
from lastui.exact.factorised import Factorised
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Polynomial, Scalar
from lastui.exact.scalars import dot, linear_parts, parameter, parameters_of, power, substituted
from lastui.exact.steps import Factored, Terms
from lastui.exact.values import Factors, Listing, Value
from lastui.operations.catalogue import Call, Equation, operation
from lastui.operations.operands import as_matrix, as_number, zero_and_letters
from lastui.operations.systems import least_squares
from lastui.syntax.names import natural_order

GROUP = "Applications"
_HIGHEST_DEGREE = 100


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


@operation(
    GROUP,
    "fit",
    "points:points functions:equation?",
    "Line or curve that best fits some points, one in each row",
    "fit([0 1; 1 3; 2 4; 3 4], {1, x})",
    aliases="regression",
    options="degree:whole variables:names",
    topics="line of best fit, least squares, curve fitting, interpolate, polynomial through points, polyfit",
    variables="x y z t x1 x2 x3",
)
def fit(
    call: Call,
    points: Value,
    model: Value | Equation | None = None,
    degree: int | None = None,
    variables: Sequence[str] = (),
) -> Scalar:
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
        raise LastuiError(
            "shape",
            f"a point has {len(names) + 1} entries here ({', '.join(names)} and the value), "
            f"but the rows have {counted(table.width, 'entry', 'entries')}",
            "Put one point in each row, as in [0 1; 1 3; 2 4]. If they stand in columns, transpose with ^T.",
        )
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
        weights = least_squares(call, design, heights)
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
    try:
        return [substituted(function, point) for function in functions]
    except LastuiError as error:
        raise error.within(f"at point {number}") from None
