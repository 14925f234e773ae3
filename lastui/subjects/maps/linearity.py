"""Whether a map is linear, and a counterexample if it is not."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations, islice, product
from typing import NamedTuple

from lastui.algorithms.coordinates import combination, entries_of
from lastui.algorithms.equality import are_equal
from lastui.algorithms.function_spaces import Functions, NoCoordinatesError
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working, unworked_case
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import parameter, parameters_of, substituted, total
from lastui.exact.steps import Fact
from lastui.subjects.maps.linear_maps import as_argument

_MOST_SAMPLES = 40
_FACTORS = (ONE + ONE, -ONE)


class Counterexample(NamedTuple):
    kind: str  # of its step
    facts: Mapping[str, Fact]


def counterexample(given: Map, work: Working) -> Counterexample | None:
    """A map is linear if it equals the linear map that agrees with it on the standard basis."""
    try:
        given.image_at([ZERO] * len(given.letters))
        images = list(map(given.image_at, given.units))
    except LastuiError:
        return _found(given)
    linear = combination(list(map(parameter, given.letters)), images)
    gaps: list[Scalar] = [a - b for a, b in zip(entries_of(given.image), entries_of(linear))]
    try:
        is_linear = work.all_vanish(_coefficients(gaps, [*given.letters, given.variable], work))
    except NoCoordinatesError:  # a letter stands under a root
        is_linear = work.all_vanish(_sampled(gaps, given, work)) and all(are_equal(x, ZERO, work) for x in gaps)
    return None if is_linear else _found(given)


def _coefficients(values: list[Scalar], letters: Sequence[str], work: Working) -> list[Scalar]:
    """Expressions in the parameters that all vanish just where the values do, as functions of these letters."""
    for letter in filter(None, letters):
        if not any(values):
            break
        space = Functions(values, letter)
        varying = (mode for mode in space.modes if parameters_of(mode.rate) or parameters_of(mode.base))
        for first, second in product(varying, space.modes):  # where two meet, as in sin kx at k = 0, is a case
            gaps = [first.rate - second.rate, first.base - second.base]
            if any(gaps) and work.all_vanish(_coefficients(gaps, letters, work)):
                raise unworked_case()
        values = [coefficient for value in values for coefficient in space.coordinates(value) if coefficient]
    return values


def _sampled(gaps: list[Scalar], given: Map, work: Working) -> list[Scalar]:
    """The same at a few inputs. One that is not zero proves that the map is not linear."""
    found: list[Scalar] = []
    for factor, sample in product(_FACTORS, islice(_samples(given), _MOST_SAMPLES)):
        with suppress(LastuiError):  # a pole
            point = {letter: factor * x for letter, x in zip(given.letters, sample)}
            found += _coefficients([substituted(gap, point) for gap in gaps], [given.variable], work)
    return found


def _found(given: Map) -> Counterexample:
    """The simplest inputs come first, as a person would try them."""
    zero: Vector = [ZERO] * len(given.letters)
    try:
        if any(entries_of(image := given.image_at(zero))):
            return Counterexample("zero is moved", {"u": as_argument(given.input_at(zero)), "left": image})
    except LastuiError:
        return Counterexample("no value at zero", {"u": as_argument(given.input_at(zero))})
    samples = list(islice(_samples(given), _MOST_SAMPLES))
    for factor, u in product(_FACTORS, samples):
        with suppress(LastuiError):
            left, right = given.image_at([factor * x for x in u]), combination([factor], [given.image_at(u)])
            if left != right:
                facts = {"factor": factor, "u": given.input_at(u), "left": left, "right": right}
                return Counterexample("multiple is not kept", facts)
    for u, v in combinations(samples, 2):
        with suppress(LastuiError):
            left = given.image_at([a + b for a, b in zip(u, v)])
            if left != (right := combination([ONE, ONE], [given.image_at(u), given.image_at(v)])):
                facts = {"u": given.input_at(u), "v": given.input_at(v), "left": left, "right": right}
                return Counterexample("sum is not kept", facts)
    return Counterexample("no combination of letters", {})


def _samples(given: Map) -> Iterator[Vector]:
    size = len(given.letters)
    rising: list[Scalar] = [total([ONE] * n) for n in range(1, size + 1)]
    yield from given.units[: _MOST_SAMPLES // 2]
    yield from ([ONE] * size, rising, [x * x + ONE for x in reversed(rising)])
    yield [ONE / (x + ONE) for x in rising]
