"""What a 2×2 matrix does to the plane: to the unit square, with its eigenvector lines, and to the unit circle."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lastui.algorithms import determinants
from lastui.algorithms.working import Working
from lastui.display.exhibits import Picture
from lastui.display.pictures.captions import Captions, axes, check_drawable, columns, place
from lastui.display.pictures.shapes import Scene, Shape, circle, linear
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real, sign
from lastui.glyphs import subscripted
from lastui.subjects.eigen import eigen, similarity

_SQUARE = (0, 1, 1 + 1j, 1j, 0)


class Eigenlines(NamedTuple):
    """The real eigenvectors of a 2×2 matrix with their eigenvalues. If there are none, the complex eigenvalues."""

    values: Sequence[Scalar]
    vectors: Sequence[Matrix]

    @staticmethod
    def of(matrix: Matrix) -> Eigenlines:
        spaces = eigen.eigenspaces(matrix, Working())
        pairs = [(space.value, vector) for space in spaces if is_real(space.value) for vector in space.vectors]
        values = [value for value, _ in pairs] or [space.value for space in spaces]
        return Eigenlines(values, [Matrix.column_of(vector) for _, vector in pairs])

    @property
    def is_scaling(self) -> bool:
        return len(self.values) == 2 and self.values[0] == self.values[1]

    def shapes(self, say: Captions) -> Iterator[Shape]:
        pairs = [] if self.is_scaling else list(zip(self.values, self.vectors))
        for number, (value, vector) in enumerate(pairs, 1):
            name = subscripted("λ", number) if len(pairs) > 1 else "λ"
            meaning = say(f"${name} = {{value}}$ along ${{v}}$", value=value, v=vector)
            yield Shape("dashed line", "third", [0, place(vector)], say(f"${name}$"), meaning)

    def remarks(self, say: Captions) -> list[str]:
        if self.is_scaling:
            return [say("Every direction is an eigenvector, with $λ = {value}$.", value=self.values[-1])]
        turning = "No line keeps its direction: the eigenvalues are $λ = {value}$ and its conjugate."
        return [] if self.vectors else [say(turning, value=self.values[-1])]


class PlaneMap(Picture, tag="map picture"):
    matrix: Matrix
    det: Scalar
    eigenvalues: Sequence[Scalar]
    eigenvectors: Sequence[Matrix]
    vector: Matrix | None = None
    image: Matrix | None = None

    def scene(self, say: Captions) -> Scene:
        images, det = columns(self.matrix), self.det
        corners = list(map(linear(*map(place, images)), _SQUARE))
        side = sign(det)
        area = ("flat: $det = 0$", "of area $det = {det}$", "flipped: $det = {det}$")[side]
        shapes = [
            Shape("dashed", "faint", _SQUARE, meaning=say("the unit square")),
            Shape("filled", "first", corners, meaning=say(f"its image, {area}", det=det)),
        ]
        for number, image in enumerate(images, 1):
            name = subscripted("Ae", number)
            shapes.append(
                Shape("arrow", "second", [0, place(image)], say(f"${name}$"), say(f"${name} = {{v}}$", v=image))
            )
        for name, vector in (("v", self.vector), ("Av", self.image)) if self.vector and self.image else ():
            meaning = say(f"${name} = {{v}}$", v=vector)
            shapes.append(Shape("arrow", "fourth", [0, place(vector)], say(f"${name}$"), meaning))
        focus = [point for shape in shapes for point in shape.points]
        remarks = [say("The area is ${area}$.", area=-det)] if side < 0 else []
        lines, title = Eigenlines(self.eigenvalues, self.eigenvectors), say("The map of the plane")
        return Scene(title, [*shapes, *lines.shapes(say)], focus, axes(say), remarks + lines.remarks(say))


def plane_map(matrix: Matrix, vector: Matrix | None = None) -> PlaneMap:
    check_drawable(matrix, *[vector] if vector else [])
    det, (values, vectors), image = determinants.fastest(matrix), Eigenlines.of(matrix), vector and matrix @ vector
    return PlaneMap(matrix=matrix, det=det, eigenvalues=values, eigenvectors=vectors, vector=vector, image=image)


class Ellipse(Picture, tag="ellipse picture"):
    matrix: Matrix
    U: Matrix
    S: Matrix
    V: Matrix

    def scene(self, say: Captions) -> Scene:
        stretch = linear(*map(place, columns(self.matrix)))
        shapes = [
            Shape("dashed", "faint", circle(), meaning=say("the unit circle")),
            Shape("solid", "first", list(map(stretch, circle())), meaning=say("its image")),
        ]
        for number, (size, v) in enumerate(zip(self.S.diagonal, columns(self.V)), 1):
            name, sigma = subscripted("v", number), subscripted("σ", number)
            shapes.append(Shape("arrow", "third", [0, place(v)], say(f"${name}$"), say(f"${name} = {{v}}$", v=v)))
            meaning = say(f"$A{name}$, of length ${sigma} = {{size}}$", size=size)
            shapes.append(Shape("arrow", "second", [0, stretch(place(v))], say(f"$A{name}$"), meaning))
        return Scene(say("The circle and its ellipse"), shapes, [*shapes[0].points, *shapes[1].points], axes(say))


def ellipse(matrix: Matrix) -> Ellipse:
    check_drawable(matrix)
    return Ellipse(matrix=matrix, **similarity.svd(matrix, Working()).parts)
