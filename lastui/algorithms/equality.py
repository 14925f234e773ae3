"""The one equality, of `==` and of every marker. Two values are proven equal, or differ with a witness, or else
`UndecidedError` says that neither could be shown.

Normal forms decide nearly always. They do not for angles that are known by their cosines, or for roots of parameters:
|ab| and |a||b| are different atoms.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice, product
from typing import NamedTuple

from flint import fmpq

from lastui.algorithms import elimination
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, UndecidedError
from lastui.exact import functions, positivity, radicals
from lastui.exact.angles import Arccosine
from lastui.exact.atoms import Radical
from lastui.exact.enclosures import refinements
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Scalar, fraction
from lastui.exact.scalars import IMAGINARY, ball, is_real, linear_parts, parameters_of, sign, substituted
from lastui.exact.values import Listing, PointSet, Record, Value, parameters_in

_TRIALS = (fmpq(2), fmpq(-3), fmpq(3, 11), fmpq(-2, 7), fmpq(-1009), fmpq(1013))
_MOST_TRIALS = 216
Point = Mapping[str, Scalar]


class Witness(NamedTuple):
    """Where two values differ."""

    point: Point | None = None  # values of the parameters; None where the normal forms themselves differ


class Proving(Working):
    """For marking: parameters are real, and nothing counts as non-zero only because it is written so."""

    @property
    def knows_other_zeros(self) -> bool:
        return True

    def is_zero(self, value: Scalar) -> bool:
        return not value or (may_hide_zero(value) and _hidden_point(value, are_real=True) is None)


def is_zero(*values: Scalar) -> bool:
    """Whether all of them are, for every real value of their parameters."""
    return all(map(Proving().is_zero, values))


def are_equal(first: Value, second: Value, work: Working) -> bool:
    return difference(first, second, work) is None


def difference(first: Value, second: Value, work: Working) -> Witness | None:
    """None if they are equal. Values of different kinds differ, unless both are sets of points."""
    if isinstance(first, Scalar | Arccosine) and isinstance(second, Scalar | Arccosine):
        return _of_numbers(first, second, work)
    if isinstance(first, Matrix) and isinstance(second, Matrix):
        return _of_matrices(first, second, work)
    if isinstance(first, Listing) and isinstance(second, Listing) and len(first.items) == len(second.items):
        return _first_of(zip(first.items, second.items), work)
    if isinstance(first, Record) and isinstance(second, Record):
        if (ours := first.as_set()) and (theirs := second.as_set()):
            return None if are_same_set(ours, theirs) else Witness()
        if first.fields.keys() == second.fields.keys():
            return _first_of(((field, second.fields[name]) for name, field in first.fields.items()), work)
    return None if type(first) is type(second) and isinstance(first, bool | str) and first == second else Witness()


def _first_of(pairs: Iterator[tuple[Value, Value]], work: Working) -> Witness | None:
    """One part that differs settles it, even after another that is undecided."""
    doubt = None
    for first, second in pairs:
        try:
            if (found := difference(first, second, work)) is not None:
                return found
        except UndecidedError as error:
            doubt = error
    if doubt:
        raise doubt
    return None


def _of_matrices(first: Matrix, second: Matrix, work: Working) -> Witness | None:
    if first.shape != second.shape or (first.is_plain and second.is_plain):
        return None if first == second else Witness()
    return _first_of(zip(first.entries, second.entries), work)


def _of_numbers(first: Scalar | Arccosine, second: Scalar | Arccosine, work: Working) -> Witness | None:
    if isinstance(first, Arccosine):
        if isinstance(second, Arccosine):
            return _of_numbers(first.cosine, second.cosine, work)
        return _of_angle(first, second)
    if isinstance(second, Arccosine):
        return _of_angle(second, first)
    try:
        gap = first - second
    except LastuiError:  # constants that cancel as far as they are worked out
        if _are_one_angle(first, second):
            return None
        raise
    if work.is_zero(gap):
        return None
    if not may_hide_zero(gap):
        return Witness()
    point = _hidden_point(gap, parameters_of(gap) <= work.real or isinstance(work, Proving))
    return None if point is None else Witness(point=point)


def _are_one_angle(first: Scalar, second: Scalar) -> bool:
    """Two angles that point the same way, and are less than a turn apart."""
    if parameters_in(Listing([first, second])):
        return False
    with suppress(LastuiError):
        is_near = abs(next(refinements(lambda: ball(first) - ball(second)))) < 1
        return is_near and functions.exp(IMAGINARY * first) == functions.exp(IMAGINARY * second)
    return False


def _of_angle(angle: Arccosine, number: Scalar) -> Witness | None:
    if letters := parameters_in(Listing([angle, number])):
        for point in _trials(letters):
            with suppress(LastuiError):
                ours, theirs = functions.acos(substituted(angle.cosine, point)), substituted(number, point)
                if not are_equal(ours, theirs, Working()):
                    return Witness(point=point)
        raise _undecided("they agree wherever they were tried")
    gap = next(refinements(lambda: ball(angle.cosine).acos() - ball(number)))
    if not gap.contains(0):
        return Witness()
    with suppress(LastuiError):
        is_in_range = is_real(number) and sign(number) > 0 and sign(functions.HALF_TURN - number) > 0
        return None if is_in_range and functions.cos(number) == angle.cosine else Witness()
    raise _undecided("they agree to many digits")


def may_hide_zero(gap: Scalar) -> bool:
    """The normal form of exponentials takes |k|t and kt for unrelated exponents."""
    if not parameters_of(gap):
        return False
    exponents = (part for atom in functions.exponentials_in(gap) for part in atom.exponent.scalars)
    return radicals.is_zero_divisor(gap) or any(map(radicals.has_root_of_parameters, exponents))


def _hidden_point(gap: Scalar, are_real: bool) -> Point | None:
    """Values for which it is not zero; None if it is proven to be zero."""
    if are_real and _vanishes_for_reals(gap):
        return None
    if (point := counterexample(gap)) is None:
        raise _undecided("it depends on the signs of the expressions under their roots")
    return point


def counterexample(gap: Scalar) -> Point | None:
    """Values of its parameters for which it is not zero, if any are found."""
    for point in _trials(parameters_of(gap)):
        with suppress(LastuiError):  # a pole
            if substituted(gap, point):
                return point
    return None


def _trials(letters: frozenset[str]) -> Iterator[Point]:
    """Each letter has values of its own, of either sign. The simplest come first."""
    choices = sorted(islice(product(range(len(_TRIALS)), repeat=len(letters)), 20 * _MOST_TRIALS), key=sum)
    for choice in choices[:_MOST_TRIALS]:
        yield {letter: _TRIALS[n] * (place + 1) for place, (letter, n) in enumerate(zip(sorted(letters), choice))}


def _vanishes_for_reals(gap: Scalar) -> bool:
    """p + q√r is zero if the two terms have one square, and never the same sign."""
    with suppress(LastuiError):
        top = fraction(radicals.with_split_roots(radicals.with_real_roots(gap)))[0]
        if not isinstance(top, Polynomial):
            return not top
        for root in (atom for atom in top.atoms if isinstance(atom, Radical) and atom.parameters):
            plain, *others = top.coefficients(root)
            if others and is_real(rooted := top - plain) and is_real(plain):
                squares = plain * plain - rooted * rooted
                is_opposed = any(map(_is_never_negative, (-plain * others[0], -plain * rooted)))
                if is_opposed and (not squares or (squares != top and _vanishes_for_reals(squares))):
                    return True
    return False


def _is_never_negative(value: Scalar) -> bool:
    if isinstance(value, Polynomial) and functions.exponentials_in(value):
        return functions.least_sign(value) >= 0
    return is_real(value) and positivity.is_never_negative(value)


def _undecided(reason: str) -> UndecidedError:
    message = f"lastui can prove neither that these are equal nor that they differ: {reason}"
    return UndecidedError("domain", message, "Put in values with subs, or write them in the same form.")


def swept_by(vector: Matrix, letters: Sequence[str]) -> PointSet | None:
    """The points that a general vector such as (1 − t, t) reaches. None unless it is linear in these letters."""
    parts = [found for entry in vector.entries if (found := linear_parts(entry, letters))]
    if len(parts) < len(vector.entries):
        return None
    *directions, point = map(Matrix.column_of, zip(*parts))
    return PointSet(point, directions)


def not_linear_in(letters: Sequence[str]) -> UndecidedError:
    """For a general vector that should stand for a set of points."""
    message = f"this vector is not linear in {', '.join(letters)}, so lastui cannot tell which points it reaches"
    return UndecidedError("domain", message, "Write it as a point plus multiples of directions.")


def are_same_set(first: PointSet, second: PointSet) -> bool:
    """A point of `None` in a set that is not empty is the origin, of whatever length."""
    if first.is_empty or second.is_empty:
        return first.is_empty == second.is_empty
    points = [each.point for each in (first, second) if each.point]
    if len({len(vector.entries) for vector in (*points, *first.directions, *second.directions)}) > 1:
        return False
    offsets = [Matrix([points[0].entries]) - Matrix([points[1].entries])] if points[1:] else points

    def rank(*vectors: Matrix) -> int:
        return elimination.rank(Matrix(vector.entries for vector in vectors), Proving()) if vectors else 0

    return rank(*first.directions) == rank(*second.directions) == rank(*first.directions, *second.directions, *offsets)
