"""What `solve` was asked: matrices, equations, expressions and their unknowns, or an equation among matrices."""

from __future__ import annotations

import re
from collections.abc import Sequence

from lastui.catalogue.entries import Binding, Operation, Question, Trait, has_trait
from lastui.catalogue.equations import entry_names, equation, is_equation
from lastui.catalogue.kinds import UNKNOWNS, MatrixKind
from lastui.catalogue.scope import Scope
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Value, one_matrix, parameters_in
from lastui.subjects.systems import unknown_matrices
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import (
    Bracketed,
    Node,
    Sum,
    Transpose,
    Transposition,
    items_of,
    name_of,
    names_in,
    names_outside_calls,
    two_factors,
    walk,
)

_ARGUMENT = re.compile(r"\((?:\s*n\s*[-+−]\s*\d+|\s*[^\W\d_]|\d+)\s*\)")


class _SystemKind(MatrixKind):
    equations = "algebra"

    def question(self, binding: Binding) -> Question | None:
        nodes = [node for _, node in binding.positional]
        return _question(binding.scope, binding.operation, nodes, UNKNOWNS.given(binding))


SYSTEM = _SystemKind()


def _question(scope: Scope, solve: Operation, nodes: Sequence[Node], unknowns: Sequence[str]) -> Question | None:
    """None if the operands are the matrices of Ax = b."""
    nodes, listed = _without_unknowns(scope, nodes)
    if not listed and not any(map(is_equation, nodes)) and not _are_expressions(scope, nodes):
        return None
    if listed and unknowns:
        raise LastuiError("syntax", "the unknowns are given twice", "Keep unknowns=(…), or the list at the end.")
    if len(set(listed)) < len(listed):
        raise LastuiError("domain", "an unknown is listed twice", "Remove one.")
    unknowns = listed or unknowns
    scope = scope.but(hidden=unknowns)
    for node in nodes:
        _refuse_functions(scope, node)
    if not all(map(is_equation, nodes)):
        if any(map(is_equation, nodes)):
            raise LastuiError("syntax", "an = is missing in one of the equations", "Write solve(x+y=3, x-y=1).")
        scope.call.work.note("Each expression is set to 0.")
    matrices = unknown_matrices.fitted(scope, nodes, unknowns) if is_equation(nodes[0]) else {}
    if not matrices:
        return Question(solve, [equation(scope, node) for node in nodes], {"unknowns": unknowns} if unknowns else {})
    return _among_matrices(scope, solve, nodes, matrices, [name for name in unknowns if name not in matrices])


def _without_unknowns(scope: Scope, nodes: Sequence[Node]) -> tuple[Sequence[Node], list[str]]:
    """The `[x, y]` or `x, y` at the end, unless it is a right side, as in `solve(A, (e, f))`."""
    count = len(nodes)
    while count > 1 and all(is_parameter((name_of(item) or "").lower()) for item in items_of(nodes[count - 1])):
        count -= 1
    listed = [str(name_of(item)) for node in nodes[count:] for item in items_of(node)]
    first = nodes[0]
    if not listed or is_equation(first):
        return nodes[:count], listed
    items = items_of(first)
    is_flat = not isinstance(first, Bracketed) or len(first.rows) == 1 or len(first.rows) == len(items)
    sums = [item for item in items if isinstance(item, Sum)]
    is_written = any(name in listed and is_parameter(name) for item in sums for name in names_outside_calls(item))
    are_matrices = any(isinstance(scope.names[name], Matrix) for name in listed if scope.is_defined(name))
    if not is_flat or are_matrices or not (is_written or _letters_in(scope, first).intersection(listed)):
        return nodes, []
    given = _quiet_value(scope, first)
    if isinstance(given, Matrix) and not given.is_vector and len(nodes) == 2 and len(listed) == given.height:
        hint = "Write solve([A | b]) for a right side, or solve(… = 0, unknowns=(…))."
        raise LastuiError("syntax", "these letters may be the unknowns or the right side", hint, nodes[1].span)
    return (nodes, []) if _is_row_with_number(given) else (nodes[:count], listed)


def _is_row_with_number(value: Value | None) -> bool:
    """`[1 2 x]` holds coefficients, since nobody sets 1 to 0."""
    row = one_matrix(value)
    return row is not None and row.width > row.height == 1 and any(x and not parameters_in(x) for x in row.entries)


def _quiet_value(scope: Scope, node: Node) -> Value | None:
    """The same in every case of the parameters, so that all the cases answer one question."""
    try:
        return (
            scope.but({name: scope.bindings[name] for name in scope.hidden & scope.bindings.keys()})
            .quietly()
            .value(node)
        )
    except LastuiError:
        return None


def _letters_in(scope: Scope, node: Node) -> frozenset[str]:
    """Those of an expression, or of a row or column of expressions."""
    if isinstance(node, Bracketed) and (node.bar or (len(node.rows) > 1 and len(node.rows[0]) > 1)):
        return frozenset()
    if has_trait(node, Trait.GIVES_DATA):
        return frozenset()
    matrix = one_matrix(_quiet_value(scope, node))
    return matrix.parameters if matrix and matrix.is_vector and not matrix.bar else frozenset()


def _are_expressions(scope: Scope, nodes: Sequence[Node]) -> bool:
    """`solve(x + y − 5, x − y − 1)`, and the same as one list."""
    if len(nodes) == 1 and not _letters_in(scope, nodes[0]).isdisjoint(["x", "y", "z", "x1", "x2"]):
        return not _is_row_with_number(_quiet_value(scope, nodes[0]))
    values = (None if isinstance(node, Bracketed) or name_of(node) else _quiet_value(scope, node) for node in nodes)
    return all(isinstance(value, Scalar) and parameters_in(value) for value in values)


def _refuse_functions(scope: Scope, node: Node) -> None:
    """`x'` is no transpose here, and `x(n+1)` no product."""
    for each in walk(node):
        primed = each.operand if isinstance(each, Transpose) and each.mark is Transposition.PRIME else each
        letter = name_of(primed) or ""
        if not is_parameter(letter) or scope.is_defined(letter):
            continue
        if primed is not each:
            hint = f"For a differential equation write dsolve(…), and for a transpose {letter}^T."
            raise LastuiError("syntax", f"{letter}' has no meaning in solve", hint, each.span)
        if found := _ARGUMENT.match(scope.source, each.span[1]):
            hint = "For a recurrence write rsolve(…), for a differential equation dsolve(…), and for a product *."
            span = (each.span[0], found.end())
            raise LastuiError("syntax", f"{letter}{found[0]} may be a function's value, or a product", hint, span)


def _among_matrices(
    scope: Scope, solve: Operation, nodes: Sequence[Node], matrices: dict[str, Matrix], numbers: Sequence[str]
) -> Question:
    for letter, matrix in matrices.items():
        noun = "vector" if matrix.is_vector else "matrix"
        scope.call.work.note(f"{letter} is taken as an unknown {matrix.dimensions} {noun}.")
    (letter, unknown), *others = matrices.items()
    is_alone = not others and not numbers
    if is_alone and len(nodes) == 1 and (system := _plain_system(scope, nodes[0], letter)):
        column = entry_names(letter, unknown.height, 1)
        return Question(solve, system, {"unknowns": column})
    names = [name for each, m in matrices.items() for name in entry_names(each, *m.shape)]
    scope = unknown_matrices.with_entries(scope, matrices)
    operands = [equation(scope, node) for node in nodes]
    shape = unknown.shape if is_alone and unknown.width > 1 else None
    return Question(solve, operands, {"unknowns": [*names, *numbers]}, unknown_shape=shape)


def _plain_system(scope: Scope, node: Node, letter: str) -> list[Matrix] | None:
    """A and b of `A*x = b`, which then needs no letter for each entry."""
    left, right = (node.left, node.right) if is_equation(node) else (node, node)
    factors = two_factors(left)
    if not factors or name_of(factors[1]) != letter or names_in(node).count(letter) > 1:
        return None
    a, b = _quiet_value(scope, factors[0]), _quiet_value(scope, right)
    if not isinstance(a, Matrix) or not isinstance(b, Matrix) or a.height != b.height:
        return None
    return [matrix for side in (factors[0], right) if (matrix := one_matrix(scope.value(side)))]
