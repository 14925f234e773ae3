"""The graph of a function of one letter, with the points that it was fitted to."""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import prod

from flint import acb, fmpq

from lastui.display.exhibits import Picture
from lastui.display.pictures.captions import Captions, axes, check_drawable, columns, no_picture, place
from lastui.display.pictures.shapes import Scene, Shape, spaced
from lastui.exact.atoms import IMAGINARY_UNIT, Radical
from lastui.exact.enclosures import refinements
from lastui.exact.functions.exponentials import Exponential
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Quotient, Scalar
from lastui.exact.ring import Atom, Parameter
from lastui.exact.scalars import ball, is_real, parameters_of

_HIGHEST = 1e100


class Graph(Picture, tag="graph picture"):
    curve: Scalar
    variable: str
    points: Matrix | None = None

    def scene(self, say: Captions) -> Scene:
        curve, letter = self.curve, self.variable
        given = self.points.transpose() if self.points else None
        points = list(map(place, columns(given))) if given else []
        low, high = (min(p.real for p in points), max(p.real for p in points)) if points else (-4, 4)
        margin = (high - low) / 2 or 2
        samples = [_on_graph(curve, x) for x in spaced(low - margin, high + margin, 400)]
        inside = sorted((p for p in samples if p is not None and low <= p.real <= high), key=lambda p: p.imag)
        outliers = len(inside) // 12 * isinstance(curve, Quotient)  # near a pole
        focus = [*points, *inside[outliers : len(inside) - outliers]]
        name = "y" if letter != "y" else "z"
        meanings = iter([say(f"${name} = {{curve}}$", curve=curve)])
        shapes = [Shape("solid", "first", part, meaning=next(meanings, "")) for part in _unbroken(samples, focus)]
        misses = [[point, foot] for point in points if (foot := _on_graph(curve, point.real)) is not None]
        meanings = iter([say("the residuals")])
        shapes += (Shape("solid", "faint", miss, meaning=next(meanings, "")) for miss in misses)
        shapes += [Shape("dot", "second", points, meaning=say("the points"))] if points else []
        title = say("The least-squares fit" if points else "The graph")
        remarks = [] if inside else [say("It has no real values here.")]
        return Scene(title, shapes, focus or [-4, 4], axes(say, letter, name), remarks, is_round=False)


def graph(curve: Scalar, points: Matrix | None = None) -> Graph:
    """A function of one letter, perhaps with the points that it was fitted to."""
    letter, *others = sorted(parameters_of(curve), key=lambda name: name not in "xt") or ["x"]
    if others or (points and points.width != 2):
        raise no_picture("only a function of one letter is a curve", "Give the others values with subs.")
    if isinstance(curve, Polynomial) and IMAGINARY_UNIT in curve.ring.atoms and not is_real(curve):
        raise no_picture("the function has complex values", "Plot its real part, re(…).")
    check_drawable(*[points] if points else [])
    return Graph(curve=curve, variable=letter, points=points)


def _on_graph(curve: Scalar, x: float) -> complex | None:
    """None where the function has no real value."""

    def enclosure() -> acb:
        y = _at(curve, acb(x))
        return y if y.is_finite() else acb(0, 1)

    for y in islice(refinements(enclosure), 3):
        if y.rad() < 1e-9 * abs(y.mid()) + 1e-60:
            return complex(x, float(y.real)) if y.imag.contains(0) and abs(y.real) < _HIGHEST else None
    return None


def _at(value: Scalar, x: acb) -> acb:
    """In balls, since exact values of sin and exp at hundreds of points would take seconds."""
    if isinstance(value, fmpq):
        return acb(value)
    if isinstance(value, Quotient):
        return _at(value.numerator, x) / _at(value.denominator, x)
    terms = (prod((_atom_at(atom, x) ** n for atom, n in atoms), start=acb(c)) for c, atoms in value.monomials())
    return sum(terms, acb(0))


def _atom_at(atom: Atom, x: acb) -> acb:
    if not atom.parameters:
        return atom.ball()
    if isinstance(atom, Radical):
        return _at(atom.radicand, x).sqrt()
    if isinstance(atom, Exponential):
        return prod((ball(base) ** x for _, base in atom.exponent.bases), start=_at(atom.exponent.argument, x).exp())
    return x if isinstance(atom, Parameter) else acb("nan")


def _unbroken(samples: Sequence[complex | None], focus: Sequence[complex]) -> Iterator[list[complex]]:
    """The runs of a graph between its gaps and its poles, where it leaps from above the picture to below it."""
    low, high = (pick((point.imag for point in focus), default=0) for pick in (min, max))
    run: list[complex] = []
    for point in [*samples, None]:
        ends = sorted([run[-1].imag, point.imag]) if run and point is not None else None
        if run and (ends is None or (ends[0] < low and high < ends[1])):
            yield run
            run = []
        run += [point] if point is not None else []
