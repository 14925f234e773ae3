"""The labels of equations: `(1) x + y = 3`, `x − y = 1 (ii)`, `1. …` and `E1: …`."""

import re
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from lastui.errors import LastuiError, Span, quoted, rewriting
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import OPERAND_STARTS, SIGNS, VALUE_ENDS

_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"]
_BRACKETED = r"\((?:[Ee]q\.? ?)?(?P<mark>\d\d?|[ivxIVX]{1,4}|[a-h])\)"
_LEADING = re.compile(
    rf"(?:{_BRACKETED}:?|(?P<stop>\d\d?)\.|(?:(?:[Ee]q(?:uation|\.)? ?|[A-Z])\d\d?:|[IVX]{{1,4}}[:.]))(?=\s)"
)
_TRAILING = re.compile(rf"(?:\s*(?:-{{2,}}|\.{{2,}}|…+|→)\s*|\s+){_BRACKETED}$")
_COEFFICIENT = re.compile(r"[-+−]\s*(?:\(\d+\)|\d+\.)\s+[^\W\d]")  # as in (2) x + (3) y, or Wolfram's 2. x + 3. y


class _Label(NamedTuple):
    span: Span
    mark: str  # empty if it can be nothing but a label
    place: int  # of its equation, from 1


def skip(parser: Reader) -> None:
    """Remove those of the equations from here to the closing bracket."""
    runs = groupby(parser.outer_tokens(parser.position), lambda t: t.kind in (",", "end") or parser.is_conjunction(t))
    items = [[token for token in run if token.kind != "line"] for is_separator, run in runs if not is_separator]
    equations = [(item[0].start, item[-1].end) for item in items if any(token.kind == "=" for token in item)]
    _refuse_dashes(parser, equations)
    for find in (_leading, _trailing):
        found = [label for place, span in enumerate(equations, 1) if (label := find(parser, span, place))]
        if not found or (len(found) == 1 and found[0].mark.isalpha() and found[0].mark.islower()):
            continue  # (i) x or (a) x alone is a product
        _require_order(parser, found)
        for start, end in (label.span for label in found):
            parser.tokens[parser.position :] = (
                t for t in parser.tokens[parser.position :] if not start <= t.start < end
            )
        first = parser.source[slice(*found[0].span)].lstrip(" -→.…")
        parser.note(f"Labels such as {first} are skipped.")


def _leading(parser: Reader, equation: Span, place: int) -> _Label | None:
    if not (found := _LEADING.match(parser.source, *equation)) or _COEFFICIENT.search(parser.source, *equation):
        return None
    following = next(token for token in parser.tokens[parser.position :] if token.start >= found.end())
    is_whole = following.kind in (*OPERAND_STARTS, *SIGNS)
    return _Label(found.span(), found["mark"] or found["stop"] or "", place) if is_whole else None


def _trailing(parser: Reader, equation: Span, place: int) -> _Label | None:
    if not (found := _TRAILING.search(parser.source, *equation)):
        return None
    before = [token for token in parser.tokens[parser.position :] if token.end <= found.start()]
    if not before or before[-1].kind not in VALUE_ENDS:
        return None
    return None if parser.is_function(before[-1].text) else _Label(found.span(), found["mark"], place)


def _require_order(parser: Reader, labels: Sequence[_Label]) -> None:
    """Labels count up. Any other number in brackets may be a factor."""
    marks = [label.mark.lower() for label in labels if label.mark]
    alphabet = _ROMAN if set(marks) <= set(_ROMAN) else list("abcdefgh")
    numbers = [int(mark) if mark.isdigit() else alphabet.index(mark) + 1 if mark in alphabet else 0 for mark in marks]
    if numbers == [labels[0].place] or (len(numbers) != 1 and all(0 < a < b for a, b in pairwise(numbers))):
        return
    start, end = labels[0].span
    text, mark = parser.source[start:end].strip(), labels[0].mark
    is_last = parser.source[start] in " \t-→"
    message = f"{quoted(text)} may be a label or a factor"
    error = rewriting(message, (start, end), {f"*{mark}" if is_last else f"{mark}*": "for a factor"})
    error.hint += " Leave a label out."
    raise error


def _refuse_dashes(parser: Reader, equations: Sequence[Span]) -> None:
    """Markdown begins each item of a list with one."""
    starts = [start for start, _ in equations if parser.source.startswith(("- ", "* "), start)]
    if len(starts) == len(equations) > 1 and "\n" in parser.source[starts[0] : starts[-1]]:
        hint = "Remove the bullets, or write each minus with no space after it."
        raise LastuiError("syntax", "these may be the bullets of a list, or signs", hint, (starts[0], starts[0] + 1))
