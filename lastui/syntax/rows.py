"""Splitting the text of a bare row as the parser would between brackets, without needing it to be right."""

from __future__ import annotations

import re

_NUMBER = r"[-+−]?\d+(?:,\d+(?:[eE][-+]?\d+)?)?"
DECIMAL_COMMAS = re.compile(rf"(?:{_NUMBER}\s+)++{_NUMBER}\s*")  # 1,5 2,5
_SIGNS, _OPERATORS = tuple("+-−"), tuple("*/^·×÷")
FIXED_SPACES = "\u00a0\u202f\u2009"  # no-break, narrow and thin
_FIXED_SPACE = rf"(?:[{FIXED_SPACES}]|\\,)"  # or LaTeX's thin one


def is_open(text: str) -> bool:
    return sum(map(text.count, "([{")) > sum(map(text.count, ")]}"))


def rejoined(pieces: list[str], separator: str) -> list[str]:
    """Undo the splits that fell inside brackets."""
    found: list[str] = []
    for piece in pieces:
        if found and is_open(found[-1]):
            found[-1] += separator + piece
        else:
            found.append(piece)
    return found


def spaced_entries(text: str) -> list[str]:
    """`1 -2` is two entries, and `1 - 2` or `(1 + 2i)` is one. A sign at the very end begins an entry."""
    words = text.split()
    if not re.search(r"[-+−*/^·×÷√]\s|\s[*/^·×÷]|[(\[{]", text):
        return words
    words = rejoined(words, " ")
    entries: list[str] = []
    for place, word in enumerate(words, 1):
        is_binary = word.startswith(_OPERATORS) or (word in _SIGNS and (place < len(words) or text[-1].isspace()))
        if entries and (is_binary or awaits_operand(entries[-1])):
            entries[-1] += " " + word
        else:
            entries.append(word)
    return entries


def spaced_thousands(text: str) -> re.Match[str] | None:
    """The first number like `1 234`, unless another fixed space shows that they separate entries, as on a web page."""
    if text.isascii() and "\\," not in text:
        return None
    first = None
    for run in re.finditer(rf"(?<![\d.,])[\d.,]++(?:{_FIXED_SPACE}\d[\d.,]*+)+", text):
        if not re.fullmatch(rf"[1-9]\d{{0,2}}(?:{_FIXED_SPACE}\d{{3}})+(?:[.,]\d*)?", run[0]):
            return None
        first = first or run
    return first


def awaits_operand(entry: str) -> bool:
    return entry.endswith((*_SIGNS, *_OPERATORS, "√")) or is_open(entry)
