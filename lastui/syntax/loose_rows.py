"""Rows of a matrix that stand in no one pair of square brackets: bare, between bars, or with brackets on each line.

They are not read, since bars may be a determinant and a line may be a statement. The refusal spells them out.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from lastui.errors import LastuiError, Span, rewriting
from lastui.syntax import drawings, typography
from lastui.syntax.lines import is_entry, rejoined, spaced_entries
from lastui.syntax.reader import Takes, Vocabulary

_CELLS = r"((?:[^\n\[\]();=]|(?<=[\w√])\([^()\n]*\))+?)"
_TALL = rf"[⎡⎢⎣⎛⎜⎝]{_CELLS}[⎤⎥⎦⎞⎟⎠]"
_BARS = rf"[|│]{_CELLS}[|│](?=[^|│]*$|\s*[-+*×·=]?\s+[|│])"
_FRAMES = (
    rf"(?<![^\W\d])\[{_CELLS}\]",
    rf"(?<![\w√])\({_CELLS}\)",
    _TALL,
    _BARS,
    rf"(?<![\w)])[/\\|] {_CELLS} [/\\|](?!\S*\w)",
)
_RULE = r"[-\s|│:+┌┐└┘]*"  # under the header of a table, or a piece of a tall bar
_ROW_OPERATION = r"(?:<-+|←|#)?\s*\(?[-\d/]*[RLr]_?\d.*"
_BARE_ROW = r"(?:[^\n\[\]()=A-Z]|(?<=sqrt)\(\w+\))*"
Table = Sequence[Sequence[str]]


class _Passage(NamedTuple):
    """Matrices with what stands around them: a text, the rows of a matrix, a text, and so on."""

    span: Span
    texts: Sequence[str]
    matrices: Sequence[Sequence[str]]
    has_bars: bool

    def spelt(self, tables: Sequence[Table], form: str = "{}") -> str:
        literals = [form.format(_literal(table)) for table in tables]
        return "".join(text + literal for text, literal in zip(self.texts, [*literals, ""]))


def refusals(typed: str, position: int, vocabulary: Vocabulary) -> list[LastuiError]:
    """For a text that could not be read at this position, if such rows stand there."""
    text = typography.plain_letters(typed).replace("−", "-").replace("\r", " ")
    found = []
    for passage in (*_framed(text, position), *_bare(text, position)):
        call = re.search(r"(\w+)\(\s*$", text[: passage.span[0]] + passage.texts[0])
        is_typeset = re.search("[−–]", typed[slice(*passage.span)]) is not None
        if choices := _choices(passage, vocabulary.takes(call[1]) if call else None, is_typeset):
            found.append(rewriting("the rows of a matrix stand in one pair of square brackets", passage.span, choices))
    return found


def _choices(passage: _Passage, call: Takes | None, is_typeset: bool) -> dict[str, str]:
    """`call` is the one whose first operand the passage is."""
    tables = list(map(_table, passage.matrices))
    signed = [_table(list(map(_signed, rows))) for rows in passage.matrices] if is_typeset else tables
    if not all(tables):
        return {passage.spelt(signed): ""} if all(signed) else {}
    matrix, (first, *others) = passage.spelt(tables), tables
    if all(signed) and [len(table[0]) for table in signed] != [len(table[0]) for table in tables]:
        return {passage.spelt(signed): "if each minus begins an entry", matrix: "if not"}
    if not others and _may_have_header(first):
        return {passage.spelt([first[1:]]): "if the first row is a header", matrix: "if not"}
    if passage.has_bars and not call:
        return {matrix: "for the matrix", passage.spelt(tables, "det({})"): "for its determinant"}
    if call and not call.only_one and matrix == _literal(first) and "|" not in matrix:
        return {matrix: "for one matrix", ", ".join(f"({', '.join(row)})" for row in first): "for separate vectors"}
    return {matrix: ""}


def _signed(row: str) -> str:
    """A PDF gives the row 1, −2 as `1 − 2`."""
    return re.sub(r"-\s+", "-", row)


def _may_have_header(table: Table) -> bool:
    has_letters = any(char.isalpha() for row in table[1:] for entry in row for char in entry)
    return len(table) > 2 and all(entry[0].isalpha() for entry in table[0]) and not has_letters


def _literal(table: Table) -> str:
    gap = ", " if any(" " in entry for row in table for entry in row) else " "
    return "[" + "; ".join(map(gap.join, table)).replace(", |,", " |") + "]"


def _table(rows: Sequence[str]) -> Table:
    """Their entries, without titles above or beside them. Nothing unless the rows have one length."""
    table = list(map(_entries, rows))
    if len(table) > 2 and all(cell[0].isalpha() for cell in table[0] if cell) and not all(map(is_entry, table[0])):
        table = table[1:]
    if not any(row and is_entry(row[0]) for row in table):
        table = [row[1:] for row in table]
    entries = [entry for row in table for entry in row if entry != "|"]
    is_rectangular = len(set(map(len, table))) == 1 and len(table[0]) > 1
    return table if is_rectangular and all(map(is_entry, entries)) else []


def _entries(row: str) -> list[str]:
    """The bar of an augmented matrix counts as one."""
    sides = re.split("[|│:]", row := row.strip(" \t,"))
    if len(sides) == 2 and len(left := _entries(sides[0])) > 1:
        return [*left, "|", *_entries(sides[1])]
    separator = next((mark for mark in "|&\t," if mark in row), None)
    cells = rejoined(row.split(separator), separator) if separator else spaced_entries(row)
    return [re.sub(r"^- +", "-", cell.strip(" *$\t")) for cell in cells]


def _framed(text: str, position: int) -> Iterator[_Passage]:
    """Matrices side by side, each row in brackets of its own, with the text between them on any of their lines."""
    for frame in _FRAMES:
        if len(lines := _lines_alike(text, position, frame)) < 2:
            continue
        columns = [list(column) for column in zip(*(re.split(frame, line[0]) for line in lines))]
        texts, matrices = columns[::2], columns[1::2]
        texts[-1] = [re.sub(_ROW_OPERATION, _unmatched_closers, piece) for piece in texts[-1]]
        is_sympys = frame == _TALL and not all(map(drawings.is_one_line_to_a_row, matrices))
        if is_sympys or not all(map(_is_on_one_line, texts)):
            continue
        start, end = lines[0].start(), lines[-1].end()
        if not "".join(texts[0][1:]).strip():
            start, texts[0] = start + len(texts[0][0]), []
        for column in texts[1:]:
            column[0] = re.sub(r"^(?=-?\w)", "^", column[0])  # it stands beside the top row
        if not "".join(texts[-1][:-1]).strip() and lines[-1][0].endswith(texts[-1][-1] or "\n"):
            end, texts[-1] = end - len(texts[-1][-1]), []
        first, *between, last = (re.sub(r"\s+", " ", "".join(column)) for column in texts)
        yield _Passage((start, end), [first.lstrip(), *between, last.strip()], matrices, frame == _BARS)


def _is_on_one_line(pieces: Sequence[str]) -> bool:
    """Apart from the call that was typed around the paste. Otherwise each line is a statement or an operand."""
    own = [re.sub(r"^\s*\w+\(", "", pieces[0]), *pieces[1:-1], pieces[-1].rstrip(" )")]
    return sum(bool(piece.strip()) for piece in own) < 2 and not any(piece.strip() == "," for piece in own)


def _lines_alike(text: str, position: int, frame: str) -> list[re.Match[str]]:
    """The lines around the position that have as many such rows as its own. Blank lines and rules are passed over."""
    lines = [line for line in re.finditer(r".+", text) if not re.fullmatch(_RULE, line[0])]
    above, below = [line for line in lines if line.end() < position], [line for line in lines if line.end() >= position]

    def is_alike(line: re.Match[str]) -> bool:
        return 0 < len(re.findall(frame, line[0])) == len(re.findall(frame, below[0][0]))

    return [*reversed([*takewhile(is_alike, reversed(above))]), *takewhile(is_alike, below)] if below else []


def _unmatched_closers(remark: re.Match[str]) -> str:
    return ")" * (remark[0].count(")") - remark[0].count("("))


def _bare(text: str, position: int) -> Iterator[_Passage]:
    """Rows on lines or between semicolons, in the round brackets around the position, or else in none."""
    for start, end in filter(None, [_inside_brackets(text, position), _lines_of_entries(text, position)]):
        body = re.sub(r"^\s*\w+\s*=", "", text[start:end]).strip()
        rows = [row for row in re.split(r"[;\n]", body.strip("|")) if not re.fullmatch(_RULE, row)]
        are_own_brackets = re.search(r"(?<!\w)\($", text[:start]) and text.startswith(")", end)
        if len(rows) > 1 and re.search(r"\w[\s,|&]+\W*\w", rows[0]):
            span = (start - 1, end + 1) if are_own_brackets else (start, end)
            yield _Passage(span, ["", ""], [rows], has_bars=body[0] == body[-1] == "|")


def _inside_brackets(text: str, position: int) -> Span | None:
    opened: list[int] = []
    for bracket in re.finditer(r"[()]", text):
        if bracket[0] == "(":
            opened.append(bracket.end())
        elif opened and (start := opened.pop()) <= position <= bracket.start():
            return start, bracket.start()
    return None


def _lines_of_entries(text: str, position: int) -> Span | None:
    """They may begin after the `=` of a name."""
    for found in re.finditer(rf"(?:^|= ?)({_BARE_ROW}(?:\n{_BARE_ROW})*)$", text, re.MULTILINE):
        if found.start() <= position <= found.end():
            return found.start(1), found.start(1) + len(found[1].rstrip())
    return None
