"""The phase portrait of a differential equation, however it was written."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms.working import Working
from lastui.display.exhibits import Picture
from lastui.display.pictures import captions
from lastui.operations.catalogue import Equation
from lastui.operations.unknown_functions import problem_of
from lastui.subjects.dynamics import pictures as dynamics_pictures
from lastui.subjects.dynamics.problems import initial_state
from lastui.subjects.dynamics.times import Continuous
from lastui.syntax.names import natural_order


def portrait(given: Sequence[object]) -> Picture | None:
    """None for one unknown function, which has a graph instead."""
    problem = problem_of(given, Continuous, Working())
    if problem.is_one_equation:
        return None
    if not problem.forcing.is_zero:
        raise captions.no_picture("a phase portrait is of x′ = Ax, without a forcing term", "Plot one entry: …[1].")
    letters = {applied.letter for each in given if isinstance(each, Equation) for applied in each.functions.values()}
    start = initial_state(problem)
    return dynamics_pictures.phase_portrait(
        problem.matrix, start[1] if start else None, sorted(letters, key=natural_order) or ("x1", "x2")
    )
