"""Certified numerics. A ball can prove a number non-zero; with a root bound it can prove it zero."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, cmp_to_key
from typing import cast

from flint import acb, arb, ctx, fmpz, fmpz_poly

from lastui import limits

Enclosure = Callable[[], acb]


def refinements(enclose: Enclosure, bits: int = 128) -> Iterator[acb]:
    """Ever tighter balls around one number, until the caller has seen enough."""
    bits = 1 << (bits - 1).bit_length()  # few distinct precisions, so that atoms can cache their balls
    while bits <= limits.PRECISION_BITS:
        with ctx.workprec(bits):
            ball = enclose()
        if ball.is_finite():
            yield ball
        bits *= 2
    raise limits.field_too_large()


def integer_value(enclose: Enclosure, degree: int, house: int) -> fmpz | None:
    """The integer that an algebraic integer equals, if any. Its conjugates, at most `degree`, lie within 2^house.

    The conjugates of a non-zero algebraic integer multiply to at least 1 in size, so none of them is very small.
    """
    gap_bits = (degree - 1) * (house + 2) + 1
    balls = refinements(enclose, house + 96)
    while (ball := next(balls)).contains_integer():
        if (candidate := ball.unique_fmpz()) is None:
            continue
        if ball.rad() < arb((1, -gap_bits - 2)):
            return candidate
        if gap_bits > limits.PRECISION_BITS // 4 and ball.rad() < arb((1, -2000)):
            raise limits.field_too_large()
    return None


class RootSet:
    """The roots of an irreducible integer polynomial, by real part and then imaginary part."""

    def __init__(self, polynomial: fmpz_poly) -> None:
        self.polynomial = polynomial
        self.scale = abs(polynomial.leading_coefficient())
        self._isolating = self._solved(128)
        self.house: int = max(root.abs_upper().ceil().fmpz().bit_length() for root in self._isolating)
        self._balls = {128: self._isolating}
        self._mirrors = [self._mirror_of(place) for place in range(len(self._isolating))]
        order = sorted(range(len(self._isolating)), key=cmp_to_key(self._compare))
        self._mirrors = [order.index(self._mirrors[place]) for place in order]
        self._balls = {bits: [balls[place] for place in order] for bits, balls in self._balls.items()}
        self._isolating = self._balls[128]

    def balls(self) -> list[acb]:
        """Every root at the working precision."""
        if ctx.prec not in self._balls:
            self._balls[ctx.prec] = self._refined(ctx.prec)
        return self._balls[ctx.prec]

    def mirror(self, place: int) -> int:
        """The place of a root's complex conjugate."""
        return self._mirrors[place]

    def _solved(self, bits: int) -> list[acb]:
        with ctx.workprec(bits):
            return [root for root, _ in cast("list[tuple[acb, int]]", self.polynomial.complex_roots())]

    def _refined(self, bits: int) -> list[acb]:
        roots = self._solved(bits)
        matches = [[root for root in roots if root.overlaps(known)] for known in self._isolating]
        return [match[0] for match in matches] if all(len(m) == 1 for m in matches) else self._refined(2 * bits)

    def _mirror_of(self, place: int) -> int:
        # FLINT proves which roots are real, and lists the others as adjacent conjugate pairs after them.
        real_count = sum(root.imag.is_zero() for root in self._isolating)
        return place if place < real_count else real_count + ((place - real_count) ^ 1)

    def _compare(self, first: int, second: int) -> int:
        def difference() -> acb:
            return self.balls()[first] - self.balls()[second]

        gaps = refinements(difference)
        tied = next(gaps).real.contains(0) and self._share_real_part(first, second)
        parts = (gap.imag if tied else gap.real for gap in gaps)
        return next(1 if part > 0 else -1 for part in parts if not part.contains(0))

    def _share_real_part(self, first: int, second: int) -> bool:
        if self._mirrors[first] == second:
            return True

        def doubled(place: int) -> acb:
            return acb(2 * self.scale * self.balls()[place].real)

        pairs = len(self._isolating) * (len(self._isolating) + 1) // 2
        house = self.house + self.scale.bit_length() + 2
        # A rational real part, as in a skew-symmetric matrix, is far cheaper to prove than a tie in general.
        if (value := integer_value(lambda: doubled(first), pairs, house)) is not None:
            return value == integer_value(lambda: doubled(second), pairs, house)
        return integer_value(lambda: doubled(first) - doubled(second), pairs * pairs, house) == 0


@cache
def root_set(coefficients: tuple[fmpz, ...]) -> RootSet:
    return RootSet(fmpz_poly(list(coefficients)))
