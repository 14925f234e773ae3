"""What the operations on matrices mean for a linear map: through its matrix, and back to its own kind."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from lastui.algorithms.coordinates import entries_of
from lastui.algorithms.spaces import null_space
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.values import Basis, Listing, Member, Subspace, Value
from lastui.operations import basics
from lastui.operations.catalogue import Call, Operation, Question, operation
from lastui.operations.maps import GROUP, linear, note_bases
from lastui.operations.members import worded
from lastui.operations.operands import as_matrix
from lastui.subjects.eigen.values import Eigenvectors
from lastui.subjects.maps import linear_maps
from lastui.subjects.spaces import families

OnMatrix = Callable[[Matrix], Value]  # the operation itself, with its other operands


def _matrix(call: Call, given: Map, new: Sequence[Member]) -> Matrix:
    return linear_maps.matrix_of(given, given.domain, new, call.work, "the codomain")


def square_matrix(call: Call, given: Map) -> Matrix:
    if not linear_maps.is_operator(given):
        sent = worded("${pattern}$ goes to ${image}$", pattern=given.input, image=given.image)
        message = f"this needs a map from a space to itself, and {sent}"
        raise LastuiError("shape", message, "matrixof(T) gives its matrix.")
    return _matrix(call, given, given.domain)


def _members(call: Call, given: Map, columns: Value, base: Sequence[Member]) -> list[Member]:
    assert isinstance(columns, Listing)
    (family,) = linear_maps.side_by_side(given.variable, b=base)
    return families.members_at([as_matrix(column).entries for column in columns.items], family, call.work)


def _any_matrix(call: Call, given: Map) -> Matrix:
    return _matrix(call, given, given.codomain)


def _noted_matrix(call: Call, given: Map) -> Matrix:
    note_bases(call, given.domain, given.domain)
    return square_matrix(call, given)


def _kernel(call: Call, given: Map, run: OnMatrix) -> Value:
    return Subspace(_members(call, given, run(_any_matrix(call, given)), given.domain))


def _image(call: Call, given: Map, run: OnMatrix) -> Value:
    return Subspace(_members(call, given, run(_any_matrix(call, given)), given.codomain))


def _eigenvectors(call: Call, given: Map, run: OnMatrix) -> Value:
    def translated(columns: Value) -> Basis:
        return Basis(_members(call, given, columns, given.domain))

    found = run(square_matrix(call, given))
    assert isinstance(found, Listing)
    if not found.items:
        return found
    if isinstance(found, Basis):
        return translated(found)
    spaces = (space for space in found.items if isinstance(space, Eigenvectors))
    return Listing(replace(each, vectors=translated(each.vectors)) for each in spaces)


def inverse(call: Call, given: Map, run: OnMatrix) -> Map:
    matrix = _any_matrix(call, given)
    with call.work.silently():
        lost = _members(call, given, Listing(map(Matrix.column_of, null_space(matrix, call.work))), given.domain)
    if lost:
        message = worded("the map has no inverse: it sends ${member}$ to 0", member=lost[0])
        raise LastuiError("singular", message, "kernel(T) gives all that it sends to 0.")
    if not matrix.is_square:
        message = f"the map has no inverse: it is not onto, from dimension {matrix.width} to {matrix.height}"
        raise LastuiError("singular", message, "image(T) gives what it reaches.")
    found = linear_maps.by_matrix(as_matrix(run(matrix)), given.codomain, given.domain, given.variable, given)
    if call.work.shows_steps:
        call.work.record("map of matrix", pattern=found.input, image=found.image)
        back = linear_maps.composed(found, given)
        call.work.confirm(
            "check inverse map", bool(back and entries_of(back.image) == entries_of(back.input)), pattern=given.input
        )
    return found


# The answers that are those for a matrix of the map…
_BY_MATRIX: dict[str, Callable[[Call, Map], Matrix]] = {
    **dict.fromkeys(["rank", "nullity", "isinvertible"], _any_matrix),
    **dict.fromkeys(["det", "trace", "eigenvalues", "charpoly", "minpoly", "isdiagonalizable"], square_matrix),
    **dict.fromkeys(["diagonalize", "jordan"], _noted_matrix),
}
# …and those that go back to the map's own kind.
_IN_KIND: dict[str, Callable[[Call, Map, OnMatrix], Value]] = {
    **dict.fromkeys(["eigen", "eigenvectors"], _eigenvectors),
    "nullspace": _kernel,
    "colspace": _image,
    "inv": inverse,
}


def _preimage_system(call: Call, given: Map, target: Matrix) -> Matrix:
    """The equations for the pattern's letters that make its image the target."""
    wanted = target[0, 0] if target.shape == (1, 1) and not isinstance(given.image, Matrix) else target
    images, goal = linear_maps.side_by_side(given.variable, w=list(map(given.image_at, given.units)), b=[wanted])
    call.work.record("start preimage", image=given.image, member=wanted)
    call.work.note(worded("The unknowns are the letters of ${pattern}$.", pattern=given.input))
    return images.matrix.beside(goal.matrix)


def asked_of_map(call: Call, entry: Operation, operands: Sequence[Any], options: dict[str, Any]) -> Question:
    """The question whose first operand is a map where the entry expects a matrix."""

    def run(call: Call, value: Value, *others: Any, **options: Any) -> Value:
        return _IN_KIND[entry.name](call, linear(call, value), lambda a: entry.run(call, a, *others, **options))

    if entry.name in _IN_KIND:
        return Question(entry._replace(run=run), operands, options)
    if entry.name == "solve" and len(operands) == 2 and isinstance(operands[1], Matrix) and not options:
        given = linear(call, operands[0])
        return Question(entry, [_preimage_system(call, given, operands[1])], {"unknowns": given.letters})
    if entry.name not in _BY_MATRIX:
        raise LastuiError("domain", f"{entry.name} takes a matrix, not a map", "matrixof(T) gives the map's matrix.")
    return Question(entry, [_BY_MATRIX[entry.name](call, linear(call, operands[0])), *operands[1:]], options)


def _rank(call: Call, value: Value) -> tuple[Matrix, int]:
    matrix = _any_matrix(call, linear(call, value)) if isinstance(value, Map) else as_matrix(value)
    return matrix, int(str(basics.rank(call, matrix)))


@operation(
    GROUP,
    "isonetoone",
    "T:family",
    "Is the linear map, or the matrix, one-to-one?",
    "isonetoone([1 2; 2 4])",
    aliases="isinjective",
    topics="injective, one-to-one",
    modulo="prime",
)
def is_one_to_one(call: Call, value: Value) -> bool:
    matrix, rank = _rank(call, value)
    call.work.record("one-to-one", wanted=matrix.width, count=rank)
    return rank == matrix.width


@operation(
    GROUP,
    "isonto",
    "T:family",
    "Is the linear map, or the matrix, onto?",
    "isonto([1 2 0; 0 1 1])",
    aliases="issurjective",
    topics="surjective",
    modulo="prime",
)
def is_onto(call: Call, value: Value) -> bool:
    matrix, rank = _rank(call, value)
    if isinstance(value, Map) and not (isinstance(image := value.image, Matrix) and image.is_vector):
        call.work.note(worded("The codomain is taken to be the span of ${members}$.", members=Basis(value.codomain)))
    call.work.record("onto", wanted=matrix.height, count=rank)
    return rank == matrix.height
