"""Vectors in the plane, and the signs and sizes of a large matrix."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import cycle
from math import ceil, copysign, isfinite, ulp
from typing import cast

from flint import fmpq

from lastui.display.exhibits import Picture
from lastui.display.pictures.captions import Captions, axes, check_drawable, check_real, near, place
from lastui.display.pictures.shapes import INKS, Pattern, Scene, Shape, pooled
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.radicals import magnitude
from lastui.exact.scalars import sign
from lastui.glyphs import subscripted

LEVELS = 9  # of size, in a pattern
_MOST_BLOCKS = 200  # along one side of a pattern


class Arrows(Picture, tag="vectors picture"):
    vectors: Sequence[Matrix]

    def scene(self, say: Captions) -> Scene:
        given, shapes = self.vectors, []
        for number, (vector, ink) in enumerate(zip(given, cycle(INKS)), 1):
            name = subscripted("v", number) if len(given) > 1 else "v"
            shapes.append(Shape("arrow", ink, [0, place(vector)], say(f"${name}$"), say(f"${name} = {{v}}$", v=vector)))
        title = say("Vectors in the plane" if given[1:] else "A vector in the plane")
        return Scene(title, shapes, [0, *map(place, given)], axes(say))


def arrows(vectors: Matrix) -> Arrows:
    check_drawable(vectors)
    return Arrows(vectors=list(map(Matrix.column_of, vectors.columns)))


class SignPattern(Picture, tag="pattern picture"):
    rows: int
    columns: int
    largest: Scalar
    levels: Matrix

    def scene(self, say: Captions) -> Pattern:
        height, width = self.rows, self.columns
        levels = [[float(cast("fmpq", level)) / LEVELS for level in row] for row in self.levels.rows]
        title = say(f"Signs and sizes, {height}×{width}")
        return Pattern(title, levels, (height, width), say("${size}$", size=self.largest))


def pattern(matrix: Matrix) -> SignPattern:
    """Each block of entries is stood for by the one farthest from 0, so that a lone entry is never lost."""
    numbers = cast("list[fmpq]", matrix.entries)
    if not matrix.parts or matrix.parts[1] is not None:
        check_real(numbers)
        numbers = list(map(near, numbers))
    sizes = _floats(numbers)
    peak = max(max(sizes), min(sizes), key=abs)
    rows = [sizes[start : start + matrix.width] for start in range(0, len(sizes), matrix.width)]
    blocks = pooled(rows, *(min(side, _MOST_BLOCKS) for side in matrix.shape))
    levels = [
        size and int(copysign(ceil(abs(size / peak) * LEVELS - 1e-9) or 1, size)) for row in blocks for size in row
    ]
    return SignPattern(
        rows=matrix.height,
        columns=matrix.width,
        largest=magnitude(matrix[divmod(sizes.index(peak), matrix.width)]),
        levels=Matrix.of_integers(len(blocks), len(blocks[0]), list(map(int, levels))),
    )


def _floats(numbers: list[fmpq]) -> list[float]:
    """In proportion to the numbers, and zero only where they are."""
    with suppress(OverflowError):
        floats = list(map(float, numbers))
        if floats.count(0) == len(numbers) - sum(map(bool, numbers)) and all(map(isfinite, floats)):
            return floats
    largest = max(map(abs, numbers))
    return [float(number / largest) or ulp(0) * sign(number) for number in numbers]
