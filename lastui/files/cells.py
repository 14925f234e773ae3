"""One cell of a table: a number, a label, or something that must not be mistaken for a number."""

import re
from collections.abc import Iterable

from lastui.errors import LastuiError, quoted
from lastui.files.table import damaged
from lastui.syntax.lines import FIXED_SPACES
from lastui.syntax.names import canonical, is_parameter

_MONTH = r"(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DASH = "[-‐‑–−]"
_DATE = re.compile(
    rf"""( \d{{1,4}}{_DASH}\d{{1,2}}({_DASH}\d{{1,4}})? | \d{{1,2}}{_DASH}\d{{4}}
         | \d{{1,4}}/\d{{1,2}}/\d{{1,4}} | \d{{1,4}}\.\ ?\d{{1,2}}\.(\ ?\d{{1,2}}|\ ?\d{{4}})?
         | 0\d/\d{{1,4}} | \d{{1,4}}/0\d
         | \d{{1,2}}[-.\ /]*{_MONTH}([-\ /,]*\d{{2,4}})? | {_MONTH}[-\ /]*\d{{1,4}}(,?\ \d{{2,4}})?
         | \d+[年月]\d+[月日](\d+日)?
         )([T\ ]\d{{1,2}}:\d\d.*)? | \d{{1,2}}:\d\d(:\d\d(\.\d+)?)?(\ ?[ap]m)?""",
    re.VERBOSE | re.IGNORECASE,
)
_MISSING = re.compile(
    r"""[-+]?(nan|inf(inity)?|∞) | <?n/?a>? | null | none | nil | true | false | [-–—?.]
      | \#[¡¿]?[\w/]+[!?] | \#n/a | (?-i:\#[A-ZА-Я/]{2,}(\ N/A)?) | \#+ | err:\d+  # a spreadsheet's errors""",
    re.VERBOSE | re.IGNORECASE,
)
_FUNCTIONS = frozenset(["sqrt", "root", "cos", "sin", "tan", "pi", "frac", "dfrac", "tfrac", "cdot", "left", "right"])
_CALL = re.compile(r"\b(exp|cosh|sinh|tanh|acos)\(|\blog\((?=\d)")  # without their bracket, these words are labels
_SPACES = f" {FIXED_SPACES}'’"
_SIGN = "[-+−–]?"
_GROUPED = {
    mark: re.compile(rf"{_SIGN}[1-9]\d{{0,2}}(?:[{group}{_SPACES}]\d{{3}})+(?:[{mark}]\d*)?")
    for mark, group in ((".", ","), (",", "."))
}
_EITHER = re.compile(rf"{_SIGN}[1-9]\d{{0,2}}[.,]\d{{3}}")
_DECIMAL = {".": re.compile(r"\d\.\d|^[-+−]?\.\d"), ",": re.compile(r"\d,\d|^[-+−]?,\d")}


def is_missing(cell: str) -> bool:
    return _MISSING.fullmatch(cell) is not None


def is_label(cell: str) -> bool:
    """Words that can be no entry."""
    if not cell or cell[0] == "=" or is_missing(cell) or _DATE.fullmatch(cell):
        return False
    words = re.findall(r"(?<![\w.\\])[^\W\d²³¹½¼¾⁰-⁹⅐-⅞]\w*", _CALL.sub("(", cell))
    is_prose = re.search(r"^[^\W\d]\w* [\w(\[%$€£]|[^\W\d]:", cell) is not None
    return is_prose or any(not _may_be_in_entry(canonical(word.rstrip("⁰¹²³⁴⁵⁶⁷⁸⁹"))) for word in words)


def _may_be_in_entry(word: str) -> bool:
    return word == "i" or word in _FUNCTIONS or is_parameter(word)


def is_name(cell: str) -> bool:
    """A label, or a bare letter such as `x1`, which could be a label or a parameter."""
    return is_label(cell) or (cell.isidentifier() and cell not in ("i", "pi", "π") and not is_missing(cell))


def counts_up(labels: list[str]) -> bool:
    return any(labels == [str(start + n) for n in range(len(labels))] for start in (0, 1))


def check(cell: str) -> None:
    """Refuse what the expression parser would misread, or explain badly."""
    if not cell:
        raise damaged("the cell is empty", "Write 0 for a zero; an empty cell is never read as one.")
    if is_missing(cell):
        raise damaged(f"{quoted(cell)} is not a number", "Put the missing value in.")
    if _DATE.fullmatch(cell):
        hint = "A spreadsheet may have made it from a fraction. Format the cells as text and type it again."
        raise damaged(f"{quoted(cell)} looks like a date or a time", hint)
    if cell.startswith("="):
        raise damaged(f"the formula {quoted(cell)} has no value", "Calculate it in a spreadsheet, and save again.")
    if re.fullmatch(r"[-−]?[\d./]+( +[-−][\d./]+)+", cell):
        raise damaged(f"{quoted(cell)} may be two entries", "Use one separator throughout, or write 1 - 2.")
    if re.fullmatch(r"\$? ?\(\$? ?[\d.,]+ ?\$?\)|\$?[\d.,]+-", cell):
        raise damaged(f"{quoted(cell)} may be an accountant's negative number", "Write a minus in front, or nothing.")
    if is_label(cell) and not re.search(r"[()]", cell):
        raise damaged(f"{quoted(cell)} is text, not a number", "Remove it, or say header=true if its row is a header.")


def marks_shown(cells: Iterable[str]) -> dict[str, str]:
    """For the point and the comma, the first cell that proves it to be the decimal mark."""
    proofs: dict[str, str] = {}
    for cell in cells:
        if "root" in cell or _EITHER.fullmatch(cell) or _DATE.fullmatch(cell):
            continue
        grouped = [mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(cell)]
        marks = grouped or [mark for mark, pattern in _DECIMAL.items() if pattern.search(cell)]
        if len(marks) == 1:
            proofs.setdefault(marks[0], cell)
    return proofs


def with_decimal_point(cell: str, mark: str | None) -> str:
    """The cell without separators of thousands, and with a point. `mark` is None if nothing settles it."""
    if "root" in cell:
        return cell
    cell = re.sub(r"^([-+]?\d*\.\d+)D([-+]\d+)$", r"\1e\2", cell)  # Fortran's exponent
    if mark is None and "," in cell and _EITHER.fullmatch(cell):
        raise _ambiguous(cell)
    mark = mark or "."
    other = "," if mark == "." else "."
    if _GROUPED[mark].fullmatch(cell):
        cell = re.sub(f"[{other}{_SPACES}]", "", cell)
    elif _DECIMAL[other].search(cell):
        name = "decimal point" if mark == "." else "decimal comma"
        raise damaged(f"{quoted(cell)} does not use the {name}, as the rest does", "Use one decimal mark throughout.")
    if mark == "," and re.fullmatch(r"[-+−\d]*(,\d*){2,}", cell):
        raise damaged(f"{quoted(cell)} is not a number", "Write it with one decimal mark at most.")
    return cell.replace(",", ".") if mark == "," else cell


def _ambiguous(cell: str) -> LastuiError:
    message = f"{quoted(cell)} is ambiguous: its comma may be a decimal comma or separate thousands"
    return damaged(message, 'Say which with decimal="," or decimal=".".')
