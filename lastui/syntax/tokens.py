"""Characters to tokens. Typographic and LaTeX spellings become the plain ones here."""

import re
from collections.abc import Callable, Container, Iterable, Iterator
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from lastui.errors import LastuiError, Span, StrayError, quoted
from lastui.glyphs import FROM_RAISED, RAISED_LETTERS
from lastui.syntax.names import CAPITAL_GREEK, GREEK, canonical

CLOSERS = {"(": ")", "[": "]", "{": "}", "begin": "close", "|(": ")|"}
OPERAND_STARTS = frozenset(["number", "name", "text", "√", "∛", "frac", *CLOSERS])
VALUE_ENDS = frozenset(["number", "name", "text", "'", "°", "norm", *CLOSERS.values()])
SIGNS = ("+", "-", "±", "∓")


class Token(NamedTuple):
    kind: str  # "number", "name", "text", "line", "prompt", "end", "begin", "close", "frac", "norm", or the symbol
    text: str
    start: int
    end: int
    spaced: bool = False  # whether white space stands before it

    @property
    def span(self) -> Span:
        return self.start, self.end


_LATEX_SYMBOLS = {
    **dict.fromkeys(["\\cdot", "\\times", "\\ast"], "*"),
    **dict.fromkeys(["\\coloneqq", "\\coloneq", "\\triangleq"], "="),
    **dict.fromkeys(["\\land", "\\wedge"], "and"),
    "\\mid": "|",
    "\\langle": "(",
    "\\rangle": ")",
    **dict.fromkeys(["\\frac", "\\dfrac", "\\tfrac"], "frac"),
    **dict.fromkeys(["\\to", "\\mapsto", "\\rightarrow"], "->"),
    "\\div": "/",
    "\\sqrt": "√",
    "\\cr": "\\\\",
    "\\pm": "±",
    "\\mp": "∓",
    "\\{": "{",
    "\\}": "}",
}
_FUNCTIONS = ("det", "dim", "ker", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "ln", "log", "arccos")
_LATEX_NAMES = {
    **{word: word for word in (*GREEK, *CAPITAL_GREEK, *_FUNCTIONS, "pi")},
    **{f"var{word}": word for word in ("epsilon", "theta", "phi", "rho")},
    **dict.fromkeys(["mod", "bmod", "pmod"], "mod"),
    "top": "T",
    "intercal": "T",
    "dagger": "H",
    "infty": "inf",
}
_LAYOUT_WORDS = (
    r"q?quad|(?:display|text)style|hline|left|right|middle|[bB]igg?[lrm]?|math(?:rm|bf|it|sf)|boldsymbol|bm|vec|boxed"
    r"|nonumber|notag"
)
_LATEX_LAYOUT = (
    r"\$\$?|```\w*|`|(?::+\ ?)?<math\b[^<>]*>|</math>|\[/?(?:i?tex|latex)\]|"
    r"\\[,;:!\ \[\]()]|\\(?:begin|end)\{(?:equation|displaymath)\*?\}|\\(?:left|right)\s*\."
    rf"|\\(?:tag|label|color|[hv]?phantom)\*?\ ?\{{[^{{}}]*\}}|\\tag\ ?\d|\\(?:{_LAYOUT_WORDS})(?![A-Za-z])"
)
_BAR = r"(?P<bar>(?:\\(?:left|right)\s*)?(?:\\[lr]?[vV]ert(?![A-Za-z])|\\?\||‖))"
_NORM = r"(?:(?<=[|‖])|(?<=Vert))\ ?(?:_\{?(?P<norm>\d|F|\\infty|∞|inf)\}?|(?P<lowered>[₁₂]))"
_OPENING, _CLOSING = ("\\[", "\\(", "\\begin"), ("\\]", "\\)", "\\end")
_VULGAR = dict(zip("½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑", ["12", "13", "23", "14", "34", "15", "25", "35", "45", "16", "56", "17", "18", "38", "58", "78", "19"]))  # noqa: E501  # fmt: skip
_REMAINDER = r"%\s*(?:mod(?:ulo)?\b\s*[\w^()+-]+\s*$|\w+\(.*\)\s*$|(?P<name>\w+)\s*(?:$|;))"
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᵀᴴᵗⁿˣᵏⁱ"
_INVISIBLE = "\ufeff\u200b\u200e\u200f"
_SYMBOLS = {
    **dict.fromkeys("×·⋅∗∘•", "*"),
    **dict.fromkeys("÷⁄∕", "/"),
    **dict.fromkeys("’′", "'"),
    **dict.fromkeys("→↦", "->"),
    "−": "-",
    "@": "*",
    ":=": "=",
    ".'": "'",
    "│": "|",
    "**": "^",
    "+/-": "±",
    "⟨": "(",
    "⟩": ")",
    "&&": "and",
    "∧": "and",
    **_LATEX_SYMBOLS,
}
# MATLAB's and LaTeX's % begins a comment only where it cannot be meant as per cent or a remainder.
_COMMENT = r"(?:\#|(?<![^\n;\\])[\ \t]*+%|(?<![0-9])%(?=\ *+(?:[^\W\d]{1,2}\ )*+[^\W\d]{3}))[^\r\n]*"
_AT_END = r"[ \t$]*(?:$|[\r\n]|\\[\])]|\\end|</math>|\[/|\}?\)[ \t]*(?:$|[\r\n]))"  # after a closing full stop
_BULLET = r"(?:^|[\n(\[{}])\s*•"  # so that it is no dot
_PROMPT = r"[\ \t]*(?:>>>?|In\ ?\[\d*\]:=?|\(%i\d+\)|julia>|sage:|octave:\d+>)"
_IMPORT = r"\b(?:from\ [\w.]+\ )?import\ (?:numpy|sympy|scipy|math|(?<=[\w.]\ import\ )\S)[^\r\n;]*"
_TOKEN = rf"""
      (?P<line>\r\n|[\n\r])
    | (?<![^\r\n])(?:(?P<prompt>{_PROMPT})|(?P<continuation>\ *\.\.\.:?(?=\ )))
    | (?P<space>{_COMMENT}|{_IMPORT}|(?:[^\S\r\n]|[{_INVISIBLE}])+)
    | (?P<unseen>\u2060)
    | (?P<leader>(?:\.{{2,}}|…+|\\[lc]?dots)(?=\s*\(\w+\)))
    | {_BAR} | {_NORM}
    | (?P<lone>\\(?=[\s\d.+−-]|[A-Za-z](?![A-Za-z])))
    | (?P<layout>{_LATEX_LAYOUT})
    | (?P<number>(?:[0-9]+(?:\.(?![*/^'])[0-9]*)?|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?[{"".join(_VULGAR)}]?|[{"".join(_VULGAR)}])
    | (?P<raised>[{_RAISED}]+)
    | (?P<text>"[^"\r\n]*"|“[^”\r\n]*”)
    | (?P<degrees>\^(?:\\circ|\{{\\circ\}}))
    | \\(?P<environment>begin|end)\s*\{{(?P<title>[A-Za-z*]+)\}}
    | (?P<stray>\.\.\.|!=)
    | (?P<command>\\(?P<word>[A-Za-z]+)(?P<index>_[0-9]|_\{{[0-9]+\}}|_[A-Za-z](?![A-Za-z]))?)
    | (?P<angle><(?=[^<>=]*,[^<>=]*>))
    | (?P<row>\\\\(?:\[[\d.]+(?:pt|ex|em|mm)\])?)
    | (?P<symbol>\*\*|==|:=|->|&&|\+/-|\.[*/^']|\\[{{}}]|[-+*/^()\[\]{{}},;:&=.'√∛°±∓~])
    | (?P<name>[A-Za-z]_\{{[0-9]+\}}|[^\W\d{_RAISED}{"".join(_VULGAR)}][^\W{_RAISED}{"".join(_VULGAR)}]*)
    | (?P<other>.)
"""  # noqa: E501
_HINTS = {
    "%": "For a remainder, end the statement as in A*A mod 11. Write a percentage as 5/100, and a comment after #.",
    "!": "There is no factorial. Write the product out.",
    "!=": "Compare with ==, which gives true or false.",
    **dict.fromkeys("<>≤≥", "Remove the mark of a quotation. A vector is <1, 2, 3>; = names, and == compares."),
    **dict.fromkeys("⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠", "Type the rows between one pair of brackets, as in [1 2; 3 4]."),
    "...": "Write every entry out. NumPy shortens a long printout; np.savetxt keeps it all.",
    '"': 'Close the text with a second ".',
    "…": "Write every entry out.",
    **dict.fromkeys("₊₋", "Write each term of a recurrence with brackets, as in a(n-1) and a(0)."),
    "?": "Ask with the expression alone, as in det(A).",
    "\u0302": "A hat has no meaning. For the unit vector along v, write unit(v).",
    "\\": "Between a matrix and a right side it solves: A\\b. Before a letter, it begins no LaTeX word.",
}


@cache
def _pattern(for_ascii: bool) -> re.Pattern[str]:
    """Wide characters make it slow to compile, so for ASCII text one narrow character stands for them all."""
    source = _TOKEN.translate({ord(char): 0x80 for char in set(_TOKEN) if not char.isascii()}) if for_ascii else _TOKEN
    return re.compile(source, re.VERBOSE | re.DOTALL)


def tokenise(text: str, typed: str, defined: Container[str]) -> list[Token]:
    """`text` is what was typed with its typography undone. A text in quotes stays as it was typed."""
    tokens: list[Token] = []
    position, spaced, latex_depth, environments, angles = 0, False, 0, 0, 0

    def is_assigned(word: str) -> bool:
        return canonical(word) in defined or re.search(rf"(?<![\\\w]){word}\s*=(?!=)", text) is not None

    pattern = _pattern(text.isascii())
    while match := pattern.match(text, position):
        word, start, position = match[0], position, match.end()
        follows_value = bool(tokens) and tokens[-1].kind in VALUE_ENDS
        may_divide = word[0] == "\\" and follows_value and not (latex_depth or match["bar"])
        meanings: Iterable[tuple[str, str]] = ()
        if may_divide and _is_left_division(text, start, is_assigned):
            if text.startswith("\\ ", start) and tokens[-1].kind == "close":
                message = "this may be LaTeX's space"
                raise LastuiError("syntax", message, "Remove it, or write solve(A, b).", (start, start + 2))
            meanings, position = [("\\", "\\")], start + 1
        elif match["line"] and latex_depth and not environments and _is_within_formula(text, position, tokens):
            spaced = True
        elif match["lone"] and environments:
            meanings = [("line", "\\ ")]
        elif match["leader"] or (match["lone"] and text[position].isspace()) or _is_star_bullet(match, tokens):
            spaced = True
        elif word == "•" and re.search(_BULLET, text):
            meanings = [(",", word)] if follows_value and tokens[-1].text not in ("and", "}") else ()
        elif match["space"] or match["layout"] or (match["continuation"] and any(t.kind == "prompt" for t in tokens)):
            remainder = re.match(_REMAINDER, word) if word[0] == "%" and follows_value and not latex_depth else None
            if remainder and (not remainder["name"] or is_assigned(remainder["name"])):
                raise LastuiError("syntax", "% is no remainder here", _HINTS["%"], (start, start + 1))
            spaced = True
        elif word == "'" and tokens and tokens[-1].kind in ("(", ",", "=") and "'" in text[position:]:
            position = text.index("'", position) + 1
            meanings = [("text", typed[start + 1 : position - 1])]
        elif match["angle"] or (word == ">" and angles):
            angles += 1 if match["angle"] else -1
            meanings = [("(", "⟨") if match["angle"] else (")", "⟩")]
        elif match["name"] and text is not typed and typed[start:position] in defined:
            meanings = [("name", typed[start:position])]  # a workspace may hold a name in italics
        elif not match["unseen"] and not (
            word == "." and follows_value and re.match(_AT_END, text[position : position + 40])
        ):
            meanings = _meaning(match, typed)
        if word[0] in "\\$" and position == match.end():
            latex_depth = _latex_depth_after(word, latex_depth)
            environments += {"begin": 1, "end": -1}.get(match["environment"], 0)
        for kind, spelling in meanings:
            tokens.append(Token(kind, spelling, start, position, spaced))
            spaced = False
    return [*tokens, Token("end", "", len(text), len(text))]


def _is_within_formula(text: str, position: int, before: list[Token]) -> bool:
    """Between `\\[` and `\\]` a line end is a space, unless it parts two equations or the rows of `[…]`."""
    kinds = [token.kind for token in before]
    if not re.search(r"\$|\\[\])]|\\end", text[position:]) or kinds.count("[") > kinds.count("]"):
        return False
    above = takewhile(lambda kind: kind != "line", reversed(kinds))
    return not ("=" in above and re.match(r"[ \t]*[^\s=][^\n=]*=", text[position:]))


def _is_star_bullet(match: re.Match[str], before: list[Token]) -> bool:
    """Markdown's, where the first equation has one too."""
    is_first = match[0] == "*" and (not before or before[-1].kind in ("(", "line"))
    return is_first and re.search(r"(?:^|\()\s*\*\s.*=", match.string) is not None


def solving(equations: list[Token]) -> list[Token]:
    """The tokens of `solve(…)` around these."""
    start, end = equations[0].start, equations[-1].end
    return [Token("name", "solve", start, start), Token("(", "(", start, start), *equations, Token(")", ")", end, end)]


def _meaning(match: re.Match[str], source: str) -> Iterator[tuple[str, str]]:
    word = match[0]
    if match["number"]:
        yield "number", _numeral(match)
    elif match["name"]:
        yield "name", canonical(word)
    elif match["bar"]:
        yield "|", word
    elif which := match["norm"] or match["lowered"]:
        yield "norm", {"\\infty": "inf", "∞": "inf", "₁": "1", "₂": "2"}.get(which, which)
    elif match["row"]:
        yield "\\\\", word
    elif match["prompt"]:
        yield "prompt", word.strip()
    elif match["line"]:
        yield "line", word
    elif match["text"]:
        yield "text", source[match.start() + 1 : match.end() - 1]
    elif word == "⁻" and source[match.start() - 1 : match.start()] in ("", *" ,([=*"):  # a calculator's negation
        yield "-", word
    elif match["raised"]:
        yield "^", "^"
        level = word.translate(FROM_RAISED | {raised: plain for plain, raised in RAISED_LETTERS.items()})
        for piece in re.findall(r"\d+|.", f"({level})" if re.search("[a-z]", level) else level):  # e⁻²ᵗ
            yield "number" if piece.isdigit() else "name" if piece.isalpha() else piece, piece
    elif match["degrees"]:
        yield "°", word
    elif match["environment"]:
        yield "begin" if match["environment"] == "begin" else "close", match["title"]
    elif word == "″":
        yield from [("'", word)] * 2
    elif word in _SYMBOLS:
        yield _SYMBOLS[word], "⟨" if word == "\\langle" else word
    elif word == "∞":
        yield "name", "inf"
    elif word == "†":
        yield from [("^", word), ("name", "H")]
    elif match["command"]:
        is_call = match.string.startswith("(", match.end()) and len(match["word"]) > 1  # an author's own \tr or \rank
        if match["word"] not in _LATEX_NAMES and not is_call:
            hint = "Remove a remark. Write a name without the backslash, and an operation as a call, such as conj(z)."
            hint = "Write the rows as in [1 2; 3 4]." if match["word"].endswith("matrix") else hint
            raise StrayError("syntax", f"{quoted(word)} is no LaTeX word that is read here", hint, match.span())
        yield "name", canonical(canonical(_LATEX_NAMES.get(match["word"], match["word"])) + (match["index"] or ""))
    elif match["symbol"]:
        yield word, word
    else:
        message = f"{quoted(word)} has no meaning here"
        raise StrayError("syntax", message, _HINTS.get(word.strip(), "Remove it."), match.span())


def _numeral(match: re.Match[str]) -> str:
    """A decimal numeral, or `whole numerator/denominator` for a number such as 1½."""
    word = match[0].replace("−", "-")
    rest = match.string[match.end() : match.end() + 2]
    mixed = word[-1] in _VULGAR
    if (rest.startswith((".", "_")) and re.match(r"\.[0-9.]|_[0-9]", rest)) or (
        mixed and word[:-1].strip("0123456789")
    ):
        whole = re.match(r"[\w.]*", match.string[match.start() : match.start() + 40])
        hint = "Write it with one decimal point at most, and nothing between its digits."
        raise LastuiError("syntax", f"{quoted(whole[0] if whole else word)} is not a number", hint, match.span())
    if word.endswith(".") and rest.startswith("("):
        raise LastuiError("syntax", "repeating decimals are not read", "Write the fraction: 1/3.", match.span())
    return f"{word[:-1] or 0} {'/'.join(_VULGAR[word[-1]])}" if mixed else word


def _latex_depth_after(word: str, depth: int) -> int:
    """How far inside LaTeX the text after this piece of it is."""
    if word.startswith("$"):
        return int(not depth)
    return max(depth + word.startswith(_OPENING) - word.startswith(_CLOSING), 0)


def _is_left_division(text: str, position: int, is_assigned: Callable[[str], bool]) -> bool:
    """For a backslash after a value and outside LaTeX. `A\\beta` divides only if beta has been given a value."""
    found = re.compile(r"[A-Za-z]+|.?").match(text, position + 1)
    word = found[0] if found else ""
    if word in ("(", "["):
        return "\\" + CLOSERS[word] not in text[position:]
    if not word.isalpha():
        return word not in ("\\", ",", ";", ":", "!", "]", ")", "}")
    is_known = word in _LATEX_NAMES or f"\\{word}" in _LATEX_SYMBOLS
    if not is_known and not re.fullmatch(rf"{_LAYOUT_WORDS}|begin|end|tag|label|[gln]eq?", word):
        return True
    return text.count("\\") == text.count(f"\\{word}") and not text[position - 1].isdigit() and is_assigned(word)
