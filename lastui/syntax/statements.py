"""Statements: what stands left of `=`, and the `mod n` at the end.

statement = [target "="] expression [["("] "mod" expression [")"]]
target    = name | name "[" index "]" | name "(" pattern ")" | ["["] name {"," name} ["]"]
"""

import re
from collections.abc import Iterator, Sequence
from itertools import count, takewhile

from lastui.errors import LastuiError
from lastui.syntax.ambiguities import refuse_double_meanings
from lastui.syntax.foreign import dialects
from lastui.syntax.names import is_assignable
from lastui.syntax.parser import Parser
from lastui.syntax.tree import Index, MapPattern, Name, Node, SeveralNames, Statement, Target, name_of

SKIPPED = "_"  # among several names
_AMONG_NAMES = ("name", "~", ",", "[", "]", "(", ")")
_ENDS = ("line", ";", "end")


def statements(parser: Parser) -> Iterator[Statement]:
    while True:
        while separator := parser.accept("line", ";", "prompt"):
            parser.prompt = {"line": "", ";": parser.prompt}.get(separator.kind, separator.text)
        if parser.ahead.kind == "end":
            return
        parser.notes, start, first = [], parser.ahead.start, parser.position
        parser.dialect = dialects.by_prompt(parser)
        target, value = _sides(parser)
        modulus = _modulus(parser)
        if parser.ahead.kind not in _ENDS:
            raise parser.unexpected("an operator")
        tokens = parser.tokens[first : parser.position]
        refuse_double_meanings(tokens, parser.source, parser.defined)
        yield Statement(target, value, parser.span_from(start), parser.notes, modulus, dialects.doubts(parser, tokens))


def assigned_names(target: Target | None) -> list[str]:
    match target:
        case SeveralNames():
            nodes: Sequence[Node] = target.names
        case Index():
            nodes = [target.operand]
        case MapPattern():
            nodes = [target.name]
        case _:
            nodes = [target] if target else []
    names: list[str] = []
    for node in nodes:
        if not is_assignable(name := name_of(node) or ""):
            raise LastuiError("name", f"{name} has a fixed meaning", "Choose another name.", node.span)
        if name in names and name != SKIPPED:
            raise LastuiError("name", f"{name} is assigned twice", "Choose another name.", node.span)
        names.append(name)
    return names


def _sides(parser: Parser) -> tuple[Target | None, Node]:
    name = parser.ahead
    outer = takewhile(lambda token: token.kind not in _ENDS, parser.outer_tokens(parser.position))
    left = [token.kind for token, _ in zip(outer, range(4))] if name.kind == "name" else []
    if left[:2] == ["name", "="]:
        parser.position += 2
        value = parser.expression()
        if parser.accept("->"):  # a map, as it is printed
            return MapPattern(Name(name.text, name.span), [value], (name.start, value.span[1])), parser.expression()
        return Name(name.text, name.span), value
    is_part = parser.dialect == "matlab" and name.text in parser.defined and not parser.is_function(name.text)
    if left == ["name", "(", ")", "="] and not is_part:
        with parser.among("algebra"):
            parser.take()
            pattern = MapPattern(Name(name.text, name.span), parser.arguments(), parser.span_from(name.start))
            parser.take()
            return pattern, parser.expression()
    if names := _several_names(parser):
        value = parser.expression()
        return SeveralNames(names, has_values_first=parser.dialect == "numpy"), value
    value = parser.expression()
    if isinstance(value, Index) and name_of(value.operand) and parser.accept("="):
        return value, parser.expression()
    return None, value


def _several_names(parser: Parser) -> list[Name] | None:
    """`P, D =` or `[L U P] =`."""
    left = list(takewhile(lambda token: token.kind in _AMONG_NAMES, map(parser.peek, count())))
    names = [Name(token.text.replace("~", SKIPPED), token.span) for token in left if token.kind in ("name", "~")]
    pattern = "".join("n" if token.kind in ("name", "~") else token.kind for token in left)
    if parser.peek(len(left)).kind != "=" or not re.fullmatch(r"n(,n)+|\(n(,n)+\)|\[n(,?n)+\]", pattern):
        return None
    parser.position += len(left) + 1
    return names


def _modulus(parser: Parser) -> Node | None:
    if not parser.is_at_modulus():
        return None
    opener = parser.accept("(")
    if parser.ahead.text != "mod":
        parser.split_ahead(["mod", parser.ahead.text[3:]])
    parser.take()
    modulus = parser.expression()
    if opener:
        parser.close(opener)
    return modulus
