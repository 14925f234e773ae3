"""Lines of text to rows of cells: CSV, TSV, spaced text and Markdown tables."""

import csv
import re
from itertools import groupby

from lastui import limits
from lastui.errors import quoted
from lastui.files import cells
from lastui.files.table import NumberedRow, Options, damaged
from lastui.syntax.lines import fits_decimal_commas, spaced_entries, spaced_thousands

_RULE = re.compile(r"[\s|:+=]*-{2,}[-\s|:+=]*|[\s:-]*\|[-\s|:]*-[-\s|:]*")
_SAMPLE = 50


def rows_of(text: str, options: Options, notes: list[str]) -> tuple[list[NumberedRow], str]:
    """The rows, and what separates their cells."""
    if (count := text.count("\n")) > limits.ENTRIES and count > limits.ENTRIES + _SAMPLE * _has_captions(text):
        raise limits.too_many_entries()
    _refuse_octave_layouts(text)
    lines = list(enumerate((line.strip(" \u00a0") for line in text.split("\n")), 1))
    declared = re.fullmatch(r'"?sep=(.)"?[,;\t]*', lines[0][1], re.IGNORECASE)
    lines = _without_comments(lines[bool(declared) :], notes)
    filled = [line for _, line in lines if line]
    if declared:
        separator = declared[1]
    elif len(filled) == 1 and _has_rows_on_one_line(filled[0], options):
        lines = list(enumerate(map(str.strip, filled[0].split(";")), 1))
        separator = _separator([line for _, line in lines], options)
    else:
        separator = _separator(filled[-_SAMPLE:], options)
    _check_size(text, filled, separator)
    if separator == "|":
        lines = _markdown_rows(lines, notes)
    if separator == " ":
        _refuse_spaced_thousands(lines)
    if separator in ", ":
        lines = [(number, line.removesuffix(";")) for number, line in lines]
    rows = _quoted_rows(lines, separator) if '"' in text else _plain_rows(lines, separator)
    if re.match(r'\n*( +\S.*\n\S|".*\n")', text) and _lacks_corner(rows):
        rows[0][1].insert(0, "")
    return rows, separator


def _lacks_corner(rows: list[NumberedRow]) -> bool:
    """R and pandas indent or quote a header that has no title for the row numbers."""
    body = [row for _, row in rows[1:] if any(row)]
    is_short = bool(body) and all(len(row) == len(rows[0][1]) + 1 for row in body)
    return is_short and cells.counts_up([row[0] for row in body])


def _plain_rows(lines: list[tuple[int, str]], separator: str) -> list[NumberedRow]:
    rows, count = [], 0
    for number, line in lines:
        rows.append((number, _split(line, separator)))
        count += len(rows[-1][1])
        if count > 2 * limits.ENTRIES:
            raise limits.too_many_entries()
    return rows


def _has_captions(text: str) -> bool:
    return "\n\n" in text or re.search(r"[^-.\d\n]", text) is not None


def _refuse_octave_layouts(text: str) -> None:
    """Octave's own format says in its comments how the numbers are to be taken."""
    kinds = re.findall(r"^# type: (.*)", text, re.MULTILINE) if "# type: " in text else []
    if len(kinds) > 1 or not re.fullmatch(r"((u?int\d+|float|bool|complex) )*(matrix|scalar)|", "".join(kinds)):
        held = "several variables" if len(kinds) > 1 else f"an Octave {quoted(kinds[0])}"
        raise damaged(f"it holds {held}, and not one full matrix", 'Save one with csvwrite("a.csv", full(A)).')


def _refuse_spaced_thousands(lines: list[tuple[int, str]]) -> None:
    if number := spaced_thousands("\n".join(line for _, line in lines)):
        *above, before = number.string[: number.start()].split("\n")
        place = f"row {lines[len(above)][0]}, column {len(spaced_entries(before + '0'))}"
        shown = quoted(" ".join(number[0].split()))
        hint = "For one column of numbers, begin with the line sep=; and otherwise put ; between the entries."
        raise damaged(f"{place}: {shown} is ambiguous: its space may separate thousands or two entries", hint)


def _check_size(text: str, filled: list[str], separator: str) -> None:
    """A rough count before the text is split, with room for a header and labels. The exact one comes later."""
    if separator != " " and text.count(separator) > 2 * limits.ENTRIES:
        raise limits.too_many_entries()
    width = len(_split(filled[len(filled) // 2], separator)) if filled and '"' not in text else 1
    if max(width - 3, 1) * (len(filled) - _SAMPLE) > limits.ENTRIES:
        limits.check_entries(len(filled), width)


def _without_comments(lines: list[tuple[int, str]], notes: list[str]) -> list[tuple[int, str]]:
    kept: list[tuple[int, str]] = []
    for number, line in lines:
        is_preamble = not kept and re.fullmatch(r"(\w+ ?=)?", line)  # MATLAB prints `A =` above the rows
        if not (is_preamble or _is_comment(line)):
            kept.append((number, re.sub(r"\s+#\s.*", "", line) if " #" in line else line))
    if sum(len(line) for _, line in kept) < sum(len(line) for _, line in lines):
        notes.append("Comments were skipped.")
    return kept


def _is_comment(line: str) -> bool:
    """A spreadsheet's error value, such as #N/A, is none."""
    if not line.startswith(("#", "%", "//", '"#', "```")):
        return False
    first, *others = re.split(r"[,;\t]", line[:200])
    begins_with_error = len(first) > 1 and cells.is_missing(first) and any(not cells.is_name(c) for c in others)
    return not (begins_with_error or cells.is_missing(line[:-1] + "!"))


def _has_rows_on_one_line(line: str, options: Options) -> bool:
    """`1 2; 3 4` is two rows, but `1;2,5` is one, and `1,2;3,4` could be either."""
    parts = [part.strip() for part in line.rstrip(";").split(";")]
    if len(parts) < 2 or options.decimal == "," or '"' in line:
        return False
    if all(re.fullmatch(r"[-+−]?\d+,\d+", part) for part in parts) and options.decimal is None:
        message = f"row 1, column 1: {quoted(parts[0])} is ambiguous: it may be two entries or use the decimal comma"
        raise damaged(message, 'Put a space after each comma, or say decimal=",".')
    counts = {len(part.split(",") if "," in part else _split(part, " ")) for part in parts}
    return min(counts) > 1 or any(", " in part for part in parts)


def _separator(lines: list[str], options: Options) -> str:
    """Judged on lines that hold numbers, since a title or a header may contain anything."""
    bare = [re.sub(r'"[^"]*"|\([^()]*\)', "0", line) for line in lines]
    numeric = [line for line in bare if re.search(r"\d", line) and not re.search(r"[^\W\d]{3}", line)] or bare

    def is_common(mark: str) -> bool:
        return 2 * sum(mark in line.rstrip("\t;").lstrip("\t") for line in numeric) >= max(len(numeric), 1)

    if any("|" in line and _RULE.fullmatch(line) for line in bare) or (bare and all(line[:1] == "|" for line in bare)):
        return "|"
    if is_common(";"):
        return ";"
    if is_common("\t") and not any(re.search(r",\t|\t,(?!\d)", line) for line in numeric):
        return "\t"
    if is_common("|") and not any(re.search(r"[^\s|][ ,]+[^\s|]", line) for line in numeric):
        return "|"
    uses_decimal_commas = options.decimal == "," and not any('",' in line or ',"' in line for line in lines)
    if is_common(",") and not uses_decimal_commas and not all(fits_decimal_commas(line) for line in numeric):
        return ","
    return " "


def _markdown_rows(lines: list[tuple[int, str]], notes: list[str]) -> list[tuple[int, str]]:
    kept = [(number, line) for number, line in lines if "|" in line and not _RULE.fullmatch(line)]
    pieces = (list(piece) for _, piece in groupby((line for _, line in lines), key=lambda line: "|" in line))
    if sum(len(piece) > 2 and _RULE.fullmatch(piece[1]) is not None for piece in pieces) > 1:
        raise damaged("it holds more than one table", "Keep one table alone.")
    if any(line and "|" not in line for _, line in lines):
        notes.append("Text outside the table was skipped.")
    unmarked = ((number, re.sub(r"[`$]|\*\*(?=\s*\||\s*$)|(?<=\|)\s*\*\*", "", line)) for number, line in kept)
    return [(number, line[1:].removesuffix("|") if line[0] == "|" else line) for number, line in unmarked]


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        return spaced_entries(line) or [""]
    return list(map(str.strip, line.split(separator)))


def _quoted_rows(lines: list[tuple[int, str]], separator: str) -> list[NumberedRow]:
    csv.field_size_limit(max(csv.field_size_limit(), 3 * limits.DIGITS))
    reader = csv.reader((line + "\n" for _, line in lines), delimiter=separator, skipinitialspace=True, strict=False)
    rows: list[NumberedRow] = []
    start = 0
    try:
        for found in reader:
            if reader.line_num > start + 1 and rows and not any(map(cells.is_label, found)):
                raise csv.Error
            rows.append((lines[start][0], [_unwrapped(cell.strip()) for cell in found] or [""]))
            start = reader.line_num
    except (csv.Error, TypeError, ValueError):
        number = lines[min(start, len(lines) - 1)][0]
        raise damaged(f"row {number} has a quotation mark that is not closed", "Close it or remove it.") from None
    return rows


def _unwrapped(cell: str) -> str:
    """Spreadsheets are told to keep `1/2` as text by `="1/2"`."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell
