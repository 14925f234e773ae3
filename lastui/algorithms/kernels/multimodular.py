"""Integer results from their remainders modulo word-size primes. Hadamard's bound makes each result proven."""

from array import array
from collections.abc import Callable, Iterator
from itertools import islice
from math import ceil, log2, prod

from flint import fmpz, fmpz_mat, nmod, nmod_mat

from lastui import limits
from lastui.exact.matrix import all_cores
from lastui.processes import cores

_PRIME_BITS = 62
_BATCH = 8
_MOST_TERMS = 6  # of the series in `adjugate`; anything from 4 to 8 takes about as long
_SHARED_FROM = 70  # the size from which a second process repays its start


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
    """The adjugate of an invertible integer matrix.

    Remainders leave FLINT one by one, which is slow, so only a few primes are used, with the product M. If AC = I − MR,
    then R has short entries, and C(I + MR + M²R² + …) is the inverse modulo as high a power of M as need be.
    """
    size, usable = matrix.nrows(), (prime for prime in primes() if determinant % prime)
    bits = sum(row_norm_bits(matrix)) + 2
    moduli = _enough(usable, bits / _MOST_TERMS)
    modulus = prod(moduli)
    total = term = _recombined((size, size), lambda prime: nmod_mat(matrix, prime).inv(), moduli, size >= _SHARED_FROM)
    terms = ceil(bits / (modulus.bit_length() - 1))
    with all_cores(size):
        excess = matrix * term
        for n in range(size):
            excess[n, n] -= 1
        rest = excess / -modulus
        for power in range(1, terms):
            term *= rest
            total += term * modulus**power
    return _nearest_zero(total, fmpz(modulus) ** terms, determinant)


def quadratic_image(
    a: fmpz_mat, b: fmpz_mat, square: int, numbers: Callable[[nmod_mat], list[nmod]], count: int, bits: float
) -> list[tuple[fmpz, fmpz]]:
    """Numbers x + y√d that are polynomials in the entries of A + B√d, by putting in both roots of d modulo primes."""

    def image(prime: int) -> nmod_mat:
        root = nmod(square, prime).sqrt()
        first, second = nmod_mat(a, prime), nmod_mat(b, prime) * root
        pairs = zip(numbers(first + second), numbers(first - second))
        return nmod_mat([[(plus + minus) / 2, (plus - minus) / (2 * root)] for plus, minus in pairs], prime)

    usable = (prime for prime in primes() if fmpz(square % prime).jacobi(prime) == 1)
    found = _recombined((count, 2), image, _enough(usable, bits + 2), a.nrows() >= _SHARED_FROM)
    return [(x, y) for x, y in found.tolist()]


def _enough(candidates: Iterator[int], bits: float) -> list[int]:
    """Primes whose product is above 2^bits."""
    return list(islice(candidates, int(bits / (_PRIME_BITS - 0.001)) + 1))


def _recombined(shape: tuple[int, int], image: Callable[[int], nmod_mat], moduli: list[int], is_long: bool) -> fmpz_mat:
    """The integer matrix nearest zero with these remainders.

    With M the product of the primes, an entry is Σ y·M/p modulo M, where y is its remainder over M/p, modulo p.
    """
    modulus = prod(moduli)

    def weights(prime: int) -> bytes:
        scaled = image(prime) * pow(modulus // prime % prime, -1, prime)
        return array("Q", map(int, scaled.entries())).tobytes()

    count = shape[0] * shape[1]
    total = fmpz_mat(1, count)
    replies = (cores.shared_map if is_long else map)(weights, moduli)
    for start in range(0, len(moduli), _BATCH):  # a row times a matrix sums a batch of primes in one call of FLINT
        batch = moduli[start : start + _BATCH]
        stacked = fmpz_mat(len(batch), count, array("Q", b"".join(islice(replies, len(batch)))).tolist())
        total += fmpz_mat([[modulus // prime for prime in batch]]) * stacked
    return _nearest_zero(fmpz_mat(*shape, total.entries()), fmpz(modulus), fmpz(1))


def _nearest_zero(matrix: fmpz_mat, modulus: fmpz, factor: fmpz) -> fmpz_mat:
    """The matrix times the factor, with each entry reduced to between −modulus/2 and modulus/2."""
    half = modulus // 2
    return fmpz_mat(matrix.nrows(), matrix.ncols(), [(x * factor + half) % modulus - half for x in matrix.entries()])
