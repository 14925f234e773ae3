"""What Python hands in, as lastui's own values. NumPy, pandas and SciPy are recognised, and never imported."""

from __future__ import annotations

import numbers
import os
from collections.abc import Iterable, Mapping, Set
from typing import Any

from lastui import limits
from lastui.algorithms import sympy_bridge
from lastui.api.held import Held, HeldRecord
from lastui.api.python_numbers import exact_number
from lastui.catalogue.conversions import as_matrix, as_number
from lastui.engine.engine import Engine
from lastui.errors import LastuiError, uneven_row
from lastui.exact import matrix, polynomial
from lastui.exact.values import Listing, Value, bare, provided
from lastui.files import cells


def value_of(value: Any) -> Value:
    if isinstance(value, Held):
        return provided(value._value, value._proviso)
    if isinstance(value, HeldRecord) and "_value" in vars(value):
        return value._value
    if isinstance(value, bool):
        return value
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, str):
        return Engine().last(value).stored
    if isinstance(value, list | tuple) and all(_is_matrix(item) or isinstance(item, Mapping) for item in value):
        return Listing(bare(value_of(item)) for item in value)
    if is_array(value) and value.shape == ():
        return entry_of(value)
    return matrix_of(value) if isinstance(value, Iterable) or getattr(value, "is_Matrix", False) else entry_of(value)


def entry_of(value: Any) -> polynomial.Scalar:
    if type(value).__module__.startswith("sympy"):
        return sympy_bridge.from_sympy(value)
    if isinstance(value, Held):
        return as_number(value._value)
    if is_array(value) and value.shape == () and not isinstance(value, numbers.Number | str):
        return entry_of(rows_of(value.reshape(1))[0][0])
    if isinstance(value, str):
        return Engine().entry(value)
    return exact_number(value)


def matrix_of(source: Any) -> matrix.Matrix:
    if _is_matrix(source) or isinstance(source, str):
        return as_matrix(bare(value_of(source)))
    rows = rows_of(source)
    for i, row in enumerate(rows):
        for j, entry in enumerate(row):
            try:
                row[j] = entry_of(entry)
            except LastuiError as error:
                raise error.within(f"row {i + 1}, column {j + 1}") from None
    return matrix.Matrix(rows)


def _is_matrix(value: object) -> bool:
    return isinstance(value, Held) and isinstance(value._value, matrix.Matrix)


def is_array(source: object) -> bool:
    return hasattr(source, "shape") and (hasattr(source, "dtype") or hasattr(source, "dtypes"))


def rows_of(source: Any) -> list[list[Any]]:
    """A flat list is a row, and a flat tuple a column, as it is when typed."""
    if isinstance(source, Mapping | Set | bytes) or not (isinstance(source, Iterable) or hasattr(source, "tolist")):
        raise LastuiError("domain", f"a {type(source).__name__} is not a matrix", "Give a list of rows.")
    if is_array(source) and len(source.shape) > 2:
        raise LastuiError("shape", f"this array has {len(source.shape)} dimensions", "Give one with one or two.")
    if is_array(source) and len(source.shape) == 2:
        limits.check_entries(*source.shape)
    listed = _frame_rows(source) if hasattr(source, "columns") and is_array(source) else _items(source)
    is_flat = not any(map(_is_row, listed)) and not (listed and isinstance(source, tuple))
    rows = [listed] if is_flat else [_items(row) if _is_row(row) else [row] for row in listed]
    if not rows[0]:
        raise LastuiError("shape", "a matrix needs at least one entry", "Give a list of rows.")
    limits.check_entries(len(rows), len(rows[0]))
    for number, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            raise uneven_row("shape", number, len(row), len(rows[0]))
    return rows


def _is_row(item: object) -> bool:
    return isinstance(item, Iterable) and not isinstance(item, str) and getattr(item, "shape", None) != ()


def _items(source: Any) -> list[Any]:
    if isinstance(source, Mapping | Set | bytes):
        raise LastuiError("domain", f"a {type(source).__name__} is not a row", "Give each row as a list.")
    source = source.toarray() if hasattr(source, "toarray") else source
    dtype = getattr(source, "dtype", None)
    if getattr(dtype, "kind", None) in ("M", "m", "V"):
        raise LastuiError("domain", f"entries of the type {dtype} are not numbers", "Leave them out, or convert them.")
    if str(dtype).lower() in ("float16", "float32", "complex64"):
        source = source.astype(str)  # as it prints; widened, 0.1 would gain digits
    items = source.tolist() if hasattr(source, "tolist") else source
    return list(items) if _is_row(items) else [items]


def _frame_rows(frame: Any) -> list[list[Any]]:
    """Column by column, since one array for them all would turn large integers into floats."""
    columns = [_items(column) for column in ([c for _, c in frame.items()] if hasattr(frame, "items") else frame)]
    for j, column in enumerate(columns):
        for i, entry in enumerate(column):
            try:
                if isinstance(entry, str):
                    cells.check(entry)
            except LastuiError as error:
                hint = "Keep only the columns of numbers, with no value missing."
                raise LastuiError("domain", f"row {i + 1}, column {j + 1}: {error.message}", hint) from None
    return list(map(list, zip(*columns)))
