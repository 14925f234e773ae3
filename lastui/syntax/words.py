"""What a word is: a name, a call, or a product of names such as `AB`."""

from __future__ import annotations

import re

from lastui.errors import LastuiError
from lastui.syntax import trigonometry, unknown_functions
from lastui.syntax.foreign import dialects, libraries
from lastui.syntax.names import CAPITAL_GREEK, CONSTANTS, canonical, is_parameter, stem_and_digits
from lastui.syntax.reader import Reader
from lastui.syntax.tree import Index, Name, Node, Number, OperationCall

_SHORT_WORDS = ("and", "ans", "end", "inf", "max", "min", "mod", "nan", "no", "or", "to", "yes")


def named(parser: Reader) -> Node:
    """The first reading that applies to the word ahead. Each takes no token unless it does."""
    return _qualified(parser) or _called(parser) or _identity(parser) or _matlab_part(parser) or _run_together(parser)


def _is_value(parser: Reader) -> bool:
    name = parser.ahead.text
    return name in parser.defined or name in CONSTANTS or is_parameter(name)


def _has_arguments(parser: Reader) -> bool:
    """Whether a bracket follows that could hold them. Wolfram's is square."""
    name, following = parser.ahead.text, parser.peek(1)
    if following.kind == "[":
        opens = not _is_value(parser) and (parser.foreign or (name[0].isupper() and parser.is_function(name)))
    else:
        opens = following.kind == "("
    return opens and not (parser.spaces_split and following.spaced) and not parser.is_at_modulus(1)


def _qualified(parser: Reader) -> Node | None:
    """A word that its surroundings explain: an unknown function, `array(…)`, or anything after `np.`."""
    start, prefixes = parser.ahead.start, libraries.skip_libraries(parser)
    if found := (parser.functions and unknown_functions.applied(parser)) or libraries.constructed(parser, start):
        return found
    if not prefixes:
        return None
    if parser.peek(1).kind != "(":
        return libraries.library_constant(parser, prefixes, start)
    return libraries.library_call(parser, prefixes, _call(parser)._replace(span=parser.span_from(start)))


def _called(parser: Reader) -> Node | None:
    """A call of something that exists, with or without brackets."""
    name = parser.ahead.text
    if name == "Eq" and parser.peek(1).kind == "(" and name not in parser.defined:
        return libraries.equation(_call(parser))
    if name not in parser.defined and (call := trigonometry.unbracketed_call(parser)):
        return call
    if _has_arguments(parser) and parser.is_function(name):
        return parser.resolved(_call(parser))
    return None if _is_value(parser) else _call_without_brackets(parser)


def _identity(parser: Reader) -> Node | None:
    """`I3`. `I(3)` is refused."""
    word = parser.ahead
    if word.text == "I" and _has_arguments(parser) and not parser.foreign:
        if (parser.peek(2).kind, parser.peek(3).kind) == ("number", ")"):
            raise LastuiError("syntax", "I takes its size from its neighbour", "Write identity(n).", word.span)
    elif word.text[0] == "I" and not (_is_value(parser) or _has_arguments(parser) or parser.equations):
        size = re.fullmatch(r"I_?([2-9]|[1-9]\d)", word.text)
        return size and OperationCall("identity", [Number(size[1], word.span)], parser.take().span, word.span)
    return None


def _matlab_part(parser: Reader) -> Node | None:
    """`A(1, 2)`, after MATLAB's prompt."""
    if parser.dialect != "matlab" or parser.ahead.text not in parser.defined or not _has_arguments(parser):
        return None
    word = parser.take()
    return Index(Name(word.text, word.span), parser.indices(), parser.span_from(word.start))


def _run_together(parser: Reader) -> Node:
    """The first name of `AB`, `λI` or `ax`; failing that, the word as one name, or as a call of no operation."""
    word = parser.ahead.text
    if _is_value(parser):
        return _name(parser)
    if word.endswith("I") and is_parameter(word[:-1]):
        parser.split_ahead([word[:-1], "I"])
    elif pieces := _as_defined_names(parser, word):
        parser.split_ahead(pieces)
    elif _has_arguments(parser):
        return _call(parser)
    elif pieces := _as_letters(parser, word):
        parser.note(f"{word} is read as {'*'.join(pieces)}.")
        parser.split_ahead(pieces)
    return _name(parser)


def _name(parser: Reader) -> Name:
    word = parser.take()
    stem, digits = stem_and_digits(word.text)
    if stem in CAPITAL_GREEK and word.text not in parser.defined:
        return Name(CAPITAL_GREEK[stem] + digits, word.span)
    return Name("i" if parser.foreign and word.text == "I" else word.text, word.span)


def _call_without_brackets(parser: Reader) -> Node | None:
    """`span{u, v}`, and `det A` where nothing follows that could belong to the operand."""
    name, operand = parser.ahead, parser.peek(1)
    if name.text.lower() == "span" and operand.kind == "{":
        parser.take()
        return OperationCall(name.text, parser.arguments(), parser.span_from(name.start), name.span)
    is_last = parser.peek(2).kind in ("end", "line", ";", ",", ")", "==") or parser.is_at_modulus(2)
    is_named = operand.kind == "name" and operand.text in parser.defined and not parser.spaces_split
    if not (is_named and is_last and parser.is_function(name.text)):
        return None
    parser.position += 2
    return OperationCall(name.text, [Name(operand.text, operand.span)], parser.span_from(name.start), name.span)


def _as_letters(parser: Reader, word: str) -> list[str] | None:
    """In an equation, `ax2` is a times x2, and `Ax` is A times x."""
    pieces = re.findall(r"[^\W\d_](?:_?\d+)?", word) if parser.equations else []
    is_word = parser.is_function(word) or word in _SHORT_WORDS or word.startswith(("ln", "lg", "log"))
    if is_word or not 1 < len(pieces) <= 3 or "".join(pieces) != word:
        return None
    is_known = (
        piece in parser.defined or is_parameter(piece) or piece in ("i", "I", "X", "Y")
        for piece in map(canonical, pieces)
    )
    return pieces if all(is_known) else None


def _call(parser: Reader) -> OperationCall:
    name = parser.take()
    equations, unknown = parser.vocabulary.equations_of(name.text), frozenset[str]()
    if equations == "functions" and (inside := list(parser.outer_tokens(parser.position + 1))):
        unknown = unknown_functions.letters_in(parser.source[inside[0].start : inside[-1].end])
    with parser.among(equations, unknown):
        call = OperationCall(name.text, parser.arguments("=", "->"), parser.span_from(name.start), name.span)
    dialects.check_call(parser, call)
    trigonometry.note_likely_degrees(parser, call)
    return call


def _as_defined_names(parser: Reader, word: str) -> list[str] | None:
    """The one way to read `AB` as a run of defined names."""
    readings: list[list[list[str]]] = [[[]]]
    for end in range(1, min(len(word), 40) + 1):
        pieces = ((start, word[start:end]) for start in range(end))
        known = [(start, piece) for start, piece in pieces if piece in parser.defined or piece == "I"]
        readings.append([[*before, piece] for start, piece in known for before in readings[start]][:2])
    found = readings[-1] if len(readings) > len(word) else []
    if len(found) > 1:
        choices = " or ".join("*".join(reading) for reading in found)
        raise LastuiError("name", f"{word} can be read in two ways", f"Write {choices}.", parser.ahead.span)
    return found[0] if found else None
