"""Matrices of residues. FLINT's modular matrices eliminate, so a modulus that is no prime goes by the integers."""

from math import prod

from flint import fmpq_mat, fmpz, nmod_mat

from lastui.exact.matrix import Matrix, all_cores
from lastui.exact.polynomial import Scalar
from lastui.exact.residue_matrix import ResidueMatrix, reduced_matrix
from lastui.exact.residues import Modulus, Packed

_FACTORED_BELOW = 2**64


class ResidueKernel:
    def __init__(self, packed: Packed) -> None:
        self.packed, self.modulus, self.matrix = packed, packed.modulus, packed.matrix

    def determinant(self) -> Scalar:
        with all_cores(self.matrix.nrows()):
            return self.modulus.residue(int((self.matrix if self.modulus.is_prime else self.packed.integers).det()))

    def characteristic_polynomial(self) -> list[Scalar]:
        polynomial = (self.matrix if self.modulus.is_prime else self.packed.integers).charpoly()
        return [self.modulus.residue(int(coefficient)) for coefficient in polynomial.coeffs()]

    def inverse(self) -> Matrix | None:
        if not self.modulus.is_prime:
            return _inverse_among_zero_divisors(self.packed) if self.modulus.is_unit(self.determinant()) else None
        try:
            with all_cores(self.matrix.nrows()):
                return ResidueMatrix(self.packed._replace(matrix=self.matrix.inv()))
        except ZeroDivisionError:
            return None

    def solution(self, right: Matrix) -> Matrix | None:
        if not right.residues:
            return None
        self.modulus.require_prime("elimination")
        try:
            return ResidueMatrix(self.packed._replace(matrix=self.matrix.solve(right.residues.matrix)))
        except ZeroDivisionError:
            return None

    def rank(self) -> int:
        self.modulus.require_prime("elimination")
        return int(self.matrix.rank())

    def reduced(self) -> Matrix:
        self.modulus.require_prime("elimination")
        return ResidueMatrix(self.packed._replace(matrix=self.matrix.rref()[0]))


def _inverse_among_zero_divisors(packed: Packed) -> Matrix:
    """Right modulo each prime factor first. Newton's step then squares the error, until n divides it."""
    modulus, integers = packed.modulus, packed.integers
    if modulus.n >= _FACTORED_BELOW:
        return reduced_matrix(Matrix.of_parts(fmpq_mat(integers).inv()), modulus)
    factors = [(int(prime), exponent) for prime, exponent in fmpz(modulus.n).factor()]
    radical, found = prod(prime for prime, _ in factors), packed.matrix * 0
    for prime, _ in factors:
        image = Packed(Modulus(prime), nmod_mat(integers, prime).inv())
        found += modulus.packed(image.integers).matrix * (radical // prime * pow(radical // prime, -1, prime))
    for _ in range((max(exponent for _, exponent in factors) - 1).bit_length()):
        found = found * 2 - found * packed.matrix * found
    return ResidueMatrix(packed._replace(matrix=found))
