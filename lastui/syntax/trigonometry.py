"""Sines and cosines as books print them: `cos²(t)`, `cos 2θ` and `cosθ`."""

from __future__ import annotations

import re

from lastui.errors import LastuiError, Span
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Reader, number_of
from lastui.syntax.tree import Degrees, Link, Name, Node, Number, OperationCall, Operator, Power, Product

_TRIGONOMETRIC = re.compile(r"((?:sin|cos|tan)h?+)(.*)")


def unbracketed_call(parser: Reader) -> Node | None:
    found = parser.ahead.text.startswith(("sin", "cos", "tan")) and _TRIGONOMETRIC.fullmatch(parser.ahead.text)
    if not found or (found[2] and not is_parameter(found[2])) or (not found[2] and parser.peek(1).kind in ("(", "[")):
        return None
    if found[2]:
        parser.split_ahead([found[1], found[2]])
    name, exponent = parser.take(), None
    if parser.accept("^"):
        exponent = _numeral(parser)
    arguments = parser.arguments() if parser.ahead.kind == "(" else [_bare_angle(parser, name.span)]
    call = parser.resolved(OperationCall(name.text, arguments, parser.span_from(name.start), name.span))
    return Power(call, exponent, call.span, name.span) if exponent else call


def _numeral(parser: Reader) -> Number:
    opener = parser.accept("{")
    if not (number := parser.accept("number")):
        raise LastuiError(
            "syntax", "only a positive power may stand here", "Write 1/cos(t) or acos(x).", parser.ahead.span
        )
    if opener:
        parser.close(opener)
    return number_of(number)


def _bare_angle(parser: Reader, place: Span) -> Node:
    """A letter, a multiple of one, or degrees. Anything longer would leave its end in doubt."""
    start = parser.ahead.start
    number = parser.accept("number")
    if parser.ahead.kind == "°" and number:
        return Degrees(number_of(number), (start, parser.take().end))
    letter = parser.ahead
    is_letter = letter.kind == "name" and (is_parameter(letter.text) or letter.text == "pi")
    parser.take()
    after = parser.ahead
    goes_on = after.kind in ("/", "^") or (
        after.kind == "name" and is_parameter(after.text) and not parser.spaces_split
    )
    if not is_letter or goes_on or (number and letter.spaced and parser.spaces_split):
        raise LastuiError("syntax", "it is not clear where the angle ends", "Put it in brackets: cos(t/2).", place)
    word = Name(letter.text, letter.span)
    if not number:
        return word
    return Product(number_of(number), [Link(Operator.JUXTAPOSED, letter.span, word)], (start, letter.end))


def note_likely_degrees(parser: Reader, call: OperationCall) -> None:
    """Few who write `cos(45)` mean seven turns."""
    match call.arguments:
        case [Number(digits=angle, fraction="")] if call.name.lower() in ("sin", "cos", "tan"):
            if re.fullmatch(r"[1-9]\d\d?", angle):
                parser.note(f"{call.name}({angle}) is in radians. For degrees, write {call.name}({angle}°).")
