"""Exercises on least squares."""

from lastui.algorithms import spaces
from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.structure import is_triangular
from lastui.algorithms.working import Working
from lastui.catalogue import tidy_matrices
from lastui.catalogue.tidy_matrices import integers
from lastui.catalogue.topics import Givens, Topic
from lastui.exact.matrix import Matrix
from lastui.exact.values import Value


class LeastSquaresTopic(Topic, name="leastsquares"):
    title = "Least squares"
    task = "Find the least-squares solution of $Ax = b$."
    how_to_type = "Type its numbers as a row."
    operation = "lstsq"
    size = 2

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        """The right side is a combination of the columns, plus a residual that is orthogonal to them all."""
        matrix = integers(size + 1, size, random, (-2, -1, 0, 1, 1, 2) if size < 4 else (-1, 0, 0, 1, 1))
        residuals = spaces.null_space(matrix.transpose(), Working())
        if len(residuals) > 1 or not all(map(any, matrix.rows)) or is_triangular(matrix.transpose() @ matrix):
            return None
        residual = Matrix.column_of(tidy_matrices.primitive(list(residuals[0])))
        return Givens.of(A=matrix, b=matrix @ integers(size, 1, random) + residual)
