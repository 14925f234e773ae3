"""Python's ways to name an operation or make a matrix: `np.linalg.det(A)`, `M.inv()` and `Matrix([[1, 2]])`.

An operation that means something else there is refused.
"""

import re
from collections.abc import Sequence

from lastui.errors import LastuiError
from lastui.syntax import tree
from lastui.syntax.foreign.dialects import unlike
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import Token
from lastui.syntax.tree import Node, Operator, items_of, name_of

_NUMERIC = frozenset(["np", "numpy", "scipy", "linalg", "la", "LA", "torch"])
_LIBRARIES = _NUMERIC | {"sp", "sym", "sympy", "math"}
_ENTRYWISE = {"multiply": Operator.ENTRYWISE_TIMES, "divide": Operator.ENTRYWISE_OVER}
_FROM_ZERO = "Write {0}(A, …), which counts rows and columns from 1."
_UNLIKE_FUNCTIONS = {
    "angle": "angle(u, v) is the angle between two vectors.",
    "diff": "diff(f, t) is a derivative.",
    "exp": "Write exp(x) for a number, and expm(A) for the matrix exponential.",
    "inner": "Write dot(u, v), which conjugates u.",
    "lu": "Write lu(A), which gives PA = LU.",
    "poly": "Write charpoly(A).",
    "roots": "Write the polynomial out: roots(x^2 - 1).",
    "size": "size(A) gives the numbers of rows and columns.",
}
_UNLIKE_METHODS = {
    **dict.fromkeys(["minor", "cofactor", "row_swap", "col_swap"], _FROM_ZERO),
    "kernel": "Write nullspace(A) or leftnullspace(A).",
    "image": "Write colspace(A) or rowspace(A).",
}
_METHODS = {"adjoint": "ctranspose", "exp": "expm", "dot": "dot", "multiply_elementwise": "hadamard"}
_CONSTRUCTORS = ("array", "asarray", "matrix", "tensor", "Matrix", "ImmutableMatrix", "MutableDenseMatrix")


def skip_libraries(parser: Reader) -> list[str]:
    """Pass over `np.linalg.`, and return its words."""
    skipped = []
    while parser.ahead.text in _LIBRARIES and (parser.peek(1).kind, parser.peek(2).kind) == (".", "name"):
        if parser.ahead.text in parser.defined:
            break
        skipped.append(parser.take().text)
        parser.take()
    if not _NUMERIC.isdisjoint(skipped):
        parser.dialect = "numpy"
    return skipped


def library_call(parser: Reader, libraries: Sequence[str], call: tree.OperationCall) -> Node:
    name, arguments, span, place = call
    if name == "Eq":
        return equation(call)
    if _NUMERIC.isdisjoint(libraries):
        return parser.resolved(call)
    is_upper_cholesky = name == "cholesky" and "scipy" in libraries
    if name in _UNLIKE_FUNCTIONS or is_upper_cholesky or (name, len(arguments)) == ("diag", 2):
        raise unlike(name, _UNLIKE_FUNCTIONS.get(name, "Write {0}(A) alone."), place)
    match name, arguments:
        case "zeros" | "ones", [sizes]:
            shape = items_of(sizes)
            return call._replace(arguments=[tree.Number("1", place), *shape][-2:] if len(shape) < 3 else shape)
        case "multiply" | "divide", [left, right]:
            return tree.Product(left, [tree.Link(_ENTRYWISE[name], place, right)], span)
        case "power", [base, exponent]:
            return tree.Power(base, exponent, span, place, is_entrywise=True)
        case "dot", [left, right]:
            return tree.Contraction(left, right, span)
    return parser.resolved(call)


def library_constant(parser: Reader, libraries: Sequence[str], start: int) -> Node:
    """`np.pi`"""
    name = parser.take()
    if name.text in ("e", "E"):
        return tree.OperationCall("exp", [tree.Number("1", name.span)], parser.span_from(start), name.span)
    if not re.fullmatch(r"pi|I|inf|(int|float|complex)\d*", name.text):
        hint = "Write the operation alone, with its operands: inv(A)."
        raise LastuiError("name", f"{'.'.join([*libraries, name.text])} is not read", hint, parser.span_from(start))
    return tree.Name(name.text.lower(), parser.span_from(start))


def equation(call: tree.OperationCall) -> Node:
    """SymPy's `Eq(x + y, 3)`."""
    if len(call.arguments) != 2:
        raise LastuiError("syntax", "Eq takes two sides", "Write x + y = 3.", call.span)
    return tree.Comparison(call.arguments[0], call.arguments[1], call.span)


def method_call(parser: Reader, operand: Node, name: Token, start: int) -> Node | None:
    """`M.inv()`, once its name is taken. None if the name is that of a field."""
    if parser.ahead.kind != "(" or parser.ahead.spaced or not (name.text in _METHODS or parser.is_function(name.text)):
        return None
    arguments, span = parser.arguments("="), parser.span_from(start)
    if name.text in _UNLIKE_METHODS:
        raise unlike(name.text, _UNLIKE_METHODS[name.text], name.span)
    if name.text == "dot" and len(arguments) == 1:
        return tree.Contraction(operand, arguments[0], span)
    operation = _METHODS.get(name.text, name.text)
    return parser.resolved(tree.OperationCall(operation, [operand, *arguments], span, name.span))


def constructed(parser: Reader, start: int) -> Node | None:
    """`np.array([[1, 2]], dtype=int)`, Maxima's `matrix([1, 2], [3, 4])`, and `Matrix([1, 2])`, which is a column."""
    if parser.ahead.text not in _CONSTRUCTORS or parser.peek(1).kind != "(":
        return None
    name = parser.take()
    if name.text == "matrix" and parser.dialect == "numpy" and not parser.has_arrays:
        parser.dialect = "python"  # NumPy's matrices multiply as matrices
    was_foreign, parser.foreign = parser.foreign, True
    is_flat = parser.peek(2).kind not in ("[", "(", "line")
    arguments = [_as_lists(node) for node in parser.arguments("=") if not _is_dtype(node)]
    if re.search(r"\d\.\d*[1-9].*\bint\d*\b", parser.source[slice(*parser.span_from(start))], re.DOTALL):
        raise LastuiError("syntax", "NumPy would cut these decimals off", "Leave out the int.", parser.span_from(start))
    parser.foreign = was_foreign
    span = parser.span_from(start)
    match arguments:
        case [tree.Bracketed(rows=[row])] if name.text.endswith("Matrix") and is_flat:
            return tree.Bracketed([[entry] for entry in row], None, span)
        case [tree.Bracketed() as literal]:
            return literal._replace(span=span, is_braced=False)
        case [tree.Number(digits=height), tree.Number(digits=width), tree.Bracketed(rows=[row])] if _fills(
            height, width, len(row)
        ):
            return tree.Bracketed([row[n : n + int(width)] for n in range(0, len(row), int(width))], None, span)
    rows = [tree.as_row(argument, tuples_too=False) for argument in arguments]
    if name.text == "matrix" and rows and all(rows):
        return tree.Bracketed([row.rows[0] for row in rows if row], None, span)
    raise LastuiError("syntax", f"{name.text} takes one list of rows", f"Write {name.text}([[1, 2], [3, 4]]).", span)


def _as_lists(node: Node) -> Node:
    """Python takes a tuple for a list, so `((1, 2), (3, 4))` has two rows."""
    if not isinstance(node, tree.Parenthesised):
        return node
    rows = [row.rows[0] for item in node.items if (row := tree.as_row(item, tuples_too=True))]
    return tree.Bracketed(rows if len(rows) == len(node.items) else [node.items], None, node.span)


def _is_dtype(node: Node) -> bool:
    return name_of(node.left if isinstance(node, tree.Equals) else node) in ("dtype", "int", "float", "complex")


def _fills(height: str, width: str, count: int) -> bool:
    return (height + width).isdecimal() and len(height + width) < 20 and int(height) * int(width) == count
