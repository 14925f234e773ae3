"""Quadratic expressions as matrices, the signs that a form takes, and the spectral theorem."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from lastui.algorithms.board import Board
from lastui.algorithms.spaces import tidy
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.two_sided_board import TwoSidedBoard
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.atoms import Root
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar, Whole, fraction
from lastui.exact.ring import Parameter
from lastui.exact.scalars import atoms_of, conjugate, dot, parameters_of, sign
from lastui.exact.values import Factors
from lastui.glyphs import subscripted
from lastui.subjects.eigen import eigen
from lastui.subjects.eigen.eigen import Eigenspace
from lastui.subjects.orthogonality.orthogonal import gram_schmidt, inner, normalised


class Quadratic(NamedTuple):
    """xᵀAx + b·x + c, with a symmetric A."""

    matrix: Matrix
    linear: Sequence[Scalar]
    constant: Scalar

    @staticmethod
    def of(value: Scalar, letters: Sequence[str]) -> Quadratic | None:
        """None unless the value is a polynomial of degree two at most in the letters."""
        top, bottom = fraction(value)
        terms: dict[tuple[int, ...], Whole] = {(): top}  # by the places of the letters that are multiplied
        for place, letter in enumerate(letters):
            terms = {
                places + (place,) * exponent: part
                for places, term in terms.items()
                for exponent, part in enumerate(
                    term.coefficients(Parameter(letter)) if isinstance(term, Polynomial) else [term]
                )
                if part
            }
        found = {places: term / bottom for places, term in terms.items()}
        if any(len(places) > 2 or not parameters_of(term).isdisjoint(letters) for places, term in found.items()):
            return None
        size = range(len(letters))
        matrix = Matrix([found.get((min(i, j), max(i, j)), ZERO) / (1 if i == j else 2) for j in size] for i in size)
        return Quadratic(matrix, [found.get((i,), ZERO) for i in size], found.get((), ZERO))

    @property
    def is_form(self) -> bool:
        return not any(self.linear) and not self.constant

    def at(self, point: Sequence[Scalar]) -> Scalar:
        weights = [dot(row, point) + slope for row, slope in zip(self.matrix.rows, self.linear)]
        return dot(point, weights) + self.constant


class Signature(NamedTuple):
    positive: int
    negative: int
    zero: int

    @staticmethod
    def of(numbers: Sequence[Scalar]) -> Signature:
        signs = [sign(number) for number in numbers]
        return Signature(signs.count(1), signs.count(-1), signs.count(0))

    @property
    def definiteness(self) -> str:
        if self.positive and self.negative:
            return "indefinite"
        return f"{'negative' if self.negative else 'positive'} {'semidefinite' if self.zero else 'definite'}"


def signature(matrix: Matrix, work: Working) -> Signature | None:
    """Of a Hermitian matrix, by Sylvester's law of inertia. None if it rests on the signs of parameters."""
    if matrix.is_plain and not work.shows_steps:
        return _by_rule_of_signs(matrix)
    work.record("start congruence", matrix)
    board = congruent_diagonal(matrix, work)
    change, diagonal = board.right, board.matrix.diagonal
    if any(map(parameters_of, [*diagonal, *(fraction(entry)[1] for entry in change.entries)])):
        return None
    if work.shows_steps:
        holds = change.conjugate_transpose() @ matrix @ change == Matrix.diagonal_of(diagonal)
        work.confirm("check congruence", holds, Factors.of(P=change), mark=adjoint_mark(matrix))
    found = Signature.of(diagonal)
    work.record("count signs", positive=found.positive, negative=found.negative, zero=found.zero)
    return found


def _by_rule_of_signs(matrix: Matrix) -> Signature:
    """Descartes' rule counts the positive roots exactly when all roots are real."""
    coefficients = eigen.characteristic_polynomial(matrix, Working())
    zero = next(power for power, coefficient in enumerate(coefficients) if coefficient)
    positive = sum(first != second for first, second in pairwise(sign(c) for c in coefficients if c))
    return Signature(positive, matrix.height - positive - zero, zero)


def congruent_diagonal(matrix: Matrix, work: Working) -> TwoSidedBoard:
    """Completing the squares: each row operation is followed by the same one on the columns."""
    board, size = TwoSidedBoard(matrix, work), matrix.height

    def add(line: int, factor: Scalar, source: int) -> None:
        board.add_row(line, factor, source)
        board.add_column(line, conjugate(factor), source)

    for top in range(size):
        later = [line for line in range(top + 1, size) if board[line, top]]
        if later and not board[top, top]:
            if (other := next((line for line in later if board[line, line]), None)) is not None:
                board.swap_rows(top, other)
                board.swap_columns(top, other)
            else:
                entry = board[top, later[0]]
                add(top, ONE if entry == conjugate(entry) else entry, later[0])
        for line in range(top + 1, size):
            if board[line, top]:
                add(line, -board[line, top] / board[top, top], top)
    return board


def ldl(matrix: Matrix, work: Working) -> Factors:
    """A = LDLᴴ for a Hermitian matrix, where L has ones on its diagonal."""
    board, size, mark = Board(matrix, work), matrix.height, adjoint_mark(matrix)
    lower = [list(row) for row in Matrix.identity(size).rows]
    work.record("start ldl", matrix)
    for top in range(size - 1):
        board.pivot = (top, top)
        if not work.vanishes(board.rows[top][top]):
            for row in range(top + 1, size):
                lower[row][top] = board.clear(row, top, top)
        elif not work.all_vanish([row[top] for row in board.rows[top + 1 :]]):
            message = f"pivot {top + 1} is 0 with a non-zero entry under it, so there are no factors LDL{mark}"
            raise LastuiError("domain", message, "lu swaps rows, and spectral and signature take any symmetric matrix.")
    left, middle = Matrix(lower), Matrix.diagonal_of(board.matrix.diagonal)
    work.record("ldl factors", factors := Factors.of(L=left, D=middle))
    if work.shows_steps:
        work.confirm("check ldl", left @ middle @ left.conjugate_transpose() == matrix, mark=mark)
    return factors


def orthogonal_eigenspaces(matrix: Matrix, work: Working) -> list[Eigenspace]:
    """Those of a normal matrix, whose eigenvectors for different eigenvalues are perpendicular already."""
    return [_made_orthogonal(space, work) for space in eigen.eigenspaces(matrix, work)]


def _made_orthogonal(space: Eigenspace, work: Working) -> Eigenspace:
    vectors = space.vectors
    if not any(inner(vector, other) for place, vector in enumerate(vectors) for other in vectors[:place]):
        return space
    work.record("orthogonalise eigenspace", total=space.value)
    return space._replace(vectors=[tidy(vector) for vector in gram_schmidt(vectors, work)])


def spectral(matrix: Matrix, work: Working) -> Factors:
    """A = QDQᴴ, with the eigenvalues in their order."""
    _check_normal(matrix, work)
    spaces = orthogonal_eigenspaces(matrix, work)
    vectors = [vector for space in spaces for vector in space.vectors]
    work.record("perpendicular eigenvectors", Matrix.of_columns(vectors))
    q = Matrix.of_columns(normalised(vector, work, subscripted("v", n)) for n, vector in enumerate(vectors, 1))
    d = Matrix.diagonal_of(eigen.repeated(spaces))
    work.record("spectral factors", factors := Factors.of(Q=q, D=d))
    if work.shows_steps:
        holds = matrix @ q == q @ d
        # A product of two columns would build the field of all the roots.
        if any(isinstance(atom, Root) for value in d.diagonal for atom in atoms_of(value)):
            work.confirm("check unit eigenvectors", holds and all(inner(column, column) == 1 for column in q.columns))
        else:
            is_unitary = q.conjugate_transpose() @ q == Matrix.identity(q.width)
            work.confirm("check spectral", holds and is_unitary, mark=adjoint_mark(q))
    return factors


def _check_normal(matrix: Matrix, work: Working) -> None:
    adjoint, mark = matrix.conjugate_transpose(), adjoint_mark(matrix)
    if matrix == adjoint:
        work.record("self-adjoint", mark=mark)
        return
    if not work.all_vanish((matrix @ adjoint - adjoint @ matrix).entries):
        quality = "symmetric" if mark == "ᵀ" else "Hermitian (the complex form of symmetric)"
        reason = f"the matrix is not {quality}, nor even normal (AA{mark} is not A{mark}A)"
        hint = "diagonalize looks for any basis of eigenvectors."
        raise LastuiError("domain", f"{reason}, so it has no orthonormal basis of eigenvectors", hint)
    work.record("normal matrix", mark=mark)
    if mark == "ᵀ":
        work.note("The matrix is normal but not symmetric, so no real Q exists. This Q is unitary: A = QDQᴴ.")
