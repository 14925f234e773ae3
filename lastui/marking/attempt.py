"""A question with a student's answer to it.

A marker sees a part of the answer only by taking it, and an answer with a part left over is never right.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from string import ascii_lowercase
from typing import Any, NamedTuple, TypeVar

from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameter
from lastui.exact.values import Compound, Factors, Listing, Record, Value, one_matrix, parameters_in
from lastui.marking.faults import WrongAnswerError, require, same, told, without_disguises
from lastui.marking.words import meaning_of
from lastui.syntax.names import natural_order, stem_and_digits

_LABEL = re.compile(r"[^\W\d]_?\d*")
T = TypeVar("T", bound=Compound)


class Part(NamedTuple):
    name: str  # empty if it was given by position
    value: Value


class Submission:
    """The parts of an answer that are still to be marked."""

    def __init__(self, parts: Iterable[Part], titles: Collection[str] = (), reserved: Collection[str] = ()) -> None:
        """A letter or a title before `=` only labels a part, as in `v1=(1, 2)`, unless the question has reserved it."""
        self._parts = list(parts)
        self._titles, self._reserved = titles, reserved

    def __len__(self) -> int:
        return len(self._parts)

    def __iter__(self) -> Iterator[Part]:
        return iter(self._parts)

    @property
    def letters(self) -> frozenset[str]:
        return parameters_in(Listing(part.value for part in self._parts))

    def take(self, is_wanted: Callable[[Part], object], most: int | None = None) -> list[Part]:
        places = [place for place, part in enumerate(self._parts) if is_wanted(part)][:most]
        taken = [self._parts[place] for place in places]
        for place in reversed(places):
            del self._parts[place]
        return taken

    def named(self, *names: str) -> Value | None:
        """The part with one of these names."""
        return next((part.value for part in self.take(lambda part: part.name in names, 1)), None)

    def word(self, *meanings: str) -> str | None:
        """The meaning of the part that says one of these, as `words.py` spells them."""
        taken = self.take(lambda part: self._is_plain(part) and meaning_of(part.value) in meanings, 1)
        return meaning_of(taken[0].value) if taken else None

    def single(self) -> Value:
        """The answer to a question that has only one."""
        taken = self.labelled()
        require(len(taken) == 1, "this question has one answer")
        return taken[0].value

    def gathered(self) -> Value:
        """The same where that answer is a vector or a list, whose items may come one after another."""
        taken = self.labelled()
        require_distinct_labels(taken)
        return taken[0].value if len(taken) == 1 else Listing(part.value for part in taken)

    def labelled(self) -> list[Part]:
        """All the parts that have no name, or only a label. Labels that count, or spell x, y, z, give the order."""
        taken = self.take(self._is_plain)
        self.require_nothing_left()
        labels = sorted((part.name for part in taken), key=natural_order)
        is_numbered = all(label[-1:].isdigit() for label in labels) and len({label[0] for label in labels}) == 1
        if labels == list("wxyz"):
            return sorted(taken, key=lambda part: "xyzw".index(part.name))
        is_spelt = all(len(label) == 1 for label in labels) and "".join(labels) in ascii_lowercase
        return sorted(taken, key=lambda part: natural_order(part.name)) if is_numbered or is_spelt else taken

    def items(self) -> list[Value]:
        """Their values one after another, with lists opened."""
        return list(opened(part.value for part in self.labelled()))

    def fields(self, *names: str) -> list[Value]:
        """A value for each name, given by that name or in this order. `"D Λ"` is a name with another spelling."""
        self.unpack()
        found = [self.named(*name.split()) for name in names]
        others = [part.value for part in self.take(lambda part: not part.name)]
        listed = ", ".join(name.split()[0] for name in names)
        is_complete = not self._parts and len(others) == sum(value is None for value in found)
        require(is_complete, f"give {listed} and nothing else, in that order or by name")
        return [others.pop(0) if value is None else value for value in found]

    def unpack(self, *kinds: type[Compound]) -> None:
        """If one record or list (of these kinds, if any) is given by position, its fields or items become the parts."""
        match [part.value for part in self._parts if not part.name]:
            case [Record() as record] if not kinds or type(record) in kinds:
                inner = [Part(*field) for field in record.fields.items()]
            case [Listing() as listing] if listing.items and (not kinds or type(listing) in kinds):
                inner = [Part("", item) for item in listing.items]
            case _:
                return
        self._parts = inner + [part for part in self._parts if part.name]

    def cut_into_squares(self) -> None:
        """A grid holds one matrix, so factors may stand side by side in it."""
        match self._parts:
            case [Part("", Matrix() as wide)] if wide.width % wide.height == 0:
                starts = range(0, wide.width, wide.height)
                self._parts = [Part("", wide.select(columns=range(start, start + wide.height))) for start in starts]

    def as_printed(self, record: Record) -> bool:
        """Whether the parts are just the record's fields, as `plain` prints them. If so, they are taken."""
        fields = record.fields
        is_printout = sorted(part.name for part in self._parts) == sorted(fields) and all(
            is_printout_of(part.value, fields[part.name]) for part in self._parts
        )
        self._parts = [] if is_printout else self._parts
        return is_printout

    def has(self, *names: str) -> bool:
        return any(part.name in names for part in self._parts)

    def require_nothing_left(self) -> None:
        if self._parts:
            name, value = self._parts[0]
            what = f"{name}=" if name else told(value)
            raise WrongAnswerError(f"your answer has a part that this question has no place for: {what}")

    def _is_plain(self, part: Part) -> bool:
        is_label = part.name in self._titles or (_LABEL.fullmatch(part.name) and part.name not in self._reserved)
        return not part.name or bool(is_label)


def require_distinct_labels(parts: Sequence[Part]) -> None:
    """Parts with one label come as one list. Labels that count must begin at 0 or 1, and leave nothing out."""
    for name, value in parts:
        require(not name or type(value) is not Listing, f"{name} is given more than once")
    numbers = sorted(int(digits) for part in parts if (digits := stem_and_digits(part.name)[1][:9]))
    if len(numbers) == len(parts) > 1 and len({part.name[0] for part in parts}) == 1:
        require(numbers[0] < 2 and numbers[-1] - numbers[0] == len(parts) - 1, "your labels leave a number out")


def is_printout_of(given: Value, field: Value) -> bool:
    """A list reads back as a matrix, and a list of names as their letters."""
    items = field.items if isinstance(field, Listing) else ()
    if items and all(isinstance(item, str) for item in items):
        field = Listing(parameter(str(item)) for item in items)
    return same(given, (one_matrix(field) or field) if isinstance(given, Matrix) else field)


def opened(values: Iterable[Value]) -> Iterator[Value]:
    """A list of numbers stays whole, since it may be a vector."""
    for value in values:
        if isinstance(value, Listing) and not all(isinstance(item, Scalar) for item in value.items):
            yield from opened(value.items)
        else:
            yield value


class Attempt(NamedTuple):
    operation: str  # its name in the catalogue, or "" for any other expression
    operands: Sequence[Any]
    options: Mapping[str, Any]
    expected: Value  # lastui's own result: all of it, even if a field is asked for
    answer: Submission
    has_running_letters: bool = False  # in its operands, as (1 + t, 2t) has; they are not the question's

    @property
    def matrices(self) -> list[Matrix]:
        return [operand.with_bar(None) for operand in self.operands if isinstance(operand, Matrix)]

    @property
    def matrix(self) -> Matrix:
        return self.matrices[0]

    def expected_as(self, kind: type[T]) -> T:
        assert isinstance(self.expected, kind)
        return self.expected

    @property
    def factors(self) -> Factors:
        return self.expected_as(Factors)

    @property
    def items(self) -> Sequence[Value]:
        return self.expected_as(Listing).items

    @property
    def letters(self) -> frozenset[str]:
        """The parameters of the question. Any other letter in an answer is the student's own."""
        return parameters_in(Listing([self.expected, *([] if self.has_running_letters else self.matrices)]))

    def without_own_letters(self, matrix: Matrix) -> Matrix:
        """For rules that would hold for most values of a new letter, and not for all. They also look for 0s and 1s."""
        strays = matrix.parameters - self.letters
        require(not strays, f"the question has no letter {min(strays, default='')}")
        return without_disguises(matrix)
