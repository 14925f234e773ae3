"""Certified numerics. A ball can prove a number non-zero; with a root bound it can prove it zero."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cmp_to_key, partial
from typing import TypeVar, cast

from flint import acb, arb, ctx, fmpq, fmpz, fmpz_poly

from lastui import limits

_FIRST_BITS = 128
_MOST_GUARD_BITS = 1 << 20
T = TypeVar("T")
Enclosure = Callable[[], acb]


def refinements(enclose: Enclosure, bits: int = _FIRST_BITS) -> Iterator[acb]:
    """Ever tighter balls around one number, until the caller has seen enough."""
    bits = 1 << (bits - 1).bit_length()  # few distinct precisions, so that atoms can cache their balls
    while bits <= limits.PRECISION_BITS:
        with ctx.workprec(bits):
            ball = enclose()
        if ball.is_finite():
            yield ball
        bits *= 2
    raise limits.field_too_large()


def as_rational(point: arb) -> fmpq:
    """The value of a ball's midpoint or radius."""
    mantissa, exponent = point.man_exp()
    return mantissa * fmpq(2) ** exponent if mantissa else fmpq(0)


def not_excluded(items: Sequence[T], residue: Callable[[T], acb], count: int) -> list[T]:
    """The items whose residue is zero, given that there are `count` of them. Balls need only rule the others out."""
    left = [(item, refinements(partial(residue, item))) for item in items]
    while len(left) > count:
        left = [(item, balls) for item, balls in left if next(balls).contains(0)]
    return [item for item, _ in left]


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
        self._isolating = self._solved()
        self.house: int = max(root.abs_upper().ceil().fmpz().bit_length() for root in self._isolating)
        self._balls: dict[tuple[int, int], acb] = {}
        self._mirrors = [self._mirror_of(place) for place in range(len(self))]
        order = sorted(range(len(self)), key=cmp_to_key(self._compare))
        self._mirrors = [order.index(self._mirrors[place]) for place in order]
        self._isolating, self._balls = [self._isolating[place] for place in order], {}

    def __len__(self) -> int:
        return len(self._isolating)

    def ball(self, place: int) -> acb:
        """One root at the working precision."""
        if (key := (place, ctx.prec)) not in self._balls:
            self._balls[key] = self._isolating[place] if ctx.prec <= _FIRST_BITS else self._refined(place, ctx.prec)
        return self._balls[key]

    def mirror(self, place: int) -> int:
        """The place of a root's complex conjugate."""
        return self._mirrors[place]

    def _solved(self) -> list[acb]:
        with ctx.workprec(_FIRST_BITS):
            return [root for root, _ in cast("list[tuple[acb, int]]", self.polynomial.complex_roots())]

    def _refined(self, place: int, bits: int) -> acb:
        """By Newton's method, with more guard bits while close roots cancel too many."""
        with ctx.workprec(bits // 2):
            start = self.ball(place)
        guard = 64
        while start.rel_accuracy_bits() < bits:
            if guard > _MOST_GUARD_BITS:
                raise limits.field_too_large()
            with ctx.workprec(bits + guard):
                ball = self._newton(start.mid(), guard.bit_length() - 5, is_real=self._mirrors[place] == place)
            # It holds some root, and every root lies in its isolating ball.
            if ball.rel_accuracy_bits() >= bits and [k.overlaps(ball) for k in self._isolating].count(True) == 1:
                start = ball if self._isolating[place].overlaps(ball) else start
            guard *= 2
        return start

    def _newton(self, point: acb, steps: int, is_real: bool) -> acb:
        """Some root lies within degree·|p/p′| of any point."""
        polynomial, slope = self.polynomial, self.polynomial.derivative()
        for _ in range(steps):
            point = (point - polynomial(point) / slope(point)).mid()
        error = arb(0, (len(self) * polynomial(point) / slope(point)).abs_upper())
        return point + acb(error, 0 if is_real else error)

    def _mirror_of(self, place: int) -> int:
        # FLINT proves which roots are real, and lists the others as adjacent conjugate pairs after them.
        real_count = sum(root.imag.is_zero() for root in self._isolating)
        return place if place < real_count else real_count + ((place - real_count) ^ 1)

    def _compare(self, first: int, second: int) -> int:
        def difference() -> acb:
            return self.ball(first) - self.ball(second)

        gaps = refinements(difference)
        tied = next(gaps).real.contains(0) and self._share_real_part(first, second)
        parts = (gap.imag if tied else gap.real for gap in gaps)
        return next(1 if part > 0 else -1 for part in parts if not part.contains(0))

    def _share_real_part(self, first: int, second: int) -> bool:
        if self._mirrors[first] == second:
            return True

        def doubled(place: int) -> acb:
            return acb(2 * self.scale * self.ball(place).real)

        pairs = len(self) * (len(self) + 1) // 2
        house = self.house + self.scale.bit_length() + 2
        # A rational real part, as in a skew-symmetric matrix, is far cheaper to prove than a tie in general.
        if (value := integer_value(lambda: doubled(first), pairs, house)) is not None:
            return value == integer_value(lambda: doubled(second), pairs, house)
        return integer_value(lambda: doubled(first) - doubled(second), pairs * pairs, house) == 0


@cache
def root_set(coefficients: tuple[fmpz, ...]) -> RootSet:
    return RootSet(fmpz_poly(list(coefficients)))
