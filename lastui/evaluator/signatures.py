"""Matching the arguments of a call to the operands and options of its entry."""

from collections.abc import Sequence

from lastui.catalogue import equations
from lastui.catalogue.conversions import one_of
from lastui.catalogue.entries import Binding, Kind, Matches, Operand, Operation
from lastui.errors import LastuiError, counted
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Equals, Listed, Node, OperationCall, items_of, name_of


class _MethodKind(Kind):
    def bind(self, binding: Binding, operand: Operand, node: Node) -> str:
        return one_of(spelt(node), ("auto", *binding.operation.methods), "method")


METHOD = Operand("method", _MethodKind())


def matched(node: OperationCall, operation: Operation) -> tuple[Matches, Matches]:
    """The positional arguments and the named ones."""
    options = (*operation.options, METHOD) if operation.methods else operation.options
    known = {option.name: option for option in options}
    wildcard = next((option for option in operation.options if option.repeats), None)
    positional: list[Node] = []
    named: dict[str, list[Node]] = {}
    arguments = operation.operands[0].kind.regrouped(node, known)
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
    given = [(wildcard._replace(name=name) if wildcard else known[name], _as_one(each)) for name, each in named.items()]
    return list(zip(_operands_for(operation, len(positional), node), positional)), given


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
