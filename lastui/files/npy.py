"""NumPy's .npy format, for arrays of numbers. One of objects holds pickles, which can run code, and is never read."""

import re
import struct
from collections.abc import Callable
from math import prod

from lastui import limits
from lastui.errors import LastuiError, quoted
from lastui.files.table import Table, damaged, empty

_CODES = dict(  # NumPy's, to those of `struct`
    zip(["i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "b1", "f2", "f4", "f8", "c8", "c16"], "bhiqBHIQBefdfd")
)
_LARGEST = {"e": 65519.0, "f": 3.4028235e38}  # that round to a finite number in these narrow types


def _cut_short() -> LastuiError:
    return damaged("its .npy array is damaged or cut short", "Save it again with np.save.")


def read(content: bytes) -> Table:
    """A vector is a row, as it is in `np.array([1, 2])`."""
    start = 10 if content[6:7] == b"\x01" else 12
    end = start + int.from_bytes(content[8:start], "little")
    header, body = content[start:end].decode("latin-1"), content[end:]
    kind = re.search(r"'descr': *(?:'([<>|=]?)([^']*)'|\[)", header)
    order = re.search(r"'fortran_order': *(True|False)", header)
    sizes = re.search(r"'shape': *\(((?: *\d{1,12}L?,?)*) *\)", header)
    if not (kind and order and sizes):
        raise _cut_short()
    if kind[2] not in _CODES:
        held = "Python objects" if (kind[2] or "").startswith("O") else f"the type {quoted(kind[2] or 'record')}"
        raise damaged(f"its array holds {held}, and not plain numbers", "Save it with np.save(file, A.astype(float)).")
    if len(shape := list(map(int, re.findall(r"\d+", sizes[1])))) > 2:
        raise damaged(f"its array has {len(shape)} dimensions", "Save one with one or two.")
    if not prod(shape):
        raise empty()
    height, width = [1, 1, *shape][-2:]
    limits.check_entries(height, width)
    code, is_complex = _CODES[kind[2]], kind[2].startswith("c")
    layout = f"{'>' if kind[1] == '>' else '<'}{height * width * (1 + is_complex)}{code}"
    if len(body) != struct.calcsize(layout):
        raise _cut_short()
    cells = list(map(_printer(code), struct.unpack(layout, body)))
    if is_complex:
        cells = [f"{x}{'' if y[0] == '-' else '+'}{y}i" for x, y in zip(cells[::2], cells[1::2])]
    is_by_columns = order[1] == "True"
    table = Table(
        [cells[n::height] if is_by_columns else cells[n * width : (n + 1) * width] for n in range(height)], []
    )
    for i, row in enumerate(table.rows if code in "efd" else ()):
        for j in (j for j, cell in enumerate(row) if "n" in cell):  # nan and inf
            raise damaged(f"{table.place(i, j)}: {quoted(row[j])} is not a number", "Put the missing value in.")
    return table


def _printer(code: str) -> Callable[[float], str]:
    """A float is the shortest decimal that is stored so, as NumPy prints it."""

    def shortest(number: float) -> str:
        texts = (f"{number:.{digits}g}" for digits in range(1, 10))
        fitting = (text for text in texts if abs(float(text)) <= _LARGEST[code])
        return next(
            (text for text in fitting if struct.pack(code, float(text)) == struct.pack(code, number)), repr(number)
        )

    return shortest if code in _LARGEST else repr
