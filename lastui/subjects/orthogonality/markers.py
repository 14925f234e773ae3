"""Marking inner products and orthogonal bases."""

from itertools import combinations

from lastui.algorithms.coordinates import Space, space_of
from lastui.algorithms.equality import is_zero
from lastui.algorithms.function_spaces import Functions
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import conjugate
from lastui.exact.values import mapped
from lastui.marking import bases
from lastui.marking.attempt import Attempt
from lastui.marking.bases import ANY_SPACE, NamedSpace, marked_members
from lastui.marking.equality import require_equal
from lastui.marking.faults import require, same
from lastui.subjects.orthogonality.inner_products import InnerProduct, Integral, Weighted


def dot_product(attempt: Attempt) -> None:
    given = attempt.answer.single()
    is_conjugate = not same(given, attempt.expected) and given == mapped(attempt.expected, conjugate)
    require(not is_conjugate, "yours follows the convention that conjugates v; dot(u, v) conjugates u")
    require_equal(attempt.expected, given)


def _inner_product(attempt: Attempt, space: Space) -> InnerProduct:
    if "over" in attempt.options and isinstance(space, Functions):
        start, end = attempt.options["over"].entries
        return Integral(space, start, end, Working())
    return Weighted(space, attempt.options["inner"]) if "inner" in attempt.options else InnerProduct(space)


def orthogonal_basis(attempt: Attempt, named: NamedSpace = ANY_SPACE) -> str | None:
    own_letters = attempt.answer.letters - attempt.letters
    given, expected, space = marked_members(attempt, named)
    if not given:
        return None
    product = _inner_product(attempt, space or space_of([Matrix.column_of(given[0])]))
    for (i, u), (j, v) in combinations(enumerate(given, 1), 2):
        require(is_zero(product(u, v)), f"vectors {i} and {j} are not orthogonal")
    if attempt.operation == "orthonormalize":
        require(not own_letters, f"a vector of length 1 has no free letter {min(own_letters, default='')}")
        for number, vector in enumerate(given, 1):
            require(is_zero(product(vector, vector) - 1), f"vector {number} does not have length 1")
    if strays := [n for n, pair in enumerate(zip(given, expected), 1) if bases.rank(pair) > 1]:
        return f"This is an orthogonal basis, but Gram–Schmidt in the given order has another vector {strays[0]}."
    return None


def gram_schmidt(attempt: Attempt) -> str | None:
    return orthogonal_basis(attempt, NamedSpace("column space", 0))
