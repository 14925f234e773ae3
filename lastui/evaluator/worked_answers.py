"""An operand as a whole answer, with its cases, steps and question, as `save` needs it."""

from __future__ import annotations

from lastui import limits
from lastui.algorithms.working import Working
from lastui.evaluator.lookup import rounding_of
from lastui.evaluator.scope import Scope
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Answer
from lastui.exact.values import Value, bare
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Node, names_in, parts_of

_LONGEST_PRINTED = 2000  # characters of a question above its answer in a PDF


def read(scope: Scope, node: Node) -> Answer:
    """The whole answer, with all its cases and steps, for an operation that must act on it only once."""
    work = Working(scope.call.work.shows_steps)
    value = scope.in_every_case(lambda each: each.value(node), work)
    answer = Answer(value, work.steps, work.notes, digits=rounding_of(node, work), real=work.real)
    answer = answer._replace(in_decimals=scope.call.host.is_in_decimals(node))
    if node.span[1] - node.span[0] > _LONGEST_PRINTED:
        return answer
    return answer._replace(question=spelt(node), given=_given(scope, node))


def _given(scope: Scope, node: Node) -> list[tuple[str, Value]]:
    """The named values in a question that are small enough for a page."""
    named = {name: bare(scope.names[name]) for name in names_in(*parts_of(node)) if scope.is_defined(name)}
    return [(k, v) for k, v in named.items() if not isinstance(v, Matrix) or max(v.shape) <= 2 * limits.STEPS_SIZE]
