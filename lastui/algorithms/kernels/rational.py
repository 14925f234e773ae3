"""Matrices of rationals."""

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat, nmod_mat

from lastui.algorithms.kernels import multimodular
from lastui.exact import unreduced_matrix
from lastui.exact.matrix import Matrix, all_cores
from lastui.exact.polynomial import Scalar

_MODULAR_FROM = 100  # the size from which the modular inverse beats FLINT's own; see docs/benchmarks.md


class RationalKernel:
    def __init__(self, matrix: fmpq_mat) -> None:
        self.matrix, self.height = matrix, matrix.nrows()

    def determinant(self) -> Scalar:
        with all_cores(self.height):
            return self.matrix.det()

    def characteristic_polynomial(self) -> list[Scalar]:
        with all_cores(self.height):
            return list(self.matrix.charpoly().coeffs())

    def inverse(self) -> Matrix | None:
        return self.solution(Matrix.identity(self.height)) if self.height < _MODULAR_FROM else self.modular_inverse()

    def modular_inverse(self) -> Matrix | None:
        (integers,), scales = rows_cleared(self.matrix)
        multimodular.check_room(integers)
        if not (denominator := integers.det()):
            return None
        return unreduced_matrix.Unreduced(
            multimodular.adjugate(integers, denominator), [fmpq(scale, denominator) for scale in scales]
        )

    def solution(self, right: Matrix) -> Matrix | None:
        if not right.parts:
            return None
        real, imaginary = right.parts
        try:
            return Matrix.of_parts(self.matrix.solve(real), None if imaginary is None else self.matrix.solve(imaginary))
        except ZeroDivisionError:
            return None

    def rank(self) -> int:
        (integers,), _ = rows_cleared(self.matrix)
        return min(self.height, integers.ncols()) if has_full_rank(integers) else integers.rank()

    def reduced(self) -> Matrix:
        return Matrix.of_parts(self.matrix.rref()[0])


def has_full_rank(integers: fmpz_mat) -> bool:
    """True is a proof, since the rank modulo a prime is never larger than the true one. False is only very likely."""
    return nmod_mat(integers, next(multimodular.primes())).rank() == min(integers.nrows(), integers.ncols())


def rows_cleared(*parts: fmpq_mat) -> tuple[list[fmpz_mat], list[fmpz]]:
    """Integer matrices, and what each row was multiplied by. One denominator for all rows would be far longer."""
    scales = [fmpz(1)] * parts[0].nrows()
    if all(
        part[row, column].q == 1 for part in parts for row in (0, len(scales) - 1) for column in range(part.ncols())
    ):
        cleared = [part.numer_denom() for part in parts]
        if all(denominator == 1 for _, denominator in cleared):
            return [numerators for numerators, _ in cleared], scales
    tables = [part.tolist() for part in parts]
    for table in tables:
        scales = [scale.lcm(fmpq_mat([row]).numer_denom()[1]) for scale, row in zip(scales, table)]
    return [fmpz_mat([[(x * scale).p for x in row] for scale, row in zip(scales, t)]) for t in tables], scales
