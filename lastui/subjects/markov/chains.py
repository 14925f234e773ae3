"""Markov chains, whose transition matrices have columns that sum to 1."""

from collections.abc import Sequence
from math import gcd

from lastui.algorithms.elimination import reduced_form
from lastui.algorithms.spaces import Vector, null_vectors, tidy
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE
from lastui.exact.scalars import dot, total
from lastui.subjects.systems.systems import System, solve


def steady_states(chain: Matrix, work: Working) -> list[Vector]:
    """One for each closed class. No two classes share a state, so the null space's usual basis separates them."""
    work.record("start steady", shifted := chain.minus_scalar(ONE))
    vectors = [tidy(vector) for vector in null_vectors(reduced_form(shifted, work))]
    states: list[Vector] = []
    for vector in sorted(vectors, key=lambda vector: [not entry for entry in vector]):
        if work.vanishes(size := total(vector)):
            raise _no_probabilities()
        work.record("scale to probabilities", Matrix.column_of(vector), total=size)
        states.append([entry / size for entry in vector])
    if work.shows_steps:
        columns = Matrix.of_columns(states)
        work.confirm("check steady", chain @ columns == columns and all(total(state) == 1 for state in states))
    return states


def _no_probabilities() -> LastuiError:
    return LastuiError("domain", "the entries are not all probabilities", "Every entry must lie between 0 and 1.")


def long_run(chain: Matrix, states: Sequence[Vector], start: Vector, work: Working) -> Vector:
    """The steady part of the start. The rest lies in the column space of P − I, and dies away on average."""
    system = System.of(Matrix.of_columns([*states, *chain.minus_scalar(ONE).columns]), Matrix.column_of(start))
    with work.silently():
        weights = solve(system, work).particular
    if weights is None:
        raise _no_probabilities()
    shares = weights.entries[: len(states)]
    work.record("shares of classes", Matrix([shares]))
    return [dot(shares, entries) for entries in zip(*states)]


def period(chain: Matrix, state: int) -> int:
    """The greatest common divisor of the lengths of the round trips in the closed class of a state."""
    distances, reached, common, columns = {state: 0}, [state], 0, chain.columns
    for source in reached:
        for target in (place for place, chance in enumerate(columns[source]) if chance):
            if target not in distances:
                distances[target] = distances[source] + 1
                reached.append(target)
            common = gcd(common, distances[source] + 1 - distances[target])
    return common
