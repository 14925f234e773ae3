"""What a line end separates. White space never joins what its writer kept apart."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from itertools import groupby, pairwise

from lastui.errors import LastuiError, Span, rewriting
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import OPERAND_STARTS, SIGNS, VALUE_ENDS

_OPERATORS = (*SIGNS, "*", "/", "^", ".*", "./", "==")
_SIGNED_ROW = r"[-−–]? ?[\d./]+(?:[ \t]+(?:-|[−–] ?)[\d./]+)+"
Line = list[int]  # the places of its tokens, without what stands in brackets


class Break(Enum):
    """What a line end does."""

    GOES_ON = auto()
    SEPARATES = auto()
    IN_DOUBT = auto()


def _kinds(parser: Reader, line: Sequence[int]) -> list[str]:
    return ["," if parser.is_conjunction(parser.tokens[place]) else parser.tokens[place].kind for place in line]


def lines_in_brackets(parser: Reader) -> list[Line]:
    """From here to the closing bracket. LaTeX's `\\ ` is only a space."""
    places = (place for place in parser.outer_places(parser.position) if parser.tokens[place].text != "\\ ")
    runs = groupby(places, lambda place: parser.tokens[place].kind in ("line", "end"))
    return [list(run) for is_end, run in runs if not is_end]


def is_between_items(parser: Reader, last: int, first: int) -> bool:
    """Whether the token at one place may end an item, and that at the other begin one."""
    above, below = parser.tokens[last], parser.tokens[first]
    is_call = above.kind == "name" and parser.is_function(above.text) and above.text not in parser.defined
    is_word = parser.is_conjunction(above) or parser.is_conjunction(below) or is_call
    return above.kind in VALUE_ENDS and below.kind in (*OPERAND_STARTS, *SIGNS) and not is_word


def is_unary(parser: Reader, place: int) -> bool:
    """Whether a sign is written as that of a negative number, and not as an operator."""
    return parser.tokens[place].kind != "+" and not parser.tokens[place + 1].spaced


def _break(parser: Reader, item: list[str], above: Line, below: Line) -> Break:
    """`item` has the kinds of the tokens since the last separator."""
    if not is_between_items(parser, above[-1], below[0]):
        return Break.GOES_ON
    kinds = [*_kinds(parser, below), ","]
    is_equation = "=" in kinds[: kinds.index(",")]
    is_point = item[-1:] == ["'"] and kinds[:2] == ["(", ")"] and parser.equations == "functions"  # y′ above (0)
    if is_point or (kinds[0] == "begin" and _is_latex_factor(parser, item, below)):
        return Break.GOES_ON
    if kinds[0] not in SIGNS or (is_equation and "=" in item):
        return Break.SEPARATES
    is_lone_operand = is_equation and not set(item) & set(SIGNS) and item[-1] in (")", "]", "}", "close")
    return Break.IN_DOUBT if is_lone_operand or is_unary(parser, below[0]) else Break.GOES_ON


def _is_latex_factor(parser: Reader, item: list[str], below: Line) -> bool:
    """LaTeX's source often has each matrix on a line, where that cannot be an operand of its own."""
    is_coefficient = item[-1] == "number" or "frac" in item[-5:]
    awaits_equals = "=" not in item and "=" in _kinds(parser, list(parser.outer_places(below[0])))
    is_in_equation = parser.takes.equations and (awaits_equals or ("=" in item and "=" not in _kinds(parser, below)))
    return bool(parser.takes.only_one or is_in_equation or (is_coefficient and not parser.takes.answers))


def part_operands(parser: Reader, takes_one: bool) -> None:
    """Make a comma of each line end that stands for one, from here to the closing bracket."""
    lines, item, breaks = lines_in_brackets(parser), list[str](), list[Break]()
    if len(lines) > 1 and all(_is_row(parser, line) for line in lines) and takes_one:
        _stack(parser, lines)
        return
    _refuse_signed_rows(parser, lines)
    may_be_one_formula = parser.takes.equations or any("," in _kinds(parser, line) for line in lines)
    for above, below in pairwise(lines):
        if _is_row(parser, above[-2:]) and _is_row(parser, below[:2]):
            hint = "Write a matrix in one pair of brackets, as in [1 2; 3 4], or put a comma between two operands."
            message = "these rows may be one matrix, or two operands"
            raise LastuiError("syntax", message, hint, _span(parser, above[-2], below[1]))
        for kind in _kinds(parser, above):
            item = [] if kind == "," else [*item, kind]
        if may_be_one_formula:
            _refuse_lowered_exponent(parser, item, above, below)
        breaks.append(_break(parser, item, above, below))
        item = [] if breaks[-1] is Break.SEPARATES else item
    has_commas = any("," in _kinds(parser, line) for line in lines[1:])
    is_one_to_a_line = Break.SEPARATES in breaks and not has_commas
    for (above, below), meaning in zip(pairwise(lines), breaks):
        is_signed = parser.tokens[below[0]].kind == "-" and is_between_items(parser, above[-1], below[0])
        is_among_equations = any("=" in _kinds(parser, line) for line in (above, below))
        if meaning is not Break.SEPARATES and is_signed and is_one_to_a_line and not is_among_equations:
            meaning = Break.SEPARATES if meaning is Break.IN_DOUBT else Break.IN_DOUBT
        if meaning is Break.IN_DOUBT and not takes_one:
            raise doubtful_sign(parser, above, below, ", ")
        if meaning is Break.SEPARATES:
            parser.tokens[below[0] - 1] = parser.tokens[below[0] - 1]._replace(kind=",")


def _refuse_signed_rows(parser: Reader, lines: Sequence[Line]) -> None:
    """`1 -2` above `3 -4` are no differences, nor are a PDF's `1 − 2` and `3 − 4`."""
    spans = (_span(parser, line[0], line[-1]) for line in lines)
    if len(lines) > 1 and all(lines) and all(re.fullmatch(_SIGNED_ROW, parser.typed[slice(*span)]) for span in spans):
        hint = "Write the rows of a matrix in square brackets, or each difference with no space in it."
        raise LastuiError("syntax", "each minus may begin an entry", hint, _span(parser, lines[0][0], lines[0][-1]))


def _refuse_lowered_exponent(parser: Reader, item: list[str], above: Line, below: Line) -> None:
    """A PDF gives x² + 1 as `x` above `2 + 1`, and y″ as `y` above `00`."""
    letter, number, kinds = parser.tokens[above[-1]], parser.tokens[below[0]], _kinds(parser, below)
    is_own_equation = "=" in item and "=" in kinds
    if letter.kind != "name" or not is_parameter(letter.text) or letter.text in parser.defined or is_own_equation:
        return
    marks = {"0": "'", "00": "''"} if parser.equations == "functions" else {}
    raised = marks.get(number.text) or (number.text in tuple("23456789") and f"^{number.text}")
    if raised and (len(kinds) == 1 or kinds[1] in (*SIGNS, ",", "=")):
        choices = {letter.text + raised: "if it is raised", f"{letter.text}, {number.text}": "for two items"}
        raise rewriting("this number may have slipped down a line", (letter.start, number.end), choices)


def doubtful_sign(parser: Reader, above: Line, below: Line, separator: str) -> LastuiError:
    first, second = (parser.source[slice(*_span(parser, line[0], line[-1]))] for line in (above, below))
    choices = {first + separator + second: "for two items", f"{first} {second[0]} {second[1:]}": "for one"}
    message = "the sign may begin a new item, or continue the line above"
    return rewriting(message, _span(parser, above[0], below[-1]), choices)


def _is_row(parser: Reader, places: Sequence[int]) -> bool:
    """`[1 2 3]`, and neither an index nor a matrix of several rows."""
    if _kinds(parser, places) != ["[", "]"]:
        return False
    opener, before = parser.tokens[places[0]], parser.tokens[places[0] - 1]
    is_index = before.kind == "name" and not opener.spaced
    return not is_index and not any(t.kind in (";", "line", "[") for t in parser.tokens[places[0] + 1 : places[1]])


def _span(parser: Reader, first: int, last: int) -> Span:
    return parser.tokens[first].start, parser.tokens[last].end


def _stack(parser: Reader, rows: Sequence[Line]) -> None:
    for above, below in reversed(list(pairwise(rows))):
        parser.tokens[above[-1] : below[0] + 1] = [parser.tokens[above[-1]]._replace(kind=";")]
    parser.note("The rows on successive lines are read as one matrix.")


def line_at(parser: Reader, start: int) -> tuple[Line, int | None]:
    """The statement that begins there, and the place where the next line begins, if a line end ends this one."""
    line: Line = []
    for place in parser.outer_places(start):
        if (kind := parser.tokens[place].kind) in ("line", ";", "end"):
            return line, place + 1 if kind == "line" else None
        line.append(place)
    return line, None


def join_lines(parser: Reader) -> None:
    """The statement ahead goes on after an operator, and takes the rows that stand under its last one."""
    line, following = line_at(parser, parser.position)
    if following and line and parser.tokens[line[-1]].kind == "number":
        value = line[2:] if _kinds(parser, line[:2]) == ["name", "="] else line
        _refuse_signed_rows(parser, [value, line_at(parser, following)[0]])
    while following and line and _goes_on(parser, line, following):
        del parser.tokens[following - 1]
        line, following = line_at(parser, parser.position)
    rows = _rows_in(parser, line)
    if not rows or not following:
        return
    stack, (below, following) = [line[-2:]], line_at(parser, following)
    while _is_row(parser, below):
        stack.append(below)
        below, following = line_at(parser, following) if following else ([], None)
    is_beside_text = _is_bare(parser, line) or _is_bare(parser, below)
    if (is_beside_text and _rows_in(parser, below)) or (stack[1:] and rows != stack[:1]):
        message = "these lines may be rows of one matrix, or statements of their own"
        hint = "Write a matrix in one pair of brackets, as in [1 2; 3 4], or end each statement with a semicolon."
        raise LastuiError("syntax", message, hint, _span(parser, *rows[0]))
    if stack[1:]:
        _stack(parser, stack)


def _goes_on(parser: Reader, line: Line, following: int) -> bool:
    last, first, (below, after) = parser.tokens[line[-1]], parser.tokens[following], line_at(parser, following)
    if last.kind == "=":  # bare numbers under `A =` are a printout of several rows
        return first.kind in ("[", "(", "{", "begin", "frac")
    kinds = _kinds(parser, below)
    name, uses = parser.tokens[line[0]].text, (parser.tokens[place].text for place in below)
    is_assignment = parser.tokens[line[0] + 1].kind == "="
    needs_its_result = is_assignment and name not in parser.defined and not is_parameter(name) and name in uses
    if last.kind in _OPERATORS or (first.kind == "+" and "=" not in kinds and not needs_its_result):
        return True
    is_loose_minus = first.kind == "-" and "=" not in kinds and (len(below) == 1 or not is_unary(parser, following))
    is_lone_matrix = kinds == ["begin", "close"] and last.kind in ("close", "}", "number")
    is_denominator = last.kind == "number" and kinds == ["number"] and is_assignment
    if is_denominator and after and parser.tokens[after].kind in ("[", "("):
        span = last.start, parser.tokens[after].start
        raise rewriting("these numbers may be one fraction", span, {f"{last.text}/{first.text}*": "before the matrix"})
    if is_loose_minus or is_lone_matrix:
        hint = "Join the two lines, or end the first with a semicolon."
        raise LastuiError("syntax", "this line may go on from the one above", hint, first.span)
    return False


def _rows_in(parser: Reader, line: Line) -> list[Line]:
    return [list(pair) for pair in pairwise(line) if _is_row(parser, pair)]


def _is_bare(parser: Reader, line: Line) -> bool:
    return len(line) == 2 * len(_rows_in(parser, line)) > 0
