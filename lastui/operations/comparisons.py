"""Questions about how several things stand to one another: similar matrices, and orthogonal sets."""

from __future__ import annotations

from itertools import combinations
from typing import Any

from lastui.algorithms.elimination import rank
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.roots import zeros_of
from lastui.exact.values import Value
from lastui.operations.catalogue import Call, operation
from lastui.operations.inner_products import PRODUCTS, measured
from lastui.operations.members import non_empty, worded
from lastui.operations.operands import same_shape
from lastui.subjects.eigen import eigen


@operation(
    "Tests",
    "issimilar",
    "A:square B:square",
    "Is B = P⁻¹AP for some P?",
    "issimilar([1 1; 0 1], [1 0; 0 1])",
    aliases="aresimilar",
    rule=same_shape,
    topics="similar matrices, similarity",
)
def is_similar(call: Call, a: Matrix, b: Matrix) -> bool:
    work = call.work
    if a.parameters or b.parameters:
        raise LastuiError("domain", "issimilar takes no parameters", "Put in values with subs, or compare jordan(…).J.")
    work.record("compare polynomials")
    if eigen.characteristic_polynomial(a, work) != eigen.characteristic_polynomial(b, work):
        work.note("Their characteristic polynomials differ.")
        return False
    work.record("same characteristic polynomial")
    repeated = [factor for factor in eigen.factors_of(a, Working()) if factor.multiplicity > 1]
    for zero in zeros_of(repeated):
        ours, theirs = (_ranks_of_powers(each, zero.value, zero.multiplicity) for each in (a, b))
        work.record("ranks of powers", total=zero.value, first=ours, second=theirs)
        if ours != theirs:
            work.note(worded("Their Jordan blocks for the eigenvalue ${value}$ differ.", value=zero.value))
            return False
    work.record("same jordan form")
    return True


def _ranks_of_powers(matrix: Matrix, value: Scalar, multiplicity: int) -> str:
    """Of A − λI, until they stop falling. They fix the sizes of the Jordan blocks."""
    shifted = raised = matrix.minus_scalar(value)
    ranks = [rank(shifted, Working())]
    while ranks[-1] > matrix.height - multiplicity:
        raised @= shifted
        ranks.append(rank(raised, Working()))
    return ", ".join(map(str, ranks))


@operation(
    "Tests",
    "areorthogonal",
    "A:family more:family*",
    "Is each of these vectors, or functions, at right angles to the others?",
    "areorthogonal((1, 1, 1), (1, -2, 1))",
    aliases="areperpendicular isperpendicular",
    options=PRODUCTS,
    topics="orthogonal set, orthogonal basis, perpendicular",
)
def are_orthogonal(call: Call, *given: Value, **options: Any) -> bool:
    product, (family,) = measured(call, given, **options)
    if len(non_empty(family).members) < 2:
        raise LastuiError("domain", "this is only one member", "Give two or more: areorthogonal(u, v).")
    call.work.take_as_real(family.matrix)
    for (first, u), (second, v) in combinations(zip(family.names, family.matrix.columns), 2):
        if not call.work.vanishes(product.worked(u, v, product.name(first, second), call.work)):
            return False
    return True
