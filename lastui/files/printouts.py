"""A matrix drawn with a bracket on every line, by lastui, SymPy or hand, as it would be typed."""

import re

from lastui.files.table import damaged

_OWN_ROW = re.compile(r"(?P<before>[^\[⎡⎢⎣]*)[\[⎡⎢⎣](?P<row> .* )[\]⎤⎥⎦]\s*(?:[◂<]\s*)?")
_OTHER_ROWS = (
    re.compile(r"\s*\[(?P<row>[^\[\]]*)\]\s*"),
    re.compile(r"\s*[(⎛⎜⎝](?P<row>[^()]*\d,? +[-−]?\d[^()]*)[)⎞⎟⎠]\s*"),
    re.compile(r"\s*\|(?P<row>[^|]*\d +[-−]?\d[^|]*(?:\|[^|]*)?)\|\s*"),
)
_SYMPY_ROW = re.compile(r"\s*[⎡⎢⎣](?P<row>.*)[⎤⎥⎦]\s*")


def refuse_named_roots(text: str) -> None:
    if re.search(r"[≈~].*, a root of|\\approx.*, a root of", text):
        raise damaged("its roots are only named, as λ₁, and would be read as parameters", "Save it as .txt or .csv.")


def as_typed(text: str, notes: list[str]) -> str:
    """Any other text is left as it is."""
    if not any(mark in text for mark in "[(|⎡⎛"):
        return text
    drawn, _, remarks = text.strip("\n").partition("\n\n")
    if re.search(r"^\s*[-−\d\[(|⎡⎢]|[⎤⎦\]]$", remarks, re.MULTILINE):
        drawn, remarks = text, ""
    lines = [line for line in drawn.split("\n") if line.strip()]
    typed = _from_own(lines) or _from_others(lines)
    if typed and remarks.strip():
        refuse_named_roots(remarks)
        notes.append("The text under the matrix was skipped.")
    return typed or text


def _matched(pattern: re.Pattern[str], lines: list[str]) -> list[re.Match[str]]:
    """A match for each of two lines or more, or none at all."""
    if len(lines) < 2 or not pattern.fullmatch(lines[0]):
        return []
    found = [row for row in map(pattern.fullmatch, lines) if row]
    return found if len(found) == len(lines) else []


def _from_own(lines: list[str]) -> str | None:
    """The brackets within a row mark a pivot."""
    rows = _matched(_OWN_ROW, lines)
    if not rows or ("[" in rows[0]["row"] and not any("◂" in line for line in lines)):
        return None
    before = "".join(row["before"] for row in rows).strip()
    return before + "[" + "\n".join(re.sub(r"[\[\]]", " ", row["row"]) for row in rows) + "]"


def _from_others(lines: list[str]) -> str | None:
    """SymPy leaves every second line blank, unless it needs them for exponents and fractions."""
    rows = _matched(_SYMPY_ROW, lines)
    if len(rows) % 2 == 0 or any(row["row"].strip() for row in rows[1::2]):
        rows = next(filter(None, (_matched(pattern, lines) for pattern in _OTHER_ROWS)), [])
    return "[" + "\n".join(row["row"] for row in rows) + "]" if rows else None
