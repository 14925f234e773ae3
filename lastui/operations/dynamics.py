"""Functions of a matrix, differential equations and recurrences."""

from __future__ import annotations

from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_integer, is_real, linear_parts, parameters_of
from lastui.exact.values import Value
from lastui.operations.catalogue import Call, Trait, operation
from lastui.operations.unknown_functions import problem_of
from lastui.subjects.dynamics import matrix_functions, problems
from lastui.subjects.dynamics.times import Continuous, Discrete

GROUP = "Functions"
_CONSTANTS = " ".join(f"c{number}" for number in range(1, 25))


@operation(
    GROUP,
    "expm",
    "A:square",
    "Matrix exponential",
    "expm([1 2; 3 2]*t)",
    aliases="MatrixExp",
    topics="exponential, fundamental matrix, state transition matrix",
    traits=Trait.GIVES_EXPONENTIALS,
)
def exponential(call: Call, a: Matrix) -> Matrix:
    while call.work.steps and call.work.steps[-1].kind in ("entrywise", "sum"):  # A·t is taken apart again at once
        call.work.steps.pop()
    return matrix_functions.exponential(a.with_bar(None), call.work)


def general_power(call: Call, a: Matrix, exponent: Scalar) -> Matrix:
    """For `power`, with a letter in the exponent."""
    letters = sorted(parameters_of(exponent))
    parts = linear_parts(exponent, letters)
    if parts is None or not all(map(is_integer, parts)) or not a.parameters.isdisjoint(letters):
        raise LastuiError(
            "domain",
            "a matrix has only whole powers",
            "Give a whole number, or a letter that is not in the matrix: A^n. sqrtm(A) is a root, and A^T transposes.",
        )
    result, least = matrix_functions.general_power(a.with_bar(None), exponent, call.work)
    if least:
        call.work.counters |= frozenset(letters)
        call.work.note(f"The matrix is singular, so the formula holds only for {shown(exponent)} ≥ {least}.")
    return result


@operation(GROUP, "sqrtm", "A:square", "Principal square root of a matrix", "sqrtm([5 4; 4 5])")
def square_root(call: Call, a: Matrix) -> Matrix:
    return matrix_functions.square_root(a.with_bar(None), call.work)


@operation(
    GROUP,
    "dsolve",
    "A:square start:equations*",
    "Solve x′ = Ax, or linear differential equations as written",
    "dsolve([1 2; 3 2], (0, -4))",
    aliases="desolve ode",
    topics="differential equation, ODE, initial value problem, general solution",
    variables=f"t x {_CONSTANTS}",
    traits=Trait.GIVES_EXPONENTIALS | Trait.GIVES_CONSTANTS,
)
def differential_equations(call: Call, *operands: object) -> Value:
    return problems.solution(problem_of(operands, Continuous, call.work), call.work)


@operation(
    GROUP,
    "rsolve",
    "A:square start:equations*",
    "Solve x(n+1) = Ax(n), or linear recurrences as written",
    "rsolve(x(n+2) = x(n+1) + x(n), x(0) = 0, x(1) = 1)",
    topics="recurrence, difference equation, Fibonacci, discrete dynamical system",
    variables=f"n {_CONSTANTS}",
    traits=Trait.GIVES_CONSTANTS,
)
def recurrences(call: Call, *operands: object) -> Value:
    return problems.solution(problem_of(operands, Discrete, call.work), call.work)


@operation(
    GROUP,
    "equilibrium",
    "A:square",
    "Kind of the origin for x′ = Ax in the plane, or for x(n+1) = Ax(n)",
    "equilibrium([1 2; 3 2])",
    rule=lambda shapes: None if shapes[0][1:] == (2, 2) else "needs a 2×2 matrix",
    options="discrete:truth",
    topics="phase portrait, stability, saddle, node, critical point, attractor, repeller, dynamical system",
)
def equilibrium(call: Call, a: Matrix, discrete: bool = False) -> str:
    if a.parameters:
        raise LastuiError("domain", "the kind depends on the signs of the parameters", "Put in values with subs.")
    if not all(map(is_real, a.entries)):
        raise LastuiError("domain", "only a real matrix has a phase plane", "eigenvalues(A) tells of a complex one.")
    if discrete:
        return matrix_functions.kind_of_fixed_point(a, call.work)
    return matrix_functions.kind_of_equilibrium(a, call.work)
