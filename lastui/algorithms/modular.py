"""Integer results from their remainders modulo word-size primes. Hadamard's bound makes each result proven."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from math import log2
from typing import TypeVar

from flint import fmpz, fmpz_mat, nmod, nmod_mat

from lastui import limits

Residues = TypeVar("Residues", fmpz, fmpz_mat)
_PRIME_BITS = 62


def primes() -> Iterator[int]:
    """Primes of the form 4k + 1, so that −1 has a square root modulo each."""
    return (n for n in range(2**_PRIME_BITS - 3, 0, -4) if fmpz(n).is_prime())


def row_norm_bits(*parts: fmpz_mat) -> list[float]:
    """log₂ of each row's length, rounded up a little and at least 0. Their sum bounds every minor."""
    squares = [0] * parts[0].nrows()
    for part in parts:
        gram = part * part.transpose()
        squares = [square + int(gram[n, n]) for n, square in enumerate(squares)]
    return [log2(max(square, 1)) / 2 + 1e-6 for square in squares]


def check_room(matrix: fmpz_mat) -> None:
    """Refuse an adjugate that would not fit in memory, judging by a few rows."""
    size = matrix.nrows()
    sample = fmpz_mat([[matrix[row, column] for column in range(size)] for row in range(0, size, size // 5 + 1)])
    limits.check_bits(int(sum(row_norm_bits(sample)) * size / sample.nrows()), size * size)


def adjugate(matrix: fmpz_mat, determinant: fmpz) -> fmpz_mat:
    """The adjugate of an invertible integer matrix."""
    size = matrix.nrows()
    bits = int(sum(row_norm_bits(matrix))) + 2

    def image(prime: int) -> list[int]:
        return list(map(int, (nmod_mat(matrix, prime).inv() * int(determinant % prime)).entries()))

    return _recombined(size, size, image, (prime for prime in primes() if determinant % prime), bits)


def gaussian_image(
    real: fmpz_mat, imaginary: fmpz_mat, numbers: Callable[[nmod_mat], list[nmod]], count: int, bits: int
) -> list[tuple[fmpz, fmpz]]:
    """Gaussian integers that are polynomials in a matrix's entries, by putting ±√−1 for i modulo each prime."""

    def image(prime: int) -> list[int]:
        root = nmod(-1, prime).sqrt()
        first, second = nmod_mat(real, prime), nmod_mat(imaginary, prime) * root
        pairs = zip(numbers(first + second), numbers(first - second))
        return [int(part) for plus, minus in pairs for part in ((plus + minus) / 2, (plus - minus) / (2 * root))]

    return [(a, b) for a, b in _recombined(count, 2, image, primes(), bits).tolist()]


def _recombined(
    height: int, width: int, image: Callable[[int], list[int]], candidates: Iterator[int], bits: int
) -> fmpz_mat:
    """The integer matrix with entries below 2^(bits−1) in size and the given remainders, by Garner's algorithm."""
    moduli = [next(candidates) for _ in range(bits // (_PRIME_BITS - 1) + 1)]
    modulus = fmpz(1)
    for prime in moduli:
        modulus *= prime
    half = modulus // 2
    total, step = fmpz_mat(height, width), fmpz(1)
    ones = fmpz_mat(height, width, [1] * (height * width))
    for prime in moduli:
        wanted = nmod_mat(fmpz_mat(height, width, image(prime)), prime) + nmod_mat(ones, prime) * int(half % prime)
        digits = (wanted - nmod_mat(total, prime)) * pow(int(step % prime), -1, prime)
        total += fmpz_mat(height, width, list(map(int, digits.entries()))) * step
        step *= prime
    return total - ones * half
