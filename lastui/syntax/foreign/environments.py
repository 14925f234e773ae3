"""LaTeX's matrices: `bmatrix`, `vmatrix`, `array` and their like."""

import re

from lastui.errors import LastuiError
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import Token
from lastui.syntax.tree import Bracketed, Node, OperationCall


def matrix(parser: Reader) -> Node:
    opener = parser.take()
    if not re.fullmatch(r"([pbBvV]?(small)?matrix|array)\*?", opener.text):
        raise LastuiError("syntax", f"{opener.text} is no matrix environment", "Use bmatrix.", opener.span)
    rows: list[list[Node]] = []
    with parser.nested(False, False):
        bar = _column_layout(parser, opener)
        while parser.ahead.kind not in ("close", "end"):
            rows.append([parser.expression()])
            while parser.accept("&"):
                if parser.accept("|"):
                    bar = len(rows[-1])
                    parser.accept("&")
                rows[-1].append(parser.expression())
            if not parser.accept("\\\\"):
                break
            if re.match(r"\[[\d.]+(pt|ex|em|mm)\]", parser.source[parser.ahead.start : parser.ahead.start + 12]):
                parser.position += 4
        parser.close(opener)
    literal = Bracketed(rows, bar, parser.span_from(opener.start))
    if opener.text.startswith("v"):
        parser.note("A vmatrix is a determinant; bmatrix is the matrix itself.")
        return OperationCall("det", [literal], literal.span, opener.span)
    if opener.text.startswith("V"):
        parser.note("A Vmatrix is a norm; bmatrix is the matrix itself.")
        return OperationCall("norm", [literal], literal.span, opener.span)
    return literal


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
