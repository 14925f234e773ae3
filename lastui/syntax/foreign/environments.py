"""LaTeX's environments: matrices such as `bmatrix` and `array`, and systems such as `cases` and `aligned`."""

import re
from itertools import pairwise

from lastui.errors import LastuiError
from lastui.syntax import separators
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import CLOSERS, SIGNS, Token, solving
from lastui.syntax.tree import Bracketed, Node, OperationCall

_MATRICES = r"([pbBvV]?(small)?matrix|array)\*?"
_SYSTEMS = r"([dr]?cases|align(ed)?(at)?|eqnarray|gather(ed)?|split)\*?"


def matrix(parser: Reader) -> Node:
    opener = parser.take()
    if re.fullmatch(_SYSTEMS, opener.text):  # a whole one has been unfolded
        hint = f"Close its brackets, and end it with \\end{{{opener.text}}}."
        raise LastuiError("syntax", f"this {opener.text} is not closed", hint, opener.span)
    if not re.fullmatch(_MATRICES, opener.text):
        hint = "Use bmatrix for a matrix, and cases for equations."
        raise LastuiError("syntax", f"{opener.text} is no environment that is read here", hint, opener.span)
    rows: list[list[Node]] = []
    with parser.nested(False, False):
        bar = _column_layout(parser, opener)
        _end_rows(parser)
        while parser.ahead.kind not in ("close", "end"):
            rows.append([parser.expression()])
            while parser.accept("&"):
                if parser.accept("|"):
                    bar = len(rows[-1])
                    parser.accept("&")
                rows[-1].append(parser.expression())
            if not parser.accept("\\\\"):
                break
        parser.close(opener)
    literal = Bracketed(rows, bar, parser.span_from(opener.start))
    if opener.text.startswith("v"):
        parser.note("A vmatrix is a determinant; bmatrix is the matrix itself.")
        return OperationCall("det", [literal], literal.span, opener.span)
    if opener.text.startswith("V"):
        parser.note("A Vmatrix is a norm; bmatrix is the matrix itself.")
        return OperationCall("norm", [literal], literal.span, opener.span)
    return literal


def _end_rows(parser: Reader) -> None:
    """Markdown turns `\\\\` into `\\`, or into nothing. Where no `\\\\` is left, `\\` or a line end ends a row."""
    places = list(parser.outer_places(parser.position))
    has_row_ends = any(parser.tokens[place].kind == "\\\\" for place in places)
    filled = [place for place in places if parser.tokens[place].kind != "line"]
    for last, first in pairwise(filled):
        is_parted = parser.tokens[first - 1].kind == "line"
        if not is_parted or not separators.is_between_items(parser, last, first):
            continue
        is_sign = parser.tokens[first].kind in SIGNS
        if not has_row_ends:
            parser.tokens[first - 1] = parser.tokens[first - 1]._replace(kind="\\\\")
            parser.note("A row ends with \\\\ in LaTeX. Here a lone \\ or a line end is taken for that.")
        elif is_sign and (separators.is_unary(parser, first) or parser.tokens[first - 1].text == "\\ "):
            raise separators.doubtful_sign(parser, [last], [first, first + 1], " \\\\ ")


def _column_layout(parser: Reader, opener: Token) -> int | None:
    """Pass over `{rr|r}` or `[cc|c]`, and return the place of its bar."""
    if parser.ahead.kind != ("{" if opener.text == "array" else "["):
        return None
    start = parser.take().end
    depth = 1
    while depth and parser.ahead.kind != "end":
        token = parser.take()
        depth += (token.kind in ("{", "[")) - (token.kind in ("}", "]"))
    layout = re.sub(r"@\{[^{}]*\}|\s", "", parser.source[start : parser.behind.start])
    layout = re.sub(r"\*\{(\d\d?)\}\{?([lcr])\}?", lambda found: found[2] * int(found[1]), layout).strip("|")
    if not re.fullmatch(r"[lcr|]*", layout):
        raise LastuiError("syntax", "these columns are not l, c or r", "Write {rr|r}.", (start, parser.behind.start))
    return layout.index("|") if re.fullmatch(r"[lcr]+\|[lcr]+", layout) else None


def ungroup(parser: Reader) -> None:
    """In LaTeX's set `\\{{u}, {v}\\}` the inner braces are unseen. They make no rows, as in `{{1, 2}, {3, 4}}`."""
    tokens, unseen = parser.tokens, set[int]()
    for start in (place for place, token in enumerate(tokens) if token.text == "\\{"):
        for opener, closer in pairwise(parser.outer_places(start + 1)):
            if tokens[opener].text == "{" and tokens[opener - 1].text in ("\\{", ","):
                is_member = [token.text for token in tokens[closer + 1 : closer + 2]] in ([","], ["\\}"])
                if is_member and all(token.kind != "," for token in parser.outer_tokens(opener + 1)):
                    unseen |= {opener, closer}
    parser.tokens = [token for place, token in enumerate(tokens) if place not in unseen]


def unfold_systems(parser: Reader) -> None:
    """The rows of each become lines. One that stands alone is solved, unless it gives names to matrices."""
    tokens = parser.tokens
    for start in reversed([place for place, token in enumerate(tokens) if token.kind == "begin"]):
        inside = list(parser.outer_places(start + 1))
        end, title = inside[-1] + 1 if inside else start + 1, tokens[start].text
        has_equations = any(tokens[place].kind == "=" for place in inside)
        is_system = re.fullmatch(_SYSTEMS, title) or (has_equations and re.fullmatch(_MATRICES, title))
        if not is_system or end == len(tokens) or tokens[end].kind != "close":
            continue
        has_layout = re.match("array|align(ed)?at", title) and tokens[start + 1].kind == "{"
        lines = _as_lines(tokens[inside[1] + 1 if has_layout else start + 1 : end], [tokens[p] for p in inside])
        end += 1
        while tokens[start - 1].kind == "{":  # the tall brace, or a group
            start, end = start - 1, end + (tokens[end].kind == "}")
        end += tokens[end].text == "\\}"
        depth = sum((token.kind in CLOSERS) - (token.kind in CLOSERS.values()) for token in tokens[:start])
        is_alone = not depth and has_equations and not _assigns(lines)
        tokens[start:end] = solving(lines) if is_alone and lines else lines


def _as_lines(tokens: list[Token], outer: list[Token]) -> list[Token]:
    """Without the marks for alignment, and the punctuation at the end of a row."""
    own = {token.span for token in outer}
    has_row_ends = any(token.kind == "\\\\" for token in outer)
    lines: list[Token] = []
    for token in tokens:
        if token.span not in own:
            lines.append(token)
        elif token.kind == "\\\\" or (token.kind == "line" and not has_row_ends):
            lines[-1:] = [last for last in lines[-1:] if last.kind not in (";", ".")]
            lines.append(token._replace(kind="line", text="\n"))
        elif token.kind not in ("&", "and", "line"):
            is_after_mark = bool(lines) and token.start > lines[-1].end
            lines.append(token._replace(spaced=token.spaced or is_after_mark))
    return lines[:-1] if lines and lines[-1].kind in (";", ".") else lines


def _assigns(lines: list[Token]) -> bool:
    """`A = …`, and not `x = …`."""
    starts = [0, *(place + 1 for place, token in enumerate(lines) if token.kind == "line")]
    heads = (lines[start : start + 3] for start in starts if len(lines) > start + 2)
    return any(
        (name.kind, sign.kind) == ("name", "=") and (not is_parameter(name.text) or value.kind in ("begin", "["))
        for name, sign, value in heads
    )
