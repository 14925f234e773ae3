"""The text of a table's cells to a matrix. Plain numbers skip the expression parser."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import chain

from flint import fmpq, fmpz

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact.decimals import from_decimal
from lastui.exact.matrix import Matrix
from lastui.exact.quotient import Scalar
from lastui.exact.scalars import bits_of, gaussian
from lastui.files.table import Table

_SHORT = "[0-9]{1,4000}"
_DECIMAL = re.compile(rf"([-+]?{_SHORT})\.({_SHORT})")
_NUMERAL = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_FRACTION = re.compile(r"(-?[0-9]{1,999999})/([1-9][0-9]{0,999998})")
_GAUSSIAN = re.compile(rf"(-?{_SHORT})([-+]{_SHORT})(?:\*?i|j)")
_MOST_REMEMBERED = 100_000


def plain_number(text: str) -> Scalar | None:
    if found := _DECIMAL.fullmatch(text):
        return fmpq(fmpz(found[1].lstrip("+") + found[2]), 10 ** len(found[2]))
    if _NUMERAL.fullmatch(text):
        return from_decimal(text)
    if found := _FRACTION.fullmatch(text):
        return fmpq(fmpz(found[1]), fmpz(found[2]))
    if found := _GAUSSIAN.fullmatch(text):
        return gaussian(fmpq(int(found[1])), fmpq(int(found[2])))
    return None


def matrix_of(table: Table, evaluate: Callable[[str], Scalar]) -> Matrix:
    """`evaluate` reads the entries that are no plain numbers. An error names the entry's place."""
    height, width = len(table.rows), len(table.rows[0])
    limits.check_entries(height, width)
    if all(map(_is_of_digits, table.rows)):
        try:
            return Matrix.of_integers(height, width, list(map(int, chain(*table.rows)))).with_bar(table.bar)
        except ValueError:  # an entry is too long for `int`, or is something like 1-2
            pass
    known: dict[str, Scalar] = {}
    rows, bits = [], 0
    for i, texts in enumerate(table.rows):
        row = list(map(known.get, texts))
        for j in (j for j, value in enumerate(row) if value is None):
            try:
                value = plain_number(texts[j])
                row[j] = value = evaluate(texts[j]) if value is None else value
            except LastuiError as error:
                raise error.within(table.place(i, j)) from None
            if (size := bits_of(value)) <= limits.MATRIX_BITS // limits.ENTRIES and len(known) < _MOST_REMEMBERED:
                known[texts[j]] = value
            limits.check_bits(1, bits := bits + size)
        rows.append(row)
    return Matrix(rows, table.bar)  # type: ignore[arg-type]


def _is_of_digits(row: list[str]) -> bool:
    text = "".join(row).replace("-", "")
    return text.isascii() and text.isdigit()
