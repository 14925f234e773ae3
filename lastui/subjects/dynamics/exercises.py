"""Exercises on powers and differential equations."""

from lastui.algorithms.seeded_random import SeededRandom
from lastui.catalogue import tidy_matrices
from lastui.catalogue.entries import Question, find
from lastui.catalogue.tidy_matrices import TINY, integers, shears, with_eigenvalues
from lastui.catalogue.topics import Givens, Topic
from lastui.exact.scalars import parameter
from lastui.exact.values import Value


class PowerTopic(Topic, name="power"):
    title = "Powers of a matrix"
    task = "Find a formula for $Aⁿ$, where $A$ is this matrix."
    how_to_type = "Type entries like 2^n-1."
    operation = "power"
    aliases = "an"
    size = 2

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        return with_eigenvalues(shears(size, random), random)

    def question(self, given: Value) -> Question:
        return Question(find(self.operation), [given, parameter("n")])


class DifferentialEquationTopic(Topic, name="dsolve"):
    title = "Differential equations"
    task = "Solve $x′ = Ax$ with $x(0) = x₀$."
    how_to_type = "Type the functions as a row, like 2e^(3t)."
    operation = "dsolve"
    aliases = "xax"
    size = 2

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        matrix = with_eigenvalues(change := tidy_matrices.shears(size, random), random)
        return matrix and Givens.of(A=matrix, x0=change @ integers(size, 1, random, TINY))
