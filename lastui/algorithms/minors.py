"""The rank and the reduced form from minors alone, for small matrices whose quotients are slow to cancel.

Elimination cancels a quotient for every entry of every step. With letters beside roots or functions that takes
Euclid's algorithm, or misses common factors. By Cramer's rule each entry of the answer is one minor over another.
"""

from collections.abc import Callable

from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Quotient, Ruled, Scalar
from lastui.exact.radicals import is_zero_divisor
from lastui.exact.scalars import atoms_of, dot

_SIDES = range(3, 6)  # the shorter one
_LONGEST_SIDE = 25
Places = tuple[int, ...]


def suits(matrix: Matrix) -> bool:
    if min(matrix.shape) not in _SIDES or max(matrix.shape) > _LONGEST_SIDE or not matrix.parameters or matrix.modulus:
        return False
    atoms = (atom for entry in matrix.entries for atom in atoms_of(entry))
    return Quotient not in map(type, matrix.entries) and any(a.relation or isinstance(a, Ruled) for a in atoms)


class Minors:
    """The pivots' rows and columns. Their minor is assumed not to be zero, and each larger one is zero."""

    def __init__(self, matrix: Matrix, work: Working, awkwardness: Callable[[Scalar], tuple[int, ...]]) -> None:
        self.matrix, self.work = matrix, work
        self.known: dict[tuple[Places, Places], Scalar] = {((), ()): ONE}
        self.rows: Places = ()
        self.columns: Places = ()
        for column in range(matrix.width):
            rows = [(*self.rows, row) for row in range(matrix.height) if row not in self.rows]
            bordered = {each: self.minor(each, (*self.columns, column)) for each in rows}
            if candidates := [each for each, minor in bordered.items() if not work.is_zero(minor)]:
                self.rows = min(candidates, key=lambda each: awkwardness(bordered[each]))
                self.columns += (column,)
            elif rows and (work.vanishing is not None or is_zero_divisor(self.leading)):
                work.vanishes(self.leading)  # where it is zero, that the bordered minors are says nothing
        work.vanishes(self.leading)

    @property
    def leading(self) -> Scalar:
        return self.minor(self.rows, self.columns)

    def minor(self, rows: Places, columns: Places) -> Scalar:
        """Expanded along its last row."""
        if (rows, columns) not in self.known:
            line = self.matrix.rows[rows[-1]]
            places = [n for n, column in enumerate(columns) if line[column]]
            entries = (line[columns[n]] * (-1) ** (len(rows) - 1 + n) for n in places)
            self.known[rows, columns] = dot(
                entries, (self.minor(rows[:-1], columns[:n] + columns[n + 1 :]) for n in places)
            )
        return self.known[rows, columns]

    def reduced(self) -> Matrix:
        rows = [[self._entry(top, column) for column in range(self.matrix.width)] for top in range(self.matrix.height)]
        return Matrix(rows).with_bar(self.matrix.bar)

    def _entry(self, top: int, column: int) -> Scalar:
        if top >= len(self.columns) or column < self.columns[top]:
            return ZERO
        if column in self.columns:
            return ONE if column == self.columns[top] else ZERO
        others = self.columns[:top] + self.columns[top + 1 :]
        minor = self.minor(self.rows, tuple(sorted((*others, column))))
        moves = sum(top < n and each < column for n, each in enumerate(self.columns))
        return ZERO if self.work.is_zero(minor) else self.work.over(minor * (-1) ** moves, self.leading)
