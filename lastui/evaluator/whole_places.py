"""The places of a statement that hold whole numbers under any modulus: exponents, indices, sizes and counts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from flint import fmpq

from lastui.errors import LastuiError
from lastui.evaluator import signatures
from lastui.evaluator.lookup import has_trait, is_call_of, operation_of
from lastui.exact.modulo import COUNTS
from lastui.exact.values import Names
from lastui.operations.catalogue import Trait
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import (
    Bracketed,
    Comparison,
    Equals,
    Field,
    Index,
    Listed,
    Name,
    Node,
    OperationCall,
    Parenthesised,
    Power,
    Product,
    Sum,
    Word,
    parts_of,
)

_WHOLE_KINDS = ("whole", "count", "digits", "row", "column")
_WHOLE_OPERANDS = COUNTS | {"exponent", "sheet"}


def places(node: Node, names: Names, is_whole: bool) -> Iterator[tuple[Node, bool]]:
    """Every node, and whether it is whole. What a count is taken of is worked modulo n, wherever the count stands."""
    yield node, is_whole
    if isinstance(node, Word):
        return
    if isinstance(node, Comparison) and is_count(node, names):
        is_whole = True
    counted = _is_counting(node)
    wholes = set(map(id, _whole_parts(node, names)))
    if is_call_of(node, "subs") and is_count(node, names):
        counted, wholes = True, {id(parts_of(node)[0])}
    for part in parts_of(node):
        yield from places(part, names, id(part) in wholes or (is_whole and not counted))


def _whole_parts(node: Node, names: Names) -> Sequence[Node]:
    if isinstance(node, Power | Index):
        return parts_of(node)[1:]
    if not isinstance(node, OperationCall):
        return ()
    if is_call_of(node, "check") and node.arguments and is_count(node.arguments[0], names):
        return node.arguments
    if operation := operation_of(node):
        with suppress(LastuiError):  # the call itself reports that
            positional, named = signatures.matched(node, operation)
            wanted = {id(part) for o, part in positional + named if o.kind in _WHOLE_KINDS or o.name in _WHOLE_OPERANDS}
            return [part for part in node.arguments if id(part) in wanted or _is_option_among(part, wanted)]
    return ()


def _is_option_among(node: Node, wanted: set[int]) -> bool:
    return isinstance(node, Equals) and id(node.right) in wanted


def _is_counting(node: Node) -> bool:
    return node.name in COUNTS if isinstance(node, Field) else has_trait(node, Trait.GIVES_COUNT)


def is_count(node: Node, names: Names) -> bool:
    """A count, a list of counts, or a sum, product or comparison of counts and plain numbers."""
    parts = parts_of(node)
    if _keeps_whole(node):
        others = [part for part in parts if not is_count(part, names)]
        return len(others) < len(parts) and all(_is_number(part, names) for part in others)
    if isinstance(node, Bracketed | Parenthesised | Listed):
        return bool(parts) and all(is_count(part, names) for part in parts)
    if parts and (isinstance(node, Index) or is_call_of(node, "subs")):
        return is_count(parts[0], names)
    return _is_counting(node)


def _keeps_whole(node: Node) -> bool:
    if isinstance(node, Product):
        return all(link.operator.multiplies for link in node.links)
    return isinstance(node, Sum | Comparison)


def _is_number(node: Node, names: Names) -> bool:
    if isinstance(node, Word):
        return isinstance(names.get(node.name), fmpq) if isinstance(node, Name) else spelt(node).isdigit()
    return _keeps_whole(node) and all(_is_number(part, names) for part in parts_of(node))
