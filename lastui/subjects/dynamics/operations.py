"""Functions of a matrix, differential equations and recurrences."""

from lastui.algorithms.working import Working
from lastui.catalogue.entries import Question, Trait, operation
from lastui.catalogue.kinds import SQUARE, TRUTH
from lastui.catalogue.scope import Call
from lastui.catalogue.shapes import Misfit
from lastui.display.exhibits import Picture
from lastui.display.output import shown
from lastui.display.pictures import captions
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_integer, is_real, linear_parts, parameters_of
from lastui.exact.values import Value
from lastui.marking.rules import Marking, Obstacle
from lastui.subjects.dynamics import markers, matrix_functions, problems
from lastui.subjects.dynamics import pictures as dynamics_pictures
from lastui.subjects.dynamics.fundamental import Continuous, Discrete
from lastui.subjects.dynamics.problems import initial_state
from lastui.subjects.dynamics.reading import PROBLEM, KindOfTime, problem_of

_CONSTANTS = " ".join(f"c{number}" for number in range(1, 25))


@operation(
    "Functions",
    {"A": SQUARE},
    "expm([1 2; 3 2]*t)",
    aliases="MatrixExp",
    topics="exponential, fundamental matrix, state transition matrix",
    traits=Trait.GIVES_EXPONENTIALS,
    operator="e^A",
)
def expm(call: Call, a: Matrix) -> Matrix:
    """Matrix exponential."""
    while call.work.steps and call.work.steps[-1].kind in ("entrywise", "sum"):  # A·t is taken apart again at once
        call.work.steps.pop()
    return matrix_functions.exponential(a.with_bar(None), call.work)


def general_power(call: Call, a: Matrix, exponent: Scalar) -> Matrix:
    """For `power`, with a letter in the exponent."""
    letters = sorted(parameters_of(exponent))
    parts = linear_parts(exponent, letters)
    if parts is None or not all(map(is_integer, parts)) or not a.parameters.isdisjoint(letters):
        hint = "Give a whole number, or a letter that is not in the matrix: A^n."
        raise LastuiError("domain", "a matrix has only whole powers", f"{hint} sqrtm(A) is a root, and A^T transposes.")
    result, least = matrix_functions.general_power(a.with_bar(None), exponent, call.work)
    call.work.exponents |= frozenset(letters)
    call.work.take_as_whole(letter for letter, slope in zip(letters, parts) if slope not in (1, -1))
    if least:
        call.work.counters |= frozenset(letters)
        call.work.counts.append(exponent - least)
        call.work.note(f"The matrix is singular, so the formula holds only for {shown(exponent)} ≥ {least}.")
    return result


@operation(
    "Functions",
    {"A": SQUARE},
    "sqrtm([5 4; 4 5])",
    marking=lambda: Marking(markers.square_root, obstacle=Obstacle("none")),
)
def sqrtm(call: Call, a: Matrix) -> Matrix:
    """Principal square root of a matrix."""
    return matrix_functions.square_root(a.with_bar(None), call.work)


def _marking(kind: KindOfTime) -> Marking:
    return Marking(markers.solution, form="functions", operands=lambda work, *given: [problem_of(given, kind, work)])


def _portrait(call: Call, question: Question) -> Picture | None:
    """None for one unknown function, which has a graph instead."""
    if question.options:
        return None
    problem = problem_of(question.operands, Continuous, Working())
    if problem.is_one_equation:
        return None
    if not problem.forcing.is_zero:
        raise captions.no_picture("a phase portrait is of x′ = Ax, without a forcing term", "Plot one entry: …[1].")
    start = initial_state(problem)
    axes = problem.unknowns or ("x1", "x2")
    return dynamics_pictures.phase_portrait(problem.matrix, start[1] if start else None, axes)


@operation(
    "Functions",
    PROBLEM,
    "dsolve([1 2; 3 2], (0, -4))",
    aliases="desolve ode",
    topics="differential equation, ODE, initial value problem, general solution",
    variables=f"t x {_CONSTANTS}",
    traits=Trait.GIVES_EXPONENTIALS,
    marking=lambda: _marking(Continuous),
    picture=_portrait,
)
def dsolve(call: Call, *operands: object) -> Value:
    """Solve x′ = Ax, or linear differential equations as written."""
    return problems.solution(problem_of(operands, Continuous, call.work), call.work)


@operation(
    "Functions",
    PROBLEM,
    "rsolve(x(n+2) = x(n+1) + x(n), x(0) = 0, x(1) = 1)",
    topics="recurrence, difference equation, Fibonacci, discrete dynamical system",
    variables=f"n {_CONSTANTS}",
    marking=lambda: _marking(Discrete),
)
def rsolve(call: Call, *operands: object) -> Value:
    """Solve x(n+1) = Ax(n), or linear recurrences as written."""
    return problems.solution(problem_of(operands, Discrete, call.work), call.work)


@operation(
    "Functions",
    {"A": SQUARE},
    "equilibrium([1 2; 3 2])",
    rule=lambda shapes: None if shapes[0][1:] == (2, 2) else Misfit("needs a 2×2 matrix", shapes),
    options={"discrete": TRUTH},
    topics="phase portrait, stability, saddle, node, critical point, attractor, repeller, dynamical system",
    picture=_portrait,
)
def equilibrium(call: Call, a: Matrix, discrete: bool = False) -> str:
    """Kind of the origin for x′ = Ax in the plane, or for x(n+1) = Ax(n)."""
    if a.parameters:
        raise LastuiError("domain", "the kind depends on the signs of the parameters", "Put in values with subs.")
    if not all(map(is_real, a.entries)):
        raise LastuiError("domain", "only a real matrix has a phase plane", "eigenvalues(A) tells of a complex one.")
    if discrete:
        return matrix_functions.kind_of_fixed_point(a, call.work)
    return matrix_functions.kind_of_equilibrium(a, call.work)
