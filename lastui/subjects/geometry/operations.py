"""Questions about points, lines and planes: where they meet, how near they come, and at what angle."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from lastui.algorithms.spaces import Vector
from lastui.algorithms.variables import coordinate_names
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import EQUATION, FAMILY, LETTER
from lastui.catalogue.scope import Call, Equation
from lastui.catalogue.shapes import same_length
from lastui.display.numbers import Printer
from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import rounded
from lastui.exact.functions import half_turns
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real, parameters_of, real_part
from lastui.exact.steps import Terms
from lastui.exact.values import Listing, Record, Subspace, Value
from lastui.marking.attempt import Marking
from lastui.subjects.geometry import incidence, markers
from lastui.subjects.geometry.flats import Flat, NearestPoints
from lastui.subjects.geometry.reading import DIRECTION, FLAT, PLACE, flats_of, is_geometric
from lastui.subjects.orthogonality import orthogonal
from lastui.subjects.orthogonality.measuring import PRODUCTS, measured_vectors, require_non_zero, without_product
from lastui.subjects.spaces import families
from lastui.subjects.spaces.members import families_in

VectorOrFlat = Matrix | Record | Equation  # a vector, a line or a plane


def _measured(call: Call, given: Sequence[object]) -> list[Flat]:
    found = flats_of(call, given)
    call.work.take_as_real(*(Matrix([flat.point, *flat.directions]) for flat in found))
    return found


def _note_position(call: Call, first: Flat, second: Flat, do_meet: bool) -> None:
    """With parameters, it could differ from case to case."""
    first, second = sorted((first, second), key=lambda flat: len(flat.directions))
    if first.parameters or second.parameters or not first.directions:
        return
    both = f"{first.noun}s" if first.noun == second.noun else "line and the plane"
    if first.lies_in(second):
        call.work.note(f"The {both} are the same." if second.lies_in(first) else f"The {first.noun} lies in the plane.")
    elif first.is_along(second):
        call.work.note(f"The {both} are parallel.")
    else:
        call.work.note(f"The {both} meet." if do_meet else f"The {both} are skew: they neither meet nor are parallel.")


@operation(
    "Geometry",
    "nearest",
    {"first": FLAT, "second": FLAT},
    "nearest((1, 1, 1), plane(x + 2y + 2z = 14))",
    aliases="closest",
    topics="closest point, foot of the perpendicular, skew lines, common perpendicular",
    marking=Marking(markers.nearest),
)
def nearest(call: Call, first: object, second: object) -> Listing:
    """The nearest point on each of two points, lines or planes."""
    one, other = _measured(call, [first, second])
    p, q, is_unique = incidence.nearest(one, other, call.work)
    _note_position(call, one, other, list(p) == list(q))
    if not is_unique:
        call.work.note("Many pairs of points are equally near. This is one of them.")
    return NearestPoints(map(Matrix.column_of, (p, q)))


def _distance_of_flats(call: Call, first: object, second: object) -> Scalar:
    one, other = _measured(call, [first, second])
    found = incidence.distance(one, other, call.work)
    _note_position(call, one, other, not found)
    return found


def _in_direction(call: Call, vector: Vector) -> Flat:
    if call.work.all_vanish(list(vector)):
        raise LastuiError("domain", "the zero vector has no angle with another", "Give a vector with a non-zero entry.")
    return Flat.along(vector, [vector], call.work)


def _cosine_of_flats(call: Call, first: object, second: object) -> Scalar:
    one, other = _measured(call, [first, second])
    if not one.directions or not other.directions:
        call.work.note("The vector is taken as the direction of a line.")
        one, other = (flat if flat.directions else _in_direction(call, flat.point) for flat in (one, other))
    return incidence.cosine(one, other, call.work)


def _meeting(call: Call, *given: object) -> Record:
    found = flats_of(call, given)
    names = coordinate_names(len(found[0].point), frozenset().union(*(flat.parameters for flat in found)))
    solution = incidence.intersection(found, names, call.work)
    if len(found) == 2 and (
        solution.particular is None or any(one.lies_in(other) for one, other in (found, found[::-1]))
    ):
        _note_position(call, found[0], found[1], do_meet=False)
    return solution.as_record(names)


@operation(
    "Vectors",
    "distance",
    {"u": PLACE, "v": PLACE},
    "distance((1, 2), (4, 6))",
    aliases="dist",
    options=PRODUCTS,
    rule=same_length,
)
def distance(call: Call, u: VectorOrFlat, v: VectorOrFlat, **options: Any) -> Scalar:
    """Distance between two points, lines or planes."""
    if not (isinstance(u, Matrix) and isinstance(v, Matrix)):
        without_product(options, "a line or a plane")
        return _distance_of_flats(call, u, v)
    product, (first, second) = measured_vectors(call, u, v, **options)
    call.work.take_as_real(*first, *second)
    gap = [a - b for a, b in zip(first, second)]
    call.work.record("named", product.member(gap), name="u − v")
    return orthogonal.length(gap, call.work, "u − v", product)


@operation(
    "Vectors", "cosine", {"u": DIRECTION, "v": DIRECTION}, "cosine((1, 0), (1, 1))", options=PRODUCTS, rule=same_length
)
def cosine(call: Call, u: VectorOrFlat, v: VectorOrFlat, **options: Any) -> Scalar:
    """Cosine of the angle between two vectors, lines or planes."""
    if not (isinstance(u, Matrix) and isinstance(v, Matrix)):
        without_product(options, "a line or a plane")
        return _cosine_of_flats(call, u, v)
    product, (first, second) = measured_vectors(call, u, v, **options)
    call.work.take_as_real(*first, *second)
    for vector in (first, second):
        require_non_zero(call, vector, "angle with another")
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
    "Vectors",
    "angle",
    {"u": DIRECTION, "v": DIRECTION},
    "angle((1, 0), (1, 1))",
    options=PRODUCTS,
    rule=same_length,
    marking=Marking(markers.angle),
)
def angle(call: Call, u: VectorOrFlat, v: VectorOrFlat, **options: Any) -> Value:
    """Angle between two vectors, lines or planes, in radians."""
    value = cosine(call, u, v, **options)
    found = half_turns.acos(value)
    if not isinstance(found, Arccosine):
        call.work.note(f"In degrees, that is {Printer(digits=6)(180 * found / half_turns.HALF_TURN)}°.")
    elif not parameters_of(value):
        call.work.note(
            f"In degrees, that is about {Printer(digits=6)(180 * rounded(found, 30) / half_turns.HALF_TURN)}°."
        )
    return found


def _common_span(call: Call, first: Value, second: Value, **options: Any) -> Listing:
    one, other = families_in(call, [first], [second], **options)
    if not one.members or not other.members:
        return Subspace([])
    return Subspace(families.intersection(one._replace(letter="u"), other._replace(letter="v"), call.work))


@operation(
    "Bases",
    "intersect",
    {"U": FAMILY, "W": FAMILY, "more*": EQUATION},
    "intersect({(1, 0, 0), (0, 1, 1)}, {(1, 1, 1), (0, 0, 1)})",
    aliases="intersection",
    options={"variable": LETTER},
    topics="subspaces, common, lines and planes",
    modulo="prime",
    marking=Marking(markers.intersection),
)
def intersect(call: Call, first: Value, second: Value, *more: Value, **options: Any) -> Value:
    """Basis of the intersection of two spans, or where lines and planes meet."""
    if is_geometric(first, second, *more) and not options:
        return _meeting(call, first, second, *more)
    if more or is_geometric(first, second):
        hint = "Write intersect(intersect(U, V), W). Lines and planes take no options."
        raise LastuiError("syntax", "intersect takes two spans, or any number of lines and planes", hint)
    return _common_span(call, first, second, **options)
