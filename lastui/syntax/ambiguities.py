"""Spellings that two writers would mean differently. Each is refused with the way to write either meaning."""

import re
from collections.abc import Container, Iterator, Sequence

from lastui.errors import LastuiError, Span, quoted, rewriting
from lastui.syntax import tree
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Reader
from lastui.syntax.spelling import spelt
from lastui.syntax.tokens import CLOSERS, Token

_OPENERS, _CLOSERS = tuple(CLOSERS), tuple(CLOSERS.values())
_POWERS = ("2", "3", "4")
_LONG_EXPONENT = re.compile(r"e\^(([-−]?[\d./]+)([tx]))(?!\w)")
_Ambiguity = tuple[Span, dict[str, str]]  # the place, and the spelling of each meaning


def refuse_double_meanings(parser: Reader, tokens: Sequence[Token]) -> None:
    source, defined = parser.source, parser.defined
    tokens = (
        [token for token in tokens if parser.unit_vectors.isdisjoint(token.span)] if parser.unit_vectors else tokens
    )
    letters = {token.text for token in tokens if token.kind == "name"}
    is_equation = any(token.kind in ("=", "==") for token in tokens[2:])
    for place, token in sorted(enumerate(tokens), key=lambda each: each[1].text != "x"):  # × explains i, j and k too
        if token.kind == "number":
            doubts = _of_number(token, source, letters, defined, is_equation)
        elif token.text in ("x", "e") and token.kind == "name" and token.text not in defined:
            doubts = _of_letter(tokens, place, source, defined)
        elif token.kind == "name" and token.text[1:] in _POWERS and token.text[0] in letters:
            doubts = _of_numbered_letter(token, source, letters, defined)
        elif is_equation and "j" in letters and token.kind == "name" and source[slice(*token.span)] == "i":
            hint = "Write other letters for the unknowns, since i is √-1."
            raise LastuiError("syntax", '"i" can be read in two ways here', hint, token.span)
        else:
            continue
        for span, choices in doubts:
            raise rewriting(f"{quoted(source[slice(*span)])} can be read in two ways here", span, choices)


def check_transposed_tuples(parser: Reader, names: Sequence[str], value: tree.Node) -> None:
    """A book's (1, 2)ᵀ is a column. Here (1, 2) is one, so that is a row. It is refused where this would not show."""

    def origin(node: tree.Node) -> tree.Transpose | None:
        if isinstance(node, tree.Transpose) and isinstance(node.operand, tree.Parenthesised):
            is_as_in_books = node.mark is tree.Transposition.PLAIN and parser.source[node.span[1] - 1] != "'"
            return node if is_as_in_books else None
        return parser.transposed_tuples.get(tree.name_of(node) or "")

    for node in tree.walk(value):
        if isinstance(node, tree.Transpose) and origin(node):
            parser.note("(…) is a column already, so (…)^T is a row.")
        rows = list(map(origin, parts := tree.parts_of(node)))
        has_number = any(isinstance(part, tree.Number) for part in parts)  # so it was meant for a row
        is_joined = isinstance(node, tree.Bracketed) and not node.is_braced and len(node.rows) == 1 < len(rows)
        is_in_doubt = (is_joined and not has_number) or isinstance(node, tree.Transpose)
        for row in filter(None, rows if is_in_doubt else ()):
            entries = spelt(row.operand)[1:-1]
            choices = {f"({entries})": "for the column", f"[{entries}]": "for the row"}
            raise rewriting("this is a column in books, and a row here", row.span, choices)
    assigned = origin(value) if len(names) == 1 else None
    for name in names:
        parser.transposed_tuples.pop(name, None)
    if assigned:
        parser.transposed_tuples[names[0]] = assigned


def _of_number(
    token: Token, source: str, letters: set[str], defined: Container[str], is_equation: bool
) -> Iterator[_Ambiguity]:
    if "e" not in token.text and source[token.end : token.end + 1] not in ("j", "("):
        return
    typed, rest = source[token.start : token.end], source[token.end : token.end + 40]
    if re.match(r"j\b", rest):
        is_axis = re.search(r"(?<![^\W\d])i\s*[-+−]\s*$", source[max(token.start - 9, 0) : token.start])
        beside_k = re.match(r"j\s*[-+−]\s*[\d.]*k\b", rest) or (is_equation and "k" in letters)
        if "j" in letters or "j" in defined or is_axis or (beside_k and "k" not in defined):
            choices = {f"{typed}*j": "for the letter", f"{typed}i": "for the imaginary number"}
            yield (token.start, token.end + 1), choices
    if found := re.fullmatch(r"([\d.]+)(e(?:\d+|([-+]))?)\d*", token.text):
        follower = re.match(r"[^\W\d_]\d*(?!\w)", rest)
        multiplies = follower and follower[0] != "j" and is_parameter(follower[0]) and follower[0] not in defined
        multiplies = multiplies and not ("." in found[1] and rest[0] in "xyzt")  # 1.5e-3x
        among_letters = found[3] and found[1] != "1" and (multiplies or (is_equation and {"d", "f"} & letters))
        if found[2].rstrip("+-") in letters or among_letters:
            yield token.span, {typed.replace("e", "*e"): "for the letter", typed.upper(): "for the power of ten"}
    if re.fullmatch(r"\d*\.\d+", typed) and (period := re.match(r"\((\d+)\)", rest)):
        places, digits = len(typed.partition(".")[2]), typed.replace(".", "")
        repeating = f"({digits + period[1]}-{digits})/{'9' * len(period[1])}{'0' * places}"
        choices = {f"{typed}*{period[1]}": "for a product", re.sub(r"\b0+\B", "", repeating): "for a repeating decimal"}
        yield (token.start, token.end + period.end()), choices


def _of_numbered_letter(token: Token, source: str, letters: set[str], defined: Container[str]) -> Iterator[_Ambiguity]:
    """A PDF gives x² as `x2`. Beside x, and with no x1, that is the likelier meaning."""
    stem, digit = token.text[0], token.text[1]
    is_free = is_parameter(stem) and stem not in defined and token.text not in defined
    declared = rf"unknowns\s*=[^=)\n;]*\b{token.text}\b|\b[A-Zfgh]\([\w, ]*\b{token.text}\b[\w, ]*\) *="
    is_alone = is_free and source[slice(*token.span)] == token.text and f"{stem}1" not in letters
    if is_alone and not re.search(declared, source):
        yield token.span, {f"{stem}^{digit}": "for the power", f"{stem}_{digit}": "for another letter"}


def _of_letter(tokens: Sequence[Token], place: int, source: str, defined: Container[str]) -> Iterator[_Ambiguity]:
    token = tokens[place]
    if token.text == "e" and (found := _LONG_EXPONENT.match(source, token.start)):
        yield found.span(), {f"e^({found[1]})": "for the exponential", f"e^({found[2]})*{found[3]}": "for a product"}
    elif token.text == "x" and _may_be_times(tokens, place, defined) and not _is_entry(tokens[:place]):
        others = (other for other, each in enumerate(tokens) if (each.kind, each.text) == ("name", "x"))
        if all(_may_be_times(tokens, other, defined) for other in others):
            yield token.span, {"×": "or * for times or a cross product", "*x*": "for the letter"}


def _may_be_times(tokens: Sequence[Token], place: int, defined: Container[str]) -> bool:
    """`A x B` and `[1 2]x[3; 4]`."""
    if not 0 < place < len(tokens) - 1:
        return False
    before, letter, after = tokens[place - 1 : place + 2]
    if not (letter.spaced and after.spaced):
        return before.kind in _CLOSERS and after.kind in _OPENERS
    is_value = after.kind == "name" and (after.text in defined or not is_parameter(after.text))
    return before.kind in ("number", "name", "'", *_CLOSERS) and (is_value or after.kind in _OPENERS)


def _is_entry(before: Sequence[Token]) -> bool:
    """Whether the next token stands directly between square brackets, where a space ends an entry."""
    opened = []
    for token in before:
        if token.kind in _OPENERS:
            opened.append(token.kind)
        elif token.kind in _CLOSERS:
            del opened[-1:]
    return opened[-1:] == ["["]
