"""Random matrices that are pleasant to work with by hand. Released seeds rely on the order of every draw."""

from collections.abc import Sequence
from itertools import combinations

from flint import fmpq

from lastui.algorithms import inverses
from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.structure import is_triangular
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import content, dot
from lastui.exact.values import Value, leaves

SMALL = (-3, -2, -1, 1, 2, 3)
TINY = (-2, -1, -1, 1, 1, 2)


def integers(height: int, width: int, random: SeededRandom, choices: tuple[int, ...] = SMALL) -> Matrix:
    return Matrix.of_integers(height, width, random.choices(choices, height * width))


def triangles(size: int, random: SeededRandom, diagonal: tuple[int, ...] = (1, 1, -1)) -> tuple[Matrix, Matrix]:
    """L with 1s on its diagonal, and U with these numbers on its."""
    entries = random.choices({2: SMALL, 3: TINY}.get(size, (-1, -1, 0, 1, 1)), size * size)
    pivots = random.choices(diagonal, size)
    cells = [(*divmod(place, size), entry) for place, entry in enumerate(entries)]
    lower = [entry if j < i else int(i == j) for i, j, entry in cells]
    upper = [entry if j > i else pivots[i] * (i == j) for i, j, entry in cells]
    return Matrix.of_integers(size, size, lower), Matrix.of_integers(size, size, upper)


def mixer(size: int, random: SeededRandom, diagonal: tuple[int, ...] = (1, 1, -1)) -> Matrix:
    """L·U with whole entries. With ±1 on the diagonal of U its inverse is whole too."""
    lower, upper = triangles(size, random, diagonal)
    return (lower @ upper).select(random.distinct(0, size - 1, size))


def shears(size: int, random: SeededRandom) -> Matrix:
    """A few row additions, so that the matrix and its inverse both have small whole entries at any size."""
    rows = list(Matrix.identity(size).rows)
    order = random.distinct(0, size - 1, size)
    for row, source, factor in zip(order, [*order[1:], order[0]], random.choices(TINY, size)):
        rows[row] = tuple(entry + factor * other for entry, other in zip(rows[row], rows[source]))
    return Matrix(rows)


def reduced(height: int, pivot_columns: list[int], random: SeededRandom) -> Matrix:
    """A reduced echelon form with one column more than rows."""
    rows = [list(row) for row in integers(height, height + 1, random).rows]
    for i, row in enumerate(rows):
        for j in range(height + 1):
            if i >= len(pivot_columns) or j < pivot_columns[i] or j in pivot_columns:
                row[j] = fmpq(i < len(pivot_columns) and j == pivot_columns[i])
    return Matrix(rows)


def similar(matrix: Matrix, change: Matrix) -> Matrix:
    return change @ matrix @ inverses.inverse(change, Working())


def primitive(vector: list[Scalar]) -> list[Scalar]:
    """The multiple whose entries are coprime whole numbers."""
    unit = content(vector)
    return [entry / unit for entry in vector]


def orthogonal_columns(size: int, random: SeededRandom) -> Matrix:
    """The standard vectors, turned pair by pair within their plane."""
    columns = [list(column) for column in Matrix.identity(size).columns]
    for factor in random.choices(TINY, size):
        first, second = random.distinct(0, size - 1, 2)
        u, w = columns[first], columns[second]
        columns[first] = primitive([a + factor * b for a, b in zip(u, w)])
        columns[second] = primitive([factor * dot(w, w) * a - dot(u, u) * b for a, b in zip(u, w)])
    return Matrix.of_columns(columns)


def rationals_in(value: Value) -> list[fmpq]:
    entries = (entry for leaf in leaves(value) for entry in (leaf.entries if isinstance(leaf, Matrix) else [leaf]))
    return [entry for entry in entries if isinstance(entry, fmpq)]


def largest(value: Value) -> fmpq:
    return max(map(abs, rationals_in(value)), default=fmpq(0))


def _are_parallel(first: Sequence[Scalar], second: Sequence[Scalar]) -> bool:
    return all(a * d == b * c for (a, b), (c, d) in combinations(zip(first, second), 2))


def needs_elimination(matrix: Matrix) -> bool:
    """Whether it has few zeros, and no dependence that is plain to see."""
    if largest(matrix) < 3 or matrix.entries.count(fmpq(0)) > max(matrix.height * (matrix.height - 2) // 2, 0):
        return False
    rows = [row[: matrix.bar] for row in matrix.rows]
    # Of only two rows, a dependent one must be a multiple of the other, but it need not be a copy.
    is_plain_to_see = any(
        first == second or (len(rows) > 2 and _are_parallel(first, second)) for first, second in combinations(rows, 2)
    )
    return not (is_plain_to_see or is_triangular(matrix))


def unless_easy(matrix: Matrix) -> Matrix | None:
    return matrix if needs_elimination(matrix) else None


def with_eigenvalues(change: Matrix, random: SeededRandom) -> Matrix | None:
    """They differ, and none is 0, so that Aⁿ holds for every n."""
    values = [fmpq(value + (value >= 0)) for value in random.distinct(-3, 3, change.height)]
    matrix = similar(Matrix.diagonal_of(values), change)
    return None if is_triangular(matrix) else matrix


def with_free_columns(size: int, random: SeededRandom) -> Matrix | None:
    later = [1] if size == 2 else sorted(random.distinct(1, size - 1, size - 2))
    return unless_easy(mixer(size, random) @ reduced(size, [0, *later], random))
