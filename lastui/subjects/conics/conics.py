"""Conics and quadric surfaces: turn to the principal axes, complete the squares, and read off the kind."""

from collections.abc import Sequence
from typing import NamedTuple

from lastui.algorithms import determinants
from lastui.algorithms.spaces import Vector, tidy
from lastui.algorithms.structure import is_lower
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.radicals import magnitude, sqrt
from lastui.exact.scalars import content, dot, parameter, parameters_of, sign, total
from lastui.exact.values import Factors
from lastui.subjects.conics.values import Conic, expanded, sides, written_out
from lastui.subjects.forms.quadratics import Quadratic, Signature, orthogonal_eigenspaces
from lastui.subjects.orthogonality.orthogonal import gram_schmidt, normalised, projection
from lastui.subjects.systems.systems import System, solve

# By the right side of the standard form, and the numbers of positive and of negative squares on its left.
_KINDS = {
    ("1", 2, 0): ("ellipse", "elliptic cylinder"),
    ("1", 1, 1): ("hyperbola", "hyperbolic cylinder"),
    ("1", 1, 0): ("parallel lines", "parallel planes"),
    ("0", 2, 0): ("point", "line"),
    ("0", 1, 1): ("intersecting lines", "intersecting planes"),
    ("0", 1, 0): ("line", "plane"),
    ("linear", 1, 0): ("parabola", "parabolic cylinder"),
    ("1", 3, 0): ("", "ellipsoid"),
    ("1", 2, 1): ("", "hyperboloid of one sheet"),
    ("1", 1, 2): ("", "hyperboloid of two sheets"),
    ("0", 3, 0): ("", "point"),
    ("0", 2, 1): ("", "cone"),
    ("linear", 2, 0): ("", "elliptic paraboloid"),
    ("linear", 1, 1): ("", "hyperbolic paraboloid"),
}
_NEW_LETTERS = ("uvw", "pqr", "abc", "fgh", "lmn")


class PrincipalAxis(NamedTuple):
    value: Scalar
    direction: Vector


def classified(quadratic: Quadratic, letters: Sequence[str], work: Working) -> Conic:
    """The real curve or surface on which a quadratic in two or three letters, with a square term, is zero."""
    old = [parameter(letter) for letter in letters]
    names, between, *_ = (run[: len(old)] for run in _NEW_LETTERS if set(run).isdisjoint(letters))
    new, turned = [parameter(name) for name in names], [parameter(name) for name in between]
    work.record("start conic", quadratic.matrix, polynomial=expanded(quadratic.at(old)))

    axes = _principal_axes(quadratic, work)
    origin = _origin(quadratic, axes)
    if not is_lower(quadratic.matrix):  # as in u²/a² − v²/b² = 1, the squares that end up positive come first
        side = -sign(quadratic.at(origin)) or 1
        axes.sort(key=lambda axis: (not axis.value, sign(axis.value) != side))
    axes = _right_handed(axes)
    rotation = Matrix.of_columns(normalised(axis.direction, Working()) for axis in axes)
    values = [axis.value for axis in axes]
    slopes = [dot(column, quadratic.linear) for column in rotation.columns]
    is_turned, is_moved = rotation != Matrix.identity(len(old)), any(origin)
    turned = old if not is_turned else turned if is_moved else new
    if is_turned:
        work.record("principal axes", Factors.of(Q=rotation), old=_listed(old), new=_listed(turned))
        diagonal = Quadratic(Matrix.diagonal_of(values), slopes, quadratic.constant)
        work.record("without cross terms", polynomial=written_out(diagonal, turned))
    if is_moved:
        work.record("complete squares")
        for name, letter, column in zip(names, turned, rotation.columns):
            work.record("new variable", name=name, polynomial=expanded(letter - dot(column, origin)))

    left_over = [ZERO if value else slope for value, slope in zip(values, slopes)]
    reduced = Quadratic(Matrix.diagonal_of(values), left_over, quadratic.at(origin))
    divisor = _divisor(reduced)
    standard = reduced.at(new) / divisor
    squares = [value / divisor for value in values]
    right = "linear" if any(left_over) else "1" if reduced.constant else "0"
    kind = _KINDS.get((right, *Signature.of(squares)[:2]), ("empty", "empty"))[len(old) - 2]
    if work.shows_steps:
        if is_moved:
            work.record("squares completed", polynomial=written_out(reduced, new))
        first, second = sides(standard, names)
        work.record("standard form", left=first, right=second, noun=kind)
        back = [dot(row, new) + start for row, start in zip(rotation.rows, origin)]
        work.confirm("check conic", quadratic.at(back) == standard * divisor)

    gap, point = [letter - start for letter, start in zip(old, origin)], Matrix.column_of(origin)
    has_vertex, has_axes = kind.endswith(("parabola", "paraboloid")), right == "1" and all(squares) and kind != "empty"
    return Conic(
        kind=kind,
        standard=standard,
        new_variables={name: dot(column, gap) for name, column in zip(names, rotation.columns)},
        Q=rotation,
        centre=point if all(squares) else None,
        vertex=point if has_vertex else None,
        origin=None if all(squares) or has_vertex else point,
        semiaxes=[sqrt(1 / magnitude(square)) for square in squares] if has_axes else None,
        equation=quadratic.at(old),
        variables=letters,
    )


def _listed(letters: Sequence[Scalar]) -> str:
    return ", ".join(name for letter in letters for name in parameters_of(letter))


def _principal_axes(quadratic: Quadratic, work: Working) -> list[PrincipalAxis]:
    """Perpendicular eigenvectors. Of those for 0, at most one meets the linear terms."""
    matrix = quadratic.matrix
    if is_lower(matrix):
        work.record("no cross terms")
        axes = [PrincipalAxis(*pair) for pair in zip(matrix.diagonal, Matrix.identity(matrix.height).rows)]
    else:
        spaces = orthogonal_eigenspaces(matrix, work)
        axes = [PrincipalAxis(space.value, vector) for space in spaces for vector in space.vectors]
    flat = [axis.direction for axis in axes if not axis.value]
    if sum(bool(dot(direction, quadratic.linear)) for direction in flat) > 1:
        flat = gram_schmidt([projection(quadratic.linear, flat, Working()), *flat], Working())
        axes = [axis for axis in axes if axis.value] + [PrincipalAxis(ZERO, tidy(direction)) for direction in flat]
    return axes


def _right_handed(axes: Sequence[PrincipalAxis]) -> list[PrincipalAxis]:
    axes = [_reversed(axis) if sign(next(filter(None, axis.direction))) < 0 else axis for axis in axes]
    if sign(determinants.fastest(Matrix([axis.direction for axis in axes]))) < 0:
        axes[-1] = _reversed(axes[-1])
    return axes


def _reversed(axis: PrincipalAxis) -> PrincipalAxis:
    return axis._replace(direction=[-entry for entry in axis.direction])


def _origin(quadratic: Quadratic, axes: Sequence[PrincipalAxis]) -> Vector:
    """The centre or the vertex. Directions of any length keep the square roots of their lengths out of it."""
    matrix, linear, _ = quadratic
    flat = [axis.direction for axis in axes if not axis.value]
    along = projection(linear, flat, Working())
    # Ax = −b/2 across the flat directions, and x has no part along them.
    rows = [[*row, (part - slope) / 2] for row, slope, part in zip(matrix.rows, linear, along)]
    centre = solve(System.of_augmented(Matrix(rows + [[*direction, ZERO] for direction in flat])), Working()).particular
    assert centre
    shift = -quadratic.at(centre.entries) / dot(along, along) if any(along) else ZERO
    return [entry + shift * part for entry, part in zip(centre.entries, along)]


def _divisor(reduced: Quadratic) -> Scalar:
    """What to divide by for the standard form: 1 on the right, or else mostly positive squares on the left."""
    if reduced.constant:
        return -reduced.constant
    squares = [value for value in reduced.matrix.diagonal if value]
    if len(squares) == 1:
        return squares[0]
    signs = Signature.of(squares)
    size = magnitude(total(reduced.linear)) or content(squares)
    return size * (ONE if signs.positive >= signs.negative else -ONE)
