"""`1 ± 2i` stands for both values: as two items of the list that it is in, or else as two results."""

from collections.abc import Mapping, Sequence

from lastui.catalogue.entries import operation_of
from lastui.errors import LastuiError
from lastui.syntax import tree
from lastui.syntax.tree import Node, Operator, walk

_CHOICES = (
    {Operator.PLUS_MINUS: Operator.PLUS, Operator.MINUS_PLUS: Operator.MINUS},
    {Operator.PLUS_MINUS: Operator.MINUS, Operator.MINUS_PLUS: Operator.PLUS},
)


def resolved(node: Node) -> Node:
    """The same tree without ±."""
    items = _both(_spread(node))
    return items[0] if len(items) == 1 else tree.Listed(items, node.span)


def _spread(node: Node) -> Node:
    entry = operation_of(node)
    if isinstance(node, tree.OperationCall) and entry and entry.operands[-1].kind.is_answer and node.arguments:
        question, *answers = node.arguments
        if not ((asked := operation_of(question)) and asked.marking().form == "numbers"):
            # There (1, ±i) is two vectors, and not three numbers.
            return node._replace(arguments=[resolved(question), *_each(answers, is_whole=True)])
    match node := tree.rebuilt(node, _spread):
        case tree.Bracketed(rows=[row], bar=None):
            return node._replace(rows=[_each(row)])
        case tree.Bracketed(rows) if all(len(row) == 1 for row in rows):
            return node._replace(rows=[[item] for item in _each([row[0] for row in rows])])
        case tree.Parenthesised(items):
            return node._replace(items=_each(items))
        case tree.OperationCall() if entry and entry.operands[-1].repeats and not entry.equations:
            return node._replace(arguments=_each(node.arguments))
    return node


def _each(items: Sequence[Node], is_whole: bool = False) -> list[Node]:
    return [each for item in items for each in _both(item, is_whole)]


def _both(node: Node, is_whole: bool = False) -> list[Node]:
    signs = [sign for each in walk(node) for sign in _signs(each) if sign in _CHOICES[0]]
    if signs.count(Operator.PLUS_MINUS) > 1 and not is_whole:
        message = "several ± here may go together or apart"
        raise LastuiError("syntax", message, "Write each value out, with commas between them.", node.span)
    return [_chosen(node, choice) for choice in _CHOICES] if signs else [node]


def _signs(node: Node) -> list[Operator]:
    if isinstance(node, tree.Sum):
        return [link.operator for link in node.links]
    return [node.sign] if isinstance(node, tree.Signed) else []


def _chosen(node: Node, choice: Mapping[Operator, Operator]) -> Node:
    match node := tree.rebuilt(node, lambda part: _chosen(part, choice)):
        case tree.Sum(_, links):
            return node._replace(links=[tree.Link(choice.get(sign, sign), place, part) for sign, place, part in links])
        case tree.Signed(sign, operand) if sign in choice:
            return operand if choice[sign] is Operator.PLUS else node._replace(sign=Operator.MINUS)
    return node
