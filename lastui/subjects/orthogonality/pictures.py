"""A vector, its projection, and the right angle between them."""

import math

from lastui.display.exhibits import Picture
from lastui.display.pictures.captions import Captions, axes, check_drawable, columns, place, real
from lastui.display.pictures.shapes import Scene, Shape
from lastui.exact.matrix import Matrix
from lastui.exact.radicals import sqrt
from lastui.exact.scalars import dot


class Projection(Picture, tag="projection picture"):
    vector: Matrix
    projection: Matrix
    onto: Matrix

    def scene(self, say: Captions) -> Scene:
        """Beyond the plane, it is drawn true to shape in the plane of the vector and its projection."""
        vector, foot, onto = self.vector, self.projection, self.onto
        gap = (vector - foot).entries
        distance = sqrt(dot(gap, gap))
        if vector.height == 2:
            tip, base, ways = place(vector), place(foot), [way for way in map(place, columns(onto)) if way]
            is_line = bool(ways) and (onto.width == 1 or bool(distance))
            space = (
                [Shape("dashed line", "third", [0, ways[0]], meaning=say("the line projected onto"))] if is_line else []
            )
        else:
            base = complex(math.hypot(*map(real, foot.entries)))
            tip = base + 1j * real(distance)
            space = [Shape("dashed line", "third", [0, 1], meaning=say("the subspace, seen edge on"))]
        shapes = [
            *space,
            Shape("dashed", "faint", [tip, base], meaning=say("$‖v − p‖ = {distance}$", distance=distance)),
            Shape("arrow", "first", [0, tip], say("$v$"), say("$v = {v}$", v=vector)),
            Shape("arrow", "second", [0, base], say("$p$"), say("$p = {p}$, its projection", p=foot)),
        ]
        if distance and base:
            side = min(abs(tip) / 12, abs(base) / 2, abs(tip - base) / 2)
            back, up = -side * base / abs(base), side * (tip - base) / abs(tip - base)
            shapes.append(Shape("solid", "faint", [base + back, base + back + up, base + up]))
        return Scene(say("The projection"), shapes, [0, tip, base], axes(say) if vector.height == 2 else None)


def projection(vector: Matrix, foot: Matrix, onto: Matrix) -> Projection:
    check_drawable(vector, onto)
    return Projection(vector=vector, projection=foot, onto=onto)
