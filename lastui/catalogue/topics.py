"""What a topic of exercises is. Seeds are a promise, so the draws of an existing topic never change."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from flint import fmpq

from lastui import index, lazy
from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.working import Working
from lastui.catalogue.entries import Question, find
from lastui.catalogue.scope import Call, Host
from lastui.display.blocks import Block, Formula, Piece
from lastui.display.composer import Composer
from lastui.exact.matrix import Matrix
from lastui.exact.values import Basis, Labelled, Listing, Value
from lastui.glyphs import LOWERED

SIZES = range(2, 7)
SYSTEM_KINDS = ("unique", "infinite", "none")
ENTERED_TOPICS: dict[str, Topic] = {}


class Topic:
    """Each subclass is one topic, under the name that `exercise` takes."""

    title: str
    task: str
    how_to_type: str  # the answer, into one grid
    operation: str  # that answers and marks the question; its names name the topic too
    aliases = ""
    size = 3  # unless another is asked for
    kinds: tuple[str, ...] = ()  # of answer, which take turns on a sheet
    kinds_differ_in_work = False  # so every version of a sheet has the same ones
    working_shows_question = False

    def __init_subclass__(cls, name: str) -> None:
        ENTERED_TOPICS[name] = cls()

    def draw(self, size: int, random: SeededRandom, kind: str) -> Value | None:
        """A question, built backwards from a tidy answer. None for a draw that came out too easy."""
        raise NotImplementedError

    def is_tidy(self, largest: fmpq, size: int, bound: int) -> bool:
        """Whether an answer with this largest number will do."""
        return bool(largest <= bound)

    def question(self, given: Value) -> Question:
        """What an exercise asks, as if it had been typed."""
        return Question(find(self.operation), list(given.parts.values()) if isinstance(given, Givens) else [given])

    def solved(self, given: Value, work: Working, host: Host) -> Value:
        return self.question(given).answer(Call(work, host))

    def key(self, composer: Composer, answer: Value) -> Iterable[Block]:
        """The answer on as few lines as will do, for whoever marks a class's sheets."""
        is_vectors = isinstance(answer, Basis) or (isinstance(answer, Matrix) and answer.width == 1)
        return [composer.say("${vectors}$", vectors=answer)] if is_vectors else composer.value(answer)


class _Topics(Mapping[str, Topic]):
    def __getitem__(self, name: str) -> Topic:
        if name not in ENTERED_TOPICS:
            lazy.subject_module(index.TOPICS[name])
        return ENTERED_TOPICS[name]

    def __iter__(self) -> Iterator[str]:
        return iter(index.TOPICS)

    def __len__(self) -> int:
        return len(index.TOPICS)


TOPICS: Mapping[str, Topic] = _Topics()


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
