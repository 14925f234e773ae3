"""Whether e is Euler's number in a statement. Otherwise it is a parameter, as in `[a b; e f]`."""

import re
from collections.abc import Iterator, Sequence

from flint import fmpq

from lastui.catalogue.entries import Trait, has_trait, operation_of
from lastui.catalogue.scope import Scope
from lastui.errors import LastuiError
from lastui.exact import functions
from lastui.exact.values import Names, irrationals, one_matrix, parameters_in
from lastui.syntax.tree import Bracketed, MapCall, MapPattern, Name, Node, OperationCall, Power, Target, name_of, walk

_LONG = 5000  # characters, from which a search of the text is much quicker than a walk through the tree


def settle(scope: Scope, statement: Node, target: Target | None = None) -> None:
    """It is Euler's where it is raised to a letter or a matrix, or where an exponential arises in another way."""
    typed = scope.source[slice(*statement.span)]
    if len(typed) > _LONG and not re.search(r"(?<![^\W\d])e(?![\w+-]?\d|[^\W\d])", typed):
        return
    nodes, names = list(walk(statement)), scope.names
    count = sum(_holds_e(node, names) for node in nodes)
    if not count:
        return
    inner = scope.but(hidden=_variables(nodes, target))
    if any(_raises_e(node, inner) or _is_exponential(node, names) for node in nodes):
        scope.constants = scope.bindings = {"e": functions.EULER}
        if count > sum(_holds_e(node.base, names) for node in nodes if isinstance(node, Power)):
            scope.call.work.note("e is Euler's number here.")


def _variables(nodes: Sequence[Node], target: Target | None) -> Iterator[str]:
    """The letters of `T(x) = …` and `diff(…, t)`, which stand for themselves even if they have values."""
    found = list(walk(*target.arguments)) if isinstance(target, MapPattern) else []
    for node in nodes:
        if isinstance(node, OperationCall) and (operation := operation_of(node)):
            found += (each for each, operand in zip(node.arguments, operation.operands) if operand.kind.names_variables)
    return filter(None, map(name_of, found))


def _holds_e(node: Node, names: Names) -> bool:
    name = name_of(node)
    return "e" in parameters_in(names[name]) if name and name in names else name == "e"


def _raises_e(node: Node, scope: Scope) -> bool:
    """Not `[a b; e f]^n`, nor a rational power such as `e^rank(A)`."""
    if not isinstance(node, Power) or "e" in scope.names:
        return False
    base = list(walk(node.base))
    if "e" not in map(name_of, base) or any(isinstance(each, Bracketed) for each in base):
        return False
    try:
        exponent = one_matrix(scope.glance(node.exponent))
    except LastuiError:
        return True
    return not (exponent and exponent.shape == (1, 1) and isinstance(exponent[0, 0], fmpq))


def _is_exponential(node: Node, names: Names) -> bool:
    if has_trait(node, Trait.GIVES_EXPONENTIALS):
        return True
    if not isinstance(node, Name | MapCall) or node.name not in names:
        return False
    return any(map(functions.has_growth, irrationals(names[node.name])))
