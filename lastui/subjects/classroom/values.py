"""Verdicts, timings, exercises and worksheets, as values."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from flint import fmpq

from lastui.catalogue.topics import TOPICS
from lastui.display.blocks import Bars, Block, Gap, Heading, Task, Title, indented
from lastui.display.composer import Composer
from lastui.display.exhibits import Handout
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Labelled, Record, Summary, Value, leaves

_ROOM_PER_ROW = 1.5  # centimetres
RIGHT = "Your answer is right."  # the reason of a verdict that needs none
ROUNDED = "Your answer is rounded, not exact: write fractions and roots."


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


class Exercise(Record, tag="exercise"):
    topic: str
    question: Value
    answer: Value | None = None  # not on the students' half of a worksheet

    def layout(self, composer: Composer) -> Iterator[Block]:
        """Without its answer, which `.answer` gives."""
        yield composer.say(TOPICS[self.topic].task)
        yield from indented(composer.value(self.question))

    def plotted(self) -> Value:
        return self.question


class KeyEntry(Record, tag="answer"):
    topic: str
    answer: Value

    def layout(self, composer: Composer) -> Iterable[Block]:
        return TOPICS[self.topic].key(composer, self.answer)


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
        return self.title or (f"Worksheet: {TOPICS[self.topic].title}" if isinstance(self.topic, str) else "Worksheet")

    def _room_for(self, question: Value) -> float:
        heights = (leaf.height for leaf in leaves(question) if isinstance(leaf, Matrix))
        return _ROOM_PER_ROW * max(3, *heights) if self.room is None else self.room

    def _questions(self, composer: Composer) -> Iterator[Block]:
        words = composer.notation.words
        for version, exercises in self.sheets:
            remark = f"Version {version}" if version else "" if self.seed is None else f"seed {self.seed}"
            yield Title(words(self._heading), words(remark), asks_name=True)
            if isinstance(self.topic, str):
                yield from (composer.say(TOPICS[self.topic].task), Gap())
            for number, exercise in enumerate(exercises, 1):
                task = [] if isinstance(self.topic, str) else [composer.say(TOPICS[exercise.topic].task)]
                yield Task(number, [*task, *composer.value(exercise.question)], self._room_for(exercise.question))

    def _key(self, composer: Composer) -> Iterator[Block]:
        yield Title("Answer key", composer.notation.words(f"{self._heading}, seed {self.seed}"))
        for version, exercises in self.sheets:
            if version:
                yield Heading(f"Version {version}")
            for number, exercise in enumerate(exercises, 1):
                yield Task(number, list(TOPICS[exercise.topic].key(composer, exercise["answer"])))


class QuestionSheet(Worksheet, tag="question sheet"):
    def layout(self, composer: Composer) -> Iterable[Block]:
        return self._questions(composer)


class AnswerKey(Worksheet, tag="answer key"):
    def layout(self, composer: Composer) -> Iterable[Block]:
        return self._key(composer)
