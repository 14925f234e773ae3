"""The four subspaces of a matrix."""

from __future__ import annotations

from flint import fmpq

from lastui.algorithms import spaces
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, Listing
from lastui.operations import basics
from lastui.operations.catalogue import Call, Trait, operation


@operation(
    "Spaces",
    "nullspace",
    "A:matrix",
    "Basis of the null space (kernel)",
    "nullspace([1 2; 2 4])",
    aliases="null kernel ker nul",
    modulo="prime",
    traits=Trait.GIVES_MEMBERS,
)
def null_space(call: Call, a: Matrix) -> Listing:
    call.work.record("start", a)
    return Basis.of_vectors(spaces.null_space(a, call.work))


@operation(
    "Spaces",
    "colspace",
    "A:matrix",
    "Basis of the column space (image)",
    "colspace([1 2; 2 4])",
    aliases="columnspace image range",
    modulo="prime",
    traits=Trait.GIVES_MEMBERS,
)
def column_space(call: Call, a: Matrix) -> Listing:
    call.work.record("start", a)
    return Basis.of_vectors(spaces.column_space(a, call.work))


@operation("Spaces", "rowspace", "A:matrix", "Basis of the row space", "rowspace([1 2; 2 4])", modulo="prime")
def row_space(call: Call, a: Matrix) -> Listing:
    call.work.record("start", a)
    return Basis.of_vectors(spaces.row_space(a, call.work))


@operation(
    "Spaces",
    "leftnullspace",
    "A:matrix",
    "Basis of the null space of the transpose",
    "leftnullspace([1 2; 2 4])",
    aliases="leftnull cokernel",
    modulo="prime",
)
def left_null_space(call: Call, a: Matrix) -> Listing:
    call.work.record("transpose first", a.transpose())
    return Basis.of_vectors(spaces.null_space(a.transpose(), call.work))


@operation(
    "Spaces",
    "nullity",
    "A:matrix",
    "Dimension of the null space",
    "nullity([1 2; 2 4])",
    modulo="prime",
    traits=Trait.GIVES_COUNT,
)
def nullity(call: Call, a: Matrix) -> Scalar:
    rank = basics.rank(call, a)
    call.work.record("nullity", wanted=a.width, count=rank, total=fmpq(a.width) - rank)
    return a.width - rank
