"""Lines of text with a role on each span for its colour."""

import re
from itertools import groupby

Segment = tuple[str, str]  # text and role
Line = list[Segment]
INDENT = "  "
_BREAKS = re.compile(r"(?<=\S) (?![+−=←↔≈-] )(?<![+−=←↔≈-] )| (?=[+−=-] )")


def width_of(line: Line) -> int:
    return sum(len(text) for text, _ in line)


def merged(line: Line) -> Line:
    """The same line in the fewest spans, which is quicker to send and to paint."""
    return [("".join(text for text, _ in spans), role) for role, spans in groupby(line, key=lambda span: span[1])]


def wrapped(text: str, width: int, hanging: str = INDENT) -> list[str]:
    """Break between words, and before an operator rather than after it."""
    lines: list[str] = []
    for word in _BREAKS.split(text):
        if lines and len(lines[-1]) + 1 + len(word) <= width:
            lines[-1] += " " + word
        else:
            lines.append(hanging + word if lines else word)
    return lines
