"""Products, lengths, angles and projections of vectors, each a row or a column."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms import orthogonal
from lastui.algorithms.spaces import Vector
from lastui.errors import LastuiError
from lastui.exact import angles
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import rounded
from lastui.exact.matrix import Matrix
from lastui.exact.quotient import Scalar
from lastui.exact.scalars import is_real, parameters_of, real_part
from lastui.exact.steps import Terms
from lastui.exact.values import Value
from lastui.operations.basics import takes_parameters_as_real
from lastui.operations.catalogue import Call, Shaped, operation
from lastui.operations.operands import same_length

GROUP = "Vectors"


def _like(model: Matrix, entries: Vector) -> Matrix:
    return Matrix([entries]) if model.height == 1 else Matrix.column_of(entries)


def _non_zero(call: Call, vector: Matrix, purpose: str) -> None:
    if call.work.all_vanish(vector.entries):
        raise LastuiError("domain", f"the zero vector has no {purpose}", "Give a vector with a non-zero entry.")


def _three_entries(shapes: Sequence[Shaped]) -> str | None:
    return None if all(shape.height * shape.width == 3 for shape in shapes) else "needs two vectors of 3 entries"


def _same_space(shapes: Sequence[Shaped]) -> str | None:
    vector, onto = shapes
    is_fit = vector.height * vector.width == (onto.height if onto.height > 1 else onto.width)
    return None if is_fit else "needs vectors of the same length"


@operation(
    GROUP,
    "dot",
    "u:vector v:vector",
    "Dot product; it conjugates u",
    "dot((1, 2, 3), (4, 5, 6))",
    aliases="inner vdot",
    rule=same_length,
)
def dot(call: Call, u: Matrix, v: Matrix) -> Scalar:
    takes_parameters_as_real(call, u)
    return orthogonal.inner(u.entries, v.entries, call.work)


@operation(GROUP, "cross", "u:vector v:vector", "Cross product", "cross((1, 0, 0), (0, 1, 0))", rule=_three_entries)
def cross(call: Call, u: Matrix, v: Matrix) -> Matrix:
    return _like(u, orthogonal.cross(u.entries, v.entries, call.work))


@operation(GROUP, "norm", "v:matrix", "Length; of a matrix, the Frobenius norm", "norm((3, 4))", aliases="magnitude")
def norm(call: Call, v: Matrix) -> Scalar:
    takes_parameters_as_real(call, v)
    if not v.is_vector:
        call.work.note("This is the Frobenius norm. The spectral norm is singularvalues(A)[1].")
    return orthogonal.length(v.entries, call.work)


@operation(
    GROUP,
    "unit",
    "v:vector",
    "The same direction at length 1",
    "unit((1, 1))",
    aliases="normalize normalise normalized",
)
def unit(call: Call, v: Matrix) -> Matrix:
    takes_parameters_as_real(call, v)
    _non_zero(call, v, "direction")
    result = _like(v, orthogonal.normalised(v.entries, call.work))
    call.work.record("divide by length", result)
    return result


@operation(
    GROUP,
    "distance",
    "u:vector v:vector",
    "Distance between two points",
    "distance((1, 2), (4, 6))",
    aliases="dist",
    rule=same_length,
)
def distance(call: Call, u: Matrix, v: Matrix) -> Scalar:
    takes_parameters_as_real(call, u, v)
    gap = [a - b for a, b in zip(u.entries, v.entries)]
    call.work.record("named", _like(u, gap), name="u − v")
    return orthogonal.length(gap, call.work, "u − v")


@operation(
    GROUP,
    "cosine",
    "u:vector v:vector",
    "Cosine of the angle between two vectors",
    "cosine((1, 0), (1, 1))",
    rule=same_length,
)
def cosine(call: Call, u: Matrix, v: Matrix) -> Scalar:
    takes_parameters_as_real(call, u, v)
    for vector in (u, v):
        _non_zero(call, vector, "angle with another")
    product = orthogonal.inner(u.entries, v.entries, call.work)
    if not is_real(product):
        call.work.note("For complex vectors the angle is taken from the real part of the dot product.")
    lengths = orthogonal.length(u.entries, call.work, "u") * orthogonal.length(v.entries, call.work, "v")
    value = real_part(product) / lengths
    call.work.record(
        "substitute", name="cos(θ)", terms=Terms.of_product([real_part(product)]), pivot=lengths, total=value
    )
    return value


@operation(
    GROUP,
    "angle",
    "u:vector v:vector",
    "Angle between two vectors, in radians",
    "angle((1, 0), (1, 1))",
    rule=same_length,
)
def angle(call: Call, u: Matrix, v: Matrix) -> Value:
    from lastui.display.numbers import Printer

    value = cosine(call, u, v)
    found = angles.acos(value)
    if not isinstance(found, Arccosine):
        call.work.note(f"In degrees, that is {Printer(digits=6)(180 * found / angles.HALF_TURN)}°.")
    elif not parameters_of(value):
        call.work.note(f"In degrees, that is about {Printer(digits=6)(180 * rounded(found, 30) / angles.HALF_TURN)}°.")
    return found


@operation(
    GROUP,
    "project",
    "v:vector onto:matrix",
    "Projection onto a vector, or onto the span of some columns",
    "project((1, 2), (1, 1))",
    aliases="proj projection",
    rule=_same_space,
)
def project(call: Call, v: Matrix, onto: Matrix) -> Matrix:
    takes_parameters_as_real(call, onto)
    if onto.is_vector:
        _non_zero(call, onto, "direction to project onto")
    directions = [onto.entries] if onto.is_vector else orthogonal.gram_schmidt(onto.columns, call.work)
    part = orthogonal.projection(v.entries, directions, call.work)
    call.work.record("add shares", result := _like(v, part))
    if call.work.shows_steps:
        call.work.confirm("check projection", not orthogonal.inner(part, (v - result).entries))
    return result
