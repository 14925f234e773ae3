"""What was pasted along with the mathematics: a heading, a title before `=`, a remark, or a stray mark.

Nothing is dropped unseen. The refusal names the piece without which the text can be read.
"""

import re
from collections.abc import Iterator

from lastui.errors import LastuiError, Span, quoted
from lastui.syntax.parser import Parser
from lastui.syntax.reader import Vocabulary
from lastui.syntax.statements import statements

_LONGEST = 100  # characters of a piece after the fault
_STRAY = r"[?>~]"
_TELLTALE = r"(?<![\\\w])[A-Za-z]{3,}(?![\w(])|\\(?:text|mathbb|to|\w*arrow)\b|[→←⟶:]|[<-]-|->"
_TITLE = r"\s*\w\)|[^=\d]*\|[^=]*=|\s*[A-Z][^=\n]{0,9}="  # a), (A|b) = or A^{-1} =
# Where a piece may begin and end, if it stands before the mathematics, and if after it.
_HEAD = (
    r"^|(?<=[\n,])|(?<=\\boxed\{)|(?<=[\w\\]\()|(?<=\\\[)|(?<=\\displaystyle)",
    r"(?<=[,:=])(?!\*)|(?<=:\*\*)|(?<=\))(?=\s)|(?<= )(?=\$|\\\()|(?=\n)",
)
_TAIL = (r"(?=\\q?quad|\\text|\\begin\{(?:matrix|array)\}| \(| (?:for|where|if)\b|<-|←)", r"(?=[,\n)$]|\\\])")


def refusal(message: str, place: Span, typed: str, vocabulary: Vocabulary) -> LastuiError | None:
    """For the piece without which the text is read furthest. It must leave no fault in its line."""
    rests = {(start, end): typed[:start].ljust(end) + typed[end:] for start, end in _pieces(typed, place)}
    reaches = {piece: _first_fault(rest, vocabulary) for piece, rest in rests.items() if rest.strip()}
    start, end = piece = max(reaches, key=reaches.__getitem__, default=place)
    if "\n" not in f"{typed}\n"[end : reaches.get(piece, end)]:
        return None
    hint = f"Remove {quoted(' '.join(typed[start:end].split()), 70)}, if it is no part of the question."
    error = LastuiError("syntax", message, hint, piece)
    error.spellings = [""]
    return error


def _first_fault(text: str, vocabulary: Vocabulary) -> int:
    """Its position, or one beyond the end."""
    try:
        list(statements(Parser(text, vocabulary)))
    except LastuiError as error:
        return error.span[0] if error.span else 0
    return len(text) + 1


def _pieces(text: str, place: Span) -> Iterator[Span]:
    """Those that hold the place and do not look like mathematics, the shortest first."""
    if re.fullmatch(_STRAY, text[slice(*place)]) and not _is_between_values(text, place):
        yield place
    line_start, spans = text.rfind("\n", 0, place[0]) + 1, set[Span]()
    for opening, closing in (_HEAD, _TAIL):
        starts = [x.start() for x in re.compile(opening).finditer(text, line_start) if x.start() <= place[0]]
        ends = [x.start() for x in re.compile(closing).finditer(f"{text}\n", place[1], place[1] + _LONGEST)]
        spans |= {(start, end) for start in starts[-3:] for end in ends[:8]}
    for start, end in sorted(spans, key=lambda span: (span[1] - span[0], span)):
        if re.fullmatch(_TITLE, piece := text[start:end]) or _is_remark(piece):
            yield start, end


def _is_between_values(text: str, place: Span) -> bool:
    """Then it is an operator that lastui lacks, as in `x > 2` or `A ~ B`."""
    return bool(re.search(r"[\w)\]}] *\Z", text[: place[0]]) and re.match(r"[ =]*[-\w(\[\\]", text[place[1] :]))


def _is_remark(piece: str) -> bool:
    """An equation or a matrix is never one, whatever else it holds."""
    is_whole = piece.count("(") == piece.count(")")
    return is_whole and re.search(_TELLTALE, piece) is not None and not re.search(r"(?<![<>])=|[\[&]", piece)
