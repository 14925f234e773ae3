"""Matrix Market files, in both layouts and with every field and symmetry."""

import re
from collections.abc import Iterator

from flint import fmpq

from lastui import limits
from lastui.errors import LastuiError, counted, quoted
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import gaussian_parts
from lastui.files.table import Table, damaged, empty

_NUMBER = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?")
_BANNER = re.compile(r"%%?[ \t]*MatrixMarket[ \t]+(?:matrix|vector)\b.*|%%MatrixMarket.*", re.IGNORECASE)
_VALUES = {"real": 1, "double": 1, "integer": 1, "unsigned-integer": 1, "complex": 2, "pattern": 0}
_SYMMETRIES = ("general", "symmetric", "skew-symmetric", "hermitian")
NumberedLine = tuple[int, list[str]]


def is_market(text: str) -> bool:
    """Wherever the banner stands near the top: without it, the entries would pass for a matrix of three columns."""
    return _BANNER.search(text, 0, 5000) is not None


def read(text: str) -> Table:
    kind, layout, field, symmetry = _banner(_BANNER.findall(text, 0, 6000)[0])
    numbered = enumerate(text.replace("−", "-").split("\n"), 1)
    lines = ((number, words) for number, line in numbered if (words := line.partition("%")[0].split()))
    is_sparse, indices = layout == "coordinate", 1 if kind == "vector" else 2
    sizes = _whole_numbers(next(lines, (1, [])), indices + is_sparse, "the size")
    height, width = sizes[0], sizes[1] if indices == 2 else 1
    limits.check_entries(height, width)
    if not height * width:
        raise empty()
    if symmetry != "general" and height != width:
        raise damaged(f"a {symmetry} matrix must be square, and this is {height}×{width}", "Correct the size line.")
    table = Table([["0"] * width for _ in range(height)], [])
    places = _array_places(height, width, symmetry)
    expected = sizes[-1] if is_sparse else sum(1 for _ in _array_places(height, width, symmetry))
    stored: dict[tuple[int, int], bool] = {}
    count = 0
    for count, (number, words) in enumerate(lines, 1):
        if count > expected:
            raise damaged(f"line {number} is beyond the {expected} entries announced", "Correct the size line.")
        if is_sparse:
            row, column, *_ = [n - 1 for n in _whole_numbers((number, words[:indices]), indices, "a place")] + [0]
            if not (0 <= row < height and 0 <= column < width):
                raise damaged(f"line {number} names a place outside {height}×{width}", "Places count from 1.")
        else:
            row, column = next(places)
        parts = _value((number, words[indices:] if is_sparse else words), field, row, column)
        _put(table, row, column, parts, symmetry, stored if is_sparse else {})
    if count < expected:
        raise damaged(f"it ends after {count} of the {expected} entries announced", "Copy the file again.")
    return table


def _banner(line: str) -> tuple[str, str, str, str]:
    kind, layout, field, symmetry = [*line.lower().partition("matrixmarket")[2].split(), "", "", "", ""][:4]
    symmetry = symmetry or "general"
    is_known = kind in ("matrix", "vector") and layout in ("array", "coordinate") and symmetry in _SYMMETRIES
    if not is_known or field not in _VALUES or (field, layout) == ("pattern", "array"):
        hint = "It should read like %%MatrixMarket matrix coordinate real general."
        raise damaged(f"line 1: {quoted(line, 70)} is no Matrix Market banner", hint)
    return kind, layout, field, symmetry


def _whole_numbers(line: NumberedLine, count: int, purpose: str) -> list[int]:
    number, words = line
    if len(words) != count or not all(re.fullmatch(r"[0-9]{1,30}", word) for word in words):
        raise damaged(f"line {number} should give {purpose} as {counted(count, 'whole number')}", "Correct the line.")
    return list(map(int, words))


def _array_places(height: int, width: int, symmetry: str) -> Iterator[tuple[int, int]]:
    """Column by column; with a symmetry, only the lower triangle."""
    for column in range(width):
        first = 0 if symmetry == "general" else column + (symmetry == "skew-symmetric")
        yield from ((row, column) for row in range(first, height))


def _value(line: NumberedLine, field: str, row: int, column: int) -> list[str]:
    number, words = line
    if len(words) != _VALUES[field] or not all(map(_NUMBER.fullmatch, words)):
        fault = f"for row {row + 1}, column {column + 1}: {quoted(' '.join(words))} is not a {field} value"
        raise damaged(f"line {number}, {fault}", "Correct the line, or the field in the banner.")
    return [word.lower().replace("d", "e").lstrip("+") for word in words] or ["1"]


def _put(
    table: Table, row: int, column: int, parts: list[str], symmetry: str, stored: dict[tuple[int, int], bool]
) -> None:
    """`stored` tells, for each place filled so far, whether the file gave it or its mirror image."""
    place = f"row {row + 1}, column {column + 1}"
    if stored.get((row, column)) is False:
        raise damaged(f"{place} is given on both sides of a {symmetry} matrix", "Keep one triangle, or say general.")
    must_vanish = {"skew-symmetric": parts, "hermitian": parts[1:]}.get(symmetry, []) if row == column else []
    if any(re.match(r"[-.0]*[1-9]", part) for part in must_vanish):
        raise damaged(f"{place} cannot stand on the diagonal of a {symmetry} matrix", "Correct it, or say general.")
    images = [(row, column, parts)]
    if symmetry != "general" and row != column:
        keep = {"symmetric": 2, "hermitian": 1, "skew-symmetric": 0}[symmetry]
        images.append((column, row, parts[:keep] + [p[1:] if p[0] == "-" else "-" + p for p in parts[keep:]]))
    is_repeat = (row, column) in stored
    if is_repeat and not table.notes:
        table.notes.append(f"Entries given more than once were added up, the first in {place}.")
    for number, (i, j, (real, *imaginary)) in enumerate(images):
        text = f"{real}+{imaginary[0]}*i".replace("+-", "-") if imaginary else real
        table.rows[i][j] = f"{table.rows[i][j]}+({text})" if is_repeat else text
        stored[i, j] = number == 0


def written(matrix: Matrix) -> str:
    """The array layout. It holds only numbers whose decimals end."""
    entries = []
    for j, column in enumerate(matrix.columns):
        for i, entry in enumerate(column):
            decimals = [_terminating(part) for part in gaussian_parts(entry) or ()]
            if not decimals or None in decimals:
                fault = f"holds only decimals that end, and cannot hold row {i + 1}, column {j + 1} exactly"
                hint = "Save as .csv or .json, or round first with approx(A, 17)."
                raise LastuiError("file", f"Matrix Market {fault}", hint)
            entries.append(decimals)
    is_complex = any(imaginary != "0" for _, imaginary in entries)
    field = "complex" if is_complex else "real" if any("." in str(real) for real, _ in entries) else "integer"
    lines = (f"{real} {imaginary}" if is_complex else str(real) for real, imaginary in entries)
    return "\n".join([f"%%MatrixMarket matrix array {field} general", f"{matrix.height} {matrix.width}", *lines])


def _terminating(value: fmpq) -> str | None:
    if value.q == 1:
        return str(value)
    places = value.q.bit_length()
    scaled = abs(value) * fmpq(10) ** places
    if scaled.q != 1:
        return None
    digits = str(scaled).rjust(places + 1, "0")
    return f"{'-' if value < 0 else ''}{digits[:-places]}.{digits[-places:].rstrip('0')}"
