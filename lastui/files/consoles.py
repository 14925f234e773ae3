"""What the consoles of MATLAB, Octave, R and Julia print, as bare rows of numbers."""

import re
from decimal import Decimal
from itertools import dropwhile

from lastui.files.table import damaged

_PROMPT = re.compile(r"^(?:>{1,3}|julia>|octave:\d+>)(?: .*)?$", re.MULTILINE)
_PANDAS_SIZE = re.compile(r"\[\d+ rows x \d+ columns\]\s*\Z")
_MATLAB_NAME = re.compile(r"[\w.]+ *=(?: *(\d+)[×x](\d+)[\w ]*)?|(\d+)[×x](\d+) [\w ]*(?:matrix|array|vector)")
_MATLAB_SCALE = re.compile(r"1(?:\.0+)?e([-+]\d{1,3}) *\*|(10+)(?:\.0+)? +\*")
_MATLAB_BLOCK = re.compile(r"Columns? (\d+)(?: (?:through|and) (\d+))?:?")
_JULIA_HEADER = re.compile(r"(?:(\d+)[×x](\d+)|(\d+)-element) \S.*:")
_R_ROW = re.compile(r"\[(\d+),\]")
_R_COLUMNS = re.compile(r"(?:\[,\d+\] *)+")
_R_VECTOR = re.compile(r"\[(\d+)\] +([^\[\]]+)")
_MARK = re.compile(r"[>×*:]|\[[,1]|\dx\d|Column")
_ELISION = re.compile(r"[⋮⋱…]|\.\.\.|omitted \d+ ")
_NUMERAL = re.compile(r"\d+\.?\d*(?:e[-+]?\d+)?")
Rows = list[list[str]]


def bare_rows(text: str, notes: list[str]) -> str:
    """Any other text is left as it is."""
    if not _MARK.search(text, 0, 1000) and "columns]" not in text[-40:]:
        return text
    bare = _without_prompts(_PANDAS_SIZE.sub("", text) if "columns]" in text[-40:] else text, notes)
    lines = list(dropwhile(lambda line: line.startswith(("# ", "% ", "```")), _filled(bare)))
    if not (lines := lines[:-1] if lines[-1:] == ["```"] else lines):
        return text
    rows = _julia(lines, notes) or _r_matrix(lines, notes) or _r_vector(lines) or _matlab(lines, notes)
    return "\n".join(map("  ".join, rows)) if rows else bare


def _filled(text: str) -> list[str]:
    return [line for line in map(str.strip, text.split("\n")) if line]


def _without_prompts(text: str, notes: list[str]) -> str:
    """Rows quoted with `>`, as in a letter, are no commands and must not be dropped."""
    outputs = [output for output in _PROMPT.split(text) if output.strip()] if ">" in text else [text]
    if len(outputs) > 1:
        raise damaged("it holds the output of several commands", "Keep one matrix alone.")
    if outputs == [text] or not outputs or re.search(r"^> *[-−\d|\[]", text, re.MULTILINE):
        return text
    notes.append("The lines with a prompt were skipped.")
    return outputs[0].lstrip("\n")


def _entries(line: str) -> list[str]:
    """`1 + 2i` is one entry, and `1 -2` two."""
    if _ELISION.search(line):
        raise damaged("the printout leaves out some of the entries", "Write the whole matrix to a CSV file.")
    return re.sub(r"(?<=\S) +([-+]) +(?=\S)", r"\1", line).split()


def _check_size(rows: Rows, height: int, width: int) -> None:
    if len(rows) != height or any(len(row) != width for row in rows):
        raise damaged(f"the printout announces {height}×{width} entries, but shows others", "Copy the whole of it.")


def _side_by_side(blocks: list[Rows]) -> Rows:
    """A wide matrix is printed as groups of columns, one under the other."""
    if len(set(map(len, blocks))) > 1:
        raise damaged("the printout's groups of columns differ in height", "Copy the whole of one matrix.")
    return [[entry for part in parts for entry in part] for parts in zip(*blocks)]


def _julia(lines: list[str], notes: list[str]) -> Rows:
    if not (header := _JULIA_HEADER.fullmatch(lines[0])) or not re.search(r"\{|eltype|Bit", lines[0]):
        return []
    spelt = (re.sub(r"(?<=\d)f(?=-?\d)", "e", line).replace("⋅", "0") for line in lines[1:])
    rows = [[_julia_entry(entry) for entry in _entries(line)] for line in spelt]
    _check_size(rows, int(header[1] or header[3]), int(header[2] or 1))
    notes.append("Julia's header was skipped.")
    return rows


def _julia_entry(entry: str) -> str:
    return re.sub(r"\*?im$", "*i", entry.replace("//", "/"))


def _r_matrix(lines: list[str], notes: list[str]) -> Rows:
    """The rows are numbered `[1,]`, or the columns `[,1]`; the others may have names."""
    has_row_numbers = (len(lines) > 1 and lines[1].startswith("[1,]")) or lines[0].startswith("[1,]")
    if not has_row_numbers and not _R_COLUMNS.fullmatch(lines[0]):
        return []
    blocks: list[Rows] = [[]] if lines[0].startswith("[1,]") else []
    titles: list[str] = []
    for line in lines:
        entries, number = _entries(line), _R_ROW.match(line)
        if _R_COLUMNS.fullmatch(line) or (has_row_numbers and not number):
            blocks.append([])
            titles += entries
            width = len(entries)
        elif not number:
            blocks[-1].append(entries[-width:] if len(entries) > width else entries[1:])
        elif int(number[1]) == len(blocks[-1]) + 1:
            blocks[-1].append(_entries(line[number.end() :]))
        else:
            raise damaged(f"the printout's row {number[0]} is out of its place", "Copy the whole of one matrix.")
    is_misnumbered = any(title.startswith("[,") and title != f"[,{n}]" for n, title in enumerate(titles, 1))
    if is_misnumbered or (len(blocks) > 1 and len(set(titles)) < len(titles)):
        raise damaged("the printout's columns are not those of one whole matrix", "Copy the whole of one matrix.")
    if not has_row_numbers or not all(title.startswith("[,") for title in titles):
        notes.append("The names in R's margins were skipped.")
    rows = _side_by_side(blocks)
    if titles and titles[0] == "[,1]":
        _check_size(rows, len(rows), len(titles))
    return rows


def _r_vector(lines: list[str]) -> Rows:
    """`[1] 3 4`, where each line begins with the place of its first entry."""
    entries: list[str] = []
    for line in lines:
        if not (found := _R_VECTOR.fullmatch(line)) or int(found[1]) != len(entries) + 1:
            return []
        entries += found[2].split()
    return [entries]


def _matlab(lines: list[str], notes: list[str]) -> Rows:
    size, power, start = None, None, 0
    if (head := lines[0].rpartition("=")[2].strip()) != lines[0] and _MATLAB_SCALE.fullmatch(head):
        lines = [head, *lines[1:]]
    for line in lines[:4]:
        if name := _MATLAB_NAME.fullmatch(line):
            size = [int(number) for number in name.groups() if number] or size
        elif power is None and (scale := _MATLAB_SCALE.fullmatch(line)):
            power = int(scale[1]) if scale[1] else len(scale[2]) - 1
        else:
            break
        start += 1
    body = lines[start:]
    if not body or not (size or power is not None or _MATLAB_BLOCK.fullmatch(body[0])):
        return []
    rows = _matlab_blocks(body) if _MATLAB_BLOCK.fullmatch(body[0]) else list(map(_entries, body))
    if size:
        _check_size(rows, *size)
    if power is None:
        return rows
    notes.append(f"The entries were multiplied by the printout's factor 10^{power}. They are only as exact as printed.")
    return [[_NUMERAL.sub(lambda number: _scaled(number[0], power), entry) for entry in row] for row in rows]


def _scaled(numeral: str, power: int) -> str:
    _, digits, exponent = Decimal(numeral).as_tuple()
    return f"{Decimal((0, digits, int(exponent) + power)):f}" if "e" not in numeral else f"({numeral}*1e{power})"


def _matlab_blocks(lines: list[str]) -> Rows:
    blocks: list[Rows] = []
    last = 0
    for line in lines:
        if not (columns := _MATLAB_BLOCK.fullmatch(line)):
            blocks[-1].append(_entries(line))
        elif int(columns[1]) == last + 1:
            blocks.append([])
            last = int(columns[2] or columns[1])
        else:
            raise damaged(f"the printout lacks column {last + 1}", "Copy the whole of one matrix.")
    rows = _side_by_side(blocks)
    _check_size(rows, len(rows), last)
    return rows
