"""Questions about several vectors, matrices, polynomials or functions: independence, spans and bases."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from flint import fmpq

from lastui.algorithms.coordinates import Family
from lastui.algorithms.function_spaces import Functions
from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, Listing, Member, Subspace, Value, parameters_in
from lastui.operations import geometry
from lastui.operations.catalogue import Call, Trait, operation
from lastui.operations.inner_products import inner_product
from lastui.operations.members import families_in, non_empty, worded
from lastui.subjects.orthogonality import orthogonal
from lastui.subjects.spaces import families

GROUP = "Bases"
MEMBERS = "A:family more:family*"
VARIABLE = "variable:letter"
WHOLE_SPACE = "variable:letter degree:whole"


def span_of(members: Sequence[Member]) -> Listing:
    """A basis that stands for its space in `+` and `==`."""
    return Subspace(members)


def _name_whole_space(call: Call, family: Family, options: dict[str, Any]) -> None:
    if isinstance(space := family.space, Functions) and not space.is_polynomials:
        call.work.note(worded("The whole space is taken to be the span of ${basis}$.", basis=Listing(space.basis)))
    elif isinstance(space, Functions) and "degree" not in options:
        call.work.note(f"The whole space is taken to be the {space.noun}. degree= says otherwise.")


@operation(
    GROUP,
    "isindependent",
    MEMBERS,
    "Are the columns, or the listed vectors, linearly independent?",
    "isindependent((1, 2, 3), (2, 1, 0), (4, 5, 6))",
    aliases="independent islinearlyindependent",
    options=VARIABLE,
    topics="linear independence, linearly dependent, relation",
    modulo="prime",
)
def is_independent(call: Call, *given: Value, **options: Any) -> bool:
    (family,) = families_in(call, given, **options)
    if not family.members:
        return True
    if relation := families.dependence(family, call.work):
        call.work.note(worded("They are dependent: ${name} = {terms}$.", **relation._asdict()))
    return relation is None


@operation(
    GROUP,
    "inspan",
    f"v:family {MEMBERS}",
    "Is v a linear combination of the others?",
    "inspan((3, 5, 2), (1, 1, 0), (0, 1, 1))",
    aliases="isinspan",
    options=VARIABLE,
    topics="linear combination, lies in the span, subspace",
    modulo="prime",
)
def is_in_span(call: Call, target: Value, *given: Value, **options: Any) -> bool:
    family, targets = families_in(call, given, target=target, **options)
    if not family.members or not targets.members:
        return not targets.members or call.work.all_vanish(targets.matrix.entries)
    relations = families.in_span(targets, family, call.work)
    for relation in relations or ():
        call.work.note(worded("The combination: ${name} = {terms}$.", **relation._asdict()))
    return relations is not None


@operation(
    GROUP,
    "basis",
    MEMBERS,
    "Basis of the span: leaves out each vector that depends on earlier ones",
    "basis(1 + x, 2 + 2x, x^2 - 1)",
    aliases="span",
    options=VARIABLE,
    topics="subspace, spanning set, sum of subspaces, polynomials",
    modulo="prime",
    traits=Trait.TAKES_SUBSPACE,
)
def basis(call: Call, *given: Value, **options: Any) -> Listing:
    (family,) = families_in(call, given, **options)
    if len(given) == 1 and not isinstance(given[0], Listing) and len(parameters_in(given[0]) - {"x", "t"}) > 1:
        call.work.note("The letters are parameters. For the space with this general member, write subspace(…).")
    return span_of(families.basis(family, call.work) if family.members else [])


@operation(
    GROUP,
    "dim",
    MEMBERS,
    "Dimension of the span",
    "dim(1 + x, 1 - x, x)",
    aliases="dimension",
    options=VARIABLE,
    modulo="prime",
    traits=Trait.GIVES_COUNT | Trait.TAKES_SUBSPACE,
)
def dimension(call: Call, *given: Value, **options: Any) -> Scalar:
    if len(given) == 1 and isinstance(given[0], Matrix) and given[0].is_square and given[0].height > 1:
        call.work.note("This is the dimension of the span of the columns. size(A) counts rows and columns.")
    call.work.record("count basis", count=(count := len(basis(call, *given, **options).items)))
    return fmpq(count)


@operation(
    GROUP,
    "isspanning",
    MEMBERS,
    "Do these vectors span the whole space?",
    "isspanning((1, 2), (2, 4), (0, 1))",
    aliases="spans",
    options=WHOLE_SPACE,
    topics="spanning set, generate",
    modulo="prime",
)
def is_spanning(call: Call, *given: Value, **options: Any) -> bool:
    (family,) = families_in(call, given, **options)
    return _spans(call, non_empty(family), options)


def _spans(call: Call, family: Family, options: dict[str, Any]) -> bool:
    _name_whole_space(call, family, options)
    count, whole = len(families.basis(family, call.work)), family.space.dimension
    call.work.record("count basis", count=count)
    if count < whole:
        call.work.note(f"Their span has dimension {count}, and the whole space has {whole}.")
    return count == whole


@operation(
    GROUP,
    "isbasis",
    MEMBERS,
    "Are these vectors a basis of the whole space?",
    "isbasis(1, 1 + x, (1 + x)^2)",
    options=WHOLE_SPACE,
    modulo="prime",
)
def is_basis(call: Call, *given: Value, **options: Any) -> bool:
    (family,) = families_in(call, given, **options)
    if (count := len(non_empty(family).members)) != (whole := family.space.dimension):
        _name_whole_space(call, family, options)
        call.work.note(f"A basis of this space has {counted(whole, 'member')}, not {count}.")
        return False
    return _spans(call, family, options)


@operation(
    GROUP,
    "extend",
    MEMBERS,
    "Extend to a basis of the whole space, with standard vectors",
    "extend((1, 1, 0), (1, 0, 0))",
    aliases="extendbasis",
    options=WHOLE_SPACE,
    topics="complete to a basis",
    modulo="prime",
)
def extend(call: Call, *given: Value, **options: Any) -> Listing:
    (family,) = families_in(call, given, **options)
    _name_whole_space(call, non_empty(family), options)
    return Basis(families.extended(family, call.work))


def common_span(call: Call, first: Value, second: Value, **options: Any) -> Listing:
    one, other = families_in(call, [first], [second], **options)
    if not one.members or not other.members:
        return span_of([])
    return span_of(families.intersection(one._replace(letter="u"), other._replace(letter="v"), call.work))


@operation(
    GROUP,
    "intersect",
    "U:family W:family more:equation*",
    "Basis of the intersection of two spans, or where lines and planes meet",
    "intersect({(1, 0, 0), (0, 1, 1)}, {(1, 1, 1), (0, 0, 1)})",
    aliases="intersection",
    options=VARIABLE,
    topics="subspaces, common, lines and planes",
    modulo="prime",
)
def intersect(call: Call, first: Value, second: Value, *more: Value, **options: Any) -> Value:
    if geometry.is_geometric(first, second, *more) and not options:
        return geometry.intersection(call, first, second, *more)
    if more or geometry.is_geometric(first, second):
        hint = "Write intersect(intersect(U, V), W). Lines and planes take no options."
        raise LastuiError("syntax", "intersect takes two spans, or any number of lines and planes", hint)
    return common_span(call, first, second, **options)


@operation(
    GROUP,
    "perp",
    MEMBERS,
    "Basis of the orthogonal complement",
    "perp((1, 2, 3))",
    aliases="complement orthogonalcomplement",
    options=f"inner:matrix over:matrix {WHOLE_SPACE}",
    topics="orthogonal complement, perpendicular",
    traits=Trait.TAKES_SUBSPACE,
    modulo="prime",
)
def complement(
    call: Call, *given: Value, inner: Matrix | None = None, over: Matrix | None = None, **options: Any
) -> Listing:
    (family,) = families_in(call, given, **options)
    _name_whole_space(call, non_empty(family), options)
    call.work.take_as_real(family.matrix)
    return span_of(orthogonal.complement(family, inner_product(call, family, inner, over), call.work))
