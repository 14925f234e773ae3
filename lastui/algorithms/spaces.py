"""Bases of the four subspaces, and the pseudoinverse that they give."""

from collections.abc import Sequence

from lastui import limits
from lastui.algorithms import determinants, inverses
from lastui.algorithms.board import Board
from lastui.algorithms.elimination import Echelon, pivots_found, reduced_form
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.working import Working
from lastui.exact import functions, radicals
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar, fraction
from lastui.exact.scalars import content
from lastui.exact.values import Factors

Vector = Sequence[Scalar]


def null_vectors(reduced: Echelon) -> list[Vector]:
    """One vector for each free unknown, which it sets to 1."""
    limits.check_entries(reduced.matrix.width, reduced.matrix.width - len(reduced.pivot_columns))
    vectors: list[Vector] = []
    for free in reduced.free_columns:
        vector: list[Scalar] = [ZERO] * reduced.matrix.width
        vector[free] = ONE
        for row, column in enumerate(reduced.pivot_columns):
            vector[column] = -reduced.matrix[row, free]
        vectors.append(vector)
    return vectors


def numbers(columns: Sequence[int]) -> str:
    return ", ".join(str(column + 1) for column in columns) or "none"


def null_space(matrix: Matrix, work: Working) -> list[Vector]:
    reduced = reduced_form(matrix.with_bar(None), work)
    vectors = null_vectors(reduced)
    if not vectors:
        work.record("no free columns")
    elif work.shows_steps:
        work.record("free columns", columns := Matrix.of_columns(vectors), numbers=numbers(reduced.free_columns))
        work.confirm("check null vectors", (matrix @ columns).is_zero)
    return vectors


def column_space(matrix: Matrix, work: Working) -> list[Vector]:
    by_hand = work.shows_steps or not matrix.parts
    echelon = pivots_found(Board(matrix, work)) if by_hand else reduced_form(matrix, work)
    work.record("pivot columns", numbers=numbers(echelon.pivot_columns))
    columns = matrix.columns
    return [columns[column] for column in echelon.pivot_columns]


def row_space(matrix: Matrix, work: Working) -> list[Vector]:
    reduced = reduced_form(matrix, work)
    work.record("non-zero rows")
    return list(reduced.matrix.rows[: len(reduced.pivot_columns)])


def _cleared(row: Vector) -> Vector:
    """Without slow quotients of functions. The scale of a row of R cancels out of the pseudoinverse."""
    for place in range(len(row)):
        if functions.has_functions(bottom := fraction(row[place])[1]) and not radicals.has_root_of_parameters(bottom):
            row = [entry * bottom for entry in row]
    return row


def pseudoinverse(matrix: Matrix, work: Working) -> Matrix:
    """From A = CR, with C the pivot columns and R the non-zero rows of the reduced form."""
    reduced = reduced_form(matrix.with_bar(None), work)
    if not reduced.pivot_columns:
        return Matrix.filled(matrix.width, matrix.height)
    c, r = matrix.select(columns=reduced.pivot_columns), reduced.matrix.select(range(len(reduced.pivot_columns)))
    work.record("rank factors", Factors.of(C=c, R=r))
    c_adjoint, r_adjoint = c.conjugate_transpose(), Matrix(map(_cleared, r.rows)).conjugate_transpose()
    with work.silently(), work.generically():
        # A square factor cancels out of the formula, and with parameters that is slow to find afterwards.
        left = Matrix.identity(c.height) if c.is_square else c_adjoint
        result = inverses.between(r_adjoint, middle := left @ matrix @ r_adjoint, left, work)
    if work.is_real_in(matrix):
        work.follows_rank(determinants.fastest(middle), Matrix([matrix.entries + r.entries]))
    if work.shows_steps:
        work.record("named", result, name="A⁺ = Rᴴ(CᴴARᴴ)⁻¹Cᴴ".replace("ᴴ", adjoint_mark(matrix)))
        work.confirm("check pseudoinverse", matrix @ result @ matrix == matrix and result @ matrix @ result == result)
    return result


def tidy(vector: Vector) -> Vector:
    """The multiple without denominators or a common factor."""
    for place in range(len(vector)):
        if (denominator := fraction(vector[place])[1]) != 1:
            vector = [entry * denominator for entry in vector]
    common = content(vector)
    return [entry / common for entry in vector]
