"""Linear systems: one solution, none, or a particular one and a basis for the rest."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from lastui.algorithms import determinants, inverses, products
from lastui.algorithms.board import Board
from lastui.algorithms.elimination import Echelon, backward, pivots_found, reduced_form
from lastui.algorithms.factorisations import forward_substitute, lup
from lastui.algorithms.kernels.choice import kernel_of
from lastui.algorithms.spaces import null_vectors
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import total
from lastui.exact.steps import Terms
from lastui.exact.values import Basis
from lastui.glyphs import subscripted
from lastui.subjects.systems.values import Solution
from lastui.syntax.names import stem_and_digits


class System(NamedTuple):
    matrix: Matrix
    right: Matrix
    unknowns: Sequence[str]

    @staticmethod
    def of(matrix: Matrix, right: Matrix) -> System:
        return System(matrix.with_bar(None), right, [f"x{number + 1}" for number in range(matrix.width)])

    @staticmethod
    def of_augmented(matrix: Matrix) -> System:
        bar = matrix.bar or matrix.width - 1
        return System.of(matrix.select(columns=range(bar)), matrix.select(columns=range(bar, matrix.width)))

    def symbol(self, column: int) -> str:
        stem, digits = stem_and_digits(self.unknowns[column])
        return subscripted(stem, int(digits)) if digits else stem

    @property
    def augmented(self) -> Matrix:
        return self.matrix.beside(self.right)


class SolutionSet(NamedTuple):
    particular: Matrix | None  # with every free unknown at 0; None if there is no solution
    basis: Sequence[Sequence[Scalar]] = ()

    def as_record(self, unknowns: Sequence[str]) -> Solution:
        return Solution(
            kind="none" if self.particular is None else "infinite" if self.basis else "unique",
            x=self.particular,
            basis=Basis.of_vectors(self.basis),
            unknowns=unknowns,
        )


def solve(system: System, work: Working, method: str = "auto") -> SolutionSet:
    matrix, right, _ = system
    if method != "auto":
        solution = METHODS[method](system, work)
    elif work.shows_steps:
        solution = gauss_jordan(system, work)
    elif matrix.is_square and (kernel := kernel_of(matrix)) and (x := kernel.solution(right)):
        solution = SolutionSet(x)
    else:
        solution = _read_off(system, reduced_form(system.augmented, work))
    if work.shows_steps and solution.particular:
        holds = all((matrix @ Matrix.column_of(vector)).is_zero for vector in solution.basis)
        kind = "check general solution" if solution.basis else "check solution"
        work.confirm(kind, holds and matrix @ solution.particular == right, right)
    return solution


def _read_off(system: System, reduced: Echelon) -> SolutionSet:
    width = system.matrix.width
    if any(column >= width for column in reduced.pivot_columns):
        return SolutionSet(None)
    rows = dict(zip(reduced.pivot_columns, reduced.matrix.rows))
    particular = Matrix(rows[n][width:] if n in rows else [ZERO] * system.right.width for n in range(width))
    return SolutionSet(particular, null_vectors(Echelon(reduced.matrix.select(columns=range(width)), list(rows))))


def _eliminated(system: System, board: Board) -> Echelon | None:
    """The echelon form, or None after recording the contradiction in it."""
    work, width = board.work, system.matrix.width
    echelon = pivots_found(board)
    for row, column in enumerate(echelon.pivot_columns):
        if column >= width:
            work.record("contradiction", number=row + 1, total=echelon.matrix[row, column])
            return None
    return echelon


def _record_free(system: System, echelon: Echelon, work: Working) -> None:
    free = [system.symbol(column) for column in range(system.matrix.width) if column not in echelon.pivot_columns]
    work.record("free unknowns" if free else "no free unknowns", names=", ".join(free))


def gauss_jordan(system: System, work: Working) -> SolutionSet:
    board = Board(system.augmented, work)
    work.record("start system", board.matrix)
    if (echelon := _eliminated(system, board)) is None:
        return SolutionSet(None)
    reduced = backward(board, echelon.pivot_columns)
    _record_free(system, reduced, work)
    return _read_off(system, reduced)


def gauss(system: System, work: Working) -> SolutionSet:
    work.record("start system", system.augmented)
    return _back_substituted(system, Board(system.augmented, work))


def _back_substituted(system: System, board: Board) -> SolutionSet:
    if (echelon := _eliminated(system, board)) is None:
        return SolutionSet(None)
    work, width = board.work, system.matrix.width
    _record_free(system, echelon, work)
    free = [column for column in echelon.free_columns if column < width]

    def substituted(right: Sequence[Scalar], one: int | None) -> list[Scalar]:
        values: list[Scalar] = [ONE if column == one else ZERO for column in range(width)]
        for top, column in reversed(list(enumerate(echelon.pivot_columns))):
            row = echelon.matrix.rows[top]
            pairs = [(row[later], values[later]) for later in range(column + 1, width) if row[later]]
            values[column] = work.over(right[top] - total(work.times(*pair) for pair in pairs), row[column])
            terms = Terms([(1, [right[top]]), *((-1, pair) for pair in pairs)])
            kind = "sum" if row[column] == 1 else "substitute"
            work.record(kind, name=system.symbol(column), terms=terms, pivot=row[column], total=values[column])
        return values

    columns, directions = [], []
    for side in echelon.matrix.columns[width:]:
        work.record("substitute with zeros" if free else "substitute upwards")
        columns.append(substituted(side, None))
    for column in free:
        work.record("substitute for direction", name=system.symbol(column))
        directions.append(substituted([ZERO] * system.matrix.height, column))
    return SolutionSet(Matrix.of_columns(columns), directions)


def _check_square(system: System, method: str) -> None:
    if not system.matrix.is_square:
        message = f"method={method} needs a square matrix, and this one is {system.matrix.dimensions}"
        raise LastuiError("shape", message, "method=gauss solves any system.")


def cramer(system: System, work: Working) -> SolutionSet:
    _check_square(system, "cramer")
    matrix = system.matrix
    whole = determinants.quietly(matrix, work)
    work.record("cramer", matrix, terms=determinants.written_out(matrix, work), total=whole)
    if work.vanishes(whole):
        message = "Cramer's rule divides by the determinant, which is 0"
        raise LastuiError("singular", message, "method=gauss solves any system.")
    rows: list[list[Scalar]] = [[] for _ in matrix.rows]
    for side in system.right.columns:
        for column, name in enumerate(map(system.symbol, range(matrix.width))):
            replaced = Matrix((*row[:column], entry, *row[column + 1 :]) for row, entry in zip(matrix.rows, side))
            part = determinants.quietly(replaced, work)
            rows[column].append(value := work.over(part, whole))
            terms = determinants.written_out(replaced, work)
            work.record(
                "cramer column",
                replaced,
                number=column + 1,
                name=name,
                terms=terms,
                part=part,
                pivot=whole,
                total=value,
            )
    return SolutionSet(Matrix(rows))


def by_inverse(system: System, work: Working) -> SolutionSet:
    _check_square(system, "inverse")
    inverse = inverses.inverse(system.matrix, work, "gaussjordan")
    work.record("times inverse")
    return SolutionSet(products.standard(inverse, system.right, work, letter="x"))


def by_lup(system: System, work: Working) -> SolutionSet:
    factors = lup(system.matrix, work)
    middle = forward_substitute(factors, system.right, work)
    work.record("back substitution", augmented := factors.upper.beside(middle))
    return _back_substituted(system, Board(augmented, work))


METHODS: dict[str, Callable[[System, Working], SolutionSet]] = {
    "gauss": gauss,
    "gaussjordan": gauss_jordan,
    "cramer": cramer,
    "inverse": by_inverse,
    "lu": by_lup,
}
