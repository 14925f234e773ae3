"""Exercises on spans and bases."""

from collections.abc import Iterable

from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.structure import is_triangular
from lastui.catalogue import tidy_matrices
from lastui.catalogue.tidy_matrices import integers, mixer, needs_elimination, with_free_columns
from lastui.catalogue.topics import Columns, Givens, Topic
from lastui.display.blocks import Block
from lastui.display.composer import Composer
from lastui.exact.matrix import Matrix
from lastui.exact.values import Basis, Value


class NullSpaceTopic(Topic, name="nullspace"):
    title = "Null spaces"
    task = "Find a basis of the null space."
    how_to_type = "Type the basis vectors as columns."
    operation = "nullspace"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        return with_free_columns(size, random)


class IndependenceTopic(Topic, name="independence"):
    title = "Linear independence"
    task = "Are these vectors linearly independent?"
    how_to_type = "Type yes or no."
    operation = "isindependent"
    kinds = ("independent", "dependent")

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        height = max(size, 3)
        rank = size - 1 if kind == "dependent" else size
        shape = tidy_matrices.reduced(height, list(range(rank)), random).select(columns=range(size))
        columns = mixer(height, random, (-1, 1, 1, 2)) @ shape
        return Columns(map(Matrix.column_of, columns.columns)) if needs_elimination(columns.transpose()) else None

    def key(self, composer: Composer, answer: Value) -> Iterable[Block]:
        return [composer.say("They are independent." if answer else "They are dependent.")]


class CoordinatesTopic(Topic, name="coordinates"):
    title = "Coordinates"
    task = "Find the coordinates of $v$ in the basis $B$."
    how_to_type = "Type them as a row."
    operation = "coords"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        base = mixer(size, random, (-1, 1, 1, 2))
        given = Givens.of(v=base @ integers(size, 1, random), B=Basis.of_vectors(base.columns))
        return given if needs_elimination(base) else None


class TransitionTopic(Topic, name="transition"):
    title = "Change of basis"
    task = "Find the matrix that takes coordinates in the basis $B$ to coordinates in the basis $D$."
    how_to_type = "Type the matrix."
    operation = "transition"
    size = 2

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        new = mixer(size, random)
        old = new @ tidy_matrices.shears(size, random)
        is_dull = is_triangular(new) or is_triangular(old) or any(column in new.columns for column in old.columns)
        return None if is_dull else Givens.of(B=Basis.of_vectors(old.columns), D=Basis.of_vectors(new.columns))
