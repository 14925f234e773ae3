"""Answers by cases. A calculation runs once in general, and the search for cases begins only if that left a doubt."""

from __future__ import annotations

from lastui.algorithms.cases import case_search
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, UnknownSignError
from lastui.exact.scalars import parameter
from lastui.exact.steps import Conditions
from lastui.exact.values import Cases, Value, parameters_in


def by_cases(calculate: case_search.Calculate, work: Working) -> Value:
    """The value, as `Cases` if it depends on the parameters. `work` receives the steps of every case."""
    general = Working(work.shows_steps)
    try:
        outcome: case_search.ValueOrError = calculate({}, general)
    except LastuiError as error:
        if error.kind not in ("singular", "domain") or isinstance(error, UnknownSignError):
            raise
        outcome = error
    branches = case_search.searched(calculate, outcome, general) if _leaves_doubt(outcome, general) else []
    if branches:
        outcome, general = branches[-1].outcome, branches[-1].work
    work.divisors += general.divisors
    work.counters, work.counts, work.rounded_to = general.counters, general.counts, general.rounded_to
    for count in (count for branch in branches[:-1] for count in branch.work.counts):
        work.special_counts += [] if count in work.special_counts else [count]
    for note in general.notes:
        work.note(note)
    work.take_as_real(*(parameter(name) for each in (general, *(b.work for b in branches)) for name in each.real))
    if len(branches) > 1:
        for branch in [branches[-1], *branches[:-1]]:  # the general working shows where the special values come from
            _record(branch, work)
        return Cases(tuple(case_search.merged(branches)))
    work.steps += general.steps
    if isinstance(outcome, LastuiError):
        raise outcome
    return outcome


def _leaves_doubt(outcome: case_search.ValueOrError, work: Working) -> bool:
    if work.assumptions or work.zero_divisors:
        return True
    return work.has_decided and bool(work.divisors or (not isinstance(outcome, LastuiError) and parameters_in(outcome)))


def _record(branch: case_search.Branch, work: Working) -> None:
    conditions = tuple((condition,) for condition in branch.locus.conditions)
    work.record("case" if conditions else "in general", conditions=Conditions(conditions))
    work.steps += branch.work.steps
    if isinstance(branch.outcome, LastuiError):
        work.record("no value", reason=branch.outcome.message)
