"""Making lines and planes in any way that a textbook does; where they meet, how near they come, and at what angle."""

from collections.abc import Callable, Sequence
from typing import Any

from lastui.algorithms.spaces import Vector, tidy
from lastui.algorithms.variables import coordinate_names, coordinates_among
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_matrix, is_basis, is_space, zero_and_letters
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import EQUATION, FAMILY, LETTER, UNKNOWNS, VECTOR, AnyOrEquationKind, VectorKind
from lastui.catalogue.scope import Call, Equation
from lastui.catalogue.shapes import same_length
from lastui.display.numbers import Printer
from lastui.errors import ErrorKind, LastuiError, counted
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import rounded
from lastui.exact.functions import half_turns
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import is_real, linear_parts, parameters_of, real_part
from lastui.exact.steps import Terms
from lastui.exact.values import Basis, Listing, Record, Subspace, Value, described
from lastui.marking.rules import Marking
from lastui.subjects.geometry import flats, incidence, markers
from lastui.subjects.geometry.flats import Flat, LineOrPlane, NearestPoints, difference
from lastui.subjects.orthogonality import orthogonal
from lastui.subjects.orthogonality.measuring import PRODUCTS, measured_vectors, require_non_zero, without_product
from lastui.subjects.spaces import families
from lastui.subjects.spaces.members import families_in
from lastui.subjects.systems.operations import system_of
from lastui.subjects.systems.systems import solve

VectorOrFlat = Matrix | Record | Equation  # a vector, a line or a plane
_SPELLINGS = {
    "line": "Write line(p, q), line(p, direction=d) or line(x + 2y = 3).",
    "plane": "Write plane(p, q, r), plane(p, normal=n) or plane(x + 2y + z = 3).",
}
_RUNNING_LETTERS = "rstλμ"


class _FlatKind(AnyOrEquationKind):
    takes_vectors = True


FLAT = _FlatKind()


class _VectorOrFlatKind(VectorKind):
    """`is_span` says which lists stand for the line or plane that they span."""

    equations = "algebra"

    def __init__(self, is_span: Callable[[object], bool]) -> None:
        super().__init__(takes_expressions=True)
        self.is_span = is_span

    def converted(self, value: Value) -> Value:
        return value if isinstance(value, LineOrPlane) or self.is_span(value) else as_matrix(value)


PLACE, DIRECTION = _VectorOrFlatKind(is_basis), _VectorOrFlatKind(is_space)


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


def _of_equation(work: Working, equation: Equation, size: int, unknowns: Sequence[str]) -> Flat:
    zero, letters = zero_and_letters(equation)
    names = list(unknowns) or coordinates_among(letters, least=size)
    if len(names) < size:
        message = f"the coordinates are not clear from the letters {', '.join(names) or 'here'}"
        raise LastuiError("domain", message, f"Write the equation in {', '.join(coordinate_names(size))}.")
    if (parts := linear_parts(zero, names)) is None:
        raise LastuiError("domain", f"the equation is not linear in {', '.join(names)}", "conic takes degree two.")
    if names != coordinate_names(len(names)) and names[0] != "x1":
        work.note(f"The coordinates are {', '.join(names)}, in that order.")
    if (flat := Flat.of_equation(real_entries(parts)[:-1], -parts[-1], work)) is None:
        raise LastuiError("domain", "every coefficient of the equation is 0", "A normal vector cannot be zero.")
    return flat


def _flat(work: Working, item: object) -> Flat:
    if isinstance(item, LineOrPlane):
        return item.as_flat(work)
    if is_basis(item) and item.items:
        check_one_space(directions := list(map(coordinates_of, item.items)))
        return Flat.along([ZERO] * len(directions[0]), directions, work)
    return Flat.along(coordinates_of(item), [], work)


def flats_of(work: Working, given: Sequence[object], size: int = 2, unknowns: Sequence[str] = ()) -> list[Flat]:
    """Points, lines, planes and equations, all in one space. An equation takes its dimension from the others."""
    found = {place: _flat(work, item) for place, item in enumerate(given) if not isinstance(item, Equation)}
    equations = {place: item for place, item in enumerate(given) if isinstance(item, Equation)}
    letters = frozenset().union(*(equation.letters for equation in equations.values()))
    size = max((len(flat.point) for flat in found.values()), default=size)
    for place, equation in equations.items():
        found[place] = _of_equation(work, equation._replace(letters=letters), size, unknowns)
    check_one_space([flat.point for flat in found.values()])
    return [found[place] for place in range(len(given))]


def check_one_space(vectors: Sequence[Vector]) -> None:
    if len(sizes := sorted(set(map(len, vectors)))) > 1:
        message = f"one of these has {sizes[0]} coordinates and another has {sizes[1]}"
        raise LastuiError("shape", message, "Give them all in the same space.")


def _measured(call: Call, given: Sequence[object]) -> list[Flat]:
    found = flats_of(call.work, given)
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
    {"first": FLAT, "second": FLAT},
    "nearest((1, 1, 1), plane(x + 2y + 2z = 14))",
    aliases="closest",
    topics="closest point, foot of the perpendicular, skew lines, common perpendicular",
    marking=lambda: Marking(markers.nearest, operands=lambda work, *given: flats_of(work, given)),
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
    found = flats_of(call.work, given)
    names = coordinate_names(len(found[0].point), frozenset().union(*(flat.parameters for flat in found)))
    solution = incidence.intersection(found, names, call.work)
    if len(found) == 2 and (
        solution.particular is None or any(one.lies_in(other) for one, other in (found, found[::-1]))
    ):
        _note_position(call, found[0], found[1], do_meet=False)
    return solution.as_record(names)


@operation(
    "Vectors", {"u": PLACE, "v": PLACE}, "distance((1, 2), (4, 6))", aliases="dist", options=PRODUCTS, rule=same_length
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


@operation("Vectors", {"u": DIRECTION, "v": DIRECTION}, "cosine((1, 0), (1, 1))", options=PRODUCTS, rule=same_length)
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
    {"u": DIRECTION, "v": DIRECTION},
    "angle((1, 0), (1, 1))",
    options=PRODUCTS,
    rule=same_length,
    marking=lambda: Marking(markers.angle),
)
def angle(call: Call, u: VectorOrFlat, v: VectorOrFlat, **options: Any) -> Value:
    """Angle between two vectors, lines or planes, in radians."""
    value = cosine(call, u, v, **options)
    found = half_turns.acos(value)
    if not isinstance(found, Arccosine):
        call.work.note(f"In degrees, that is {Printer(digits=6)(180 * found / half_turns.HALF_TURN)}°.")
    elif not parameters_of(value):
        degrees = 180 * rounded(found, 30) / half_turns.HALF_TURN
        call.work.note(f"In degrees, that is about {Printer(digits=6)(degrees)}°.")
    return found


def _common_span(call: Call, first: Value, second: Value, **options: Any) -> Listing:
    one, other = families_in(call, [first], [second], **options)
    if not one.members or not other.members:
        return Subspace([])
    return Subspace(families.intersection(one._replace(letter="u"), other._replace(letter="v"), call.work))


@operation(
    "Bases",
    {"U": FAMILY, "W": FAMILY, "more*": EQUATION},
    "intersect({(1, 0, 0), (0, 1, 1)}, {(1, 1, 1), (0, 0, 1)})",
    aliases="intersection",
    options={"variable": LETTER},
    topics="subspaces, common, lines and planes",
    modulo="prime",
    marking=lambda: Marking(markers.intersection),
)
def intersect(call: Call, first: Value, second: Value, *more: Value, **options: Any) -> Value:
    """Basis of the intersection of two spans, or where lines and planes meet."""
    if is_geometric(first, second, *more) and not options:
        return _meeting(call, first, second, *more)
    if more or is_geometric(first, second):
        hint = "Write intersect(intersect(U, V), W). Lines and planes take no options."
        raise LastuiError("syntax", "intersect takes two spans, or any number of lines and planes", hint)
    return _common_span(call, first, second, **options)


def _parametric(given: object, noun: str) -> tuple[Vector, list[Vector]]:
    """The point and the directions of a vector such as (1 + t, 2t, 3)."""
    entries = coordinates_of(given)
    letters = sorted(Matrix([entries]).parameters)
    letters = [letter for letter in letters if letter[0] in _RUNNING_LETTERS] or letters
    parts = [part for entry in entries if (part := linear_parts(entry, letters))]
    if len(letters) != flats.KINDS.index(noun) + 1 or len(parts) < len(entries):
        wanted = "linear in one letter, t" if noun == "line" else "linear in two letters, s and t"
        raise LastuiError("domain", f"one vector gives a {noun} only if it is {wanted}", _SPELLINGS[noun])
    *directions, point = zip(*parts)
    return point, list(directions)


def _through(call: Call, noun: str, given: Sequence[object], directions: Sequence[Vector]) -> Flat:
    """The line or plane that holds all that is given, and has these directions too."""
    work, wanted = call.work, flats.KINDS.index(noun) + 1
    if len(given) == 1 and not directions and not isinstance(given[0], LineOrPlane):
        point, directions = _parametric(given[0], noun)
        given = [Matrix.column_of(point)]
    first, *others = held = flats_of(call.work, given)
    check_one_space([first.point, *directions])
    steps = [difference(other.point, first.point) for other in others]
    for other, step in zip(others, steps):
        ends = {"p": Matrix.column_of(first.point), "q": Matrix.column_of(other.point)}
        work.record("direction between", gap=Matrix.column_of(step), **ends)
    found = flats.independent([*(d for flat in held for d in flat.directions), *directions, *steps], work)
    if len(found) != wanted:
        raise LastuiError("domain", _fault(noun, len(found) < wanted, bool(directions)), _SPELLINGS[noun])
    if len(first.point) <= wanted:
        raise LastuiError("shape", "a plane needs points with three coordinates or more", "For two, use line.")
    flat = Flat.along(first.point, found, work)
    if len(flat.normals) == 1:
        work.record(
            "normal of directions", normal=Matrix.column_of(flat.normals[0]), directions=Basis.of_vectors(found)
        )
    if work.shows_steps and others:
        work.confirm("check holds all", all(each.lies_in(flat) for each in held), noun=noun)
    return flat


def _fault(noun: str, are_too_few: bool, has_directions: bool) -> str:
    if not are_too_few:
        return f"these do not all lie {'on one line' if noun == 'line' else 'in one plane'}"
    if noun == "line":
        return "the zero vector is no direction" if has_directions else "the points are the same, so they fix no line"
    return f"{'the directions are parallel' if has_directions else 'these all lie on one line'}, so they fix no plane"


def _across(call: Call, noun: str, given: Sequence[object], normal: Matrix) -> Flat:
    if len(given) > 1 or is_geometric(*given):
        raise LastuiError("syntax", "normal= goes with one point", _SPELLINGS[noun])
    point, vector = coordinates_of(given[0]), coordinates_of(normal)
    check_one_space([point, vector])
    if call.work.all_vanish(list(vector)):
        raise LastuiError("domain", "the zero vector is no normal", "Give a vector with a non-zero entry.")
    return Flat.across(point, vector, call.work)


def _general_point(equations: Sequence[Equation], unknowns: Sequence[str]) -> Matrix | None:
    """From one equation for each coordinate, such as x = 1 + t, y = 2t."""
    letters = frozenset().union(*(equation.letters for equation in equations))
    names = unknowns or coordinates_among(letters, least=2)
    if len(names) != len(equations) or not any(letter[0] in _RUNNING_LETTERS for letter in letters - set(names)):
        return None
    point, free = solve(system_of(Working(), *equations, unknowns=names), Working())
    return None if free else point


def _of_equations(call: Call, noun: str, given: Sequence[Equation], unknowns: Sequence[str]) -> Flat:
    if general := _general_point(given, unknowns):
        return _through(call, noun, [general], [])
    first, *others = each = flats_of(call.work, given, 2 if noun == "line" and len(given) == 1 else 3, unknowns)
    if not others:
        call.work.record("read equation", normal=Matrix.column_of(first.normals[0]), p=Matrix.column_of(first.point))
        return first
    point, directions = incidence.intersection(each, coordinate_names(len(first.point)), call.work)
    if point is None:
        raise LastuiError("domain", "the equations have no common solution", "intersect says how they lie.")
    return Flat.along(point.entries, [tidy(direction) for direction in directions], call.work)


def _made(
    call: Call,
    noun: str,
    given: Sequence[object],
    directions: Sequence[Vector],
    normal: Matrix | None,
    unknowns: Sequence[str],
) -> Record:
    equations = [item for item in given if isinstance(item, Equation)]
    by_equations = equations or unknowns
    if sum(map(bool, (normal, directions, by_equations))) > 1 or (by_equations and len(equations) < len(given)):
        raise LastuiError("syntax", f"this mixes two ways of giving a {noun}", _SPELLINGS[noun])
    if normal:
        flat = _across(call, noun, given, normal)
    else:
        flat = _of_equations(call, noun, equations, unknowns) if equations else _through(call, noun, given, directions)
    if flat.noun != noun:
        message = f"with {counted(len(flat.point), 'coordinate')}, this gives a {flat.noun} and not a {noun}"
        raise LastuiError("domain", message, _SPELLINGS[flat.noun if flat.directions else noun])
    if len(flat.normals) == 1 and not equations:
        terms = Terms.of_products(flat.normals[0], flat.point)
        call.work.record("constant of equation", terms=terms, total=flat.equations[0][-1])
    call.work.real |= flat.parameters  # as its coordinates are
    return flat.as_record()


@operation(
    "Geometry",
    {"p": FLAT, "q*": FLAT},
    "line((1, 0, 2), (1, 1, 3))",
    options={"direction": VECTOR, "normal": VECTOR, "unknowns": UNKNOWNS},
    topics="vector equation, parametric equations, collinear",
    marking=lambda: Marking(
        fields={"point": markers.point_of_flat, "normal": markers.normal, "direction": markers.direction},
        has_running_letters=True,
    ),
)
def line(
    call: Call,
    *given: object,
    direction: Matrix | None = None,
    normal: Matrix | None = None,
    unknowns: Sequence[str] = (),
) -> Record:
    """The line through two points, along a direction, or with an equation."""
    return _made(call, "line", given, [coordinates_of(direction)] if direction else [], normal, unknowns)


@operation(
    "Geometry",
    {"p": FLAT, "q*": FLAT},
    "plane((1, 0, 0), (0, 2, 0), (0, 0, 3))",
    aliases="hyperplane",
    options={"normal": VECTOR, "direction": VECTOR, "directions": FAMILY, "unknowns": UNKNOWNS},
    topics="normal vector, scalar equation, Cartesian equation, coplanar",
    marking=lambda: Marking(
        fields={"point": markers.point_of_flat, "normal": markers.normal}, has_running_letters=True
    ),
)
def plane(
    call: Call,
    *given: object,
    normal: Matrix | None = None,
    direction: Matrix | None = None,
    directions: Value | None = None,
    unknowns: Sequence[str] = (),
) -> Record:
    """The plane through three points, with a normal, or with an equation."""
    columns = [] if directions is None else as_matrix(directions).columns
    spanning = [*map(real_entries, columns), *([coordinates_of(direction)] if direction else [])]
    return _made(call, "plane", given, spanning, normal, unknowns)
