"""Tests for echelon forms, and the forms that row and column operations reach."""

from __future__ import annotations

from lastui.algorithms.structure import echelon_fault, leading_columns, reduced_fault
from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO
from lastui.exact.scalars import is_integer
from lastui.exact.values import Factors, Listing
from lastui.operations.catalogue import Call, operation
from lastui.subjects.factors import equivalence, integer_forms


def _decided(call: Call, matrix: Matrix, is_reduced: bool) -> Matrix:
    """The matrix as it stands in this case, once each entry that matters to the form has been tested."""
    if not matrix.parameters:
        return matrix
    work = call.work
    for number, row in enumerate(matrix.rows):
        lead = next((column for column, entry in enumerate(row) if not work.vanishes(entry)), None)
        if is_reduced and lead is not None:
            work.all_vanish([row[lead] - 1, *(above[lead] for above in matrix.rows[:number])])
    return matrix.map(lambda entry: ZERO if work.is_zero(entry) else ONE if work.is_zero(entry - 1) else entry)


def _verdict(call: Call, matrix: Matrix, fault: str | None, form: str) -> bool:
    """A note would speak for every case, so with parameters only the steps name the fault."""
    places = [f"({row},{lead + 1})" for row, lead in enumerate(leading_columns(matrix), 1) if lead is not None]
    call.work.record("leading entries", matrix, places=", ".join(places) or "none")
    if fault is None:
        call.work.record("is reduced" if form.startswith("reduced") else "is echelon")
    elif matrix.parameters:
        call.work.record("breaks form", reason=fault)
    else:
        call.work.note(f"It is not in {form}: {fault}.")
    return fault is None


@operation(
    "Tests",
    "isechelon",
    "A:matrix",
    "In row echelon form?",
    "isechelon([2 1; 0 3])",
    aliases="isref",
    topics="echelon form, staircase",
    modulo="any",
)
def is_echelon(call: Call, a: Matrix) -> bool:
    a = _decided(call, a, is_reduced=False)
    holds = _verdict(call, a, echelon_fault(a), "row echelon form")
    if holds and any(lead is not None and row[lead] != 1 for row, lead in zip(a.rows, leading_columns(a))):
        call.work.note("Not every leading entry is 1, which some books ask of an echelon form.")
    return holds


@operation(
    "Tests",
    "isrref",
    "A:matrix",
    "In reduced row echelon form?",
    "isrref([1 1; 0 1])",
    aliases="isreduced",
    modulo="any",
)
def is_reduced(call: Call, a: Matrix) -> bool:
    a = _decided(call, a, is_reduced=True)
    return _verdict(call, a, reduced_fault(a), "reduced row echelon form")


@operation(
    "Factors",
    "elementary",
    "A:square",
    "Elementary matrices whose product is A",
    "elementary([1 2; 3 4])",
    topics="product of elementary matrices",
    modulo="prime",
)
def elementary(call: Call, a: Matrix) -> Listing:
    return Listing(equivalence.elementary_factors(a.with_bar(None), call.work))


@operation(
    "Factors",
    "rankform",
    "A:matrix",
    "Invertible U and V with UAV = [I 0; 0 0]",
    "rankform([1 2 3; 2 4 7])",
    topics="rank normal form, equivalent matrices, canonical form",
    modulo="prime",
)
def rank_form(call: Call, a: Matrix) -> Factors:
    return equivalence.rank_form(a.with_bar(None), call.work)


def _of_integers(matrix: Matrix, name: str, hint: str) -> Matrix:
    if not (matrix.parts and matrix.parts[1] is None and matrix.parts[0].numer_denom()[1] == 1):
        i, j = divmod(next(n for n, entry in enumerate(matrix.entries) if not is_integer(entry)), matrix.width)
        message = f"{name} works over the integers, and entry ({i + 1},{j + 1}) is {shown(matrix[i, j])}"
        raise LastuiError("domain", message, "Put in values with subs." if matrix.parameters else hint)
    return matrix.with_bar(None)


@operation(
    "Factors",
    "hermite",
    "A:matrix",
    "Hermite normal form over the integers: UA = H",
    "hermite([2 3; 4 1])",
    aliases="hnf HermiteDecomposition hermite_form",
    topics="integer matrix, lattice, unimodular",
)
def hermite(call: Call, a: Matrix) -> Factors:
    return integer_forms.hermite(_of_integers(a, "hermite", "Clear the denominators, or use rref."), call.work)


@operation(
    "Factors",
    "smith",
    "A:matrix",
    "Smith normal form over the integers: UAV = S",
    "smith([2 4; 6 8])",
    aliases="snf SmithDecomposition smith_form",
    topics="integer matrix, invariant factors, abelian group, unimodular",
)
def smith(call: Call, a: Matrix) -> Factors:
    return integer_forms.smith(_of_integers(a, "smith", "Clear the denominators, or use rankform."), call.work)
