"""Exercises on determinants and inverses."""

from flint import fmpq

from lastui.algorithms.seeded_random import SeededRandom
from lastui.catalogue.tidy_matrices import mixer, unless_easy
from lastui.catalogue.topics import Topic
from lastui.exact.values import Value


class DeterminantTopic(Topic, name="det"):
    title = "Determinants"
    task = "Find the determinant."
    how_to_type = "Type the number."
    operation = "det"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        return unless_easy(mixer(size, random, (-2, -1, 1, 1, 2, 3)))

    def is_tidy(self, largest: fmpq, size: int, bound: int) -> bool:
        return bool(2 <= largest <= 40)


class InverseTopic(Topic, name="inverse"):
    title = "Inverses"
    task = "Find the inverse."
    how_to_type = "Type the inverse."
    operation = "inv"
    working_shows_question = True

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        return unless_easy(mixer(size, random))
