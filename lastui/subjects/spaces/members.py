"""Reading operands as families of one space, and the inner product that the options name."""

from collections.abc import Container, Iterator, Sequence
from itertools import chain
from typing import Any

from lastui.algorithms.coordinates import Arrays, Family, are_alike, space_of, variable_among
from lastui.algorithms.function_spaces import Functions
from lastui.catalogue.conversions import check_variable
from lastui.catalogue.kinds import FAMILY, LETTER, WHOLE, FamilyKind
from lastui.catalogue.scope import NOWHERE, Call
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.phrases import Phrases
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameters_of
from lastui.exact.steps import Fact
from lastui.exact.values import Listing, Member, Record, Subspace, Value, described
from lastui.subjects.spaces import families
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import Equals, Node, OperationCall, name_of

Operands = Sequence[Value]  # the operands that make up one family
_LONGEST_NOTE = 300


class _SpanKind(FamilyKind):
    """A space by members that span it, or by its equations: `basis(x + y = 0)` is `basis(subspace(x + y = 0))`."""

    def regrouped(self, call: OperationCall, options: Container[str]) -> Sequence[Node]:
        names = [name_of(each.left) or "" if isinstance(each, Equals) else None for each in call.arguments]
        if not any(name is not None and (not name or is_parameter(name)) for name in names):
            return call.arguments
        inner = [each for each, name in zip(call.arguments, names) if name == "variable" or name not in options]
        outer = [each for each, name in zip(call.arguments, names) if name and name in options]
        return [OperationCall("subspace", inner, call.span, call.place), *outer]


SPAN = {"A": _SpanKind(), "more*": FAMILY}
WHOLE_SPACE = {"variable": LETTER, "degree": WHOLE}


def worded(template: str, **facts: Fact) -> str:
    """A note or a message, written as the steps are."""
    text = Phrases(Printer(UNICODE)).sentence(template, facts)
    return text if len(text) <= _LONGEST_NOTE else text[: _LONGEST_NOTE - 1] + "…"


def _flattened(value: Value) -> Iterator[Member]:
    match value:
        case Listing():
            yield from (member for item in value.items for member in _flattened(item))
        case Matrix():
            yield value.with_bar(None)
        case Map() if value.is_function:  # p, after p(x) = 1 + x
            yield value.image
        case Record() if (spanning := value.spanning_set()) is not None:
            yield from spanning
        case _ if isinstance(value, Scalar):
            yield value
        case _:
            hint = "Give vectors, matrices or polynomials, as in {(1, 2), (3, 4)} or {1, x}."
            if isinstance(value, Record):
                field = f"Pick a field, such as .{next(iter(value.fields))}."
                hint = "Write kernel(T), image(T) or matrixof(T)." if isinstance(value, Map) else field
            raise LastuiError("domain", f"expected a member of a space, not {described(value)}", hint)


def _members(call: Call, group: Operands, model: Member | None, are_functions: bool) -> list[Member]:
    """One matrix stands for its columns, unless the `model` is a matrix like it."""
    match group:
        case [Matrix(height=1) as row] if are_functions:  # braces without x or t, such as {1}, make a row
            return list(row.entries)
        case [Matrix(height=1) as row] if row.width > 1 and model is None:
            if variable_among(row.parameters):
                message = "this row could be one vector, or several polynomials"
                raise LastuiError("syntax", message, "Write {1, x} for polynomials, or (1, x) for a vector.")
            advice = f" For polynomials, add variable={max(row.parameters)}." if row.parameters else ""
            call.work.note(f"The row is taken as one vector.{advice}")
        case [Matrix() as matrix] if model is None or not are_alike(model, matrix):
            if model is None and not matrix.is_square and not matrix.is_vector:
                call.work.note("The vectors are the columns of the matrix. For its rows, transpose it with ^T.")
            return list(map(Matrix.column_of, matrix.columns))
    return [member for value in group for member in _flattened(value)]


def families_in(
    call: Call, *groups: Operands, target: Value | None = None, variable: str = "", degree: int = 0
) -> list[Family]:
    """A family for each group, and last the `target`, all in one space."""
    if degree < 0:
        raise LastuiError("domain", "a degree is not negative", "Write degree=2 for the polynomials a + bx + cx².")
    given = [[] if target is None else [target], *groups]
    # The value of a parameter can remove a power, but must not change the space, so the general case has a say.
    general = given if call.place == NOWHERE else call.host.tables.setdefault(call.place, given)
    are_functions = bool(variable) or any(
        isinstance(m, Scalar) for group in general for m in _flattened(Listing(group))
    )

    def read(operands: Sequence[Operands]) -> list[list[Member]]:
        targets = list(_flattened(Listing(operands[0])))
        return [targets, *(_members(call, group, next(iter(targets), None), are_functions) for group in operands[1:])]

    targets, *found = lists = read(given)
    least, letter = degree, variable
    if are_functions and general is not given:
        widest = space_of(list(chain(*read(general))), variable, degree)
        if isinstance(widest, Functions):
            least, letter = widest.dimension - 1 if widest.is_polynomials else degree, widest.variable
    space = space_of(list(chain(*lists)) or [Matrix.identity(1)], letter, least)
    if (variable or degree) and not isinstance(space, Functions):
        raise LastuiError("domain", "variable= and degree= are for polynomials and functions", "Leave it out here.")
    if isinstance(space, Functions):
        for value in chain(*given):
            for item in value.items if isinstance(value, Listing) else [value]:
                check_variable(item, space.variable)
        # A pole of a function is no special case.
        call.work.divisors[:] = [each for each in call.work.divisors if space.variable not in parameters_of(each)]
    is_bare = any(len(group) < 3 and isinstance(group[0], Matrix) for group in groups if group)
    if is_bare and isinstance(space, Arrays) and not space.is_vectors:
        call.work.note("Each matrix is one member here. For their columns, join them: [A B].")
    families = [Family(each, space, space.letter) for each in found]
    return families if target is None else [*families, Family(targets, space, "w", is_numbered=len(targets) > 1)]


def non_empty(family: Family) -> Family:
    if not family.members:
        raise LastuiError("domain", "an empty list does not say which space it lies in", "Give its zero vector.")
    return family


def name_whole_space(call: Call, family: Family, options: dict[str, Any]) -> None:
    if isinstance(space := family.space, Functions) and not space.is_polynomials:
        call.work.note(worded("The whole space is taken to be the span of ${basis}$.", basis=Listing(space.basis)))
    elif isinstance(space, Functions) and "degree" not in options:
        call.work.note(f"The whole space is taken to be the {space.noun}. degree= says otherwise.")


def span_sum(call: Call, *spans: Value) -> Listing:
    (family,) = families_in(call, spans)
    return Subspace(families.basis(family, call.work) if family.members else [])


def is_same_span(call: Call, left: Value, right: Value) -> bool:
    call.work.note("The two sides are compared as spaces.")
    with call.work.silently():
        return len({len(span_sum(call, *sides).items) for sides in ([left], [right], [left, right])}) == 1
