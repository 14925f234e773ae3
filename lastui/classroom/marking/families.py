"""Marking answers made of polynomials, functions or matrices, in coordinates; and marking maps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations

from lastui.algorithms.coordinates import Space, are_alike, kind_of, space_of, variable_among
from lastui.algorithms.function_spaces import Functions
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.classroom.marking import bases, calculations, eigenvectors
from lastui.classroom.marking.attempt import Attempt, Part, Submission, opened
from lastui.classroom.marking.equality import require_equal, require_equal_matrix
from lastui.classroom.marking.faults import WrongAnswerError, as_matrix, require
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, Listing, Member, Value, described, leaves, parameters_in
from lastui.subjects.eigen.values import Eigenvectors
from lastui.subjects.maps import linear_maps, linearity
from lastui.subjects.orthogonality.inner_products import InnerProduct, Integral, Weighted


def _is_vector(member: Value) -> bool:
    return isinstance(member, Matrix) and member.is_vector


def _members(value: Value, model: Member) -> Iterator[Member]:
    if isinstance(value, Listing):
        yield from (member for item in value.items for member in _members(item, model))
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


def _space(attempt: Attempt, members: Sequence[Member]) -> Space:
    question = Listing([attempt.expected, *(each for each in attempt.operands if isinstance(each, Member | Listing))])
    named = [each.variable for each in attempt.operands if isinstance(each, Map)] or [
        attempt.options.get("variable", "")
    ]
    degree = attempt.options["inner"].height - 1 if "inner" in attempt.options else 0
    return space_of(members, named[0] or variable_among(parameters_in(question)) or "x", degree)


def _marked(attempt: Attempt) -> tuple[list[Vector], list[Vector], Space | None]:
    """The student's basis and lastui's, in coordinates."""
    expected = list(leaves(attempt.expected))
    if not expected or _is_vector(expected[0]):
        return *bases.marked_basis(attempt), None
    require(not attempt.answer.word("none", "empty", "trivial"), "the space holds more than the zero vector")
    given = list(_members(Listing(attempt.answer.items()), expected[0]))
    space = _space(attempt, [*expected, *given])
    ours, theirs = ([Matrix.column_of(space.coordinates(member)) for member in each] for each in (expected, given))
    answer = Submission(Part("", column) for column in theirs)
    found = bases.marked_basis(attempt._replace(expected=Basis(ours), answer=answer))
    return *found, space


def basis(attempt: Attempt) -> None:
    _marked(attempt)


def extension(attempt: Attempt) -> None:
    """The whole basis, or only the members that are added."""
    expected = list(leaves(attempt.expected))
    model, parts = expected[0], attempt.answer.items()

    def read(values: Sequence[Value]) -> list[Member]:
        if not _is_vector(model):
            return list(_members(Listing(values), model))
        length = len(as_matrix(model).entries)
        return [Matrix.column_of(v) for each in opened(values) for v in bases.vectors_in(each, length, attempt.letters)]

    start, given = read(attempt.operands), read(parts)
    space = _space(attempt, [*expected, *given])
    whole, start_at, given_at = ([list(space.coordinates(m)) for m in each] for each in (expected, start, given))
    kept = whole[: bases.rank(start_at)]
    if len(given) + len(kept) == len(whole) and not any(vector in start_at for vector in given_at):
        given_at = [*kept, *given_at]
    bases.require_basis(given_at, whole)
    is_kept = bases.rank([vector for vector in given_at if vector in start_at]) == len(kept)
    require(is_kept, "this is a basis, but it leaves out a given member")


def _inner_product(attempt: Attempt, space: Space) -> InnerProduct:
    if "over" in attempt.options and isinstance(space, Functions):
        start, end = attempt.options["over"].entries
        return Integral(space, start, end, Working())
    return Weighted(space, attempt.options["inner"]) if "inner" in attempt.options else InnerProduct(space)


def orthogonal_basis(attempt: Attempt) -> str | None:
    own_letters = attempt.answer.letters - attempt.letters
    given, expected, space = _marked(attempt)
    if not given:
        return None
    product = _inner_product(attempt, space or space_of([Matrix.column_of(given[0])]))
    for (i, u), (j, v) in combinations(enumerate(given, 1), 2):
        require(not product(u, v), f"vectors {i} and {j} are not orthogonal")
    if attempt.operation == "orthonormalize":
        require(not own_letters, f"a vector of length 1 has no free letter {min(own_letters, default='')}")
        for number, vector in enumerate(given, 1):
            require(product(vector, vector) == 1, f"vector {number} does not have length 1")
    if strays := [n for n, pair in enumerate(zip(given, expected), 1) if bases.rank(pair) > 1]:
        return f"This is an orthogonal basis, but Gram–Schmidt in the given order has another vector {strays[0]}."
    return None


def eigenpairs(attempt: Attempt) -> str | None:
    """A constant may be an eigenvalue or a polynomial, so the usual orders are tried in turn."""
    spaces = [record for record in opened([attempt.expected]) if isinstance(record, Eigenvectors)]
    members = [member for record in spaces for member in leaves(record.vectors)]
    if _is_vector(model := members[0]):
        return eigenvectors.eigenpairs(attempt)
    items = [item for value in attempt.answer.items() for item in _unfolded(value)]
    space = _space(
        attempt, [*members, *(item for item in items if isinstance(item, Member) and are_alike(item, model))]
    )

    def column(member: Value) -> Matrix:
        return Matrix.column_of(space.coordinates(next(_members(member, model))))

    def is_number(item: Value) -> bool:
        return isinstance(item, Scalar) and not (isinstance(space, Functions) and space.variable in parameters_in(item))

    def marked(are_values: Sequence[bool]) -> str | None:
        answer = Submission(Part("", item if is_value else column(item)) for item, is_value in zip(items, are_values))
        return eigenvectors.eigenpairs(attempt._replace(expected=Listing(records), answer=answer))

    records = [replace(each, vectors=each.vectors.map(column)) for each in spaces]
    in_turns: list[bool] = []
    for item in items:
        in_turns.append(is_number(item) and not (isinstance(model, Scalar) and in_turns[-1:] == [True]))
    with suppress(WrongAnswerError):
        return marked([is_number(item) and place < len(items) - len(members) for place, item in enumerate(items)])
    return marked(in_turns)


def _unfolded(value: Value) -> Iterator[Value]:
    if isinstance(value, Eigenvectors):
        yield from (value.value, *leaves(value.vectors))
    elif isinstance(value, Listing) or _is_vector(value):
        yield from as_matrix(value).entries
    else:
        yield value


def linear_map(attempt: Attempt) -> str | None:
    """Another map, the formula in the question's letters, or the matrix in the standard bases."""
    expected, given = attempt.expected_as(Map), attempt.answer.gathered()
    if isinstance(given, Map):
        require(linear_maps.are_equal(expected, given), "this is another map")
        return None
    if isinstance(given, Matrix) and parameters_in(given).isdisjoint(expected.letters) and not given.is_vector:
        is_linear = linearity.counterexample(expected, Working()) is None
        require(is_linear, "this map has no matrix")
        require_equal_matrix(linear_maps.matrix_of(expected, expected.domain, expected.codomain, Working(), ""), given)
        return "That is the map's matrix."
    strays = parameters_in(given) - {*expected.letters, *expected.parameters, expected.variable}
    require(not strays, f"write the formula in the letters {', '.join(expected.letters)}, or define it as a map")
    require_equal(expected.image, given)
    return None


def transition(attempt: Attempt) -> None:
    expected, given = as_matrix(attempt.expected), as_matrix(attempt.answer.single())
    if given != expected and given.shape == expected.shape:
        require(given @ expected != Matrix.identity(expected.height), "this changes coordinates in the other direction")
    require_equal_matrix(expected, given)


def inverse(attempt: Attempt) -> str | None:
    return (linear_map if isinstance(attempt.expected, Map) else calculations.inverse)(attempt)
