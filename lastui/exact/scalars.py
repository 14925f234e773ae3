"""What can be asked of any scalar: its parts, its sign, its size, its powers."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cmp_to_key, singledispatch
from math import log2
from typing import cast

from flint import acb, fmpq, fmpz

from lastui import limits
from lastui.errors import division_by_zero
from lastui.exact.atoms import IMAGINARY_UNIT
from lastui.exact.enclosures import refinements
from lastui.exact.polynomial import (
    ONE,
    ZERO,
    Polynomial,
    Quotient,
    Scalar,
    Whole,
    are_spelt_alike,
    fraction,
    quotient,
    settled,
    sum_of_products,
    together,
)
from lastui.exact.residues import Modular
from lastui.exact.ring import Atom, Parameter

IMAGINARY = Polynomial.of(IMAGINARY_UNIT)
_SETTLING_BITS = 1000


def parameter(name: str) -> Polynomial:
    return Polynomial.of(Parameter(name))


def atoms_of(value: Scalar) -> set[Atom]:
    return {atom for part in fraction(value) if isinstance(part, Polynomial) for atom in part.ring.atoms}


def parameters_of(value: Scalar) -> frozenset[str]:
    if isinstance(value, Quotient):
        return parameters_of(value.numerator) | value.denominator.ring.parameters
    return frozenset() if isinstance(value, fmpq) else value.ring.parameters


def is_algebraic(value: Scalar) -> bool:
    return isinstance(value, fmpq) or (isinstance(value, Polynomial) and value.ring.is_algebraic)


def is_integer(value: object) -> bool:
    return isinstance(value, fmpq) and value.q == 1


def gaussian(real: fmpq, imaginary: fmpq) -> Whole:
    return Polynomial(IMAGINARY.ring, IMAGINARY.terms * imaginary + real) if imaginary else real


def gaussian_parts(value: Scalar) -> tuple[fmpq, fmpq] | None:
    """The two parts of a complex rational; None for any other scalar."""
    if isinstance(value, fmpq):
        return value, ZERO
    if isinstance(value, Polynomial) and value.ring is IMAGINARY.ring:
        imaginary, *real = value.terms.coeffs()
        return real[0] if real else ZERO, imaginary
    return None


def dot(first: Iterable[Scalar], second: Iterable[Scalar]) -> Scalar:
    """The plain sum of products, with nothing conjugated."""
    pairs = list(zip(first, second))
    kinds = {type(value) for pair in pairs for value in pair}
    if Polynomial in kinds and Quotient not in kinds:
        return sum_of_products(cast("list[tuple[Whole, Whole]]", pairs))
    if Quotient in kinds:
        return _sum_by_denominators(pairs)
    return total(a * b for a, b in pairs if a and b)


def _sum_by_denominators(pairs: list[tuple[Scalar, Scalar]]) -> Scalar:
    """Products over the same denominators, as in the entries of an inverse, are cancelled once."""
    groups: list[tuple[tuple[Whole, Whole], list[tuple[Scalar, Scalar]]]] = []
    for a, b in (pair for pair in pairs if all(pair)):
        bottoms = fraction(a)[1], fraction(b)[1]
        group = next((group for known, group in groups if all(map(are_spelt_alike, known, bottoms))), None)
        if group is None:
            groups.append((bottoms, group := []))
        group.append((a, b))
    return total(
        quotient(sum_of_products((fraction(a)[0], fraction(b)[0]) for a, b in group), left * right)
        if len(group) > 1
        else product(group[0])
        for (left, right), group in groups
    )


def total(values: Iterable[Scalar]) -> Scalar:
    return sum(values, start=cast(Scalar, ZERO))


def product(values: Iterable[Scalar]) -> Scalar:
    result: Scalar = ONE
    for value in values:
        result *= value
    return result


def monomials_of(value: Whole) -> Iterable[tuple[fmpq, list[tuple[Atom, int]]]]:
    """Each term as its coefficient and its atoms with their powers."""
    return value.monomials() if isinstance(value, Polynomial) else ([(value, [])] if value else [])


def product_of_powers(monomial: Iterable[tuple[Atom, int]]) -> Scalar:
    return product(power(Polynomial.of(atom), exponent) for atom, exponent in monomial)


def content(values: Iterable[Scalar]) -> fmpq:
    """The largest rational of which every coefficient is an integer multiple; 1 for zeros."""
    common = ZERO
    for top, _ in map(fraction, values):
        common = common.gcd(top if isinstance(top, fmpq) else top.content())
    return abs(common) or ONE


def linear_parts(value: Scalar, letters: Sequence[str]) -> list[Scalar] | None:
    """The coefficient of each letter, and last the constant term; None if the value is not linear in them."""
    rest, bottom = fraction(value)
    parts: list[Scalar] = []
    for letter in letters:
        rest, *slopes = rest.coefficients(Parameter(letter)) if isinstance(rest, Polynomial) else [rest]
        if len(slopes) > 1:
            return None
        parts.append(slopes[0] / bottom if slopes else ZERO)
    parts.append(rest / bottom)
    return parts if all(parameters_of(part).isdisjoint(letters) for part in parts) else None


def bits_of(value: Scalar) -> int:
    """The length of the longest numerator or denominator in it."""
    if isinstance(value, fmpq):
        return value.height_bits()
    if isinstance(value, Quotient):
        return max(bits_of(value.numerator), bits_of(value.denominator))
    if isinstance(value, Modular):
        return 1  # residues do not grow
    return max(coefficient.height_bits() for coefficient in value.terms.coeffs())


def within_limit(value: Scalar) -> Scalar:
    bits = bits_of(value)
    limits.check_bits(bits)
    if bits == limits.BITS and isinstance(value, fmpq) and max(abs(value.p), value.q) >= _longest_plus_one():
        raise limits.too_many_digits()
    return value


@cache
def _longest_plus_one() -> fmpz:
    return fmpz(10) ** limits.DIGITS


def power(base: Scalar, exponent: int) -> Scalar:
    if exponent < 0:
        if not base:
            raise division_by_zero()
        base, exponent = 1 / base, -exponent
    if isinstance(base, fmpq) and (height := int(max(abs(base.p), base.q))) > 1:
        limits.check_bits(int(min(exponent, limits.BITS + 1) * log2(height)))
        return within_limit(base**exponent)
    if exponent == 1:
        return within_limit(base)
    if isinstance(base, Polynomial) and base.ring.parameters:
        _check_expansion(base, exponent)
    result: Scalar = ONE
    for place, bit in enumerate(bin(exponent)[:1:-1]):
        if place:
            limits.check_squarings(place)
            if (growth := bits_of(base) - _SETTLING_BITS) > 0:  # from here on the length doubles with each squaring
                limits.check_bits(growth * (exponent >> place - 1))
            base = within_limit(base * base)
        if base == 1 or (place and not base):
            return result * base
        if bit == "1":
            result = within_limit(result * base)
    return result


def _check_expansion(base: Polynomial, exponent: int) -> None:
    if base.terms.total_degree() * exponent > limits.DEGREE:
        raise limits.polynomial_too_large()
    limits.check_bits(bits_of(base) * exponent, exponent if len(base.terms) > 1 else 1)


def rebuilt(value: Scalar, image: Callable[[Atom], Scalar]) -> Scalar:
    """The value with each atom replaced by its image."""
    if isinstance(value, fmpq):
        return value
    if isinstance(value, Quotient):
        if not (bottom := rebuilt(value.denominator, image)):
            raise division_by_zero()
        return rebuilt(value.numerator, image) / bottom
    image = cache(image)
    raised = cache(lambda atom, exponent: power(image(atom), exponent))
    coefficients, monomials = zip(*value.monomials())
    result = dot(coefficients, (product(raised(*factor) for factor in monomial) for monomial in monomials))
    return value.modulus.of(result) if isinstance(value, Modular) else result


def conjugate(value: Scalar) -> Scalar:
    """The complex conjugate, with parameters taken to be real."""
    if all(atom.is_real for atom in atoms_of(value)):
        return value
    if isinstance(value, Polynomial):  # each atom's conjugate is one term, so FLINT can put them all in at once
        ring, images = together(*(fraction(atom_conjugate(atom))[0] for atom in value.atoms))
        return settled(ring, value.terms.compose(*images, ctx=ring.context))
    return rebuilt(value, atom_conjugate)


@singledispatch
def atom_conjugate(atom: Atom) -> Scalar:
    return -IMAGINARY if atom == IMAGINARY_UNIT else Polynomial.of(atom)


def substituted(value: Scalar, bindings: Mapping[str, Scalar]) -> Scalar:
    """The value with parameters replaced, all at the same time."""
    if parameters_of(value).isdisjoint(bindings):
        return value
    return rebuilt(value, lambda a: Polynomial.of(a) if a.parameters.isdisjoint(bindings) else atom_image(a, bindings))


@singledispatch
def atom_image(atom: Atom, bindings: Mapping[str, Scalar]) -> Scalar:
    """What becomes of an atom when some of its parameters are replaced."""
    assert isinstance(atom, Parameter)
    return bindings[atom.name]


def derivative(value: Scalar, letter: str) -> Scalar:
    if isinstance(value, fmpq) or letter not in parameters_of(value):
        return ZERO
    if isinstance(value, Quotient):
        top, bottom = fraction(value)
        return (derivative(top, letter) * bottom - top * derivative(bottom, letter)) / (bottom * bottom)
    varying = [(place, atom) for place, atom in enumerate(value.atoms) if letter in atom.parameters]
    partials = (settled(value.ring, value.terms.derivative(place)) for place, _ in varying)
    return dot(partials, (atom_derivative(atom, letter) for _, atom in varying))


@singledispatch
def atom_derivative(atom: Atom, letter: str) -> Scalar:
    """The derivative of an atom by one of its parameters."""
    assert isinstance(atom, Parameter)
    return ONE


def real_part(value: Scalar) -> Scalar:
    return (value + conjugate(value)) / 2


def imaginary_part(value: Scalar) -> Scalar:
    return (conjugate(value) - value) * IMAGINARY / 2


def ball(value: Scalar) -> acb:
    """An enclosure, at the working precision, of a scalar without parameters."""
    return acb(value) if isinstance(value, fmpq) else value.ball()


def is_real(value: Scalar) -> bool:
    if all(atom.is_real for atom in atoms_of(value)):
        return True
    if not parameters_of(value) and not next(refinements(lambda: ball(value))).imag.contains(0):
        return False
    return value == conjugate(value)


def sign(value: Scalar) -> int:
    """−1, 0 or 1, for a real number."""
    if isinstance(value, fmpq):
        return (value > 0) - (value < 0)
    return next(1 if b.real > 0 else -1 for b in refinements(value.ball) if not b.real.contains(0))


def compare(first: Scalar, second: Scalar) -> int:
    """The order of numbers: by real part, then by imaginary part."""
    gap = next(refinements(lambda: ball(first) - ball(second))).real
    if not gap.contains(0):
        return 1 if gap > 0 else -1
    if real_gap := real_part(first) - real_part(second):
        return sign(real_gap)
    return sign(imaginary_part(first) - imaginary_part(second))


in_order = cmp_to_key(compare)
