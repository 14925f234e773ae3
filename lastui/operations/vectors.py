"""Products, lengths, angles and projections, by the dot product or by another inner product."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from lastui.algorithms.coordinates import variable_among
from lastui.algorithms.spaces import Vector
from lastui.display.numbers import Printer
from lastui.errors import LastuiError, quoted
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import rounded
from lastui.exact.functions import half_turns
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real, parameters_of, real_part
from lastui.exact.steps import Terms
from lastui.exact.values import Listing, Member, Record, Value
from lastui.operations import geometry, norms
from lastui.operations.catalogue import Call, Equation, Shaped, Trait, operation
from lastui.operations.inner_products import PRODUCTS, measured
from lastui.operations.operands import same_length
from lastui.subjects.orthogonality import orthogonal
from lastui.subjects.orthogonality.inner_products import InnerProduct

GROUP = "Vectors"
VectorOrFlat = Matrix | Record | Equation  # a vector, a line or a plane


def _measured(call: Call, *given: Matrix, **options: Any) -> tuple[InnerProduct, list[Vector]]:
    """The inner product, and the coordinates of u and v. With another product than the dot, a 1×1 is a function."""
    is_single = given[0].shape == (1, 1)
    is_functions = is_single and ("over" in options or ("inner" in options and options["inner"].height > 1))
    if is_single and not is_functions and any(variable_among(each.parameters) for each in given):
        call.work.note("These are taken as numbers. For the inner product of functions, add over=(a, b).")
    groups = [[Listing([each[0, 0] if is_functions else each])] for each in given]
    product, families = measured(call, *groups, letters="uv"[-len(given) :], **options)
    return product, [family.matrix.entries for family in families]


def _non_zero(call: Call, vector: Vector, purpose: str) -> None:
    if call.work.all_vanish(list(vector)):
        raise LastuiError("domain", f"the zero vector has no {purpose}", "Give a vector with a non-zero entry.")


def _without_product(options: Mapping[str, Any], subject: str) -> None:
    for name in options:
        raise LastuiError("domain", f"{name}= does not go with {subject}", "Leave it out.")


def _three_entries(shapes: Sequence[Shaped]) -> str | None:
    return None if all(shape.height * shape.width == 3 for shape in shapes) else "needs two vectors of 3 entries"


@operation(
    GROUP,
    "dot",
    "u:vector v:vector",
    "Dot product, or another inner product; it conjugates u",
    "dot((1, 2, 3), (4, 5, 6))",
    aliases="inner vdot innerproduct",
    options=PRODUCTS,
    rule=same_length,
    topics="inner product, scalar product",
    modulo="any",
)
def dot(call: Call, u: Matrix, v: Matrix, **options: Any) -> Scalar:
    product, (first, second) = _measured(call, u, v, **options)
    call.work.take_as_real(*first)
    return product.worked(first, second, product.name("u", "v"), call.work)


@operation(
    GROUP,
    "cross",
    "u:vector v:vector",
    "Cross product",
    "cross((1, 0, 0), (0, 1, 0))",
    rule=_three_entries,
    modulo="any",
)
def cross(call: Call, u: Matrix, v: Matrix) -> Matrix:
    entries = orthogonal.cross(u.entries, v.entries, call.work)
    return Matrix([entries]) if u.height == 1 else Matrix.column_of(entries)


@operation(
    GROUP,
    "norm",
    "v:matrix p:word?",
    "Length of a vector, or Frobenius norm of a matrix; p chooses another norm",
    "norm((3, 4))",
    aliases="magnitude",
    options=PRODUCTS,
    traits=Trait.TAKES_EXPRESSIONS,
)
def norm(call: Call, v: Matrix, p: str | None = None, **options: Any) -> Scalar:
    if p is not None:
        _without_product(options, f"the norm {quoted(p)}")
        return norms.norm(call, v, p)
    product, (vector,) = _measured(call, v if v.is_vector or options else Matrix([v.entries]), **options)
    call.work.take_as_real(*vector)
    if not v.is_vector and not options:
        call.work.note("This is the Frobenius norm. The spectral norm is norm(A, 2).")
    return orthogonal.length(vector, call.work, "v", product)


@operation(
    GROUP,
    "unit",
    "v:vector",
    "The same direction at length 1",
    "unit((1, 1))",
    aliases="normalize normalise normalized",
    options=PRODUCTS,
)
def unit(call: Call, v: Matrix, **options: Any) -> Member:
    product, (vector,) = _measured(call, v, **options)
    call.work.take_as_real(*vector)
    _non_zero(call, vector, "direction")
    result = product.member(orthogonal.normalised(vector, call.work, "v", product))
    call.work.record("divide by length", result)
    return result


@operation(
    GROUP,
    "distance",
    "u:place v:place",
    "Distance between two points, lines or planes",
    "distance((1, 2), (4, 6))",
    aliases="dist",
    options=PRODUCTS,
    rule=same_length,
)
def distance(call: Call, u: VectorOrFlat, v: VectorOrFlat, **options: Any) -> Scalar:
    if not (isinstance(u, Matrix) and isinstance(v, Matrix)):
        _without_product(options, "a line or a plane")
        return geometry.distance(call, u, v)
    product, (first, second) = _measured(call, u, v, **options)
    call.work.take_as_real(*first, *second)
    gap = [a - b for a, b in zip(first, second)]
    call.work.record("named", product.member(gap), name="u − v")
    return orthogonal.length(gap, call.work, "u − v", product)


@operation(
    GROUP,
    "cosine",
    "u:direction v:direction",
    "Cosine of the angle between two vectors, lines or planes",
    "cosine((1, 0), (1, 1))",
    options=PRODUCTS,
    rule=same_length,
)
def cosine(call: Call, u: VectorOrFlat, v: VectorOrFlat, **options: Any) -> Scalar:
    if not (isinstance(u, Matrix) and isinstance(v, Matrix)):
        _without_product(options, "a line or a plane")
        return geometry.cosine(call, u, v)
    product, (first, second) = _measured(call, u, v, **options)
    call.work.take_as_real(*first, *second)
    for vector in (first, second):
        _non_zero(call, vector, "angle with another")
    along = product.worked(first, second, product.name("u", "v"), call.work)
    if not is_real(along):
        call.work.note("For complex vectors the angle is taken from the real part of the dot product.")
    lengths = orthogonal.length(first, call.work, "u", product) * orthogonal.length(second, call.work, "v", product)
    value = real_part(along) / lengths
    call.work.record(
        "substitute", name="cos(θ)", terms=Terms.of_product([real_part(along)]), pivot=lengths, total=value
    )
    return value


@operation(
    GROUP,
    "angle",
    "u:direction v:direction",
    "Angle between two vectors, lines or planes, in radians",
    "angle((1, 0), (1, 1))",
    options=PRODUCTS,
    rule=same_length,
)
def angle(call: Call, u: VectorOrFlat, v: VectorOrFlat, **options: Any) -> Value:
    value = cosine(call, u, v, **options)
    found = half_turns.acos(value)
    if not isinstance(found, Arccosine):
        call.work.note(f"In degrees, that is {Printer(digits=6)(180 * found / half_turns.HALF_TURN)}°.")
    elif not parameters_of(value):
        call.work.note(
            f"In degrees, that is about {Printer(digits=6)(180 * rounded(found, 30) / half_turns.HALF_TURN)}°."
        )
    return found
