"""Finding the cases: the calculation runs again wherever something that it assumed fails."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from itertools import chain
from typing import NamedTuple

from lastui import limits
from lastui.algorithms.cases.loci import (
    EVERYWHERE,
    Locus,
    boundary,
    factors_with_parameters,
    narrowed,
    other_forms,
    real_parts,
)
from lastui.algorithms.cases.selection import specialised
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, UnknownSignError
from lastui.exact.any_root import freed
from lastui.exact.functions import has_functions
from lastui.exact.polynomial import Polynomial, Scalar, fraction
from lastui.exact.radicals import with_split_roots
from lastui.exact.scalars import parameters_of, product, substituted
from lastui.exact.values import Case, Condition, Value, irrationals, mapped, parameters_in

Calculate = Callable[[Mapping[str, Scalar], Working], Value]
ValueOrError = Value | LastuiError


class Branch(NamedTuple):
    """The outcome on a locus, apart from the exceptions, which lie within it."""

    locus: Locus
    outcome: ValueOrError
    work: Working
    exceptions: list[Branch]


def out_of_reach() -> LastuiError:
    message = "not worked out: the other cases assume that this does not hold"
    return LastuiError("limit", message, "Put in values with subs.")


def searched(calculate: Calculate, outcome: ValueOrError, general: Working) -> list[Branch]:
    """The branches whose outcomes differ, given the general one, which comes last."""
    (root,) = _Search(calculate, outcome, general).branches(EVERYWHERE)
    return _reachable(_pruned(root, {}))


class _Search:
    """Runs the calculation once on each locus that comes into question."""

    def __init__(self, calculate: Calculate, outcome: ValueOrError, general: Working) -> None:
        self.calculate = calculate
        self.outcome, self.general = outcome, general
        self.known: dict[object, list[Branch]] = {}

    def branches(self, locus: Locus, real: frozenset[str] = frozenset()) -> list[Branch]:
        key = frozenset(map(repr, locus.conditions)), bool(locus.quotients)
        if key not in self.known:
            self.known[key] = [Branch(locus, out_of_reach(), Working(), [])]  # stands if the search goes in a circle
            if locus.is_workable and len(self.known) <= limits.BRANCHES:
                self.known[key] = self._explored(locus, real) or self._in_other_forms(locus, real) or self.known[key]
        return self.known[key]

    def _in_other_forms(self, locus: Locus, real: frozenset[str]) -> list[Branch]:
        return [branch for form in other_forms(locus) for branch in self.branches(form, real)]

    def _explored(self, locus: Locus, real: frozenset[str]) -> list[Branch]:
        """No branch, if the calculation cannot be done with the values of this locus."""
        work = self.general if locus is EVERYWHERE else Working(self.general.shows_steps, locus.vanishing)
        try:
            outcome = self.outcome if locus is EVERYWHERE else self.calculate(locus.values, work)
        except LastuiError as error:
            if (error.kind == "limit" or isinstance(error, UnknownSignError)) and other_forms(locus):
                return []
            outcome = error
        real |= work.real
        parts = _doubtful_parts(locus, outcome, work, real)
        if any(locus.lies_in(part) for part in parts):  # narrowing made no progress
            return []
        exceptions = [branch for part in parts for branch in self.branches(part, real)]
        if exceptions and locus.vanishing and has_functions(locus.vanishing) and _assumes_too_much(work):
            return exceptions
        return [Branch(locus, outcome, work, exceptions)]


def _assumes_too_much(work: Working) -> bool:
    """Whether no point is left: where sin 2t is zero, one of sin t and cos t is."""
    distinct = {repr(doubt): doubt for doubt in work.assumptions + work.zero_divisors}
    return work.is_zero(product(distinct.values()))


def _doubtful_parts(locus: Locus, outcome: ValueOrError, work: Working, real: frozenset[str]) -> list[Locus]:
    factors = _factors_in(work.divisors + work.assumptions + work.zero_divisors)
    if not isinstance(outcome, LastuiError):
        bottoms, safe = _factors_in(fraction(x)[1] for x in irrationals(outcome)), _factors_in(work.proven_nonzero)
        factors |= {name: factor for name, factor in bottoms.items() if name not in safe}
    candidates = chain((part for factor in factors.values() for part in narrowed(locus, factor)), boundary(locus))
    parts: list[Locus] = []
    for part in (part for candidate in candidates for part in real_parts(candidate, real)):
        if not any(part.lies_in(known) and known.is_workable for known in parts):
            parts.append(part)
    return parts


def _factors_in(doubts: Iterable[Scalar]) -> dict[str, Polynomial]:
    distinct = {repr(doubt): doubt for doubt in doubts if isinstance(doubt, Polynomial) and _may_vanish(doubt)}
    return {repr(factor): factor for doubt in distinct.values() for factor in factors_with_parameters(freed(doubt))}


def _may_vanish(doubt: Polynomial) -> bool:
    return bool(doubt.ring.parameters) and not doubt.ring.is_simple_field


def _pruned(branch: Branch, seen: dict[tuple[int, int], list[Branch]]) -> Branch:
    """The branch with only those exceptions on which its outcome does not hold."""

    def differing(exception: Branch) -> list[Branch]:
        if (pair := (id(branch), id(exception))) not in seen:
            holds = not _is_out_of_reach(branch.outcome) and _agrees(branch.outcome, exception)
            seen[pair] = _flat(map(differing, exception.exceptions)) if holds else [_pruned(exception, seen)]
        return seen[pair]

    return branch._replace(exceptions=_outermost(_flat(map(differing, branch.exceptions))))


def _flat(lists: Iterable[list[Branch]]) -> list[Branch]:
    return list({id(branch.work): branch for branch in chain.from_iterable(lists)}.values())


def _agrees(general: ValueOrError, branch: Branch) -> bool:
    special = branch.outcome
    if isinstance(general, LastuiError) or isinstance(special, LastuiError):
        return _same(general, special)
    try:
        values = branch.locus.values
        if any(branch.work.is_zero(substituted(fraction(scalar)[1], values)) for scalar in irrationals(general)):
            return False
        if (there := specialised(general, values)) == special:
            return True
        is_real = bool(branch.work.real) and parameters_in(there) | parameters_in(special) <= branch.work.real
        return is_real and bool(mapped(there, with_split_roots) == mapped(special, with_split_roots))
    except LastuiError:
        return False


def _same(first: ValueOrError, second: ValueOrError) -> bool:
    if isinstance(first, LastuiError) and isinstance(second, LastuiError):
        return first.args == second.args
    return type(first) is type(second) and bool(first == second)


def _is_out_of_reach(outcome: ValueOrError) -> bool:
    return isinstance(outcome, LastuiError) and outcome.kind == "limit"


def _outermost(branches: list[Branch]) -> list[Branch]:
    """A worked branch answers for its whole locus, so one that lies within it adds nothing."""
    kept = [branch for branch in branches if not _is_out_of_reach(branch.outcome)]
    for branch in list(kept):
        if any(other is not branch and branch.locus.lies_in(other.locus) for other in kept):
            kept = [other for other in kept if other is not branch]
    unworked = [branch for branch in branches if _is_out_of_reach(branch.outcome)]
    return kept + [branch for branch in unworked if not any(branch.locus.lies_in(other.locus) for other in kept)]


def _reachable(general: Branch) -> list[Branch]:
    """Exceptions before their rule, without those that an earlier case would always catch."""
    found: list[Branch] = []

    def visit(branch: Branch) -> None:
        for exception in branch.exceptions:
            visit(exception)
        if not any(branch.locus.lies_in(earlier.locus) for earlier in found):
            found.append(branch)

    visit(general)
    return found


def merged(branches: list[Branch]) -> list[Case]:
    """Join cases with one outcome whose conditions differ in one place, if nothing between them overlaps."""
    cases: list[tuple[Case, list[Locus]]] = []
    for locus, outcome, _, _ in branches:
        conditions = tuple((condition,) for condition in locus.conditions)
        if locus.unsolved and not isinstance(outcome, LastuiError):
            outcome = mapped(outcome, freed)
        for place in reversed(range(len(cases))):
            earlier, loci = cases[place]
            if _same(earlier.outcome, outcome) and (joined := _either(earlier.conditions, conditions)):
                cases[place] = (Case(joined, outcome), [*loci, locus])
                break
            if not all(_are_apart(locus, other) for other in loci):
                cases.append((Case(conditions, outcome), [locus]))
                break
        else:
            cases.append((Case(conditions, outcome), [locus]))
    return [case for case, _ in cases]


def _either(first: tuple[Condition, ...], second: tuple[Condition, ...]) -> tuple[Condition, ...] | None:
    shared = [condition for condition in first if condition in second]
    if not len(first) == len(second) == len(shared) + 1:
        return None
    return (*shared, tuple(x for condition in first + second if condition not in shared for x in condition))


def _are_apart(first: Locus, second: Locus) -> bool:
    return any((value := substituted(c, first.bindings)) and not parameters_of(value) for c in second.conditions)
