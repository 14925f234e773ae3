"""The normal form: a sum of different exponentials, each with a coefficient that holds none.

Exponentials whose exponents differ by more than a constant are linearly independent, so a function is zero only if
this form is empty. Sums of constants such as e + π are proven not to be zero by a ball.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import compress, islice
from typing import NamedTuple

from flint import acb, fmpq, fmpq_mpoly

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact.atoms import IMAGINARY_UNIT, PI
from lastui.exact.enclosures import refinements
from lastui.exact.functions import half_turns
from lastui.exact.functions.logarithms import Transcendental
from lastui.exact.polynomial import (
    ONE,
    ZERO,
    Polynomial,
    Quotient,
    Scalar,
    Whole,
    fraction,
    normal_form,
    reduced,
    together,
)
from lastui.exact.ring import Atom, Parameter, Ring, joined, ring_of
from lastui.exact.scalars import (
    IMAGINARY,
    atom_conjugate,
    atoms_of,
    ball,
    bits_of,
    conjugate,
    is_real,
    parameter,
    parameters_of,
    power,
    sign,
)
from lastui.exact.spelling import remembered

_MOST_EXPONENTIALS = 300  # in one scalar
_LARGEST_EXPONENT = 2_300_000  # e to this power has about a million digits
_REFINEMENTS = 9
_REMEMBERED = 1 << 14


class Exponent(NamedTuple):
    """That of exp(argument)·bⁿ·cᵐ…, with each base after its letter. Adding two multiplies their exponentials."""

    argument: Scalar = ZERO
    bases: tuple[tuple[str, Scalar], ...] = ()

    def __bool__(self) -> bool:
        return bool(self.argument or self.bases)

    def plus(self, other: Exponent) -> Exponent:
        bases = dict(self.bases)
        for letter, base in other.bases:
            bases[letter] = bases.get(letter, ONE) * base
        return Exponent(self.argument + other.argument, tuple((n, bases[n]) for n in sorted(bases) if bases[n] != 1))

    def times(self, count: int) -> Exponent:
        bases = ((letter, power(base, count)) for letter, base in self.bases)
        return Exponent(self.argument * count, tuple(pair for pair in bases if pair[1] != 1))

    @property
    def scalars(self) -> list[Scalar]:
        return [self.argument, *(base for _, base in self.bases)]


class Exponential(Transcendental):
    def __init__(self, exponent: Exponent) -> None:
        super().__init__(f"<exp {exponent.argument!r} {exponent.bases!r}>")
        self.exponent = exponent
        self.parameters = frozenset(dict(exponent.bases)).union(*map(parameters_of, exponent.scalars))
        self.is_real = all(atom.is_real for part in exponent.scalars for atom in atoms_of(part))

    def ball(self) -> acb:
        return ball(self.exponent.argument).exp()

    @cached_property
    def whole_letters(self) -> frozenset[str]:
        """(−1)ⁿ·(−1)ⁿ = 1 holds only for whole n, so that is what a power of a base that is not positive means."""
        return frozenset(letter for letter, base in self.exponent.bases if not is_positive(base))

    @cached_property
    def has_one_spelling(self) -> bool:
        """Whether an equal exponential is sure to have the same name."""
        parts = self.exponent.scalars
        is_plain = (a.is_independent or a == PI or isinstance(a, Parameter) for x in parts for a in atoms_of(x))
        return all(is_plain) and Quotient not in map(type, parts)

    @cached_property
    def may_hold_constant(self) -> bool:
        argument = self.exponent.argument
        if not isinstance(argument, Polynomial):
            return bool(argument)
        return any(not any(atom.parameters for atom, _ in monomial) for _, monomial in argument.monomials())


Share = tuple[Exponential | None, Whole]  # an exponential, or None for 1, and its coefficient


def is_positive(value: Scalar) -> bool:
    return not parameters_of(value) and is_real(value) and sign(value) > 0


def has_functions(value: Scalar) -> bool:
    return not isinstance(value, fmpq) and any(isinstance(atom, Transcendental) for atom in atoms_of(value))


def exponentials_in(value: Scalar) -> list[Exponential]:
    return [atom for atom in atoms_of(value) if isinstance(atom, Exponential)]


def whole_letters(value: Scalar) -> frozenset[str]:
    return frozenset().union(*(atom.whole_letters for atom in exponentials_in(value)))


def exponent_of(atom: Exponential | None) -> Exponent:
    return atom.exponent if atom else Exponent()


def exponential(exponent: Exponent) -> Whole:
    return combined([_part(exponent)])


def parts_of(value: Whole) -> list[Share]:
    if isinstance(value, fmpq):
        return [(None, value)] if value else []
    return list(_parts(value))


@remembered
def _parts(value: Polynomial) -> list[Share]:
    return [(powers[0][0] if powers else None, c) for powers, c in _by_exponentials(value.ring, value.terms)]


def combined(parts: Iterable[Share]) -> Whole:
    """Each coefficient stays reduced in its own atoms, so that that of exp(λt) is a polynomial in this λ alone."""
    parts = list(parts)
    whole = frozenset().union(*(atom.whole_letters for atom, _ in parts if atom))
    sums: dict[Exponential | None, Whole] = {}
    is_spelt_alike = all(atom.has_one_spelling for atom, _ in parts if atom)
    for atom, coefficient in parts:
        atom = _at_whole_numbers(atom, whole) if atom and whole else atom
        if atom and not is_spelt_alike and atom not in sums:
            atom = next((known for known in sums if known and _are_equal(known, atom)), atom)
        sums[atom] = sums[atom] + coefficient if atom in sums else coefficient
        if len(sums) > _MOST_EXPONENTIALS:
            raise limits.polynomial_too_large()
    kept = [(atom, coefficient) for atom, coefficient in sums.items() if coefficient]
    if not any(atom for atom, _ in kept):
        return _certified(kept[0][1], kept) if kept else ZERO
    return _certified(_summed(kept), kept)


def _summed(parts: list[Share]) -> Polynomial:
    others = joined(*{c.ring: None for _, c in parts if isinstance(c, Polynomial)})
    ring = ring_of([*others.atoms, *(atom for atom, _ in parts if atom)])
    total = ring.context.constant(0)
    for atom, c in parts:
        terms = c if isinstance(c, fmpq) else ring.adopt(c.ring, c.terms)
        total += ring.context.gen(ring.places[atom]) * terms if atom else terms
    return Polynomial(ring, total)


@normal_form.register
def _normal_form(_: Transcendental, ring: Ring, terms: fmpq_mpoly) -> Whole:
    return _collected(Polynomial(ring, terms)) if terms else ZERO


@remembered
def _collected(unsettled: Polynomial) -> Whole:
    ring, terms = unsettled.ring, unsettled.terms
    if any(isinstance(lower, Exponential) for atom in ring.atoms for lower in atom.below):
        terms = ring.reduce(terms)  # a square root of exponentials gives up more of them
    parts = []
    for powers, coefficient in _by_exponentials(ring, terms):
        atom, unit = product_of(powers)
        parts.append((atom, coefficient if unit == 1 else coefficient * unit))
    return combined(parts)


def _by_exponentials(ring: Ring, terms: fmpq_mpoly) -> Iterator[tuple[tuple[tuple[Exponential, int], ...], Whole]]:
    """A term holds few of the exponentials, so the coefficients are gathered in the small ring of the other atoms."""
    others = ring_of(atom for atom in ring.atoms if not isinstance(atom, Exponential))
    places = [None if isinstance(atom, Exponential) else ring.places[atom] for atom in others.atoms]
    groups: dict[tuple[tuple[Exponential, int], ...], dict[tuple[int, ...], fmpq]] = {}
    for powers, coefficient in terms.terms():
        present = compress(zip(ring.atoms, powers), powers)
        key = tuple([(atom, int(count)) for atom, count in present if isinstance(atom, Exponential)])
        groups.setdefault(key, {})[tuple([0 if n is None else powers[n] for n in places])] = coefficient
    constant = (0,) * len(places)
    for key, group in groups.items():
        is_rational = len(group) == 1 and constant in group
        yield key, group[constant] if is_rational else reduced(*others.narrowed(others.context.from_dict(group)))


@lru_cache(_REMEMBERED)
def product_of(powers: tuple[tuple[Exponential, int], ...]) -> Share:
    exponent = Exponent()
    for atom, count in powers:
        exponent = exponent.plus(atom.exponent.times(count))
    return _part(exponent)


def _part(exponent: Exponent) -> Share:
    """A rational multiple of πi leaves the exponent, as a root of unity."""
    argument, unit = _without_turns(exponent.argument)
    for scalar in exponent.scalars:
        limits.check_bits(bits_of(scalar))
    if not parameters_of(argument) and abs(next(refinements(lambda: ball(argument))).real) > _LARGEST_EXPONENT:
        raise limits.too_many_digits()
    exponent = exponent._replace(argument=argument)
    return Exponential(exponent) if exponent else None, unit


def _without_turns(argument: Scalar, *letters: str) -> tuple[Scalar, Whole]:
    """The argument less its rational multiple of πi times these letters, and the root of unity that this makes."""
    wanted = {(atom, 1) for atom in (PI, IMAGINARY_UNIT, *map(Parameter, letters))}
    for turns, monomial in argument.monomials() if isinstance(argument, Polynomial) else ():
        if set(monomial) == wanted:
            angle = half_turns.HALF_TURN * turns
            unit = half_turns.cos(angle) + IMAGINARY * half_turns.sin(angle)
            assert not isinstance(unit, Quotient)
            return argument - IMAGINARY * angle * (parameter(*letters) if letters else ONE), unit
    return argument, ONE


def at_whole_numbers(value: Scalar, letters: frozenset[str]) -> Scalar:
    """As it would be written beside (−1)ⁿ, where cos 2πn is 1."""
    top, bottom = (
        combined((atom and _at_whole_numbers(atom, letters), c) for atom, c in parts_of(part))
        for part in fraction(value)
    )
    return top / bottom if bottom else value


@lru_cache(_REMEMBERED)
def _at_whole_numbers(atom: Exponential, letters: frozenset[str]) -> Exponential | None:
    """Beside (−1)ⁿ, cos πn is a power too."""
    exponent = atom.exponent
    for letter in letters:
        argument, unit = _without_turns(exponent.argument, letter)
        exponent = Exponent(argument, exponent.bases).plus(Exponent(ZERO, ((letter, unit),)))
    return Exponential(exponent) if exponent else None


@lru_cache(_REMEMBERED)
def _are_equal(first: Exponential, second: Exponential) -> bool:
    return first.exponent == second.exponent


def _certified(value: Whole, parts: list[Share]) -> Whole:
    """The value, once it is proven to be no rational in disguise; or, where that cannot be, at least not 0."""
    if isinstance(value, fmpq) or not any(map(_is_doubtful, value.atoms)):
        return value
    lead = next((atom for atom, _ in parts if atom and atom.parameters), None)
    shares = [(_ratio(atom, lead), coefficient) for atom, coefficient in parts]
    ring, terms = together(*(coefficient for _, coefficient in shares))
    letters = [atom for atom in ring.atoms if atom.parameters]
    groups = [(gap, ring.grouped(each, letters)) for (gap, _), each in zip(shares, terms) if gap is not None]
    monomial = max(max(group) for _, group in groups)
    addends = [(gap, ring.narrowed(group[monomial])) for gap, group in groups if monomial in group]
    if lead is None and not any(monomial) and not value.ring.may_hide_rational:
        addends = [(gap, (own, x if gap else x - x[(0,) * len(own.atoms)])) for gap, (own, x) in addends]

    def enclosure() -> acb:
        return sum((ball(gap).exp() * own.ball(each) for gap, (own, each) in addends), acb(0))

    if all(each.contains(0) for each in islice(refinements(enclosure), _REFINEMENTS)):
        message = "these constants cancel to thousands of digits, and no rule here proves that they do so exactly"
        raise LastuiError("limit", message, "Round them first with approx(…, digits).")
    return value


def _is_doubtful(atom: Atom) -> bool:
    return atom.may_hold_constant if isinstance(atom, Exponential) else isinstance(atom, Transcendental)


@lru_cache(_REMEMBERED)
def _ratio(atom: Exponential | None, other: Exponential | None) -> Scalar | None:
    """The logarithm of the ratio of two exponentials, if that is constant."""
    first, second = exponent_of(atom), exponent_of(other)
    gap = first.argument - second.argument
    return gap if first.bases == second.bases and not parameters_of(gap) else None


@atom_conjugate.register
def _conjugate(atom: Exponential) -> Scalar:
    argument, bases = atom.exponent
    return exponential(Exponent(conjugate(argument), tuple((letter, conjugate(base)) for letter, base in bases)))
