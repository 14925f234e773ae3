"""Marking solutions of differential equations and recurrences, and square roots."""

import re
from collections.abc import Sequence

from lastui.algorithms.elimination import rank
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import functions
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import substituted
from lastui.exact.values import Cases, Listing, Record, Value, parameters_in
from lastui.marking.attempt import Attempt, Part, Submission
from lastui.marking.equality import require_equal
from lastui.marking.faults import as_matrix, require, turned_to
from lastui.subjects.calculus.markers import slopes
from lastui.syntax.names import natural_order


def solution(attempt: Attempt) -> None:
    """A general solution is right if it always solves the equations, and its constants reach every solution."""
    expected = as_matrix(_in_general(attempt.expected))
    given = turned_to(expected.shape, _given(attempt))
    variable, posed = _variable_and_letters(attempt)
    constants = sorted(expected.parameters - posed - {variable})
    if not constants:
        require_equal(expected if expected.height > 1 else expected[0, 0], given)
        return
    letters = sorted(given.parameters - posed - {variable})
    particular = expected.map(lambda entry: substituted(entry, dict.fromkeys(constants, ZERO)))
    basis, directions = slopes(expected, constants), slopes(given, letters)
    is_constant = variable not in expected.parameters
    require(is_constant or variable in given.parameters, f"the solution is a function of {variable}")
    require(_rank([*basis, given - particular], variable) == len(basis), "this does not satisfy the equations")
    require(letters, "this is one solution; the general one has free constants")
    require(_rank(directions, variable) == len(basis), "these are solutions, but not all of them")


def _in_general(value: Value) -> Value:
    outcome = value.cases[-1].outcome if isinstance(value, Cases) else value
    assert not isinstance(outcome, LastuiError)
    return outcome


def _given(attempt: Attempt) -> Value:
    """One function or a column; or the functions by name, as in `x = …, y = …`."""
    unknowns = sorted({letter for letter, _ in _applied(attempt)}, key=natural_order)
    answer = attempt.answer
    if records := [part.value for part in answer.take(lambda part: isinstance(part.value, Record))]:
        answer.require_nothing_left()
        answer = Submission(
            Part(*field) for each in records if isinstance(each, Record) for field in each.fields.items()
        )
    if answer.has(*unknowns):
        return Listing(answer.fields(*unknowns))
    return answer.gathered()


def _applied(attempt: Attempt) -> list[tuple[str, str]]:
    """The equations hold y′ and x(n+1) as parameters of those names. This gives the letter and the rest of each."""
    found = (re.fullmatch(r"(\w+)(['(].*)", name) for name in parameters_in(Listing(attempt.operands)))
    return [(match[1], match[2]) for match in found if match]


def _variable_and_letters(attempt: Attempt) -> tuple[str, frozenset[str]]:
    """The variable of the functions, and every letter of the question."""
    points = {letter for _, rest in _applied(attempt) for letter in re.findall(r"[^\W\d]\d*", rest)}
    usual = "tx" if attempt.operation == "dsolve" else "nk"
    written = sorted(points, key=lambda letter: letter not in usual)
    present = [letter for letter in (*written, *usual) if letter in parameters_in(attempt.expected)]
    return next(iter(present), usual[0]), parameters_in(Listing(attempt.operands)) | points


def _rank(vectors: Sequence[Matrix], variable: str) -> int:
    """Of columns of functions, with any other letter as a constant."""
    keys: list[tuple[int, Scalar]] = []
    columns: list[dict[int, Scalar]] = []
    for vector in vectors:
        columns.append({})
        for row, entry in enumerate(vector.entries):
            parts = functions.collected(entry, variable)
            require(parts is not None, "this does not satisfy the equations")
            for function, coefficient in parts or ():
                keys += [] if (row, function) in keys else [(row, function)]
                columns[-1][keys.index((row, function))] = coefficient
    return rank(Matrix([c.get(n, ZERO) for c in columns] for n in range(len(keys))), Working()) if keys else 0


def square_root(attempt: Attempt) -> str | None:
    given = as_matrix(attempt.answer.single(), attempt.matrix.shape)
    require(given @ given == attempt.matrix, "the square of this is not the matrix")
    return None if given == attempt.expected else "This is a square root, though not the principal one."
