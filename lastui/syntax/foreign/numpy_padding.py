"""Undoing the white space that NumPy's printout puts inside a row, and inside a complex entry."""

import re
from itertools import pairwise

from lastui.syntax.reader import Reader
from lastui.syntax.tokens import Token

_FULL_LINE = 48  # NumPy breaks at 75 characters, and no entry is wide enough to leave a shorter line
_COMPLEX = r"[-+]?\d+(\.\d*(?:e[-+]\d+)?( *))[-+]\d+\.\d*(?:e[-+]\d+)?j"


def unwrap(parser: Reader, opener: Token, is_inner: bool) -> None:
    """Join the lines of one long row. Without brackets around it they may as well be rows, so that is only noted."""
    inside = list(parser.outer_tokens(parser.position))
    kinds = {token.kind for token in inside if token.text != "j"}
    if "line" not in kinds or not kinds <= {"number", "+", "-", "line"}:
        return
    first, *others = parser.source[opener.start : inside[-1].end].splitlines()
    if all(len(line) >= _FULL_LINE for line in [first, *others[:-1]]) and all(line[:1] == " " for line in others):
        if is_inner:
            parser.tokens[parser.position : parser.position + len(inside)] = (t for t in inside if t.kind != "line")
        elif len(first) <= 75 and "." in first:
            parser.note("Each line is read as a row. If this is NumPy's printout of one vector, join its lines.")


def join_complex(parser: Reader, row: list[Token], is_inner: bool) -> None:
    """`[1. +2.j 3.5-4.j]` has two entries: the real parts are padded to one width, which the longest fills."""
    text = parser.source[row[0].start : row[-1].end] if row and row[-1].text == "j" else ""
    if not text or not re.fullmatch(rf"(?:{_COMPLEX}\s*)++", text):
        return
    fractions, paddings = zip(*re.findall(_COMPLEX, text))
    if is_inner or (len(set(map(len, fractions))) == 1 and "" in paddings):
        for place, (before, token) in enumerate(pairwise(row), parser.position + 1):
            if before.kind == "number" and token.kind in ("+", "-"):
                parser.tokens[place] = token._replace(spaced=False)
