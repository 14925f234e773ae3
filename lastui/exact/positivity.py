"""Proving that an expression in real parameters is never negative, from one point of each region between its zeros."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import cast

from flint import acb, fmpq, fmpq_mpoly, fmpq_poly

from lastui.exact.enclosures import as_rational
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar
from lastui.exact.ring import Parameter
from lastui.exact.scalars import parameters_of, sign, substituted

_LARGEST_PROJECTION = 1500  # terms times degree, of a polynomial whose resultants are taken
Point = dict[int, fmpq]  # the value at each place of a ring


class _TooLargeError(Exception):
    pass


def is_never_negative(value: Scalar) -> bool:
    """For a real expression that is continuous. False also where it is not proven."""
    if not parameters_of(value):
        return sign(value) >= 0
    if not isinstance(value, Polynomial):
        return False
    ring, terms = value.ring, value.terms
    free = [place for place, atom in enumerate(ring.atoms) if not atom.relation]
    try:
        if len(free) == len(ring.atoms) and all(atom.is_real for atom in ring.atoms):
            odd = _odd_part(terms)
            return _is_sum_of_squares(odd) or all(
                odd(*(point[place] for place in free)) > 0 for point in _samples([odd], free)
            )
        letters = {place: atom.name for place in free if isinstance(atom := ring.atoms[place], Parameter)}
        if len(letters) < len(free) or not (norm := ring.norm(terms)):
            return False
        points = ({letters[place]: x for place, x in point.items()} for point in _samples([norm], free))
        values = (substituted(value, point) for point in points)
        return all(not parameters_of(number) and sign(number) > 0 for number in values)
    except _TooLargeError:
        return False


def _odd_part(terms: fmpq_mpoly) -> fmpq_mpoly:
    """The polynomial without its square factors, which never change its sign."""
    unit, factors = terms.factor_squarefree()
    odd = terms.context().constant(unit)
    for factor, exponent in factors:
        odd *= factor ** (exponent % 2)
    return odd


def _is_sum_of_squares(terms: fmpq_mpoly) -> bool:
    return all(c > 0 and not any(power % 2 for power in powers) for powers, c in terms.terms())


def _samples(polynomials: Sequence[fmpq_mpoly], places: Sequence[int]) -> Iterator[Point]:
    """A point of each open cell of a cylindrical decomposition. None of the polynomials is zero at any of them."""
    if not places:
        yield {}
        return
    factors = list({repr(factor): factor for each in polynomials for factor, _ in each.factor()[1]}.values())
    place = min(places, key=lambda place: max((factor.degrees()[place] for factor in factors), default=0))
    own = [factor for factor in factors if factor.degrees()[place] > 0]
    projected = [factor for factor in factors if factor.degrees()[place] <= 0]
    if lower := [other for other in places if other != place]:
        if sum(len(factor) * factor.total_degree() for factor in own) > _LARGEST_PROJECTION:
            raise _TooLargeError
        pairs = [*combinations(own, 2), *((factor, factor.derivative(place)) for factor in own)]
        projected += (first.resultant(second, place) for first, second in pairs)
    for point in _samples(projected, lower):
        along = fmpq_poly([1])
        for factor in own:
            terms = {int(powers[place]): c for powers, c in factor.subs(cast(dict[str | int, fmpq], point)).terms()}
            along *= fmpq_poly([terms.get(power, ZERO) for power in range(max(terms) + 1)])
        yield from ({**point, place: x} for x in _between_roots(along))


def _between_roots(polynomial: fmpq_poly) -> list[fmpq]:
    """A number from each interval into which the real roots cut the line."""
    roots = cast("list[tuple[acb, int]]", polynomial.numer().complex_roots())
    balls = sorted(
        (as_rational(root.real.mid()), as_rational(root.real.rad())) for root, _ in roots if root.imag.is_zero()
    )
    if not balls:
        return [ZERO]
    gaps = [(low + low_radius, high - high_radius) for (low, low_radius), (high, high_radius) in pairwise(balls)]
    return [
        fmpq((balls[0][0] - balls[0][1]).floor() - 1),
        *(_short_number(*gap) for gap in gaps),
        fmpq((balls[-1][0] + balls[-1][1]).ceil() + 1),
    ]


def _short_number(low: fmpq, high: fmpq) -> fmpq:
    step = ONE
    while (number := ((low / step).floor() + 1) * step) >= high:
        step /= 2
    return number
