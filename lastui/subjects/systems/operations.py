"""Solving linear systems."""

from collections.abc import Sequence

from lastui.algorithms import spaces
from lastui.algorithms.variables import advice_on_unknowns
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import upright
from lastui.catalogue.entries import OnMaps, Question, operation
from lastui.catalogue.kinds import MATRIX, UNKNOWNS
from lastui.catalogue.scope import Call, Equation
from lastui.catalogue.shapes import Misfit, Shaped, same_height
from lastui.display.exhibits import Picture
from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import content, dot, linear_parts
from lastui.marking.rules import Marking
from lastui.subjects.systems import markers, systems
from lastui.subjects.systems import pictures as systems_pictures
from lastui.subjects.systems.reading import SYSTEM
from lastui.subjects.systems.systems import System
from lastui.subjects.systems.values import Solution
from lastui.syntax.names import natural_order

_MOST_EQUATIONS_NAMED = 8


def _has_right_side(shapes: Sequence[Shaped]) -> Misfit | None:
    if len(shapes) == 1 and shapes[0].width < 2:
        return Misfit("needs two columns or more, as in [A | b]", shapes)
    return same_height(shapes)


def system_of(work: Working, *given: Matrix | Equation, unknowns: Sequence[str] = ()) -> System:
    equations = [item for item in given if isinstance(item, Equation)]
    matrices = [item for item in given if isinstance(item, Matrix)]
    if (equations and matrices) or len(matrices) > 2:
        message = "solve takes equations, or one or two matrices"
        raise LastuiError("syntax", message, "Write solve(x+y=3, x-y=1), or solve(A, b).")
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
            message = f"equation {number} is not linear in {', '.join(unknowns)}"
            hint = "solve takes linear equations. For the roots of a polynomial, write roots in its place."
            raise LastuiError("domain", message, advice_on_unknowns(set(unknowns), zeros) or hint)
        rows.append([*parts[:-1], -parts[-1]])
    return System.of_augmented(Matrix(rows))._replace(unknowns=unknowns)


def _sides(work: Working, *given: Matrix | Equation, unknowns: Sequence[str] = ()) -> Sequence[Matrix]:
    return system_of(work, *given, unknowns=unknowns)[:2]


def _lines(call: Call, question: Question) -> Picture:
    return systems_pictures.lines(system_of(call.work, *question.operands, **question.options))


@operation(
    "Systems",
    {"A": SYSTEM, "b*": SYSTEM},
    "solve(x + y = 3, x - y = 1)",
    aliases="linsolve LinearSolve mldivide",
    options={"unknowns": UNKNOWNS},
    methods=systems.METHODS,
    rule=_has_right_side,
    modulo="prime",
    marking=lambda: Marking(markers.solution, {"x": markers.solution, "kind": markers.kind_of_system}, operands=_sides),
    picture=_lines,
    on_maps=OnMaps.PREIMAGE,
)
def solve(call: Call, *given: Matrix | Equation, unknowns: Sequence[str] = ()) -> Solution:
    """Solve Ax = b, an augmented matrix, or equations as written."""
    system = system_of(call.work, *given, unknowns=unknowns)
    with call.work.on(system.matrix):
        solution = systems.solve(system, call.work, call.method)
    is_small = system.matrix.height <= _MOST_EQUATIONS_NAMED
    if solution.particular is None and is_small and not system.augmented.parameters:
        call.work.note(_contradiction(system))
    return solution.as_record(system.unknowns)


def _contradiction(system: System) -> str:
    """The combination of the equations whose left side vanishes while its right side does not."""
    candidates = spaces.null_space(system.matrix.transpose(), Working())
    weights, side = next((w, side) for w in candidates for side in system.right.columns if dot(w, side))
    weights = [weight / content(weights) for weight in weights]
    terms = [f"{'' if w == 1 else f'({shown(w)})·'}(equation {n})" for n, w in enumerate(weights, 1) if w]
    return f"The contradiction: {' + '.join(terms[::-1])} says 0 = {shown(dot(weights, side))}."


@operation("Systems", {"A": MATRIX, "b": MATRIX}, "[1 2; 3 4] \\ (5, 6)", name="A\\b")
def left_divided(call: Call, a: Matrix, b: Matrix) -> Matrix:
    """The one solution of Ax = b. Only its operator reaches it, so it is in no menu."""
    solution = solve(call, a, b)
    if x := solution.as_table():
        return x
    many = "none" if solution.x is None else "several" if a.modulus else "infinitely many"
    hint = (
        "solve(A, b) gives them all." if solution.x else "solve(A, b) shows why, and lstsq(A, b) gives the nearest fit."
    )
    message = f"\\ gives the one solution, and this system has {many}"
    raise LastuiError("singular" if a.is_square else "domain", message, hint)
