"""Markov chains."""

from flint import fmpq

from lastui.algorithms.spaces import numbers
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import SQUARE, VECTOR
from lastui.catalogue.scope import Call
from lastui.catalogue.shapes import same_height
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact.decimals import rounded
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real, parameters_of, sign, total
from lastui.exact.values import Listing, Value
from lastui.marking.rules import Marking
from lastui.subjects.markov import chains, markers


def _as_typed(value: Scalar) -> str:
    """A sum of probabilities, in decimals if they end."""
    if isinstance(value, fmpq) and rounded(value, 12) == value:
        return Printer(UNICODE, digits=12)(value)
    return shown(value)


def _check_probabilities(matrix: Matrix) -> None:
    for i, row in enumerate(matrix.rows, 1):
        for j, entry in enumerate(row, 1):
            if not parameters_of(entry) and (not is_real(entry) or sign(entry) < 0):
                message = f"entry ({i},{j}) is {_as_typed(entry)}, which is no probability"
                raise LastuiError("domain", message, "Every entry must lie between 0 and 1.")


def _goes_by_rows(call: Call, matrix: Matrix) -> bool:
    """Whether it is the rows, and not the columns, that sum to 1."""
    sums = {"column": list(map(total, matrix.columns)), "row": list(map(total, matrix.rows))}
    for noun, totals in sorted(sums.items(), key=lambda pair: any(each != 1 for each in pair[1])):
        if call.work.all_vanish([each - 1 for each in totals]):
            return noun == "row"
    noun = max(sums, key=lambda noun: sums[noun].count(fmpq(1)))
    number, wrong = next((n, each) for n, each in enumerate(sums[noun], 1) if each != 1)
    message = f"{noun} {number} sums to {_as_typed(wrong)}, not 1"
    raise LastuiError("domain", message, "In a transition matrix every column sums to 1, or else every row.")


@operation(
    "Applications",
    {"P": SQUARE, "start?": VECTOR},
    "steady([0.9 0.5; 0.1 0.5])",
    aliases="steadystate stationary",
    rule=same_height,
    topics="Markov chain, steady state, stationary distribution, stochastic, absorbing, long run, PageRank",
    marking=lambda: Marking(markers.steady),
)
def steady(call: Call, p: Matrix, start: Matrix | None = None) -> Value:
    """Steady state of a Markov chain, or the one reached from a start."""
    work = call.work
    _check_probabilities(p)
    if by_rows := _goes_by_rows(call, p):
        work.note("The rows sum to 1, so the answer is the steady row q, with qP = q.")
        work.record("chain by rows", p := p.transpose())
    states = chains.steady_states(p.with_bar(None), work)
    classes = [[place for place, entry in enumerate(state) if entry] for state in states]
    if not p.parameters and (period := max(chains.period(p, members[0]) for members in classes)) > 1:
        work.note(f"The chain can cycle with period {period}, so it may approach a steady state only on average.")
    if start is not None:
        states = [chains.long_run(p, states, start.entries, work)]
    elif len(states) > 1:
        listed = ", ".join(f"{{{numbers(members)}}}" for members in classes)
        work.note(
            f"The closed classes of states are {listed}. Each has a steady state, and every mixture of those is "
            "steady too; steady(P, start) gives the one that is reached."
        )
    vectors = [Matrix([state]) if by_rows else Matrix.column_of(state) for state in states]
    return vectors[0] if len(vectors) == 1 else Listing(vectors)
