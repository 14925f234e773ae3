"""Setting exercises and worksheets, with small numbers. A seed gives the same ones everywhere."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from statistics import median_low
from typing import Any, NamedTuple

from flint import fmpq

from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_count, as_matrix, one_of
from lastui.catalogue.entries import Binding, Operand, find, operation
from lastui.catalogue.kinds import COUNT, TEXT, TRUTH, VALUE, WHOLE, WORD, ValueKind
from lastui.catalogue.scope import Call, Host
from lastui.catalogue.tidy_matrices import largest, rationals_in
from lastui.catalogue.topics import SIZES, SYSTEM_KINDS, TOPICS
from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Step
from lastui.exact.values import Listing, Record, Value
from lastui.subjects.classroom.values import Exercise, KeyEntry, Version, Worksheet
from lastui.syntax.tree import Bracketed, Name, Node, Parenthesised, items_of

_PRACTISE = "random(3) gives a matrix to practise on."
MOST_EXERCISES = 100
MOST_IN_ALL_VERSIONS = 2000
MOST_ROOM = 18  # centimetres, which leave a page room for the question
_LONGEST_TITLE = 200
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


class _TopicsKind(ValueKind):
    """One topic, or several in braces. They need no quotes."""

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Any:
        if isinstance(node, Bracketed | Parenthesised):
            return Listing(self.bind(binding, operand, item) for item in items_of(node))
        if isinstance(node, Name) and not binding.scope.is_defined(node.name):
            return node.name
        return super().bind(binding, operand, node)


def worked_solutions(sheet: Worksheet, host: Host) -> list[Step]:
    """A key to many versions is long enough without the closing checks, which are computed all the same."""
    steps = []
    for version, exercises in sheet.sheets:
        if version and version > 1:  # the first follows the title
            steps.append(Step("worked version", {"version": version}))
        for number, item in enumerate(exercises, 1):
            topic, given, work = item.topic, item.question, Working(shows_steps=True)
            answer = TOPICS[topic].solved(given, work, host)
            label = f"Version {version}, exercise {number}" if version else f"Exercise {number}"
            if not isinstance(sheet.topic, str):
                label += f": {TOPICS[topic].title}"
            is_restated = isinstance(given, Matrix) and (
                TOPICS[topic].working_shows_question or work.steps[0].value == given
            )
            steps.append(Step("worked exercise", {"label": label}, None if is_restated else given))
            steps += (step for step in work.steps if not (version and step.kind.startswith("check")))
            if not any(step.value == answer for step in work.steps[-2:]):
                steps.append(Step("answer of exercise", {}, KeyEntry(topic=topic, answer=answer)))
    return steps


def _folded(name: str) -> str:
    """So that "Change of basis", "steady states" and "diagonalisation" are found."""
    return re.sub(r"\b(an?|the) |s\b|[\W_]", "", name.lower().replace("ⁿ", "n")).replace("isat", "izat")


def _topic(word: str) -> str:
    meant = find("".join(filter(str.isalnum, word)))
    for name, topic in TOPICS.items():
        is_named = _folded(word) in map(_folded, (name, topic.title, *topic.aliases.split()))
        if is_named or (meant and meant.name == topic.operation):
            return name
    return one_of(word, list(TOPICS), "topic")


def _size(topic: str, size: int | None) -> int:
    if size is not None and size not in SIZES:
        raise LastuiError("domain", f"exercises have sizes from {SIZES[0]} to {SIZES[-1]}", "Choose one of those.")
    return size or TOPICS[topic].size


def _seed(call: Call, seed: int | None) -> int:
    if seed is None:
        seed = call.host.fresh_seed() % 10**6
        call.work.note(f"seed={seed} gives this again.")
    if abs(seed) >= 10**100:
        raise LastuiError("domain", "the seed is too long", "Use one of fewer than 100 digits.")
    return seed


@operation(
    "Classroom",
    {"topic": WORD},
    'exercise("inverse", size=3, seed=7)',
    help=f"An exercise on one of {', '.join(TOPICS)}",
    options={"size": COUNT, "seed": WHOLE, "kind": WORD},
    instead_of_modulo=_PRACTISE,
)
def exercise(
    call: Call, topic: str, size: int | None = None, seed: int | None = None, kind: str | None = None
) -> Record:
    topic = _topic(topic)
    kind = kind and one_of(kind, TOPICS[topic].kinds or SYSTEM_KINDS, "kind of exercise")
    return Setter(call.host).exercise(topic, _size(topic, size), str(_seed(call, seed)), kind)


def _each(given: Value, convert: Callable[[object], int], topics: list[str], name: str) -> list[int]:
    """One number, or one for each topic."""
    is_vector = isinstance(given, Matrix) and given.is_vector
    items = given.items if isinstance(given, Listing) else as_matrix(given).entries if is_vector else [given]
    if len(items) not in (1, len(topics)):
        message = f"{name}= has {counted(len(items), 'number')} for {counted(len(topics), 'topic')}"
        raise LastuiError("shape", message, "Give one number, or one for each topic.")
    return list(map(convert, items))


def _parts(topics: list[str], count: Value | None, size: Value | None) -> list[Quota]:
    counts = [max(6, len(topics))] if count is None else _each(count, as_count, topics, "count")
    if sum(counts) > MOST_EXERCISES:
        raise LastuiError("limit", f"a worksheet holds at most {MOST_EXERCISES} exercises", "Make several sheets.")
    if sum(counts) < len(topics):
        message = f"count={counts[0]} is too few for {len(topics)} topics"
        raise LastuiError("domain", message, "It counts the whole sheet. Or give one for each topic: count=(2, 3).")
    if len(counts) == 1:
        counts = [len(range(place, counts[0], len(topics))) for place in range(len(topics))]
    sizes = [None] if size is None else _each(size, as_count, topics, "size")
    return [Quota(topic, total, _size(topic, each)) for topic, total, each in zip(topics, counts, sizes * len(topics))]


@operation(
    "Classroom",
    {"topics": _TopicsKind(), "more*": _TopicsKind()},
    'worksheet({"det", "inverse"}, count=4, seed=1)',
    options={
        "count": VALUE,
        "size": VALUE,
        "seed": WHOLE,
        "steps": TRUTH,
        "versions": COUNT,
        "title": TEXT,
        "room": WHOLE,
    },
    topics="homework, quiz, test, exam, answer key, print",
    instead_of_modulo=_PRACTISE,
)
def worksheet(
    call: Call,
    *words: str | Listing,
    count: Value | None = None,
    size: Value | None = None,
    seed: int | None = None,
    steps: bool = False,
    versions: int | None = None,
    title: str | None = None,
    room: int | None = None,
) -> Record:
    """A sheet of exercises on one topic or several, in any number of versions, with its key."""
    listed = (item for word in words for item in (word.items if isinstance(word, Listing) else [word]))
    if not (topics := [_topic(WORD.converted(item)) for item in listed]):
        raise LastuiError("domain", "a worksheet needs a topic", 'Write, say, worksheet({"det", "inverse"}).')
    parts = _parts(topics, count, size)
    if room is not None and not 0 <= room <= MOST_ROOM:
        raise LastuiError("domain", f"the room to work is from 0 to {MOST_ROOM} cm", "Write, say, room=5.")
    if title and len(title) > _LONGEST_TITLE:
        raise LastuiError("limit", f"a title has at most {_LONGEST_TITLE} characters", "Shorten it.")
    seed, setter = _seed(call, seed), Setter(call.host)
    if versions and versions * sum(part.total for part in parts) > MOST_IN_ALL_VERSIONS:
        message = f"all versions together hold at most {MOST_IN_ALL_VERSIONS:,} exercises"
        raise LastuiError("limit", message, "Ask for fewer versions, or fewer exercises.")
    numbers = range(1, (versions or 0) + 1)
    sheet = Worksheet(
        topic=topics[0] if len(set(topics)) == 1 else topics,
        seed=seed,
        worked=steps,
        title=title or None,
        room=room,
        exercises=None if versions else setter.sheet(parts, seed),
        versions=[Version(number=n, exercises=setter.sheet(parts, seed, n)) for n in numbers] or None,
    )
    call.work.shows_steps |= steps
    if call.work.shows_steps:
        call.work.steps += worked_solutions(sheet, call.host)
    return sheet
