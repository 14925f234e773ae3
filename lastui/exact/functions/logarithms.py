"""The logarithm and the angle of an algebraic number: the rate of 2ᵗ, and the θ in (1 + 2i)ⁿ = √5ⁿ·exp(inθ)."""

from functools import cached_property

from flint import acb

from lastui.exact.polynomial import Ruled, Scalar
from lastui.exact.radicals import magnitude
from lastui.exact.scalars import ball, real_part


class Transcendental(Ruled):
    """An atom of which a polynomial is not zero until a ball, or the normal form of exponentials, says so."""


class Logarithm(Transcendental):
    """Of a prime, or of an irrational positive number."""

    def __init__(self, number: Scalar) -> None:
        super().__init__(f"<log {number!r}>")
        self.number = number

    def ball(self) -> acb:
        return ball(self.number).log()


class Angle(Transcendental):
    """That of a number above the real line."""

    def __init__(self, number: Scalar) -> None:
        super().__init__(f"<arg {number!r}>")
        self.number = number

    def ball(self) -> acb:
        return acb(ball(self.number).arg())

    @cached_property
    def direction(self) -> Scalar:
        """cos θ + i sin θ"""
        return self.number / magnitude(self.number)

    @property
    def cosine(self) -> Scalar:
        return real_part(self.direction)
