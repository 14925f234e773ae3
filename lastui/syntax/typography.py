"""Undoing typography: the letters, dashes and brackets of word processors and PDFs, and then any markup.

The text keeps its length, so a place in it is also a place in what was typed.
"""

import re
import unicodedata

from lastui.glyphs import JOINER
from lastui.syntax import copies, markup

_LOOKALIKES = {
    "-": "–—―‐‑‒⁃﹣﹘➖",
    "+": "﹢➕",
    "=": "﹦꞊≔≝",
    "×": "✕✖⨯⨉╳",
    "·": "∙‧・⦁",
    "|": "∣❘",
    "‖": "∥",
    "⟨": "\u2329\u3008",
    "⟩": "\u232a\u3009",
    "^": "ˆ",
    "T": "⊤⊺",
    "e": "ⅇ",
    "d": "ⅆ",
    "h": "ℎ",
    "i": "îı𝚤",
    "j": "ĵȷ𝚥",
    ",": "\u2063",
    " ": "⎧⎨⎩⎪\uf8f1\uf8f2\uf8f3\uf8f4",  # the tall brace before a system
    "\n": "\v\f\x85\u2028\u2029",
    JOINER: "\u00ad\u200c\u200d\u2061\u2062\u20d7\u20d1",
}
_PLAIN = {ord(char): plain for plain, chars in _LOOKALIKES.items() for char in chars}
_PLAIN |= {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full width
# PDFs have the pieces of tall brackets where Adobe's Symbol font put them.
_PLAIN |= dict(zip([*range(0xF8EB, 0xF8F1), *range(0xF8F6, 0xF8FC)], "⎛⎜⎝⎡⎢⎣⎞⎟⎠⎤⎥⎦"))
_PLAIN |= dict(zip(range(0x12, 0x16), "()[]"))  # and whole ones where TeX's font has them


def plain(text: str) -> str:
    copies.refuse_flattened(text := markup.undone(plain_letters(text)))
    return text


def plain_letters(text: str) -> str:
    """The part that goes character by character, and so suits a line that is still being typed."""
    if text.isascii() and not any(mark in text for mark in "\v\f\x12\x14"):
        return text
    text = re.sub("[\U0001d400-\U0001d7ff]", _upright, text.translate(_PLAIN))
    return re.sub("(?<=[ijk]) ?\u0302", lambda hat: JOINER * len(hat[0]), text)


def _upright(letter: re.Match[str]) -> str:
    """Bold and italics are undone. A script ℬ may stand beside a B, so it stays."""
    is_other_alphabet = re.search("SCRIPT|FRAKTUR|STRUCK (?!DIGIT)", unicodedata.name(letter[0], "SCRIPT"))
    return letter[0] if is_other_alphabet else unicodedata.normalize("NFKC", letter[0])
