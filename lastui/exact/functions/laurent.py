"""Cancelling and factoring functions: with z for exp(it), cos t is (z + 1/z)/2, and FLINT can take it from there."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import cast

from flint import fmpq

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact.factors import atom_factors, plain_factors
from lastui.exact.functions.exponentials import (
    Exponent,
    Exponential,
    combined,
    exponent_of,
    exponential,
    parts_of,
    product_of,
)
from lastui.exact.functions.logarithms import Transcendental
from lastui.exact.functions.textbook_form import unit_of
from lastui.exact.polynomial import (
    ZERO,
    Polynomial,
    Quotient,
    Scalar,
    Whole,
    fraction,
    long_products,
    lowest_terms,
    plain_quotient,
    reduced,
    settled,
    sum_of_products,
)
from lastui.exact.radicals import has_root_of_parameters
from lastui.exact.ring import Atom, Parameter, Ring, ring_of
from lastui.exact.scalars import (
    IMAGINARY,
    conjugate,
    content,
    is_algebraic,
    monomials_of,
    parameters_of,
    power,
    product_of_powers,
)
from lastui.exact.spelling import remembered

_HIGHEST_POWER = 400  # of one z
_MOST_PRODUCTS_WITH_ROOTS = 4000  # of terms, where functions stand under a root and so have no new letters
_MANY_EXPONENTIALS = 6
_REMEMBERED = 1000


class Unfolding:
    """Some functions as polynomials in new letters, after all are divided by one exponential."""

    def __init__(self, values: Sequence[Whole]) -> None:
        parts = [parts_of(value) for value in values]
        self.directions: dict[str, Exponent] = {}
        places = {atom: self._coordinates(atom) for each in parts for atom, _ in each}
        columns = {name: [place.get(name, ZERO) for place in places.values()] for name in self.directions}
        self.letters: dict[Atom, Exponent] = {}
        self.divisor = Exponent()
        powers: dict[object, dict[Atom, int]] = {atom: {} for atom in places}
        for number, (name, column) in enumerate(columns.items()):
            least = min(column)
            step = content(x - least for x in column)
            if (max(column) - least) / step > _HIGHEST_POWER:
                raise limits.polynomial_too_large()
            letter = Parameter(f"<z{number}>")
            self.letters[letter] = _multiple(self.directions[name], step)
            self.divisor = self.divisor.plus(_multiple(self.directions[name], least))
            for atom, x in zip(places, column):
                powers[atom][letter] = int((x - least) / step)
        ring = ring_of(self.letters)
        monomials = {atom: _monomial(ring, *(each[x] for x in ring.atoms)) for atom, each in powers.items()}
        self.values = [sum_of_products((monomials[atom], c) for atom, c in each) for each in parts]

    def _coordinates(self, atom: Exponential | None) -> dict[str, fmpq]:
        self.directions.update((name, direction) for name, _, direction in _named_summands(atom))
        return {name: amount for name, amount, _ in _named_summands(atom)}

    def folded(self, value: Whole, divisors: int = 0) -> Whole:
        """The function again, multiplied by so many of the divisors that were taken out."""
        if isinstance(value, fmpq):
            return value * exponential(self.divisor.times(divisors)) if divisors else value
        shift = ((Exponential(self.divisor), divisors),) if divisors and self.divisor else ()
        letters = [atom for atom in value.atoms if atom in self.letters]
        steps = [Exponential(self.letters[letter]) for letter in letters]
        parts = []
        for powers, group in value.ring.grouped(value.terms, letters).items():
            atom, unit = product_of((*shift, *(pair for pair in zip(steps, powers) if pair[1])))
            coefficient = settled(value.ring, group)
            parts.append((atom, coefficient if unit == 1 else coefficient * unit))
        return combined(parts)


@lru_cache(_REMEMBERED)
def _monomial(ring: Ring, *powers: int) -> Whole:
    return reduced(ring, ring.context.from_dict({powers: 1}))


def _multiple(direction: Exponent, amount: fmpq) -> Exponent:
    return direction.times(int(amount)) if direction.bases else Exponent(direction.argument * amount)


@lru_cache(_REMEMBERED)
def _named_summands(atom: Exponential | None) -> list[tuple[str, fmpq, Exponent]]:
    return [(repr(direction), amount, direction) for amount, direction in _summands(exponent_of(atom))]


def _summands(exponent: Exponent) -> Iterator[tuple[fmpq, Exponent]]:
    """The exponent as multiples of simpler ones. A relation among those that is missed only leaves less cancelled."""
    top, bottom = fraction(exponent.argument)
    for amount, monomial in monomials_of(top):
        yield amount, Exponent(product_of_powers(monomial) / bottom)
    for letter, base in exponent.bases:
        size = content([base])
        factors: list[tuple[Scalar, int]] = [(base, 1)]
        if size.height_bits() < 3 * limits.CLOSED_DIGITS:
            factors = [(fmpq(p), n * side) for part, side in ((size.p, 1), (size.q, -1)) for p, n in part.factor()]
            factors += [(base / size, 1)] if base != size else []
        yield from ((fmpq(count), Exponent(ZERO, ((letter, factor),))) for factor, count in factors)


@long_products.register
def _long_products(_: Transcendental, ring: Ring, values: list[Whole]) -> Whole | None:
    """In the new letters FLINT collects like terms, which are otherwise collected one by one."""
    return _unfolded_products(ring, *values)


@remembered
def _unfolded_products(ring: Ring, *values: Whole) -> Whole | None:
    if any(isinstance(lower, Exponential) and lower.parameters for atom in ring.atoms for lower in atom.below):
        sizes = [1 if isinstance(value, fmpq) else len(value.terms) for value in values]
        if sum(a * b for a, b in zip(sizes[::2], sizes[1::2])) > _MOST_PRODUCTS_WITH_ROOTS:
            raise limits.polynomial_too_large()
    exponentials = [atom for atom in ring.atoms if isinstance(atom, Exponential) and atom.has_one_spelling]
    others = (atom for atom in ring.atoms if atom not in exponentials)
    if len(exponentials) < _MANY_EXPONENTIALS or not all(a.is_independent or type(a) is Parameter for a in others):
        return None
    try:
        unfolding = Unfolding(values)
    except LastuiError:  # powers too high
        return None
    return unfolding.folded(sum_of_products(zip(unfolding.values[::2], unfolding.values[1::2])), divisors=2)


@lowest_terms.register
def _lowest_terms(_: Transcendental, top: Whole, bottom: Polynomial) -> Scalar:
    return _quotient(top, bottom)


@remembered
def _quotient(top: Whole, bottom: Polynomial) -> Scalar:
    if len(parts := parts_of(bottom)) == 1:
        return plain_quotient(top * exponential(exponent_of(parts[0][0]).times(-1)), parts[0][1])
    _check_divisor(bottom)
    unfolding = Unfolding([top, bottom])
    upper, lower = map(unfolding.folded, fraction(plain_quotient(*unfolding.values)))
    if isinstance(lower, fmpq) or len(parts_of(lower)) == 1:
        return upper / lower
    unit = _balance(lower, may_centre=_is_balanced(upper) and _middle(lower) == _middle(upper))
    scale, divisor = _as_divisor(lower, unit)
    return Quotient(upper * scale, divisor)


@remembered
def _as_divisor(value: Polynomial, unit: Whole) -> tuple[Whole, Polynomial]:
    """The unit that also leaves coprime whole numbers, and the value times that. Entries share a denominator."""
    multiple = cast(Polynomial, value * unit)
    size = unit_of(multiple)
    return unit / size, multiple / size


@remembered
def divisor_left(top: Whole, bottom: Polynomial) -> Whole:
    """A multiple by a unit of the denominator of their quotient, which is much quicker to find than the quotient."""
    if len(parts_of(bottom)) > 1:
        _check_divisor(bottom)
    unfolding = Unfolding([top, bottom])
    lower = unfolding.folded(fraction(plain_quotient(*unfolding.values))[1])
    return parts[0][1] if len(parts := parts_of(lower)) == 1 else lower


@remembered
def _check_divisor(value: Polynomial) -> None:
    """(1 + (−1)ⁿ)(1 − (−1)ⁿ) is zero though neither factor is, so a quotient by either would not be safe."""
    parts = parts_of(value)
    exponents = [exponent_of(atom) for atom, _ in parts]
    if any(atom and atom.whole_letters for atom, _ in parts):
        inverses = [exponent.times(-1) for exponent in exponents]
        if all(
            any(j != k and _is_periodic(a.plus(b)) for k, b in enumerate(inverses)) for j, a in enumerate(exponents)
        ):
            message = "this divides by a sum of powers that may be zero again and again, as 1 + (-1)^n is"
            raise LastuiError("domain", message, "Put in a value with subs, or take even and odd apart: subs(…, n=2k).")


def _is_periodic(exponent: Exponent) -> bool:
    return not exponent.argument and all(
        isinstance(base, fmpq | Polynomial) and is_algebraic(base) and _is_root_of_unity(base)
        for _, base in exponent.bases
    )


def _is_root_of_unity(number: Whole) -> bool:
    if isinstance(number, fmpq):
        return abs(number) == 1
    return number * conjugate(number) == 1 and bool(number.minimal_polynomial().numer().is_cyclotomic())


@remembered
def _balance(value: Whole, may_centre: bool) -> Whole:
    """The unit that makes a divisor read as in a book: cos t for z² + 1, and cosh t under sinh t."""
    exponents = [exponent_of(atom) for atom, _ in parts_of(value)]
    if len(exponents) == 1:
        return exponential(exponents[0].times(-1))
    middle = _middle(value)
    turning = (middle - conjugate(middle)) / 2
    is_hyperbolic = may_centre and parameters_of(middle) and _is_balanced(value)
    unit = exponential(Exponent(-(middle if is_hyperbolic else turning)))
    centred = value * unit
    if has_root_of_parameters(centred):  # its conjugate may depend on a sign
        return unit
    if isinstance(centred, Polynomial) and (mirrored := conjugate(centred)) != centred:
        # If the conjugate is a multiple of it, then so are the sum of the two and their difference, which are real.
        atom, coefficient = parts_of(centred)[0]
        opposite = next((c for other, c in parts_of(fraction(mirrored)[0]) if other == atom), None)
        ratio = opposite / coefficient if opposite else ZERO
        if not isinstance(ratio, Quotient) and is_algebraic(ratio) and centred * ratio == mirrored:
            unit *= 1 + ratio or IMAGINARY
    return unit


def _is_balanced(value: Whole) -> bool:
    """Whether it is one exponential, or two that make a cosh or a sinh."""
    (_, first), *others = parts = parts_of(value)
    is_paired = len(others) <= 1 and all(first in (c, -c) for _, c in others)
    return is_paired and not any(exponent_of(atom).bases for atom, _ in parts)


def balanced(value: Whole) -> Whole:
    """A multiple with the same zeros, as short as it can be written."""
    value *= _balance(value, may_centre=False)
    return value / content([value])


@remembered
def _middle(value: Whole) -> Scalar:
    """Halfway between the least and the greatest argument, in each direction."""
    places = [{name: (x, d) for name, x, d in _named_summands(a) if d.argument} for a, _ in parts_of(value)]
    middle: Scalar = ZERO
    for name, (_, direction) in {name: pair for place in places for name, pair in place.items()}.items():
        amounts = [place[name][0] if name in place else ZERO for place in places]
        middle += direction.argument * ((min(amounts) + max(amounts)) / 2)
    return middle


@atom_factors.register
def _factors(_: Transcendental, value: Polynomial) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
    """Factors in the same exponentials and nothing else stay together, or sin t would be 2·sin(t/2)·cos(t/2)."""
    unit, factors = _grouped_factors(value)
    return unit, list(factors)


@remembered
def _grouped_factors(value: Polynomial) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
    unfolding = Unfolding([value])
    groups: dict[object, tuple[Whole, int]] = {}
    unit, factors = plain_factors(unfolding.values[0])
    for number, (factor, count) in enumerate(factors):
        letters = frozenset(atom for atom in factor.atoms if atom.parameters)
        key = (letters, count) if letters and letters <= unfolding.letters.keys() else number
        groups[key] = (groups[key][0] * factor if key in groups else factor, count)
    found: list[tuple[Whole, int]] = []
    rest: Scalar = unit * exponential(unfolding.divisor)
    for whole, count in groups.values():
        folded = unfolding.folded(whole)
        balance = _balance(folded, may_centre=not _middle(value))
        balance /= content([folded * balance])
        found.append((folded * balance, count))
        rest /= power(balance, count)
    unit = content([rest])
    found.append((fraction(rest)[0] / unit, 1))
    for whole, count in found:
        unit *= whole**count if isinstance(whole, fmpq) else 1
    return unit, [(factor, count) for factor, count in found if isinstance(factor, Polynomial)]
