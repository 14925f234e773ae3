"""Decimals: read exactly, and rounded with every digit certified."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import islice

from flint import acb, fmpq, fmpz

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.enclosures import as_rational, refinements
from lastui.exact.polynomial import ZERO, Polynomial, Quotient, Scalar, Whole, fraction, settled
from lastui.exact.residues import modulus_of
from lastui.exact.scalars import (
    ball,
    dot,
    gaussian,
    gaussian_parts,
    imaginary_part,
    parameters_of,
    power,
    product,
    real_part,
    within_limit,
)

_TEN = fmpz(10)


def from_decimal(text: str) -> fmpq:
    """The value of a numeral such as `-1.5e-3`."""
    mantissa, _, exponent = text.lower().partition("e")
    whole, _, decimals = mantissa.partition(".")
    digits = whole.lstrip("+-") + decimals
    if len(digits) > limits.DIGITS + 1 or len(exponent.lstrip("+-0")) > 7:
        raise limits.too_many_digits()
    number = -fmpz(digits) if whole.startswith("-") else fmpz(digits)
    shift = int(fmpz(exponent.lstrip("+") or 0)) - len(decimals)
    if abs(shift) > 2 * limits.DIGITS:
        raise limits.too_many_digits()
    value = fmpq(number * _TEN**shift) if shift >= 0 else fmpq(number, _TEN**-shift)
    if len(digits) + abs(shift) >= limits.DIGITS:
        within_limit(value)
    return value


def significand(value: fmpq, digits: int) -> tuple[fmpz, int]:
    """m and e such that m·10^e is the non-zero value rounded to `digits` digits, halves away from zero."""
    size = abs(value)
    exponent = int((size.p.bit_length() - size.q.bit_length() - 1) * 0.30102999566398) - digits - 1
    scaled = size / fmpq(10) ** exponent
    while scaled >= _TEN**digits:
        scaled, exponent = scaled / 10, exponent + 1
    mantissa = (scaled + fmpq(1, 2)).floor()
    if mantissa == _TEN**digits:
        mantissa, exponent = mantissa // 10, exponent + 1
    return mantissa if value > 0 else -mantissa, exponent


def _rounded_rational(value: fmpq, digits: int) -> fmpq:
    if not value:
        return value
    mantissa, exponent = significand(value, digits)
    return mantissa * fmpq(10) ** exponent


def rounded(value: Scalar | Arccosine, digits: int) -> Scalar:
    """Each of the real and imaginary parts to `digits` significant digits. Parameters stay as they are."""
    if isinstance(value, Arccosine):
        if parameters_of(value.cosine):
            raise LastuiError("domain", "an angle with parameters has no decimals", "Put in values with subs.")
        return _rounded_ball(lambda: ball(value.cosine).acos(), digits)
    if modulus_of(value):
        return value
    if parts := gaussian_parts(value):
        return gaussian(*(_rounded_rational(part, digits) for part in parts))
    if parameters_of(value):
        return _rounded_coefficients(value, digits)
    return gaussian(
        _rounded_part(lambda: acb(ball(value).real), lambda: real_part(value), digits),
        _rounded_part(lambda: acb(ball(value).imag), lambda: imaginary_part(value), digits),
    )


def _rounded_coefficients(value: Scalar, digits: int) -> Scalar:
    if isinstance(value, Quotient) and parameters_of(value.denominator):
        return rounded(value.numerator, digits) / rounded(value.denominator, digits)
    value, divisor = fraction(value)
    assert isinstance(value, Polynomial)
    used = (atom for atom, degree in zip(value.atoms, value.terms.degrees()) if degree)  # not those only under a root
    if any(atom.parameters and isinstance(atom, functions.Exponential) for atom in used):
        terms = rounded_terms(value, divisor, digits)
        return dot((term.coefficient for term in terms), (product(c.value for c in term.calls) for term in terms))
    letters = [atom for atom in value.ring.atoms if atom.parameters]
    groups = value.ring.grouped(value.terms, letters)
    return dot(
        (rounded(settled(value.ring, group) / divisor, digits) for group in groups.values()),
        (product(power(Polynomial.of(atom), n) for atom, n in zip(letters, powers)) for powers in groups),
    )


def rounded_terms(value: Whole, divisor: Scalar, digits: int) -> list[functions.FunctionTerm]:
    """Every number of the form in which it is printed is rounded once: coefficients, rates, frequencies and bases."""
    sums: list[tuple[list[functions.Elementary], Scalar]] = []
    for coefficient, calls in functions.terms_of(value, opens_roots=True):
        varying = [call for call in calls if parameters_of(call.argument)]
        amount = coefficient * product(call.value for call in calls if call not in varying) / divisor
        place = next((n for n, (known, _) in enumerate(sums) if known == varying), len(sums))
        sums[place : place + 1] = [(varying, amount + (sums[place][1] if place < len(sums) else ZERO))]
    return [
        functions.FunctionTerm(
            fraction(rounded(amount, digits))[0], tuple(_rounded_call(call, digits) for call in calls)
        )
        for calls, amount in sums
    ]


@lru_cache(100)  # the same few stand in every entry of a matrix
def _rounded_call(call: functions.Elementary, digits: int) -> functions.Elementary:
    return functions.Elementary(call.name, rounded(call.argument, digits), rounded(call.base, digits))


def _rounded_part(enclose: Callable[[], acb], exactly: Callable[[], Scalar], digits: int) -> fmpq:
    """Balls never settle a part that is exactly zero or exactly halfway, so after two tries the algebra is asked."""
    for found in islice(_roundings(enclose, digits), 2):
        if found is not None:
            return found
    part = exactly()
    return _rounded_rational(part, digits) if isinstance(part, fmpq) else _rounded_ball(enclose, digits)


def _rounded_ball(enclose: Callable[[], acb], digits: int) -> fmpq:
    return next(found for found in _roundings(enclose, digits) if found is not None)


def _roundings(enclose: Callable[[], acb], digits: int) -> Iterator[fmpq | None]:
    for enclosure in refinements(enclose, int(digits * 3.33) + 100):
        middle, radius = as_rational(enclosure.real.mid()), as_rational(enclosure.real.rad())
        low, high = _rounded_rational(middle - radius, digits), _rounded_rational(middle + radius, digits)
        yield low if low == high else None
