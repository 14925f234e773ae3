"""A conic as a value: its fields, its layout and its picture."""

import math
from collections.abc import Iterator, Mapping, Sequence

from flint import fmpq

from lastui.display.blocks import Block, indented
from lastui.display.composer import Composer
from lastui.display.exhibits import Picture
from lastui.display.pictures.captions import Captions, axes, check_drawable, columns, place, real
from lastui.display.pictures.shapes import REACH, Scene, Shape, circle, linear, spaced
from lastui.errors import UndecidedError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Polynomial, Scalar
from lastui.exact.radicals import magnitude
from lastui.exact.scalars import dot, parameter, parameters_of, sign
from lastui.exact.steps import Fact, Factored, Terms
from lastui.exact.values import Listing, Record, Value
from lastui.subjects.forms.quadratics import Quadratic


class Conic(Record, tag="conic"):
    """A conic or a quadric surface. It has one of `centre`, `vertex` and `origin`."""

    kind: str
    standard: Scalar  # it is 0 on the curve, and is written in the new variables
    new_variables: Mapping[str, Scalar]
    Q: Matrix  # its columns are the principal axes
    centre: Matrix | None = None
    vertex: Matrix | None = None
    origin: Matrix | None = None
    semiaxes: Sequence[Scalar] | None = None
    equation: Scalar
    variables: Sequence[str]

    @property
    def landmark(self) -> tuple[str, Matrix]:
        """The origin of the new variables, and what it is called."""
        points = {"centre": self.centre, "vertex": self.vertex, "origin": self.origin}
        return next((name, point) for name, point in points.items() if point)

    @property
    def round_kind(self) -> str | None:
        """Its other name, if all its semi-axes are equal."""
        is_round = self.semiaxes and all(axis == self.semiaxes[0] for axis in self.semiaxes)
        return {"ellipse": "circle", "ellipsoid": "sphere"}.get(self.kind) if is_round else None

    def is_same_as(self, other: Value) -> bool | None:
        """An equation fixes its curve up to a factor, unless that has too few real points to show it."""
        if not isinstance(other, Conic) or list(self.variables) != list(other.variables):
            return None
        if not parameters_of(self.equation / other.equation) or self.kind == other.kind == "empty":
            return True
        is_thin = self.kind == "point" or (self.kind == "line" and len(self.variables) == 3)
        if is_thin and self.kind == other.kind:
            message = f"each of these is only a {self.kind}, which its equation does not fix"
            raise UndecidedError("domain", message, f"Compare their fields, such as .{self.landmark[0]}.")
        return False

    def layout(self, composer: Composer) -> Iterator[Block]:
        left, right = sides(self.standard, list(self.new_variables))
        yield composer.say("{noun}: ${left} = {right}$", noun=self.kind.capitalize(), left=left, right=right)
        details = [block for name, value in self.new_variables.items() for block in composer.value(value, name)]
        details.append(composer.say("{name}: ${point}$", name=self.landmark[0], point=self.landmark[1]))
        if self.semiaxes:
            details.append(composer.say("semi-axes: ${lengths}$", lengths=Listing(self.semiaxes)))
        yield from indented(details)

    def plotted(self) -> Value | None:
        return _picture(self) if len(self.variables) == 2 else None


def sides(standard: Scalar, names: Sequence[str]) -> tuple[Fact, Fact]:
    """The standard form as an equation, with its squares on the left."""
    parts = Quadratic.of(standard, names)
    assert parts
    letters, squares = [parameter(name) for name in names], Quadratic(parts.matrix, [ZERO] * len(names), ZERO)
    return written_out(squares, letters), expanded(squares.at(letters) - standard)


def written_out(diagonal: Quadratic, letters: Sequence[Scalar]) -> Fact:
    """Expanded, unless that would tear a coefficient such as 3 + √2 apart."""
    coefficients = [*diagonal.matrix.diagonal, *diagonal.linear, diagonal.constant]
    if all(isinstance(c * c, fmpq) for c in coefficients):
        return expanded(diagonal.at(letters))
    powers = [*([letter * letter] for letter in letters), *([letter] for letter in letters), []]
    return Terms([(sign(c), [magnitude(c), *power]) for c, power in zip(coefficients, powers) if c])


def expanded(value: Scalar) -> Factored:
    return Factored([(value, 1)])


class ConicPicture(Picture, tag="conic picture"):
    facts: Mapping[str, Value]  # the fields of the conic

    def scene(self, say: Captions) -> Scene:
        found = Conic.of_fields(self.facts)
        old, new, kind, standard = found.variables, list(found.new_variables), found.kind, found.standard
        noun, middle = found.landmark
        origin, turn = place(middle), linear(*map(place, columns(found.Q)))
        parts = Quadratic.of(standard, new)
        assert parts
        paths, size = _standard_conic(kind, *map(real, parts.matrix.diagonal), *map(real, parts.linear))
        legends = [say("axis of ${n} = {v}$", n=n, v=found[n]) for n in new]
        shapes = [
            Shape("dashed line", "third", [origin, origin + turn(way) * size], name, meaning)
            for name, meaning, way in zip(axes(say, *new), legends, (1, 1j))
        ]
        meanings = [say("${left} = 0$", left=found.equation), *[""] * len(paths)]
        for path, meaning in zip(paths, meanings):
            shapes.append(path._replace(points=[origin + turn(point) for point in path.points], meaning=meaning))
        shapes.append(Shape("dot", "second", [origin], meaning=say(f"{noun} ${{point}}$", point=middle)))
        right = -dot(parts.linear, map(parameter, new)) - parts.constant
        remarks = [say("Standard form: ${left} = {right}$", left=standard + right, right=right)]
        if found.semiaxes:
            remarks.append(say("Semi-axes ${a}$ and ${b}$", **dict(zip("ab", found.semiaxes))))
        square = [origin + size * corner for corner in (1 + 1j, -1 - 1j)]
        focus = [*shapes[2].points, origin] if kind == "ellipse" else square
        title = say("No real points" if kind == "empty" else kind.capitalize())
        return Scene(title, shapes, focus, axes(say, *old), remarks)


def _picture(classified: Conic) -> ConicPicture:
    standard = classified.standard
    assert isinstance(standard, Polynomial)
    sizes = Matrix.column_of(coefficient for coefficient, _ in standard.monomials())
    check_drawable(sizes, *(field for field in classified.fields.values() if isinstance(field, Matrix)))
    return ConicPicture(facts=classified.fields)


def _standard_conic(kind: str, a: float, b: float, d: float, e: float) -> tuple[list[Shape], float]:
    """The curve a·u² + b·v² + d·u + e·v = 0 or 1 in its own axes, and the size of the part that is worth seeing."""
    if a <= 0 < b or (not a and b):  # so that the first square is the positive one, or the only one
        paths, size = _standard_conic(kind, b, a, e, d)
        return [path._replace(points=[1j * point.conjugate() for point in path.points]) for path in paths], size
    p, q = (1 / math.sqrt(abs(square)) if square else 0 for square in (a, b))
    slants = [Shape("line", "first", [0, complex(p, side * q)]) for side in (1, -1)]
    match kind:
        case "ellipse":
            return [Shape("solid", "first", list(map(linear(p, 1j * q), circle())))], max(p, q)
        case "hyperbola":
            size = 3 * max(p, q)
            branches = [Shape("solid", "first", branch) for branch in _hyperbola(p, q, size)]
            return branches + [slant._replace(ink="faint", style="dashed line") for slant in slants], size
        case "parabola":
            size = 3 * abs(e / a)
            return [Shape("solid", "first", [complex(u, -a * u * u / e) for u in spaced(-2 * size, 2 * size)])], size
        case "intersecting lines":
            return slants, 2
        case "parallel lines":
            return [Shape("line", "first", [side * p, complex(side * p, p)]) for side in (1, -1)], 2 * p
    return [Shape("line", "first", [0, 1j])] if kind == "line" else [], 2


def _hyperbola(a: float, b: float, size: float) -> list[list[complex]]:
    """Both branches of u²/a² − v²/b² = 1."""
    end = math.asinh(REACH * size / max(a, b))
    return [[complex(side * a * math.cosh(t), b * math.sinh(t)) for t in spaced(-end, end)] for side in (1, -1)]
