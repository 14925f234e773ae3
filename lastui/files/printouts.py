"""A matrix drawn with a bracket on every line, by lastui, SymPy or hand, as it would be typed."""

import re

from lastui.files.table import damaged
from lastui.syntax import drawings
from lastui.syntax.lines import spaced_entries

_OWN_ROW = re.compile(r"(?P<before>[^\[]*)\[(?P<row> .* )\]\s*(?:<\s*)?")  # in ASCII
_OTHER_ROWS = (
    re.compile(r"\s*\[(?P<row>[^\[\]]*)\]\s*"),
    re.compile(r"\s*\((?P<row>[^()]*\d,? +[-−]?\d[^()]*)\)\s*"),
    re.compile(r"\s*\|(?P<row>[^|]*\d +[-−]?\d[^|]*(?:\|[^|]*)?)\|\s*"),
)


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
    is_tall = "⎡" in drawn or "⎛" in drawn
    typed = drawings.as_typed("\n".join(lines)) if is_tall else _from_own(lines) or _from_others(lines, notes)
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
    rows = _matched(_OWN_ROW, lines)
    if not rows or "[" in rows[0]["row"]:
        return None
    before = "".join(row["before"] for row in rows).strip()
    return before + "[" + "\n".join(re.sub(r"[\[\]]", " ", row["row"]) for row in rows) + "]"  # without a pivot's marks


def _from_others(lines: list[str], notes: list[str]) -> str | None:
    """A list of vectors is printed one to a line, each as `[1; 2]`."""
    rows = [row["row"] for row in next(filter(None, (_matched(pattern, lines) for pattern in _OTHER_ROWS)), [])]
    if not any(";" in row.rstrip("; ") for row in rows):
        return "[" + "\n".join(rows) + "]" if rows else None
    columns = [row.split(";") for row in rows]
    if len(set(map(len, columns))) > 1 or any(
        len(spaced_entries(x.replace(",", " "))) != 1 for c in columns for x in c
    ):
        raise damaged("it holds several matrices", "Keep one matrix alone.")
    notes.append("The list of vectors was read as columns.")
    return "[" + "\n".join(map(", ".join, zip(*columns))) + "]"
