"""What was pasted along with the mathematics: a heading, a title before `=`, a remark, or a stray mark.

Nothing is dropped unseen. The refusal names the piece without which the text can be read.
"""

import re
from collections.abc import Iterator

from lastui.errors import LastuiError, Span, quoted
from lastui.syntax.names import GREEK
from lastui.syntax.reader import Vocabulary

_LONGEST = 100  # characters of a piece after the fault
_STRAY = r"[?>~]"
_TELLTALE = r"[A-Za-z]{3}:|\\(?:text|mathbb|to|\w*arrow)\b|[→←⟶]|[<-]-|->"
_TITLE = r"\s*\w\)|[^=\d]*\|[^=]*=|\s*[A-Z][^=\n]{0,9}="  # a), (A|b) = or A^{-1} =
# Where a piece may begin and end, if it stands before the mathematics, and if after it.
_HEAD = (
    r"^|(?<=[\n,])|(?<=\\boxed\{)|(?<=[\w\\]\()|(?<=\\\[)|(?<=\\displaystyle)",
    r"(?<=[,:=])(?!\*)|(?<=:\*\*)|(?<=\))(?=\s)|(?<= )(?=\$|\\\()|(?=\n)",
)
_TAIL = (r"(?=\\q?quad|\\text|\\begin\{(?:matrix|array)\}| \(| (?:for|where|if)\b|<-|←)", r"(?=[,\n)$]|\\\])")


def refusals(message: str, place: Span, typed: str, vocabulary: Vocabulary) -> list[LastuiError]:
    """One for each piece that may be at fault, the shortest first."""
    found = []
    for start, end in _pieces(typed, place, vocabulary):
        hint = f"Remove {quoted(' '.join(typed[start:end].split()), 70)}, if it is no part of the question."
        found.append(LastuiError("syntax", message, hint, (start, end)))
        found[-1].spellings = [""]
    return found


def _pieces(text: str, place: Span, vocabulary: Vocabulary) -> Iterator[Span]:
    """Those that hold the place and do not look like mathematics."""
    if re.fullmatch(_STRAY, text[slice(*place)]) and not _is_between_values(text, place):
        yield place
    line_start, spans = text.rfind("\n", 0, place[0]) + 1, set[Span]()
    for opening, closing in (_HEAD, _TAIL):
        starts = [x.start() for x in re.compile(opening).finditer(text, line_start) if x.start() <= place[0]]
        ends = [x.start() for x in re.compile(closing).finditer(f"{text}\n", place[1], place[1] + _LONGEST)]
        spans |= {(start, end) for start in starts[-3:] for end in ends[:8]}
    for start, end in sorted(spans, key=lambda span: (span[1] - span[0], span)):
        if re.fullmatch(_TITLE, piece := text[start:end]) or _is_remark(piece, vocabulary):
            yield start, end


def _is_between_values(text: str, place: Span) -> bool:
    """Then it is an operator that lastui lacks, as in `x > 2` or `A ~ B`."""
    return bool(re.search(r"[\w)\]}] *\Z", text[: place[0]]) and re.match(r"[ =]*[-\w(\[\\]", text[place[1] :]))


def _is_remark(piece: str, vocabulary: Vocabulary) -> bool:
    """It has an arrow, or a word that means nothing here. An equation, a matrix, a call or a text is never one."""
    if re.search(r'(?<![<>])=|[\[&"]|\w\(', piece) or piece.count("(") != piece.count(")"):
        return False
    words = (word for word in re.findall(r"(?<![\\\w])[A-Za-z]{3,}\b", piece) if word not in (*GREEK, "mod", "ans"))
    has_prose = any(word not in vocabulary.defined and not vocabulary.is_operation(word) for word in words)
    return has_prose or re.search(_TELLTALE, piece) is not None
