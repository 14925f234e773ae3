"""Exercises on eigenvectors."""

from collections.abc import Iterable

from flint import fmpq

from lastui.algorithms.seeded_random import SeededRandom
from lastui.catalogue import tidy_matrices
from lastui.catalogue.tidy_matrices import mixer, shears, unless_easy, with_eigenvalues
from lastui.catalogue.topics import Topic
from lastui.display.blocks import Block
from lastui.display.composer import Composer
from lastui.exact.matrix import Matrix
from lastui.exact.values import Listing, Value
from lastui.subjects.eigen.values import Eigenvectors


class EigenvectorsTopic(Topic, name="eigen"):
    title = "Eigenvectors"
    task = "Find the eigenvalues and an eigenvector for each."
    how_to_type = "Type the eigenvalues in the first row, and under each its eigenvector."
    operation = "eigen"
    aliases = "eigenvalues eigenvectors"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        change = mixer(size, random)
        diagonal = Matrix.diagonal_of(list(map(fmpq, random.distinct(-3, 4, size))))
        return unless_easy(tidy_matrices.similar(diagonal, change))

    def key(self, composer: Composer, answer: Value) -> Iterable[Block]:
        items = answer.items if isinstance(answer, Listing) else ()
        spaces = [each for each in items if isinstance(each, Eigenvectors)]
        return [composer.say("$λ = {value}$, with $v = {vectors}$", **space.fields) for space in spaces]


class DiagonalisationTopic(Topic, name="diagonalize"):
    title = "Diagonalisation"
    task = "Find an invertible $P$ and a diagonal $D$ such that this matrix is $PDP⁻¹$."
    how_to_type = "Type P, with D beside it on the right."
    operation = "diagonalize"
    aliases = "diagonalization"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        return with_eigenvalues(shears(size, random), random)
