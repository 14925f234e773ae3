"""Telling a rounded answer from a wrong one, under any operation.

The decimals are replaced by exact numbers that round to them. If the marker accepts one of the answers that this
gives, rounding was the only fault. A bad guess costs only that explanation: no verdict rests on it.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain, islice, product
from typing import NamedTuple

from flint import fmpq

from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.exact import scalars
from lastui.exact.decimals import rounded
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Polynomial, Scalar
from lastui.exact.radicals import sqrt
from lastui.exact.scalars import gaussian_parts, is_integer
from lastui.exact.values import Listing, Record, Value, leaves, mapped
from lastui.marking.equality import MOST_PLACES
from lastui.subjects.orthogonality import orthogonal

_CLOSE = 30  # digits
_MOST_ENTRIES = 1000
_MOST_MIXED = 4  # decimals for which square roots are tried, since each may double the degree of the field


def leeway(written: fmpq) -> fmpq:
    """How far it may be from what it stands for, rounded or cut off. A small whole number may be a 1.0."""
    places = next((places for places in range(MOST_PLACES) if 10**places % written.q == 0), MOST_PLACES)
    if places == 0 and abs(written) >= 10:
        zeros = max(n for n in range(MOST_PLACES) if written.p % 10**n == 0 and abs(written) >= 10 ** (n + 1))
        return fmpq(10**zeros, 2)
    return fmpq(1, 10**places) if places > 1 else fmpq(1, 20)


def _miss(written: Vector, near: Vector) -> fmpq | None:
    """How far apart two vectors of complex rationals are, if the first can stand for the second."""
    total = ZERO
    for pair in zip(written, near):
        for own, other in zip(*(gaussian_parts(entry) or () for entry in pair)):
            if abs(own - other) > leeway(own):
                return None
            total += abs(own - other)
    return total


class Landmark(NamedTuple):
    """A row, a column or an entry of lastui's own answer."""

    exact: Vector
    near: Vector

    def scales(self, written: Vector) -> Iterator[tuple[Scalar, Callable[[], Scalar]]]:
        """The factors that people use, each nearly and exactly: 1, to length 1, and to a whole entry."""
        yield from ((fmpq(sign), partial(fmpq, sign)) for sign in (1, -1))
        if len(written) == 1 or all(map(is_integer, written)) or not any(self.near):
            return
        square = orthogonal.inner(self.near, self.near)
        assert isinstance(square, fmpq)
        if length := fmpq((square * 100**_CLOSE).floor().isqrt(), 10**_CLOSE):
            for sign in (1, -1):
                yield sign / length, partial(self._over_length, sign)
        for own, near, exact in zip(written, self.near, self.exact):
            if own and near and is_integer(own):
                yield own / near, partial(_quotient, own, exact)

    def _over_length(self, sign: int) -> Scalar:
        return sign / orthogonal.length(self.exact, Working())


def _quotient(top: Scalar, bottom: Scalar) -> Scalar:
    return top / bottom


def matrices_in(value: Value) -> list[Matrix]:
    return [leaf if isinstance(leaf, Matrix) else Matrix([[leaf]]) for leaf in leaves(value)]


def landmarks_of(expected: Value) -> list[Landmark]:
    found: list[Landmark] = []
    for exact in (matrix for matrix in matrices_in(expected) if not matrix.parameters):
        near = exact.map(lambda entry: rounded(entry, _CLOSE))
        found += map(Landmark, [*exact.columns, *exact.rows], [*near.columns, *near.rows])
        found += (Landmark([entry], [close]) for entry, close in zip(exact.entries, near.entries) if entry)
    return found


def _restored(written: Vector, landmarks: Sequence[Landmark]) -> Vector | None:
    """The nearest landmark that would be written so, or failing that the nearest multiple of one."""
    if not all(map(gaussian_parts, written)):
        return None
    fits = [
        ((factor not in (1, -1), miss), landmark, exactly)
        for landmark in landmarks
        if len(landmark.near) == len(written)
        for factor, exactly in landmark.scales(written)
        if (miss := _miss(written, [factor * entry for entry in landmark.near])) is not None
    ]
    if not fits:
        return written if all(map(is_integer, written)) else None
    _, landmark, exactly = min(fits, key=lambda fit: fit[0])
    factor = exactly()
    return [factor * entry for entry in landmark.exact]


def by_landmarks(value: Value, landmarks: Sequence[Landmark]) -> Value:
    """Column by column, else row by row, else entry by entry."""
    if isinstance(value, Listing | Record):
        return value.map(lambda part: by_landmarks(part, landmarks))
    if isinstance(value, Matrix):
        for lines, build in ((value.columns, Matrix.of_columns), (value.rows, Matrix)):
            if len(lines[0]) > 1 and all(found := [_restored(line, landmarks) for line in lines]):
                return build([line for line in found if line])
    return mapped(value, lambda entry: (_restored([entry], landmarks) or [entry])[0])


def _looks_rounded(number: fmpq) -> bool:
    """A half is far more often meant exactly."""
    return number.q > 1 and 10**MOST_PLACES % number.q == 0 and abs(number) != fmpq(1, 2)


def _simplest_between(low: fmpq, high: fmpq) -> fmpq:
    """By continued fractions."""
    if low.ceil() <= high:
        return fmpq(low.ceil())
    return low.floor() + 1 / _simplest_between(1 / (high - low.floor()), 1 / (low - low.floor()))


def _simple_numbers(decimal: fmpq) -> Iterator[Scalar]:
    """The simplest fraction and the simplest square root near a positive decimal, and the decimal itself."""
    low, high = decimal - leeway(decimal) / 2, decimal + leeway(decimal)
    yield _simplest_between(low, high)
    yield sqrt(_simplest_between(low * low, high * high))
    yield decimal


def _with_coefficients(value: Scalar, change: Callable[[fmpq], Scalar]) -> Scalar:
    if not isinstance(value, Polynomial):
        return change(value) if isinstance(value, fmpq) else value
    return scalars.total(
        change(coefficient) * scalars.product(scalars.power(Polynomial.of(atom), n) for atom, n in monomial)
        for coefficient, monomial in value.monomials()
    )


def _decimals_in(matrices: Sequence[Matrix]) -> list[fmpq]:
    entries = [entry for matrix in matrices for entry in matrix.entries]
    numbers = chain(
        (entry for entry in entries if isinstance(entry, fmpq)),
        (number for entry in entries if isinstance(entry, Polynomial) for number, _ in entry.monomials()),
    )
    return sorted({abs(number) for number in numbers if _looks_rounded(number)})


def _signed(sizes: dict[fmpq, Scalar], decimal: fmpq) -> Scalar:
    return sizes.get(decimal, decimal) if decimal >= 0 else -sizes.get(-decimal, -decimal)


def unrounded(values: Sequence[Value], expected: Value) -> Iterator[list[Value]]:
    """Exact answers that would be written as this one, the likeliest first."""
    matrices = matrices_in(Listing(values))
    if any(sum(m.height * m.width for m in each) > _MOST_ENTRIES for each in (matrices, matrices_in(expected))):
        return
    if not (decimals := _decimals_in(matrices)):
        return
    landmarks = landmarks_of(expected)
    yield [by_landmarks(value, landmarks) for value in values]
    kinds = None if len(decimals) <= _MOST_MIXED else 1
    for guess in product(*(islice(_simple_numbers(decimal), kinds) for decimal in decimals)):
        exact = partial(_with_coefficients, change=partial(_signed, dict(zip(decimals, guess))))
        yield [mapped(value, exact) for value in values]
