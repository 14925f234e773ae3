"""A sum of exponentials as a book writes it: in cos and sin, in cosh and sinh, and with real powers."""

from functools import cached_property, lru_cache
from typing import NamedTuple

from flint import acb, arb, fmpq

from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.atoms import IMAGINARY_UNIT, Root
from lastui.exact.functions import elementary, half_turns
from lastui.exact.functions.exponentials import Exponent, Exponential, parts_of
from lastui.exact.functions.logarithms import Angle, Transcendental
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar, Whole, fraction, written_coefficients
from lastui.exact.radicals import magnitude
from lastui.exact.scalars import (
    IMAGINARY,
    atoms_of,
    ball,
    imaginary_part,
    is_algebraic,
    is_real,
    monomials_of,
    parameter,
    parameters_of,
    product_of_powers,
    real_part,
    sign,
    substituted,
    total,
)
from lastui.exact.spelling import remembered

_MOST_ANGLES = 5  # that are taken apart, since each doubles the terms


class Elementary:
    """exp, cos, sin, cosh or sinh of an argument; or with a base, the power of that."""

    def __init__(self, name: str, argument: Scalar, base: Scalar = ONE) -> None:
        self.name, self.argument, self.base = name, argument, base

    def __eq__(self, other: object) -> bool:
        """A ball tells most of them apart, far sooner than the algebra would."""
        if self is other or not isinstance(other, Elementary) or self.name != other.name:
            return self is other
        return self.sample.overlaps(other.sample) and self.argument == other.argument and self.base == other.base

    def __hash__(self) -> int:
        return hash((self.name, self.base if isinstance(self.base, fmpq) else None))

    @cached_property
    def sample(self) -> acb:
        """The argument, or for a power the base."""
        return _sample(self.base if self.name == "power" else self.argument)

    @property
    def is_growth(self) -> bool:
        return self.name in ("exp", "power")

    @cached_property
    def value(self) -> Scalar:
        if self.name == "power":
            return elementary.raised(self.base, self.argument)
        result: Scalar = getattr(elementary, self.name)(self.argument)
        return result


class FunctionTerm(NamedTuple):
    coefficient: Whole
    calls: tuple[Elementary, ...]


def terms_of(value: Whole, opens_roots: bool = False) -> list[FunctionTerm]:
    """The shortest of a few forms. Numbered complex roots stay in their exponents, unless `opens_roots`."""
    if isinstance(value, fmpq):
        return [FunctionTerm(value, ())] if value else []
    return list(_terms(value, opens_roots))


@remembered  # printing a value asks for its terms several times
def _terms(value: Polynomial, opens_roots: bool) -> list[FunctionTerm]:
    parts = parts_of(value)
    joint = _collected(parts, opens_roots, is_split=False)
    forms = [_hyperbolic(joint) or joint]
    if any(len(_summands(call.argument)) > 1 for term in joint for call in term.calls if not call.is_growth):
        forms.append(_collected(parts, opens_roots, is_split=True))
    has_waves = any(not call.is_growth for term in joint for call in term.calls)
    if has_waves and any(IMAGINARY_UNIT in atoms_of(term.coefficient) for term in joint):
        forms.append([FunctionTerm(c, _growth(atom.exponent) if atom else ()) for atom, c in parts])
    return min(forms, key=len)


@written_coefficients.register
def _coefficients(_: Transcendental, value: Polynomial) -> list[fmpq]:
    wholes = (term.coefficient for term in terms_of(value))
    return [c for whole in wholes for c in ([whole] if isinstance(whole, fmpq) else whole.terms.coeffs())]


def _collected(parts: list[tuple[Exponential | None, Whole]], opens_roots: bool, is_split: bool) -> list[FunctionTerm]:
    sums: dict[tuple[Elementary, ...], Whole] = {}
    for atom, coefficient in parts:
        for unit, calls in _expansion(atom, opens_roots, is_split) if atom else [FunctionTerm(ONE, ())]:
            sums[calls] = sums.get(calls, ZERO) + unit * coefficient
    return [FunctionTerm(coefficient, calls) for calls, coefficient in sums.items() if coefficient]


@lru_cache(1000)
def _expansion(atom: Exponential, opens_roots: bool, is_split: bool) -> list[FunctionTerm]:
    """By Euler's formula, for the whole angle or for each of its summands."""
    atoms = [each for part in atom.exponent.scalars for each in atoms_of(part)]
    if any(not a.is_real and (a.parameters or (isinstance(a, Root) and not opens_roots)) for a in atoms):
        return [FunctionTerm(ONE, _growth(atom.exponent))]
    argument, bases = atom.exponent
    polar = [(letter, *_polar(base, opens_roots)) for letter, base in bases]
    angle = imaginary_part(argument) + total(parameter(letter) * turn for letter, _, turn in polar)
    terms = [
        FunctionTerm(ONE, _growth(Exponent(real_part(argument), tuple((n, size) for n, size, _ in polar if size != 1))))
    ]
    pieces = _summands(angle) if is_split and len(_summands(angle)) <= _MOST_ANGLES else [angle]
    for piece in filter(None, pieces):
        side = side_of(piece)
        waves = [(ONE, Elementary("cos", piece * side)), (IMAGINARY * side, Elementary("sin", piece * side))]
        terms = [FunctionTerm(term.coefficient * unit, (*term.calls, call)) for term in terms for unit, call in waves]
    return terms


def _growth(exponent: Exponent) -> tuple[Elementary, ...]:
    powers = tuple(Elementary("power", parameter(letter), base) for letter, base in exponent.bases)
    return (*powers, Elementary("exp", exponent.argument)) if exponent.argument else powers


def _polar(base: Scalar, is_for_decimals: bool) -> tuple[Scalar, Scalar]:
    """A size and an angle. A real base is its own size, since (−2)ⁿ reads better than 2ⁿcos πn."""
    if not is_algebraic(base) or is_real(base):
        return base, ZERO
    side, size = sign(imaginary_part(base)), magnitude(base)
    if is_for_decimals or isinstance(angle := half_turns.acos(real_part(base) / size), Arccosine):
        angle = Polynomial.of(Angle(real_part(base) + IMAGINARY * imaginary_part(base) * side))
    return size, angle * side


def _summands(angle: Scalar) -> list[Scalar]:
    """The share of each letter, or product of letters, in order; the constant comes last."""
    top, bottom = fraction(angle)
    shares: dict[tuple[str, ...], Scalar] = {}
    for coefficient, monomial in monomials_of(top):
        letters = tuple(sorted(name for atom, n in monomial for name in [*atom.parameters] * n))
        term = coefficient * product_of_powers(monomial) / bottom
        shares[letters] = shares.get(letters, ZERO) + term
    return [shares[letters] for letters in sorted(shares, key=lambda letters: (not letters, letters))]


def side_of(argument: Scalar) -> int:
    """1 or −1, and the other one for the negated argument: the sign of the share of its first letter."""
    share = fraction(_summands(argument)[0])[0]
    if parameters_of(share):
        assert isinstance(share, Polynomial)
        letters = [atom for atom in share.atoms if atom.parameters]
        groups = share.ring.grouped(share.terms, letters)
        share = Polynomial(*share.ring.narrowed(groups[max(groups)]))
        share = share.terms.leading_coefficient() if share.terms.is_constant() else share
    return sign(real_part(share)) or sign(imaginary_part(share))


def order_of(term: FunctionTerm) -> tuple[object, ...]:
    """The fastest growth first, and within one growth the slowest wave; cos before sin."""
    growth = [call for call in term.calls if call.is_growth]
    waves = [(_roughly(call.sample.real), call.name) for call in term.calls if not call.is_growth]
    rates = [call.sample if call.name == "exp" else call.sample.log() for call in growth]
    sizes = [(_roughly(rate.real), _roughly(rate.imag)) for rate in rates]
    return -sum(real for real, _ in sizes), sizes, not waves, len(waves), waves


def unit_of(value: Polynomial) -> fmpq:
    """What is divided out to print it with coprime whole numbers, the first of them positive."""
    return value.content() * side_of(min(terms_of(value), key=order_of).coefficient)


def _roughly(number: arb) -> float:
    return round(float(number), 9) if number.is_finite() else 0


def _sample(value: Scalar) -> acb:
    """With each letter a little over 1. Where that gives no value, a ball that holds every number."""
    point = {name: fmpq(3301 - sum(map(ord, name)) % 1000, 2003) for name in parameters_of(value)}
    try:
        return ball(substituted(value, point))
    except LastuiError:
        return acb("nan")


def _hyperbolic(terms: list[FunctionTerm]) -> list[FunctionTerm] | None:
    """The terms in cosh and sinh, if all their exponentials pair off so."""
    found = []
    for coefficient, calls in terms:
        place = next((n for n, call in enumerate(calls) if call.name == "exp"), None)
        if place is None:
            found.append(FunctionTerm(coefficient, calls))
            continue
        argument, before, after = calls[place].argument, calls[:place], calls[place + 1 :]
        mirrored = (*before, Elementary("exp", -argument), *after)
        partner = next((term.coefficient for term in terms if term.calls == mirrored), ZERO)
        if partner not in (coefficient, -coefficient):
            return None
        if side_of(argument) > 0:
            hyperbolic = Elementary("cosh" if partner == coefficient else "sinh", argument)
            found.append(FunctionTerm(2 * coefficient, (*before, hyperbolic, *after)))
    return found
