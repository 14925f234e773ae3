"""What the operations on matrices mean for a linear map: through its matrix, and back to its own kind."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from lastui.algorithms import coordinates
from lastui.algorithms.coordinates import entries_of
from lastui.algorithms.spaces import null_space
from lastui.catalogue.conversions import as_matrix
from lastui.catalogue.entries import OnMaps, Operation, Question
from lastui.catalogue.scope import Call
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.values import Basis, Listing, Member, Subspace, Value
from lastui.subjects.eigen.values import Eigenvectors
from lastui.subjects.maps import linear_maps
from lastui.subjects.maps.applying import linear, note_bases
from lastui.subjects.spaces import families
from lastui.subjects.spaces.members import worded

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
    (family,) = coordinates.side_by_side(given.variable, b=base)
    return families.members_at([as_matrix(column).entries for column in columns.items], family, call.work)


def any_matrix(call: Call, given: Map) -> Matrix:
    return _matrix(call, given, given.codomain)


def _noted_matrix(call: Call, given: Map) -> Matrix:
    note_bases(call, given.domain, given.domain)
    return square_matrix(call, given)


def _kernel(call: Call, given: Map, run: OnMatrix) -> Value:
    return Subspace(_members(call, given, run(any_matrix(call, given)), given.domain))


def _image(call: Call, given: Map, run: OnMatrix) -> Value:
    return Subspace(_members(call, given, run(any_matrix(call, given)), given.codomain))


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
    matrix = any_matrix(call, given)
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


def _preimage_system(call: Call, given: Map, target: Matrix) -> Matrix:
    """The equations for the pattern's letters that make its image the target."""
    wanted = target[0, 0] if target.shape == (1, 1) and not isinstance(given.image, Matrix) else target
    images, goal = coordinates.side_by_side(given.variable, w=list(map(given.image_at, given.units)), b=[wanted])
    call.work.record("start preimage", image=given.image, member=wanted)
    call.work.note(worded("The unknowns are the letters of ${pattern}$.", pattern=given.input))
    return images.matrix.beside(goal.matrix)


def asked_of_map(call: Call, entry: Operation, operands: Sequence[Any], options: Mapping[str, Any]) -> Question:
    """The question whose first operand is a map where the entry expects a matrix."""
    match entry.on_maps, operands:
        case OnMaps() as meaning, [given, *others] if meaning in _BY_MATRIX:
            return Question(entry, [_BY_MATRIX[meaning](call, linear(call, given)), *others], options)
        case OnMaps() as meaning, _ if meaning in _IN_KIND:

            def run(call: Call, value: Value, *others: Any, **options: Any) -> Value:
                return _IN_KIND[meaning](call, linear(call, value), lambda a: entry.run(call, a, *others, **options))

            return Question(entry._replace(run=run), operands, options)
        case OnMaps.PREIMAGE, [given, Matrix() as target] if not options:
            return Question(entry, [_preimage_system(call, linear(call, given), target)], {"unknowns": given.letters})
    raise LastuiError("domain", f"{entry.name} takes a matrix, not a map", "matrixof(T) gives the map's matrix.")


_BY_MATRIX = {OnMaps.MATRIX: any_matrix, OnMaps.SQUARE_MATRIX: square_matrix, OnMaps.NOTED_MATRIX: _noted_matrix}
_IN_KIND: dict[OnMaps, Callable[[Call, Map, OnMatrix], Value]] = {
    OnMaps.KERNEL: _kernel,
    OnMaps.IMAGE: _image,
    OnMaps.EIGENVECTORS: _eigenvectors,
    OnMaps.INVERSE: inverse,
}
