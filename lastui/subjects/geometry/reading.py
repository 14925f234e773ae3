"""Operands as points, lines and planes of one space."""

from collections.abc import Callable, Sequence

from lastui.algorithms.spaces import Vector
from lastui.algorithms.variables import coordinate_names, coordinates_among
from lastui.catalogue.conversions import as_matrix, is_basis, is_space, zero_and_letters
from lastui.catalogue.kinds import AnyOrEquationKind, VectorKind
from lastui.catalogue.scope import Call, Equation
from lastui.errors import ErrorKind, LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO
from lastui.exact.scalars import is_real, linear_parts
from lastui.exact.values import Value, described
from lastui.subjects.geometry.flats import Flat, LineOrPlane


class _VectorOrFlatKind(VectorKind):
    """`is_span` says which lists stand for the line or plane that they span."""

    equations = "algebra"

    def __init__(self, is_span: Callable[[object], bool]) -> None:
        super().__init__(takes_expressions=True)
        self.is_span = is_span

    def converted(self, value: Value) -> Value:
        return value if isinstance(value, LineOrPlane) or self.is_span(value) else as_matrix(value)


PLACE, DIRECTION = _VectorOrFlatKind(is_basis), _VectorOrFlatKind(is_space)
FLAT = AnyOrEquationKind()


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
