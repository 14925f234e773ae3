"""Vectors, matrices, polynomials and functions as columns of coordinates, and back."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from lastui.algorithms.function_spaces import Functions, leads_with_minus
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import VARIABLE, Scalar
from lastui.exact.scalars import dot, parameters_of
from lastui.exact.steps import Terms
from lastui.exact.values import Listing, Member
from lastui.glyphs import subscripted


class Arrays(NamedTuple):
    """Matrices of one shape, read row by row. A vector may be a row or a column."""

    height: int
    width: int

    @property
    def dimension(self) -> int:
        return self.height * self.width

    @property
    def is_vectors(self) -> bool:
        return 1 in self

    @property
    def letter(self) -> str:
        return "v" if self.is_vectors else "M"

    @property
    def noun(self) -> str:
        if self.is_vectors:
            return f"vectors of {counted(self.dimension, 'entry', 'entries')}"
        return f"{self.height}×{self.width} matrices"

    @property
    def basis(self) -> list[Member]:
        return list(map(self.member, Matrix.identity(self.dimension).rows))

    def coordinates(self, member: Member) -> Vector:
        assert isinstance(member, Matrix)
        return member.entries

    def member(self, coordinates: Vector) -> Member:
        return Matrix(coordinates[start : start + self.width] for start in range(0, self.dimension, self.width))


Space = Arrays | Functions


def variable_among(letters: Collection[str]) -> str | None:
    return next((letter for letter in "xt" if letter in letters), None)


def kind_of(member: Member) -> str:
    if not isinstance(member, Matrix):
        return "a polynomial or function" if parameters_of(member) else "a number"
    if member.is_vector:
        return f"a vector of {counted(max(member.shape), 'entry', 'entries')}"
    return f"a {member.dimensions} matrix"


def are_alike(member: Member, other: Member) -> bool:
    """Whether one space can hold both."""
    return kind_of(member) == kind_of(other) or not (isinstance(member, Matrix) or isinstance(other, Matrix))


def space_of(members: Sequence[Member], variable: str | None = None, degree: int = 0) -> Space:
    """The standard space that holds them all."""
    first = members[0]
    for other in members:
        if not are_alike(first, other):
            hint = "Give members of one kind and size, as in {(1, 2), (3, 4)} or {1, x}. [A b] joins columns."
            raise LastuiError("shape", f"{kind_of(first)} and {kind_of(other)} do not lie in one space", hint)
    if isinstance(first, Matrix):
        return Arrays(*first.shape)
    functions = [member for member in members if not isinstance(member, Matrix)]
    letters = frozenset().union(*map(parameters_of, functions))
    if letters and not variable and not variable_among(letters):
        hint = f"Write them in x or t, or add variable={max(letters)}."
        raise LastuiError("domain", "it is not clear which letter is the variable", hint)
    return Functions(functions, variable or variable_among(letters) or "x", degree)


class Family(NamedTuple):
    """Members of one space, in order. Their names are the letter with a number."""

    members: Sequence[Member]
    space: Space
    letter: str
    is_numbered: bool = True

    @property
    def names(self) -> list[str]:
        if not self.is_numbered:
            return [self.letter]
        return [subscripted(self.letter, number) for number in range(1, len(self.members) + 1)]

    @property
    def matrix(self) -> Matrix:
        return Matrix.of_columns(map(self.space.coordinates, self.members))

    def select(self, places: Iterable[int]) -> Family:
        return self._replace(members=[self.members[place] for place in places])


def combination(weights: Vector, members: Sequence[Member]) -> Member:
    """Worked in the members' own arithmetic, so that it can check what their coordinates gave."""
    if arrays := [member for member in members if isinstance(member, Matrix)]:
        return Arrays(*arrays[0].shape).member([dot(weights, entries) for entries in zip(*(a.entries for a in arrays))])
    return dot(weights, (member for member in members if not isinstance(member, Matrix)))


def entries_of(member: Member) -> Vector:
    return member.entries if isinstance(member, Matrix) else [member]


def written(weights: Vector, names: Sequence[str]) -> Terms:
    """`2·v₁ − v₂`"""
    terms: list[tuple[int, list[Scalar | str]]] = []
    for weight, name in zip(weights, names):
        side = -1 if leads_with_minus(weight) else 1
        terms += [(side, [name] if side * weight == 1 else [side * weight, name])] if weight else []
    return Terms(terms)


def translate(work: Working, *families: Family) -> None:
    """Record how members that are no vectors become vectors."""
    space = families[0].space
    if isinstance(space, Functions):
        space.assume_independent(work)
    if space.is_vectors or not work.shows_steps:
        return
    if isinstance(space, Arrays):
        work.record("entries as coordinates")
    else:
        work.record("coefficients as coordinates", members=Listing(space.basis))
    for family in families:
        for name, member in zip(family.names, family.members):
            work.record("in coordinates", name=name, member=member, vector=Matrix.column_of(space.coordinates(member)))


def side_by_side(variable: str, **lists: Sequence[Member]) -> list[Family]:
    """Lists of members as families of one space, each under its letter."""
    space = space_of([member for members in lists.values() for member in members], variable or VARIABLE.name)
    return [Family(members, space, letter) for letter, members in lists.items()]
