"""Undoing typography: the letters, dashes and fonts of word processors, PDFs and LaTeX, and Word's linear format.

The text keeps its length, so a place in it is also a place in what was typed.
"""

import re
import unicodedata

from lastui.errors import LastuiError

JOINER = "\u2060"  # stands for every character that is neither seen nor a gap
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
    "(": "〖",
    ")": "〗",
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
_FONTS = r"math(?:rm|bf|it|sf|tt)|boldsymbol|bm|pmb|vec|overrightarrow|operatorname\*?|text(?:bf|it|rm|sf)?|mbox"
_IN_FONT = rf"\\(?:{_FONTS})\s*\{{\s*(?P<text>\\?\w*|\(\w+\)|\w_\{{\w+\}})\s*\}}(?:\s*(?P<index>_(?:\w|\{{\w+\}})))?"
_HATTED_AXIS = r"\\hat(?:\s*(\{))?\s*(?:\\(?=.math))?\b(?P<text>[ijk])(?:math)?\b(?(1)\s*\})(?P<index>)"
_BOLD = r"(?:^|(?<=[\n(,;]))( *)\*\*([^*\s][^*\n]*)\*\*"  # Markdown's, where it can be no power
_FORUM_FORMULA = r"(?<!#)##((?=[^#\n]*\\begin\{)[^#\n]*|(?=[^#\n]*=)[^#\s][^#\n]*(?<=\S))##(?!#)"  # and no comment
_SUBSCRIPTED = r"(?P<text>\\[A-Za-z]+) *(?P<index>_\{\w+\})"
_SIZED_BRACKET = r"\{\\[bB]igg?[lr]? *(?P<text>[()\[\]])\}(?P<index>)"
# KaTeX lays out a matrix by columns and a fraction from below, and ends each part with a zero-width space.
_FLATTENED = r"(?<![\w.])(?:\d\d+\u200b(?![,;\t\r\n]|$)|\d+\u200b[\])|⎦⎠])|(?<=\n)\u200b\s*\n"


def plain(text: str) -> str:
    _refuse_flattened(text)
    text = plain_letters(text)
    text = re.sub(_BOLD, r"\1  \2  ", text) if "**" in text else text
    text = re.sub(_FORUM_FORMULA, r"$$\1$$", text) if "##" in text else text
    text = _from_word(text) if "■" in text or "█" in text or "\\matrix(" in text else text
    return _without_fonts(_without_styles(text)) if "\\" in text else text


def plain_letters(text: str) -> str:
    """The part that goes character by character, and so suits a line that is still being typed."""
    if text.isascii() and "\v" not in text and "\f" not in text:
        return text
    text = re.sub("[\U0001d400-\U0001d7ff]", _upright, text.translate(_PLAIN))
    return re.sub("(?<=[ijk])\u0302", JOINER, text)


def _refuse_flattened(text: str) -> None:
    if "\u200b" in text and (found := re.search(_FLATTENED, text)):
        message = "this was copied from a typeset formula, and its rows or fractions have run together"
        raise LastuiError("syntax", message, "Copy the formula's LaTeX instead, or type it.", found.span())


def _upright(letter: re.Match[str]) -> str:
    """Bold and italics are undone. A script ℬ may stand beside a B, so it stays."""
    is_other_alphabet = re.search("SCRIPT|FRAKTUR|STRUCK (?!DIGIT)", unicodedata.name(letter[0], "SCRIPT"))
    return letter[0] if is_other_alphabet else unicodedata.normalize("NFKC", letter[0])


def _without_fonts(text: str) -> str:
    """`\\mathbf{v}_1` is v_1, and `\\hat{\\imath}` is i."""
    for pattern in (_SUBSCRIPTED, _SIZED_BRACKET):
        text = re.sub(pattern, _unwrapped, text)
    text = re.sub(r"\{\}(?=[-+=])|(?<=[-+=])\{\}", "  ", text) if "&" in text else text  # these only space a sign
    count = 1
    while count:  # one font may stand in another
        text, count = re.subn(_IN_FONT, _unwrapped, re.sub(_HATTED_AXIS, _unwrapped, text))
    return text


def _unwrapped(found: re.Match[str]) -> str:
    return (found["text"] + re.sub(r"\{(\D)\}", r"\1", found["index"] or "")).rjust(len(found[0]))


def _without_styles(text: str) -> str:
    """Wikipedia wraps each formula in `{\\displaystyle …}`, and a copy has the rendered formula before that."""
    for found in re.finditer(r"\{\\(?:display|text)style\b", text):
        start = found.start()
        if re.search(r"[\w\])|.] +\Z|\n *[\w\])|.] *\n\s*\Z", text[max(start - 80, 0) : start]):
            message = "this formula seems to be here twice, as it is shown and in LaTeX"
            raise LastuiError("syntax", message, "Keep only the LaTeX, from this brace on.", found.span())
        end = _closer_of(text, start, "{}") or start
        is_whole = re.search(r"(?:^|[(,;=\n])\s*$", text[:start]) and re.match(r" *(?:$|[,;.)\n\t])", text[end + 1 :])
        if end > start and is_whole:
            text = f"{text[:start]} {text[start + 1 : end]} {text[end + 1 :]}"
    return text


def _closer_of(text: str, start: int, pair: str) -> int | None:
    depth = 0
    for found in re.compile(rf"(?<!\\)[\{pair[0]}\{pair[1]}]").finditer(text, start):
        depth += 1 if found[0] == pair[0] else -1
        if not depth:
            return found.start()
    return None


def _from_word(text: str) -> str:
    """Word copies a matrix as `■(1&2@3&4)`, and a system as `{█(x+y=3@x-y=1)┤`."""
    for found in reversed(list(re.finditer(r"(\{?)(■8?|█|\\matrix)\(", text))):
        if end := _closer_of(text, found.end() - 1, "()"):
            body = text[found.end() : end].replace("@", "\n")
            has_brace = bool(found[1]) and text.startswith("┤", end + 1)
            if "=" in body:
                opening, body, closing = "{", re.sub("[&#]", " ", body), "}"
            else:
                opening, body, closing = "[", body.replace("&", ",").replace("\n", ";"), "]"
            start, after = found.start(1 if has_brace else 2), end + 1 + has_brace
            text = (
                text[:start] + (opening.rjust(found.end() - start) + body + closing).ljust(after - start) + text[after:]
            )
    return text
