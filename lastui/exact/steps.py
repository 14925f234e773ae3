"""Worked steps as data. Algorithms record them; `display` words them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from lastui.errors import LastuiError
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.scalars import parameters_of
from lastui.exact.values import NO_PROVISO, Case, Cases, Condition, Proviso, Value, provided


class Swap(NamedTuple):
    row: int
    other: int


class Combine(NamedTuple):
    """The row becomes `scale` times itself plus multiples of other rows. Rows count from 0."""

    row: int
    scale: Scalar = ONE
    additions: tuple[tuple[Scalar, int], ...] = ()


RowOperation = Swap | Combine


class Operations(NamedTuple):
    """Several row operations done at once."""

    operations: Sequence[RowOperation]


class Terms(NamedTuple):
    """A sum of signed products, written out. A text among the factors is a symbol, such as `M₁₂`."""

    terms: Sequence[tuple[int, Sequence[Scalar | str]]]

    @staticmethod
    def of_products(first: Iterable[Scalar | str], second: Iterable[Scalar | str]) -> "Terms":
        return Terms([(1, pair) for pair in zip(first, second)])

    @staticmethod
    def of_product(factors: Iterable[Scalar | str]) -> "Terms":
        return Terms([(1, list(factors))])


class Conditions(NamedTuple):
    """The conditions of one case of an answer."""

    conditions: tuple[Condition, ...]


class Factored(NamedTuple):
    """A product of powers, to be shown as it stands."""

    factors: Sequence[tuple[Scalar, int]]


Fact = Value | int | Swap | Combine | Operations | Terms | Conditions | Factored


class Step(NamedTuple):
    kind: str  # a key of `display.wording`
    facts: Mapping[str, Fact]
    value: Value | None = None
    pivot: tuple[int, int] | None = None
    changed_rows: tuple[int, ...] = ()


class Answer(NamedTuple):
    value: Value
    steps: Sequence[Step] = ()
    notes: Sequence[str] = ()
    question: str = ""  # as it was read
    digits: int | None = None  # set when the value was rounded on request
    given: Sequence[tuple[str, Value]] = ()  # the named values in the question, for a document that must stand alone
    in_decimals: bool = False  # set when the numbers of the question were typed as decimals
    proviso: Proviso = NO_PROVISO
    first_terms: tuple[Case, ...] = ()  # where a formula such as that of Aⁿ does not hold yet
    is_modular: bool = False  # set when it was worked out under `mod n`

    def digits_shown(self, asked: int | None) -> int | None:
        """A residue is never rounded."""
        return None if self.is_modular else asked or self.digits

    @property
    def stored(self) -> Value:
        """The value as a name or a workspace keeps it."""
        return provided(
            Cases((*self.first_terms, Case((), self.value))) if self.first_terms else self.value, self.proviso
        )

    def as_formula(self, counters: frozenset[str]) -> "Answer":
        """With the cases that only name values of these letters kept out of sight."""
        if not counters or not isinstance(self.value, Cases):
            return self
        *early, last = self.value.cases
        letters = (parameters_of(zero) for case in early for condition in case.conditions for zero in condition)
        if isinstance(last.outcome, LastuiError) or not counters.issuperset(frozenset().union(*letters)):
            return self
        return self._replace(value=last.outcome, first_terms=tuple(early))


class Outcome(NamedTuple):
    answer: Answer
    assigned: str | None  # the name or names, if the statement was an assignment
    end: int = 0  # of the statement in the source
    reading: str = ""  # the statement as it was read, if that is not how it was typed
