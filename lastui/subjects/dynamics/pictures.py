"""The phase portrait of x′ = Ax in the plane."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from lastui.display.exhibits import Picture
from lastui.display.pictures.captions import Captions, axes, check_drawable, columns, no_picture, place, real
from lastui.display.pictures.shapes import REACH, SAMPLES, Ink, PlaneFunction, Scene, Shape, linear
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import dot, imaginary_part, parameter, real_part
from lastui.subjects.eigen.pictures import Eigenlines


class PhasePortrait(Picture, tag="flow picture"):
    matrix: Matrix
    unknowns: Sequence[str]
    eigenvalues: Sequence[Scalar]
    eigenvectors: Sequence[Matrix]
    start: Matrix | None = None

    def scene(self, say: Captions) -> Scene:
        matrix, names = self.matrix, self.unknowns
        velocity = linear(*map(place, columns(matrix)))
        start = place(self.start) if self.start else None
        size = 1.5 * abs(start or 2)
        turns, is_closed = not self.eigenvectors, not matrix[0, 0] + matrix[1, 1]
        most_turns = 1 if turns and is_closed else 4

        def path(point: complex, way: int) -> list[complex]:
            return list(_trajectory(lambda at: way * velocity(at), point, size, most_turns))

        lines = Eigenlines(self.eigenvalues, self.eigenvectors)
        shapes = list(lines.shapes(say))
        ink: Ink = "first" if start is None else "faint"
        for number, seed in enumerate(self._seeds(size, start)):
            ahead, behind = path(seed, 1), path(seed, -1)
            shapes.append(Shape("solid", ink, behind[::-1] + ahead, meaning="" if number else say("solutions")))
            shapes += [Shape("arrow", ink, ahead[:2])] if len(ahead) > 1 else []
        focus = [size * (1 + 1j), -size * (1 + 1j)]
        if self.start and start is not None:
            shapes.append(Shape("solid", "second", path(start, 1), meaning=say("the one from the start")))
            shapes.append(Shape("dot", "second", [start], say("start"), say("start ${start}$", start=self.start)))
            focus += shapes[-2].points if turns and is_closed else []
        rates = [dot(row, map(parameter, names)) for row in matrix.rows]
        remarks = [say("${name}' = {rate}$", name=name, rate=rate) for name, rate in zip(names, rates)]
        return Scene(say("The phase portrait"), shapes, focus, axes(say, *names), remarks + lines.remarks(say))

    def _seeds(self, size: float, start: complex | None) -> list[complex]:
        """A point on each solution to be drawn: along a ray, round a circle, or between the eigenvector lines."""
        ways = [cmath.phase(side * place(vector)) for vector in self.eigenvectors for side in (1, -1)]
        if not ways:
            value = self.eigenvalues[0]
            pitch = abs(real(real_part(value)) / real(imaginary_part(value)))
            if not pitch:
                return [cmath.rect(size * share, 2) for share in (0.3, 0.6, 0.9)]
            count = min(math.ceil(pitch * 6), 4)  # a tight spiral leaves no room for a second one
            return [(start or cmath.rect(0.8 * size, 0.6)) * cmath.rect(1, n * math.tau / count) for n in range(count)]
        sectors = pairwise([*sorted(ways), min(ways) + math.tau])
        is_saddle = real(self.eigenvalues[0]) * real(self.eigenvalues[-1]) < 0
        spots = [(0.4, 0.5), (0.9, 0.5)] if is_saddle else [(0.8, 0.3), (0.8, 0.7)]
        return [cmath.rect(size * far, a + (b - a) * share) for a, b in sectors for far, share in spots]


def phase_portrait(matrix: Matrix, start: Matrix | None = None, names: Sequence[str] = ("x1", "x2")) -> PhasePortrait:
    if matrix.shape != (2, 2):
        raise no_picture("only a system of two equations moves in the plane", "Plot one part of the solution.")
    check_drawable(matrix, *[start] if start else [])
    values, vectors = Eigenlines.of(matrix)
    return PhasePortrait(matrix=matrix, unknowns=names, eigenvalues=values, eigenvectors=vectors, start=start)


def _trajectory(velocity: PlaneFunction, start: complex, size: float, most_turns: float) -> Iterator[complex]:
    """The path of x′ = Ax, by Runge–Kutta steps along its length, until it is out of sight or at rest."""

    def heading(point: complex) -> complex:
        return (moving := velocity(point)) and moving / abs(moving)

    point, turned = start, 0.0
    yield point
    for _ in range(8 * SAMPLES):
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
