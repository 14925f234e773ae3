"""The row operations that lead from one matrix of a hand reduction to the next.

Any row of an invertible matrix is a combination of the rows of any other, so being a combination proves nothing.
A move counts only if a person would make it: see `is_plausible`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from lastui.algorithms.minors import Minors
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix, Row
from lastui.exact.polynomial import ONE, ZERO, Quotient, Scalar
from lastui.exact.radicals import is_zero_divisor
from lastui.exact.scalars import bits_of, content, is_integer
from lastui.exact.steps import Combine, RowOperation, Swap
from lastui.subjects.systems import systems

_MOST_STATES = 400
_ALL_SUBSETS_UP_TO = 6
_MOST_MINORS = 5  # in their size


class Progress(NamedTuple):
    """How far a step has been explained."""

    rows: tuple[Row, ...]  # as they stand after the moves
    places: dict[int, int]  # for each explained row of the new matrix, the old row that became it
    moves: tuple[Combine, ...]

    def operations(self) -> list[RowOperation]:
        """The moves, and then the swaps that put the rows in their new order."""
        found: list[RowOperation] = [*self.moves]
        order = list(range(len(self.rows)))
        for target, place in sorted(self.places.items()):
            if (now := order.index(place)) != target:
                found.append(Swap(target, now))
                order[target], order[now] = order[now], order[target]
        return found


def explain(before: Matrix, after: Matrix) -> Progress:
    """The explanation that reaches the most rows of `after`: all of them, if the step is right."""
    places = {row: row for row in range(after.height) if before.rows[row] == after.rows[row]}
    kept_in_place = Progress(before.rows, dict(places), ())
    for target in range(after.height):
        copies = (n for n, row in enumerate(before.rows) if row == after.rows[target] and n not in places.values())
        if target not in places and (source := next(copies, None)) is not None:
            places[target] = source
    best = Progress(before.rows, places, ())
    pending = [kept_in_place, best]
    seen: set[frozenset[tuple[int, int]]] = set()
    while pending and len(best.places) < after.height and len(seen) < _MOST_STATES:
        progress = pending.pop()
        if (key := frozenset(progress.places.items())) not in seen:
            seen.add(key)
            best = max(best, progress, key=lambda each: len(each.places))
            pending += reversed(list(_next_moves(progress, before, after)))
    return best


def _next_moves(progress: Progress, before: Matrix, after: Matrix) -> Iterator[Progress]:
    targets = [row for row in range(after.height) if row not in progress.places]
    free = [row for row in range(after.height) if row not in progress.places.values()]
    options = []
    for target in targets:
        # Rows that change later in the same step may serve in a short move only.
        settled = [row for row in progress.places.values() if progress.rows[row] == before.rows[row]]
        for place in free:
            if move := _move(progress.rows, place, after.rows[target], settled):
                options.append((len(move.additions), move.scale != 1, place != target, target, move))
    for *_, target, move in sorted(options, key=lambda option: option[:4]):
        rows = (*progress.rows[: move.row], after.rows[target], *progress.rows[move.row + 1 :])
        moves = progress.moves + (move,) * (move != Combine(move.row))
        yield Progress(rows, {**progress.places, target: move.row}, moves)


def _move(rows: Sequence[Row], place: int, wanted: Row, settled: Sequence[int]) -> Combine | None:
    others = [row for row in range(len(rows)) if row != place and any(rows[row])]
    sizes = range(len(others) + 1) if len(others) <= _ALL_SUBSETS_UP_TO else (0, 1, 2, len(others))
    for sources in (sources for size in sizes for sources in combinations(others, size)):
        for move in fitted(rows, place, sources, wanted, range(len(wanted))):
            if is_plausible(move, rows, wanted, settled):
                return move
    return None


def fitted(
    rows: Sequence[Row], place: int, sources: Sequence[int], wanted: Row, columns: Sequence[int]
) -> Iterator[Combine]:
    """The moves with these sources that give the wanted entries in these columns: unscaled, and then scaled."""

    def weights(lines: Sequence[int], target: Sequence[Scalar]) -> list[Scalar] | None:
        if not lines:
            return None if any(target[column] for column in columns) else []
        matrix = Matrix([rows[line][column] for line in lines] for column in columns)
        right = Matrix.column_of(target[column] for column in columns)
        return _solution(matrix, right)

    def additions(factors: Sequence[Scalar]) -> tuple[tuple[Scalar, int], ...]:
        return tuple((factor, source) for factor, source in zip(factors, sources) if factor)

    if (found := weights(sources, [new - old for new, old in zip(wanted, rows[place])])) is not None:
        yield Combine(place, additions=additions(found))
    elif (found := weights([place, *sources], wanted)) and found[0]:
        yield Combine(place, found[0], additions(found[1:]))


def _solution(matrix: Matrix, right: Matrix) -> list[Scalar] | None:
    """Most of the systems tried have none, and among roots and functions minors show that without a division."""
    whole = Matrix.of_blocks([[matrix, right]])
    if not whole.is_plain and not whole.modulus and whole.width <= _MOST_MINORS:
        found = Minors(whole, Working(), lambda minor: (bits_of(minor),))
        if not is_zero_divisor(found.leading):
            if matrix.width in found.columns:
                return None
            values = dict(zip(found.columns, found.reduced().columns[-1]))
            return [values.get(column, ZERO) for column in range(matrix.width)]
    solution = systems.solve(systems.System.of(matrix, right), Working()).particular
    return solution.entries if solution else None


def is_plausible(move: Combine, rows: Sequence[Row], new: Row, settled: Sequence[int]) -> bool:
    """A scaling, or one plain addition. Anything more must have a purpose, or be too well confirmed to be chance."""
    old, factors = rows[move.row], [factor for factor, _ in move.additions]
    if not factors or (len(factors) == 1 and move.scale == 1):
        return True
    cleared = [column for column, (was, now) in enumerate(zip(old, new)) if was and not now]
    if len(factors) == 1 and not cleared:
        source, lead = rows[move.additions[0][1]], next(filter(None, new), ZERO)
        makes_unit = lead in (1, -1) and bool(source[new.index(lead)])
        is_confirmed = sum(map(bool, source)) > 1 and sum(bool(a or b) for a, b in zip(old, source)) > 2
        return _are_whole([move.scale, *factors]) and (makes_unit or is_confirmed)
    if len(factors) == 1:
        return _has_natural_scale(move, rows, new, cleared)
    has_purpose = sum(not now for now in new) >= len(factors) and len(cleared) >= 2
    if move.scale == 1:
        return has_purpose or (all(factor in (1, -1) for factor in factors) and len(factors) < len(new) - 1)
    are_settled = all(source in settled for _, source in move.additions)
    return has_purpose and are_settled and _has_natural_scale(move, rows, new, cleared)


def _are_whole(numbers: Sequence[Scalar]) -> bool:
    return content(numbers).q == 1 and not any(isinstance(number, Quotient) for number in numbers)


def _has_natural_scale(move: Combine, rows: Sequence[Row], new: Row, cleared: Sequence[int]) -> bool:
    """A row with one entry left is a multiple of the right one whatever that entry is, so the scale needs a reason."""
    if move.scale == -1 or next(filter(None, new), ONE) == 1 or (all(map(is_integer, new)) and content(new) == 1):
        return True
    multipliers = [move.scale, *(factor for factor, _ in move.additions)]
    pivots = (rows[source][column] for _, source in move.additions for column in cleared)
    is_crosswise = any(pivot and _are_whole([pivot / move.scale]) for pivot in pivots)
    return _are_whole(multipliers) and (is_crosswise or content(multipliers) == 1 or sum(map(bool, new)) > 1)
