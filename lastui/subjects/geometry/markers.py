"""Marking a line or a plane in any of its forms, nearest points, and angles."""

from collections.abc import Sequence

from lastui.algorithms.equality import Proving
from lastui.algorithms.spaces import Vector
from lastui.algorithms.variables import coordinate_names, coordinates_among
from lastui.algorithms.working import Working
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import rounded
from lastui.exact.functions import half_turns
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import dot, is_real, linear_parts, parameter, parameters_of
from lastui.exact.values import Listing, Value, parameters_in
from lastui.marking.attempt import Attempt, Submission
from lastui.marking.bases import rank, split_by_letters, vectors_in
from lastui.marking.equality import by_class, is_rounding, require_equal
from lastui.marking.factors import one_factor
from lastui.marking.faults import (
    WrittenEquation,
    WrongAnswerError,
    as_matrix,
    as_number,
    require,
    same,
    turned_to,
    zeros_in,
)
from lastui.marking.rules import marks
from lastui.subjects.geometry import flats
from lastui.subjects.geometry.flats import Flat, LineOrPlane, Plane, StraightLine, difference
from lastui.subjects.systems.systems import System, solve
from lastui.subjects.systems.values import Solution

_DISAGREEMENT = "the parts of your answer do not agree"
_OTHER_SPACE = "yours lies in a space of another dimension"


def _vector(value: Value, size: int, name: str) -> Vector:
    return turned_to((size, 1), value, name).entries


def _solutions(zeros: Sequence[Scalar], names: Sequence[str], known: frozenset[str]) -> Flat:
    """Any other new letter runs over all numbers, as the t of x = 1 + t does."""
    running = sorted(frozenset().union(*map(parameters_of, zeros)) - known - set(names))
    rows = [[*parts[:-1], -parts[-1]] for zero in zeros if (parts := linear_parts(zero, [*names, *running]))]
    require(len(rows) == len(zeros), f"your equation is not linear in {', '.join(names)}")
    point, directions = solve(System.of_augmented(Matrix(rows)), Proving())
    if point is None:
        raise WrongAnswerError("your equations have no solution")
    spanning = flats.independent([direction[: len(names)] for direction in directions], Proving())
    return Flat.along(point.entries[: len(names)], spanning, Working())


def _coordinates_asked(attempt: Attempt) -> Sequence[str]:
    """The letters that the equations of the question took for coordinates."""
    written = parameters_in(Listing(each for each in attempt.operands if isinstance(each, WrittenEquation)))
    named: Sequence[str] = attempt.options.get("unknowns", ())
    return named or (coordinates_among(written) if written else ())


def given_flat(attempt: Attempt, size: int) -> Flat:
    """As line(…) or plane(…), as equations, as a vector in letters, or as a point with a normal or directions."""
    answer, work = attempt.answer, Proving()
    if taken := answer.take(lambda part: isinstance(part.value, LineOrPlane) and not part.name, 1):
        record = taken[0].value
        assert isinstance(record, LineOrPlane)
        _require_consistent(record, size)
        return record.as_flat(work)
    asked = _coordinates_asked(attempt)
    solved = answer.take(
        lambda part: (part.name[:1] in tuple("xyz") or part.name in asked) and isinstance(part.value, Scalar)
    )
    zeros = [parameter(name) - as_number(value) for name, value in solved]
    written = answer.take(lambda part: isinstance(part.value, WrittenEquation))
    if zeros := zeros + zeros_in([part.value for part in written]):
        letters = frozenset().union(*map(parameters_of, zeros)) - attempt.letters
        is_numbered = any(name[1:] and name[0] == "x" for name in letters)
        usual = coordinate_names(size, attempt.letters | set("xyz" if is_numbered else ""))
        names = asked if letters.intersection(asked) and len(asked) == size else usual
        require(not any(name[0] in "xyz" and name not in names for name in letters), _OTHER_SPACE)
        return _solutions(zeros, names, attempt.letters)
    normal, start, constant = (answer.named(name) for name in ("normal", "point", "constant"))
    along = [value for name in ("direction", "directions") if (value := answer.named(name)) is not None]
    values = [*([] if start is None else [start]), *answer.items()]
    require(len(values) == 1, "give an equation, a vector such as (1, 2, 3) + t*(1, 0, 1), line(…) or plane(…)")
    point, directions = split_by_letters(Matrix.column_of(_vector(values[0], size, "a point")), attempt.letters)
    directions += (vector for value in along for vector in vectors_in(value, size, attempt.letters))
    by_directions = Flat.along(point.entries, flats.independent(directions, work), work)
    if normal is None:
        require(constant is None, "a constant goes with a normal")
        return by_directions
    require(any(vector := _vector(normal, size, "the normal")), "the zero vector is no normal")
    found = Flat.across(point.entries, vector, work)
    is_parallel = not directions or (by_directions.is_along(found) and found.is_along(by_directions))
    require(is_parallel and (constant is None or same(constant, found.equations[0][-1])), _DISAGREEMENT)
    return found


def _require_consistent(record: LineOrPlane, size: int) -> None:
    """Every field counts, though some follow from the others."""
    shapes = {name: getattr(field, "shape", None) for name, field in record.fields.items()}
    require(all(shapes.get(name, (size, 1)) == (size, 1) for name in ("point", "direction", "normal")), _OTHER_SPACE)
    require("point" in shapes and shapes.keys() & {"normal", "direction", "directions"}, _OTHER_SPACE)
    flat = record.as_flat(Working())
    fields = flat.as_record().fields
    is_alike = fields.keys() == record.fields.keys() and all(same(x, record[name]) for name, x in fields.items())
    require(flat.is_along(flat) and is_alike, _DISAGREEMENT)


def require_same_flat(expected: Flat, given: Flat) -> None:
    noun = expected.noun
    require(len(given.directions) == len(expected.directions), f"the answer is a {noun}, and yours is a {given.noun}")
    require(given.is_along(expected), f"your {noun} has the wrong {'direction' if noun == 'line' else 'normal'}")
    require(expected.holds(given.point), f"your {noun} is parallel to the right one")


@marks(StraightLine, Plane)
def flat(attempt: Attempt) -> None:
    expected = attempt.expected_as(LineOrPlane).as_flat(Working())
    require_same_flat(expected, given_flat(attempt, len(expected.point)))


def intersection(attempt: Attempt) -> str | None:
    """Where lines and planes meet, the answer may also be a line or a plane, or its equations."""
    record = attempt.expected
    if not isinstance(record, Solution) or not (
        parts := attempt.answer.take(lambda part: isinstance(part.value, LineOrPlane | WrittenEquation))
    ):
        return by_class(attempt)
    if record.x is None:
        raise WrongAnswerError("this does not lie on them all")
    parts += attempt.answer.take(lambda part: True)
    point, directions = record.x.entries, [direction.entries for direction in record.directions]
    given = given_flat(attempt._replace(answer=(answer := Submission(parts))), len(point))
    answer.require_nothing_left()
    require_same_flat(Flat.along(point, directions, Working()), given)
    return None


def point_of_flat(attempt: Attempt) -> None:
    expected = attempt.expected_as(LineOrPlane).as_flat(Working())
    require(expected.holds(_vector(one_factor(attempt), len(expected.point), "a point")), "this point is not on it")


def direction(attempt: Attempt) -> None:
    _require_multiple(attempt, "direction")


def normal(attempt: Attempt) -> None:
    _require_multiple(attempt, "normal")


def _require_multiple(attempt: Attempt, name: str) -> None:
    expected = as_matrix(attempt.expected_as(LineOrPlane)[name]).entries
    given = _vector(one_factor(attempt), len(expected), f"a {name}")
    require(any(given) and rank([expected, given]) == 1, f"this is not a {name} of it")


def nearest(attempt: Attempt) -> None:
    """Any pair that is as near. A point that the question gave may be left out."""
    p, q = (as_matrix(point).entries for point in attempt.items)
    first, second = attempt.operands
    items = attempt.answer.items()
    items = [Listing(items)] if all(isinstance(item, Scalar) for item in items) else items  # x = 1, y = 2
    given = [_vector(item, len(p), "a point") for item in items]
    if len(given) == 1 and not (first.directions and second.directions):
        given = [given[0], q] if first.directions else [p, given[0]]
    require(len(given) == 2, "give two points, one on each")
    require(all(is_real(entry) for point in given for entry in point), "the coordinates of a point are real")
    if not (first.holds(given[0]) and second.holds(given[1])) and first.holds(given[1]) and second.holds(given[0]):
        given.reverse()
    for point, holder, place in zip(given, (first, second), ("first", "second")):
        require(holder.holds(point), f"your point for the {place} {holder.noun} does not lie on it")
    gap, shortest = difference(*given), difference(p, q)
    require(same(dot(gap, gap), dot(shortest, shortest)), "there is a nearer pair")


def angle(attempt: Attempt) -> None:
    expected, given = attempt.expected, attempt.answer.single()
    assert isinstance(expected, Scalar | Arccosine)
    if isinstance(given, Scalar) and not parameters_in(Listing([expected, given])) and not same(given, expected):
        degree = half_turns.HALF_TURN / 180
        degrees = rounded(rounded(expected, 40) / degree, 30)
        require(given != degrees, "a plain number is an angle in radians: for degrees, put ° after it")
        is_near = is_rounding(given, degrees) or is_rounding(given / degree, degrees)
        require(not is_near, "your angle is rounded, not exact: write it with acos, or as a multiple of pi")
    require_equal(expected, given)
