"""What a calculation leaves behind besides its value: steps, notes, counted multiplications and assumptions."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from lastui import limits
from lastui.errors import LastuiError, division_by_zero, ensure
from lastui.exact import functions, radicals
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Scalar, fraction
from lastui.exact.scalars import parameter, parameters_of
from lastui.exact.steps import Fact, Step
from lastui.exact.values import Proviso, Value, parameters_in

_TAKEN_AS_REAL = "Parameters are taken to be real here."


def is_multiple(value: Scalar, factor: Polynomial) -> bool:
    """Whether the value's numerator is the factor times something without parameters in its denominator."""
    top = fraction(value)[0]
    if not top or not factor.ring.parameters <= parameters_of(top):
        return not top
    if functions.has_functions(factor):
        return not parameters_of(functions.divisor_left(top, factor))
    return not parameters_of(fraction(top / factor)[1])


def unworked_case() -> LastuiError:
    """For a condition that is not solved for a parameter, where the calculation cannot go on without that."""
    return LastuiError("limit", "this case is not worked out", "Put in values with subs.")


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
        self.zero_divisors: list[Scalar] = []  # divided by, though each may be zero on a whole range, like |k| − k
        self.proven_nonzero: list[Scalar] = []  # wherever the assumptions hold, so that they need no case
        self.real: frozenset[str] = frozenset()  # the parameters that were taken to be real
        self.counters: frozenset[str] = frozenset()  # letters such as the n of Aⁿ, whose first values a note excludes
        self.exponents: frozenset[str] = frozenset()  # the letters in powers of matrices, which are whole
        self.counts: list[Scalar] = []  # whole and not negative, or else the result does not hold
        self.special_counts: list[Scalar] = []  # those of its special cases
        self.has_decided = False  # whether the answer rests on a test for zero

    def record(self, kind: str, value: Value | None = None, **facts: Fact) -> None:
        self.add(Step(kind, facts, value))

    def add(self, step: Step) -> None:
        if self.shows_steps:
            self.steps.append(step)

    def confirm(self, kind: str, holds: bool, value: Value | None = None, **facts: Fact) -> None:
        """Record a closing check. One that rests on an unsolved condition may not show itself, and is left out."""
        ensure(holds or self.vanishing is not None or self.zero_divisors, f"the {kind} holds")
        if holds:
            self.record(kind, value, **facts)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def take_as_real(self, *values: Value) -> None:
        """To be called on whatever is conjugated. The result then holds only for real values of its parameters."""
        if letters := frozenset().union(*map(parameters_in, values)):
            self.real |= letters
            self.note(_TAKEN_AS_REAL)

    @property
    def proviso(self) -> Proviso:
        return Proviso(self.real, tuple(self.counts), tuple(self.special_counts))

    def take_as_whole(self, letters: Iterable[str]) -> None:
        """Where the result no longer shows it, as (−1)²ⁿ = 1 does not. A rational n is whole just where n² counts."""
        self.counts += (parameter(letter) * parameter(letter) for letter in letters)

    def forget_real(self) -> None:
        self.real, self.notes = frozenset(), [note for note in self.notes if note != _TAKEN_AS_REAL]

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

    def checkpoint(self) -> Callable[[], None]:
        """A function that takes back all that is recorded from now on, for an attempt that is given up."""
        saved = {name: list(field) if isinstance(field, list) else field for name, field in vars(self).items()}
        return lambda: vars(self).update(saved)

    def times(self, first: Scalar, second: Scalar) -> Scalar:
        self.multiplications += 1
        return first * second

    def over(self, top: Scalar, bottom: Scalar) -> Scalar:
        """A division counts as a multiplication."""
        self.multiplications += 1
        is_reducible = self.vanishing is not None and (
            radicals.has_root_of_parameters(bottom) or functions.has_functions(self.vanishing)
        )
        if is_reducible or radicals.is_zero_divisor(bottom):
            self.zero_divisors.append(bottom)
        return top / bottom

    def is_real_in(self, matrix: Matrix) -> bool:
        """Whether it has parameters, and all are taken to be real."""
        return bool(matrix.parameters) and matrix.parameters <= self.real and not matrix.modulus

    @property
    def knows_other_zeros(self) -> bool:
        """Whether `is_zero` may hold for a value that is not written 0."""
        return self.vanishing is not None

    def is_zero(self, value: Scalar) -> bool:
        """Whether it is zero for all the values that the parameters may take in this case."""
        return not value or (self.vanishing is not None and is_multiple(value, self.vanishing))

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

    def follows_rank(self, gram: Scalar, matrix: Matrix) -> None:
        """Excuse a Gram determinant, or a quotient of two, from making cases, once the matrix's rank is decided.

        For real parameters it is zero only where the rank falls, and a minor says so far more simply.
        """
        for entry in matrix.entries:
            self.vanishes(fraction(entry)[1])
        self.proven_nonzero += fraction(gram)

    def divides_by(self, divisor: Scalar) -> None:
        if self.is_zero(divisor):
            raise division_by_zero()
        if parameters_of(top := fraction(divisor)[0]) and top not in self.divisors:
            self.divisors.append(top)
