"""Determinants, cofactors and inverses. Their methods are in `algorithms`, since every subject needs them."""

from lastui.algorithms import determinants, inverses
from lastui.catalogue.conversions import as_place
from lastui.catalogue.entries import OnMaps, operation
from lastui.catalogue.kinds import POSITION, SQUARE, SQUARE_BLOCK
from lastui.catalogue.scope import Call
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.steps import Terms
from lastui.exact.values import Value
from lastui.glyphs import subscripted
from lastui.marking.rules import Marking, Obstacle
from lastui.subjects.determinants import markers


@operation(
    "Basics",
    {"A": SQUARE},
    "det([1 2; 3 4])",
    aliases="determinant",
    methods=determinants.METHODS,
    modulo="any",
    on_maps=OnMaps.SQUARE_MATRIX,
)
def det(call: Call, a: Matrix) -> Scalar:
    """Determinant."""
    return determinants.determinant(a.with_bar(None), call.work, call.method)


@operation(
    "Basics",
    {"A": SQUARE_BLOCK},
    "inv([1 2; 3 4])",
    aliases="inverse invert",
    methods=inverses.METHODS,
    modulo="any",
    marking=lambda: Marking(markers.inverse, obstacle=Obstacle("not invertible", "the matrix does have an inverse")),
    on_maps=OnMaps.INVERSE,
    operator="A^-1",
)
def inv(call: Call, a: Matrix) -> Matrix:
    """Inverse."""
    return inverses.inverse(a, call.work, call.method)


@operation(
    "Basics", {"A": SQUARE, "row": POSITION, "column": POSITION}, "minor([1 2 3; 0 4 5; 1 0 6], 1, 2)", modulo="any"
)
def minor(call: Call, a: Matrix, row: Value, column: Value) -> Scalar:
    """Determinant without one row and one column."""
    return determinants.minor(a, as_place(row, a.height, "row"), as_place(column, a.width, "column"), call.work)


@operation(
    "Basics",
    {"A": SQUARE, "row?": POSITION, "column?": POSITION},
    "cofactor([1 2; 3 4])",
    aliases="cofactors cofactor_matrix",
    modulo="any",
)
def cofactor(call: Call, a: Matrix, row: Value | None = None, column: Value | None = None) -> Value:
    """Matrix of cofactors, or one of them."""
    if row is None:
        return determinants.cofactors(a, call.work)
    if column is None:
        raise LastuiError("syntax", "a cofactor needs both a row and a column", "Write cofactor(A, 1, 2).")
    i, j = as_place(row, a.height, "row"), as_place(column, a.width, "column")
    value, side = determinants.minor(a, i, j, call.work), -1 if (i + j) % 2 else 1
    terms = Terms([(side, [value])])
    call.work.record("signed minor", name=subscripted("C", i + 1, j + 1), terms=terms, total=side * value)
    return value * side


@operation(
    "Basics",
    {"A": SQUARE},
    "adj([1 2; 3 4])",
    aliases="adjugate adjoint",
    cautions={"adjoint": "This is the adjugate. For the conjugate transpose, write A^H."},
    modulo="any",
    marking=lambda: Marking(markers.adjugate),
)
def adj(call: Call, a: Matrix) -> Matrix:
    """Adjugate: the transpose of the cofactors."""
    return determinants.adjugate(a, call.work)
