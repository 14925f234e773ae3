"""Marking bases, and changes of basis."""

from collections.abc import Sequence

from lastui.exact.matrix import Matrix
from lastui.exact.values import Basis, Listing, Member, Subspace, Value, leaves
from lastui.marking import bases
from lastui.marking.attempt import Attempt, opened
from lastui.marking.bases import ANY_SPACE, NamedSpace, basis_of, common_space, is_vector, members_like
from lastui.marking.equality import require_equal_matrix
from lastui.marking.faults import as_matrix, require
from lastui.marking.rules import marks

basis = marks(Basis, Subspace)(basis_of(ANY_SPACE))
null_space, column_space = basis_of(NamedSpace("null space", 1)), basis_of(NamedSpace("column space", 0))
row_space = basis_of(NamedSpace("row space", 1, may_be_rows=True))
left_null_space = basis_of(NamedSpace("left null space", 0, may_be_rows=True))


def extension(attempt: Attempt) -> None:
    """The whole basis, or only the members that are added."""
    expected = list(leaves(attempt.expected))
    model, parts = expected[0], attempt.answer.items()

    def read(values: Sequence[Value]) -> list[Member]:
        if not is_vector(model):
            return list(members_like(Listing(values), model))
        length = len(as_matrix(model).entries)
        return [Matrix.column_of(v) for each in opened(values) for v in bases.vectors_in(each, length, attempt.letters)]

    start, given = read(attempt.operands), read(parts)
    space = common_space(attempt, [*expected, *given])
    whole, start_at, given_at = ([list(space.coordinates(m)) for m in each] for each in (expected, start, given))
    kept = whole[: bases.rank(start_at)]
    if len(given) + len(kept) == len(whole) and not any(vector in start_at for vector in given_at):
        given_at = [*kept, *given_at]
    bases.require_basis(given_at, whole)
    is_kept = bases.rank([vector for vector in given_at if vector in start_at]) == len(kept)
    require(is_kept, "this is a basis, but it leaves out a given member")


def transition(attempt: Attempt) -> None:
    expected, given = as_matrix(attempt.expected), as_matrix(attempt.answer.single())
    if given != expected and given.shape == expected.shape:
        require(given @ expected != Matrix.identity(expected.height), "this changes coordinates in the other direction")
    require_equal_matrix(expected, given)
