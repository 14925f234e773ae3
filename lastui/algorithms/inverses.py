"""The inverse by Gauss–Jordan elimination, by the adjugate, by LUP and by blocks."""

from collections.abc import Callable

from lastui.algorithms import determinants, elimination, factorisations, products
from lastui.algorithms.board import Board
from lastui.algorithms.composite_moduli import has_zero_divisors, in_any_ring
from lastui.algorithms.kernels import interpolation
from lastui.algorithms.kernels.choice import kernel_of
from lastui.algorithms.structure import check_field
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import functions, radicals
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Quotient, Scalar
from lastui.exact.residues import Residue, abridged
from lastui.exact.scalars import dot, parameters_of
from lastui.exact.steps import Terms

_BY_ADJUGATE = 5  # up to this size cofactors, which need one division in all, beat elimination on expressions


def singular() -> LastuiError:
    hint = "nullspace shows why, solve handles any system, and pinv gives the pseudoinverse."
    return LastuiError("singular", "the matrix is singular: its determinant is 0, so it has no inverse", hint)


def inverse(matrix: Matrix, work: Working, method: str = "auto") -> Matrix:
    matrix = matrix.with_bar(None)
    check_field(matrix)
    if has_zero_divisors(matrix):
        _require_unit_determinant(matrix, work)
    elif matrix.parameters:
        value = determinants.fastest(matrix)
        work.record("determinant first", total=value)
        if work.vanishes(value):
            raise singular()
    with work.generically():
        result = in_any_ring(lambda each, own: _chosen(each, own, method), matrix, work)
    if work.shows_steps:
        identity = Matrix.identity(matrix.height)
        work.confirm("check inverse", matrix @ result == identity, identity)
    return result


def between(left: Matrix, middle: Matrix, right: Matrix, work: Working) -> Matrix:
    """left·middle⁻¹·right, where the middle is a Gram matrix, so that only the rank makes cases.

    Sums of quotients of functions are slow, so there the determinant divides last.
    """
    is_small = middle.parameters and 1 < middle.height <= _BY_ADJUGATE
    entries = [*left.entries, *middle.entries, *right.entries] if is_small else []
    is_whole = not any(isinstance(entry, Quotient) or radicals.has_root_of_parameters(entry) for entry in entries)
    if is_whole and any(map(functions.has_functions, entries)):
        if work.vanishes(value := determinants.fastest(middle)):
            raise singular()
        return (left @ determinants.adjugate(middle, work) @ right).map(lambda entry: entry / value)
    return left @ inverse(middle, work) @ right


def _require_unit_determinant(matrix: Matrix, work: Working) -> None:
    modulus, value = matrix.modulus, determinants.fastest(matrix)
    assert modulus
    if parameters_of(value):
        modulus.require_prime("an inverse with letters in its determinant")
    if not modulus.is_unit(value):
        if work.shows_steps:
            determinants.determinant(matrix, work)
        number = abridged(value.number if isinstance(value, Residue) else 0)
        message = f"the matrix has no inverse: its determinant is {number}, and {number} has no inverse mod {modulus}"
        raise LastuiError("singular", message, f"The determinant must share no factor with {modulus}.")


def _record_division(result: Matrix, determinant: Scalar, work: Working) -> None:
    if isinstance(determinant, Residue):
        terms = Terms.of_product([determinant, factor := determinant.inverse()])
        work.record("times inverse determinant", result, inverse=factor, terms=terms, modulus=str(determinant.modulus))
    else:
        work.record("divide by determinant", result, total=determinant)


def _chosen(matrix: Matrix, work: Working, method: str) -> Matrix:
    if method != "auto":
        return METHODS[method](matrix, work)
    if work.shows_steps and matrix.height == 2:
        return _two_by_two(matrix, work)
    if not work.shows_steps and (kernel := kernel_of(matrix)):
        if (result := kernel.inverse()) is None:
            raise singular()
        return result
    polynomials = None if work.shows_steps else interpolation.PolynomialMatrix.of(matrix)
    if polynomials and (adjugate := polynomials.adjugate()):
        return adjugate.scaled(1 / polynomials.determinant())
    prefers_adjugate = matrix.parameters or has_zero_divisors(matrix) or not work.shows_steps
    return (by_adjugate if prefers_adjugate and matrix.height <= _BY_ADJUGATE else gauss_jordan)(matrix, work)


def _two_by_two(matrix: Matrix, work: Working) -> Matrix:
    (a, b), (c, d) = matrix.rows
    if not (value := determinants.laplace(matrix, work)):
        raise singular()
    work.record("swap and negate", swapped := Matrix([[d, -b], [-c, a]]))
    _record_division(result := swapped.scaled(1 / value), value, work)
    return result


def gauss_jordan(matrix: Matrix, work: Working) -> Matrix:
    size = matrix.height
    board = Board(matrix.beside(Matrix.identity(size)), work)
    work.record("start inverse", board.matrix)
    pivot_columns = elimination.forward(board, width=size).pivot_columns
    if len(pivot_columns) < size:
        work.record("no inverse")
        raise singular()
    result = elimination.backward(board, pivot_columns).matrix.select(columns=range(size, 2 * size))
    work.record("right half", result)
    return result


def by_adjugate(matrix: Matrix, work: Working) -> Matrix:
    adjugate = determinants.adjugate(matrix, work, counted=True)
    row, column = matrix.rows[0], adjugate.columns[0]
    value = dot(row, column)
    work.multiplications += len(row)
    work.record("sum", name="det", terms=Terms.of_products(row, column), total=value)
    if not value:
        raise singular()
    factor = work.over(ONE, value)
    result = adjugate.map(lambda entry: work.times(entry, factor))
    _record_division(result, value, work)
    return result


def by_lup(matrix: Matrix, work: Working) -> Matrix:
    factors = factorisations.lup(matrix, work)
    if not all(factors.upper.diagonal):
        raise singular()
    middle = factorisations.forward_substitute(factors, Matrix.identity(matrix.height), work)
    work.record("back substitution", factors.upper.beside(middle))
    result = factorisations.substitute(factors.upper, middle, work, upwards=True)
    work.record("named", result, name="A⁻¹")
    return result


def blockwise(matrix: Matrix, work: Working) -> Matrix:
    """Invert the leading block and its Schur complement, each in the same way.

    The left half of an invertible matrix has independent columns, so some choice of rows makes the leading block
    invertible. Those rows are brought to the top where need be, which works over every field.
    """
    size, half = matrix.height, matrix.height // 2
    if size == 1:
        if not matrix[0, 0]:
            raise singular()
        work.record("named", result := Matrix([[work.over(ONE, matrix[0, 0])]]), name="A⁻¹")
        return result
    with work.silently():
        left_half = matrix.select(columns=range(half)).transpose()
        leading = elimination.forward(Board(left_half, work), may_scale=False).pivot_columns
    if len(leading) < half:
        raise singular()
    order = leading + [row for row in range(size) if row not in leading]
    if is_reordered := order != sorted(order):
        work.record("reorder rows", matrix := matrix.select(order))
    result = _by_schur_complement(matrix, half, work)
    if is_reordered:
        work.record("reorder columns", result := result.select(columns=map(order.index, range(size))))
    return result


def _by_schur_complement(matrix: Matrix, half: int, work: Working) -> Matrix:
    def times(left: Matrix, right: Matrix) -> Matrix:
        return products.standard(left, right, work)

    p, q, r, s = products.quarters(matrix, half, half, *matrix.shape)
    with work.silently():
        p_inverse = blockwise(p, work)
        right, below = times(p_inverse, q), times(r, p_inverse)
        complement = s - times(r, right)
        w = blockwise(complement, work)
        corner = -times(right, w)
        result = Matrix.of_blocks([[p_inverse - times(corner, below), corner], [-times(w, below), w]])
    work.record("blocks", products.named_blocks("A", (p, q, r, s)), name="A")
    work.record("named", p_inverse, name="X = A₁₁⁻¹")
    work.record("named", complement, name="S = A₂₂ − A₂₁XA₁₂")
    work.record("named", w, name="W = S⁻¹")
    work.record("block inverse", result)
    return result


METHODS: dict[str, Callable[[Matrix, Working], Matrix]] = {
    "gaussjordan": gauss_jordan,
    "adjugate": by_adjugate,
    "lu": by_lup,
    "blockwise": blockwise,
}
