"""Exercises on row reduction and systems."""

from collections.abc import Iterable

from flint import fmpq

from lastui.algorithms import elimination
from lastui.algorithms.board import Board
from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.working import Working
from lastui.catalogue import tidy_matrices
from lastui.catalogue.conversions import as_matrix
from lastui.catalogue.entries import Question
from lastui.catalogue.scope import Host
from lastui.catalogue.tidy_matrices import integers, mixer, unless_easy, with_free_columns
from lastui.catalogue.topics import SYSTEM_KINDS, Topic
from lastui.display.blocks import Block
from lastui.display.composer import Composer
from lastui.exact.factors import formal_factors
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar, fraction
from lastui.exact.scalars import parameter, substituted
from lastui.exact.steps import Factored
from lastui.exact.values import Value
from lastui.glyphs import subscripted
from lastui.subjects.systems.values import Solution, SpecialValues

_PARAMETER = "k"


def special_values(augmented: Matrix, work: Working) -> SpecialValues:
    work.record("start", augmented)
    echelon = elimination.forward(Board(augmented, work), may_scale=False, width=augmented.height - 1)
    coefficient, right = echelon.matrix.rows[-1][-2:]
    unit, factors = formal_factors(fraction(coefficient)[0])
    unknown, left = subscripted("x", augmented.height), Factored(([(unit, 1)] if unit != 1 else []) + factors)
    work.record("last equation", left=left, unknown=unknown, right=right)
    found: dict[str, Scalar] = {}
    for factor, _ in factors:
        root = parameter(_PARAMETER) - factor
        side = substituted(right, {_PARAMETER: root})
        work.record("contradiction at" if side else "free unknown at", root=root, side=side, unknown=unknown)
        found["none" if side else "infinite"] = root
    work.record("unique elsewhere")
    return SpecialValues(**found)


class RowReductionTopic(Topic, name="rref"):
    title = "Row reduction"
    task = "Find the reduced row echelon form."
    how_to_type = "Type the reduced matrix."
    operation = "rref"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        return with_free_columns(size, random)


class SystemTopic(Topic, name="system"):
    title = "Systems"
    task = "Solve the system with this augmented matrix."
    how_to_type = "Type the numbers of one solution as a row, or the word none."
    operation = "solve"
    kinds = SYSTEM_KINDS
    kinds_differ_in_work = True

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        pivot_columns = list(range(size - 1)) + {"unique": [size - 1], "infinite": [], "none": [size]}[kind]
        reduced = tidy_matrices.reduced(size, pivot_columns, random)
        if kind == "none":  # so that the right side is no bare column of the mixer
            reduced += Matrix.of_blocks([[Matrix.filled(size, size), integers(size, 1, random, (-2, 1, 2))]])
        return unless_easy((mixer(size, random) @ reduced).with_bar(size))

    def key(self, composer: Composer, answer: Value) -> Iterable[Block]:
        if isinstance(answer, Solution) and (x := answer.as_table()):
            return [composer.say("One solution: $x = {x}$", x=x)]
        return composer.value(answer)


class ParameterTopic(Topic, name="parameter"):
    title = "Systems with a parameter"
    task = "For which $k$ has this system no solution, and for which infinitely many?"
    how_to_type = "Type the two values as a row, that for no solution first."
    operation = ""
    aliases = "cases parameters"

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        """In echelon form the last equation is (k − p)(k − q)·x = k − q."""
        lower, upper = tidy_matrices.triangles(size, random, (1,))
        first, second = (parameter(_PARAMETER) - root for root in random.distinct(-4, 4, 2))
        rows = [list(row) for row in upper.beside(integers(size, 1, random)).rows]
        rows[-1][-2:] = first * second, second
        augmented = (lower @ Matrix(rows)).with_bar(size)
        return augmented if augmented.entries.count(fmpq(0)) <= size * (size - 2) // 2 else None

    def question(self, given: Value) -> Question:
        return Question(None, [special_values(as_matrix(given), Working())])

    def solved(self, given: Value, work: Working, host: Host) -> Value:
        return special_values(as_matrix(given), work)
