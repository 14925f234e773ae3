"""What Python hands in, as lastui's own values."""

from __future__ import annotations

import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any

from lastui.algorithms import sympy_bridge
from lastui.api.held import Held, HeldRecord
from lastui.api.python_numbers import exact_number
from lastui.api.tables import is_array, rows_of
from lastui.catalogue.conversions import as_matrix, as_number
from lastui.engine.engine import Engine
from lastui.errors import LastuiError
from lastui.exact import matrix, polynomial
from lastui.exact.values import Listing, Value, bare, for_real


def value_of(value: Any) -> Value:
    if isinstance(value, Held):
        return for_real(value._value, value._real)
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
