"""The text of a table's cells to a matrix. Plain numbers skip the expression parser."""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import cycle
from operator import add, mul

from flint import fmpq, fmpz

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact.decimals import from_decimal
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import bits_of, gaussian
from lastui.files.table import Table

_SHORT = "[0-9]{1,4000}"
_DECIMAL_ROW = re.compile(r"(?:-?[0-9]{1,999}+(?:\.[0-9]{1,99}+)?+(?:[eE][-+]?[0-9]{1,2}+)?+;)++")
_DECIMAL_PARTS = re.compile(r"(-?[0-9]++)\.?([0-9]*+)[eE]?([^;]*+);")
_MOST_PLACES = 60
_NUMERAL = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_FRACTION = re.compile(r"(-?[0-9]{1,999999})/([1-9][0-9]{0,999998})")
_GAUSSIAN = re.compile(rf"(-?{_SHORT})([-+]{_SHORT})(?:\*?i|j)")
_LINEAR = re.compile(rf"(-?{_SHORT})([-+]{_SHORT})\*(sqrt\([0-9]+\)|[a-df-hk-z])")  # e, i and j are no plain letters
_MOST_REMEMBERED = 100_000
_MOST_UNITS = 32


def plain_number(text: str) -> Scalar | None:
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
    if (matrix := _of_decimals(table.rows)) is not None:
        return matrix.with_bar(table.bar)
    known: dict[str, Scalar] = {}
    evaluate = lru_cache(_MOST_UNITS)(evaluate)
    rows, bits = [], 0
    for i, texts in enumerate(table.rows):
        row = list(map(known.get, texts))
        for j in (j for j, value in enumerate(row) if value is None):
            try:
                value = plain_number(texts[j])
                row[j] = value = _evaluated(texts[j], evaluate) if value is None else value
            except LastuiError as error:
                raise error.within(table.place(i, j)) from None
            if (size := bits_of(value)) <= limits.MATRIX_BITS // limits.ENTRIES and len(known) < _MOST_REMEMBERED:
                known[texts[j]] = value
            limits.check_bits(1, bits := bits + size)
        rows.append(row)
    return Matrix(rows, table.bar)  # type: ignore[arg-type]


def _evaluated(text: str, evaluate: Callable[[str], Scalar]) -> Scalar:
    """Of a + b*sqrt(2) or a + b*k, only the last factor is parsed, and that is mostly the same throughout."""
    if found := _LINEAR.fullmatch(text):
        return evaluate(found[3]) * fmpq(int(found[2])) + fmpq(int(found[1]))
    return evaluate(text)


def _of_decimals(rows: list[list[str]]) -> Matrix | None:
    """All at once, as integers over one power of ten; None unless every entry is a short decimal numeral."""
    numerators: list[int] = []
    places = 0
    for row in rows:
        text = ";".join(row) + ";"
        if not _DECIMAL_ROW.fullmatch(text) or text.count(";") != len(row):
            return None
        values, shifts = _digits_and_shifts(text, row)
        if (needed := max(shifts)) > places:
            if needed > _MOST_PLACES:
                return None
            numerators, places = list(map((10 ** (needed - places)).__mul__, numerators)), needed
        factors = {shift: 10 ** (places - shift) for shift in set(shifts)}
        numerators += values if list(factors) == [places] else map(mul, values, map(factors.__getitem__, cycle(shifts)))
    return Matrix.of_integers(len(rows), len(rows[0]), numerators, 10**places)


def _digits_and_shifts(text: str, row: list[str]) -> tuple[list[int], list[int]]:
    """Each numeral as an integer, and the places by which to shift its point: one number if that serves for all."""
    if "." not in text and "e" not in text and "E" not in text:
        return list(map(int, row)), [0]
    _, decimals, exponent = _DECIMAL_PARTS.findall(row[0] + ";")[0]
    as_programs_write = rf"(?:[^.;]++\.[0-9]{{{len(decimals)}}}{'e[^;]++' if exponent else ''};)++"
    if re.fullmatch(as_programs_write, text):
        numbers = list(map(int, text.replace(".", "").replace("e", ";")[:-1].split(";")))
        if not exponent:
            return numbers, [len(decimals)]
        return numbers[::2], [len(decimals) - power for power in numbers[1::2]]
    wholes, fractions, exponents = zip(*_DECIMAL_PARTS.findall(text))
    shifts = [len(digits) - int(power or 0) for digits, power in zip(fractions, exponents)]
    return list(map(int, map(add, wholes, fractions))), shifts
