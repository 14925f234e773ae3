"""The question of each topic, built backwards from a tidy answer. None is a draw that came out too easy."""

from __future__ import annotations

from itertools import combinations

from flint import fmpq

from lastui.algorithms import spaces
from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.structure import is_triangular
from lastui.algorithms.working import Working
from lastui.classroom import tidy_matrices as tidy
from lastui.classroom.special_values import LETTER
from lastui.classroom.tidy_matrices import TINY, integers, mixer, needs_elimination
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import parameter
from lastui.exact.values import Basis, Listing, Value
from lastui.subjects.classroom.values import Columns, Givens
from lastui.subjects.maps import linear_maps


def _unless_easy(matrix: Matrix) -> Matrix | None:
    return matrix if needs_elimination(matrix) else None


def _columns(matrix: Matrix) -> Listing:
    return Columns(map(Matrix.column_of, matrix.columns))


def product(size: int, random: SeededRandom, kind: str) -> Value | None:
    factors = [integers(size, size, random, (-4, -3, -2, -1, 1, 2, 3, 4, 5)) for _ in range(2)]
    return Listing(factors) if all(map(needs_elimination, factors)) else None


def determinant(size: int, random: SeededRandom, kind: str) -> Value | None:
    return _unless_easy(mixer(size, random, (-2, -1, 1, 1, 2, 3)))


def inverse(size: int, random: SeededRandom, kind: str) -> Value | None:
    return _unless_easy(mixer(size, random))


def free_columns(size: int, random: SeededRandom, kind: str) -> Value | None:
    later = [1] if size == 2 else sorted(random.distinct(1, size - 1, size - 2))
    return _unless_easy(mixer(size, random) @ tidy.reduced(size, [0, *later], random))


def system(size: int, random: SeededRandom, kind: str) -> Value | None:
    pivot_columns = list(range(size - 1)) + {"unique": [size - 1], "infinite": [], "none": [size]}[kind]
    reduced = tidy.reduced(size, pivot_columns, random)
    if kind == "none":  # so that the right side is no bare column of the mixer
        reduced += Matrix.of_blocks([[Matrix.filled(size, size), integers(size, 1, random, (-2, 1, 2))]])
    return _unless_easy((mixer(size, random) @ reduced).with_bar(size))


def eigen(size: int, random: SeededRandom, kind: str) -> Value | None:
    change = mixer(size, random)
    return _unless_easy(tidy.similar(Matrix.diagonal_of(list(map(fmpq, random.distinct(-3, 4, size)))), change))


def independence(size: int, random: SeededRandom, kind: str) -> Value | None:
    height = max(size, 3)
    shape = tidy.reduced(height, list(range(size - (kind == "dependent"))), random).select(columns=range(size))
    columns = mixer(height, random, (-1, 1, 1, 2)) @ shape
    return _columns(columns) if needs_elimination(columns.transpose()) else None


def coordinates(size: int, random: SeededRandom, kind: str) -> Value | None:
    base = mixer(size, random, (-1, 1, 1, 2))
    given = Givens.of(v=base @ integers(size, 1, random), B=Basis.of_vectors(base.columns))
    return given if needs_elimination(base) else None


def transition(size: int, random: SeededRandom, kind: str) -> Value | None:
    new = mixer(size, random)
    old = new @ tidy.shears(size, random)
    is_dull = is_triangular(new) or is_triangular(old) or any(column in new.columns for column in old.columns)
    return None if is_dull else Givens.of(B=Basis.of_vectors(old.columns), D=Basis.of_vectors(new.columns))


def linear_map(size: int, random: SeededRandom, kind: str) -> Value | None:
    letters = list("xyzw"[:size]) if size <= 4 else [f"x{number + 1}" for number in range(size)]
    pattern = Matrix.column_of(map(parameter, letters))
    matrix = integers(size, size, random, tidy.SMALL if size == 2 else (-1, 0, 0, 1, 1, 2))
    if is_triangular(matrix) or not all(map(any, [*matrix.rows, *matrix.columns])):
        return None
    formula = linear_maps.made(pattern, matrix @ pattern, letters, "")
    return Givens.of(T=formula, B=Basis.of_vectors(tidy.shears(size, random).columns))


def gram_schmidt(size: int, random: SeededRandom, kind: str) -> Value | None:
    directions = tidy.orthogonal_columns(size + 1, random).select(columns=range(size))
    weights = tidy.triangles(size, random)[0].transpose()
    columns = directions @ weights
    is_dull = not all(map(any, columns.rows)) or any(column.count(fmpq(0)) >= size for column in directions.columns)
    return None if is_dull or not weights[0, 1] or tidy.largest(directions) > max(size, 3) else _columns(columns)


def least_squares(size: int, random: SeededRandom, kind: str) -> Value | None:
    """The right side is a combination of the columns, plus a residual that is orthogonal to them all."""
    matrix = integers(size + 1, size, random, (-2, -1, 0, 1, 1, 2) if size < 4 else (-1, 0, 0, 1, 1))
    residuals = spaces.null_space(matrix.transpose(), Working())
    if len(residuals) > 1 or not all(map(any, matrix.rows)) or is_triangular(matrix.transpose() @ matrix):
        return None
    residual = Matrix.column_of(tidy.primitive(list(residuals[0])))
    return Givens.of(A=matrix, b=matrix @ integers(size, 1, random) + residual)


def with_parameter(size: int, random: SeededRandom, kind: str) -> Value | None:
    """In echelon form the last equation is (k − p)(k − q)·x = k − q."""
    lower, upper = tidy.triangles(size, random, (1,))
    first, second = (parameter(LETTER) - root for root in random.distinct(-4, 4, 2))
    rows = [list(row) for row in upper.beside(integers(size, 1, random)).rows]
    rows[-1][-2:] = first * second, second
    augmented = (lower @ Matrix(rows)).with_bar(size)
    return augmented if augmented.entries.count(fmpq(0)) <= size * (size - 2) // 2 else None


def chain(size: int, random: SeededRandom, kind: str) -> Value | None:
    """As much flows from each state to another as flows back, so the weights are steady."""
    weights, unit = random.integers(1, max(3, 13 - 3 * size), size), 10 if size < 4 else 20
    rows = [[0] * size for _ in weights]
    for i, j in combinations(range(size), 2):
        (rate,) = random.integers(j == i + 1, 3 if size == 2 else 2, 1)
        rows[i][j], rows[j][i] = rate * weights[i], rate * weights[j]
    for j in range(size):
        rows[j][j] = unit - sum(row[j] for row in rows)
    if len(set(weights)) == 1 or any(rows[j][j] <= 0 for j in range(size)):
        return None
    return Matrix.of_integers(size, size, [entry for row in rows for entry in row], unit)


def _with_eigenvalues(change: Matrix, random: SeededRandom) -> Matrix | None:
    """They differ, and none is 0, so that Aⁿ holds for every n."""
    values = [fmpq(value + (value >= 0)) for value in random.distinct(-3, 3, change.height)]
    matrix = tidy.similar(Matrix.diagonal_of(values), change)
    return None if is_triangular(matrix) else matrix


def diagonalisable(size: int, random: SeededRandom, kind: str) -> Value | None:
    return _with_eigenvalues(tidy.shears(size, random), random)


def initial_value(size: int, random: SeededRandom, kind: str) -> Value | None:
    matrix = _with_eigenvalues(change := tidy.shears(size, random), random)
    return matrix and Givens.of(A=matrix, x0=change @ integers(size, 1, random, TINY))
