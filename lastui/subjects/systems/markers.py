"""Marking echelon forms, and the solution of a system: any one of them, the general one, or how many there are."""

from lastui.algorithms import structure
from lastui.algorithms.equality import is_zero
from lastui.algorithms.spaces import Vector, null_space
from lastui.algorithms.working import Working
from lastui.display.numbers import plain
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Braced, Listing, Value
from lastui.marking.attempt import Attempt, opened
from lastui.marking.bases import coordinates, rank, require_basis, split_by_letters, vectors_in
from lastui.marking.faults import (
    WrongAnswerError,
    as_matrix,
    differing_places,
    require,
    turned_to,
)
from lastui.marking.rules import marks
from lastui.marking.words import meaning_of
from lastui.subjects.systems.values import Solution, SpecialValues
from lastui.syntax.names import is_parameter

_KINDS = {"none": "none", "empty": "none", "inconsistent": "none", "unique": "unique", "infinite": "infinite"}


def kind_of_system(attempt: Attempt) -> None:
    _require_kind(attempt.answer.single(), attempt.expected_as(Solution))


def _require_kind(word: Value, solution: Solution) -> None:
    said = _KINDS.get(meaning_of(word) or "")
    require(said, "give a solution, or one of the words none, unique and infinite")
    require(said != "none" or solution.kind == "none", "the system does have a solution")
    require(said == solution.kind, "the system is not of that kind")


@marks(SpecialValues)
def special_values(attempt: Attempt) -> None:
    """The value with no solution and that with infinitely many, by name or in this order."""
    record, answer = attempt.expected_as(SpecialValues), attempt.answer
    answer.unpack()
    given = Listing(answer.fields("none", "infinite")) if answer.has("none", "infinite") else answer.gathered()
    values = as_matrix(given).entries
    require(len(values) == 2, "give two values: that with no solution, and that with infinitely many")
    require(values != [record.infinite, record.none], "these are the special values, but each is of the other kind")
    require(values[0] == record.none, "at your first value the system does have a solution")
    require(values[1] == record.infinite, "at your second value the system does not have infinitely many solutions")


def _require_unknowns(given: Value, solution: Solution) -> None:
    """x1, x2, … may stand for any letters."""
    own = tuple(solution.unknowns)
    names = given.items if isinstance(given, Listing) else ()
    names = tuple(map(plain, given.entries)) if isinstance(given, Matrix) else names  # as they read back
    numbered = tuple(f"x{number + 1}" for number in range(len(own)))
    are_letters = all(isinstance(name, str) and is_parameter(name) for name in names)
    is_lettered = are_letters and len(set(map(str, names))) == len(own)
    require(names in (own, numbered) or (own == numbered and is_lettered), "the system has other unknowns")


@marks(Solution)
def solution(attempt: Attempt) -> str | None:
    """One solution will do. Vectors after it are directions, which must then give all the others."""
    record, answer = attempt.expected_as(Solution), attempt.answer
    answer.unpack(Solution, Listing, Braced)
    if (names := answer.named("unknowns")) is not None:
        _require_unknowns(names, record)
    basis = answer.named("basis")
    words = answer.take(lambda part: part.name in ("", "kind") and meaning_of(part.value) is not None)
    for _, word in words:
        _require_kind(word, record)
    values = _vectors(attempt)
    listed = [] if basis is None or meaning_of(basis) == "none" else list(opened([basis]))
    if not values:
        require(words and not listed, "give a solution, and not only its directions")
        return "There is no solution." if record.kind == "none" else "The system is of that kind."
    require(record.kind != "none" or attempt.operation == "solve", "this does not satisfy the system")
    directions = _directions(attempt, values[0], [*values[1:], *listed])
    if directions or basis is not None:
        expected = [vector.entries for vector in record.directions]
        require(len(directions) >= len(expected), "these are solutions, but a direction is missing")
        require_basis(directions, expected, "null space")
        return None
    many = "several" if any(matrix.modulus for matrix in attempt.matrices) else "infinitely many"
    return f"This is one of {many} solutions." if record.kind == "infinite" else None


def _vectors(attempt: Attempt) -> list[Value]:
    unknowns = attempt.expected_as(Solution).unknowns
    column = coordinates(attempt, len(unknowns), unknowns)
    strays = attempt.answer.take(lambda part: part.name and not isinstance(part.value, Matrix))
    require(not strays, f"the unknowns are {', '.join(unknowns)}")
    if column and attempt.expected_as(Solution).kind == "unique":
        missing = sorted(column.parameters & {*unknowns, *"xyzw"} - attempt.letters)
        require(not missing, f"a value is missing for {', '.join(missing)}")
    first = column or attempt.answer.named("x", "X")
    values = [*([] if first is None else [first]), *attempt.answer.items()]
    return [Listing(values)] if values and all(isinstance(value, Scalar) for value in values) else values


def _system(attempt: Attempt) -> tuple[Matrix, Matrix]:
    """A stored result has lost its equations, so it gets others with just the same solutions."""
    if attempt.operation == "solve":
        return attempt.operands[0], attempt.operands[1]
    record = attempt.expected_as(Solution)
    nothing = Matrix.filled(1, len(record.unknowns))
    directions = Matrix([*nothing.rows, *(vector.entries for vector in record.directions)])
    matrix = Matrix(null_space(directions, Working()) or nothing.rows)
    return matrix, matrix @ as_matrix(record["x"])


def _directions(attempt: Attempt, first: Value, others: list[Value]) -> list[Vector]:
    """Those of the whole answer, once its first vector has proved to be a solution."""
    matrix, right = _system(attempt)
    known = matrix.parameters | right.parameters
    x, spanned = split_by_letters(as_matrix(first, name="a solution"), known)
    if right.width == 1 and x.height == matrix.width and x.width > 1:
        x, others = x.select(columns=[0]), [x.select(columns=range(1, x.width)), *others]
    if failing := differing_places(matrix @ turned_to((matrix.width, right.width), x, "a solution"), right):
        broken = f"equation {failing[0][0] + 1}" if attempt.operation == "solve" else "the system"
        raise WrongAnswerError(f"this does not satisfy {broken}")
    holds_throughout = all(len(d) == matrix.width and is_zero(*(matrix @ Matrix.column_of(d)).entries) for d in spanned)
    require(holds_throughout, "this is a solution only for some values of its free letters")
    return [*(vector for other in others for vector in vectors_in(other, matrix.width, known)), *spanned]


def echelon_form(attempt: Attempt) -> None:
    matrix, is_reduced = attempt.matrix, attempt.operation == "rref"
    given = attempt.without_own_letters(as_matrix(attempt.answer.single(), matrix.shape))
    if fault := (structure.reduced_fault if is_reduced else structure.echelon_fault)(given):
        raise WrongAnswerError(f"this is not in {'reduced ' if is_reduced else ''}echelon form: {fault}")
    if given == attempt.expected:
        return
    pivots = rank(matrix.rows)
    for number, row in enumerate(given.rows, 1):
        require(rank([*matrix.rows, row]) == pivots, f"row {number} is no combination of the original rows")
    require(rank(given.rows) == pivots, "a row has been lost: the original has more independent rows")
