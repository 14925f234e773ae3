"""Mathematical characters for places that cannot take them: ASCII terminals, LaTeX and Markdown."""

import os
import re
from typing import TextIO

from lastui.glyphs import FROM_LOWERED, FROM_RAISED, RAISED_LETTERS
from lastui.syntax.names import GREEK

_LEVELLED = FROM_RAISED | FROM_LOWERED | {moved: plain for plain, moved in RAISED_LETTERS.items()}
_RAISED_RUN, _LOWERED_RUN = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᵀᴴᵗⁿˣᵏⁱ]+", "[₀-₉]+(?:,[₀-₉]+)?"
_CAPITALS = ("gamma", "delta", "theta", "lambda", "xi", "sigma", "phi", "psi", "omega")

# character: (ASCII, LaTeX)
_SYMBOLS = {
    "−": ("-", "-"),
    "·": ("*", r"\cdot "),
    "×": ("x", r"\times "),
    "←": ("<-", r"\leftarrow "),
    "→": ("->", r"\rightarrow "),
    "↦": ("|->", r"\mapsto "),
    "⟨": ("<", r"\langle "),
    "⟩": (">", r"\rangle "),
    "∫": ("integral ", r"\int "),
    "↔": ("<->", r"\leftrightarrow "),
    "≈": ("~", r"\approx "),
    "≠": ("!=", r"\neq "),
    "±": ("+-", r"\pm "),
    "√": ("sqrt ", r"\surd "),
    "∛": ("cbrt ", r"\sqrt[3]{}"),
    "π": ("pi", r"\pi "),
    "Π": ("Pi", r"\Pi "),
    "‖": ("||", r"\|"),
    "′": ("'", "'"),
    "°": (" deg", r"^\circ "),
    "…": ("...", r"\ldots "),
    "✓": ("ok", r"\checkmark "),
    "✗": ("x", r"\times "),
    "–": ("-", r"\mbox{--}"),
    **{letter: (name, f"\\{name} ") for name, letter in GREEK.items()},
    **{GREEK[name].upper(): (name.title(), f"\\{name.title()} ") for name in _CAPITALS},
    "ς": ("varsigma", r"\varsigma "),
    # LaTeX sets these with the Latin letters that look the same.
    **{greek: (latin, f"{latin} ") for greek, latin in zip("οΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "oABEZHIKMNOPTYX")},
}
_DRAWING = dict(zip("⎡⎢⎣⎤⎥⎦│─┌┐└┘┃━┏┓┗┛█◂▸▴▾↑↓", "[[[]]]|-++++|=++++#<>^v^v"))
_TO_ASCII = {ord(c): text for c, text in [*_DRAWING.items(), *((c, pair[0]) for c, pair in _SYMBOLS.items())]}
_TO_LATEX = {ord(char): latex for char, (_, latex) in _SYMBOLS.items()}
_LATEX_SPECIALS = {
    **{char: "\\" + char for char in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "|": r"\textbar{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    '"': r"\texttt{\char34}",
}


def printable(text: str) -> str:
    """Users' text without control characters, which a terminal would obey."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " * c.isspace() for c in text)


def takes_unicode(stream: TextIO) -> bool:
    """Python writes UTF-8 under the C locale too, but a terminal there may not draw it."""
    asked = next((value for name in ("LC_ALL", "LC_CTYPE", "LANG") if (value := os.environ.get(name))), "")
    is_bare_terminal = asked in ("C", "POSIX") and stream.isatty()
    return not is_bare_terminal and (stream.encoding or "").lower().replace("-", "") == "utf8"


def _after_caret(run: re.Match[str]) -> str:
    """`e^(-2t)`, but `A^-1` and `A^n`."""
    return f"^({run[0]})" if len(run[0]) > 1 and re.search("[ᵗⁿˣᵏⁱ]", run[0]) else f"^{run[0]}"


def to_ascii(text: str) -> str:
    if text.isascii():
        return text
    from unicodedata import normalize

    text = re.sub(_RAISED_RUN, _after_caret, text).translate(_LEVELLED).translate(_TO_ASCII)
    return re.sub("[\u0300-\u036f]", "", normalize("NFKD", text)).encode("ascii", "replace").decode()


def latex_formula(text: str) -> str:
    """A formula written in Unicode, such as `R2 ← A⁻¹`, in LaTeX's math mode."""
    text = re.sub(r"\bR(\d+)", r"R_{\1}", text).replace("det", r"\det ")
    text = re.sub(_RAISED_RUN, lambda run: f"^{{{run[0]}}}", text)
    text = re.sub(_LOWERED_RUN, lambda run: f"_{{{run[0]}}}", text)
    return to_ascii(text.translate(_LEVELLED).translate(_TO_LATEX))


def latex_text(text: str) -> str:
    """Any text as LaTeX that prints it and does nothing else."""

    from unicodedata import category, normalize

    def escaped(match: re.Match[str]) -> str:
        found = match[0]
        if found[0] in _SYMBOLS or ord(found[0]) in _LEVELLED:
            return f"\\ensuremath{{{{}}{latex_formula(found)}}}"
        if found.isalpha() or category(found).startswith("M"):  # letters of any script, and their accents
            return found
        return "".join(_LATEX_SPECIALS.get(char, char) for char in to_ascii(found))

    return re.sub(rf"{_RAISED_RUN}|{_LOWERED_RUN}|[^A-Za-z0-9 .,]", escaped, normalize("NFC", printable(text)))


def markdown_text(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>#|$&~])", r"\\\1", printable(text))


def markdown_code(text: str) -> str:
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    padding = " " if len(fence) > 1 else ""
    return f"{fence}{padding}{printable(text)}{padding}{fence}"
