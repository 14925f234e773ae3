"""For a vector of decimals, the vector of lastui's own answer that it stands for, at one of the usual scales."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from flint import fmpq

from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.exact.decimals import rounded
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import gaussian_parts, is_integer
from lastui.exact.values import Listing, Record, Value, leaves, mapped
from lastui.subjects.orthogonality import orthogonal

MOST_PLACES = 20
_CLOSE = 30  # digits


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
