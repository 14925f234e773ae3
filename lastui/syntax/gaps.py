"""A gap where a comma may have been meant. `2 x` is a product, so only what surrounds a gap can tell."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from lastui.errors import LastuiError, Span, quoted, rewriting
from lastui.syntax import tree
from lastui.syntax.reader import Reader
from lastui.syntax.tree import Node, Operator

_SIGNED_NUMBERS = r"[-−]?[\d./]+( [-−][\d./]+)+"


class _Gap(NamedTuple):
    """Before a factor with no sign of multiplication, or before a minus that has no gap after it."""

    before: Node
    link: tree.Link
    span: Span

    @property
    def is_product(self) -> bool:
        return self.link.operator is Operator.JUXTAPOSED


def _gaps_in(source: str, node: Node) -> Iterator[_Gap]:
    """Those outside its brackets."""
    if isinstance(node, tree.Signed | tree.Equals):
        yield from (gap for part in tree.parts_of(node) for gap in _gaps_in(source, part))
    if not isinstance(node, tree.Sum | tree.Product):
        return
    for before, link in zip(tree.operands_of(node), node.links):
        start, after = link.place
        end = len(source[:start].rstrip(" \t\r\n&"))
        is_signed = link.operator is Operator.MINUS and not source[after : after + 1].isspace()
        if end < start and (is_signed or link.operator is Operator.JUXTAPOSED or "\n" in source[end:start]):
            yield _Gap(before, link, (end, start))
    for term in tree.operands_of(node) if isinstance(node, tree.Sum) else ():
        yield from _gaps_in(source, term) if source[term.span[0] - 1] != "(" else ()


def _either_way(source: str, gap: _Gap, whole: Span, message: str, apart: str, together: str) -> LastuiError:
    left, right = source[whole[0] : gap.span[0]], source[gap.span[1] : whole[1]]
    choices = {f"{left}, {right}": apart, left + ("*" if gap.is_product else "") + right: together}
    return rewriting(message, whole, choices)


def refuse_joined_equations(parser: Reader, side: Node, whole: Span) -> None:
    """Between two `=`, a gap may be where one equation ends: `x + y = 3 x − y = 1`."""
    for gap in _gaps_in(parser.source, side):
        message = "a gap here may part two equations"
        raise _either_way(parser.source, gap, whole, message, "for two equations", "for three equal sides")


def check_operands(parser: Reader, items: Sequence[Node], whole: Span) -> None:
    """Where their number is open, no count shows that two have run together."""
    for item in items:
        for gap in _gaps_in(parser.source, item):
            if _is_unlike_a_product(parser, gap, item, is_alone=len(items) == 1):
                message = "a gap here may part two items"
                raise _either_way(parser.source, gap, whole, message, "for two", "for one")
            is_coefficient = gap.is_product and isinstance(gap.before, tree.Number)
            if not (is_coefficient or isinstance(item, tree.Equals) or "\\" in parser.typed):
                typed = quoted(parser.source[slice(*item.span)])[1:-1]
                parser.note(f"{typed} is read as one item. A comma separates two.")


def _is_unlike_a_product(parser: Reader, gap: _Gap, item: Node, is_alone: bool) -> bool:
    before, after, space = gap.before, gap.link.operand, parser.typed[slice(*gap.span)]
    if isinstance(item, tree.Equals):
        return not gap.is_product and isinstance(before, tree.Bracketed) and isinstance(after, tree.Name)
    if "\n" in space:
        return False  # the rule for line ends has let it go on
    if re.fullmatch(r"\t\s*|\s{2,}", space) or (gap.is_product and isinstance(after, tree.Number)):
        return True
    if isinstance(before, tree.Number) and gap.is_product:
        return before.digits == "1"
    if all(isinstance(each, tree.Bracketed) and parser.source[each.span[0]] == "[" for each in (before, after)):
        return not parser.takes.answers or is_alone
    names = [name for name in tree.names_in(item) if name in parser.defined]
    has_matrix = any(isinstance(each, tree.Bracketed) or tree.name_of(each) == "I" for each in tree.walk(item))
    are_vectors = all(parser.vocabulary.length_of(name) > 1 for name in names)
    return is_alone and (parser.takes.answers or (parser.takes.repeats and are_vectors and not has_matrix))


def refuse_loose_minus(parser: Reader) -> None:
    """A PDF gives the row 1, −2 as `1 − 2`. Nobody who types that difference has such a minus at hand."""
    before, sign, after, beyond = parser.behind, *map(parser.peek, range(3))
    is_typeset = sign.kind == "-" and parser.typed[sign.start] != "-" and sign.spaced
    entry = re.search(r"(?<=[\s\[;,])-?[\d./]+$", parser.source[max(0, before.start - 40) : before.end])  # not √2 − 1
    if is_typeset and entry and after.kind == "number" and (beyond.spaced or beyond.kind in ("]", ";", "line")):
        choices = {f"{entry[0]} -{after.text}": "for two entries", f"{entry[0]}-{after.text}": "for one"}
        raise rewriting("this minus may begin an entry", (before.end - len(entry[0]), after.end), choices)


def doubt_lowered_inverse(parser: Reader) -> None:
    """A PDF gives P⁻¹AP as `P−1AP`. A difference would have gaps there, or the keyboard's minus."""
    sign, after = parser.ahead, parser.peek(1)
    is_typeset = sign.kind == "-" and parser.typed[sign.start] != "-" and not (sign.spaced or after.spaced)
    is_after_matrix = re.search(r"[A-Z\]]\)*$", parser.source[max(0, sign.start - 9) : sign.start])
    is_identity = re.match(r"\s*[*·⋅]?\s*I(?![A-Za-z])", parser.source[after.end : after.end + 9])
    if is_typeset and after.text == "1" and is_after_matrix and not is_identity:
        choices = {"^-1": "for the inverse", " - 1": "for a difference"}
        refusal = rewriting("this may be an exponent that has slipped down", (sign.start, after.end), choices)
        if parser.peek(2).kind in ("name", "(", "[") and not parser.is_at_modulus(2):  # det(A)−1 adj(A)
            raise refusal
        parser.doubts[sign.span] = tree.Doubt((), refusal)
        parser.note("−1 is read as a difference. For a reciprocal, write ^-1.")


def refuse_spaced_signs(parser: Reader, node: Node, may_be_vector: bool) -> None:
    """`(3 -4)` may be a vector, as `[3 -4]` is, unless it stands where only a number can."""
    places = [link.place for link in node.links] if isinstance(node, tree.Sum) else []
    if may_be_vector and places and all(re.fullmatch(r"\s.\S", parser.source[a - 1 : b + 1]) for a, b in places):
        start, end = node.span
        cuts = [start, *(place[0] for place in places), end]
        typed, entries = parser.source[start:end], [parser.source[a:b].strip() for a, b in pairwise(cuts)]
        left, right = parser.source[max(0, start - 40) : start], parser.source[end : end + 40]
        is_bracketed = re.search(r"[(,]\s*\(\s*$", left) and re.match(r"\s*\)", right)
        if not tree.holds_literal(node) and (is_bracketed or not tree.names_in(node)):
            choices = {", ".join(entries): "for separate entries", "".join(entries): "for one number"}
            raise rewriting(f"{quoted(typed)} may be one number, or several", node.span, choices)
    parts = tree.parts_of(node)
    if isinstance(node, tree.OperationCall):
        takes = parser.vocabulary.takes(node.name)
        may_be_vector = takes.vectors or not takes.only_one or parser.source.startswith("((", node.place[1])
    elif isinstance(node, tree.Sum | tree.Product | tree.Equals | tree.Comparison):
        has_matrix = any(isinstance(x, tree.Bracketed | tree.Parenthesised) or _is_named(parser, x) for x in parts)
        has_matrix |= sum(bool(re.fullmatch(_SIGNED_NUMBERS, parser.source[slice(*x.span)])) for x in parts) > 1
        may_be_vector = has_matrix or (may_be_vector and isinstance(node, tree.Product) and len(parts) == 2)
    elif not isinstance(node, tree.Signed):
        may_be_vector = isinstance(node, tree.Parenthesised | tree.MapCall | tree.Transpose | tree.Bars)
    for part in (part for part in parts if not isinstance(part, tree.Word)):
        refuse_spaced_signs(parser, part, may_be_vector)


def _is_named(parser: Reader, node: Node) -> bool:
    return isinstance(node, tree.Name) and node.name in parser.defined
