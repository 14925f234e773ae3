"""How two flats lie: where they meet, how near they come, and at what angle."""

from collections.abc import Sequence
from itertools import chain, count

from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.radicals import magnitude
from lastui.exact.scalars import dot, parameter
from lastui.exact.steps import Factored, Terms
from lastui.exact.values import Listing
from lastui.subjects.geometry.flats import Flat, difference, perpendicular
from lastui.subjects.orthogonality.orthogonal import gram_schmidt, length, projection
from lastui.subjects.systems.systems import SolutionSet, System, solve

column = Matrix.column_of


def _general_points(flats: Sequence[Flat], work: Working) -> list[str]:
    """Record each flat's point with a letter for each direction, and return all the letters."""
    taken, wanted = frozenset().union(*(flat.parameters for flat in flats)), sum(len(f.directions) for f in flats)
    spare = (name for name in chain("stuv"[wanted == 1 :], (f"t{n}" for n in count(1))) if name not in taken)
    letters: list[str] = []
    for flat, name in zip(flats, "PQ"):
        letters += (own := [next(spare) for _ in flat.directions])
        general = column(flat.at([parameter(letter) for letter in own]))
        work.record("general point" if own else "given point", noun=flat.noun, name=name, point=general)
    return letters


def _side_by_side(first: Flat, second: Flat) -> Matrix:
    """The matrix that takes the amounts of both flats' directions to what they add to P − Q."""
    return Matrix.of_columns([*first.directions, *([-entry for entry in d] for d in second.directions)])


def intersection(flats: Sequence[Flat], unknowns: Sequence[str], work: Working) -> SolutionSet:
    """The solution of all their equations. With a line, the working goes by its parameter instead."""
    system = System.of_augmented(Matrix(row for flat in flats for row in flat.equations))._replace(unknowns=unknowns)
    first, second, *others = sorted(flats, key=lambda flat: len(flat.directions))
    by_parameter = len(first.directions) == 1 and not others and not (len(first.normals) == 1 == len(second.normals))
    if not by_parameter:
        work.record("all equations")
    with work.silently(when=by_parameter):
        solution = solve(system, work)
    if by_parameter and work.shows_steps:
        with work.generically():
            point = _line_meeting(first, second, work)
        if point is not None and not solution.basis:
            work.confirm("check common point", column(point) == solution.particular, point=column(point))
    return solution


def _line_meeting(line: Flat, other: Flat, work: Working) -> Vector | None:
    if len(other.normals) > 1:
        letters = _general_points([line, other], work)
        work.record("equate points")
        system = System(_side_by_side(line, other), column(difference(other.point, line.point)), letters)
        amounts = solve(system, work).particular
        return None if amounts is None else line.at(amounts.entries)
    (letter,), (*normal, constant) = _general_points([line], work), other.equations[0]
    general = line.at([parameter(letter)])
    left = Factored([(dot(normal, general), 1)])
    work.record("line into equation", terms=Terms.of_products(normal, general), polynomial=left, total=constant)
    if work.is_zero(slope := dot(normal, line.directions[0])):
        work.record("always true" if other.holds(line.point) else "never true", name=letter)
        return None
    work.record("new variable", name=letter, polynomial=(amount := (constant - dot(normal, line.point)) / slope))
    return line.at([amount])


def nearest(first: Flat, second: Flat, work: Working) -> tuple[Vector, Vector, bool]:
    """A point on each, and whether no other pair is as near."""
    if len(first.directions) > len(second.directions):
        on_second, on_first, is_unique = nearest(second, first, work)
        return on_first, on_second, is_unique
    if not first.directions and not second.directions:
        return first.point, second.point, True
    if len(second.normals) == 1 and work.all_vanish([dot(second.normals[0], d) for d in first.directions]):
        p, q, is_unique = first.point, _foot(first.point, second, work), not first.directions
    else:
        letters, steps = _general_points([first, second], work), _side_by_side(first, second)
        work.record("perpendicular gap")
        gap = column(difference(second.point, first.point))
        amounts, free = solve(System(steps.transpose() @ steps, steps.transpose() @ gap, letters), work)
        if amounts is None:
            raise LastuiError("domain", "the coordinates are not real", "Give real values.")
        work.record("amounts", names=", ".join(letters), values=Listing(amounts.entries))
        p, q = first.at(amounts.entries), second.at(amounts.entries[len(first.directions) :])
        is_unique = not free
    if work.shows_steps:
        is_across = not any(dot(difference(q, p), d) for d in [*first.directions, *second.directions])
        work.confirm("check nearest", first.holds(p) and second.holds(q) and is_across, p=column(p), q=column(q))
    return p, q, is_unique


def _foot(point: Vector, flat: Flat, work: Working) -> Vector:
    *normal, constant = flat.equations[0]
    terms, square = Terms([(1, [constant]), (-1, [dot(normal, point)])]), dot(normal, normal)
    amount = (constant - dot(normal, point)) / square
    work.record("along normal", point=column(point), normal=column(normal), noun=flat.noun, total=constant)
    work.record("substitute", name="t = (c − n·P)/(n·n)", terms=terms, pivot=square, total=amount)
    return [entry + amount * step for entry, step in zip(point, normal)]


def distance(first: Flat, second: Flat, work: Working) -> Scalar:
    """The length of the part of a step from one to the other that is perpendicular to both."""
    first, second = sorted((first, second), key=lambda flat: len(flat.directions))
    gap, directions = difference(first.point, second.point), [*first.directions, *second.directions]
    is_parallel = first.is_along(second)
    normals = second.normals if is_parallel else perpendicular(directions, len(gap), work)
    if not normals:
        work.record("must meet")
        return ZERO
    work.record("gap", p=column(first.point), q=column(second.point), gap=column(gap))
    if len(normals) == 1:
        (normal,) = normals
        work.record("own normal" if is_parallel else "common normal", normal=column(normal), noun=second.noun)
        work.record("sum", name="n·v", terms=Terms.of_products(normal, gap), total=dot(normal, gap))
        part, size = magnitude(dot(normal, gap)), length(normal, work, "n")
        work.record("distance along normal", part=part, pivot=size, total=(found := part / size))
    else:
        with work.silently():
            basis = gram_schmidt(second.directions if is_parallel else directions, work)
            along = projection(gap, basis, work)
        work.record("part along", along=column(along), rest=column(rest := difference(gap, along)))
        found = length(rest, work, "w")
    if work.shows_steps and work.vanishing is None:
        p, q, _ = nearest(first, second, Working())
        between = difference(p, q)
        work.confirm("check distance", dot(between, between) == found * found, p=column(p), q=column(q))
    return found


def cosine(first: Flat, second: Flat, work: Working) -> Scalar:
    """Of the angle, a right angle at most, between a line and any flat, or two flats that each have one normal."""
    first, second = sorted((first, second), key=lambda flat: len(flat.directions))
    if len(second.directions) == 1:
        return _acute_cosine(first.directions[0], second.directions[0], "directions", work)
    if len(first.normals) == 1:
        return _acute_cosine(first.normals[0], second.normals[0], "normals", work)
    if len(first.directions) > 1:
        message = f"in {len(first.point)} dimensions, two such planes make more than one angle"
        raise LastuiError("domain", message, "Ask for the angle between a line and a plane.")
    (direction,) = first.directions
    with work.silently():
        shadow = difference(direction, projection(direction, gram_schmidt(second.normals, work), work))
    work.record("shadow", direction=column(direction), along=column(shadow))
    part, size = length(shadow, work, "w"), length(direction, work, "u")
    work.record("substitute", name="cos(θ)", terms=Terms.of_product([part]), pivot=size, total=part / size)
    return part / size


def _acute_cosine(u: Vector, v: Vector, noun: str, work: Working) -> Scalar:
    work.record("angle between", noun=noun, u=column(u), v=column(v))
    work.record("sum", name="u·v", terms=Terms.of_products(u, v), total=dot(u, v))
    part, size = magnitude(dot(u, v)), length(u, work, "u") * length(v, work, "v")
    work.record("acute cosine", part=part, pivot=size, total=part / size)
    return part / size
