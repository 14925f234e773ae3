"""What a word is: a name, a call, or a product of names such as `AB`."""

import re
from itertools import islice

from lastui.errors import LastuiError, Span
from lastui.syntax import tree, unknown_functions
from lastui.syntax.foreign import dialects, libraries
from lastui.syntax.names import CAPITAL_GREEK, CONSTANTS, canonical, is_parameter, stem_and_digits
from lastui.syntax.reader import Reader, number_of
from lastui.syntax.tokens import CLOSERS
from lastui.syntax.tree import Node, Operator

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
    if found := (parser.functions and unknown_functions.taken(parser)) or libraries.constructed(parser, start):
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
    if name not in parser.defined and (call := _unbracketed_trigonometry(parser)):
        return call
    if _has_arguments(parser) and parser.is_function(name):
        found = parser.resolved(_call(parser))
        return unknown_functions.differentiated(found) if parser.functions else found
    return None if _is_value(parser) else _call_without_brackets(parser)


def _identity(parser: Reader) -> Node | None:
    """`I3`. `I(3)` is refused."""
    word = parser.ahead
    if word.text == "I" and _has_arguments(parser) and not parser.foreign:
        if (parser.peek(2).kind, parser.peek(3).kind) == ("number", ")"):
            raise LastuiError("syntax", "I takes its size from its neighbour", "Write identity(n).", word.span)
    elif word.text[0] == "I" and not (_is_value(parser) or _has_arguments(parser) or parser.equations):
        size = re.fullmatch(r"I_?([2-9]|[1-9]\d)", word.text)
        return size and tree.OperationCall("identity", [tree.Number(size[1], word.span)], parser.take().span, word.span)
    return None


def _matlab_part(parser: Reader) -> Node | None:
    """`A(1, 2)`, after MATLAB's prompt."""
    if parser.dialect != "matlab" or parser.ahead.text not in parser.defined or not _has_arguments(parser):
        return None
    word = parser.take()
    return tree.Index(tree.Name(word.text, word.span), parser.indices(), parser.span_from(word.start))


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


def _name(parser: Reader) -> tree.Name:
    word = parser.take()
    stem, digits = stem_and_digits(word.text)
    if stem in CAPITAL_GREEK and word.text not in parser.defined:
        return tree.Name(CAPITAL_GREEK[stem] + digits, word.span)
    return tree.Name("i" if parser.foreign and word.text == "I" else word.text, word.span)


def _call_without_brackets(parser: Reader) -> Node | None:
    """`span{u, v}`; and `det A` or `det [1 2; 3 4]`, where nothing follows that could belong to the operand."""
    name, operand = parser.ahead, parser.peek(1)
    if name.text.lower() == "span" and operand.kind == "{":
        parser.take()
        return tree.OperationCall(name.text, parser.arguments(), parser.span_from(name.start), name.span)
    is_named = operand.kind == "name" and operand.text in parser.defined
    if (
        parser.spaces_split
        or not (is_named or operand.kind in ("begin", "[", "{"))
        or not parser.is_function(name.text)
    ):
        return None
    following = [*islice(parser.outer_places(parser.position + 1), 1 if is_named else 2)][-1] + 1 - parser.position
    ends = ("end", "line", ";", ",", "==", *CLOSERS.values())
    if parser.peek(following).kind not in ends and not parser.is_at_modulus(following):
        return None
    parser.take()
    return parser.resolved(tree.OperationCall(name.text, [parser.sum()], parser.span_from(name.start), name.span))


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


def _call(parser: Reader) -> tree.OperationCall:
    name = parser.take()
    takes, unknown = parser.vocabulary.takes(name.text), frozenset[str]()
    if takes.equations == "functions" and (inside := list(parser.outer_tokens(parser.position + 1))):
        unknown = unknown_functions.letters_in(parser.source[inside[0].start : inside[-1].end])
    opening = parser.ahead.start
    with parser.among(takes, unknown):
        arguments = parser.arguments("=", "->", takes_one=takes.only_one)
    call = tree.OperationCall(name.text, arguments, parser.span_from(name.start), name.span)
    if choice := parser.doubts.pop((opening, opening), None):
        parser.doubts[call.place] = choice
    call = dialects.with_r_vectors(parser, call)
    dialects.check_call(parser, call)
    _note_likely_degrees(parser, call)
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


def _unbracketed_trigonometry(parser: Reader) -> Node | None:
    found = re.fullmatch(r"((?:sin|cos|tan)h?+)(.*)", parser.ahead.text)
    if not found or (found[2] and not is_parameter(found[2])) or (not found[2] and parser.peek(1).kind in ("(", "[")):
        return None
    if found[2]:
        parser.split_ahead([found[1], found[2]])
    name, exponent = parser.take(), None
    if parser.accept("^"):
        exponent = _numeral(parser)
    arguments = parser.arguments() if parser.ahead.kind == "(" else [_bare_angle(parser, name.span)]
    call = parser.resolved(tree.OperationCall(name.text, arguments, parser.span_from(name.start), name.span))
    return tree.Power(call, exponent, call.span, name.span) if exponent else call


def _numeral(parser: Reader) -> tree.Number:
    opener = parser.accept("{")
    if not (number := parser.accept("number")):
        message = "only a positive power may stand here"
        raise LastuiError("syntax", message, "Write 1/cos(t) or acos(x).", parser.ahead.span)
    if opener:
        parser.close(opener)
    return number_of(number)


def _bare_angle(parser: Reader, place: Span) -> Node:
    """A letter, a multiple of one, or degrees. Anything longer would leave its end in doubt."""
    start = parser.ahead.start
    number = parser.accept("number")
    if parser.ahead.kind == "°" and number:
        return tree.Degrees(number_of(number), (start, parser.take().end))
    letter = parser.ahead
    is_letter = letter.kind == "name" and (is_parameter(letter.text) or letter.text == "pi")
    parser.take()
    after = parser.ahead
    has_next_letter = after.kind == "name" and is_parameter(after.text) and not parser.spaces_split
    goes_on = after.kind in ("/", "^") or has_next_letter
    if not is_letter or goes_on or (number and letter.spaced and parser.spaces_split):
        raise LastuiError("syntax", "it is not clear where the angle ends", "Put it in brackets: cos(t/2).", place)
    word = tree.Name(letter.text, letter.span)
    if not number:
        return word
    return tree.Product(number_of(number), [tree.Link(Operator.JUXTAPOSED, letter.span, word)], (start, letter.end))


def _note_likely_degrees(parser: Reader, call: tree.OperationCall) -> None:
    """Few who write `cos(45)` mean seven turns."""
    match call.arguments:
        case [tree.Number(digits=angle, fraction="")] if call.name.lower() in ("sin", "cos", "tan"):
            if re.fullmatch(r"[1-9]\d\d?", angle):
                parser.note(f"{call.name}({angle}) is in radians. For degrees, write {call.name}({angle}°).")
