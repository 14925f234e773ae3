"""Orthogonal bases, and projections onto spans."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from lastui.algorithms.coordinates import variable_among
from lastui.algorithms.spaces import Vector
from lastui.errors import LastuiError
from lastui.exact import functions
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, Listing, Member, Value, parameters_in
from lastui.glyphs import subscripted
from lastui.operations.catalogue import Call, Shaped, operation
from lastui.operations.inner_products import PRODUCTS, measured
from lastui.operations.members import non_empty
from lastui.operations.operands import as_matrix
from lastui.subjects.orthogonality import orthogonal, transformations
from lastui.subjects.orthogonality.inner_products import InnerProduct


def _same_space(shapes: Sequence[Shaped]) -> str | None:
    if len(shapes) != 2 or shapes[0][1:] == shapes[1][1:]:
        return None
    vector, onto = shapes
    is_fit = 1 in vector[1:] and vector.height * vector.width == (onto.height if onto.height > 1 else onto.width)
    return None if is_fit else "needs vectors of the same length"


def _directions(call: Call, given: Sequence[Value], options: dict[str, Any]) -> tuple[InnerProduct, list[Vector]]:
    are_numbers = _is_numbers(given[0]) and not variable_among(parameters_in(given[0]))
    if len(given) == 1 and not options and (isinstance(given[0], Matrix) or are_numbers):
        given = [Basis(map(Matrix.column_of, as_matrix(given[0]).columns))]
    product, (family,) = measured(call, given, **options)
    if not family.members:
        return product, []
    call.work.take_as_real(family.matrix)
    directions = orthogonal.gram_schmidt(family.matrix.columns, call.work, product, family.letter)
    if len(directions) < len(family.members):
        call.work.note(f"{'Columns' if product.is_dot else 'Members'} that depend on earlier ones were dropped.")
    return product, directions


@operation(
    "Bases",
    "gramschmidt",
    "A:family more:family*",
    "Orthogonal basis by Gram–Schmidt, not scaled to length 1",
    "gramschmidt([1 1; 1 0; 0 1])",
    aliases="orthogonalize orthogonalise",
    options=PRODUCTS,
    topics="Gram-Schmidt, Legendre polynomials",
)
def gram_schmidt(call: Call, *given: Value, **options: Any) -> Listing:
    product, directions = _directions(call, given, options)
    return Basis(map(product.member, directions))


@operation(
    "Bases",
    "orthonormalize",
    "A:family more:family*",
    "Orthonormal basis: Gram–Schmidt, and then each at length 1",
    "orthonormalize((1, 1, 0), (1, 0, 1))",
    aliases="orthonormalise orthonormal",
    options=PRODUCTS,
    topics="Gram-Schmidt, orthonormal basis",
)
def orthonormalise(call: Call, *given: Value, **options: Any) -> Listing:
    product, directions = _directions(call, given, options)
    units = [orthogonal.normalised(u, call.work, subscripted("u", n), product) for n, u in enumerate(directions, 1)]
    if call.work.shows_steps and units:
        call.work.confirm("check lengths", all(product(unit, unit) == 1 for unit in units))
    return Basis(map(product.member, units))


@operation(
    "Vectors",
    "project",
    "v:family onto:family more:family*",
    "Projection onto a vector, or onto a span",
    "project((1, 2), (1, 1))",
    aliases="proj projection",
    options=PRODUCTS,
    rule=_same_space,
    topics="orthogonal projection, best approximation, closest, Fourier",
)
def project(call: Call, v: Value, *onto: Value, **options: Any) -> Member:
    if isinstance(v, Listing) or not (options or variable_among(parameters_in(Listing([v, *onto])))):
        v = as_matrix(v)
    if isinstance(v, Matrix):  # beside a vector, a number or a list of eigenvalues is one too
        onto = tuple(as_matrix(each) if _is_numbers(each) else each for each in onto)
    product, (family, target) = measured(call, onto, target=v, **options)
    vector, work = non_empty(target).matrix.entries, call.work
    directions: list[Vector] = list(family.matrix.columns) if family.members else []
    call.work.take_as_real(*(Matrix([direction]) for direction in directions))
    if len(directions) == 1 and work.all_vanish(list(directions[0])):
        message = "the zero vector has no direction to project onto"
        raise LastuiError("domain", message, "Give a vector with a non-zero entry.")
    if len(directions) > 2 and product.is_dot and not work.shows_steps and _varies(family.matrix):
        return product.member((transformations.projector(family.matrix, work) @ Matrix.column_of(vector)).entries)
    if len(directions) > 1 or not product.is_dot:
        directions = orthogonal.gram_schmidt(directions, work, product, family.letter)
    part = orthogonal.projection(vector, directions, work, target.letter, product)
    work.record("add shares", result := product.member(part))
    if work.shows_steps:
        rest = [entry - share for entry, share in zip(vector, part)]
        work.confirm("check projection", not any(product(direction, rest) for direction in [part, *directions]))
    return result


def _varies(matrix: Matrix) -> bool:
    """Whether it holds functions, whose shares of several orthogonal directions are slow to add up."""
    return bool(matrix.parameters) and any(map(functions.has_functions, matrix.entries))


def _is_numbers(value: Value) -> bool:
    items = value.items if isinstance(value, Listing) else [value]
    return bool(items) and all(isinstance(item, Scalar) for item in items)
