"""Marking answers that are right in many forms: bases, eigenvalues and eigenvectors."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from lastui.algorithms import elimination
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.classroom.comparing import WrongAnswerError, as_matrix, is_rounding, require
from lastui.display.output import shown
from lastui.errors import counted
from lastui.exact.matrix import Matrix
from lastui.exact.quotient import Scalar
from lastui.exact.scalars import linear_parts
from lastui.exact.values import Listing, Record, Value

_NOTHING = re.compile(r"none|no (solutions?|inverse)|inconsistent|singular|empty|impossible|not .*|does not exist")


def rank(vectors: Sequence[Vector]) -> int:
    return elimination.rank(Matrix(vectors), Working()) if vectors else 0


def says_nothing(answer: Value) -> bool:
    return (
        bool(_NOTHING.fullmatch(answer.lower().strip()))
        if isinstance(answer, str)
        else isinstance(answer, Listing) and not answer.items
    )


def split_by_letters(answer: Matrix, known: frozenset[str]) -> tuple[Matrix, list[Value]]:
    """A general vector such as (3 − s − t, s, t) as its fixed part and the direction of each new letter."""
    letters = sorted(answer.parameters - known)
    if not letters:
        return answer, []
    parts = [found for entry in answer.entries if (found := linear_parts(entry, letters))]
    require(answer.is_vector and len(parts) == len(answer.entries), "give one vector that is linear in its letters")
    *directions, fixed = map(Matrix.column_of, zip(*parts))
    return fixed, [*directions]


def spanning(answers: Sequence[Value], known: frozenset[str]) -> list[Value]:
    """The answers, with each general vector such as s·u + t·v replaced by the vectors that span it."""
    found: list[Value] = []
    for answer in answers:
        if isinstance(answer, Matrix) and answer.parameters - known:
            fixed, directions = split_by_letters(answer, known)
            require(fixed.is_zero, "a space holds the zero vector, so its general vector has no fixed part")
            found += directions
        else:
            found.append(answer)
    return found


def vectors_in(answers: Sequence[Value], length: int) -> list[Vector]:
    """The columns of each answer, or its rows if only those have the right length."""
    found: list[Vector] = []
    for answer in answers:
        if says_nothing(answer):
            continue
        if isinstance(answer, Listing) and not isinstance(answer.items[0], Scalar):
            found += vectors_in(answer.items, length)
            continue
        matrix = as_matrix(answer)
        require(length in matrix.shape, f"each vector should have {counted(length, 'entry', 'entries')}")
        found += matrix.columns if matrix.height == length else matrix.rows
    return found


def require_basis(given: Sequence[Vector], expected: Sequence[Vector], space: str) -> None:
    for number, vector in enumerate(given, 1):
        which = f"vector {number}" if len(given) > 1 else "your vector"
        require(any(vector), f"{which} is zero, and the zero vector is in no basis" + ": write none" * (not expected))
        require(rank([*expected, vector]) == len(expected), f"{which} is not in the {space}")
    require(rank(given) == len(given), "these vectors are dependent")
    require(len(given) == len(expected), f"the {space} needs more vectors than {len(given)}")


def require_same_numbers(expected: Sequence[Value], answers: Sequence[Value], noun: str) -> None:
    given: list[Scalar] = []
    for answer in answers:
        if isinstance(answer, Listing) and (
            spaces := [s for s in answer.items if isinstance(s, Record) and s.kind == "eigenspace"]
        ):
            answer = Listing(_with_repeats(spaces))
        matrix = as_matrix(answer)
        is_diagonal = matrix.is_square and matrix == Matrix.diagonal_of(matrix.diagonal)
        require(matrix.is_vector or is_diagonal, f"list the {noun}s in one row")
        given += matrix.entries if matrix.is_vector else matrix.diagonal
    for value in given:
        if value not in expected:
            is_near = any(isinstance(exact, Scalar) and is_rounding(value, exact) for exact in expected)
            require(not is_near, f"your {noun}s are rounded, not exact")
            raise WrongAnswerError(f"{shown(value)} is not {'an' if noun[0] == 'e' else 'a'} {noun}")
        require(given.count(value) <= expected.count(value), f"{shown(value)} is listed more often than it occurs")
    require(len(given) == len(expected), f"there are {len(expected)} {noun}s with repeats, and you list {len(given)}")


def require_eigenpairs(matrix: Matrix, spaces: Sequence[Record], answers: Sequence[Value]) -> None:
    """The answer is eigenvectors as columns, with their eigenvalues before them or in a row on top."""
    pairs = _eigenpairs(answers, matrix.height, spaces)
    for number, (value, vector) in enumerate(pairs, 1):
        require(any(vector), f"vector {number} is zero, which is no eigenvector")
        image = (matrix @ Matrix.column_of(vector)).entries
        if value is not None:
            require(any(space["value"] == value for space in spaces), f"{shown(value)} is not an eigenvalue")
            require(image == [value * x for x in vector], f"vector {number} is no eigenvector for {shown(value)}")
        require(rank([vector, image]) == 1, f"vector {number} is no eigenvector")
    require(rank([vector for _, vector in pairs]) == len(pairs), "these vectors are dependent")
    wanted = sum(len(space.items("vectors")) for space in spaces)
    require(len(pairs) == wanted, f"there are more independent eigenvectors than {len(pairs)}")


def _eigenpairs(answers: Sequence[Value], size: int, spaces: Sequence[Record]) -> list[tuple[Scalar | None, Vector]]:
    first = answers[0]
    if isinstance(first, Listing) and (records := [item for item in first.items if isinstance(item, Record)]):
        found = [(as_matrix(r.fields.get("value", ""))[0, 0], r.fields.get("vectors", "")) for r in records]
        return [(value, vector) for value, vectors in found for vector in vectors_in([vectors], size)]
    if isinstance(first, Listing) and len(answers) == 1 and len(first.items) == 2 and first.kind == "list":
        return _eigenpairs(first.items, size, spaces)
    if len(answers) > 2 and isinstance(first, Scalar) and not isinstance(answers[1], Scalar):
        return list(_in_turns(answers, size))
    if len(numbers := list(takewhile(lambda answer: isinstance(answer, Scalar), answers))) > 1:
        return _eigenpairs([as_matrix(Listing(numbers)), *answers[len(numbers) :]], size, spaces)
    top = as_matrix(first)
    if len(answers) == 1 and top.height == size + 1:
        return [(column[0], column[1:]) for column in top.columns]
    if len(answers) == 1:
        require(not top.is_vector or size == 1, "give the eigenvectors too, each as a column under its eigenvalue")
        return [(None, vector) for vector in vectors_in(answers, size)]
    values, vectors = top.entries if top.is_vector else top.diagonal, vectors_in(answers[1:], size)
    if len(values) == len(vectors):
        return list(zip(values, vectors))
    # A repeated eigenvalue may have one eigenvector or several, so the two lists need not pair off.
    distinct = [space["value"] for space in spaces]
    require_same_numbers(distinct if len(values) == len(distinct) else _with_repeats(spaces), [top], "eigenvalue")
    return [(None, vector) for vector in vectors]


def _in_turns(answers: Sequence[Value], size: int) -> Iterator[tuple[Scalar | None, Vector]]:
    """Each eigenvalue is followed by its vectors."""
    value = None
    for answer in answers:
        if isinstance(answer, Scalar):
            value = answer
        else:
            yield from ((value, vector) for vector in vectors_in([answer], size))


def _with_repeats(spaces: Sequence[Record]) -> list[Value]:
    return [space["value"] for space in spaces for _ in range(int(str(space["multiplicity"])))]
