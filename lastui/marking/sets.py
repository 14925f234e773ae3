"""Marking an answer that is a whole set of points, such as a span for a plane, or an equation for a column space."""

from lastui.algorithms.equality import Proving, are_same_set
from lastui.algorithms.spaces import null_space
from lastui.algorithms.variables import coordinates_among
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import linear_parts
from lastui.exact.values import Basis, PointSet, Record, Subspace, Value, parameters_in, span_of
from lastui.marking.attempt import Attempt
from lastui.marking.faults import WrittenEquation, require, zeros_in


def marks_as_sets(attempt: Attempt) -> bool:
    """Whether question and answer are sets of different kinds. If so, the whole answer has been marked."""
    expected, values = attempt.expected, [part.value for part in attempt.answer if not part.name]
    ours = expected.as_set() if isinstance(expected, Record) else span_of(expected)
    is_space = isinstance(expected, Basis | Subspace)
    theirs = None
    if ours and ours.directions and is_space and values and all(isinstance(each, WrittenEquation) for each in values):
        theirs = _solutions(attempt, values, len(ours.directions[0].entries))
    elif len(values) == 1 and type(values[0]) is not type(expected):
        theirs = values[0].as_set() if isinstance(values[0], Record) else None if is_space else span_of(values[0])
    if ours is None or theirs is None or len(values) < len(attempt.answer):
        return False
    require(are_same_set(ours, theirs), "that is another set of points")
    return True


def _solutions(attempt: Attempt, equations: list[Value], length: int) -> PointSet:
    letters = frozenset().union(*map(parameters_in, equations)) - attempt.letters
    names = coordinates_among(letters, least=length)
    rows = [parts for zero in zeros_in(equations) if (parts := linear_parts(zero, names))]
    require(len(names) == length and len(rows) == len(zeros_in(equations)), "give linear equations in the coordinates")
    require(not any(row[-1] for row in rows), "a space holds the zero vector, so its equations have no constant term")
    return PointSet(None, list(map(Matrix.column_of, null_space(Matrix(row[:-1] for row in rows), Proving()))))
