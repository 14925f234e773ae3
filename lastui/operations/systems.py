"""Linear systems, solved exactly or by least squares."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms import spaces
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.working import Working
from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import content, dot, linear_parts
from lastui.exact.values import Factors, Record
from lastui.operations.catalogue import Call, Equation, Shaped, Trait, operation
from lastui.operations.operands import same_height, upright
from lastui.subjects.systems import systems
from lastui.subjects.systems.systems import System
from lastui.syntax.names import natural_order

_MOST_EQUATIONS_NAMED = 8


def _has_right_side(shapes: Sequence[Shaped]) -> str | None:
    return (
        "needs two columns or more, as in [A | b]" if len(shapes) == 1 and shapes[0].width < 2 else same_height(shapes)
    )


def system_of(work: Working, *given: Matrix | Equation, unknowns: Sequence[str] = ()) -> System:
    equations = [item for item in given if isinstance(item, Equation)]
    matrices = [item for item in given if isinstance(item, Matrix)]
    if (equations and matrices) or len(matrices) > 2:
        raise LastuiError(
            "syntax", "solve takes equations, or one or two matrices", "Write solve(x+y=3, x-y=1), or solve(A, b)."
        )
    if equations:
        letters = frozenset().union(*(equation.letters for equation in equations))
        if not unknowns:
            unknowns = sorted(letters, key=natural_order)
            _note_likely_parameters(unknowns, work)
        return _from_equations([zero for equation in equations for zero in equation.zeros], unknowns)
    if len(matrices) == 2:
        system = System.of(matrices[0], upright(matrices[1], matrices[0].height))
    else:
        if matrices[0].bar is None:
            work.note("The last column is taken as the right side.")
        system = System.of_augmented(matrices[0])
    if unknowns and len(unknowns) != system.matrix.width:
        raise LastuiError("shape", f"the matrix has {system.matrix.width} columns", "Name one unknown for each.")
    return system._replace(unknowns=unknowns or system.unknowns)


def _note_likely_parameters(unknowns: Sequence[str], work: Working) -> None:
    usual = [name for name in unknowns if name[0] in "xyzw"]
    if 0 < len(usual) < len(unknowns):
        work.note(f"Every letter is taken as an unknown. With unknowns=({', '.join(usual)}) the rest are parameters.")


def _from_equations(zeros: Sequence[Scalar], unknowns: Sequence[str]) -> System:
    if not unknowns:
        raise LastuiError("domain", "these equations have no unknowns", "Use small letters that have no value yet.")
    rows = []
    for number, zero in enumerate(zeros, 1):
        if (parts := linear_parts(zero, unknowns)) is None:
            raise LastuiError(
                "domain",
                f"equation {number} is not linear in {', '.join(unknowns)}",
                "If some letters are parameters, name the others: unknowns=(x, y).",
            )
        rows.append([*parts[:-1], -parts[-1]])
    return System.of_augmented(Matrix(rows))._replace(unknowns=unknowns)


@operation(
    "Systems",
    "solve",
    "A:matrix b:matrix*",
    "Solve Ax = b, an augmented matrix, or equations as written",
    "solve(x + y = 3, x - y = 1)",
    aliases="linsolve LinearSolve mldivide",
    options="unknowns:names",
    methods=list(systems.METHODS),
    rule=_has_right_side,
    modulo="prime",
    traits=Trait.TAKES_EQUATIONS,
)
def solve(call: Call, *given: Matrix | Equation, unknowns: Sequence[str] = ()) -> Record:
    system = system_of(call.work, *given, unknowns=unknowns)
    with call.work.on(system.matrix):
        solution = systems.solve(system, call.work, call.method)
    if (
        solution.particular is None
        and system.matrix.height <= _MOST_EQUATIONS_NAMED
        and not system.augmented.parameters
    ):
        call.work.note(_contradiction(system))
    return solution.as_record(system.unknowns)


def _contradiction(system: System) -> str:
    """The combination of the equations whose left side vanishes while its right side does not."""
    candidates = spaces.null_space(system.matrix.transpose(), Working())
    weights, side = next((w, side) for w in candidates for side in system.right.columns if dot(w, side))
    weights = [weight / content(weights) for weight in weights]
    terms = [f"{'' if w == 1 else f'({shown(w)})·'}(equation {n})" for n, w in enumerate(weights, 1) if w]
    return f"The contradiction: {' + '.join(terms[::-1])} says 0 = {shown(dot(weights, side))}."


@operation(
    "Systems",
    "lstsq",
    "A:matrix b:matrix",
    "Least-squares solution",
    "lstsq([1 0; 1 1; 1 2], (6, 0, 0))",
    aliases="leastsquares",
    rule=same_height,
)
def least_squares(call: Call, a: Matrix, b: Matrix) -> Matrix:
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


@operation("Systems", "pinv", "A:matrix", "Moore–Penrose pseudoinverse", "pinv([1 2; 2 4])", aliases="pseudoinverse")
def pseudoinverse(call: Call, a: Matrix) -> Matrix:
    call.work.take_as_real(a)
    return spaces.pseudoinverse(a, call.work)
