"""What an operation may need of the shapes of its matrices."""

from collections.abc import Callable, Sequence
from typing import NamedTuple


class Shaped(NamedTuple):
    """All that must be known of a matrix to say whether an operation fits it."""

    name: str
    height: int
    width: int

    def __str__(self) -> str:
        return f"{self.name} is {self.height}×{self.width}"


class Misfit(NamedTuple):
    need: str
    culprits: Sequence[Shaped]
    hint: str = ""

    def __str__(self) -> str:
        return f"{self.need}; {' and '.join(map(str, self.culprits))}"


Rule = Callable[[Sequence[Shaped]], Misfit | None]


def same_shape(shapes: Sequence[Shaped]) -> Misfit | None:
    return None if len({shape[1:] for shape in shapes}) == 1 else Misfit("needs matrices of the same shape", shapes)


def chainable(shapes: Sequence[Shaped]) -> Misfit | None:
    first, second = shapes
    if first.width == second.height:
        return None
    hint = "For two vectors, write dot(u, v) or cross(u, v)." if first[1:] == second[1:] and 1 in first[1:] else ""
    return Misfit("needs as many columns in the first matrix as rows in the second", shapes, hint)


def same_height(shapes: Sequence[Shaped]) -> Misfit | None:
    """A vector may lie on its side."""
    height = shapes[0].height
    is_fit = all(shape.height == height or shape[1:] == (1, height) for shape in shapes)
    return None if is_fit else Misfit("needs the same number of rows in each", shapes)


def same_length(shapes: Sequence[Shaped]) -> Misfit | None:
    lengths = {shape.height * shape.width for shape in shapes}
    return None if len(lengths) == 1 else Misfit("needs vectors of the same length", shapes)
