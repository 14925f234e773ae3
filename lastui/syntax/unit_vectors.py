"""`2i + 3j − k` as a vector, where an operation wants one. Elsewhere i is √−1, and j and k are parameters."""

import re
from collections.abc import Sequence

from lastui.errors import LastuiError
from lastui.syntax import tree
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import Token
from lastui.syntax.tree import Node, Operator, parts_of, walk

_UNITS = ("i", "j", "k")
_HATTED = r"(?:\\hat[\s{\\]*(?:\w+\s*\{)?[ijk](?:math)?[\s}]*|[îĵ\u0302])$"
_VECTOR_OPTIONS = ("direction", "normal")


def resolved(parser: Reader, node: Node, is_assigned: bool) -> Node:
    """The same tree with columns for the unit vectors. A name is given a vector only if that has a j in it."""
    units = _combined(parser, node) if is_assigned else None
    if units and "j" in units and len(units) > 1 and _are_free(parser, units, [node], node):
        return _as_columns(parser, node, _size(parser, node))
    return _within(parser, node)


def refuse_other_hats(parser: Reader, tokens: Sequence[Token]) -> None:
    """A letter with a hat is never √−1, nor a parameter."""
    for token in (token for token in tokens if token.text in _UNITS and token.text not in parser.defined):
        typed = parser.typed[max(token.start - 24, 0) : token.end + 1].removesuffix(parser.source[token.end :][:1])
        if token.start not in parser.unit_vectors and re.search(_HATTED, typed):
            hint = "Write the vector by its entries, as in (3, 0, 0)."
            raise LastuiError("syntax", "unit vectors are read where an operation takes vectors", hint, token.span)


def _within(parser: Reader, node: Node) -> Node:
    if isinstance(node, tree.Bracketed):
        return node
    if vectors := _vectors_in(parser, node):
        size = _size(parser, node)
        node = tree.rebuilt(node, lambda part: _as_columns(parser, part, size) if part in vectors else part)
    return tree.rebuilt(node, lambda part: _within(parser, part))


def _vectors_in(parser: Reader, node: Node) -> list[Node]:
    """Its parts that are vectors in i, j and k."""
    is_answer = isinstance(node, tree.OperationCall) and parser.vocabulary.takes(node.name).answers
    wanted = parts_of(node)[1:] if is_answer else _wanted_as_vectors(parser, node)
    found = [(part, units) for part in wanted if (units := _combined(parser, _value_of(part)))]
    units, parts = set[str]().union(*(units for _, units in found)), [part for part, _ in found]
    if is_answer:
        if not parts or _vectors_in(parser, parts_of(node)[0]):  # the question has them too
            return parts
        return parts if "j" in units and _has_bare_j(parser, parts) and _are_free(parser, units, parts, node) else []
    if isinstance(node, tree.Product):
        is_meant = len(found) == 2 and len(units) > 1 and ("j" in units or all(len(each) > 1 for _, each in found))
    else:
        is_meant = len(units) > 1 or any(_length(parser, part) > 1 for part in wanted)
    if is_meant and _are_free(parser, units, parts, node):
        return parts
    for part in (part for part in wanted if isinstance(part, tree.Sum) and {"i", "j"} <= _units_in(parser, part)):
        message = "this may be a vector in i, j and k, or a complex number with letters in it"
        raise LastuiError("syntax", message, "Write a vector by its entries, as in (2, k, -1).", part.span)
    return []


def _wanted_as_vectors(parser: Reader, node: Node) -> Sequence[Node]:
    match node:
        case tree.OperationCall(name, arguments) if parser.vocabulary.takes(name).vectors:
            plain = (each for each in arguments if not isinstance(each, tree.Equals))
            options = (each for each in arguments if isinstance(each, tree.Equals))
            return [*plain, *(each for each in options if tree.name_of(each.left) in _VECTOR_OPTIONS)]
        case tree.Product(_, [link]) if link.operator in (Operator.DOT, Operator.CROSS):
            return parts_of(node)
    return parts_of(node) if isinstance(node, tree.Bars) else ()


def _value_of(part: Node) -> Node:
    return part.right if isinstance(part, tree.Equals) else part


def _unit(parser: Reader, node: Node) -> str | None:
    """The j of `3j` has been read as i, so the text decides."""
    if not isinstance(node, tree.Name) or node.name not in _UNITS:
        return None
    letter = "j" if parser.source[node.span[0]] == "j" else node.name
    return None if letter in parser.defined else letter


def _units_in(parser: Reader, *nodes: Node) -> set[str]:
    return {unit for node in walk(*nodes) if (unit := _unit(parser, node))}


def _has_bare_j(parser: Reader, nodes: Sequence[Node]) -> bool:
    """Or a `3j` beside another unit, which is no complex number either."""
    return "j" in tree.names_in(*nodes) or any(len(_units_in(parser, node)) > 1 for node in nodes)


def _combined(parser: Reader, node: Node) -> set[str] | None:
    """The units of a linear combination of them and of named vectors; None for anything else."""
    if unit := _unit(parser, node):
        return {unit}
    if isinstance(node, tree.Name):
        return set() if _length(parser, node) > 1 else None
    is_set = isinstance(node, tree.Bracketed) and node.is_braced
    parts = [_combined(parser, part) for part in parts_of(node)]
    if isinstance(node, tree.Product):
        operators = [Operator.TIMES, *(link.operator for link in node.links)]
        held = [(op, units) for op, units, part in zip(operators, parts, parts_of(node)) if _units_in(parser, part)]
        is_cross = [operator for operator, _ in held[1:]] == [Operator.CROSS]
        if not all(_units_in(parser, part) or _is_number(parser, part) for part in parts_of(node)):
            return None
        parts = [units if operator.multiplies else None for operator, units in held if len(held) == 1 or is_cross]
    elif not (is_set or isinstance(node, tree.Sum | tree.Signed)):
        return None
    return set[str]().union(*filter(None, parts)) if parts and None not in parts else None


def _is_number(parser: Reader, node: Node) -> bool:
    """As far as the text shows. In `k*(1, 2)` and `k*v`, k is a factor."""
    return not tree.holds_literal(node) and not any(name in parser.defined for name in tree.names_in(node))


def _are_free(parser: Reader, units: set[str], vectors: Sequence[Node], whole: Node) -> bool:
    """Not if the same j or k is a number nearby, is given a value as by `subs`, or is a coefficient as in `k*x`."""
    names = {name for name in tree.names_in(*map(_value_of, vectors)) if name not in parser.defined}
    if "j" not in units and any(_is_complex_sum(_value_of(vector)) for vector in vectors):
        return False
    if any(map(is_parameter, names.difference(_UNITS))) and not {"i", "j"} <= units:
        return False
    nested = (each for each in walk(whole) if _wanted_as_vectors(parser, each) and each is not whole)
    apart = [*vectors, *nested]
    others = (each for each in walk(whole, enters=lambda each: each not in apart) if each not in apart)
    given = {token.text for token, after in zip(parser.tokens, parser.tokens[1:]) if after.kind in ("=", "->")}
    return not (units - {"i"}) & (given | {_unit(parser, each) for each in others})


def _is_complex_sum(node: Node) -> bool:
    """`k + i`. A vector has its i first."""
    return [name for name in tree.names_in(node) if name in _UNITS][:2] == ["k", "i"]


def _length(parser: Reader, node: Node) -> int:
    """That of a vector which is written out or named; otherwise 0."""
    if isinstance(node, tree.Parenthesised) or (isinstance(node, tree.Bracketed) and not node.is_braced):
        return len(parts_of(node))
    return parser.vocabulary.length_of(node.name) if isinstance(node, tree.Name) else 0


def _size(parser: Reader, node: Node) -> int:
    """The vectors lie in the plane unless something shows a third dimension."""
    for each in walk(node):
        is_cross = isinstance(each, tree.Product) and any(link.operator is Operator.CROSS for link in each.links)
        is_spatial = isinstance(each, tree.OperationCall) and each.name.lower() in ("cross", "plane")
        if is_cross or is_spatial or _unit(parser, each) == "k" or _length(parser, each) == 3:
            return 3
    return 2


def _as_columns(parser: Reader, node: Node, size: int) -> Node:
    if not (unit := _unit(parser, node)):
        return tree.rebuilt(node, lambda part: _as_columns(parser, part, size))
    names, place = ("i, j and k", "space") if size == 3 else ("i and j", "the plane")
    parser.note(f"{names} are the unit vectors of {place}.")
    parser.unit_vectors.add(node.span[0])
    return tree.Parenthesised([tree.Number(str(int(each == unit)), node.span) for each in _UNITS[:size]], node.span)
