"""What is copied from a page along with a matrix: fences and tags, a label, its name, and the punctuation after it."""

import re

_LONGEST = 10_000  # characters; a longer text was not copied from a page
_MATRIX_START = r"[\n\[({|\\⎡⎛]|[-−]?[\d./]+[ \t]+[-−]?[\d.]"  # and not the 3 of a title N = 3
_MARKS = "`<\\$=|])}⎦⎠"  # each pattern needs one, so a plain table is spared their compiling
_WRAPPERS = (
    r"```\w*\n([^`]*)```",
    r"`([^`]*)`",
    r":*\s*<math\b[^<>]*>([^<]*)</math>",
    r"\\begin\{equation\*?\}(.*)\\end\{equation\*?\}",
    r"\\\[((?:(?!\\\]).)*)\\\]",
    r"\$\$?([^$]*)\$\$?",
    r"\\boxed\{(.*)\}",
    r"\\displaystyle(.*)",
    r"\[(\s*[A-Z]\s*=.*)\]",  # what Markdown leaves of \[ \]
    rf"(?:\(?\w{{1,3}}[.)]\s+)?(?:Let\s+)?[A-Z]\d*\s*=(?= *(?:{_MATRIX_START}))([^=]*)",
    r"(.*[\])}⎦⎠])\s*[.,](?:\s+\(\d[\d.]*\))?",
    r"(.*(?:[\]}⎦⎠]|\n\)))\s+\(\d+\.\d+\)",
    r"\|{2,}\s*\n([^|]*)\|*",  # a PDF's tall bars
)
_IN_ROUND_BRACKETS = r"(\s*)\(((?:[^(),]|(?<=\w)\([^()]*\))*)\)\s*"


def without(text: str) -> str:
    """They become blanks, so that an error still names the right line and column."""
    if len(text) >= _LONGEST or not any(mark in text for mark in _MARKS):
        return text
    for _ in range(len(_WRAPPERS)):
        matches = (re.fullmatch(rf"(?s)\s*+{pattern}\s*", text) for pattern in _WRAPPERS)
        if not (found := next(filter(None, matches), None)):
            rows = re.fullmatch(_IN_ROUND_BRACKETS, text)
            return f"{rows[1]}[{rows[2]}]" if rows and "\n" in rows[2] else text
        text = re.sub(r"[^\n]", " ", text[: found.start(1)]) + found[1].rstrip()
    return text
