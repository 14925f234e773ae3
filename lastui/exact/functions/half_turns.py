"""Sines and cosines of rational multiples of π, and the angles that have a given cosine."""

from flint import arb, fmpq, fmpz_poly

from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.atoms import PI
from lastui.exact.enclosures import refinements
from lastui.exact.polynomial import Polynomial, Scalar
from lastui.exact.radicals import sqrt
from lastui.exact.roots import all_roots
from lastui.exact.scalars import ball, is_real, parameters_of, sign

HALF_TURN = Polynomial.of(PI)
_FINEST = 240  # π/240 is the smallest angle whose cosine is written out


def cos(angle: Scalar | Arccosine) -> Scalar:
    return angle.cosine if isinstance(angle, Arccosine) else _cos_pi(_half_turns(angle))


def sin(angle: Scalar | Arccosine) -> Scalar:
    if isinstance(angle, Arccosine):
        return sqrt(1 - angle.cosine * angle.cosine)
    return _cos_pi(fmpq(1, 2) - _half_turns(angle))


def acos(cosine: Scalar) -> Scalar | Arccosine:
    if parameters_of(cosine):
        return Arccosine(cosine)
    if not is_real(cosine) or sign(1 - cosine * cosine) < 0:
        raise LastuiError("domain", "no real angle has this cosine", "Give a number from -1 to 1.")
    if cosine * cosine == 1:
        return HALF_TURN * (0 if cosine == 1 else 1)
    balls = refinements(lambda: ball(cosine).acos() / arb.pi())
    turns = next(each.real for each in balls if each.rad() < arb(2) ** -60)
    for order in filter(_has_short_form, range(2, _FINEST + 1)):
        if (steps := (turns * order).unique_fmpz()) is not None:
            return HALF_TURN * fmpq(steps, order) if _cos_pi(fmpq(steps, order)) == cosine else Arccosine(cosine)
    return Arccosine(cosine)


def _has_short_form(order: int) -> bool:
    return order <= 36 or not _FINEST % order or (order < _FINEST and not order & (order - 1))


def _half_turns(angle: Scalar) -> fmpq:
    turns = angle / HALF_TURN
    assert isinstance(turns, fmpq)
    return turns


def _cos_pi(turns: fmpq) -> Scalar:
    turns = abs(turns - 2 * ((turns + 1) / 2).floor())
    if 2 * turns > 1:
        return -_cos_pi(1 - turns)
    order = turns.q
    if not _has_short_form(int(order)):
        message = "this angle's sine and cosine have no short exact form"
        raise LastuiError("domain", message, "Use a multiple of pi/240, or of pi/n with n up to 18.")
    if order % 8 == 0:
        return sqrt((1 + _cos_pi(2 * turns)) / 2)
    for part in (5, 3):
        if order % part == 0 and order != part and order // part % part and _FINEST % order == 0 and order > 10:
            return _cos_of_sum(turns, part)
    return _root_of_cosine_polynomial(turns)


def _cos_of_sum(turns: fmpq, part: int) -> Scalar:
    """Split the angle into one in `part`ths of π and one without that factor."""
    first = next(fmpq(n, part) for n in range(part) if (turns - fmpq(n, part)).q % part)
    second, right = turns - first, fmpq(1, 2)
    return _cos_pi(first) * _cos_pi(second) - _cos_pi(right - first) * _cos_pi(right - second)


def _root_of_cosine_polynomial(turns: fmpq) -> Scalar:
    """The numbers 2·cos(2πk/n), for k coprime to n, are the roots of one polynomial, and fall as k rises."""
    whole_turns = turns / 2
    roots = all_roots([fmpq(c) for c in fmpz_poly.cos_minpoly(int(whole_turns.q)).coeffs()])
    larger = sum(whole_turns.q.gcd(k) == 1 for k in range(1, int(whole_turns.p)))
    return roots[-1 - larger] / 2
