"""What a calculation leaves behind besides its value: steps, notes, counted multiplications and assumptions."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from lastui import limits
from lastui.errors import division_by_zero
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial
from lastui.exact.quotient import Quotient, Scalar, fraction
from lastui.exact.scalars import parameters_of
from lastui.exact.steps import Fact, Step
from lastui.exact.values import Value


class Working:
    def __init__(self, shows_steps: bool = False, vanishing: Polynomial | None = None) -> None:
        self.shows_steps = shows_steps
        self.steps: list[Step] = []
        self.notes: list[str] = []
        self.multiplications = 0
        self.rounded_to: int | None = None  # the digits of the latest `approx`
        self.vanishing = vanishing  # in one case of an answer: an expression that is zero, though not solved
        self.assumptions: list[Scalar] = []  # expressions in parameters that were taken not to be zero
        self.divisors: list[Scalar] = []  # expressions in parameters that the input divides by
        self.takes_parameters_as_real = False
        self.has_decided = False  # whether the answer rests on a test for zero

    def record(self, kind: str, value: Value | None = None, **facts: Fact) -> None:
        self.add(Step(kind, facts, value))

    def add(self, step: Step) -> None:
        if self.shows_steps:
            self.steps.append(step)

    def confirm(self, kind: str, holds: bool, value: Value | None = None, **facts: Fact) -> None:
        """Record a closing check that was really computed."""
        if not holds and self.vanishing is None:
            raise AssertionError(f"the closing check {kind} failed")
        self.record(kind, value, **facts)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    @contextmanager
    def silently(self, when: bool = True) -> Iterator[None]:
        shown = self.shows_steps
        self.shows_steps = shown and not when
        try:
            yield
        finally:
            self.shows_steps = shown

    @contextmanager
    def on(self, *operands: Matrix) -> Iterator[None]:
        """Work on these matrices, without steps if they are too large for any."""
        too_large = any(m.height > limits.STEPS_SIZE or (m.bar or m.width) > limits.STEPS_SIZE for m in operands)
        if too_large and self.shows_steps:
            self.note(f"Steps are written for matrices up to {limits.STEPS_SIZE}×{limits.STEPS_SIZE}.")
        with self.silently(when=too_large):
            yield

    @contextmanager
    def generically(self) -> Iterator[None]:
        """For work whose result is known to hold wherever it is defined, whatever its pivots were."""
        count, decided = len(self.assumptions), self.has_decided
        try:
            yield
        finally:
            del self.assumptions[count:]
            self.has_decided = decided

    def times(self, first: Scalar, second: Scalar) -> Scalar:
        self.multiplications += 1
        return first * second

    def over(self, top: Scalar, bottom: Scalar) -> Scalar:
        """A division counts as a multiplication."""
        self.multiplications += 1
        return top / bottom

    def is_zero(self, value: Scalar) -> bool:
        """Whether it is zero for all the values that the parameters may take in this case."""
        if not value or self.vanishing is None or not parameters_of(value):
            return not value
        share = fraction(value)[0] / self.vanishing
        return not (isinstance(share, Quotient) and parameters_of(share.denominator))

    def vanishes(self, value: Scalar) -> bool:
        """Decide whether it is zero. If that depends on parameters, go on as if it were not, and remember so."""
        self.has_decided = True
        if self.is_zero(value):
            return True
        if parameters_of(value):
            self.assumptions += fraction(value)
        return False

    def all_vanish(self, values: list[Scalar]) -> bool:
        return all(map(self.vanishes, sorted(values, key=lambda value: len(parameters_of(value)))))

    def divides_by(self, divisor: Scalar) -> None:
        if self.is_zero(divisor):
            raise division_by_zero()
        if parameters_of(top := fraction(divisor)[0]) and top not in self.divisors:
            self.divisors.append(top)
