"""Polynomials over the rationals in a few atoms, reduced by the atoms' relations. FLINT holds the terms.

A new kind of atom is a subclass of `Atom` in a file of its own.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from itertools import accumulate
from math import comb, prod
from typing import Protocol

from flint import acb, fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz

from lastui import limits
from lastui.exact.enclosures import integer_value


class Element(Protocol):
    """A polynomial, as a ring sees it."""

    @property
    def atoms(self) -> tuple[Atom, ...]: ...

    @property
    def terms(self) -> fmpq_mpoly: ...


class Atom:
    """A generator of a ring. It is free, or a root of `relation`, whose coefficients lie in the atoms `below` it.

    A kind of atom registers its conjugate, its derivative and what substitution makes of it with `scalars.atom_…`.
    """

    relation: tuple[fmpq | Element, ...] = ()  # monic, constant term first
    family = ""  # shared by the roots of one polynomial
    is_real = True
    is_irreducible = True  # whether `relation` is known not to factor over the atoms below
    is_independent = False  # whether it is known to stay so over all other atoms that say this
    may_hide_rational = False  # whether a settled polynomial in it may still equal a rational other than 0
    scale = fmpz(1)  # scale·atom is an algebraic integer…
    house = 0  # …and no conjugate of the atom exceeds 2^house

    def __init__(self, name: str, relation: tuple[fmpq | Element, ...] = ()) -> None:
        self.relation = relation
        self.below: frozenset[Atom] = frozenset().union(*(c.atoms for c in relation if not isinstance(c, fmpq)))
        self.parameters: frozenset[str] = frozenset().union(*(atom.parameters for atom in self.below))
        self.is_algebraic: bool = bool(relation) and all(atom.is_algebraic for atom in self.below)
        level: int = max((atom.key[0] + 1 for atom in self.below), default=int(bool(relation)))
        self.key: tuple[int, str] = (level, name)
        self._hash = hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Atom) and self.key == other.key

    def __hash__(self) -> int:
        return self._hash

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


class Ring:
    """Atoms stand before those below them, so that in lexicographic order each relation leads with its own atom."""

    def __init__(self, atoms: frozenset[Atom]) -> None:
        self.atoms = tuple(sorted(atoms, key=lambda atom: atom.key, reverse=True))
        self.places = {atom: place for place, atom in enumerate(self.atoms)}
        self.context = fmpq_mpoly_ctx.get(("x", len(atoms)), "lex")
        self.parameters: frozenset[str] = frozenset().union(*(atom.parameters for atom in atoms))
        self.algebraic = frozenset(atom for atom in atoms if atom.is_algebraic)
        self.is_algebraic = self.algebraic == atoms
        self.is_simple_field = len(atoms) == 1 and self.atoms[0].degree > 0 and self.atoms[0].is_irreducible
        self.is_faithful = _are_independent(self.algebraic)
        self.may_hide_rational = any(atom.may_hide_rational for atom in atoms)
        self._siblings = [self._siblings_below(place) for place in range(len(self.atoms))]
        # The place and degree of each bound atom, the highest first.
        self._bounds = [(n, a.degree - len(self._siblings[n])) for n, a in enumerate(self.atoms) if a.relation]
        self.degree = prod(degree for _, degree in self._bounds)  # bounds that of the field of the bound atoms
        self.has_relations = bool(self._bounds)
        self._relations: dict[int, fmpq_mpoly] = {}

    def _siblings_below(self, place: int) -> list[int]:
        """The places of other roots of the same polynomial."""
        if not (family := self.atoms[place].family):
            return []
        return [n for n, other in enumerate(self.atoms[place + 1 :], place + 1) if other.family == family]

    def relation(self, place: int) -> fmpq_mpoly:
        """The atom's polynomial with its siblings divided out. It can be long, so it is made only when needed."""
        if place not in self._relations:
            atom, siblings = self.atoms[place], self._siblings[place]
            falling = [
                self.context.constant(c) if isinstance(c, fmpq) else self.adopt(ring_of(c.atoms), c.terms)
                for c in reversed(atom.relation[len(siblings) :])
            ]
            for root in map(self.context.gen, [*siblings, place]):  # Horner's rule, keeping each quotient
                falling = list(accumulate(falling, lambda value, c: value * root + c))  # noqa: B023
            self._relations[place] = falling[-1]
        return self._relations[place]

    def adopt(self, ring: Ring, terms: fmpq_mpoly) -> fmpq_mpoly:
        """Terms of another ring, written in this one's variables."""
        return terms if ring is self else terms.project_to_context(self.context, mapping=_renaming(ring, self))

    def reduce(self, terms: fmpq_mpoly) -> fmpq_mpoly:
        degrees = terms.degrees()
        for place, degree in self._bounds:
            if degrees[place] >= degree:
                siblings = len(self._siblings[place])
                if comb(int(degrees[place]) + siblings, siblings) > limits.RELATION_TERMS:
                    raise limits.field_too_large()
                terms %= self.relation(place)
                degrees = terms.degrees()
        return terms

    def narrowed(self, terms: fmpq_mpoly) -> tuple[Ring, fmpq_mpoly]:
        """The same terms in the smallest ring that holds them."""
        used = tuple(map(bool, terms.degrees())) if terms else (False,) * len(self.atoms)
        ring = self if all(used) else _subring(self, used)
        return ring, ring.adopt(self, terms)

    def grouped(self, terms: fmpq_mpoly, atoms: Iterable[Atom]) -> dict[tuple[int, ...], fmpq_mpoly]:
        """The coefficient of each monomial in `atoms`."""
        places = [self.places[atom] for atom in atoms]
        groups: dict[tuple[int, ...], dict[tuple[int, ...], fmpq]] = {}
        for powers, coefficient in terms.terms():
            rest = list(powers)
            for place in places:
                rest[place] = 0
            groups.setdefault(tuple([int(powers[place]) for place in places]), {})[tuple(rest)] = coefficient
        return {monomial: self.context.from_dict(group) for monomial, group in groups.items()}

    def coefficients(self, terms: fmpq_mpoly, atom: Atom) -> list[fmpq_mpoly]:
        """Those of 1, atom, atom², …"""
        letter, found = self.context.gen(self.places[atom]), []
        while terms:
            terms, lowest = divmod(terms, letter)
            found.append(lowest)
        return found

    def norm(self, terms: fmpq_mpoly, keeps_numbers: bool = False) -> fmpq_mpoly:
        """The product of all conjugates: a multiple of `terms` with no bound atom left, or only algebraic ones."""
        if self.degree > limits.FIELD_DEGREE:
            raise limits.field_too_large()
        for place, _ in self._bounds:
            if not (keeps_numbers and self.atoms[place].is_algebraic):
                terms = self.reduce(self.relation(place).resultant(terms, place))
        return terms

    def product(self, first: fmpq_mpoly, second: fmpq_mpoly) -> fmpq_mpoly:
        if len(first) * len(second) > limits.TERM_PRODUCTS:
            raise limits.field_too_large() if self.is_algebraic else limits.polynomial_too_large()
        if first.total_degree() + second.total_degree() > limits.DEGREE:
            raise limits.polynomial_too_large()
        return first * second

    def share_letter(self, upper: fmpq_mpoly, lower: fmpq_mpoly) -> bool:
        """Whether a free atom stands in both, if only under a root. Otherwise they have no factor in common."""
        first, second = (self.narrowed(terms)[0].places for terms in (upper, lower))
        return any(not atom.is_algebraic and atom in second for atom in first)

    def may_share_factor(self, upper: fmpq_mpoly, lower: fmpq_mpoly) -> bool:
        """FLINT takes √2 for a free letter, so it misses that k − √2 divides k² − 2. Their norms show it."""
        bound = {atom for atom in self.atoms if atom.relation}
        if not bound or bound != self.algebraic:
            return False
        return not self.norm(upper).gcd(self.norm(lower)).is_constant()

    def ball(self, terms: fmpq_mpoly) -> acb:
        balls = [atom.ball() for atom in self.atoms]
        total = acb(0)
        for powers, coefficient in terms.terms():
            total += prod((ball**power for ball, power in zip(balls, powers) if power), start=acb(coefficient))
        return total

    def height(self, terms: fmpq_mpoly) -> tuple[fmpz, int]:
        """A multiplier that makes the number an algebraic integer, and the bits that bound its conjugates."""
        scale, house = fmpz(1), 0
        for powers, coefficient in terms.terms():
            scale = scale.lcm(coefficient.q)
            size = coefficient.p.bit_length() - coefficient.q.bit_length() + 1
            house = max(house, size + sum(atom.house * int(power) for atom, power in zip(self.atoms, powers)))
        for atom, degree in zip(self.atoms, terms.degrees()):
            scale *= atom.scale**degree
        return scale, house + len(terms).bit_length()

    def rational_value(self, terms: fmpq_mpoly) -> fmpq | None:
        """The rational that an algebraic number equals through some relation that the ring does not know."""
        scale, house = self.height(terms)
        value = integer_value(lambda: self.ball(terms) * scale, self.degree, house + scale.bit_length())
        return None if value is None else fmpq(value, scale)


def _are_independent(atoms: frozenset[Atom]) -> bool:
    """Whether the relations are known to be the only ones, so that each number has one reduced form."""
    others = [atom for atom in atoms if not atom.is_independent]
    return not others or (len(others) == 1 and others[0].is_irreducible and len(others[0].below) == len(atoms) - 1)


@cache
def _ring(atoms: frozenset[Atom]) -> Ring:
    return Ring(atoms)


def ring_of(atoms: Iterable[Atom]) -> Ring:
    given = frozenset(atoms)
    return _ring(given.union(*[atom.below for atom in given]))


@cache
def joined(*rings: Ring) -> Ring:
    return _ring(frozenset().union(*(ring.places for ring in rings)))


@cache
def _subring(ring: Ring, used: tuple[bool, ...]) -> Ring:
    return ring_of(atom for atom, is_used in zip(ring.atoms, used) if is_used)


@cache
def _renaming(source: Ring, target: Ring) -> dict[str | int, str | int]:
    return {place: target.places[atom] for atom, place in source.places.items() if atom in target.places}
