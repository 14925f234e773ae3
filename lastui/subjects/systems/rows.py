"""Echelon forms, tests for them, and single row and column operations."""

from collections.abc import Callable

from lastui import limits
from lastui.algorithms import elimination
from lastui.algorithms.board import Board
from lastui.algorithms.elimination import Echelon
from lastui.algorithms.structure import echelon_fault, leading_columns, reduced_fault
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_place
from lastui.catalogue.entries import its_matrix, operation
from lastui.catalogue.kinds import MATRIX, NUMBER, POSITION
from lastui.catalogue.scope import Call
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.values import Value
from lastui.marking.rules import Marking
from lastui.subjects.systems import markers


def _worked(matrix: Matrix, work: Working, reduce: Callable[[Matrix, Working], Echelon]) -> Matrix:
    work.record("start", matrix)
    echelon = reduce(matrix, work)
    if work.shows_steps and echelon.matrix == matrix:
        work.record("already there")
    else:
        elimination.confirm_row_equivalent(matrix, echelon, work)
    return echelon.matrix


@operation(
    "Rows",
    {"A": MATRIX},
    "rref([1 2 3; 4 5 6])",
    aliases="RowReduce",
    modulo="prime",
    marking=lambda: Marking(markers.echelon_form),
)
def rref(call: Call, a: Matrix) -> Matrix:
    """Reduced row echelon form."""
    return _worked(a, call.work, elimination.reduced_form)


@operation(
    "Rows",
    {"A": MATRIX},
    "ref([1 2 3; 4 5 6])",
    aliases="echelon echelon_form",
    modulo="prime",
    marking=lambda: Marking(markers.echelon_form),
)
def ref(call: Call, a: Matrix) -> Matrix:
    """Row echelon form."""
    # The reduced form is an echelon form too, and for a large matrix far the quicker one.
    is_large = a.is_plain and min(a.shape) > 4 * limits.STEPS_SIZE
    return _worked(a, call.work, elimination.reduced_form if is_large else elimination.echelon_form)


def _line_operations(noun: str, swap: str, aliases: str, scale: str, add: str) -> None:
    """The three operations on rows; on columns they are the same on the transpose."""
    one, two = {"A": MATRIX, "i": POSITION}, {"A": MATRIX, "i": POSITION, "j": POSITION}

    def changed(call: Call, matrix: Matrix, places: list[Value], change: Callable[..., None]) -> Matrix:
        board = Board(matrix, call.work) if noun == "row" else Board(matrix.transpose(), Working())
        change(board, *(as_place(place, len(board.rows), noun) for place in places))
        return board.matrix if noun == "row" else board.matrix.transpose()

    @operation(
        "Rows", two, f"{swap}([1 2; 3 4], 1, 2)", name=swap, help=f"Swap {noun}s i and j", aliases=aliases, modulo="any"
    )
    def swapped(call: Call, a: Matrix, i: Value, j: Value) -> Matrix:
        return changed(call, a, [i, j], Board.swap)

    @operation(
        "Rows",
        one | {"c": NUMBER},
        f"{scale}([1 2; 3 4], 1, 1/2)",
        name=scale,
        help=f"Multiply {noun} i by c",
        modulo="any",
    )
    def scaled(call: Call, a: Matrix, i: Value, c: Scalar) -> Matrix:
        if not c:
            call.work.note(f"Multiplying by 0 is not an elementary {noun} operation: it cannot be undone.")
        return changed(call, a, [i], lambda board, line: board.scale(line, c))

    @operation(
        "Rows",
        two | {"c": NUMBER},
        f"{add}([1 2; 3 4], 2, 1, -3)",
        name=add,
        help=f"{noun.title()} i gains c times {noun} j",
        modulo="any",
    )
    def added(call: Call, a: Matrix, i: Value, j: Value, c: Scalar) -> Matrix:
        return changed(call, a, [i, j], lambda board, line, source: board.add(line, c, source))


_line_operations("row", "swaprows", "swaprow row_swap", "scalerow", "addrow")
_line_operations("column", "swapcols", "swapcol col_swap", "scalecol", "addcol")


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
    {"A": MATRIX},
    "isechelon([2 1; 0 3])",
    aliases="isref",
    topics="echelon form, staircase",
    modulo="any",
    picture=its_matrix,
)
def is_echelon(call: Call, a: Matrix) -> bool:
    """In row echelon form?"""
    a = _decided(call, a, is_reduced=False)
    holds = _verdict(call, a, echelon_fault(a), "row echelon form")
    if holds and any(lead is not None and row[lead] != 1 for row, lead in zip(a.rows, leading_columns(a))):
        call.work.note("Not every leading entry is 1, which some books ask of an echelon form.")
    return holds


@operation("Tests", {"A": MATRIX}, "isrref([1 1; 0 1])", aliases="isreduced", modulo="any", picture=its_matrix)
def is_rref(call: Call, a: Matrix) -> bool:
    """In reduced row echelon form?"""
    a = _decided(call, a, is_reduced=True)
    return _verdict(call, a, reduced_fault(a), "reduced row echelon form")
