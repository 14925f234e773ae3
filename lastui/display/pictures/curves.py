"""Points along curves, close enough together to be joined by straight lines."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

PlaneFunction = Callable[[complex], complex]
REACH = 5  # how far an endless curve is followed, in sizes of the picture
SAMPLES = 240


def spaced(start: float, end: float, count: int = SAMPLES) -> list[float]:
    return [start + (end - start) * n / count for n in range(count + 1)]


def linear(first: complex, second: complex) -> PlaneFunction:
    """The map with these columns."""
    return lambda point: first * point.real + second * point.imag


def circle() -> list[complex]:
    return [cmath.rect(1, angle) for angle in spaced(0, math.tau)]
