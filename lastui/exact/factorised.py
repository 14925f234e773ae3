"""A polynomial that remembers its factors, so that it is shown in them."""

from collections.abc import Sequence

from flint import fmpq

from lastui.exact.polynomial import Polynomial, Scalar


class Factorised(Polynomial):
    """In any further arithmetic it is an ordinary polynomial."""

    __slots__ = ("factors", "unit")

    def __init__(self, value: Polynomial, unit: fmpq, factors: Sequence[tuple[Scalar, int]]) -> None:
        super().__init__(value.ring, value.terms)
        self.unit = unit
        self.factors = factors
