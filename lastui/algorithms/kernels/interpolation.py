"""Fast paths for matrices of rational polynomials in one letter: FLINT works at enough points, and interpolates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import count, islice
from typing import NamedTuple

from flint import fmpq, fmpq_mat, fmpq_poly

from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Quotient, Scalar, Whole, from_univariate, univariate
from lastui.exact.ring import Parameter, Ring

_FROM_SIZE = 4  # smaller matrices are as quick by hand
_MOST_POINTS = 300


class PolynomialMatrix(NamedTuple):
    """A₀ + A₁k + A₂k² + … The letter may be an `AnyRoot`, and then results are reduced by its polynomial."""

    coefficients: list[fmpq_mat]
    ring: Ring
    degree: int  # which no minor exceeds

    @staticmethod
    def of(matrix: Matrix) -> PolynomialMatrix | None:
        if min(matrix.shape) < _FROM_SIZE or len(matrix.parameters) != 1:
            return None
        letters = [entry for entry in matrix.entries if not isinstance(entry, fmpq)]
        rings = {entry.ring if isinstance(entry, Polynomial) else None for entry in letters}
        ring = rings.pop()
        if rings or ring is None or len(ring.atoms) > 1 or not isinstance(ring.atoms[0], Parameter):
            return None
        rows = [[_dense(entry) for entry in row] for row in matrix.rows]
        degrees = [max(0, *(entry.degree() for entry in row)) for row in rows]
        if (degree := sum(sorted(degrees)[-min(matrix.shape) :])) >= _MOST_POINTS:
            return None
        layers = [fmpq_mat([[entry[power] for entry in row] for row in rows]) for power in range(max(degrees) + 1)]
        return PolynomialMatrix(layers, ring, degree)

    def at(self, point: int) -> fmpq_mat:
        return reduce(lambda value, layer: value * point + layer, reversed(self.coefficients))

    def determinant(self) -> Whole:
        return from_univariate(self.ring, self._determinant())

    def _determinant(self) -> fmpq_poly:
        points = list(islice(_points(), self.degree + 1))
        return _interpolated(points, [[self.at(point).det()] for point in points])[0]

    def adjugate(self) -> Matrix | None:
        """None if the determinant is zero throughout, so that no inverse leads to it."""
        if not (determinant := self._determinant()):
            return None
        points = list(islice(filter(determinant, _points()), self.degree + 1))
        values = [(self.at(point).inv() * determinant(point)).entries() for point in points]
        entries = (from_univariate(self.ring, entry) for entry in _interpolated(points, values))
        size = self.coefficients[0].nrows()
        return Matrix(list(islice(entries, size)) for _ in range(size))

    def rank(self, work: Working) -> int | None:
        """None where the largest minors do not settle it."""
        height, width = self.coefficients[0].nrows(), self.coefficients[0].ncols()
        minors = [square._determinant() for square in self._squares(height, width)]
        if not (common := reduce(fmpq_poly.gcd, minors)):
            return None
        if not work.vanishes(from_univariate(self.ring, common)):
            return min(height, width)
        # A root of the determinant is at least as many times repeated as the rank falls there.
        is_simple = from_univariate(self.ring, common.derivative())
        return height - 1 if height == width and self.ring.is_simple_field and is_simple else None

    def _squares(self, height: int, width: int) -> Iterator[PolynomialMatrix]:
        """Square matrices that are singular wherever the rank falls: itself, or two mixtures of its longer side."""
        if height == width:
            yield self
            return
        short, long = sorted((height, width))
        for shift in (1, 2):
            mixture = fmpq_mat(
                [[pow(row + shift + 1, column + 1, 101) for column in range(short)] for row in range(long)]
            )
            layers = [(layer if height < width else layer.transpose()) * mixture for layer in self.coefficients]
            yield self._replace(coefficients=layers)


def _dense(entry: Scalar) -> fmpq_poly:
    assert not isinstance(entry, Quotient)
    return fmpq_poly([entry]) if isinstance(entry, fmpq) else univariate(entry.ring, entry.terms)


def _points() -> Iterator[int]:
    """0, 1, −1, 2, −2, …"""
    return ((n + 1) // 2 if n % 2 else -n // 2 for n in count())


def _interpolated(points: Sequence[int], values: Sequence[Sequence[fmpq]]) -> list[fmpq_poly]:
    """For each column of values, the polynomial that takes them at the points."""
    powers = fmpq_mat([[point**power for power in range(len(points))] for point in points])
    return [fmpq_poly(column) for column in powers.solve(fmpq_mat(values)).transpose().tolist()]
