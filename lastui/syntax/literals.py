"""Matrices in brackets and braces, as they are typed or pasted from MATLAB, Python, NumPy and Wolfram."""

import re
from itertools import pairwise, takewhile

from lastui.errors import LastuiError, Span
from lastui.syntax import labels
from lastui.syntax.foreign import environments, numpy_padding
from lastui.syntax.lines import fits_decimal_commas, spaced_thousands
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import CLOSERS, OPERAND_STARTS, SIGNS, Token
from lastui.syntax.tree import Bracketed, Node, Parenthesised, as_row

_ROW_ENDS = (";", "line")


def braces_hold_list(parser: Reader) -> bool:
    """Braces are a list in `{{1, 2}, {3, 4}}`, but only a grouping in `A^{-1}`."""
    before = parser.tokens[parser.position - 1].kind if parser.position else ""
    inside = _inside(parser)
    if before in ("(", ",", "=") and [token.kind for token in inside] == ["[", "]"]:
        return True
    is_nested = parser.foreign or (len(inside) == 2 and inside[0].kind == "{")
    has_separator = any(token.kind in (",", ";") for token in inside)
    if parser.equations and any(token.kind == "=" for token in inside) and not any(t.kind == ";" for t in inside):
        return False  # equations are parted as operands are
    return has_separator or (is_nested and before not in ("^", "frac", "√", "}", "]"))


def _inside(parser: Reader) -> list[Token]:
    return list(parser.outer_tokens(parser.position + 1))


def matrix(parser: Reader) -> Node:
    if parser.ahead.kind == "begin":
        return environments.matrix(parser)
    is_inner = parser.behind.kind in ("[", "]") and parser.depth > 0
    opener, was_foreign = parser.take(), parser.foreign
    parser.foreign |= opener.kind == "{"
    numpy_padding.unwrap(parser, opener, is_inner)
    _part_rows(parser)
    rows, bars = [], []
    with parser.nested(False, True):
        if parser.equations and "=" in parser.source:
            labels.skip_among_equations(parser)
        while parser.ahead.kind not in (*CLOSERS.values(), "end"):
            if not parser.accept(*_ROW_ENDS):
                row, bar = _row(parser, opener, is_inner)
                rows.append(row)
                bars.append(bar)
        parser.close(opener)
    parser.foreign = was_foreign
    span = parser.span_from(opener.start)
    if not is_inner:
        _refuse_spaced_thousands(parser.source, span)
    if opener.kind == "{" and len(rows) == 1 and not any(bars) and parser.source[rows[0][0].span[0]] != "{":
        return Bracketed(rows, None, span, is_braced=True)
    return _assembled(parser, rows, bars, span)


def _part_rows(parser: Reader) -> None:
    """A calculator writes `[[1,2][3,4]]`, with nothing between the rows."""
    if parser.ahead.kind != "[" or parser.tokens[parser.position - 1].kind != "[":
        return
    inside = [token for token in parser.outer_tokens(parser.position) if token.kind != "line"]
    if [token.kind for token in inside] == ["[", "]"] * (len(inside) // 2):
        starts = {right.start for left, right in pairwise(inside) if left.end == right.start and right.kind == "["}
        text = parser.source[inside[0].start : inside[-1].end]
        if starts and ";" not in text and not re.search(r"\[[A-Z]\]", text):
            parser.tokens[parser.position :] = (
                each
                for token in parser.tokens[parser.position :]
                for each in ([token._replace(kind=";", end=token.start), token] if token.start in starts else [token])
            )


def _row(parser: Reader, opener: Token, is_inner: bool) -> tuple[list[Node], int | None]:
    tokens = list(takewhile(lambda token: token.kind not in _ROW_ENDS, parser.outer_tokens(parser.position)))
    has_commas = any(token.kind == "," for token in tokens)
    if has_commas:
        _refuse_decimal_commas(parser, tokens)
        _note_joined_entries(parser, tokens)
    else:
        numpy_padding.join_complex(parser, tokens, is_inner)
    parser.spaces_split = not (has_commas or (opener.kind == "{" and _multiplies(parser, tokens)))
    entries, bar = [parser.expression()], None
    while parser.ahead.kind not in (*_ROW_ENDS, *CLOSERS.values(), "end"):
        if parser.ahead.kind == "|" and bar is None:
            parser.take()
            bar = len(entries)
        elif parser.accept(","):
            if parser.peek(0).kind == "line" and _continues_row(parser, entries):
                while parser.accept("line"):
                    pass
            if parser.ahead.kind in (*_ROW_ENDS, *CLOSERS.values()):
                break
            if parser.ahead.kind == ",":
                raise LastuiError("syntax", "an entry is missing here", "Write 0 for a zero.", parser.ahead.span)
        elif parser.ahead.kind not in OPERAND_STARTS and parser.ahead.kind not in SIGNS:
            raise parser.unexpected("the next entry")
        entries.append(parser.expression())
    return entries, bar


def _continues_row(parser: Reader, entries: list[Node]) -> bool:
    """After a comma Python goes on in the next line. Plain rows on lines, each ending in a comma, stay rows."""
    opener = parser.source[: entries[0].span[0]].rstrip()[:-1].rstrip()[-1:]
    return parser.foreign or isinstance(entries[0], Bracketed) or opener in ("[", ",")


def _refuse_decimal_commas(parser: Reader, tokens: list[Token]) -> None:
    text = parser.source[tokens[0].start : tokens[-1].end]
    if "," in text and fits_decimal_commas(text):
        message = "this row seems to use the decimal comma"
        hint = "Write decimals with a point, as in [1.5 2.5], and thousands as 1000. Or put commas between all entries."
        raise LastuiError("syntax", message, hint, next(token.span for token in tokens if token.kind == ","))
    for before, comma, after in zip(tokens, tokens[1:], tokens[2:]):
        if (before.kind, comma.kind) == ("number", ",") and not after.spaced and re.match(r"0\d\d\b", after.text):
            message = "this comma seems to separate thousands, or to be a decimal comma"
            raise LastuiError("syntax", message, "Write 1000 or 1.005, or put a space after the comma.", comma.span)


def _note_joined_entries(parser: Reader, tokens: list[Token]) -> None:
    for before, token, after in zip(tokens, tokens[1:], tokens[2:]):
        is_sign = token.kind in ("+", "-") and not after.spaced
        if token.spaced and before.kind in ("number", "name") and is_sign:
            parser.note("In a row with commas, only commas split entries. A semicolon ends a row.")


def _refuse_spaced_thousands(source: str, span: Span) -> None:
    start, end = span
    if number := spaced_thousands(source[start:end]):
        message = "this space may separate thousands or two entries"
        hint = "Remove it for one number, or put a comma and a space for two."
        raise LastuiError("syntax", message, hint, (start + number.start(), start + number.end()))


def _multiplies(parser: Reader, tokens: list[Token]) -> bool:
    """Wolfram writes a column as `{{2 x}, {3 I}}`. Plain numbers side by side can only be entries."""
    spaced = [right for left, right in pairwise(tokens) if right.spaced and left.kind in ("number", "name", "]", ")")]
    if any(token.kind == "number" for token in spaced) or not any(token.kind == "name" for token in tokens):
        return False
    if any(token.kind == "name" for token in spaced):
        parser.note("Between braces a space multiplies, as in Wolfram. Commas separate entries.")
    return True


def _assembled(parser: Reader, rows: list[list[Node]], bars: list[int | None], span: Span) -> Bracketed:
    entries = [entry for row in rows for entry in row]
    if len(entries) == 1 and isinstance(entries[0], Bracketed):
        return entries[0]._replace(span=span, is_braced=False)
    inner = [row for entry in entries if (row := as_row(entry, parser.foreign))]
    if entries and len(inner) == len(entries) and not any(bars) and (len(rows) == 1 or len(rows) == len(entries)):
        if len(rows) == 1 and len(entries) > 1 and "," not in parser.source[entries[0].span[1] : entries[1].span[0]]:
            parser.note("The inner brackets are read as rows, as NumPy prints them. augment(u, v) joins side by side.")
        return Bracketed([row.rows[0] for row in inner], inner[0].bar, span)
    if len(entries) > 1 and all(isinstance(entry, Parenthesised) for entry in entries):
        parser.note("Each (…) is a column. For rows, write [[1, 2], [3, 4]].")
    # A bar counts entries, and rows of blocks may hold different numbers of them; rows of numbers may not.
    if len(set(bars)) > 1:
        odd = next(number for number, bar in enumerate(bars) if bar != bars[0])
        message = f"the bar in row {odd + 1} is not where it is in row 1"
        raise LastuiError("shape", message, "Line the bars up.", rows[odd][0].span)
    return Bracketed(rows, bars[0] if bars else None, span)
