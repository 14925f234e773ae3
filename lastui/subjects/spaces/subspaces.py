"""A subspace as a book describes it: by equations, by a general member, or by both."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms.coordinates import combination, entries_of, side_by_side, variable_among
from lastui.algorithms.spaces import Vector, null_space
from lastui.algorithms.variables import coordinates_among
from lastui.catalogue.conversions import as_function
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import FAMILY, LETTER, UNKNOWNS, FamilyKind
from lastui.catalogue.scope import Call, Equation
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import linear_parts, parameter, parameters_of
from lastui.exact.values import Listing, Member, Subspace, Value, parameters_in
from lastui.subjects.spaces import families
from lastui.syntax.names import natural_order

_SPELLING = "Write subspace(x + y + z = 0), or subspace([a b; c d], a + d = 0)."


class _GeneralMemberKind(FamilyKind):
    equations = "algebra"


@operation(
    "Bases",
    "subspace",
    {"member": _GeneralMemberKind(), "conditions*": FAMILY},
    "subspace(a + b*x + c*x^2, a + b + c = 0)",
    options={"unknowns": UNKNOWNS, "variable": LETTER},
    topics="solution space, homogeneous equations, is it a subspace, set of all",
    modulo="prime",
)
def subspace(call: Call, *given: Value | Equation, unknowns: Sequence[str] = (), variable: str = "") -> Listing:
    """Basis of the space with these equations, or with this general member."""
    equations = [each for each in given if isinstance(each, Equation)]
    match [as_function(each) for each in given if not isinstance(each, Equation)]:
        case []:
            written = frozenset().union(*(each.letters for each in equations))
            letters = unknowns or coordinates_among(written or {"x"}, least=2)
            call.work.note(f"The coordinates are {', '.join(letters)}, in that order.")
            general: Member = Matrix.column_of(map(parameter, letters))
        case [member] if isinstance(member, Member):
            general = member
            if not isinstance(member, Matrix):
                variable = variable or variable_among(parameters_in(member)) or ""
            letters = unknowns or sorted(parameters_in(member) - {variable}, key=natural_order)
        case _:
            raise LastuiError("domain", "a subspace has one general member, and then equations", _SPELLING)
    if not letters:
        raise LastuiError("domain", "a general member has a free letter, and this has none", "For a span, use span(…).")
    members = _shares(call, general, letters)
    if equations:
        matrix = Matrix(row for each in equations for row in _rows(call, each, letters, variable))
        call.work.record("conditions as rows", matrix, letters=Listing(map(parameter, letters)))
        members = [combination(weights, members) for weights in null_space(matrix, call.work)]
    if not members:
        return Subspace([])
    call.work.record("spanning members", members=Listing(members))
    family = side_by_side(variable, v=members)[0]
    with call.work.silently():
        kept = families.basis(family, call.work)
    if len(kept) < len(members):
        return Subspace(families.basis(family, call.work))
    call.work.record("spanning members are independent")
    return Subspace(kept)


def _coefficients(call: Call, value: Scalar, letters: Sequence[str], subject: str) -> Vector:
    if (parts := linear_parts(value, letters)) is None:
        message = f"{subject} is not linear in {', '.join(letters)}"
        raise LastuiError("domain", message, "If some letters are parameters, name the others: unknowns=(a, b).")
    if not call.work.vanishes(parts[-1]):
        hint = "A subspace holds the zero vector. solve gives the solutions of any linear equations."
        raise LastuiError("domain", f"{subject} has a constant term", hint)
    return parts[:-1]


def _shares(call: Call, general: Member, letters: Sequence[str]) -> list[Member]:
    """What each letter multiplies in the general member."""
    columns = zip(*(_coefficients(call, entry, letters, "the general member") for entry in entries_of(general)))
    if not isinstance(general, Matrix):
        return [column[0] for column in columns]
    starts = range(0, general.height * general.width, general.width)
    return [Matrix(column[start : start + general.width] for start in starts) for column in columns]


def _rows(call: Call, equation: Equation, letters: Sequence[str], variable: str) -> list[Vector]:
    """An equation between functions holds for every value of their variable, so it gives a row for each coordinate."""
    if equation.letters and equation.letters.isdisjoint(letters):
        raise LastuiError("domain", f"an equation has none of the letters {', '.join(letters)}", _SPELLING)
    rows: list[Vector] = []
    for zero in equation.zeros:
        row = _coefficients(call, zero, letters, "an equation")
        rows += side_by_side(variable, v=row)[0].matrix.rows if variable in parameters_of(zero) else [row]
    return rows
