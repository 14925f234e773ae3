"""The unknowns of a differential equation or a recurrence: `y''(0)`, `dy/dx` and `x(n+1)`."""

import re

from lastui.errors import rewriting
from lastui.syntax import tree
from lastui.syntax.names import canonical, is_parameter, stem_and_digits
from lastui.syntax.reader import Reader
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Node

_LETTER = r"[^\W\d_](?:_?[0-9]+)?"
_PRIMED = re.compile(rf"({_LETTER})\s*['’′″]")
_QUOTIENT = re.compile(rf"d(\^?[2-9]|²|³)?\s*({_LETTER})\s*/\s*d([a-z])(?(1)\1)(?!\w)")
_LOST_PRIMES = re.compile(r"\w(00?)\s*\((?=\d+\)\s*=)")  # a PDF gives y′(0) as y0(0)
_CALLED = re.compile(rf"\b(?:diff|[dD]erivative|differentiate)\(\s*({_LETTER})(?:\(\w\))?\s*,")
_WITH_METHOD = re.compile(rf"\b({_LETTER})(?:\(\w\))?\.diff\(")
_INDEXED = re.compile(rf"(?<![^\W\d])({_LETTER})(?:_([nk])\b|(?:_?\(|_\{{)\s*([nk])\s*(?:[-+−]\s*\d+\s*)?[)}}])")


def letters_in(text: str) -> frozenset[str]:
    """The letters that are differentiated, or else those that are indexed by n or k."""
    indexed = (letter for letter, *index in _INDEXED.findall(text) if letter not in index)
    return frozenset(name for name in map(canonical, differentiated_in(text) or indexed) if is_parameter(name.lower()))


def differentiated_in(text: str) -> list[str]:
    letters = [letter for pattern in (_PRIMED, _CALLED, _WITH_METHOD) for letter in pattern.findall(text)]
    return letters + [found[2] for found in _QUOTIENT.finditer(text)]


def taken(parser: Reader) -> Node | None:
    """The unknown function that stands ahead, if one does."""
    first = parser.ahead
    letter, order = first.text, 0
    point: Node | None = None
    (stem, digits), (base, _, index) = stem_and_digits(letter), letter.partition("_")
    if found := _QUOTIENT.match(parser.source, first.start):
        while parser.ahead.start < found.end():
            parser.take()
        letter, order = canonical(found[2]), int((found[1] or "1")[-1].replace("²", "2").replace("³", "3"))
        point = (parser.peek(2).kind == ")" and _point(parser)) or tree.Name(found[3], first.span)
    elif letter in parser.functions:
        parser.take()
        while parser.accept("'"):
            order += 1
        point = _point(parser)
    elif base in parser.functions and (index or parser.peek(1).kind in ("{", "(")):
        parser.take()
        written = tree.Number(index, first.span) if index.isdigit() else tree.Name(index, first.span)
        letter, point = base, written if index else _bracketed(parser)
    elif stem in parser.functions and (found := _LOST_PRIMES.match(parser.source, first.start)):
        choices = {stem + "'" * len(found[1]) + "(": "for the derivative"}
        raise rewriting(f"{letter} may be a derivative of {stem}", found.span(), choices)
    elif stem in parser.functions and parser.peek(1).kind == "=":
        parser.take()
        letter, point = stem, tree.Number(digits, first.span)
    else:
        return None
    return tree.UnknownFunction(tree.Name(letter, first.span), order, point, parser.span_from(first.start))


def differentiated(call: Node) -> Node:
    """`diff(y, t, 2)` is y″(t). Any other call is left as it is."""
    match tree.parts_of(call):
        case [tree.UnknownFunction(function, order, point), tree.Name() as letter, *count] if _is_derivative(call):
            times = "".join(map(spelt, count)) or "1"
            if re.fullmatch("[1-9]", times) and (point is None or tree.name_of(point) == letter.name):
                return tree.UnknownFunction(function, order + int(times), letter, call.span)
    return call


def _is_derivative(call: Node) -> bool:
    return isinstance(call, tree.OperationCall) and call.name.lower() in ("diff", "derivative", "differentiate")


def _point(parser: Reader) -> Node | None:
    """The 0 of `y(0)`, or of Word's `y' (0) = 1`. `x(1 − y)` is a product."""
    if parser.ahead.kind != "(":
        return None
    inside = list(parser.outer_tokens(parser.position + 1))
    is_product = any(token.text in parser.functions for token in inside)
    is_condition = [parser.peek(distance).kind for distance in (1, 2, 3)] == ["number", ")", "="]
    is_attached = not parser.ahead.spaced or is_condition or [token.text for token in inside] in (["t"], ["x"], ["n"])
    return _bracketed(parser) if is_attached and not is_product else None


def _bracketed(parser: Reader) -> Node:
    opener = parser.take()
    with parser.nested(False, False):
        point = parser.expression()
        parser.close(opener)
    return point
