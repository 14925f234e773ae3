"""Marking solutions of differential equations and recurrences, by putting them in; and square roots."""

from collections.abc import Mapping, Sequence
from itertools import combinations, islice, permutations, product

from flint import fmpq

from lastui.algorithms.equality import is_zero
from lastui.errors import LastuiError, UndecidedError
from lastui.exact import functions
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import (
    derivative,
    dot,
    is_integer,
    is_real,
    linear_parts,
    parameter,
    parameters_of,
    substituted,
)
from lastui.exact.values import Cases, Listing, Value
from lastui.marking.attempt import Attempt, Part, Submission, require_distinct_labels
from lastui.marking.bases import rank
from lastui.marking.equality import require_equal
from lastui.marking.faults import WrittenFunction, as_matrix, require, same, turned_to
from lastui.subjects.dynamics.fundamental import Discrete, Time
from lastui.subjects.dynamics.problems import Problem
from lastui.syntax.names import is_parameter, natural_order

_MOST_CHOICES = 200


def solution(attempt: Attempt) -> None:
    """A general solution is right if it always solves the equations, and its constants reach every solution."""
    (problem,) = attempt.operands
    expected, time = as_matrix(_in_general(attempt.expected)), problem.time
    given = turned_to(expected.shape, _given(attempt.answer, problem))
    freedom, letters = (sorted(each.parameters - problem.letters) for each in (expected, given))
    is_constant = time.letter not in expected.parameters
    require(
        is_constant or time.letter in given.parameters or not letters, f"the solution is a function of {time.letter}"
    )
    if isinstance(time, Discrete) and not freedom:  # its formula may not hold for its first terms
        expected, given = (each.map(lambda entry: _at_whole_numbers(entry, time)) for each in (expected, given))
        require_equal(expected if expected.height > 1 else expected[0, 0], given)
        return
    state = problem.state_of(given.entries)
    gaps = state.map(time.advanced) - problem.matrix @ state - problem.forcing
    require(all(is_zero(_at_whole_numbers(gap, time)) for gap in gaps.entries), "this does not satisfy the equations")
    for condition in problem.conditions:
        weights, readings = zip(*condition.terms)
        found = dot(weights, (time.at(state[place, 0], point) for place, point in readings))
        require(same(found, condition.value), "this solves the equations, but does not meet the conditions")
    if freedom:
        require(letters, "this is one solution; the general one has free constants")
        start = [time.at(entry, ZERO) for entry in state.entries]
        require(_reaches_all(start, letters, len(freedom)), "these are solutions, but not all of them")


def _in_general(value: Value) -> Value:
    outcome = value.cases[-1].outcome if isinstance(value, Cases) else value
    assert not isinstance(outcome, LastuiError)
    return outcome


def _at_whole_numbers(value: Scalar, time: Time) -> Scalar:
    return functions.at_whole_numbers(value, frozenset([time.letter])) if isinstance(time, Discrete) else value


def _given(answer: Submission, problem: Problem) -> Value:
    """The unknown functions in their order. A label says which function a part is, and in which variable."""
    parts = answer.take(lambda part: part.name or isinstance(part.value, WrittenFunction))
    require_distinct_labels(parts)
    claims = list(map(_as_claim, parts))
    if not claims:
        value = answer.gathered()
        own = (_in_variable(entry, problem) for entry in as_matrix(value).entries)
        return Matrix.column_of(own) if as_matrix(value).is_vector else value
    answer.require_nothing_left()
    for claim in claims:
        require(is_parameter(claim.letter.lower()), f"{claim.letter}= is no label of a function")
    found: dict[str, Value] = {}
    for claim in (claim for claim in claims if not claim.order and _variable_of(claim, problem)):
        found.setdefault(claim.letter, _as_function(claim, problem))
    require(found, "give the function itself, and not only its derivative or its value at a point")
    for claim in claims:
        require(claim.letter in found, f"give {claim.letter} itself too")
        require(_holds(claim, as_matrix(found[claim.letter]), problem), f"your parts about {claim.letter} disagree")
    names = problem.unknowns or sorted(found, key=natural_order)
    if len(found) == 1 and isinstance(whole := next(iter(found.values())), Matrix) and whole.shape != (1, 1):
        require(found.keys().isdisjoint(problem.unknowns[1:]), f"{min(found)} is one function, and no vector")
        return whole
    require(found.keys() == set(names), f"give {', '.join(names)}, and no other function")
    return Listing(found[name] for name in names)


def _as_claim(part: Part) -> WrittenFunction:
    if isinstance(part.value, WrittenFunction):
        return part.value
    letter, _, index = part.name.partition("_")
    return WrittenFunction(letter=letter, order=0, point=parameter(index) if index else None, value=part.value)


def _variable_of(claim: WrittenFunction, problem: Problem) -> str | None:
    """The x of `y(x) = …`, or the n of `a(n+1) = …`. None for a value at a fixed point."""
    if claim.point is None:
        return problem.time.letter
    letters = parameters_of(claim.point) - (problem.letters - {problem.time.letter})
    return min(letters) if len(letters) == 1 and not parameters_of(claim.point - parameter(min(letters))) else None


def _as_function(claim: WrittenFunction, problem: Problem) -> Matrix:
    """Its value as a function of the problem's own variable."""
    value, letter = as_matrix(claim.value), _variable_of(claim, problem)
    if claim.point is None or letter is None:
        return value.map(lambda entry: _in_variable(entry, problem))
    moment = problem.time.now - (claim.point - parameter(letter))
    require(letter == problem.time.letter or problem.time.letter not in value.parameters, "use one variable throughout")
    return value.map(lambda entry: substituted(entry, {letter: moment}))


def _in_variable(entry: Scalar, problem: Problem) -> Scalar:
    """Where the question names no variable, x will do for t."""
    is_in_x = problem.time.letter == "t" and {"x", "t"} & parameters_of(entry) == {"x"}
    return substituted(entry, {"x": problem.time.now}) if is_in_x and "x" not in problem.letters else entry


def _holds(claim: WrittenFunction, function: Matrix, problem: Problem) -> bool:
    time = problem.time
    for _ in range(claim.order):
        function = function.map(lambda entry: derivative(entry, time.letter))
    if claim.point is not None and not _variable_of(claim, problem):
        point = claim.point
        return same(function.map(lambda entry: time.at(entry, point)), as_matrix(claim.value))
    return same(function, _as_function(claim, problem))


def _reaches_all(start: Sequence[Scalar], letters: Sequence[str], dimension: int) -> bool:
    """Whether the constants give every starting state that a solution may have. Those fill so many dimensions."""
    if _rank(start, letters) < dimension:
        return False
    start = _without_phases(start, letters)
    if all(linear_parts(entry, letters) for entry in start):
        return True
    for kept, value in islice(product(combinations(letters, dimension), (ZERO, ONE)), _MOST_CHOICES):
        fixed = _with(start, {letter: value for letter in letters if letter not in kept})
        if fixed and all(linear_parts(entry, kept) for entry in fixed) and _rank(fixed, kept) == dimension:
            return True
    if len(letters) == dimension and any(_misses_a_value(start, letter, letters) for letter in letters):
        return False
    message = "these are solutions, and lastui can prove neither that they are all of them nor that one is missing"
    raise UndecidedError("domain", message, "Write each constant as the factor of one function, as in c*exp(t).")


def _rank(start: Sequence[Scalar], letters: Sequence[str]) -> int:
    return rank([[derivative(entry, letter) for entry in start] for letter in letters])


def _with(start: Sequence[Scalar], values: Mapping[str, Scalar]) -> list[Scalar] | None:
    try:
        return [substituted(entry, values) for entry in start]
    except LastuiError:  # a pole
        return None


def _without_phases(start: Sequence[Scalar], letters: Sequence[str]) -> Sequence[Scalar]:
    """A·cos φ and A·sin φ are as free as two constants are, so they take the places of A and φ."""
    for amplitude, phase in permutations(letters, 2):
        corners = ((ZERO, ZERO), (ONE, ZERO), (ONE, functions.HALF_TURN / 2))
        rest, along, across = (_with(start, {amplitude: a, phase: b}) for a, b in corners)
        if rest and along and across:
            a, b = parameter(amplitude), parameter(phase)
            shares = [(z, x - z, y - z) for z, x, y in zip(rest, along, across)]
            if all(
                x == dot(share, [ONE, a * functions.cos(b), a * functions.sin(b)]) for x, share in zip(start, shares)
            ):
                start = [dot(share, [ONE, a, b]) for share in shares]
    return start


def _misses_a_value(start: Sequence[Scalar], letter: str, letters: Sequence[str]) -> bool:
    """Whether it stands only in a factor such as exp(c) or 1/c, which is never 0, or c², which is never negative."""
    slopes = [slope for entry in start if (slope := derivative(entry, letter))]
    if any(parameters_of(slope).intersection(letters) - {letter} for slope in slopes):
        return False
    growth, *others = (derivative(slope, letter) / slope for slope in slopes)
    power = growth * parameter(letter) + 1
    is_exponential = bool(growth) and not parameters_of(growth) and is_real(growth)
    is_power = isinstance(power, fmpq) and is_integer(power) and (power < 0 or power.p % 2 == 0)
    return all(each == growth for each in others) and (is_exponential or is_power)


def square_root(attempt: Attempt) -> str | None:
    given = as_matrix(attempt.answer.single(), attempt.matrix.shape)
    require(same(given @ given, attempt.matrix), "the square of this is not the matrix")
    return None if given == attempt.expected else "This is a square root, though not the principal one."
