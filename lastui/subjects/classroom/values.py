"""Verdicts, timings, exercises and worksheets, as values."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from flint import fmpq

from lastui.display.blocks import Bars, Block, Formula, Gap, Heading, Piece, Task, Title, indented
from lastui.display.exhibits import Handout
from lastui.display.wording.classroom import RIGHT, TASKS, TITLES
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, Labelled, Listing, Record, Summary, Value, leaves
from lastui.glyphs import LOWERED
from lastui.subjects.systems.values import Solution

if TYPE_CHECKING:
    from lastui.display.composer import Composer


_ROOM_PER_ROW = 1.5  # centimetres


class Verdict(Record, tag="verdict"):
    correct: bool
    reason: str
    step: int | None = None  # in a hand reduction: the matrix that does not follow, and its likely slip
    row: int | None = None
    column: int | None = None
    value: Scalar | None = None
    operations: Sequence[str] | None = None  # that lead to each matrix before that one

    def layout(self, composer: Composer) -> Iterator[Block]:
        yield composer.say("✓ Correct.", "success") if self.correct else composer.say("✗ Not yet.", "error")
        for number, operations in enumerate(self.operations or (), 2):
            yield composer.say("Matrix {number}: {operations}", "step", number=number, operations=operations)
        if self.reason != RIGHT:
            yield from composer.value(self.reason)


class Timings(Labelled, tag="comparison"):
    """The seconds and multiplications of one method; or those of each method, under its name."""

    def layout(self, composer: Composer) -> Iterator[Block]:
        if "seconds" in self.parts:
            yield from composer.value(Summary(parts=self.parts))
            return
        for figure, title in (("seconds", "Time"), ("multiplications", "Multiplications and divisions")):
            found = {name: method[figure] for name, method in self.parts.items() if isinstance(method, Timings)}
            amounts = {name: float(amount) for name, amount in found.items() if isinstance(amount, fmpq)}
            most = max(amounts.values()) or 1
            shown = {name: f"{n * 1000:,.2f} ms" if figure == "seconds" else f"{n:,.0f}" for name, n in amounts.items()}
            yield from (Heading(title), Bars([(name, n / most, shown[name]) for name, n in amounts.items()]), Gap())


class Givens(Labelled, tag="givens"):
    def layout(self, composer: Composer) -> Iterator[Block]:
        """Matrices, bases and maps, side by side."""
        groups: list[list[Piece]] = []
        for name, given in self.fields.items():
            if isinstance(given, Matrix):
                groups.append(composer.matrix(given, name.translate(LOWERED)))
            elif isinstance(given, Listing):
                members = [
                    piece for each in given.items if isinstance(each, Matrix) for piece in (",", composer.cells(each))
                ]
                groups.append([f"{name}:", *members[1:]])
            else:
                (formula,) = composer.value(given)
                assert isinstance(formula, Formula)
                groups.append([f"{name}:", *formula.groups[0]])
        yield Formula(groups)


class Columns(Listing, tag="columns"):
    def layout(self, composer: Composer) -> Iterator[Block]:
        """Under the names that the worked solution gives them."""
        yield composer.vectors(self.items, "a")


class Exercise(Record, tag="exercise"):
    topic: str
    question: Value
    answer: Value | None = None  # not on the students' half of a worksheet

    def layout(self, composer: Composer) -> Iterator[Block]:
        """Without its answer, which `.answer` gives."""
        yield composer.say(TASKS[self.topic])
        yield from indented(composer.value(self.question))


class KeyEntry(Record, tag="answer"):
    """An exercise's answer on as few lines as will do, for whoever marks a class's sheets."""

    topic: str
    answer: Value

    def layout(self, composer: Composer) -> Iterator[Block]:
        match self.topic, self.answer:
            case "independence", is_independent:
                yield composer.say("They are independent." if is_independent else "They are dependent.")
            case "eigen", Listing(items=spaces):
                for space in spaces:
                    assert isinstance(space, Record)
                    yield composer.say("$λ = {value}$, with $v = {vectors}$", **space.fields)
            case "system", Solution(kind="unique", x=Matrix() as x):
                yield composer.say("One solution: $x = {x}$", x=x)
            case _, (Basis() | Matrix(width=1)) as vectors:
                yield composer.say("${vectors}$", vectors=vectors)
            case _, answer:
                yield from composer.value(answer)


class Version(Record, tag="version"):
    number: int
    exercises: Sequence[Exercise]


class Worksheet(Handout, tag="worksheet"):
    """It has either `exercises` or `versions`."""

    topic: str | Sequence[str]
    seed: int | None = None
    worked: bool | None = None
    title: str | None = None
    room: int | None = None  # to work in, in centimetres
    exercises: Sequence[Exercise] | None = None
    versions: Sequence[Version] | None = None

    @property
    def sheets(self) -> list[tuple[int | None, Sequence[Exercise]]]:
        """The number and the exercises of each version. A worksheet without versions is one, without a number."""
        return [(each.number, each.exercises) for each in self.versions or ()] or [(None, self.exercises or ())]

    @property
    def wants_steps(self) -> bool:
        return bool(self.worked)

    def halves(self) -> tuple[Handout, Handout]:
        """The students' half has no answers, and no seed from which to get them."""

        def unanswered(exercises: Sequence[Exercise]) -> list[Exercise]:
            return [replace(exercise, answer=None) for exercise in exercises]

        exercises = self.exercises and unanswered(self.exercises)
        versions = self.versions and [replace(each, exercises=unanswered(each.exercises)) for each in self.versions]
        questions = QuestionSheet(
            topic=self.topic, title=self.title, room=self.room, exercises=exercises, versions=versions
        )
        return questions, AnswerKey.of_fields(self.fields)

    def layout(self, composer: Composer) -> Iterable[Block]:
        return [*self._questions(composer), *self._key(composer)]

    @property
    def _heading(self) -> str:
        return self.title or (f"Worksheet: {TITLES[self.topic]}" if isinstance(self.topic, str) else "Worksheet")

    def _room_for(self, question: Value) -> float:
        heights = (leaf.height for leaf in leaves(question) if isinstance(leaf, Matrix))
        return _ROOM_PER_ROW * max(3, *heights) if self.room is None else self.room

    def _questions(self, composer: Composer) -> Iterator[Block]:
        words = composer.notation.words
        for version, exercises in self.sheets:
            remark = f"Version {version}" if version else "" if self.seed is None else f"seed {self.seed}"
            yield Title(words(self._heading), words(remark), asks_name=True)
            if isinstance(self.topic, str):
                yield from (composer.say(TASKS[self.topic]), Gap())
            for number, exercise in enumerate(exercises, 1):
                task = [] if isinstance(self.topic, str) else [composer.say(TASKS[exercise.topic])]
                yield Task(number, [*task, *composer.value(exercise.question)], self._room_for(exercise.question))

    def _key(self, composer: Composer) -> Iterator[Block]:
        yield Title("Answer key", composer.notation.words(f"{self._heading}, seed {self.seed}"))
        for version, exercises in self.sheets:
            if version:
                yield Heading(f"Version {version}")
            for number, exercise in enumerate(exercises, 1):
                yield Task(number, list(KeyEntry(topic=exercise.topic, answer=exercise["answer"]).layout(composer)))


class QuestionSheet(Worksheet, tag="question sheet"):
    def layout(self, composer: Composer) -> Iterable[Block]:
        return self._questions(composer)


class AnswerKey(Worksheet, tag="answer key"):
    def layout(self, composer: Composer) -> Iterable[Block]:
        return self._key(composer)
