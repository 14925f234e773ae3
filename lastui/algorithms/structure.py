"""The structure of a matrix: whether it is triangular or in echelon form, and the first place that breaks that."""

from lastui import limits
from lastui.exact.atoms import Root
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.ring import ring_of
from lastui.exact.scalars import atoms_of, bits_of

_TERM_BITS = 3 * limits.BITS


def below_diagonal(matrix: Matrix) -> list[Scalar]:
    return [entry for number, row in enumerate(matrix.rows) for entry in row[:number]]


def is_upper(matrix: Matrix) -> bool:
    return not any(below_diagonal(matrix))


def is_lower(matrix: Matrix) -> bool:
    return is_upper(matrix.transpose())


def is_triangular(matrix: Matrix) -> bool:
    return is_upper(matrix) or is_lower(matrix)


def adjoint_mark(matrix: Matrix) -> str:
    """What steps write for the conjugate transpose: a course on real matrices knows only ᵀ."""
    return "ᵀ" if matrix == matrix.conjugate() else "ᴴ"


def leading_columns(matrix: Matrix) -> list[int | None]:
    return [next((column for column, entry in enumerate(row) if entry), None) for row in matrix.rows]


def echelon_fault(matrix: Matrix) -> str | None:
    leads = leading_columns(matrix)
    for row in range(1, matrix.height):
        above, lead = leads[row - 1], leads[row]
        if lead is not None and above is None:
            return f"the zero row {row} stands above a non-zero row"
        if lead is not None and above is not None and lead <= above:
            return f"the first non-zero entry of row {row + 1} is not to the right of that of row {row}"
    return None


def reduced_fault(matrix: Matrix) -> str | None:
    if fault := echelon_fault(matrix):
        return fault
    for row, lead in enumerate(leading_columns(matrix)):
        if lead is None:
            break
        if matrix[row, lead] != 1:
            return f"the pivot ({row + 1},{lead + 1}) is not 1"
        if (above := next((n for n in range(row) if matrix[n, lead]), None)) is not None:
            return f"entry ({above + 1},{lead + 1}), above a pivot, is not 0"
    return None


def check_field(matrix: Matrix, most: int = limits.FIELD_DEGREE) -> None:
    """Refuse at once to eliminate in a matrix that mixes many roots of a polynomial, such as one of eigenvectors."""
    if not (matrix.is_plain or is_triangular(matrix)):
        roots = {atom for entry in matrix.entries for atom in atoms_of(entry) if isinstance(atom, Root)}
        if ring_of(roots).degree > most:
            raise limits.field_too_large()


def check_minors(matrix: Matrix) -> None:
    """Refuse at once a determinant whose terms are several times too long, since a kernel works to their length."""
    if matrix.bits * matrix.height > _TERM_BITS and sum(max(map(bits_of, row)) for row in matrix.rows) > _TERM_BITS:
        raise limits.too_many_digits()
