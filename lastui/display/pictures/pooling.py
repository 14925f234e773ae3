"""A table of numbers at another size."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

Levels = Sequence[Sequence[float]]


def pooled(rows: Levels, height: int, width: int) -> Levels:
    """Entries are repeated where it grows. Where it shrinks, a block keeps its entry farthest from 0."""
    columns = list(zip(*_with_rows(rows, height)))
    return list(zip(*_with_rows(columns, width)))


def _with_rows(rows: Levels, count: int) -> Levels:
    edges = (number * len(rows) // count for number in range(count + 1))
    return [_merged(rows[start:end]) if end > start + 1 else rows[start] for start, end in pairwise(edges)]


def _merged(rows: Levels) -> list[float]:
    return [high if high >= -low else low for high, low in zip(map(max, *rows), map(min, *rows))]
