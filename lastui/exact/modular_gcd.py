"""Cancelling polynomials whose coefficients hold i and square roots of primes.

FLINT takes √2 for a free letter, and so misses that k − √2 divides k² − 2. Modulo a suitable prime, √2 is a number, or
rather either of two. The greatest common divisors for each choice give the true one, and dividing by it proves it.
"""

from collections.abc import Iterator
from functools import cache, reduce
from itertools import count, product
from math import isqrt, prod
from typing import Any, cast

from flint import fmpq, fmpq_mpoly, fmpz, fmpz_mod_mpoly_ctx

from lastui.exact.ring import Ring

_BITS = (120, 500)  # of the primes; half of them suffice for a coefficient of the divisor
_MOST_ROOTS = 4
_LARGEST_RADICAND = 10**6
Pair = tuple[fmpq_mpoly, fmpq_mpoly]


def cancelled(ring: Ring, upper: fmpq_mpoly, lower: fmpq_mpoly) -> Pair | None:
    """Both without their common factor. None for other atoms, and in the rare case that no prime serves."""
    bound = {place: atom for place, atom in enumerate(ring.atoms) if atom.relation}
    if not 0 < len(bound) <= _MOST_ROOTS or not all(atom.is_independent for atom in bound.values()):
        return None
    squares = {place: -int(cast(fmpq, atom.relation[0])) for place, atom in bound.items()}
    for bits in _BITS if max(squares.values()) < _LARGEST_RADICAND else ():
        if (common := _candidate(ring, (upper, lower), squares, bits)) is None:
            continue
        if common.is_constant():
            return upper, lower
        top, bottom = upper, lower
        for place in squares:  # until the divisor is rational
            if common.degrees()[place] > 0:
                conjugate = 2 * common.subs({place: 0}) - common
                top, bottom, common = (ring.reduce(each * conjugate) for each in (top, bottom, common))
        (top, rest), (bottom, other_rest) = divmod(top, common), divmod(bottom, common)
        if not rest and not other_rest:
            return top, bottom
    return None


def _candidate(ring: Ring, pair: Pair, squares: dict[int, int], bits: int) -> fmpq_mpoly | None:
    """The divisor with leading coefficient 1. It is never too small, since neither polynomial loses its degree."""
    prime, roots = _prime_with_roots(tuple(squares.values()), bits)
    context = _context(len(ring.atoms), prime)
    images = [context.from_dict(_whole_terms(terms)) for terms in pair]
    degrees = [[n for place, n in enumerate(terms.degrees()) if place not in squares] for terms in pair]
    total = context.constant(0)
    for signs in product((1, -1), repeat=len(squares)):
        point = {place: sign * root % prime for place, sign, root in zip(squares, signs, roots)}
        first, second = (image.subs(point) for image in images)
        if degrees != [[n for place, n in enumerate(x.degrees()) if place not in squares] for x in (first, second)]:
            return None
        if (common := first.gcd(second)).is_constant():
            return ring.context.constant(1)
        for place, root in point.items():  # Lagrange's formula: 1 at this root, and 0 at its opposite
            common *= (context.gen(place) + root) * pow(2 * root, -1, prime)
        total += common
    return ring.context.from_dict({powers: _fraction(int(c), prime) for powers, c in total.terms()})


def _whole_terms(terms: fmpq_mpoly) -> dict[tuple[int, ...], fmpz]:
    coefficients = (terms / reduce(fmpq.gcd, terms.coeffs())).coeffs()
    return dict(zip(terms.monoms(), (c.p for c in coefficients)))


@cache
def _context(letters: int, prime: int) -> Any:
    return fmpz_mod_mpoly_ctx.get(("x", letters), modulus=prime, ordering="lex")


@cache
def _prime_with_roots(squares: tuple[int, ...], bits: int) -> tuple[int, list[int]]:
    """By quadratic reciprocity, each of them is a square modulo any prime that is 1 modulo 8 and modulo it."""
    step = 8 * abs(prod(squares))
    candidates: Iterator[int] = count(step * (2**bits // step) + 1, step)
    prime = next(n for n in candidates if fmpz(n).is_probable_prime())
    return prime, [int(fmpz(square % prime).sqrtmod(prime)) for square in squares]


def _fraction(residue: int, prime: int) -> fmpq:
    """The shortest fraction with this residue, by Euclid's algorithm stopped halfway."""
    (before, top), (earlier, bottom), half = (prime, residue), (0, 1), isqrt(prime // 2)
    while top > half:
        times = before // top
        before, top, earlier, bottom = top, before - times * top, bottom, earlier - times * bottom
    return fmpq(top, bottom)
