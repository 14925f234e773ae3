"""Independence, spans and bases in any space: to coordinates, through elimination, and back."""

from collections.abc import Sequence
from typing import NamedTuple

from lastui.algorithms import elimination
from lastui.algorithms.coordinates import Family, Space, combination, entries_of, translate, written
from lastui.algorithms.elimination import Echelon
from lastui.algorithms.function_spaces import leads_with_minus
from lastui.algorithms.spaces import Vector, numbers
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Terms
from lastui.exact.values import Listing, Member


class Dependence(NamedTuple):
    """One member as a combination of others."""

    name: str
    terms: Terms


class Sifted(NamedTuple):
    """Some families side by side, reduced. A member without a pivot is a combination of earlier ones with a pivot."""

    members: Sequence[Member]
    names: Sequence[str]
    matrix: Matrix
    reduced: Echelon

    @property
    def kept(self) -> list[Member]:
        return [self.members[place] for place in self.reduced.pivot_columns]

    def weights(self, place: int) -> Vector:
        return [self.reduced.matrix[row, place] for row in range(len(self.reduced.pivot_columns))]

    def relation(self, place: int) -> Dependence:
        independent = [self.names[n] for n in self.reduced.pivot_columns]
        return Dependence(self.names[place], written(self.weights(place), independent))

    def read_off(self, places: Sequence[int], work: Working) -> None:
        """Record these members as combinations, and check that in the members' own arithmetic."""
        if not work.shows_steps:
            return
        if not places or not self.kept:
            elimination.confirm_row_equivalent(self.matrix, self.reduced, work)
            return
        for place in places:
            work.record("read off", number=place + 1, **self.relation(place)._asdict())
        holds = all(entries_of(combination(self.weights(n), self.kept)) == entries_of(self.members[n]) for n in places)
        work.confirm("check combination", holds)


def sifted(work: Working, *families: Family) -> Sifted:
    translate(work, *families)
    names = [name for family in families for name in family.names]
    matrix = families[0].matrix if len(families) == 1 else families[0].matrix.beside(families[1].matrix)
    work.record("as columns", matrix, names=Listing(names if len(names) < 9 else [names[0], "…", names[-1]]))
    members = [member for family in families for member in family.members]
    return Sifted(members, names, matrix, elimination.reduced_form(matrix, work))


def dependence(family: Family, work: Working) -> Dependence | None:
    """The first member that is a combination of earlier ones, if there is one."""
    found = sifted(work, family)
    free = found.reduced.free_columns
    work.record("dependent" if free else "independent", number=free[0] + 1 if free else 0)
    found.read_off(free[:1], work)
    return found.relation(free[0]) if free else None


def basis(family: Family, work: Working) -> list[Member]:
    found = sifted(work, family)
    work.record("keep pivots", numbers=numbers(found.reduced.pivot_columns))
    found.read_off(found.reduced.free_columns, work)
    return found.kept


def in_span(targets: Family, family: Family, work: Working) -> list[Dependence] | None:
    """Each target as a combination of the family; None if one of them is not."""
    found, count = sifted(work, family, targets), len(family.members)
    if outside := [place for place in found.reduced.pivot_columns if place >= count]:
        work.record("outside the span", number=outside[0] + 1, name=found.names[outside[0]])
        found.read_off([], work)
        return None
    work.record("inside the span")
    found.read_off(places := range(count, len(found.members)), work)
    return list(map(found.relation, places))


def standard(space: Space) -> Family:
    return Family(space.basis, space, "e")


def extended(family: Family, work: Working) -> list[Member]:
    work.record("add standard basis", space=family.space.noun)
    found = sifted(work, family, standard(family.space))
    work.record("keep pivots", numbers=numbers(found.reduced.pivot_columns))
    if work.shows_steps:
        rank = elimination.rank(family._replace(members=found.kept).matrix, Working())
        work.confirm("check whole basis", rank == len(found.kept) == family.space.dimension, count=rank)
    return found.kept


def not_a_basis(place: int, role: str) -> LastuiError:
    cause = f"member {place + 1} is a combination of earlier ones" if place else "member 1 is zero"
    return LastuiError("domain", f"{role} is dependent, so it is no basis: {cause}", "basis(…) keeps independent ones.")


def require_basis(family: Family, role: str, work: Working) -> None:
    with work.silently():
        if free := sifted(work, family).reduced.free_columns:
            raise not_a_basis(free[0], role)


def coordinates(targets: Family, base: Family, work: Working, role: str = "the given set") -> Matrix:
    """A column of coordinates for each target."""
    found, count = sifted(work, base, targets), len(base.members)
    if free := [place for place in found.reduced.free_columns if place < count]:
        raise not_a_basis(free[0], role)
    if outside := found.reduced.pivot_columns[count:]:
        work.record("outside the span", number=outside[0] + 1, name=(name := found.names[outside[0]]))
        which = "the vector" if name == "w" else name
        hint = f"Give a basis of a space that holds it; this one has {counted(count, 'member')}."
        raise LastuiError("domain", f"{which} is outside the span of {role}, so it has no coordinates there", hint)
    found.read_off(places := range(count, len(found.members)), work)
    return Matrix.of_columns(map(found.weights, places))


def intersection(first: Family, second: Family, work: Working) -> list[Member]:
    """What the first family's independent members give in each relation between the two."""
    with work.silently():
        parts = [family._replace(members=basis(family, work)) for family in (first, second)]
    if not all(part.members for part in parts):
        work.record("zero span")
        return []
    if sum(len(part.members) for part in parts) < len(first.members) + len(second.members):
        work.record("drop dependent members")
    work.record("start intersection")
    found, count = sifted(work, *parts), len(parts[0].members)
    found.read_off(found.reduced.free_columns, work)
    common = []
    for place in found.reduced.free_columns:
        weights = found.weights(place)[:count]
        if leads_with_minus(next(filter(None, weights))):
            weights = [-weight for weight in weights]
        common.append(combination(weights, parts[0].members))
        work.record("common member", terms=written(weights, parts[0].names), member=common[-1])
    if not common:
        work.record("nothing in common")
    return common


def members_at(vectors: Sequence[Vector], base: Family, work: Working) -> list[Member]:
    """Back from coordinates."""
    members = [combination(vector, base.members) for vector in vectors]
    for vector, member in zip(vectors, members):
        if not (base.space.is_vectors and entries_of(member) == list(vector)):
            work.record("from coordinates", vector=Matrix.column_of(vector), member=member)
    return members
