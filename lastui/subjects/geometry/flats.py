"""Points, lines and planes in real space of any dimension, as flats: a point and independent directions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from flint import fmpq

from lastui.algorithms import equality
from lastui.algorithms.coordinates import written
from lastui.algorithms.elimination import rank
from lastui.algorithms.spaces import Vector, null_space, tidy
from lastui.algorithms.variables import coordinate_names
from lastui.algorithms.working import Working
from lastui.display.blocks import Block, Formula, Grid, Piece, indented
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import dot, parameter, parameters_of
from lastui.exact.steps import Fact, Factored
from lastui.exact.values import Basis, Listing, Member, PointSet, Record, Value, parameters_in
from lastui.glyphs import LOWERED
from lastui.subjects.systems import pictures as systems_pictures
from lastui.subjects.systems.systems import System

if TYPE_CHECKING:
    from lastui.display.composer import Composer


KINDS = ("line", "plane")


class Flat(NamedTuple):
    point: Vector
    directions: Sequence[Vector]
    normals: Sequence[Vector]  # a basis of all that is perpendicular to the directions

    @staticmethod
    def along(point: Vector, directions: Sequence[Vector], work: Working) -> Flat:
        return Flat(point, directions, perpendicular(directions, len(point), work))

    @staticmethod
    def across(point: Vector, normal: Vector, work: Working) -> Flat:
        return Flat(point, perpendicular([normal], len(point), work), [normal])

    @staticmethod
    def of_equation(normal: Vector, constant: Scalar, work: Working) -> Flat | None:
        """Where normal·x = constant; None if the normal is zero."""
        places = sorted(range(len(normal)), key=lambda n: (len(parameters_of(normal[n])), normal[n] not in (1, -1)))
        if (axis := next((place for place in places if not work.vanishes(normal[place])), None)) is None:
            return None
        intercept = [constant / normal[axis] if place == axis else ZERO for place in range(len(normal))]
        return Flat.across(intercept, normal, work)

    def as_record(self) -> LineOrPlane:
        is_line, has_equation = len(self.directions) == 1, len(self.normals) == 1
        return (StraightLine if is_line else Plane)(
            point=Matrix.column_of(self.point),
            direction=Matrix.column_of(self.directions[0]) if is_line else None,
            directions=None if is_line or has_equation else Basis.of_vectors(self.directions),
            normal=Matrix.column_of(self.normals[0]) if has_equation else None,
            constant=self.equations[0][-1] if has_equation else None,
        )

    @property
    def noun(self) -> str:
        return ("point", *KINDS)[min(len(self.directions), 2)]

    @property
    def equations(self) -> list[list[Scalar]]:
        """As the rows of an augmented matrix."""
        return [[*normal, dot(normal, self.point)] for normal in self.normals]

    @property
    def parameters(self) -> frozenset[str]:
        return Matrix([self.point, *self.directions, *self.normals]).parameters

    def at(self, amounts: Sequence[Scalar]) -> Vector:
        """Its point plus these multiples of its directions."""
        return [start + dot(amounts, steps) for start, *steps in zip(self.point, *self.directions)]

    def holds(self, point: Vector) -> bool:
        return equality.is_zero(*(dot(normal, difference(point, self.point)) for normal in self.normals))

    def is_along(self, other: Flat) -> bool:
        """Whether each of its directions is one of the other's."""
        return equality.is_zero(*(dot(normal, direction) for normal in other.normals for direction in self.directions))

    def lies_in(self, other: Flat) -> bool:
        return other.holds(self.point) and self.is_along(other)


class LineOrPlane(Record):
    """A flat as a value. It has an equation, normal·x = constant, if one is enough."""

    point: Matrix
    direction: Matrix | None = None
    directions: Basis | None = None
    normal: Matrix | None = None
    constant: Scalar | None = None

    @property
    def description(self) -> str:
        return f"a {self.tag}"

    @property
    def given_directions(self) -> list[Vector]:
        """There are none for a plane that is held by its normal."""
        given = self.directions.items if self.directions else [self.direction]
        return [direction.entries for direction in given if isinstance(direction, Matrix)]

    def as_flat(self, work: Working) -> Flat:
        point, directions = self.point.entries, self.given_directions
        if not self.normal:
            return Flat.along(point, directions, work)
        normal = self.normal.entries
        return Flat(point, directions, [normal]) if directions else Flat.across(point, normal, work)

    def as_set(self) -> PointSet:
        return PointSet(self.point, list(map(Matrix.column_of, self.as_flat(Working()).directions)))

    def spanning_set(self) -> Sequence[Member]:
        flat = self.as_flat(Working())
        if not flat.holds([ZERO] * len(flat.point)):
            message = f"this {flat.noun} does not pass through the origin, so it is no subspace"
            raise LastuiError("domain", message, f"nearest(p, {flat.noun}(…)) projects a point onto it.")
        return list(map(Matrix.column_of, flat.directions))

    def layout(self, composer: Composer) -> Iterator[Block]:
        point, taken = self.point, parameters_in(self)
        names = coordinate_names(point.height, taken)
        if self.normal and self.constant is not None:
            left = _left_side(self.normal, names)
            yield composer.say("The {noun} ${left} = {right}$", noun=self.tag, left=left, right=self.constant)
        else:
            yield composer.say("The {noun}", noun=self.tag)
        if isinstance(self, Plane) and self.normal:
            yield from indented([composer.say("through ${p}$, with normal ${n}$", p=point, n=self.normal)])
            return
        directions = self.given_directions
        letters = [letter for letter in ("tuvrλμ" if len(directions) == 1 else "stuvrλμ") if letter not in taken]
        coordinates = Grid([[composer.notation.name(name)] for name in names])
        groups: list[list[Piece]] = [[coordinates, *composer.relation(True, point.entries), composer.cells(point)]]
        for number, direction in enumerate(directions):
            letter = letters[number] if len(directions) <= len(letters) else f"t{number + 1}"
            groups.append(["+", composer.notation.name(letter), composer.cells(Matrix.column_of(direction))])
        yield Formula(groups, indent=1)


class StraightLine(LineOrPlane, tag="line"):
    def plotted(self) -> Value | None:
        if not self.normal or self.constant is None:
            return None
        return systems_pictures.lines(System(self.normal.transpose(), Matrix([[self.constant]]), ("x", "y")))


class Plane(LineOrPlane, tag="plane"):
    pass


class NearestPoints(Listing, tag="nearest points"):
    def layout(self, composer: Composer) -> Iterator[Block]:
        for place, point in zip(("first", "second"), self.items):
            yield composer.say("On the {place}: ${point}$", place=place, point=point)


def difference(first: Vector, second: Vector) -> Vector:
    return [a - b for a, b in zip(first, second)]


def perpendicular(vectors: Sequence[Vector], size: int, work: Working) -> list[Vector]:
    """A basis of all that is perpendicular to the vectors, free of fractions, each with a positive first number."""
    # Entries without parameters come first, so that they become the pivots and no needless case arises.
    order = sorted(range(size), key=lambda place: any(parameters_of(vector[place]) for vector in vectors))
    with work.silently():
        found = null_space(Matrix(vectors or [[ZERO] * size]).select(columns=order), work)
    return [_forwards(tidy([vector[order.index(place)] for place in range(size)])) for vector in found]


def _forwards(vector: Vector) -> Vector:
    first = next((entry for entry in vector if isinstance(entry, fmpq) and entry), ZERO)
    return [-entry for entry in vector] if first < 0 else vector


def independent(vectors: Sequence[Vector], work: Working) -> list[Vector]:
    """Those that are not combinations of earlier ones."""
    kept: list[Vector] = []
    with work.silently():
        for vector in vectors:
            if rank(Matrix([*kept, vector]), work) > len(kept):
                kept.append(vector)
    return kept


def _left_side(normal: Matrix, names: Sequence[str]) -> Fact:
    """With parameters, each coefficient stays whole and in its place."""
    if normal.parameters:
        return written(normal.entries, [name.translate(LOWERED) for name in names])
    return Factored([(dot(normal.entries, map(parameter, names)), 1)])
