"""Matching the arguments of a call to the operands and options of its entry."""

from __future__ import annotations

from collections.abc import Container, Sequence

from lastui.errors import LastuiError, counted
from lastui.evaluator import equations
from lastui.operations.catalogue import Operand, Operation, Trait
from lastui.syntax.names import is_parameter
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Equals, Listed, Node, OperationCall, items_of, name_of

METHOD = Operand("method", "word")
Matches = list[tuple[Operand, Node]]


def matched(node: OperationCall, operation: Operation) -> tuple[Matches, Matches]:
    """The positional arguments and the named ones."""
    known = {option.name: option for option in (*operation.options, *[METHOD] * bool(operation.methods))}
    wildcard = next((option for option in operation.options if option.repeats), None)
    positional: list[Node] = []
    named: dict[str, list[Node]] = {}
    arguments = _with_subspace(node, known) if Trait.TAKES_SUBSPACE in operation.traits else node.arguments
    for argument in [each for pair in arguments for each in _one_by_one(pair)] if wildcard else arguments:
        left, right = (argument.left, argument.right) if isinstance(argument, Equals) else (None, argument)
        name = name_of(left)
        if name and not wildcard and name in named:
            raise LastuiError("syntax", f"{name}= is given twice", "Remove one.", argument.span)
        if name and (wildcard or name in known):
            named.setdefault(name, []).append(right)
        elif name and name in [operand.name for operand in operation.operands[len(positional) :][:1]] and len(name) > 1:
            positional.append(right)
        elif left is None or wildcard or (operation.equations and len(name or "") < 4):
            positional += equations.unbracketed(argument) if operation.equations else [argument]
        else:
            hint = f"Write {operation.signature}."
            raise LastuiError("name", f"{operation.name} has no option {spelt(left)[:30]}", hint, left.span)
    options = [
        (wildcard._replace(name=name) if wildcard else known[name], _as_one(each)) for name, each in named.items()
    ]
    return list(zip(_operands_for(operation, len(positional), node), positional)), options


def _with_subspace(node: OperationCall, options: Container[str]) -> Sequence[Node]:
    """`basis(x + y = 0)` is `basis(subspace(x + y = 0))`."""
    names = [name_of(each.left) or "" if isinstance(each, Equals) else None for each in node.arguments]
    if not any(name is not None and (not name or is_parameter(name)) for name in names):
        return node.arguments
    inner = [each for each, name in zip(node.arguments, names) if name == "variable" or name not in options]
    outer = [each for each, name in zip(node.arguments, names) if name and name in options]
    return [OperationCall("subspace", inner, node.span, node.place), *outer]


def _one_by_one(argument: Node) -> Sequence[Node]:
    """In an answer, `(x, y) = (2, 1)` is `x=2, y=1`."""
    if isinstance(argument, Equals):
        names, values = items_of(argument.left), items_of(argument.right)
        if 1 < len(names) == len(values) and all(map(name_of, names)):
            return [argument._replace(left=name, right=value) for name, value in zip(names, values)]
    return [argument]


def _as_one(nodes: list[Node]) -> Node:
    """In an answer, `λ=1, λ=3` is a list."""
    span = nodes[0].span[0], nodes[-1].span[1]
    return nodes[0] if len(nodes) == 1 else Listed(nodes, span)


def _operands_for(operation: Operation, count: int, node: OperationCall) -> list[Operand]:
    operands = list(operation.operands)
    least = sum(not operand.is_optional for operand in operands)
    if operands and operands[-1].repeats:
        operands += operands[-1:] * count
    if not least <= count <= len(operands):
        bound, number = ("at least", least) if count < least else ("at most", len(operands))
        raise LastuiError(
            "syntax",
            f"{operation.name} takes {bound} {counted(number, 'operand')}, and here it has {count}",
            f"Write {operation.signature}, as in {operation.example}.",
            node.span,
        )
    return operands
