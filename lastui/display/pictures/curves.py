"""Points along curves, close enough together to be joined by straight lines."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterator

PlaneFunction = Callable[[complex], complex]
REACH = 5  # how far an endless curve is followed, in sizes of the picture
_SAMPLES = 240


def spaced(start: float, end: float, count: int = _SAMPLES) -> list[float]:
    return [start + (end - start) * n / count for n in range(count + 1)]


def linear(first: complex, second: complex) -> PlaneFunction:
    """The map with these columns."""
    return lambda point: first * point.real + second * point.imag


def circle() -> list[complex]:
    return [cmath.rect(1, angle) for angle in spaced(0, math.tau)]


def hyperbola(a: float, b: float, size: float) -> list[list[complex]]:
    """Both branches of u²/a² − v²/b² = 1."""
    end = math.asinh(REACH * size / max(a, b))
    return [[complex(side * a * math.cosh(t), b * math.sinh(t)) for t in spaced(-end, end)] for side in (1, -1)]


def trajectory(velocity: PlaneFunction, start: complex, size: float, most_turns: float) -> Iterator[complex]:
    """The path of x′ = Ax, by Runge–Kutta steps along its length, until it is out of sight or at rest."""

    def heading(point: complex) -> complex:
        return (moving := velocity(point)) and moving / abs(moving)

    point, turned = start, 0.0
    yield point
    for _ in range(8 * _SAMPLES):
        step = min(size / 40, abs(point) / 8)
        first = heading(point)
        second = heading(point + step / 2 * first)
        third = heading(point + step / 2 * second)
        fourth = heading(point + step * third)
        is_at_rest = (first * fourth.conjugate()).real <= 0 or abs(point) < size / 30
        if is_at_rest or abs(point) > REACH * size or abs(turned) > most_turns * math.tau:
            return
        before, point = point, point + step / 6 * (first + 2 * second + 2 * third + fourth)
        turned += cmath.phase(point / before)
        yield point
