"""A linear problem with constant coefficients, and its solution: homogeneous part, particular solution, constants."""

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from functools import partial
from itertools import count, islice, product
from typing import NamedTuple

from lastui.algorithms.elimination import reduced_form
from lastui.algorithms.spaces import null_vectors
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import dense, functions
from lastui.exact.functions.modes import Mode
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import dot, parameter, parameters_of
from lastui.exact.values import Case, Cases, Proviso, Value, provided
from lastui.subjects.dynamics import fundamental
from lastui.subjects.dynamics.components import applied, combination, components, index_of_zero
from lastui.subjects.dynamics.fundamental import Discrete, Time
from lastui.subjects.eigen import eigen


class Reading(NamedTuple):
    """An entry of the state at one moment, such as y′(0)."""

    place: int
    point: Scalar


class InitialCondition(NamedTuple):
    """A combination of readings has this value."""

    terms: Sequence[tuple[Scalar, Reading]]
    value: Scalar


class Problem(NamedTuple):
    """x′ = Ax + f, or x(n+1) = Ax(n) + f. The state x of y″ = … is (y, y′), and only y is `asked`."""

    matrix: Matrix
    forcing: Matrix
    conditions: Sequence[InitialCondition]
    asked: Sequence[int]
    time: Time
    unknowns: Sequence[str] = ()  # the letters of the functions that are asked for, if the question has any

    @property
    def letters(self) -> frozenset[str]:
        """Its variable and its parameters."""
        given = [x for terms, value in self.conditions for x in (value, *(y for c, r in terms for y in (c, r.point)))]
        return self.matrix.parameters.union(self.forcing.parameters, *map(parameters_of, [self.time.now, *given]))

    def state_of(self, functions: Sequence[Scalar]) -> Matrix:
        """Each function that is asked for, and then its derivatives or its next terms."""
        entries: list[Scalar] = []
        for function, end in zip(functions, [*self.asked[1:], self.matrix.height]):
            entries.append(function)
            while len(entries) < end:
                entries.append(self.time.advanced(entries[-1]))
        return Matrix.column_of(entries)

    @property
    def is_one_equation(self) -> bool:
        return len(self.asked) == 1

    def answer(self, state: Matrix) -> Scalar | Matrix:
        return state[0, 0] if self.is_one_equation else state.select(self.asked)


def solution(problem: Problem, work: Working) -> Value:
    matrix, forcing, conditions, _, time, _ = problem
    start = initial_state(problem)
    with work.generically() if start else nullcontext():
        basis = _homogeneous(problem, work) if work.shows_steps or not start else []
    state = particular = _particular(problem, work)
    least = 0
    if basis:
        general = combination([ONE, *islice(_constants(problem), len(basis))], [particular, *basis])
        work.record("general solution", problem.answer(general))
    if start:
        free, least = _from_start(problem, *start, particular, work)
        state += free
        if len(basis) == matrix.height and not any(fundamental.has_numbered_roots(each.entries) for each in basis):
            with work.generically():
                work.confirm("put constants in", _fitted(problem, particular, basis, work)[0] == state)
        else:
            work.record(f"{time.noun} from the start", now=time.now)
    else:
        state, basis = _fitted(problem, particular, basis, work) if conditions else (particular, basis)
        state = combination([ONE, *islice(_constants(problem), len(basis))], [state, *basis])
    if work.shows_steps:
        work.confirm("check by substitution", state.map(time.advanced) == matrix @ state + forcing)
    if start and least:
        return _with_first_terms(problem, *start, least, state, work)
    if not start and (missing := matrix.height - len(basis)) and not conditions:
        return provided(problem.answer(state), Proviso(counts=(time.now - missing,)))
    return problem.answer(state)


def _constants(problem: Problem) -> Iterator[Scalar]:
    return (parameter(name) for number in count(1) if (name := f"c{number}") not in problem.letters)


def _homogeneous(problem: Problem, work: Working) -> list[Matrix]:
    matrix, time = problem.matrix, problem.time
    if not problem.is_one_equation:
        work.record(f"{time.noun} system", matrix, now=time.now)
        basis = fundamental.of_system(matrix, time, work)
    else:
        coefficients = [*(-entry for entry in matrix.rows[-1]), ONE]
        basis = [problem.state_of([each]) for each in fundamental.of_equation(coefficients, time, work)]
    if len(basis) < matrix.height and not problem.conditions:
        work.note(f"An eigenvalue is 0, so the formula holds only for {time.letter} ≥ {matrix.height - len(basis)}.")
    return basis


def _particular(problem: Problem, work: Working) -> Matrix:
    """By undetermined coefficients, for one exponential of the forcing after another."""
    time, size = problem.time, problem.matrix.height
    groups: list[tuple[Mode, dict[int, list[Scalar]]]] = []
    for row, entry in enumerate(problem.forcing.entries):
        if (modes := functions.modes_of(entry, time.letter)) is None:
            message = "the forcing term must be a sum of polynomials times exp, sin, cos or powers"
            raise LastuiError("domain", message, f"Keep {time.letter} out of denominators and roots.")
        for mode in modes:
            if (group := next((each for each in groups if each[0][:2] == mode[:2]), None)) is None:
                groups.append(group := (mode, {}))
            group[1][row] = mode.coefficients
    result = sum((_response(problem, *group, work) for group in groups), Matrix.filled(size, 1))
    if groups:
        work.record("particular solution", problem.answer(result))
    return result


def _response(problem: Problem, mode: Mode, forcing: dict[int, list[Scalar]], work: Working) -> Matrix:
    """Try p·g, for the exponential g and a polynomial p that is longer by the multiplicity of g's eigenvalue."""
    matrix, time, size = problem.matrix, problem.time, problem.matrix.height
    growth, value = mode.exponential(time.letter), time.eigenvalue_of(mode)
    taylor = dense.shifted(eigen.characteristic_polynomial(matrix, Working()), value)
    resonance = next(order for order, coefficient in enumerate(taylor) if not work.vanishes(coefficient))
    if resonance:
        work.record("resonance", total=value, now=time.now)
    length = max(map(len, forcing.values())) + resonance
    rows: list[list[Scalar]] = [[ZERO] * (length * size + 1) for _ in range(length * size)]
    for i, coefficients in forcing.items():
        for degree, coefficient in enumerate(coefficients):
            rows[degree * size + i][-1] = coefficient
    # The last unknowns are left free and set to 0, which keeps solutions of the homogeneous equation out.
    order = sorted(
        product(range(length), range(size)), key=lambda pair: pair[::-1] if problem.is_one_equation else pair
    )
    column = {pair: place for place, pair in enumerate(reversed(order))}
    for (degree, j), place in column.items():
        for lower, share in enumerate(time.advanced_monomial(degree, value)):
            rows[lower * size + j][place] += share
        for i in range(size):
            rows[degree * size + i][place] -= matrix[i, j]
    with work.silently(), work.generically():
        found = _one_solution(Matrix(rows), work)
    assert found
    return Matrix.column_of(
        dense.value_at([found[0][column[d, j]] for d in range(length)], time.now) * growth for j in range(size)
    )


def _one_solution(augmented: Matrix, work: Working) -> tuple[Sequence[Scalar], list[Sequence[Scalar]]] | None:
    """The solution whose free unknowns are 0, and the directions in which it may move."""
    reduced = reduced_form(augmented, work)
    if augmented.width - 1 in reduced.pivot_columns:
        return None
    *directions, last = null_vectors(reduced)
    return [-entry for entry in last[:-1]], [direction[:-1] for direction in directions]


def initial_state(problem: Problem) -> tuple[Scalar, Matrix] | None:
    """The moment and the state, if the conditions give each entry once and at the same moment."""
    if any(len(terms) != 1 or parameters_of(terms[0][0]) for terms, _ in problem.conditions):
        return None
    readings = [terms[0][1] for terms, _ in problem.conditions]
    if sorted(r.place for r in readings) != list(range(problem.matrix.height)):
        return None
    values = {terms[0][1].place: value / terms[0][0] for terms, value in problem.conditions}
    is_one_moment = all(reading.point == readings[0].point for reading in readings)
    return (readings[0].point, Matrix.column_of(values[n] for n in sorted(values))) if is_one_moment else None


def _from_start(
    problem: Problem, moment: Scalar, start: Matrix, particular: Matrix, work: Working
) -> tuple[Matrix, int]:
    """The homogeneous solution to add, and the number of first terms for which its formula fails."""
    time = problem.time
    parts = components(problem.matrix, work, start - particular.map(lambda entry: time.at(entry, moment)))
    alive = [part for part in parts if not part.matrices[0].is_zero]
    least = index_of_zero(alive, work) if isinstance(time, Discrete) else 0
    return applied(parts, type(time)(time.now - moment).weights), least


def _with_first_terms(
    problem: Problem, moment: Scalar, term: Matrix, count: int, state: Matrix, work: Working
) -> Cases:
    time, cases = problem.time, []
    work.counters |= {time.letter}
    work.note(f"An eigenvalue is 0, so the formula holds only for {time.letter} ≥ {moment + count}.")
    for point in (moment + step for step in range(count)):
        cases.append(Case(((time.now - point,),), problem.answer(term)))
        term = problem.matrix @ term + problem.forcing.map(partial(time.at, point=point))
    return Cases((*cases, Case((), problem.answer(state))), Proviso(counts=(time.now - moment - count,)))


def _fitted(problem: Problem, particular: Matrix, basis: list[Matrix], work: Working) -> tuple[Matrix, list[Matrix]]:
    """One solution that meets the conditions, and those that may still be added to it."""

    def measured(state: Matrix, condition: InitialCondition) -> Scalar:
        weights, readings = zip(*condition.terms)
        return dot(weights, (problem.time.at(state[place, 0], point) for place, point in readings))

    if len(basis) < problem.matrix.height:
        message = "an eigenvalue of this recurrence is 0, so it needs all its starting values at one place"
        raise LastuiError("domain", message, "Give each unknown's value at 0.")
    rows = ([*(measured(each, c) for each in basis), c.value - measured(particular, c)] for c in problem.conditions)
    work.record("conditions on constants", augmented := Matrix(rows, len(basis)))
    with work.silently():
        found = _one_solution(augmented.with_bar(None), work)
    if found is None:
        raise LastuiError("domain", "no solution meets all these conditions", "Check the values, or leave one out.")
    constants, directions = found
    for name, constant in zip(_constants(problem), constants):
        work.record("constant of solution", name=name, total=constant)
    if directions:
        work.record("free constants", count=len(directions))
    return combination([ONE, *constants], [particular, *basis]), [combination(each, basis) for each in directions]
