"""A scene laid out on a grid of character cells: the window, the clipped strokes, the ticks and the labels.

Places on the canvas are counted in dots from its top left. A cell is 2 dots wide and 4 high, so dots are square.
"""

import cmath
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from lastui.display.pictures.shapes import Ink, Scene, Shape

Cell = tuple[int, int]  # column and row
_MIDDLE = 0.55 + 1.55j  # of a cell, just off the tie between its dots
_STEPS = (1, 2, 5)


class Label(NamedTuple):
    text: str
    cell: Cell
    ink: Ink


class Axis(NamedTuple):
    step: float  # between ticks
    cells: int  # between ticks
    zero: int  # the cell of 0, which may be off the canvas
    length: int

    def ticks(self) -> Iterator[tuple[int, str]]:
        for cell in range(self.zero % self.cells, self.length - 1, self.cells):
            yield cell, f"{(cell - self.zero) // self.cells * self.step:.12g}"


class Canvas:
    def __init__(self, scene: Scene, columns: int, rows: int, minus: str = "−") -> None:
        """It takes no more cells than it is given, and fewer where the scene would not fill them."""
        self.across, self.up = _axes(scene, columns, rows)
        self.columns, self.rows = self.across.length, self.up.length
        self.shapes = [shape._replace(points=self._placed(shape)) for shape in scene.shapes]
        self.crossing = (
            min(max(self.across.zero, 0), self.columns - 1),
            self.rows - 1 - min(max(self.up.zero, 1), self.rows - 2),
        )
        self.labels: list[Label] = []
        self._crowding = Counter({cell_of(dot): 2 for shape in self.shapes for dot in self.dots(shape)})
        self.ticks: list[Cell] = []
        if scene.axes:
            self._name_axes(*scene.axes)
        for shape in sorted(self.shapes, key=lambda shape: shape.style.endswith("line")):
            if shape.label:
                self._label(shape)
        if scene.axes:
            self._number_axes(minus)

    def at(self, point: complex) -> complex:
        x = self.across.zero + point.real / self.across.step * self.across.cells
        y = self.rows - 1 - self.up.zero - point.imag / self.up.step * self.up.cells
        return complex(2 * x, 4 * y) + _MIDDLE

    def _placed(self, shape: Shape) -> list[complex]:
        points = list(map(self.at, shape.points))
        if not shape.style.endswith("line"):
            return points
        start, way = points[0], cmath.rect(1, cmath.phase(points[1] - points[0]))
        nearest, reach = start - way * (start / way).real, 4 * (self.columns + self.rows)
        return list(self._clipped(nearest - way * reach, nearest + way * reach) or ())

    def _clipped(self, start: complex, end: complex) -> tuple[complex, complex] | None:
        """Liang and Barsky's clipping of a segment."""
        low, high, way = 0.0, 1.0, end - start
        for begin, move, last in (
            (start.real, way.real, 2 * self.columns - 1),
            (start.imag, way.imag, 4 * self.rows - 1),
        ):
            if move:
                enters, leaves = sorted((-begin / move, (last - begin) / move))
                low, high = max(low, enters), min(high, leaves)
            elif not 0 <= begin <= last:
                return None
        return (start + low * way, start + high * way) if low <= high else None

    def strokes(self, shape: Shape) -> list[list[complex]]:
        """The parts of its path that are on the canvas."""
        strokes: list[list[complex]] = []
        for start, end in filter(None, (self._clipped(*segment) for segment in pairwise(shape.points))):
            if strokes and abs(strokes[-1][-1] - start) < 1e-6:
                strokes[-1].append(end)
            else:
                strokes.append([start, end])
        return strokes

    def dots(self, shape: Shape) -> list[complex]:
        """Places along it, less than a dot apart."""
        if shape.style == "dot":
            return list(shape.points)
        segments = (segment for stroke in self.strokes(shape) for segment in pairwise(stroke))
        return [
            a + (b - a) * k / n for a, b in segments for n in [math.ceil(2 * abs(b - a)) or 1] for k in range(n + 1)
        ]

    def _name_axes(self, first: str, second: str) -> None:
        x, y = self.crossing
        self._crowding.update([*product([x], range(self.rows)), *product(range(self.columns), [y])])
        self._write(first, "faint", [(self.columns - _length(first), y + side) for side in (-1, 1)])
        self._write(second, "faint", [(x + 2, 0), (x - 1 - _length(second), 0)])

    def _number_axes(self, minus: str) -> None:
        x, y = self.crossing
        for column, text in self.across.ticks():
            if column != x:
                self.ticks.append((column, y))
                self._write(text.replace("-", minus), "faint", [(column - len(text) // 2, y + 1)], may_cover=False)
        for height, text in self.up.ticks():
            if (row := self.rows - 1 - height) != y:
                self.ticks.append((x, row))
                column = x - 1 - len(text) if x > 8 or x > len(text) else x + 2
                self._write(text.replace("-", minus), "faint", [(column, row)], may_cover=False)

    def _label(self, shape: Shape) -> None:
        """Near the head of an arrow or a dot, or anywhere along a line, wherever it covers least."""
        length, dots = _length(shape.label), self.dots(shape)
        if shape.style.endswith("line"):
            dots = sorted(dots, key=lambda dot: dot.imag - dot.real / 4)
            anchors = dots[len(dots) // 16 : len(dots) // 3 : 6] + dots[-len(dots) // 16 : -len(dots) // 3 : -6]
        else:
            anchors = dots[-1:]
        offsets = [(2, 0), (-1 - length, 0), (-(length // 2), -1), (-(length // 2), 1)]
        offsets += [(1, -1), (-length, -1), (1, 1), (-length, 1)]  # the corners
        offsets += [(3, 0), (-2 - length, 0), (-(length // 2), -2), (-(length // 2), 2)]
        self._write(shape.label, shape.ink, [(x + dx, y + dy) for x, y in map(cell_of, anchors) for dx, dy in offsets])

    def _write(self, text: str, ink: Ink, choices: Sequence[Cell], may_cover: bool = True) -> None:
        def cells(start: Cell, margin: int = 0) -> list[Cell]:
            return [(start[0] + n, start[1]) for n in range(-margin, _length(text) + margin)]

        def covered(start: Cell) -> int:
            return sum(self._crowding[cell] for cell in cells(start))

        fitting = [(x, y) for x, y in choices if 0 <= x <= self.columns - _length(text) and 0 <= y < self.rows]
        best = min(fitting, key=covered, default=None)
        if best and covered(best) < (100 if may_cover else 1):
            self.labels.append(Label(text, best, ink))
            self._crowding.update(dict.fromkeys(cells(best, 1), 100))


def cell_of(dot: complex) -> Cell:
    return round(dot.real) // 2, round(dot.imag) // 4


def middle_of(cell: Cell) -> complex:
    return complex(2 * cell[0], 4 * cell[1]) + _MIDDLE


def _length(text: str) -> int:
    """About how many cells it takes, if it is LaTeX too."""
    return len(re.sub(r"\\left|\\right|\\frac|[${}_^]|(?<=\\)[a-zA-Z]+", "", text)) if "$" in text else len(text)


def _axes(scene: Scene, columns: int, rows: int) -> tuple[Axis, Axis]:
    """The largest scale at which the focus fits with a margin, and round numbers fall on whole cells."""
    xs, ys = [point.real for point in scene.focus], [point.imag for point in scene.focus]
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    if scene.is_round:
        fitting = min((columns - 12) / 2 / (width or 1e-300), (rows - 4) / (height or 1e-300))
        step, cells = _scale(fitting if width or height else rows / 4, 2)
        rows = min(rows, max(math.ceil(height / step * cells) + 5, rows // 2))
        columns = min(columns, max(math.ceil(2 * width / step * cells) + 16, 5 * rows // 2))
        scales = (step, 2 * cells), (step, cells)
    else:
        scales = _scale((columns - 10) / (width or 2), 6), _scale((rows - 4) / (height or abs(ys[0]) or 2), 2)
    across, up = (
        Axis(step, cells, round((length - 1) / 2 - (max(values) + min(values)) / 2 / step * cells), length)
        for (step, cells), values, length in zip(scales, (xs, ys), (columns, rows))
    )
    return across, up


def _scale(cells_per_unit: float, least: int) -> tuple[float, int]:
    """A round step between ticks, and a whole number of cells for it that loses little of the scale."""
    power = math.floor(math.log10(least / cells_per_unit))
    steps = [float(f"{digit}e{power + more}") for more in (0, 1) for digit in _STEPS]
    choices = [(step, int(step * cells_per_unit)) for step in steps if step * cells_per_unit >= least][:2]
    (step, cells), (next_step, next_cells) = choices
    is_wasteful = cells / step < 0.85 * next_cells / next_step or cells < 3 * least / 2 < next_cells / 1.2
    return choices[is_wasteful]
