"""A formula that was copied as a browser shows it. It has lost its layout, and often stands there twice.

A text that is returned keeps its length.
"""

import re

from lastui.errors import LastuiError, Span, rewriting

_LONGEST = 1000  # characters of a formula as it is shown
# KaTeX lays out a matrix by columns and a fraction from below, and ends each part with a zero-width space.
_BY_COLUMNS = r"(?<![\w.])(?:\d\d+\u200b(?![,;\t\r\n]|$)|\d+\u200b[\])|⎦⎠])|(?<=\n)\u200b\s*\n"
# MathML has each symbol on a line, or all of them in one run straight before the LaTeX.
_BY_SYMBOLS = r"(?m)^[^\W\d]\r?\n=\r?\n(?:\S{1,3}\r?\n){2}|^(?:\S\r?\n){3}=\r?\n|\b(\w)=[\[(]\S{1,99}[\])]\1 ?= ?\\"
# Of LaTeX, all that is not shown as a Latin letter, a digit or a sign.
_UNSHOWN = (
    r"\\begin\{(?:array|aligned?at)\}\{[^{}]*\}|\\(?:begin|end|color)\ ?\{[^{}]*\}|\\\\(?:\[\w+\])?|\\,"
    r"|\\(?!(?:det|dim|ker|exp|sin|cos|tan|ln)\b)[A-Za-z]+"
)


def refuse_flattened(text: str) -> None:
    found = ("\u200b" in text and re.search(_BY_COLUMNS, text)) or ("=" in text and re.search(_BY_SYMBOLS, text))
    if found:
        message = "this was copied from a typeset formula, and its rows or fractions have run together"
        raise LastuiError("syntax", message, "Copy the formula's LaTeX instead, or type it.", found.span())


def refuse_repeats(text: str, span: Span) -> None:
    """KaTeX's copy of an equation holds it two or three times, with nothing between: `x+y=3x + y = 3x+y=3`."""
    typed = text[slice(*span)]
    if len(typed) < _LONGEST and (found := re.fullmatch(r"([^=]+=[^=]+)\1\1?", _signature(typed))):
        once = next(typed[:end] for end in range(len(typed) + 1) if _signature(typed[:end]).startswith(found[1]))
        if typed.count("=") == 3 or (" " in typed and " " not in once):  # and not the chain x + y = 2x + y = 2
            raise rewriting("this equation was copied with its repeats", span, {once: "once"})


def without_shown_copy(text: str, latex: Span) -> str:
    """Wikipedia has a formula as it is shown before its LaTeX. It is that if it has the same symbols in order."""
    start = latex[0]
    if not re.search(r"[\w\])|.,] +\Z|\n *(?:\d+|[\w\])|.,]) *\n\s*\Z", text[max(start - 80, 0) : start]):
        return text
    symbols = _signature(text[slice(*latex)])
    for boundary in re.compile(r"^|(?<=[\n(,;])").finditer(text, max(start - _LONGEST, 0), start):
        if _is_whole(shown := text[boundary.start() : start]) and _signature(shown) == symbols:
            return text[: boundary.start()].ljust(start) + text[start:]
    if text[:start].rstrip().endswith(","):
        return text  # the comma between two operands
    message = "this formula seems to be here twice, as it is shown and in LaTeX"
    raise LastuiError("syntax", message, "Remove the copy that stands before this brace.", (start, start + 1))


def _signature(text: str) -> str:
    """The symbols that a formula and its LaTeX have in common."""
    return re.sub(r"[^-+=*/,A-Za-z0-9]", "", re.sub(_UNSHOWN, "", text).replace("−", "-"))


def _is_whole(text: str) -> bool:
    return text.count("(") == text.count(")") and text.count("[") == text.count("]") and "\\" not in text
