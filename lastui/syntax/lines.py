"""Lines and rows as they are typed or pasted: what a line is, and how a bare row splits into entries.

They are judged while they are still being typed, so nothing here needs them to be complete or right.
"""

import re
from collections.abc import Collection, Sequence

from lastui.syntax import typography

_LABEL = r"^\s*(\([IVX]+\)|[A-Z]\w*:)|\([IVX]+\)\s*$"  # those with capitals, which an equation has no other use for
_ENTRY_FUNCTIONS = ("sqrt", "root", "cos", "sin", "tan", "abs", "exp", "sinh", "cosh")
_ENTRY_WORDS = (*_ENTRY_FUNCTIONS, "pi", "lambda", "theta", "alpha", "beta")
_NUMBER = r"[-+−]?\d+(?:,\d+(?:[eE][-+]?\d+)?)?"
_SIGNS, _OPERATORS = tuple("+-−"), tuple("*/^·×÷")
FIXED_SPACES = "\u00a0\u202f\u2009"  # no-break, narrow and thin
_FIXED_SPACE = rf"(?:[{FIXED_SPACES}]|\\,)"  # or LaTeX's thin one


def is_open(text: str) -> bool:
    return sum(map(text.count, "([{")) > sum(map(text.count, ")]}"))


def one_to_a_line(statements: Sequence[str]) -> str:
    """The arguments of the command as one text, in which none is taken to go on from a complete one before it."""
    text = statements[0]
    for statement in statements[1:]:
        is_under_row = "[" in statement and text.rpartition("\n")[2].lstrip().startswith("[")
        may_go_on = is_under_row or ("=" not in statement and statement.lstrip().startswith(("[", "\\begin", *_SIGNS)))
        text += (";\n" if may_go_on and not awaits_operand(text) and not text.endswith("=") else "\n") + statement
    return text


def rejoined(pieces: list[str], separator: str) -> list[str]:
    """Undo the splits that fell inside brackets."""
    found: list[str] = []
    for piece in pieces:
        if found and is_open(found[-1]):
            found[-1] += separator + piece
        else:
            found.append(piece)
    return found


def spaced_entries(text: str) -> list[str]:
    """`1 -2` is two entries, and `1 - 2` or `(1 + 2i)` is one. A sign at the very end begins an entry."""
    words = text.split()
    if not re.search(r"[-+−*/^·×÷√]\s|\s[*/^·×÷]|[(\[{]", text):
        return words
    words = rejoined(words, " ")
    entries: list[str] = []
    for place, word in enumerate(words, 1):
        is_binary = word.startswith(_OPERATORS) or (word in _SIGNS and (place < len(words) or text[-1].isspace()))
        if entries and (is_binary or awaits_operand(entries[-1])):
            entries[-1] += " " + word
        else:
            entries.append(word)
    return entries


def fits_decimal_commas(text: str) -> bool:
    """`1,5 2,5`"""
    return re.fullmatch(rf"(?:{_NUMBER}\s+)++{_NUMBER}\s*", text) is not None


def spaced_thousands(text: str) -> re.Match[str] | None:
    """The first number like `1 234`, unless another fixed space shows that they separate entries, as on a web page."""
    if text.isascii() and "\\," not in text:
        return None
    first = None
    for run in re.finditer(rf"(?<![\d.,])[\d.,]++(?:{_FIXED_SPACE}\d[\d.,]*+)+", text):
        if not re.fullmatch(rf"[1-9]\d{{0,2}}(?:{_FIXED_SPACE}\d{{3}})+(?:[.,]\d*)?", run[0]):
            return None
        first = first or run
    return first


def awaits_operand(entry: str) -> bool:
    return entry.endswith((*_SIGNS, *_OPERATORS, "√")) or is_open(entry)


def is_statement(text: str, names: Collection[str]) -> bool:
    """Whether it was meant for the command line, or is a matrix in brackets."""
    text = typography.plain_letters(text[:1000])
    words = re.findall(r"(?<![\d.])[A-Za-z_]\w*\(?|(?<=\d)[A-DF-Z]\w*", text)
    has_call = any(w.endswith("(") and len(w) > 3 and w[:-1] not in _ENTRY_FUNCTIONS for w in words)
    has_name = any(w == "ans" or (w[0].isupper() and (w in names or all(c in names for c in w))) for w in words)
    return "=" in text or text.lstrip().startswith(("[", "{", "\\begin")) or has_name or has_call


def is_row_of_letters(text: str, names: Collection[str]) -> bool:
    """`k 1` or `cos(t) -sin(t)`, which begin as the name of an operation would."""
    words = re.findall(r"[^\W\d_]+", text := text[:1000])
    are_parameters = all((len(w) == 1 and w.islower() and w not in names) or w in _ENTRY_WORDS for w in words)
    is_plain = re.fullmatch(r"[^\W\d][\w\s+\-−*/^().|√]*", text) and not is_open(text)
    return bool(is_plain) and are_parameters and len(spaced_entries(text)) > 1 and not text.endswith(("+", "-"))


def starts_as_matrix(text: str) -> bool:
    return re.match(r"\s*([\[{\\$⎡⎛]|[(|]?■|[\w.]*(array|atrix)\()", text) is not None


def is_entry(text: str) -> bool:
    """A number, or a formula in parameters. A word or a capital makes it a title."""
    words = re.findall(r"[^\W\d_]+", text)
    are_letters = all(word in _ENTRY_WORDS or (len(word) < 3 and word.islower()) for word in words)
    return are_letters and re.fullmatch(r"[\w +\-*/^().√]*[\w)]", text) is not None and not re.search(r"\w +\d", text)


def is_one_entry(text: str) -> bool:
    return len(text.split()) == 1 and not any(mark in text for mark in ",;[{")


def as_system(text: str) -> str | None:
    """The call that solves equations written one to a line, or in LaTeX's or Word's form for a system."""
    lines = [line.strip(" ,;") for line in text.strip().splitlines() if line.strip()]
    is_system = len(lines) > 1 and all("=" in line for line in lines) and any(map(is_equation, lines))
    if is_system and not re.search(r"\\begin", text):
        return "solve({})".format("\n".join(lines))
    is_one_text = re.match(r"[^=]*(\\begin\{(?![pbBvV]?matrix)|█)[^=]*=", text) and not re.search(r"[A-Z]\W*=", text)
    return f"solve({text.strip()})" if is_system or is_one_text else None


def is_taking_equations(text: str) -> bool:
    return text.startswith("solve(") and "=" in text and is_open(text) and not is_open(text.removeprefix("solve("))


def are_bare_rows(text: str, names: Collection[str]) -> bool:
    """As a spreadsheet or a printout gives them, which the language reads only between brackets."""
    lines = text.strip().splitlines()
    has_rows = len(lines) > 1 or "\t" in text.strip()
    if all(re.fullmatch(r"\s*\(.*,.*\),?\s*", line) for line in lines) or _is_column_of_formulas(lines):
        return False  # operands, one to a line
    is_bracketed_by_row = all(re.fullmatch(r"\s*\[[^\[\];]*\]\s*", line) for line in lines[:2])
    return has_rows and (is_bracketed_by_row or not is_statement(text, names))


def _is_column_of_formulas(lines: Sequence[str]) -> bool:
    are_single = all(len(spaced_entries(line.strip(" ,"))) < 2 and "," not in line.strip(" ,") for line in lines)
    return are_single and any(re.search(r"(?<![a-z])[a-df-hk-zλ](?![a-z])", line) for line in lines)


def is_equation(text: str) -> bool:
    """`x + y = 3`, as opposed to an assignment, a comparison or a call."""
    left, *right = re.sub(_LABEL, "", typography.plain_letters(text)).split("=")
    text = "=".join([left, *right]).replace("sqrt(", "(")
    has_unknown = re.search(r"[a-z]", left) and not re.search(r"[A-DF-Z\[{\"]|\w{2}\(", text)
    return len(right) == 1 and bool(has_unknown) and not left.strip().isidentifier()
