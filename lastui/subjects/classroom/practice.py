"""Row operations as they are written on paper, and hints towards the reduced form."""

import re
from collections.abc import Callable

from lastui.algorithms import elimination
from lastui.algorithms.board import Board
from lastui.algorithms.structure import echelon_fault, leading_columns, reduced_fault
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.residue_matrix import reduced_matrix
from lastui.exact.residues import Modulus
from lastui.exact.scalars import linear_parts
from lastui.exact.steps import Combine, RowOperation, Swap
from lastui.glyphs import FROM_LOWERED
from lastui.subjects.classroom.slips import worded
from lastui.syntax.lines import rejoined

_ROW = re.compile(r"(?<![A-Za-z])[RrLl]_?(\d{1,6})(?!\d)")
_SWAP = re.compile(r"\s*(?:swap\s*)?(r\d+)\s*(?:<-+>|<=>|↔|⇄|⟷|<>|,|and|with)\s*(r\d+)\s*|swap\s+(r\d+)\s+(r\d+)\s*")
_ARROW = re.compile(r"<-|←|->|→|:=|=")
_EXAMPLES = "Write R2 -> R2 - 3R1, or R2 - 3R1, R1 <-> R2, R2/5."


def split_operations(text: str) -> list[str]:
    """`R2 - 4R1, R3 - 7R1` is two operations, but `R1, R2` is one swap."""
    text = re.sub(r"^\s*swap\s+(\d+)[\s,]+(\d+)\s*$", r"R\1 <-> R\2", text, flags=re.IGNORECASE)
    return [text] if _SWAP.fullmatch(text.lower()) else rejoined(re.split("[,;]", text), ",")


def read_operation(text: str, height: int, evaluate: Callable[[str], Scalar]) -> RowOperation:
    """Rows are read as the parameters r1, r2, …, so the whole language serves for the multipliers."""
    text = re.sub(r"\b([a-z])(?=R_?\d)", r"\1*", text)  # kR1
    text = _ROW.sub(lambda row: f"r{int(row[1])}", text.translate(FROM_LOWERED))
    mentioned = [int(number) for number in _ROW.findall(text)]
    if not mentioned:
        raise LastuiError("syntax", "no row is named", _EXAMPLES)
    if strays := [number for number in mentioned if not 1 <= number <= height]:
        raise LastuiError("shape", f"there is no row {strays[0]}", f"The matrix has {counted(height, 'row')}.")
    if _SWAP.fullmatch(text.lower()):
        if mentioned[0] == mentioned[1]:
            raise LastuiError("domain", "swapping a row with itself changes nothing", "Name two different rows.")
        return Swap(mentioned[0] - 1, mentioned[1] - 1)
    target, expression = _sides(text)
    weights = _weights(evaluate(expression), list(dict.fromkeys(map(int, _ROW.findall(expression)))))
    # Without an arrow, the row that changes is the first that is taken as it is: R2 in both R2 - 3R1 and -3R1 + R2.
    unscaled = [row for row, weight in weights.items() if weight == 1]
    return _legal(target or [*unscaled, *mentioned][0], weights)


def _sides(text: str) -> tuple[int | None, str]:
    """The row that is replaced, if an arrow names it, and the expression."""
    sides = [side.strip() for side in _ARROW.split(text)]
    if len(sides) == 1:
        return None, text
    for target, expression in (sides, sides[::-1]) if len(sides) == 2 else ():
        if row := _ROW.fullmatch(target):
            return int(row[1]), expression
    raise LastuiError("syntax", "one side of the arrow must be a single row", _EXAMPLES)


def _weights(value: Scalar, rows: list[int]) -> dict[int, Scalar]:
    if (parts := linear_parts(value, [f"r{row}" for row in rows])) is None:
        raise LastuiError("domain", "rows cannot be multiplied or divided by rows", _EXAMPLES)
    if parts[-1]:
        raise LastuiError("domain", "a number cannot be added to a row", "Add a multiple of another row.")
    return dict(zip(rows, parts))


def _legal(target: int, weights: dict[int, Scalar]) -> Combine:
    scale = weights.get(target, ZERO)
    additions = tuple((weight, row - 1) for row, weight in weights.items() if weight and row != target)
    if not scale:
        hint = f"Keep a non-zero multiple of R{target} in it. To exchange rows, write R1 <-> R2."
        raise LastuiError("domain", f"this would wipe out row {target}, and could not be undone", hint)
    if scale == 1 and not additions:
        raise LastuiError("domain", "this changes nothing", _EXAMPLES)
    return Combine(target - 1, scale, additions)


def stage(matrix: Matrix) -> str:
    """`reduced`, `echelon`, or empty."""
    return "" if echelon_fault(matrix) else "echelon" if reduced_fault(matrix) else "reduced"


def hint(matrix: Matrix, modulus: int | None = None) -> tuple[str, str] | None:
    """Where to look, and the step that lastui itself would take there. None when the matrix is reduced."""
    matrix = reduced_matrix(matrix, Modulus(modulus)) if modulus else matrix
    board = Board(matrix, Working())
    if stage(matrix):
        elimination.backward(board, elimination.with_pivots(matrix).pivot_columns)
    else:
        elimination.forward(board)
    if not board.operations:
        return None
    operation, leads = board.operations[0], leading_columns(matrix)
    if isinstance(operation, Swap):
        where = f"Look at column {_number(leads[operation.other])}: a lower row would make a better pivot."
    elif operation.additions:
        column = leads[operation.additions[0][1]]
        where = f"Look at row {operation.row + 1}, column {_number(column)}: another row can simplify that entry."
    else:
        where = f"Look at row {operation.row + 1}: its first non-zero entry could be a handier number."
    return where, worded([operation])


def _number(column: int | None) -> int:
    return (column or 0) + 1
