"""The syntax tree: a class for each construct. Sums and products are flat, so that a long one is not deep."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import Enum
from typing import NamedTuple, TypeAlias, assert_never

from lastui.errors import LastuiError, Span


class Operator(Enum):
    """What joins two operands of a sum or a product."""

    PLUS = "+"
    MINUS = "-"
    PLUS_MINUS = "±"
    MINUS_PLUS = "∓"
    TIMES = "*"
    JUXTAPOSED = ""
    DOT = "·"
    CROSS = "×"
    COMPOSED = "∘"
    OVER = "/"
    LEFT_DIVIDED = "\\"
    ENTRYWISE_TIMES = ".*"
    ENTRYWISE_OVER = "./"

    @property
    def multiplies(self) -> bool:
        return self in (Operator.TIMES, Operator.JUXTAPOSED, Operator.DOT, Operator.CROSS, Operator.COMPOSED)


class Transposition(Enum):
    PLAIN = "^T"
    CONJUGATE = "^H"
    PRIME = "'"  # plain too, but its writer may have meant a derivative, or to conjugate


class Number(NamedTuple):
    """`1.5`; or `1½`, whose fraction is `1/2`."""

    digits: str
    span: Span
    fraction: str = ""


class Text(NamedTuple):
    text: str
    span: Span


class Name(NamedTuple):
    name: str
    span: Span


class Link(NamedTuple):
    """An operator, where it stands, and the operand after it."""

    operator: Operator
    place: Span
    operand: "Node"


class Sum(NamedTuple):
    first: "Node"
    links: Sequence[Link]
    span: Span


class Product(NamedTuple):
    """Products and quotients, from left to right."""

    first: "Node"
    links: Sequence[Link]
    span: Span


class Equals(NamedTuple):
    """`x + y = 3`, or an option such as `seed=7`."""

    left: "Node"
    right: "Node"
    span: Span
    place: Span


class Comparison(NamedTuple):
    """`A == B`"""

    left: "Node"
    right: "Node"
    span: Span


class MapsTo(NamedTuple):
    """`(1, 0) -> (2, 3)`"""

    left: "Node"
    right: "Node"
    span: Span


class Signed(NamedTuple):
    """`-A`, or `±2`."""

    sign: Operator
    operand: "Node"
    span: Span


class Power(NamedTuple):
    base: "Node"
    exponent: "Node"
    span: Span
    place: Span
    is_entrywise: bool = False
    may_be_transpose: bool = False  # the exponent is a bare t, with which some books transpose


class Transpose(NamedTuple):
    operand: "Node"
    mark: Transposition
    span: Span


class Degrees(NamedTuple):
    operand: "Node"
    span: Span


class Bars(NamedTuple):
    """`|A|`: the determinant of a matrix, the length of a vector, or the absolute value of a number."""

    operand: "Node"
    span: Span


class Field(NamedTuple):
    """`lu(A).U`"""

    operand: "Node"
    name: str
    span: Span
    place: Span


class Index(NamedTuple):
    """`A[1, 2:3]`"""

    operand: "Node"
    indices: Sequence["Node"]
    span: Span


class Range(NamedTuple):
    """`2:3`, in an index."""

    left: "Node"
    right: "Node"
    span: Span


class Contraction(NamedTuple):
    """`u.dot(v)`: a product that conjugates nothing, and turns a vector whichever way fits."""

    left: "Node"
    right: "Node"
    span: Span


class Parenthesised(NamedTuple):
    """`(1, 2)`: a column of numbers, or a list of anything else."""

    items: Sequence["Node"]
    span: Span


class Listed(NamedTuple):
    """A list, whatever its items are: `{}`, or the two values of `1 ± 2`."""

    items: Sequence["Node"]
    span: Span


class Bracketed(NamedTuple):
    """`[1 2; 3 4]`"""

    rows: Sequence[Sequence["Node"]]
    bar: int | None
    span: Span
    is_braced: bool = False  # `{u, v}`, which may be a list of members


class OperationCall(NamedTuple):
    """`det(A)`. It means the catalogue's operation, whatever names the user has."""

    name: str
    arguments: Sequence["Node"]
    span: Span
    place: Span  # of the name


class MapCall(NamedTuple):
    """`T(1, 2)`, where the user has defined the map T."""

    name: str
    arguments: Sequence["Node"]
    span: Span


class UnknownFunction(NamedTuple):
    """`y''`, `y'(0)` or `x(n+1)`, in a differential equation or a recurrence."""

    function: Name
    order: int  # of the derivative
    point: "Node | None"
    span: Span


Word: TypeAlias = Number | Text | Name
Relation: TypeAlias = Equals | Comparison | MapsTo
Node: TypeAlias = (
    Word | Sum | Product | Relation | Signed | Power | Transpose | Degrees | Bars | Field | Index | Range
    | Contraction | Parenthesised | Listed | Bracketed | OperationCall | MapCall | UnknownFunction
)  # fmt: skip


class MapPattern(NamedTuple):
    """The `T(x, y)` of `T(x, y) = (x + y, 2x)`."""

    name: Name
    arguments: Sequence[Node]
    span: Span


class SeveralNames(NamedTuple):
    """The `P, D` of `P, D = diagonalize(A)`."""

    names: Sequence[Name]
    has_values_first: bool = False  # its writer expects eigenvalues before eigenvectors


Target: TypeAlias = Name | Index | MapPattern | SeveralNames


class Doubt(NamedTuple):
    """What is to be said of an operator if its operands turn out to be matrices, or of an `or` that cannot be meant."""

    notes: Sequence[str]
    refusal: LastuiError | None


class Statement(NamedTuple):
    target: Target | None
    value: Node
    span: Span
    notes: Sequence[str] = ()  # on how it was read
    modulus: Node | None = None
    doubts: Mapping[Span, Doubt] = {}  # by the place of the operator, or of the operation's name


def name_of(node: Node | None) -> str | None:
    return node.name if isinstance(node, Name) else None


def operands_of(node: Sum | Product) -> list[Node]:
    return [node.first, *(link.operand for link in node.links)]


def two_factors(node: Node) -> tuple[Node, Node] | None:
    """The A and B of `A*B`."""
    if isinstance(node, Product) and len(node.links) == 1 and node.links[0].operator.multiplies:
        return node.first, node.links[0].operand
    return None


def items_of(node: Node) -> Sequence[Node]:
    """What stands between its round or square brackets; otherwise the node alone."""
    return parts_of(node) if isinstance(node, Bracketed | Parenthesised) else [node]


def as_row(node: Node, tuples_too: bool) -> Bracketed | None:
    if isinstance(node, Bracketed) and len(node.rows) == 1:
        return node
    return Bracketed([node.items], None, node.span) if tuples_too and isinstance(node, Parenthesised) else None


def parts_of(node: Node) -> Sequence[Node]:
    match node:
        case Number() | Name() | Text():
            return ()
        case Sum() | Product():
            return operands_of(node)
        case Signed() | Transpose() | Degrees() | Bars() | Field():
            return [node.operand]
        case Equals() | Comparison() | MapsTo() | Range() | Contraction():
            return [node.left, node.right]
        case Power():
            return [node.base, node.exponent]
        case Index():
            return [node.operand, *node.indices]
        case Parenthesised() | Listed():
            return node.items
        case Bracketed():
            return [entry for row in node.rows for entry in row]
        case OperationCall() | MapCall():
            return node.arguments
        case UnknownFunction():
            return [node.function, node.point] if node.point else [node.function]
    assert_never(node)


def rebuilt(node: Node, image: Callable[[Node], Node]) -> Node:
    """The node with each of its own parts replaced."""
    match node:
        case Number() | Name() | Text():
            return node
        case Sum() | Product():
            links = [link._replace(operand=image(link.operand)) for link in node.links]
            return node._replace(first=image(node.first), links=links)
        case Signed() | Transpose() | Degrees() | Bars() | Field():
            return node._replace(operand=image(node.operand))
        case Equals() | Comparison() | MapsTo() | Range() | Contraction():
            return node._replace(left=image(node.left), right=image(node.right))
        case Power():
            return node._replace(base=image(node.base), exponent=image(node.exponent))
        case Index():
            return Index(image(node.operand), list(map(image, node.indices)), node.span)
        case Parenthesised() | Listed():
            return node._replace(items=list(map(image, node.items)))
        case Bracketed():
            return node._replace(rows=[list(map(image, row)) for row in node.rows])
        case OperationCall() | MapCall():
            return node._replace(arguments=list(map(image, node.arguments)))
        case UnknownFunction():
            return node._replace(point=node.point and image(node.point))
    assert_never(node)


def walk(*nodes: Node, enters: Callable[[Node], bool] = lambda node: True) -> Iterator[Node]:
    """The nodes, and all that stands in them."""
    pending = list(reversed(nodes))
    while pending:
        yield (node := pending.pop())
        if enters(node):
            pending += parts_of(node)


def holds_literal(node: Node) -> bool:
    """Whether a vector or a matrix is written out anywhere in it."""
    return any(isinstance(each, Bracketed | Parenthesised) for each in walk(node))


def names_in(*nodes: Node) -> list[str]:
    """In the order in which they are written, with repeats."""
    found = (node for node in walk(*nodes) if isinstance(node, Name))
    return [node.name for node in sorted(found, key=lambda node: node.span)]


def names_outside_calls(node: Node) -> Iterator[str]:
    """A call may remove a letter, as `subs` does."""
    return filter(None, map(name_of, walk(node, enters=lambda each: not isinstance(each, OperationCall | MapCall))))
