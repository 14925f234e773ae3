"""Marking the solution of a system: any one of them, the general one, or that there is none."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from lastui.algorithms.spaces import null_space
from lastui.algorithms.working import Working
from lastui.classroom.comparing import WrongAnswerError, as_matrix, differing_places, require
from lastui.classroom.vectors import require_basis, says_nothing, split_by_letters, vectors_in
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE
from lastui.exact.scalars import parameter
from lastui.exact.values import Record, Value


def from_names(named: Mapping[str, Value], solution: Record) -> Matrix:
    """`x=2, y=1` as a column. An unknown that is left out is free, and x, y, z, w may stand for x1, x2, x3, x4."""
    unknowns = [str(name) for name in solution.items("unknowns")]
    if unknowns[0] == "x1" and len(unknowns) <= 4 and set(named) <= set(letters := "xyzw"[: len(unknowns)]):
        unknowns = list(letters)
    require(set(named) <= set(unknowns), f"the unknowns are {', '.join(unknowns)}")
    missing = [name for name in unknowns if name not in named]
    require(not missing or solution["kind"] == "infinite", f"a value is missing for {', '.join(missing)}")
    return Matrix.column_of(as_matrix(named.get(name, parameter(name)), (1, 1))[0, 0] for name in unknowns)


def system_with(solution: Record) -> tuple[Matrix, Matrix]:
    """A matrix and a right side with just these solutions, for a stored result, whose equations are gone."""
    nothing = Matrix.filled(1, len(solution.items("unknowns")))
    if solution["kind"] == "none":
        return nothing, Matrix([[ONE]])
    directions = Matrix([*nothing.rows, *(as_matrix(vector).entries for vector in solution.items("basis"))])
    matrix = Matrix(null_space(directions, Working()) or nothing.rows)
    return matrix, matrix @ solution.matrix("x")


def require_solution(matrix: Matrix, right: Matrix, kind: Value, answers: Sequence[Value], is_as_asked: bool) -> str:
    """One solution will do. Vectors after it are directions, which must then give all the others."""
    first, *directions = answers
    if isinstance(first, Record) and first.kind == "solution":
        directions, first = [first["basis"]], first.fields.get("x", "none")
    if says_nothing(first):
        require(kind == "none", "the system does have a solution")
        return "There is no solution."
    if isinstance(first, str):
        said = "infinite" if "infinit" in first.lower() else "unique" if re.search("unique|one", first.lower()) else ""
        require(said, "give a solution, or one of the words none, unique and infinite")
        require(kind == said, "the system is not of that kind")
        return "The system is of that kind."
    x, spanned = split_by_letters(as_matrix(first), matrix.parameters | right.parameters)
    if right.width == 1 and x.height == matrix.width and x.width > 1:
        x, directions = x.select(columns=[0]), [x.select(columns=range(1, x.width)), *directions]
    x = as_matrix(x, (matrix.width, right.width), "a solution")
    if failing := differing_places(matrix @ x, right):
        broken = f"equation {failing[0][0] + 1}" if is_as_asked else "the system"
        raise WrongAnswerError(f"this does not satisfy {broken}")
    holds_throughout = all((matrix @ as_matrix(direction)).is_zero for direction in spanned)
    require(holds_throughout, "this is a solution only for some values of its free letters")
    if directions := [*directions, *spanned]:
        given, expected = vectors_in(directions, matrix.width), null_space(matrix, Working())
        require(len(given) >= len(expected), "these are solutions, but a direction is missing")
        require_basis(given, expected, "null space")
    return "This is one of infinitely many solutions." if kind == "infinite" and not directions else ""
