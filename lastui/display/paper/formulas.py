"""The notation of paper, and how it becomes Typst's markup. Whatever is not understood is printed as it is.

It is plain text, with formulas in a small part of LaTeX. Formulas and code stand between control characters. No user's
text holds any, so it cannot pass for either.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from lastui.display.characters import printable
from lastui.display.notation import UNICODE, Latex, Notation
from lastui.display.typesetter import literal
from lastui.glyphs import FROM_LOWERED, FROM_RAISED, RAISED_LETTERS
from lastui.syntax.names import stem_and_digits

LINE = 84  # the digits that fit on a line; all widths are counted in digits
_UNBROKEN = 60  # what is longer than this must be able to run over several lines
_TOKENS = re.compile(r"\\left.|\\right.|\\sqrt\[\d+\]|\\[a-z]+|\\.|[a-z]{3,}|\d+(?:\.\d+)?|\S")
_COMMA = "\\,"
_SIGNS = {
    ",": _COMMA,
    "-": "−",
    "·": "dot.op",
    "\\cdot": "dot.op",
    "\\pi": "pi",
    "|": 'class("normal", \\|)',
    "‖": 'class("normal", ‖)',
    "′": "'",
    "'": "'",
}
_SPACED = frozenset("+-−=≈≠←→↔≤≥±")
FORMULA, CODE, END = "\x01", "\x02", "\x03"
_FROM_RAISED = FROM_RAISED | {moved: plain for plain, moved in RAISED_LETTERS.items()}
_RAISED_RUN = re.compile(f"[{''.join(map(chr, _FROM_RAISED))}]+")
_LOWERED_RUN = re.compile("[₀-₉]+(?:,[₀-₉]+)?")


class Paper(Latex):
    def name(self, name: str) -> str:
        stem, digits = stem_and_digits(name)
        return self.formula(stem) + (f"_{{{digits}}}" if digits else "")

    def formula(self, text: str) -> str:
        text = re.sub(r"[\\{}_^]", r"\\\g<0>", printable(text))
        text = re.sub(r"\bR(\d+)", r"R_{\1}", text)
        text = _RAISED_RUN.sub(lambda run: f"^{{{run[0].translate(_FROM_RAISED)}}}", text)
        return _LOWERED_RUN.sub(lambda run: f"_{{{run[0].translate(FROM_LOWERED)}}}", text)

    def inline(self, formula: str) -> str:
        return FORMULA + formula.strip() + END

    def words(self, text: str) -> str:
        return printable(text)

    def code(self, text: str) -> str:
        return CODE + printable(text) + END

    @property
    def in_pictures(self) -> Notation:
        """A PDF holds the picture as SVG."""
        return UNICODE


PAPER = Paper()


class Math(NamedTuple):
    markup: str
    width: float


def prose(text: str) -> str:
    parts = []
    for mark, marked, plain in re.findall(f"([{FORMULA}{CODE}])([^{END}]*){END}?|([^{FORMULA}{CODE}]+)", text):
        if mark == FORMULA:
            parts.append(f"${math(marked).markup}$")
        else:
            breakable = literal(re.sub(rf"\S{{{_UNBROKEN}}}", lambda word: "\u200b".join(word[0]), marked or plain))
            parts.append(f"#raw({breakable});" if mark else f"#{breakable};")
    return "".join(parts)


@lru_cache(maxsize=4096)
def math(formula: str) -> Math:
    return _sequence(iter(_TOKENS.findall(formula)))


def _sequence(tokens: Iterator[str]) -> Math:
    """Up to the end of the group or the bracket."""
    items: list[Math] = []
    unbroken = 0.0  # Typst itself breaks a line only after a sign such as + or =
    for token in tokens:
        if token == "}" or token.startswith("\\right"):
            break
        if token in ("^", "_"):
            base, script = items.pop() if items else Math('""', 0), _argument(tokens)
            items.append(Math(f"{base.markup}{token}({script.markup})", base.width + 0.7 * script.width))
        else:
            item = _item(token, tokens)
            unbroken = 0 if token in _SPACED else unbroken + item.width
            if unbroken > _UNBROKEN and items and (items[-1].markup == _COMMA or token.startswith("\\left")):
                items.append(Math("seam", 0))
                unbroken = item.width
            items.append(item)
    return Math(" ".join(item.markup for item in items) or '""', sum(item.width for item in items))


def _argument(tokens: Iterator[str]) -> Math:
    return _item(next(tokens, "{"), tokens)


def _item(token: str, tokens: Iterator[str]) -> Math:
    if token == "{":
        return _sequence(tokens)
    if token.startswith("\\left"):
        return _bracketed(_sequence(tokens))
    if token == "\\frac":
        return _fraction(_argument(tokens), _argument(tokens))
    if token.startswith("\\sqrt"):
        return _root(token[6:-1], _argument(tokens))
    if token[0].isdecimal():
        return _number(token)
    if token in _SIGNS:
        return Math(_SIGNS[token], 1 + (token in _SPACED))
    if len(word := token.removeprefix("\\") or token) > 1:
        return Math(f"op({literal(word)})", len(word))
    return Math(word if word.isascii() and word.isalpha() else f"\\u{{{ord(word):x}}}", 1.2 + (word in _SPACED))


def _number(digits: str) -> Math:
    if len(digits) <= _UNBROKEN:
        return Math(digits if digits.isascii() else literal(digits), len(digits))
    groups = (digits[max(end - 10, 0) : end] for end in reversed(range(len(digits), 0, -10)))
    return Math(" seam ".join(map(literal, groups)), len(digits))


def _bracketed(inside: Math) -> Math:
    markup = f"\\( {inside.markup} \\)"
    return Math(markup if inside.width > _UNBROKEN else f"lr({markup})", inside.width + 2)


def _fraction(top: Math, bottom: Math) -> Math:
    if (width := max(top.width, bottom.width)) <= _UNBROKEN:
        return Math(f"frac({top.markup}, {bottom.markup})", width + 0.5)
    above, below = (part if part.markup.isdecimal() else _bracketed(part) for part in (top, bottom))
    return Math(f"{above.markup} \\/ {below.markup}", top.width + bottom.width + 5)


def _root(index: str, radicand: Math) -> Math:
    """A long radicand stands in brackets after the sign."""
    under, after = ("zws", _bracketed(radicand).markup) if radicand.width > _UNBROKEN else (radicand.markup, "")
    sign = f"root({index}, {under})" if index else f"sqrt({under})"
    return Math(f"{sign} {after}".strip(), radicand.width + 2)
