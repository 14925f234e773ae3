"""Exercises on Gram–Schmidt."""

from flint import fmpq

from lastui.algorithms.seeded_random import SeededRandom
from lastui.catalogue import tidy_matrices
from lastui.catalogue.topics import Columns, Topic
from lastui.exact.matrix import Matrix
from lastui.exact.values import Value


class GramSchmidtTopic(Topic, name="gramschmidt"):
    title = "Gram–Schmidt"
    task = "Use Gram–Schmidt to find an orthogonal basis of the span of these vectors."
    how_to_type = "Type the basis vectors as columns."
    operation = "gramschmidt"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        directions = tidy_matrices.orthogonal_columns(size + 1, random).select(columns=range(size))
        weights = tidy_matrices.triangles(size, random)[0].transpose()
        columns = directions @ weights
        is_dull = not all(map(any, columns.rows)) or any(column.count(fmpq(0)) >= size for column in directions.columns)
        if is_dull or not weights[0, 1] or tidy_matrices.largest(directions) > max(size, 3):
            return None
        return Columns(map(Matrix.column_of, columns.columns))
