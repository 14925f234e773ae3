"""A large inverse as it arrives. Putting its entries in lowest terms costs more than finding them, so that waits."""

from functools import cached_property, reduce
from operator import mul

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat

from lastui.exact.matrix import Matrix, Parts
from lastui.exact.polynomial import Scalar


class Unreduced(Matrix):
    """Integers, with a rational factor for each column."""

    def __init__(self, numerators: fmpz_mat, factors: list[fmpq]) -> None:
        self.height, self.width = numerators.nrows(), numerators.ncols()
        self.numerators, self.factors = numerators, factors

    @cached_property
    def parts(self) -> Parts:
        return fmpq_mat([list(map(mul, row, self.factors)) for row in self.numerators.tolist()]), None

    @cached_property
    def bits(self) -> int:
        return max(map(fmpz.bit_length, self.numerators.entries())) + max(f.p.bit_length() for f in self.factors)

    def __getitem__(self, place: tuple[int, int]) -> Scalar:
        if "parts" in vars(self):
            return super().__getitem__(place)
        return self.numerators[place] * self.factors[place[1]]

    @cached_property
    def _common_denominator(self) -> fmpz:
        return reduce(fmpz.lcm, {factor.q for factor in self.factors})

    def lowest_terms(self, row: int) -> list[tuple[fmpz, fmpz]]:
        """Numerators and denominators, with one long gcd for the row where `fmpq` takes one for each entry.

        Whatever an entry shares with its denominator divides the product of the row too, and that gcd is mostly short.
        """
        entries, common = [self.numerators[row, column] for column in range(self.width)], self._common_denominator
        shared = reduce(lambda product, x: product * x % common, filter(None, entries), fmpz(1)).gcd(common)
        pairs = []
        for x, factor in zip(entries, self.factors):
            bottom = factor.q
            divisor = x.gcd(shared).gcd(bottom) if x else bottom
            pairs.append((x // divisor * factor.p, bottom // divisor))
        return pairs
