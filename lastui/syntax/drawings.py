"""A matrix that is drawn with tall brackets, by lastui, by SymPy or in a PDF, as it would be typed."""

import re
from collections.abc import Sequence

from lastui.errors import LastuiError

_PIECES = "⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠"
_TOP, _MIDDLE, _BOTTOM = (
    rf"[{left}]([^{_PIECES}\n]*)[{right}](?: ?◂)?" for left, right in (("⎡⎛", "⎤⎞"), ("⎢⎜", "⎥⎟"), ("⎣⎝", "⎦⎠"))
)
_ROW = re.compile(rf"[⎡⎢⎣⎛⎜⎝]([^{_PIECES}\n]*)[⎤⎥⎦⎞⎟⎠](?: ?◂)?")
_ALONE = re.compile(rf"^(?P<before>[^⎡⎛\n]*)(?P<drawing>{_TOP}(?:\s*\n\s*{_MIDDLE})*\s*\n\s*{_BOTTOM})", re.MULTILINE)
_AMONG_OTHERS = re.compile(r"^.*[⎡⎛].*\n(?:.*[⎢⎜].*\n)*.*[⎣⎝].*$", re.MULTILINE)
_BLANKS = str.maketrans(dict.fromkeys(f"{_PIECES}◂[]", " "))  # square brackets in a row mark a pivot


def as_typed(text: str) -> str:
    """The text keeps its length. What cannot be read for sure is left as it is."""
    if flat := re.search(r"[⎡⎛][ ⎢⎜]*[⎣⎝][^\n;⎡⎛]*[⎤⎞][ ⎥⎟]*[⎦⎠]", text):
        hint = "Type the rows between one pair of brackets, as in [1 2; 3 4]."
        raise LastuiError("syntax", "the rows of this matrix have run together", hint, flat.span())
    text = re.sub(r"[⎡⎛][\s⎢⎜]*[⎣⎝]", lambda found: "[".ljust(len(found[0])), text)  # a PDF has each bracket whole
    text = re.sub(r"[⎤⎞][\s⎥⎟]*[⎦⎠]", lambda found: "]".rjust(len(found[0])), text)
    while (changed := _ALONE.sub(_in_place, text)) != text:
        text = changed
    return _AMONG_OTHERS.sub(_on_one_level, text)


def is_one_line_to_a_row(rows: Sequence[str]) -> bool:
    """SymPy puts exponents and fractions on lines of their own, and otherwise leaves every second line blank."""
    is_padded = all(row[:1] in " [" and row[-1:] in " ]" for row in rows)
    is_spaced = len(rows) % 2 and not any(row.strip() for row in rows[1::2])
    return bool(is_padded or is_spaced or all(re.fullmatch(r"[-−\d\s./|│]*", row) for row in rows))


def _in_place(found: re.Match[str]) -> str:
    if not is_one_line_to_a_row(_ROW.findall(drawing := found["drawing"])):
        return found[0]
    return f"{found['before']}[{drawing.translate(_BLANKS)[1:-1]}]"


def _on_one_level(found: re.Match[str]) -> str:
    """Matrices side by side, with the text between them on any one of their lines."""
    lines = [_ROW.split(line) for line in found[0].split("\n")]
    has_exponent = any(re.match(r"[\w−-]", after) for after in lines[0][2::2])
    if len(set(map(len, lines))) > 1 or has_exponent:
        return found[0]
    typed = ""
    for place, column in enumerate(zip(*lines)):
        filled = [piece.strip() for piece in column if piece.strip()]
        if not place and len(filled) == 2 and filled[0].endswith(tuple("(,=")):  # typed before a printout was pasted
            filled = [" ".join(filled)]
        if not (is_one_line_to_a_row(column) if place % 2 else len(filled) < 2):
            return found[0]
        if place % 2:
            typed += f"[{';'.join(filled).translate(_BLANKS)}]"
        elif filled:
            typed += ("," if place and re.match(r"\w+ =", filled[0]) else "") + filled[0]
        else:
            typed += " "
    return typed.ljust(len(found[0]))
