"""Marking a basis, in any of the ways in which its vectors may be written."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lastui.algorithms import elimination
from lastui.algorithms.coordinates import Space, are_alike, kind_of, space_of, variable_among
from lastui.algorithms.equality import Proving, is_zero, not_linear_in, swept_by
from lastui.algorithms.spaces import Vector
from lastui.errors import counted, quoted
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import derivative, parameter, substituted
from lastui.exact.values import Basis, Listing, Member, Value, described, leaves, parameters_in
from lastui.marking.attempt import Attempt, Part, Submission
from lastui.marking.faults import WrongAnswerError, as_matrix, as_number, passes, require
from lastui.marking.rules import Marker


class NamedSpace(NamedTuple):
    """The space that a basis is asked of."""

    noun: str = "space"
    side: int | None = None  # of the question's matrix, which gives the vectors' length: 0 its height, 1 its width
    may_be_rows: bool = False


ANY_SPACE = NamedSpace()
_NOT_GENERAL = "give one vector that is linear in its letters"


def rank(vectors: Sequence[Vector]) -> int:
    return elimination.rank(Matrix(vectors), Proving()) if vectors else 0


def coordinates(attempt: Attempt, length: int, unknowns: Sequence[str] = ()) -> Matrix | None:
    """`x=2, y=1` as a column, if the answer is so written. An unknown that is left out stands for itself."""
    spellings = [list(unknowns or (f"x{number}" for number in range(1, length + 1)))]
    if spellings[0][0] == "x1" and length <= 4:
        spellings.append(list("xyzw"[:length]))
    for names in spellings:
        taken = attempt.answer.take(lambda part: part.name in names and isinstance(part.value, Scalar))  # noqa: B023
        if values := {name: as_number(value) for name, value in taken}:
            require(len(values) == len(taken), "an unknown is given twice")
            column = Matrix.column_of(values.get(name, parameter(name)) for name in names)
            for name in sorted(values.keys() & column.parameters - attempt.letters):
                require(values[name] == parameter(name), f"you give {name} a value, so it cannot be a free letter")
            return column
    return None


def split_by_letters(answer: Matrix, known: frozenset[str]) -> tuple[Matrix, list[Vector]]:
    """A general vector such as (3 − s − t, s, t) as its fixed part and the direction of each new letter."""
    letters = sorted(answer.parameters - known)
    if not letters:
        return answer, []
    require(answer.is_vector, _NOT_GENERAL)
    if (swept := swept_by(answer, letters)) is None or swept.point is None:
        raise not_linear_in(letters) if _may_be_onto(answer, letters) else WrongAnswerError(_NOT_GENERAL)
    return swept.point, [direction.entries for direction in swept.directions]


def _may_be_onto(vector: Matrix, letters: Sequence[str]) -> bool:
    """Not if one letter runs along a curve, as in (t, t²), or only its square counts, as in (t², t²)."""
    if len(letters) > 1:
        return True
    slopes = [derivative(entry, letters[0]) for entry in vector.entries]
    mirrored = vector.map(lambda entry: substituted(entry, {letters[0]: -parameter(letters[0])}))
    return mirrored != vector and rank([slopes, [derivative(slope, letters[0]) for slope in slopes]]) == 1


def vectors_in(value: Value, length: int, known: frozenset[str], by_rows: bool = False) -> list[Vector]:
    """The columns, or the rows if only those have the right length; of a general vector s·u + t·v, u and v."""
    if isinstance(value, str):
        raise WrongAnswerError(f"{quoted(value)} is no vector")
    matrix = as_matrix(value)
    require(length in matrix.shape, f"each vector should have {counted(length, 'entry', 'entries')}")
    fixed, directions = split_by_letters(matrix, known)
    if directions:
        require(fixed.height == length, f"each vector should have {counted(length, 'entry', 'entries')}")
        require(fixed.is_zero, "a space holds the zero vector, so its general vector has no fixed part")
        return directions
    return list(matrix.rows if matrix.height != length or (by_rows and matrix.is_square) else matrix.columns)


def require_basis(given: Sequence[Vector], expected: Sequence[Vector], space: str = "space") -> None:
    for number, vector in enumerate(given, 1):
        which = f"vector {number}" if len(given) > 1 else "your vector"
        advice = "" if expected else ": write none"
        require(not is_zero(*vector), f"{which} is zero, and the zero vector is in no basis{advice}")
        require(rank([*expected, vector]) == len(expected), f"{which} is not in the {space}")
    require(rank(given) == len(given), "these vectors are dependent")
    require(len(given) == len(expected), f"the {space} needs more vectors than {len(given)}")


def _is_zero(value: Value) -> bool:
    return isinstance(value, Scalar) and not value


def marked_basis(attempt: Attempt, named: NamedSpace) -> tuple[list[Vector], list[Vector]]:
    """The student's vectors and lastui's."""
    expected: list[Vector] = [as_matrix(item).entries for item in attempt.items]
    space, answer = named.noun, attempt.answer
    is_trivial = len(answer) == 1 and answer.take(lambda part: not part.name and _is_zero(part.value))  # the space {0}
    if is_trivial or answer.word("none", "empty", "trivial"):
        require(not expected, f"the {space} holds more than the zero vector")
        return [], []
    if not expected and not (named.side is not None and attempt.matrices):
        raise WrongAnswerError("is there any vector in this space but zero?")
    length = len(expected[0]) if expected else attempt.matrix.shape[named.side or 0]
    column = coordinates(attempt, length)
    if column and column.is_zero and not expected:
        return [], []
    values: list[Value] = [column] if column else answer.items()
    if len(values) == length and all(isinstance(value, Scalar) for value in values):
        values = [Listing(values)]
    columns, rows = (
        [vector for value in values for vector in vectors_in(value, length, attempt.letters, by_rows)]
        for by_rows in (False, True)
    )
    if rows == columns or passes(lambda: require_basis(columns, expected)):
        given = columns
    elif named.may_be_rows:
        given = columns if rank([*expected, *columns]) < rank([*expected, *rows]) else rows
    else:
        require(not passes(lambda: require_basis(rows, expected)), "your vectors stand in rows: write them as columns")
        given = columns
    require_basis(given, expected, space)
    return given, expected


def is_vector(member: Value) -> bool:
    return isinstance(member, Matrix) and member.is_vector


def members_like(value: Value, model: Member) -> Iterator[Member]:
    if isinstance(value, Listing):
        yield from (member for item in value.items for member in members_like(item, model))
    elif (
        isinstance(value, Matrix)
        and isinstance(model, Scalar)
        and (value.height == 1 or (value.is_vector and value.parameters))
    ):
        yield from value.entries
    elif isinstance(value, Member) and are_alike(value, model):
        yield value
    else:
        wanted = kind_of(model) if isinstance(model, Matrix) else "a polynomial or function"
        raise WrongAnswerError(f"each member should be {wanted}, and yours is {described(value)}")


def common_space(attempt: Attempt, members: Sequence[Member]) -> Space:
    question = Listing([attempt.expected, *(each for each in attempt.operands if isinstance(each, Member | Listing))])
    named = [each.variable for each in attempt.operands if isinstance(each, Map)] or [
        attempt.options.get("variable", "")
    ]
    degree = attempt.options["inner"].height - 1 if "inner" in attempt.options else 0
    return space_of(members, named[0] or variable_among(parameters_in(question)) or "x", degree)


def marked_members(attempt: Attempt, named: NamedSpace) -> tuple[list[Vector], list[Vector], Space | None]:
    """The student's basis and lastui's, in coordinates."""
    expected = list(leaves(attempt.expected))
    if not expected or is_vector(expected[0]):
        return *marked_basis(attempt, named), None
    require(not attempt.answer.word("none", "empty", "trivial"), "the space holds more than the zero vector")
    given = list(members_like(Listing(attempt.answer.items()), expected[0]))
    space = common_space(attempt, [*expected, *given])
    ours, theirs = ([Matrix.column_of(space.coordinates(member)) for member in each] for each in (expected, given))
    answer = Submission(Part("", column) for column in theirs)
    found = marked_basis(attempt._replace(expected=Basis(ours), answer=answer), named)
    return *found, space


def basis_of(named: NamedSpace) -> Marker:
    def marker(attempt: Attempt) -> None:
        marked_members(attempt, named)

    return marker
