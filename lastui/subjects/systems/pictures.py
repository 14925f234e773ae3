"""A system in two unknowns as lines in the plane."""

from collections.abc import Sequence
from itertools import combinations, cycle, pairwise

from lastui.algorithms import determinants
from lastui.algorithms.working import Working
from lastui.display.exhibits import Picture
from lastui.display.pictures.captions import Captions, axes, check_drawable, no_picture, place, real
from lastui.display.pictures.shapes import INKS, Scene, Shape
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import dot, parameter
from lastui.subjects.systems import systems
from lastui.subjects.systems.systems import System

_MOST_LINES = 9
_RELATIONS = {
    "meet": "One solution: the lines meet",
    "coincide": "Infinitely many solutions: one line",
    "everywhere": "Every point is a solution",
    "parallel": "No solution: the lines are parallel",
    "miss": "No solution: no point is on every line",
}


class Lines(Picture, tag="lines picture"):
    equations: Matrix
    unknowns: Sequence[str]
    lines: str  # how they lie
    point: Matrix | None = None  # the one solution, or the least-squares one

    def scene(self, say: Captions) -> Scene:
        names = self.unknowns
        rows, shapes, remarks, focus = self.equations.rows, [], [], [0j]
        for number, ((a, b, c), ink) in enumerate(zip(rows, cycle(INKS)), 1):
            equation = say(f"({number}) ${{left}} = {{right}}$", left=dot([a, b], map(parameter, names)), right=c)
            if normal := complex(real(a), real(b)):
                foot = real(c) / normal.conjugate()
                along = 1j * normal / abs(normal) * (abs(foot) or 1)
                shapes.append(Shape("line", ink, [foot, foot + along], f"({number})", equation))
                focus.append(foot)
            else:
                remarks.append(equation + say(" holds nowhere." if c else " holds everywhere."))
        for (a, b, e), (c, d, f) in combinations(rows, 2) if self.lines == "miss" else ():
            if det := a * d - b * c:
                focus.append(complex(real((e * d - b * f) / det), real((a * f - e * c) / det)))
        if point := self.point:
            label, words = say("${point}$", point=point), "the solution" if self.lines == "meet" else "least squares"
            shapes.append(Shape("dot", "fourth", [place(point)], label, say(f"{words}: ${{point}}$", point=point)))
            focus.append(place(point))
        room = (max(map(abs, focus)) or 4) / 2
        around = [point + side * room * (1 + 1j) for point in focus for side in (1, -1)]
        return Scene(say(_RELATIONS[self.lines]), shapes, around, axes(say, *names), remarks)


def lines(system: System, nearest: Matrix | None = None) -> Lines:
    """`nearest` is the least-squares solution, to be shown if there is no other."""
    if system.matrix.width != 2 or system.right.width != 1:
        raise no_picture("only a system in two unknowns, with one right side, lies in the plane", "Plot its matrix.")
    if system.matrix.height > _MOST_LINES:
        raise no_picture(f"more than {_MOST_LINES} lines cannot be told apart", "Plot some of the equations.")
    check_drawable(system.augmented)
    solution = systems.solve(system, Working())
    point = nearest if solution.particular is None else None if solution.basis else solution.particular
    rows = [row for row in system.matrix.rows if any(row)]
    if solution.particular is not None:
        relation = ("meet", "coincide", "everywhere")[len(solution.basis)]
    else:
        is_parallel = len(rows) == system.matrix.height and not any(
            determinants.fastest(Matrix(p)) for p in pairwise(rows)
        )
        relation = "parallel" if is_parallel else "miss"
    return Lines(equations=system.augmented, unknowns=system.unknowns, lines=relation, point=point)
