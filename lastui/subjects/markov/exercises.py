"""Exercises on Markov chains."""

from itertools import combinations

from lastui.algorithms.seeded_random import SeededRandom
from lastui.catalogue.topics import Topic
from lastui.exact.matrix import Matrix
from lastui.exact.values import Value


class SteadyStateTopic(Topic, name="steady"):
    title = "Steady states"
    task = "Find the steady state of this Markov chain. The columns sum to 1."
    how_to_type = "Type the probabilities as a row."
    operation = "steady"
    aliases = "markov"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        """As much flows from each state to another as flows back, so the weights are steady."""
        weights, unit = random.integers(1, max(3, 13 - 3 * size), size), 10 if size < 4 else 20
        rows = [[0] * size for _ in weights]
        for i, j in combinations(range(size), 2):
            (rate,) = random.integers(j == i + 1, 3 if size == 2 else 2, 1)
            rows[i][j], rows[j][i] = rate * weights[i], rate * weights[j]
        for j in range(size):
            rows[j][j] = unit - sum(row[j] for row in rows)
        if len(set(weights)) == 1 or any(rows[j][j] <= 0 for j in range(size)):
            return None
        return Matrix.of_integers(size, size, [entry for row in rows for entry in row], unit)
