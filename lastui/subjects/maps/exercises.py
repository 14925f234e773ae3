"""Exercises on linear maps."""

from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.structure import is_triangular
from lastui.catalogue import tidy_matrices
from lastui.catalogue.entries import Question, find
from lastui.catalogue.tidy_matrices import integers
from lastui.catalogue.topics import Givens, Topic
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import parameter
from lastui.exact.values import Basis, Value
from lastui.subjects.maps import linear_maps


class MatrixOfMapTopic(Topic, name="map"):
    title = "The matrix of a map"
    task = "Find the matrix of $T$, with $B$ as the basis of both its domain and its codomain."
    how_to_type = "Type the matrix."
    operation = "matrixof"
    aliases = "linearmap matrixofmap"
    size = 2

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        letters = list("xyzw"[:size]) if size <= 4 else [f"x{number + 1}" for number in range(size)]
        pattern = Matrix.column_of(map(parameter, letters))
        matrix = integers(size, size, random, tidy_matrices.SMALL if size == 2 else (-1, 0, 0, 1, 1, 2))
        if is_triangular(matrix) or not all(map(any, [*matrix.rows, *matrix.columns])):
            return None
        formula = linear_maps.made(pattern, matrix @ pattern, letters, "")
        return Givens.of(T=formula, B=Basis.of_vectors(tidy_matrices.shears(size, random).columns))

    def question(self, given: Value) -> Question:
        operands = super().question(given).operands
        return Question(find(self.operation), operands[:1], {"basis": operands[1]})
