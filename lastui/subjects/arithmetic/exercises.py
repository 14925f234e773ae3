"""Exercises on products."""

from flint import fmpq

from lastui.algorithms.seeded_random import SeededRandom
from lastui.catalogue.entries import Question, find
from lastui.catalogue.tidy_matrices import integers, needs_elimination
from lastui.catalogue.topics import Topic
from lastui.exact.values import Listing, Value, leaves


class ProductTopic(Topic, name="product"):
    title = "Products"
    task = "Multiply the matrices."
    how_to_type = "Type the product."
    operation = "mul"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        factors = [integers(size, size, random, (-4, -3, -2, -1, 1, 2, 3, 4, 5)) for _ in range(2)]
        return Listing(factors) if all(map(needs_elimination, factors)) else None

    def is_tidy(self, largest: fmpq, size: int, bound: int) -> bool:
        return bool(largest <= 10 * size)

    def question(self, given: Value) -> Question:
        return Question(find(self.operation), list(leaves(given)))
