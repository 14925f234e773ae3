"""The atoms that are numbers: i, square roots, roots of polynomials and π."""

from flint import acb, arb, ctx, fmpq, fmpz

from lastui.exact.enclosures import RootSet
from lastui.exact.polynomial import Polynomial, Whole
from lastui.exact.ring import Atom


class Pi(Atom):
    """Transcendental, so it is as free as a parameter, and no polynomial in it is zero."""

    def __init__(self) -> None:
        super().__init__("<pi>")

    def ball(self) -> acb:
        return acb(arb.pi())


class ImaginaryUnit(Atom):
    is_real = False
    is_independent = True

    def __init__(self) -> None:
        super().__init__("<i>", (fmpq(1), fmpq(0), fmpq(1)))

    def ball(self) -> acb:
        return acb(0, 1)


class Surd(Atom):
    """The square root of a prime, or of a number too long to factor."""

    def __init__(self, radicand: fmpz, is_prime: bool) -> None:
        super().__init__(f"√{radicand}", (fmpq(-radicand), fmpq(0), fmpq(1)))
        self.radicand = radicand
        self.is_prime = self.is_independent = is_prime
        self.house = radicand.bit_length() // 2 + 1

    def ball(self) -> acb:
        return acb(arb(self.radicand).sqrt())


class Radical(Atom):
    """The principal square root of an irrational number that is not negative, or of an expression."""

    is_irreducible = False

    def __init__(self, radicand: Polynomial, is_real: bool) -> None:
        super().__init__(f"√{radicand!r}", (-radicand, fmpq(0), fmpq(1)))
        self.radicand = radicand
        self.is_real = is_real
        self.scale, house = radicand.ring.height(radicand.terms)
        self.house = house // 2 + 1
        self._balls: dict[int, acb] = {}

    def ball(self) -> acb:
        if ctx.prec not in self._balls:
            self._balls[ctx.prec] = self.radicand.ball().sqrt()
        return self._balls[ctx.prec]


class Root(Atom):
    """The `index`-th root of `relation`, which is also the root at `place` among rational `conjugates`."""

    relation: tuple[Whole, ...]

    def __init__(
        self, relation: tuple[Whole, ...], index: int, conjugates: RootSet, place: int, is_irreducible: bool
    ) -> None:
        self.family = repr(relation)
        super().__init__(f"root{self.family}{index:06}", relation)
        self.index = index
        self.conjugates = conjugates
        self.place = place
        self.is_irreducible = is_irreducible
        self.is_real = conjugates.mirror(place) == place
        self.scale, self.house = conjugates.scale, conjugates.house

    def ball(self) -> acb:
        return self.conjugates.ball(self.place)


IMAGINARY_UNIT = ImaginaryUnit()
PI = Pi()
