"""The immutable matrix. Rational and complex rational ones live in FLINT's matrices; any other holds rows."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import chain
from typing import cast

from flint import ctx, fmpq, fmpq_mat, fmpz_mat

from lastui import limits
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.residues import Modulus, Packed, Residue, modulus_of
from lastui.exact.scalars import bits_of, conjugate, content, dot, gaussian, gaussian_parts, parameters_of, total
from lastui.processes import cores

_SURELY_SMALL = 1000  # entries
_THREADS_FROM = 100  # rows
Row = tuple[Scalar, ...]
Parts = tuple[fmpq_mat, fmpq_mat | None]  # the real part and, unless it is zero, the imaginary part


class Matrix:
    """Rows and columns count from 0. `bar` is the number of columns left of an augmented matrix's bar."""

    height: int
    width: int
    bar: int | None = None

    def __init__(self, rows: Iterable[Iterable[Scalar]], bar: int | None = None) -> None:
        self.rows = tuple(map(tuple, rows))
        self.height, self.width, self.bar = len(self.rows), len(self.rows[0]), bar

    @staticmethod
    def of_parts(real: fmpq_mat, imaginary: fmpq_mat | None = None, bits: int | None = None) -> Matrix:
        """`bits`, where the caller knows it, saves a pass over the entries."""
        matrix = Matrix.__new__(Matrix)
        matrix.height, matrix.width = real.nrows(), real.ncols()
        is_complex = imaginary is not None and imaginary != fmpq_mat(*matrix.shape)
        matrix.parts = (real, imaginary if is_complex else None)
        if bits is not None:
            matrix.bits = bits
        return matrix

    @staticmethod
    def of_integers(height: int, width: int, entries: list[int], denominator: int = 1) -> Matrix:
        bits = max(max(entries), -min(entries), denominator).bit_length()
        whole = fmpq_mat(fmpz_mat(height, width, entries))
        return Matrix.of_parts(whole if denominator == 1 else whole / denominator, bits=bits)

    @staticmethod
    def of_columns(columns: Iterable[Iterable[Scalar]]) -> Matrix:
        return Matrix(zip(*columns))

    @staticmethod
    def column_of(entries: Iterable[Scalar]) -> Matrix:
        return Matrix([entry] for entry in entries)

    @staticmethod
    def filled(height: int, width: int, entry: Scalar = ZERO) -> Matrix:
        limits.check_entries(height, width)
        limits.check_bits(bits_of(entry), height * width)
        matrix = Matrix([(entry,) * width] * height)
        matrix.bits, matrix.parameters = bits_of(entry), parameters_of(entry)  # without a pass over the entries
        return matrix

    @staticmethod
    def diagonal_of(entries: Sequence[Scalar]) -> Matrix:
        size = len(entries)
        limits.check_entries(size, size)
        return Matrix((ZERO,) * n + (entry,) + (ZERO,) * (size - n - 1) for n, entry in enumerate(entries))

    @staticmethod
    def identity(size: int) -> Matrix:
        limits.check_entries(size, size)
        return Matrix.diagonal_of([ONE] * size)

    @staticmethod
    def of_blocks(blocks: Sequence[Sequence[Matrix]], bar: int | None = None) -> Matrix:
        limits.check_entries(sum(band[0].height for band in blocks), sum(block.width for block in blocks[0]))
        return Matrix((chain(*pieces) for band in blocks for pieces in zip(*(block.rows for block in band))), bar)

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        assert self.parts
        real, imaginary = self.parts
        if imaginary is None:
            return tuple(map(tuple, real.tolist()))
        return tuple(tuple(map(gaussian, *pair)) for pair in zip(real.tolist(), imaginary.tolist()))

    @cached_property
    def parts(self) -> Parts | None:
        """The matrix as FLINT's kernels take it; None if an entry is not a complex rational."""
        entries = self.entries
        if set(map(type, entries)) == {fmpq}:
            return fmpq_mat(*self.shape, cast("list[fmpq]", entries)), None
        pairs = [pair for pair in map(gaussian_parts, entries) if pair]
        if len(pairs) < len(entries):
            return None
        return fmpq_mat(*self.shape, [a for a, _ in pairs]), fmpq_mat(*self.shape, [b for _, b in pairs])

    @cached_property
    def bits(self) -> int:
        """The length of its longest numerator or denominator, or an estimate of it."""
        if self._is_packed and self.parts:
            return max(max(map(fmpq.height_bits, part.entries())) for part in self.parts if part is not None)
        return max(map(bits_of, self.entries))

    @cached_property
    def cleared_bits(self) -> int:
        """About how long the entries are once a row's denominators are cleared, as FLINT's kernels do first."""
        middle = (self[self.height // 2, column] for column in range(self.width))
        return self.bits + (content(middle).q.bit_length() - 1 if self.is_plain else 0)

    @cached_property
    def modulus(self) -> Modulus | None:
        return None if self._is_packed or self.parts else modulus_of(*self.entries)

    @cached_property
    def residues(self) -> Packed | None:
        """The matrix as FLINT's modular kernels take it; None unless it holds residues, and no letters."""
        if not (modulus := self.modulus) or self.parameters:
            return None
        numbers = [x.number if isinstance(x, Residue) else modulus.remainder(cast(fmpq, x)) for x in self.entries]
        return modulus.packed(fmpz_mat(*self.shape, numbers))

    @property
    def kernel_parts(self) -> Parts | None:
        """`parts`, for a kernel that will fill a matrix of this size with cleared entries."""
        if self.parts and self.height * self.width > _SURELY_SMALL:
            limits.check_bits(min(self.cleared_bits, limits.BITS), self.height * self.width)
        return self.parts

    @cached_property
    def parameters(self) -> frozenset[str]:
        if self._is_packed:
            return frozenset()
        return frozenset().union(*(parameters_of(entry) for entry in self.entries if type(entry) is not fmpq))

    @property
    def _is_packed(self) -> bool:
        """Whether no Python object has been made for each entry yet, which is slow for large matrices."""
        return "rows" not in vars(self)

    @cached_property
    def is_plain(self) -> bool:
        """Whether every entry is a complex rational."""
        return self._is_packed or set(map(type, self.entries)) == {fmpq} or self.parts is not None

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width

    @property
    def dimensions(self) -> str:
        return f"{self.height}×{self.width}"

    @property
    def is_square(self) -> bool:
        return self.height == self.width

    @property
    def is_vector(self) -> bool:
        return 1 in self.shape

    @property
    def is_zero(self) -> bool:
        return not any(map(any, self.rows))

    @property
    def entries(self) -> list[Scalar]:
        return list(chain.from_iterable(self.rows))

    @property
    def columns(self) -> list[Row]:
        return list(zip(*self.rows))

    @property
    def diagonal(self) -> list[Scalar]:
        return [self[n, n] for n in range(min(self.shape))]

    @property
    def trace(self) -> Scalar:
        return total(self.diagonal)

    def __repr__(self) -> str:
        return f"Matrix({self.rows})"

    def __getitem__(self, place: tuple[int, int]) -> Scalar:
        if self._is_packed and self.parts:
            real, imaginary = self.parts
            return gaussian(real[place], ZERO if imaginary is None else imaginary[place])
        return self.rows[place[0]][place[1]]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Matrix):
            return NotImplemented
        if self.shape != other.shape:
            return False
        if self.parts and other.parts:
            return all(a is b if a is None or b is None else a == b for a, b in zip(self.parts, other.parts))
        return self.rows == other.rows

    def select(self, rows: Iterable[int] | None = None, columns: Iterable[int] | None = None) -> Matrix:
        kept = self.rows if rows is None else [self.rows[row] for row in rows]
        if columns is None:
            return Matrix(kept)
        places = list(columns)
        return Matrix([row[place] for place in places] for row in kept)

    def without(self, row: int, column: int) -> Matrix:
        return Matrix(r[:column] + r[column + 1 :] for n, r in enumerate(self.rows) if n != row)

    def with_bar(self, bar: int | None) -> Matrix:
        return self if bar == self.bar else Matrix(self.rows, bar)

    def beside(self, other: Matrix) -> Matrix:
        """The augmented matrix [self | other]."""
        return Matrix.of_blocks([[self, other]], bar=self.width)

    def map(self, function: Callable[[Scalar], Scalar]) -> Matrix:
        return Matrix((map(function, row) for row in self.rows), self.bar)

    def transpose(self) -> Matrix:
        if self._is_packed and self.parts:
            real, imaginary = self.parts
            return Matrix.of_parts(real.transpose(), None if imaginary is None else imaginary.transpose())
        return Matrix(self.columns)

    def conjugate(self) -> Matrix:
        if self.parts:
            real, imaginary = self.parts
            return self if imaginary is None else Matrix.of_parts(real, -imaginary)
        return self.map(conjugate)

    def conjugate_transpose(self) -> Matrix:
        return self.conjugate().transpose()

    def __neg__(self) -> Matrix:
        return self.scaled(-ONE)

    def __add__(self, other: Matrix) -> Matrix:
        if self.parts and other.parts:
            (a, b), (c, d) = self.parts, other.parts
            return Matrix.of_parts(a + c, d if b is None else b if d is None else b + d)
        return Matrix([a + b for a, b in zip(*pair)] for pair in zip(self.rows, other.rows))

    def __sub__(self, other: Matrix) -> Matrix:
        return self + -other

    def scaled(self, factor: Scalar) -> Matrix:
        if bits_of(factor) > 64:
            limits.check_bits(bits_of(factor), self.height * self.width)
        if self.parts and isinstance(factor, fmpq):
            real, imaginary = self.parts
            return Matrix.of_parts(real * factor, None if imaginary is None else imaginary * factor)
        if self.parts and (pair := gaussian_parts(factor)):
            real, imaginary = self.parts
            turned = Matrix.of_parts(real * 0 if imaginary is None else -imaginary, real)
            return self.scaled(pair[0]) + turned.scaled(pair[1])
        return Matrix([entry * factor for entry in row] for row in self.rows)

    def minus_scalar(self, value: Scalar) -> Matrix:
        """A − value·I."""
        return Matrix((*row[:n], row[n] - value, *row[n + 1 :]) for n, row in enumerate(self.rows))

    def __matmul__(self, other: Matrix) -> Matrix:
        limits.check_entries(self.height, other.width)
        bits = self.cleared_bits + other.cleared_bits
        limits.check_bits(min(bits, limits.BITS), self.height * other.width)
        if not (self.parts and other.parts):
            columns = other.columns
            return Matrix([dot(row, column) for column in columns] for row in self.rows)
        (a, b), (c, d) = self.parts, other.parts
        with all_cores(min(self.height, self.width, other.width)):
            real = a * c
        if b is None or d is None:
            return Matrix.of_parts(real, a * d if d is not None else b * c if b is not None else None)
        second = b * d
        return Matrix.of_parts(real - second, (a + b) * (c + d) - real - second)


@contextmanager
def all_cores(size: int) -> Iterator[None]:
    """Let FLINT use threads for a matrix large enough to repay starting them."""
    before = ctx.threads
    if size >= _THREADS_FROM:
        ctx.threads = cores.usable_cores()
    try:
        yield
    finally:
        if size >= _THREADS_FROM:
            ctx.threads = before
