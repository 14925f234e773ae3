"""The irrational building blocks of scalars: i, square roots, roots of polynomials, π and parameters."""

from __future__ import annotations

from typing import TYPE_CHECKING

from flint import acb, arb, ctx, fmpq, fmpz

if TYPE_CHECKING:
    from lastui.exact.enclosures import RootSet
    from lastui.exact.polynomial import Polynomial

    Coefficient = fmpq | Polynomial


class Atom:
    """A generator of a ring. It is free, or a root of `relation`, whose coefficients lie in the atoms `below` it."""

    relation: tuple[Coefficient, ...] = ()  # monic, constant term first
    is_real = True
    is_irreducible = True  # whether `relation` is known not to factor over the atoms below
    scale = fmpz(1)  # scale·atom is an algebraic integer…
    house = 0  # …and no conjugate of the atom exceeds 2^house

    def __init__(self, name: str, relation: tuple[Coefficient, ...] = ()) -> None:
        self.relation = relation
        self.below: frozenset[Atom] = frozenset().union(*(c.ring.atoms for c in relation if not isinstance(c, fmpq)))
        self.parameters: frozenset[str] = frozenset().union(*(atom.parameters for atom in self.below))
        self.is_algebraic: bool = bool(relation) and all(atom.is_algebraic for atom in self.below)
        level: int = max((atom.key[0] + 1 for atom in self.below), default=int(bool(relation)))
        self.key: tuple[int, str] = (level, name)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Atom) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return self.key[1]

    @property
    def degree(self) -> int:
        """The degree of its relation, or 0 for a free atom."""
        return max(len(self.relation) - 1, 0)

    def ball(self) -> acb:
        """An enclosure at the working precision."""
        raise TypeError(f"{self} has no numerical value")


class Parameter(Atom):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name
        self.parameters = frozenset([name])


class Pi(Atom):
    """Transcendental, so it is as free as a parameter, and no polynomial in it is zero."""

    def __init__(self) -> None:
        super().__init__("<pi>")

    def ball(self) -> acb:
        return acb(arb.pi())


class ImaginaryUnit(Atom):
    is_real = False

    def __init__(self) -> None:
        super().__init__("<i>", (fmpq(1), fmpq(0), fmpq(1)))

    def ball(self) -> acb:
        return acb(0, 1)


class Surd(Atom):
    """The square root of a prime, or of a number too long to factor."""

    def __init__(self, radicand: fmpz, is_prime: bool) -> None:
        super().__init__(f"√{radicand}", (fmpq(-radicand), fmpq(0), fmpq(1)))
        self.radicand = radicand
        self.is_prime = is_prime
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

    def __init__(
        self, relation: tuple[Coefficient, ...], index: int, conjugates: RootSet, place: int, is_irreducible: bool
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
