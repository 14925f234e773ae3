"""Matrices of residues that stay in FLINT, and make no Python object for an entry until one is read."""

from functools import cached_property

from flint import fmpq, fmpq_mat

from lastui import limits
from lastui.exact.matrix import Matrix, Parts, Row, all_cores
from lastui.exact.polynomial import Scalar
from lastui.exact.residues import Modulus, NoInverseError, Packed, Residue


class ResidueMatrix(Matrix):
    parts = None
    bits = 1  # residues do not grow
    parameters = frozenset[str]()
    is_plain = True
    residues: Packed

    def __init__(self, residues: Packed, bar: int | None = None) -> None:
        self.residues, self.modulus, self.bar = residues, residues.modulus, bar
        self.height, self.width = residues.matrix.nrows(), residues.matrix.ncols()

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        residue = self.residues.modulus.residue
        return tuple(tuple(residue(int(entry)) for entry in row) for row in self.residues.matrix.tolist())

    def _of(self, matrix: object) -> Matrix:
        return ResidueMatrix(self.residues._replace(matrix=matrix))

    def _beside(self, other: Matrix) -> Packed | None:
        return reduced_matrix(other, self.residues.modulus).residues

    def __getitem__(self, place: tuple[int, int]) -> Scalar:
        return self.residues.modulus.residue(int(self.residues.matrix[place]))

    def with_bar(self, bar: int | None) -> Matrix:
        return ResidueMatrix(self.residues, bar)

    def transpose(self) -> Matrix:
        return self._of(self.residues.matrix.transpose())

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Matrix) and self.shape == other.shape and (packed := self._beside(other)):
            return bool(self.residues.matrix == packed.matrix)
        return super().__eq__(other)

    def __add__(self, other: Matrix) -> Matrix:
        packed = self._beside(other)
        return self._of(self.residues.matrix + packed.matrix) if packed else super().__add__(other)

    def scaled(self, factor: Scalar) -> Matrix:
        factor = self.residues.modulus.of(factor)
        return self._of(self.residues.matrix * factor.number) if isinstance(factor, Residue) else super().scaled(factor)

    def __matmul__(self, other: Matrix) -> Matrix:
        if not (packed := self._beside(other)):
            return super().__matmul__(other)
        limits.check_entries(self.height, other.width)
        limits.check_bits(packed.modulus.n.bit_length(), self.height * other.width)
        with all_cores(min(self.height, self.width, other.width)):
            return self._of(self.residues.matrix * packed.matrix)

    def __rmatmul__(self, other: Matrix) -> Matrix:
        return (
            Matrix.__matmul__(other, self) if other.parameters else reduced_matrix(other, self.residues.modulus) @ self
        )


class Remainders(Matrix):
    """Residues as plain whole numbers, as a statement leaves them."""

    def __init__(self, source: Packed, bar: int | None) -> None:
        self.source, self.bar, self.bits = source, bar, source.modulus.n.bit_length()
        self.height, self.width = source.matrix.nrows(), source.matrix.ncols()

    @cached_property
    def parts(self) -> Parts:
        return fmpq_mat(self.source.integers), None

    def __getitem__(self, place: tuple[int, int]) -> Scalar:
        return fmpq(int(self.source.matrix[place]))


def reduced_matrix(matrix: Matrix, modulus: Modulus) -> Matrix:
    """For a matrix of rationals, of residues, or of expressions in letters."""
    if isinstance(matrix, ResidueMatrix):
        return matrix
    if isinstance(matrix, Remainders) and matrix.source.modulus == modulus:
        return ResidueMatrix(matrix.source, matrix.bar)
    limits.check_bits(modulus.n.bit_length(), matrix.height * matrix.width)
    if not matrix.parts:
        matrix = matrix if matrix.residues else matrix.map(modulus.of)
        return ResidueMatrix(matrix.residues, matrix.bar) if matrix.residues else matrix
    integers, denominator = matrix.parts[0].numer_denom()
    try:
        packed, factor = modulus.packed(integers), modulus.inverse(int(denominator))
    except NoInverseError:
        return matrix.map(modulus.of)  # fails too, and names one entry's denominator
    return ResidueMatrix(packed if factor == 1 else packed._replace(matrix=packed.matrix * factor), matrix.bar)


def lifted_matrix(matrix: Matrix) -> Matrix | None:
    """None if it has letters, or no residues."""
    return Remainders(matrix.residues, matrix.bar) if matrix.residues else None
