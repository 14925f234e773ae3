"""Exercises with small numbers, alone and on worksheets. A seed gives the same ones everywhere."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from statistics import median_low
from typing import NamedTuple

from flint import fmpq

from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.working import Working
from lastui.catalogue.scope import Host
from lastui.catalogue.tidy_matrices import largest, rationals_in
from lastui.catalogue.topics import SYSTEM_KINDS, TOPICS
from lastui.exact.values import Value
from lastui.subjects.classroom.values import Exercise

_TRIES_PER_DIGIT = 150  # after so many misses the bound on the entries gives way by one
_TRIES_PER_EXERCISE = 20  # then a small topic may repeat itself; within one version, only after ten times that
_SAMPLE = 7  # exercises, to learn what is usual for a topic
_LEEWAY = fmpq(1, 10)  # around the usual weight


class Quota(NamedTuple):
    """The exercises of one topic on a sheet."""

    topic: str
    total: int
    size: int


def weight(exercise: Exercise) -> int:
    """The binary digits of its question and answer. Unlike a count of steps, no better algorithm changes that."""
    return sum(int(number.p.bit_length() + number.q.bit_length()) - 1 for number in rationals_in(exercise))


class Setter:
    def __init__(self, host: Host) -> None:
        self.host = host
        self._asked: dict[str, int | None] = {}  # each question, with the version that last had it
        self._answers: dict[str, Value] = {}  # a small topic draws the same question again and again
        self._usual: dict[tuple[str, int, str], int] = {}

    def exercise(self, topic: str, size: int, seed: str, kind: str | None = None) -> Exercise:
        random = SeededRandom(f"{topic}/{size}/{seed}")
        kind = kind or random.choices(TOPICS[topic].kinds or SYSTEM_KINDS, 1)[0]
        for attempt in count():
            bound = 9 + attempt // _TRIES_PER_DIGIT
            question = TOPICS[topic].draw(size, random, kind)
            if question is not None and largest(question) <= bound:
                answer = self._answer(topic, question)
                if TOPICS[topic].is_tidy(largest(answer), size, bound):
                    return Exercise(topic=topic, question=question, answer=answer)
        raise AssertionError

    def _answer(self, topic: str, question: Value) -> Value:
        if (key := f"{topic} {question!r}") not in self._answers:
            self._answers[key] = TOPICS[topic].solved(question, Working(), self.host)
        return self._answers[key]

    def sheet(self, parts: Sequence[Quota], seed: int, version: int | None = None) -> list[Exercise]:
        """No question comes twice. A version has only exercises of the usual weight for their place."""
        return [exercise for part in parts for exercise in self._exercises(part, seed, version)]

    def _exercises(self, part: Quota, seed: int, version: int | None) -> Iterator[Exercise]:
        topic, total, size = part
        stem = f"{seed}/version {version}" if version else str(seed)
        numbers = count()
        keeps_kinds = TOPICS[topic].kinds_differ_in_work
        for kind in _in_turns(TOPICS[topic].kinds or SYSTEM_KINDS[:1], total, str(seed) if keeps_kinds else stem):
            for misses, number in enumerate(numbers):
                candidate = self.exercise(topic, size, f"{stem}/{number}", kind)
                key = f"{topic} {candidate.question!r}"
                tries = misses if version else number / total
                patience = _TRIES_PER_EXERCISE * (10 if version and self._asked.get(key) == version else 1)
                is_new = key not in self._asked or tries > patience
                if is_new and (not version or self._is_usual(candidate, size, kind if keeps_kinds else "", misses)):
                    self._asked[key] = version
                    yield candidate
                    break

    def _is_usual(self, exercise: Exercise, size: int, kind: str, misses: int) -> bool:
        topic = exercise.topic
        if (key := (topic, size, kind)) not in self._usual:
            sample = (self.exercise(topic, size, f"sample/{number}", kind) for number in range(_SAMPLE))
            self._usual[key] = median_low(map(weight, sample))
        usual = self._usual[key]
        return bool(abs(weight(exercise) - usual) <= usual * _LEEWAY + misses // _TRIES_PER_EXERCISE)


def _in_turns(kinds: Sequence[str], total: int, seed: str) -> list[str]:
    random, many = SeededRandom(f"turns/{seed}"), len(kinds)
    return [kinds[place] for _ in range(0, total, many) for place in random.distinct(0, many - 1, many)][:total]
