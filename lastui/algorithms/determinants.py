"""Determinants by every textbook method, and the minors, cofactors and adjugate built on them."""

from collections.abc import Callable
from functools import cache
from itertools import combinations

from lastui import limits
from lastui.algorithms import elimination, factorisations
from lastui.algorithms.board import Board
from lastui.algorithms.composite_moduli import has_zero_divisors, in_any_ring, in_whole_numbers
from lastui.algorithms.kernels import interpolation
from lastui.algorithms.kernels.choice import kernel_of
from lastui.algorithms.structure import check_field, check_minors, is_triangular
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import total
from lastui.exact.steps import Step, Swap, Terms
from lastui.glyphs import subscripted

_EXPANDED_BY_HAND = 3
_LARGEST_FIELD = 2 * limits.FIELD_DEGREE  # without division a little more is in reach
_EXPANDED_WITH_LETTERS = 8  # expansion never divides, which pays while entries are expressions or mixed roots


def determinant(matrix: Matrix, work: Working, method: str = "auto") -> Scalar:
    if method == "auto" and not work.shows_steps:
        return fastest(matrix)
    with work.generically():
        value = _by_inspection(matrix, work) if method == "auto" else None
        if value is None:
            expands = matrix.height <= (4 if matrix.parameters else _EXPANDED_BY_HAND)
            method = ("laplace" if expands else "gauss") if method == "auto" else method
            value = in_any_ring(METHODS[method], matrix, work)
    if work.shows_steps and matrix.height > 2:
        other = gauss if method == "bareiss" else bareiss
        again = in_any_ring(other, matrix, checking := Working())
        work.confirm("check determinant", value == (fastest(matrix) if checking.zero_divisors else again), total=value)
    return value


def fastest(matrix: Matrix) -> Scalar:
    check_minors(matrix)
    if kernel := kernel_of(matrix):
        return kernel.determinant()
    if polynomials := interpolation.PolynomialMatrix.of(matrix):
        return polynomials.determinant()
    check_field(matrix, _LARGEST_FIELD)
    if matrix.height <= _EXPANDED_WITH_LETTERS:
        return laplace(matrix, Working())
    value = in_any_ring(bareiss if matrix.parameters else gauss, matrix, work := Working())
    return laplace(matrix, Working()) if work.zero_divisors else value


def _by_inspection(matrix: Matrix, work: Working) -> Scalar | None:
    if matrix.height == 1:
        return None
    for kind, lines in (("row", matrix.rows), ("column", matrix.columns)):
        for number, line in enumerate(lines, 1):
            if not any(line):
                work.record(f"zero {kind}", matrix, number=number)
                return ZERO
    if is_triangular(matrix):
        return _diagonal_product(matrix, 0, work, "triangular")
    if has_zero_divisors(matrix):
        return None
    for kind, lines in (("row", matrix.rows), ("column", matrix.columns)):
        for (first, source), (second, line) in combinations(enumerate(lines, 1), 2):
            factor = next(entry / other for entry, other in zip(line, source) if other)
            if all(entry == factor * other for entry, other in zip(line, source)):
                work.record(f"multiple {kind}", matrix, number=second, factor=factor, source=first)
                return ZERO
    return None


def _diagonal_product(triangle: Matrix, swaps: int, work: Working, kind: str) -> Scalar:
    first, *others = triangle.diagonal
    for entry in others:
        first = work.times(first, entry)
    side = -1 if swaps % 2 else 1
    terms = Terms([(side, triangle.diagonal)])
    work.record(f"{kind} after swaps" if swaps else kind, terms=terms, total=side * first, swaps=swaps)
    return side * first


def laplace(matrix: Matrix, work: Working) -> Scalar:
    """Expansion along the row or column with the most zeros. A minor that recurs is worked once."""
    if matrix.height > limits.LAPLACE_SIZE:
        bound = f"Laplace expansion stops at {limits.LAPLACE_SIZE}×{limits.LAPLACE_SIZE}"
        raise LastuiError("limit", f"{bound}, and this is {matrix.dimensions}", "Use method=gauss or method=bareiss.")

    @cache
    def expand(rows: tuple[int, ...], columns: tuple[int, ...]) -> Scalar:
        minor = matrix.select(rows, columns)
        if len(rows) == 1:
            return minor[0, 0]
        if len(rows) == 2:
            return _two_by_two(minor, work)
        kind, line, places = _sparsest_line(minor)
        signed = [(-1 if (i + j) % 2 else 1, i, j) for i, j in places if minor[i, j]]
        symbols = Terms([(side, [minor[i, j], subscripted("M", i + 1, j + 1)]) for side, i, j in signed])
        work.record(f"expand {kind}", minor, number=line + 1, terms=symbols)
        terms = []
        for side, i, j in signed:
            with work.silently(when=len(rows) < matrix.height - 1 or len(rows) == 3 or matrix.height > 5):
                value = expand(rows[:i] + rows[i + 1 :], columns[:j] + columns[j + 1 :])
            if work.shows_steps:
                _record_minor(minor, i, j, value, work)
            terms.append((side, [minor[i, j], value]))
        value = total(side * work.times(*factors) for side, factors in terms)
        work.record("sum", name="det", terms=Terms(terms), total=value)
        return value

    if matrix.height == 1:
        work.record("single entry", total=matrix[0, 0])
    return expand(tuple(range(matrix.height)), tuple(range(matrix.width)))


def _cross_terms(matrix: Matrix) -> Terms:
    (a, b), (c, d) = matrix.rows
    return Terms([(1, [a, d]), (-1, [b, c])])


def _two_by_two(matrix: Matrix, work: Working) -> Scalar:
    (a, b), (c, d) = matrix.rows
    value = work.times(a, d) - work.times(b, c)
    work.record("two by two", matrix)
    work.record("sum", name="det", terms=_cross_terms(matrix), total=value)
    return value


def _record_minor(matrix: Matrix, row: int, column: int, value: Scalar, work: Working) -> None:
    rest, name = matrix.without(row, column), subscripted("M", row + 1, column + 1)
    terms = _cross_terms(rest) if rest.height == 2 else Terms.of_product([value])
    work.record("minor", rest, name=name, row=row + 1, column=column + 1, terms=terms, total=value)


def _sparsest_line(matrix: Matrix) -> tuple[str, int, list[tuple[int, int]]]:
    span = range(matrix.height)
    lines = [("row", i, [(i, j) for j in span]) for i in span] + [("column", j, [(i, j) for i in span]) for j in span]
    return min(lines, key=lambda line: sum(bool(matrix[place]) for place in line[2]))


def gauss(matrix: Matrix, work: Working) -> Scalar:
    work.record("start determinant", matrix)
    board = Board(matrix, work)
    triangle = elimination.forward(board, may_scale=False).matrix
    return _diagonal_product(triangle, sum(isinstance(step, Swap) for step in board.operations), work, "diagonal")


def by_lup(matrix: Matrix, work: Working) -> Scalar:
    factors = factorisations.lup(matrix, work)
    return _diagonal_product(factors.upper, factors.swaps, work, "diagonal")


def bareiss(matrix: Matrix, work: Working) -> Scalar:
    """Every division is exact, so integers stay integers and polynomials stay polynomials."""
    if has_zero_divisors(matrix):
        return in_whole_numbers(bareiss, matrix, work)
    work.record("start bareiss", matrix)
    board, size = Board(matrix, work), matrix.height
    rows, side = board.rows, 1
    previous: Scalar = ONE
    for top in range(size - 1):
        chosen = next((row for row in range(top, size) if rows[row][top]), None)
        if chosen is None:
            work.record("no pivot", number=top + 1)
            return ZERO
        board.pivot, side = (top, top), side if chosen == top else -side
        board.swap(top, chosen)
        pivot = rows[top][top]
        for row in range(top + 1, size):
            pairs = zip(rows[row][top + 1 :], rows[top][top + 1 :])
            crossed = [work.times(pivot, entry) - work.times(rows[row][top], above) for entry, above in pairs]
            rows[row] = [ZERO] * (top + 1) + ([work.over(entry, previous) for entry in crossed] if top else crossed)
        if work.shows_steps:
            facts = {"pivot": pivot, "previous": previous, "number": top + 1}
            work.add(Step("bareiss", facts, board.matrix, board.pivot, tuple(range(top + 1, size))))
        previous = pivot
    work.record("last entry" if side > 0 else "last entry negated", total=side * rows[-1][-1])
    return side * rows[-1][-1]


METHODS: dict[str, Callable[[Matrix, Working], Scalar]] = {
    "laplace": laplace,
    "gauss": gauss,
    "lu": by_lup,
    "bareiss": bareiss,
}


def quietly(matrix: Matrix, work: Working) -> Scalar:
    """A determinant inside another method: counted, but without steps of its own."""
    with work.silently(), work.generically():
        expands = matrix.height <= _EXPANDED_BY_HAND + bool(matrix.parameters)
        return in_any_ring(laplace if expands else gauss, matrix, work)


def written_out(matrix: Matrix, work: Working) -> Terms:
    """The expansion along the first row on one line, for steps."""
    if matrix.height == 1 or not work.shows_steps:
        return Terms.of_product([matrix[0, 0]])
    return Terms([((-1) ** j, [entry, fastest(matrix.without(0, j))]) for j, entry in enumerate(matrix.rows[0])])


def minor(matrix: Matrix, row: int, column: int, work: Working, counted: bool = False) -> Scalar:
    if matrix.height == 1:
        return ONE
    rest = matrix.without(row, column)
    value = quietly(rest, work) if counted else fastest(rest)
    if work.shows_steps:
        _record_minor(matrix, row, column, value, work)
    return value


def cofactors(matrix: Matrix, work: Working, counted: bool = False) -> Matrix:
    if not (work.shows_steps or counted) and (kernel := kernel_of(matrix)) and (inverse := kernel.inverse()):
        return inverse.transpose().scaled(fastest(matrix))
    if matrix.residues and not (work.shows_steps or counted):  # as whole numbers it is seldom singular too
        return in_whole_numbers(cofactors, matrix, work)
    polynomials = None if work.shows_steps or counted else interpolation.PolynomialMatrix.of(matrix)
    if polynomials and (found := polynomials.adjugate()):
        return found.transpose()
    span = range(matrix.height)
    result = Matrix([(-1) ** (i + j) * minor(matrix, i, j, work, counted) for j in span] for i in span)
    work.record("cofactors", result)
    return result


def adjugate(matrix: Matrix, work: Working, counted: bool = False) -> Matrix:
    result = cofactors(matrix, work, counted).transpose()
    work.record("adjugate", result)
    return result
