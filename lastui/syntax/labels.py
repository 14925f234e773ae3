"""The labels of equations and exercises: `(1) x + y = 3`, `x − y = 1 (2.4)`, `a) …` and `E1: …`."""

import re
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from lastui.errors import LastuiError, Span, quoted, rewriting
from lastui.syntax import separators
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Reader
from lastui.syntax.tokens import OPERAND_STARTS, SIGNS, VALUE_ENDS, Token

_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"]
_MARK = r"(?P<mark>\d\d?(?:\.\d\d?)*[a-h]?|[ivxIVX]{1,4}|[a-hA-H])"
_BRACKETED = rf"[(\[](?P<title>[Ee]q(?:uation|\.)? ?|[A-Z](?:_\{{?)?(?=\d))?{_MARK}\}}?[)\]]"
_GAP = r"(?:\s|&|\\q?quad|\\[;: ])"
_LEADING = (
    rf"{_BRACKETED}:?(?={_GAP})",
    rf"{_MARK}[.)](?={_GAP})",
    rf"(?P<title>[Ee]q(?:uation|\.)? ?|[A-Z](?=\d)|(?=[IVX])){_MARK}:(?={_GAP})",
)
_AFTER_COMMA = rf",?{_GAP}+\(\d[\d.]*[a-h]?\)[ \t]*(?:[\r\n)]|\\\\|\\end|$)"
_TRAILING = (rf"(?:\s*(?:-{{2,}}|\.{{2,}}|…+|→)\s*|,?{_GAP}+(?:-\s*)?){_BRACKETED}$", rf"\s*-{{3,}}\s*{_MARK}$")
_ANY_NUMBERED = r"(?:\\left)?(?:[(\[]|(?<![\w}^])\{)\s*(?P<mark>\d+(?:[.-]\d+)?)['′]?\s*(?:\\right)?[)\]}]"
_SPACED_FACTOR = r"[-+−=]\s*\d+ +[^\W\d]"  # its writer puts a gap after every coefficient
_COEFFICIENT = r"[-+−]\s*(?:\([\d.]+\)|\d+\.)\s+[^\W\d]"  # as in (2) x + (3) y, or Wolfram's 2. x + 3. y


class _Label(NamedTuple):
    span: Span
    mark: str
    is_sure: bool = False  # it can be no factor


def open_numbered_lines(parser: Reader) -> None:
    """The bracket of `1) x + y = 3` above `2) x − y = 1` closes nothing."""
    labels = list(re.finditer(r"(?:^|(?<=[\n(]))[ \t]*(\d|[a-h])(\))[ \t]+[^\n=]*=", parser.source))
    if len(labels) > 1 and _count_up([label[1] for label in labels]) and parser.source[labels[1].start() - 1] == "\n":
        places = {label.start(2) for label in labels}
        parser.tokens = [token._replace(kind=".") if token.start in places else token for token in parser.tokens]


def skip_among_equations(parser: Reader) -> None:
    """From here to the closing bracket."""
    ends = (",", ";", "end", "line" if parser.lines_split else "")

    def separates(token: Token) -> bool:
        """Not the comma or the line end between an equation and its label."""
        is_before_label = token.kind == "," and re.compile(_AFTER_COMMA).match(parser.source, token.start)
        return (token.kind in ends and not is_before_label) or parser.is_conjunction(token)

    runs = groupby(parser.outer_tokens(parser.position), separates)
    items = [[token for token in run if token.kind != "line"] for is_separator, run in runs if not is_separator]
    equations = [(item[0].start, item[-1].end) for item in items if any(t.kind in ("=", "==") for t in item)]
    if not equations:
        return
    _refuse_dashes(parser, equations)
    for find in (_leading, _trailing):
        found = {place: label for place, span in enumerate(equations, 1) if (label := find(parser, span))}
        if not found:
            _refuse_counting_factors(parser, equations, is_leading=find is _leading)
            continue
        marks = [label.mark for label in found.values()]
        uses = sum(token.text == marks[0] for token in parser.tokens)
        is_parameter_too = marks[0].isalpha() and (uses > 1 or not _are_on_lines(parser, equations))
        is_factor = len(marks) == 1 and (is_parameter_too or "-" in _text(parser, min(found.values())))
        if is_factor and not any(label.is_sure for label in found.values()):
            continue  # (a) x + a y, or 4 − (1), alone
        is_in_order = _count_up(marks) if marks[1:] else marks == list(map(str, found))
        for label in found.values():
            is_after_letter = re.fullmatch(r"[^\W\d] \(", parser.source[label.span[0] - 1 : label.span[0] + 2])
            if not label.is_sure and (not is_in_order or (is_after_letter and find is _trailing)):
                raise _label_or_factor(parser, list(found.values()), equations)
        _remove(parser, list(found.values()))


def skip_beside_statement(parser: Reader) -> None:
    """`(2) A = …` and `A = […]   (2.1)` have labels. `3. det(A)` may have one."""
    line, _ = separators.line_at(parser, parser.position)
    if not (tokens := [parser.tokens[place] for place in line]):
        return
    span, kinds = (tokens[0].start, tokens[-1].end), [token.kind for token in tokens]
    if label := _trailing(parser, span):
        before = next(token for token in reversed(tokens) if token.end <= label.span[0])
        is_far = label.is_sure or not parser.source.startswith((" (", " ["), before.end)
        if before.kind in ("]", "close") and is_far:
            _remove(parser, [label])
        elif before.kind in ("]", "close") and label.mark[0].isdigit() and _text(parser, label).startswith("("):
            raise _label_or_factor(parser, [label], [label.span])
    if label := _leading(parser, span):
        following = [token for token in tokens if token.start >= label.span[1]]
        if [token.kind for token in following[:2]] == ["name", "="] and following[0].text.isupper():
            _remove(parser, [label])
        elif "=" not in kinds and (following[0].kind in ("[", "begin") or parser.is_function(following[0].text)):
            raise _label_or_factor(parser, [label], [(span[0], following[0].end)])


def _text(parser: Reader, label: _Label) -> str:
    return re.sub(rf"^{_GAP}+", "", parser.source[slice(*label.span)])


def _remove(parser: Reader, labels: Sequence[_Label]) -> None:
    for start, end in (label.span for label in labels):
        parser.tokens[parser.position :] = (t for t in parser.tokens[parser.position :] if not start <= t.start < end)
    parser.note(f"Labels such as {_text(parser, labels[0]).lstrip(' -→.…,')} are skipped.")


def _leading(parser: Reader, equation: Span) -> _Label | None:
    found = next(filter(None, (re.compile(each).match(parser.source, *equation) for each in _LEADING)), None)
    if not found or re.search(_COEFFICIENT, parser.source[slice(*equation)]) or found[0].startswith("["):
        return None
    following = next(token for token in parser.tokens[parser.position :] if token.start >= found.end())
    is_sure = found.groupdict().get("title") is not None or re.fullmatch(r"\w+\)|\D+\.", found[0]) is not None
    is_sure |= found["mark"].isalpha() and following.kind == "number"  # a factor would stand after the number
    return _Label(found.span(), found["mark"], is_sure) if following.kind in (*OPERAND_STARTS, *SIGNS) else None


def _trailing(parser: Reader, equation: Span) -> _Label | None:
    start = max(equation[0], equation[1] - 100)
    matches = (re.compile(each).search(parser.source, start, equation[1]) for each in _TRAILING)
    if not (found := next(filter(None, matches), None)):
        return None
    before = [token for token in parser.tokens[parser.position :] if token.end <= found.start()]
    if not before or before[-1].kind not in VALUE_ENDS or parser.is_function(before[-1].text):
        return None
    is_sure = bool(found.groupdict().get("title") or re.search(r"--|\.\.|[…→,\n]", found[0]))
    return _Label(found.span(), found["mark"], is_sure)


def _count_up(marks: Sequence[str]) -> bool:
    """Whether each is the one after the last: 1 and 2, i and ii, 2.3 and 2.4, or 1a and 1b."""
    marks = [mark.lower() for mark in marks]
    if set(marks) <= set(_ROMAN):
        marks = [str(_ROMAN.index(mark)) for mark in marks]
    stems, ends = zip(*(re.findall(r"(.*?)(\d+|\D)$", mark)[0] for mark in marks))
    numbers = [int(end) if end.isdigit() else ord(end) for end in ends]
    return len(set(stems)) == 1 and all(second == first + 1 for first, second in pairwise(numbers))


def _label_or_factor(parser: Reader, labels: Sequence[_Label], items: Sequence[Span]) -> LastuiError:
    """Its spellings mend all the labels at once, since those that were left would pass for factors."""
    first, last = labels[0].span, labels[-1].span
    items = [(start, end) for start, end in items if first[0] < end and start < last[1]]
    spellings = []
    for start, end in items:
        if label := next((label for label in labels if label.span[0] < end and start < label.span[1]), None):
            left, right = parser.source[start : label.span[0]].rstrip(), parser.source[label.span[1] : end].lstrip()
            sign = "-" if _text(parser, label).startswith("-") else "*"
            mark = f"({label.mark})" if "-" in label.mark else label.mark
            spellings.append((left + right, f"{mark}*{right}" if right else f"{left}{sign}{mark}"))
        else:
            spellings.append((parser.source[start:end],) * 2)
    without, multiplied = map(", ".join, zip(*spellings))
    message = f"{quoted(_text(parser, labels[0]))} may be a label or a number"
    span = min(first[0], items[0][0]), items[-1][1]
    return rewriting(message, span, {without: "if it is a label", multiplied: "if it is not"})


def _refuse_counting_factors(parser: Reader, equations: Sequence[Span], is_leading: bool) -> None:
    """However they are spaced, the (1) of `x + y = 3(1)` and the (2) of `x − y = 1(2)` may be labels."""
    labels = [label for equation in equations if (label := _only_factor(parser, equation, is_leading))]
    has_spaced_factor = re.search(_SPACED_FACTOR, parser.source[equations[0][0] : equations[-1][1]])
    if is_leading and not labels and _are_on_lines(parser, equations) and not has_spaced_factor:
        bare = (
            re.compile(rf"({place})[ \t]+(?=[^\W\d])").match(parser.source, start)
            for place, (start, _) in enumerate(equations, 1)
        )
        labels = [_Label(found.span(1), found[1]) for found in bare if found]
    if len(labels) == len(equations) > 1 and _count_up([label.mark for label in labels]):
        raise _label_or_factor(parser, labels, equations)


def _are_on_lines(parser: Reader, equations: Sequence[Span]) -> bool:
    return "\n" in parser.source[equations[0][0] : equations[-1][0]]


def _only_factor(parser: Reader, equation: Span, is_leading: bool) -> _Label | None:
    """The one number in brackets, if it multiplies the first term or the last."""
    start, end = equation[0] - len("\\left") * parser.source.endswith("\\left", 0, equation[0]), equation[1]
    if len(numbers := list(re.compile(_ANY_NUMBERED).finditer(parser.source, start, end))) != 1:
        return None
    found = numbers[0]
    if found.start() != start if is_leading else found.end() != end:
        return None
    if is_leading:
        is_factor = next(token for token in parser.tokens if token.start >= found.end()).kind in OPERAND_STARTS
    else:
        before = next(token for token in reversed(parser.tokens) if token.end <= found.start())
        is_factor = before.kind == "number" or (is_parameter(before.text) and before.text not in parser.defined)
    return _Label(found.span(), found["mark"]) if is_factor else None


def _refuse_dashes(parser: Reader, equations: Sequence[Span]) -> None:
    """Markdown and Word begin each item of a list with one."""
    starts = [start for start, _ in equations if parser.source.startswith(("- ", "-\t"), start)]
    if len(starts) == len(equations) > 1 and _are_on_lines(parser, equations):
        hint = "Remove the bullets, or write each minus with no space after it."
        raise LastuiError("syntax", "these may be the bullets of a list, or signs", hint, (starts[0], starts[0] + 1))
