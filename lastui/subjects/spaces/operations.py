"""Rank and the four subspaces of a matrix; and independence, spans and bases of any vectors, matrices or functions."""

from collections.abc import Sequence
from typing import Any

from flint import fmpq

from lastui.algorithms import elimination, spaces
from lastui.algorithms.board import Board
from lastui.algorithms.coordinates import Family, combination, entries_of, side_by_side, variable_among
from lastui.algorithms.spaces import Vector
from lastui.algorithms.variables import advice_on_unknowns, coordinates_among
from lastui.catalogue.conversions import as_function, as_matrix
from lastui.catalogue.entries import OnMaps, Trait, operation
from lastui.catalogue.kinds import FAMILY, LETTER, MATRIX, MEMBERS, UNKNOWNS, FamilyKind
from lastui.catalogue.scope import Call, Equation
from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import linear_parts, parameter, parameters_of
from lastui.exact.values import Basis, Listing, Member, Subspace, Value, parameters_in
from lastui.marking.rules import Marking
from lastui.subjects.spaces import families, markers
from lastui.subjects.spaces.members import SPAN, WHOLE_SPACE, families_in, name_whole_space, non_empty, worded
from lastui.syntax.names import natural_order

_SPELLING = "Write subspace(x + y + z = 0), or subspace([a b; c d], a + d = 0)."


class _MatrixOrFamilyKind(FamilyKind):
    def is_one_matrix(self, operands: int) -> bool:
        return operands == 1


@operation(
    "Basics",
    {"A": _MatrixOrFamilyKind(), "more*": FAMILY},
    "rank([1 2; 2 4])",
    aliases="matrix_rank rk rang",
    options={"variable": LETTER},
    modulo="prime",
    traits=Trait.GIVES_COUNT,
    on_maps=OnMaps.MATRIX,
)
def rank(call: Call, a: Value, *more: Value, variable: str = "") -> Scalar:
    """Rank: the number of pivots."""
    if more or variable or not isinstance(a, Matrix | Scalar):
        return dim(call, a, *more, variable=variable)
    a = as_matrix(a)
    if not call.work.shows_steps:
        return fmpq(elimination.rank(a, call.work))
    call.work.record("start", a)
    pivot_columns = elimination.pivots_found(Board(a, call.work)).pivot_columns
    call.work.record("count pivots", numbers=spaces.numbers(pivot_columns), count=len(pivot_columns))
    return fmpq(len(pivot_columns))


@operation(
    "Spaces",
    {"A": MATRIX},
    "nullspace([1 2; 2 4])",
    aliases="null kernel ker nul",
    modulo="prime",
    marking=lambda: Marking(markers.null_space),
    on_maps=OnMaps.KERNEL,
)
def null_space(call: Call, a: Matrix) -> Listing:
    """Basis of the null space (kernel)."""
    call.work.record("start", a)
    return Basis.of_vectors(spaces.null_space(a, call.work))


@operation(
    "Spaces",
    {"A": MATRIX},
    "colspace([1 2; 2 4])",
    aliases="columnspace image range col",
    modulo="prime",
    marking=lambda: Marking(markers.column_space),
    on_maps=OnMaps.IMAGE,
)
def col_space(call: Call, a: Matrix) -> Listing:
    """Basis of the column space (image)."""
    call.work.record("start", a)
    return Basis.of_vectors(spaces.column_space(a, call.work))


@operation(
    "Spaces",
    {"A": MATRIX},
    "rowspace([1 2; 2 4])",
    aliases="row",
    modulo="prime",
    marking=lambda: Marking(markers.row_space),
)
def row_space(call: Call, a: Matrix) -> Listing:
    """Basis of the row space."""
    call.work.record("start", a)
    return Basis.of_vectors(spaces.row_space(a, call.work))


@operation(
    "Spaces",
    {"A": MATRIX},
    "leftnullspace([1 2; 2 4])",
    aliases="leftnull cokernel",
    modulo="prime",
    marking=lambda: Marking(markers.left_null_space),
)
def left_null_space(call: Call, a: Matrix) -> Listing:
    """Basis of the null space of the transpose."""
    call.work.record("transpose first", a.transpose())
    return Basis.of_vectors(spaces.null_space(a.transpose(), call.work))


@operation(
    "Spaces", {"A": MATRIX}, "nullity([1 2; 2 4])", modulo="prime", traits=Trait.GIVES_COUNT, on_maps=OnMaps.MATRIX
)
def nullity(call: Call, a: Matrix) -> Scalar:
    """Dimension of the null space."""
    pivots = rank(call, a)
    call.work.record("nullity", wanted=a.width, count=pivots, total=fmpq(a.width) - pivots)
    return a.width - pivots


@operation(
    "Bases",
    MEMBERS,
    "isindependent((1, 2, 3), (2, 1, 0), (4, 5, 6))",
    aliases="independent islinearlyindependent",
    options={"variable": LETTER},
    topics="linear independence, linearly dependent, relation",
    modulo="prime",
)
def is_independent(call: Call, *given: Value, **options: Any) -> bool:
    """Are the columns, or the listed vectors, linearly independent?"""
    (family,) = families_in(call, given, **options)
    if not family.members:
        return True
    if relation := families.dependence(family, call.work):
        call.work.note(worded("They are dependent: ${name} = {terms}$.", **relation._asdict()))
    return relation is None


@operation(
    "Bases",
    {"v": FAMILY, "A": FAMILY, "more*": FAMILY},
    "inspan((3, 5, 2), (1, 1, 0), (0, 1, 1))",
    aliases="isinspan",
    options={"variable": LETTER},
    topics="linear combination, lies in the span, subspace",
    modulo="prime",
)
def in_span(call: Call, target: Value, *given: Value, **options: Any) -> bool:
    """Is v a linear combination of the others?"""
    family, targets = families_in(call, given, target=target, **options)
    if not family.members or not targets.members:
        return not targets.members or call.work.all_vanish(targets.matrix.entries)
    relations = families.in_span(targets, family, call.work)
    for relation in relations or ():
        call.work.note(worded("The combination: ${name} = {terms}$.", **relation._asdict()))
    return relations is not None


@operation(
    "Bases",
    SPAN,
    "basis(1 + x, 2 + 2x, x^2 - 1)",
    aliases="span",
    options={"variable": LETTER},
    topics="subspace, spanning set, sum of subspaces, polynomials",
    modulo="prime",
)
def basis(call: Call, *given: Value, **options: Any) -> Listing:
    """Basis of the span: leaves out each vector that depends on earlier ones."""
    (family,) = families_in(call, given, **options)
    if len(given) == 1 and not isinstance(given[0], Listing) and len(parameters_in(given[0]) - {"x", "t"}) > 1:
        call.work.note("The letters are parameters. For the space with this general member, write subspace(…).")
    return Subspace(families.basis(family, call.work) if family.members else [])


@operation(
    "Bases",
    SPAN,
    "dim(1 + x, 1 - x, x)",
    aliases="dimension",
    options={"variable": LETTER},
    modulo="prime",
    traits=Trait.GIVES_COUNT,
)
def dim(call: Call, *given: Value, **options: Any) -> Scalar:
    """Dimension of the span."""
    if len(given) == 1 and isinstance(given[0], Matrix) and given[0].is_square and given[0].height > 1:
        call.work.note("This is the dimension of the span of the columns. size(A) counts rows and columns.")
    call.work.record("count basis", count=(count := len(basis(call, *given, **options).items)))
    return fmpq(count)


@operation(
    "Bases",
    MEMBERS,
    "isspanning((1, 2), (2, 4), (0, 1))",
    aliases="spans",
    options=WHOLE_SPACE,
    topics="spanning set, generate",
    modulo="prime",
)
def is_spanning(call: Call, *given: Value, **options: Any) -> bool:
    """Do these vectors span the whole space?"""
    (family,) = families_in(call, given, **options)
    return _spans(call, non_empty(family), options)


def _spans(call: Call, family: Family, options: dict[str, Any]) -> bool:
    name_whole_space(call, family, options)
    count, whole = len(families.basis(family, call.work)), family.space.dimension
    call.work.record("count basis", count=count)
    if count < whole:
        call.work.note(f"Their span has dimension {count}, and the whole space has {whole}.")
    return count == whole


@operation("Bases", MEMBERS, "isbasis(1, 1 + x, (1 + x)^2)", options=WHOLE_SPACE, modulo="prime")
def is_basis(call: Call, *given: Value, **options: Any) -> bool:
    """Are these vectors a basis of the whole space?"""
    (family,) = families_in(call, given, **options)
    if (count := len(non_empty(family).members)) != (whole := family.space.dimension):
        name_whole_space(call, family, options)
        call.work.note(f"A basis of this space has {counted(whole, 'member')}, not {count}.")
        return False
    return _spans(call, family, options)


@operation(
    "Bases",
    MEMBERS,
    "extend((1, 1, 0), (1, 0, 0))",
    aliases="extendbasis",
    options=WHOLE_SPACE,
    topics="complete to a basis",
    modulo="prime",
    marking=lambda: Marking(markers.extension, wants_vectors=True),
)
def extend(call: Call, *given: Value, **options: Any) -> Listing:
    """Extend to a basis of the whole space, with standard vectors."""
    (family,) = families_in(call, given, **options)
    name_whole_space(call, non_empty(family), options)
    return Basis(families.extended(family, call.work))


@operation(
    "Bases",
    {"v": FAMILY, "B": FAMILY, "more*": FAMILY},
    "coords((5, 1), {(1, 1), (1, -1)})",
    aliases="coordinates",
    options={"variable": LETTER},
    topics="coordinate vector, components",
    modulo="prime",
)
def coords(call: Call, target: Value, *given: Value, **options: Any) -> Matrix:
    """Coordinates of v in the basis B."""
    base, targets = map(non_empty, families_in(call, given, target=target, **options))
    return families.coordinates(targets, base._replace(letter="b"), call.work)


@operation(
    "Bases",
    {"B?": FAMILY, "D?": FAMILY},
    "transition(from={(1, 2), (3, 5)}, to={(1, 1), (0, 1)})",
    aliases="changeofbasis changebasis",
    options={"from": FAMILY, "to": FAMILY, "variable": LETTER},
    topics="change of basis, change of coordinates, transition matrix",
    modulo="prime",
    marking=lambda: Marking(markers.transition),
)
def transition(
    call: Call, *bases: Value, from_: Value | None = None, to: Value | None = None, **options: Any
) -> Matrix:
    """Change of basis: takes coordinates in the first basis to those in the second."""
    if bases and from_ is None and (to is None or len(bases) == 1):
        from_, to, *_ = (*bases, to)
    elif bases or (from_ is None and to is None):
        raise LastuiError("syntax", "transition takes one basis or two", "Write transition(from=B, to=D).")
    old, new = families_in(call, *([] if base is None else [base] for base in (from_, to)), **options)
    named = {'the "from" basis': from_, 'the "to" basis': to}
    roles = ["the standard basis" if base is None else role for role, base in named.items()]
    old, new = (
        (non_empty(family) if base is not None else families.standard(family.space))._replace(letter=letter)
        for family, base, letter in ((old, from_, "b"), (new, to, "d"))
    )
    for family, role in zip((old, new), roles):
        families.require_basis(family, role.replace("basis", "set"), call.work)
    if len(old.members) != len(new.members):
        counts = f"{roles[0]} has {counted(len(old.members), 'member')} and {roles[1]} has {len(new.members)}"
        raise LastuiError("domain", f"{counts}, so they do not span the same space", "Give two bases of one space.")
    call.work.record("start transition")
    result = families.coordinates(old, new, call.work, roles[1])
    call.work.record("transition", result)
    call.work.note(f"This matrix takes coordinates in {roles[0]} to coordinates in {roles[1]}.")
    return result


class _GeneralMemberKind(FamilyKind):
    equations = "algebra"


@operation(
    "Bases",
    {"member": _GeneralMemberKind(), "conditions*": FAMILY},
    "subspace(a + b*x + c*x^2, a + b + c = 0)",
    options={"unknowns": UNKNOWNS, "variable": LETTER},
    topics="solution space, homogeneous equations, is it a subspace, set of all",
    marking=lambda: Marking(has_running_letters=True),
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
        members = [combination(weights, members) for weights in spaces.null_space(matrix, call.work)]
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
        hint = advice_on_unknowns(set(letters), [value]) or "A subspace has only linear conditions."
        raise LastuiError("domain", message, hint)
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
