"""Square roots in simplest form."""

from collections.abc import Mapping
from functools import cache, lru_cache, singledispatch

from flint import fmpq, fmpz

from lastui import limits
from lastui.errors import LastuiError, UnknownSignError
from lastui.exact.atoms import PI, Radical, Surd
from lastui.exact.enclosures import refinements
from lastui.exact.factors import plain_factors
from lastui.exact.polynomial import Polynomial, Quotient, Ruled, Scalar, Whole, fraction, ruled_atom, settled, together
from lastui.exact.positivity import is_never_negative
from lastui.exact.ring import Atom
from lastui.exact.scalars import (
    IMAGINARY,
    atom_conjugate,
    atom_derivative,
    atom_image,
    atoms_of,
    ball,
    conjugate,
    derivative,
    imaginary_part,
    is_real,
    parameters_of,
    power,
    real_part,
    rebuilt,
    sign,
    substituted,
)
from lastui.exact.spelling import Spelling

_SMALL_PRIMES = fmpz.primorial_ui(fmpz(10_000))  # their product
_REMEMBERED = 200


def sqrt(value: Scalar) -> Scalar:
    """The principal square root."""
    if isinstance(value, fmpq):
        return _root_of_integer(value.p) * _root_of_integer(value.q) / fmpq(value.q)
    atoms = atoms_of(value)
    special = next((atom for atom in atoms if isinstance(atom, Ruled)), PI)
    if special in atoms and (root := atom_square_root(special, value)):
        return root
    if isinstance(value, Quotient):
        message = "the square root of a quotient in parameters depends on the sign of its denominator"
        raise UnknownSignError("domain", message, "Put in values with subs, or clear the denominator first.")
    if value.ring.parameters:
        content = value.content()  # whether the root is real is worked out only when it is conjugated
        return sqrt(content) * Polynomial.of(Radical(value / content, is_real=False))
    real = is_real(value)
    if real and sign(value) < 0:
        return IMAGINARY * sqrt(-value)
    root = _denested(value)
    return _nested(value, real) if root is None else _principal(root)


@singledispatch
def atom_square_root(atom: Atom, value: Scalar) -> Scalar | None:
    """The root of a value in which a transcendental atom stands; None to take it as one of parameters."""
    raise LastuiError("domain", "this square root cannot be held exactly", "Round it first: sqrt(approx(…, 20)).")


def magnitude(value: Scalar) -> Scalar:
    if not parameters_of(value) and is_real(value):
        return value * sign(value)
    if isinstance(value, Quotient) and parameters_of(value):
        return magnitude(value.numerator) / magnitude(value.denominator)
    return sqrt(value * conjugate(value))


def _root_of_integer(number: fmpz) -> Scalar:
    if number < 0:
        return IMAGINARY * _root_of_integer(-number)
    outside, factors = _square_part(number)
    root: Scalar = fmpq(outside)
    for factor, is_prime in factors:
        root *= Polynomial.of(Surd(factor, is_prime))
    return root


def _square_part(number: fmpz) -> tuple[fmpz, list[tuple[fmpz, bool]]]:
    """Split n as a²·b, with the factors of b and whether each is known to be prime."""
    if number.is_square():
        return number.isqrt(), []
    outside, inside = fmpz(1), []
    short = fmpz(10) ** limits.CLOSED_DIGITS
    for piece, repeats in _small_factors(number):
        for factor, exponent in piece.factor() if piece < short else [(piece, 1)]:
            if factor.is_square():
                outside *= factor.isqrt() ** (exponent * repeats)
                continue
            outside *= factor ** (exponent * repeats // 2)
            if exponent * repeats % 2:
                inside.append((factor, factor < short))
    return outside, inside


def split_power(value: fmpq, index: int) -> tuple[fmpq, fmpq]:
    """a and a whole b with value = aⁿ·b, where no nth power of a small prime is left in b."""
    limits.check_bits(value.q.bit_length() * (index - 1))
    outside, inside = fmpq(1, value.q), value.p * value.q ** (index - 1)
    for prime, exponent in _small_factors(abs(inside))[:-1]:
        outside *= prime ** (exponent // index)
        inside //= prime ** (exponent - exponent % index)
    return outside, fmpq(inside)


def _small_factors(number: fmpz) -> list[tuple[fmpz, int]]:
    """Trial division alone: FLINT's own partial factoring tests the rest for primality, which can take hours."""
    found = []
    for prime, _ in number.gcd(_SMALL_PRIMES).factor():
        exponent = 0
        while number % prime == 0:
            run = 1
            while number % prime ** (2 * run) == 0:
                run *= 2
            number //= prime**run
            exponent += run
        found.append((prime, exponent))
    return [*found, (number, 1)]


def _nested(value: Polynomial, is_real: bool) -> Scalar:
    """A new square root, with whole numbers under it and every square factor of theirs outside."""
    content = value.content()
    outside = fmpq(_square_part(content.p * content.q)[0], content.q)
    return outside * Polynomial.of(Radical(value / outside**2, is_real))


def _denested(value: Scalar) -> Scalar | None:
    """A square root without a new nested radical: √(a + b√p) = u + b√p/2u, where 2u² = a ± √(a² − b²p)."""
    if isinstance(value, fmpq):
        return sqrt(value)
    if not isinstance(value, Polynomial) or not value.ring.is_faithful or len(value.ring.atoms) > 6:
        return None
    top, *lower = value.ring.atoms
    if top.degree != 2:
        return None
    plain = value.coefficients(top)[0]
    rest = value - plain
    norm_root = _denested(plain * plain - rest * rest)
    if norm_root is None or not atoms_of(norm_root) <= set(lower):
        return None
    first = _denested((plain + norm_root) / 2)
    return first + rest / (2 * first) if first else None


def _principal(root: Scalar) -> Scalar:
    real = next(refinements(lambda: ball(root))).real
    if not real.contains(0):
        return root if real > 0 else -root
    return root * (sign(real_part(root)) or sign(imaginary_part(root)))


@atom_conjugate.register
def _conjugate(atom: Radical) -> Scalar:
    if atom.parameters and not atom.is_real:
        return _conjugate_in_parameters(atom)
    return Polynomial.of(atom) if atom.is_real else _mirrored(atom)


def _mirrored(atom: Radical) -> Scalar:
    radicand = conjugate(atom.radicand)
    assert isinstance(radicand, Polynomial)
    return Polynomial.of(Radical(radicand, is_real=False))


@cache
def _conjugate_in_parameters(atom: Radical) -> Scalar:
    """The conjugate of a root is the root of the conjugate, except where a negative number stands under it."""
    real, imaginary = real_part(atom.radicand), imaginary_part(atom.radicand)
    if (imaginary and not parameters_of(imaginary)) or is_never_negative(real):
        return _mirrored(atom)
    if not imaginary and is_never_negative(-real):
        return -Polynomial.of(atom)
    message = "this conjugates a square root, which is real or imaginary by the sign of the expression under it"
    hint = "Put in values first: subs(…, k=2) around the whole calculation. sqrt(abs(k)) is always real."
    raise UnknownSignError("domain", message, hint)


def with_real_roots(value: Scalar) -> Scalar:
    """For real parameters, with the root of what is never positive written as i times a real root."""

    def image(atom: Atom) -> Scalar:
        root = Polynomial.of(atom)
        is_imaginary = isinstance(atom, Radical) and atom.parameters and atom_conjugate(atom) == -root
        return IMAGINARY * sqrt(-root * root) if is_imaginary else root

    return rebuilt(value, image) if has_root_of_parameters(value) else value


def has_root_of_parameters(value: Scalar) -> bool:
    return any(isinstance(atom, Radical) and atom.parameters for atom in atoms_of(value))


def without_roots(factor: Polynomial) -> Whole:
    """A multiple in which no parameter stands under a root. That of |k| − k is zero."""
    return settled(factor.ring, factor.ring.norm(factor.terms, keeps_numbers=True))


def is_zero_divisor(value: Scalar) -> bool:
    """Whether it can be zero for a whole range of the parameters though not for all, as |k| − k is."""
    top = fraction(value)[0]
    if not isinstance(top, Polynomial) or not has_root_of_parameters(top):
        return False
    return not without_roots(top)


@atom_image.register
def _image(atom: Radical, bindings: Mapping[str, Scalar]) -> Scalar:
    return sqrt(substituted(atom.radicand, bindings))


@atom_derivative.register
def _derivative(atom: Radical, letter: str) -> Scalar:
    return derivative(atom.radicand, letter) * Polynomial.of(atom) / (2 * atom.radicand)


def root_of_square(square: Scalar) -> Scalar:
    """The root of what is known never to be negative, such as a sum of squares. Its two parts have one sign."""
    top, bottom = (_split(part, is_square=True) for part in fraction(square))
    return top / bottom


def with_split_roots(value: Scalar) -> Scalar:
    """The same value for real parameters, with a root for each factor, so that equal values are spelt alike."""

    def image(atom: Atom) -> Scalar:
        return _split(atom.radicand) if isinstance(atom, Radical) and atom.parameters else Polynomial.of(atom)

    return rebuilt(value, image) if has_root_of_parameters(value) else value


def _split(radicand: Scalar, is_square: bool = False) -> Scalar:
    if not isinstance(radicand, Polynomial) or not radicand.ring.parameters or ruled_atom(radicand.ring):
        return sqrt(radicand)
    if has_root_of_parameters(radicand) or not all(atom.is_real for atom in radicand.atoms):
        return sqrt(radicand)
    unit, factors = plain_factors(radicand)
    if is_square and [exponent for _, exponent in factors] == [1]:
        return sqrt(radicand)
    root: Scalar = sqrt(abs(unit))
    rest: Scalar = unit / abs(unit)
    for factor, exponent in factors:
        if not factor.ring.parameters:
            rest *= power(factor, exponent)
        elif side := _side(Spelling(factor)):
            root *= power(sqrt(side * factor), exponent)
            rest *= side**exponent
        else:
            root *= power(sqrt(factor * factor), exponent // 2)
            rest *= power(factor, exponent % 2)
    return root * sqrt(rest)


@lru_cache(_REMEMBERED)
def _side(factor: Spelling) -> int:
    """The sign that it keeps, or 0 if none is proven."""
    return next((side for side in (1, -1) if is_never_negative(side * factor.value)), 0)


def with_cancelled_roots(value: Scalar) -> Scalar:
    """√p/p as 1/√p, and p/√p as √p. FLINT takes √p for a letter of its own, and so sees neither."""
    if not isinstance(value, Quotient) or ruled_atom(value.denominator.ring):
        return value
    ring, parts = together(*fraction(value))
    for place, atom in enumerate(ring.atoms):
        if isinstance(atom, Radical) and atom.parameters:
            root, square = ring.context.gen(place), ring.adopt(atom.radicand.ring, atom.radicand.terms)
            for side in (0, 1):
                if not parts[side] % root and not parts[1 - side] % square:
                    parts[side], parts[1 - side] = parts[side] / root, parts[1 - side] / square * root
                    break
    return settled(ring, parts[0]) / settled(ring, parts[1])
