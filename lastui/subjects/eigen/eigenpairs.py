"""Marking eigenvectors, with or without their eigenvalues.

Every way to write them is first read as runs: some eigenvalues, and the vectors that are claimed for them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from lastui.algorithms.coordinates import are_alike
from lastui.algorithms.function_spaces import Functions
from lastui.algorithms.spaces import Vector
from lastui.display.output import shown
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Factors, Listing, Member, Record, Value, leaves, parameters_in
from lastui.marking.attempt import Attempt, Part, Submission, marks, opened
from lastui.marking.bases import common_space, is_vector, members_like, rank, vectors_in
from lastui.marking.equality import require_among
from lastui.marking.factors import is_diagonal
from lastui.marking.faults import WrongAnswerError, as_matrix, as_number, as_numbers, require
from lastui.subjects.eigen.values import Eigenvectors

_VALUE_NAMES = ("D", "Λ", "values", "eigenvalues")
_VECTOR_NAMES = ("P", "V", "vectors", "eigenvectors")


class ExpectedSpace(NamedTuple):
    value: Scalar
    multiplicity: int
    vectors: list[Vector]

    @staticmethod
    def of(record: Value) -> ExpectedSpace:
        assert isinstance(record, Eigenvectors)
        vectors: list[Vector] = [as_matrix(vector).entries for vector in record.vectors.items]
        return ExpectedSpace(record.value, record.multiplicity, vectors)

    def holds(self, vector: Vector) -> bool:
        return rank([*self.vectors, vector]) == len(self.vectors)


class Claim(NamedTuple):
    values: list[Scalar]
    vectors: list[Value]


def are_eigenspaces(value: Value) -> bool:
    items = value.items if isinstance(value, Listing) else ()
    return bool(items) and all(isinstance(item, Eigenvectors) for item in items)


def _in_coordinates(attempt: Attempt) -> str | None:
    spaces = [ExpectedSpace.of(record) for record in opened([attempt.expected])]
    runs = _runs(attempt, spaces)
    values = [value for run in runs for value in run.values]
    for value in values:
        require_among([space.value for space in spaces], value, "eigenvalue")
    found: list[tuple[Scalar, Vector]] = []
    for run in runs:
        require(run.vectors, "give the eigenvectors too, each after its eigenvalue")
        found += _placed(run, spaces, attempt.letters, len(found))
    for space in spaces:
        own = [vector for value, vector in found if value == space.value]
        require(rank(own) == len(own), "these vectors are dependent")
    wanted = sum(len(space.vectors) for space in spaces)
    require(len(found) == wanted, f"there are more independent eigenvectors than {len(found)}")
    for space in spaces if values else ():
        count = values.count(space.value)
        require(count, "an eigenvalue is missing")
        is_usual = count in (1, len(space.vectors), space.multiplicity)
        require(is_usual, f"list {shown(space.value)} once, or as often as it occurs")
    return None if values or attempt.operation != "eigen" else "The eigenvectors are right. You give no eigenvalues."


def _placed(
    run: Claim, spaces: Sequence[ExpectedSpace], known: frozenset[str], before: int
) -> list[tuple[Scalar, Vector]]:
    """Each vector with its eigenvalue. A repeated value may have one vector or more, so the two need not pair off."""
    size = len(spaces[0].vectors[0])
    groups = [(value, vectors_in(value, size, known)) for value in run.vectors]
    is_paired = len(run.values) == sum(len(vectors) for _, vectors in groups)
    found: list[tuple[Scalar, Vector]] = []
    for written, vectors in groups:
        for vector in vectors:
            which = f"vector {before + len(found) + 1}"
            claimed = [run.values[len(found)]] if is_paired else run.values
            require(any(vector), f"{which} is zero, which is no eigenvector")
            possible = [space for space in spaces if not claimed or space.value in claimed]
            if (home := next((space for space in possible if space.holds(vector)), None)) is None:
                suffix = f" for {shown(claimed[0])}" if claimed and len(possible) == 1 else ""
                raise WrongAnswerError(f"{which} is no eigenvector{suffix}")
            found.append((home.value, vector))
        if as_matrix(written).parameters - known:
            is_one_space = all(value == found[-1][0] for value, _ in found[-len(vectors) :])
            require(is_one_space, "a sum of eigenvectors for different eigenvalues is no eigenvector")
    for value in run.values:
        require(any(value == own for own, _ in found), f"no eigenvector is given for {shown(value)}")
    return found


def _runs(attempt: Attempt, spaces: Sequence[ExpectedSpace]) -> list[Claim]:
    answer, size = attempt.answer, len(spaces[0].vectors[0])
    answer.unpack(Factors)
    if answer.has(*_VALUE_NAMES, *_VECTOR_NAMES):
        values, vectors = answer.named(*_VALUE_NAMES), answer.named(*_VECTOR_NAMES)
        others = answer.items()
        numbers = [n for each in (others if values is None else [values]) for n in as_numbers(each, "the eigenvalues")]
        others = [] if values is None else others
        return [Claim(numbers, [*opened([] if vectors is None else [vectors]), *others])]
    items = [item for part in _by_subscripts(answer.labelled()) for item in _items_of(part)]
    if all(isinstance(item, Record) for item in items):
        return [_from_record(item, spaces) for item in items]
    if any(isinstance(item, Scalar) for item in items):
        return _in_turns(items)
    first, last = as_matrix(items[0]), as_matrix(items[-1])
    if len(items) == 1 and first.height == size + 1:
        return [Claim(list(first.rows[0]), [first.select(range(1, size + 1))])]
    if len(items) == 2 and size > 1 and first.shape == last.shape == (size, size):
        values, vectors = (last, first) if is_diagonal(last) and not _is_spectrum(first, spaces) else (first, last)
        return [Claim(as_numbers(values, "the eigenvalues"), [vectors])]
    if _leads_with_values(attempt, items, spaces):
        return [Claim(as_numbers(first, "the eigenvalues"), items[1:])]
    return [Claim([], items)]


def _items_of(part: Part) -> list[Value]:
    """A list under a name comes from `λ=1±2i` or `λ=1, λ=3`, so it is no vector."""
    return list(opened(part.value.items if part.name and isinstance(part.value, Listing) else [part.value]))


def _is_spectrum(matrix: Matrix, spaces: Sequence[ExpectedSpace]) -> bool:
    return is_diagonal(matrix) and all(matrix.diagonal.count(space.value) == space.multiplicity for space in spaces)


def _leads_with_values(attempt: Attempt, items: Sequence[Value], spaces: Sequence[ExpectedSpace]) -> bool:
    """A first vector holds the eigenvalues if it is unlike the others, or if `eigen` has one too many without it."""
    first, *others = map(as_matrix, items)
    size, wanted = len(spaces[0].vectors[0]), sum(len(space.vectors) for space in spaces)
    if not first.is_vector:
        return bool(others) and first.shape == (size, size)
    if size not in first.shape or (first.height == 1 and any(other.height > 1 for other in others)):
        return True
    count = sum(1 if other.is_vector else other.width for other in others)
    is_only_values = not others and all(any(x == space.value for space in spaces) for x in first.entries)
    return attempt.operation != "eigenvectors" and (count == wanted or (is_only_values and wanted > 1))


def _by_subscripts(parts: list[Part]) -> list[Part]:
    """λ1 goes with v1, wherever the two stand."""
    subscripts = [
        sorted(part.name[1:] for part in parts if isinstance(part.value, Scalar) == is_number)
        for is_number in (True, False)
    ]
    if subscripts[0] != subscripts[1] or not all(subscripts[0]):
        return parts
    return sorted(parts, key=lambda part: (part.name[1:], not isinstance(part.value, Scalar)))


def _in_turns(items: Sequence[Value]) -> list[Claim]:
    """Values and then their vectors, again and again; or each time the vectors first."""
    groups = [list(group) for _, group in groupby(items, lambda item: isinstance(item, Scalar))]
    pairs = zip(groups[::2], [*groups[1::2], []])
    if not isinstance(items[0], Scalar):
        require(len(groups) % 2 == 0, "give each eigenvalue and then its vectors")
        pairs = zip(groups[1::2], groups[::2])
    return [Claim([as_number(value) for value in values], vectors) for values, vectors in pairs]


def _from_record(record: Value, spaces: Sequence[ExpectedSpace]) -> Claim:
    value, multiplicity, vectors = Submission([Part("", record)]).fields("value", "multiplicity", "vectors")
    number = as_number(value)
    is_right = all(space.multiplicity == multiplicity for space in spaces if space.value == number)
    require(is_right, f"the eigenvalue {shown(number)} has another multiplicity")
    return Claim([number], list(opened([vectors])))


@marks(Eigenvectors, list[Eigenvectors])
def eigenpairs(attempt: Attempt) -> str | None:
    """A constant may be an eigenvalue or a polynomial, so the usual orders are tried in turn."""
    spaces = [record for record in opened([attempt.expected]) if isinstance(record, Eigenvectors)]
    members = [member for record in spaces for member in leaves(record.vectors)]
    if is_vector(model := members[0]):
        return _in_coordinates(attempt)
    items = [item for value in attempt.answer.items() for item in _unfolded(value)]
    space = common_space(
        attempt, [*members, *(item for item in items if isinstance(item, Member) and are_alike(item, model))]
    )

    def column(member: Value) -> Matrix:
        return Matrix.column_of(space.coordinates(next(members_like(member, model))))

    def is_number(item: Value) -> bool:
        return isinstance(item, Scalar) and not (isinstance(space, Functions) and space.variable in parameters_in(item))

    def marked(are_values: Sequence[bool]) -> str | None:
        answer = Submission(Part("", item if is_value else column(item)) for item, is_value in zip(items, are_values))
        return _in_coordinates(attempt._replace(expected=Listing(records), answer=answer))

    records = [replace(each, vectors=each.vectors.map(column)) for each in spaces]
    in_turns: list[bool] = []
    for item in items:
        in_turns.append(is_number(item) and not (isinstance(model, Scalar) and in_turns[-1:] == [True]))
    with suppress(WrongAnswerError):
        return marked([is_number(item) and place < len(items) - len(members) for place, item in enumerate(items)])
    return marked(in_turns)


def _unfolded(value: Value) -> Iterator[Value]:
    if isinstance(value, Eigenvectors):
        yield from (value.value, *leaves(value.vectors))
    elif isinstance(value, Listing) or is_vector(value):
        yield from as_matrix(value).entries
    else:
        yield value
