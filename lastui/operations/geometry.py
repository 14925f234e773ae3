"""Questions about lines and planes. `distance`, `angle` and `intersect` hand over to this module on meeting one."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms.spaces import Vector
from lastui.algorithms.variables import coordinate_names, coordinates_among
from lastui.errors import ErrorKind, LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import is_real, linear_parts
from lastui.exact.values import Listing, Record, described
from lastui.operations.catalogue import Call, Equation, operation
from lastui.operations.operands import is_basis, zero_and_letters
from lastui.subjects.geometry import incidence
from lastui.subjects.geometry.flats import Flat, LineOrPlane, NearestPoints

GROUP = "Geometry"


def is_geometric(*given: object) -> bool:
    return any(isinstance(item, LineOrPlane | Equation) for item in given)


def real_entries(entries: Vector) -> Vector:
    if not all(map(is_real, entries)):
        raise LastuiError("domain", "lines and planes lie in real space", "Give real coordinates.")
    return entries


def coordinates_of(given: object) -> Vector:
    if not isinstance(given, Matrix) or not given.is_vector or given.shape == (1, 1):
        kind: ErrorKind = "shape" if isinstance(given, Matrix) else "domain"
        raise LastuiError(kind, f"expected a point, a line or a plane, not {described(given)}", "Write (1, 2, 3).")
    return real_entries(given.entries)


def _of_equation(call: Call, equation: Equation, size: int, unknowns: Sequence[str]) -> Flat:
    zero, letters = zero_and_letters(equation)
    names = list(unknowns) or coordinates_among(letters, least=size)
    if len(names) < size:
        message = f"the coordinates are not clear from the letters {', '.join(names) or 'here'}"
        raise LastuiError("domain", message, f"Write the equation in {', '.join(coordinate_names(size))}.")
    if (parts := linear_parts(zero, names)) is None:
        raise LastuiError("domain", f"the equation is not linear in {', '.join(names)}", "conic takes degree two.")
    if names != coordinate_names(len(names)) and names[0] != "x1":
        call.work.note(f"The coordinates are {', '.join(names)}, in that order.")
    if (flat := Flat.of_equation(real_entries(parts)[:-1], -parts[-1], call.work)) is None:
        raise LastuiError("domain", "every coefficient of the equation is 0", "A normal vector cannot be zero.")
    return flat


def _flat(call: Call, item: object) -> Flat:
    if isinstance(item, LineOrPlane):
        return item.as_flat(call.work)
    if is_basis(item) and item.items:
        check_one_space(directions := list(map(coordinates_of, item.items)))
        return Flat.along([ZERO] * len(directions[0]), directions, call.work)
    return Flat.along(coordinates_of(item), [], call.work)


def flats_of(call: Call, given: Sequence[object], size: int = 2, unknowns: Sequence[str] = ()) -> list[Flat]:
    """Points, lines, planes and equations, all in one space. An equation takes its dimension from the others."""
    found = {place: _flat(call, item) for place, item in enumerate(given) if not isinstance(item, Equation)}
    equations = {place: item for place, item in enumerate(given) if isinstance(item, Equation)}
    letters = frozenset().union(*(equation.letters for equation in equations.values()))
    size = max((len(flat.point) for flat in found.values()), default=size)
    for place, equation in equations.items():
        found[place] = _of_equation(call, equation._replace(letters=letters), size, unknowns)
    check_one_space([flat.point for flat in found.values()])
    return [found[place] for place in range(len(given))]


def check_one_space(vectors: Sequence[Vector]) -> None:
    if len(sizes := sorted(set(map(len, vectors)))) > 1:
        message = f"one of these has {sizes[0]} coordinates and another has {sizes[1]}"
        raise LastuiError("shape", message, "Give them all in the same space.")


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
    GROUP,
    "nearest",
    "first:value second:value",
    "The nearest point on each of two points, lines or planes",
    "nearest((1, 1, 1), plane(x + 2y + 2z = 14))",
    aliases="closest",
    topics="closest point, foot of the perpendicular, skew lines, common perpendicular",
)
def nearest(call: Call, first: object, second: object) -> Listing:
    one, other = _measured(call, [first, second])
    p, q, is_unique = incidence.nearest(one, other, call.work)
    _note_position(call, one, other, list(p) == list(q))
    if not is_unique:
        call.work.note("Many pairs of points are equally near. This is one of them.")
    return NearestPoints(map(Matrix.column_of, (p, q)))


def distance(call: Call, first: object, second: object) -> Scalar:
    one, other = _measured(call, [first, second])
    found = incidence.distance(one, other, call.work)
    _note_position(call, one, other, not found)
    return found


def _in_direction(call: Call, vector: Vector) -> Flat:
    if call.work.all_vanish(list(vector)):
        raise LastuiError("domain", "the zero vector has no angle with another", "Give a vector with a non-zero entry.")
    return Flat.along(vector, [vector], call.work)


def cosine(call: Call, first: object, second: object) -> Scalar:
    one, other = _measured(call, [first, second])
    if not one.directions or not other.directions:
        call.work.note("The vector is taken as the direction of a line.")
        one, other = (flat if flat.directions else _in_direction(call, flat.point) for flat in (one, other))
    return incidence.cosine(one, other, call.work)


def intersection(call: Call, *given: object) -> Record:
    found = flats_of(call, given)
    names = coordinate_names(len(found[0].point), frozenset().union(*(flat.parameters for flat in found)))
    solution = incidence.intersection(found, names, call.work)
    if len(found) == 2 and (
        solution.particular is None or any(one.lies_in(other) for one, other in (found, found[::-1]))
    ):
        _note_position(call, found[0], found[1], do_meet=False)
    return solution.as_record(names)
