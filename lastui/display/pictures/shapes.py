"""What a picture holds, in the plane's own coordinates. The point (x, y) is the complex number x + yi."""

import cmath
import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

Ink = Literal["faint", "first", "second", "third", "fourth"]
INKS: tuple[Ink, ...] = ("first", "second", "third", "fourth")
COLOURS = {"faint": "6e7781", "first": "1f66b5", "second": "c2610a", "third": "1a7f4b", "fourth": "c62f4e"}  # on paper
Style = Literal["solid", "dashed", "filled", "arrow", "dot", "line", "dashed line"]
PlaneFunction = Callable[[complex], complex]
REACH = 5  # how far an endless curve is followed, in sizes of the picture
SAMPLES = 240
Levels = Sequence[Sequence[float]]


class Shape(NamedTuple):
    """A path through its points. A line goes on for ever through its two, and a dot stands at each."""

    style: Style
    ink: Ink
    points: Sequence[complex]
    label: str = ""  # short, to stand beside it
    meaning: str = ""  # for the key


class Scene(NamedTuple):
    title: str
    shapes: Sequence[Shape]
    focus: Sequence[complex]  # the points that must be in sight
    axes: tuple[str, str] | None = ("x", "y")
    remarks: Sequence[str] = ()
    is_round: bool = True  # both axes have one scale


class Pattern(NamedTuple):
    title: str
    levels: Sequence[Sequence[float]]  # from −1 to 1
    shape: tuple[int, int]  # of the matrix, which may have more entries than there are levels
    largest: str


def spaced(start: float, end: float, count: int = SAMPLES) -> list[float]:
    return [start + (end - start) * n / count for n in range(count + 1)]


def linear(first: complex, second: complex) -> PlaneFunction:
    """The map with these columns."""
    return lambda point: first * point.real + second * point.imag


def circle() -> list[complex]:
    return [cmath.rect(1, angle) for angle in spaced(0, math.tau)]


def pooled(rows: Levels, height: int, width: int) -> Levels:
    """Entries are repeated where it grows. Where it shrinks, a block keeps its entry farthest from 0."""
    columns = list(zip(*_with_rows(rows, height)))
    return list(zip(*_with_rows(columns, width)))


def _with_rows(rows: Levels, count: int) -> Levels:
    edges = (number * len(rows) // count for number in range(count + 1))
    return [_merged(rows[start:end]) if end > start + 1 else rows[start] for start, end in pairwise(edges)]


def _merged(rows: Levels) -> list[float]:
    return [high if high >= -low else low for high, low in zip(map(max, *rows), map(min, *rows))]
