"""Finding the first slip in a hand reduction: the row operations that explain each matrix, and what was likely meant.

Any row of an invertible matrix is a combination of the rows of any other, so being a combination proves nothing.
A move counts only if a person would make it: see `is_plausible`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from typing import NamedTuple

from lastui.algorithms import elimination
from lastui.algorithms.board import applied
from lastui.algorithms.minors import Minors
from lastui.algorithms.structure import echelon_fault, leading_columns, reduced_fault
from lastui.algorithms.working import Working
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.output import shown
from lastui.display.phrases import Phrases
from lastui.exact.matrix import Matrix, Row
from lastui.exact.polynomial import ONE, ZERO, Quotient, Scalar, fraction
from lastui.exact.radicals import is_zero_divisor
from lastui.exact.scalars import bits_of, content, dot, is_integer, product
from lastui.exact.steps import Combine, Operations, RowOperation, Swap
from lastui.subjects.classroom.values import Verdict
from lastui.subjects.systems import systems

_MOST_COLUMNS_FITTED = 5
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
        moves = progress.moves + ((move,) if move != Combine(move.row) else ())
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


def worded(operations: Sequence[RowOperation]) -> str:
    return ", ".join(map(Phrases(Printer(UNICODE)).operation, operations)) or "no change"


def check_steps(matrices: Sequence[Matrix], work: Working) -> Verdict:
    named: list[str] = []
    for number, (before, after) in enumerate(pairwise(matrices), 2):
        if before.shape != after.shape:
            reason = f"Matrix {number} is {after.dimensions}, but the one before it is {before.dimensions}."
            return Verdict(correct=False, reason=reason, step=number, operations=named)
        progress = explain(before, after)
        if len(progress.places) < after.height:
            return replace(_slip(number, before, after, progress), operations=named)
        named.append(worded(progress.operations()))
        work.record("row operations", after, number=number, operations=Operations(progress.operations()))
    last = matrices[-1]
    form = (
        "" if echelon_fault(last) else f" The last one is in {'' if reduced_fault(last) else 'reduced '}echelon form."
    )
    return Verdict(correct=True, reason=f"Each matrix follows from the one before.{form}", operations=named)


def _slip(number: int, before: Matrix, after: Matrix, progress: Progress) -> Verdict:
    guess = likeliest(progress, after)
    row, column = guess.target + 1, guess.wrong_columns[0] + 1
    reason = f"Row {row} of matrix {number} does not follow."
    if guess.slips <= max(after.width // 2, 1):
        value, given = guess.result[column - 1], after[row - 1, column - 1]
        reason += f" {_meant(guess)}, entry ({row},{column}) should be {shown(value)}, not {shown(given)}."
        if guess.has_wrong_sign:
            reason += " The multiple seems to have the wrong sign."
        return Verdict(correct=False, reason=reason, step=number, row=row, column=column, value=value)
    if elimination.reduced_form(before, Working()).matrix == elimination.reduced_form(after, Working()).matrix:
        reason += " No few row operations give it; if you made many, write down the matrices in between."
    return Verdict(correct=False, reason=reason, step=number, row=row)


def _meant(guess: Guess) -> str:
    is_moved = guess.move.row != guess.target
    if guess.move != Combine(guess.move.row):
        return f"By {worded([guess.move])}" + (" and a swap" if is_moved else "")
    return f"If it is the old row {guess.move.row + 1}" if is_moved else "If it is only copied"


class Guess(NamedTuple):
    target: int  # the row of the new matrix
    move: Combine
    current: Matrix  # before the move
    wrong_columns: list[int]
    has_wrong_sign: bool  # the 0 was written, and the multiple was added to the other entries instead of subtracted

    @property
    def result(self) -> Row:
        return applied(self.move, self.current).rows[self.move.row]

    @property
    def slips(self) -> int:
        return 1 if self.has_wrong_sign else len(self.wrong_columns)


def likeliest(progress: Progress, after: Matrix) -> Guess:
    current = Matrix(progress.rows)
    guesses = list(_guesses(progress, current, after))
    to_beat = _unlikeliness(min(guesses, key=_least_cost), current, after)[0]
    hopeful = (guess for guess in guesses if _least_cost(guess) <= to_beat)
    return min(hopeful, key=lambda guess: _unlikeliness(guess, current, after))


def _guesses(progress: Progress, current: Matrix, after: Matrix) -> Iterator[Guess]:
    targets = [row for row in range(after.height) if row not in progress.places]
    free = [row for row in range(after.height) if row not in progress.places.values()]
    for target in targets:
        wanted = after.rows[target]
        for place in free:
            for move in _moves(current.rows, place, wanted):
                if wrong := _misses(move, current, wanted):
                    yield Guess(target, move, current, wrong, _has_wrong_sign(move, current, wanted, wrong))


def _misses(move: Combine, current: Matrix, wanted: Row) -> list[int]:
    """The columns where the move does not give the wanted row. Denominators are cleared, since cancelling is slow."""
    factors, rows = zip((move.scale, move.row), *move.additions)
    tops, bottoms = zip(*map(fraction, [*factors, -ONE]))
    weights = [top * product(bottoms[:n] + bottoms[n + 1 :]) for n, top in enumerate(tops)]
    columns = zip(*(current.rows[row] for row in rows), wanted)
    return [number for number, entries in enumerate(columns) if dot(weights, entries)]


def _moves(rows: Sequence[Row], place: int, wanted: Row) -> Iterator[Combine]:
    """Moves fitted to one or two entries of the wanted row, or to all its zeros."""
    columns = range(min(len(wanted), _MOST_COLUMNS_FITTED + len(rows)))
    singles, others = list(combinations(columns, 1)), [row for row in range(len(rows)) if row != place]
    yield Combine(place)
    for fit in singles:
        yield from fitted(rows, place, [], wanted, fit)
    for source in others:
        for fit in [*singles, *combinations(columns[:_MOST_COLUMNS_FITTED], 2)]:
            yield from fitted(rows, place, [source], wanted, fit)
    if len(zeros := [column for column in columns if not wanted[column]]) > 1:
        lead = next((column for column in columns if wanted[column]), None)
        yield from fitted(rows, place, others, wanted, zeros if lead is None else [*zeros, lead])


def _has_wrong_sign(move: Combine, current: Matrix, wanted: Row, wrong: list[int]) -> bool:
    if len(move.additions) != 1 or all(wanted):
        return False
    ((factor, source),) = move.additions
    odd = _misses(move._replace(additions=((-factor, source),)), current, wanted)
    return len(odd) == 1 and not wanted[odd[0]] and odd[0] not in wrong


def _least_cost(guess: Guess) -> int:
    """The part of its unlikeliness that shows without working out the row."""
    move = guess.move
    effort = 2 * (bool(move.additions) and move.scale != 1) + (len(move.additions) > 1)
    return 3 * guess.slips + (move.row != guess.target) + effort


def _unlikeliness(guess: Guess, current: Matrix, after: Matrix) -> tuple[int, ...]:
    """Few slips and few numbers fitted, by a move that a person would make."""
    move, result, leads = guess.move, guess.result, leading_columns(current)
    old, new = current.rows[move.row], after.rows[guess.target]
    if move.additions:
        pivots = (leads[source] for _, source in move.additions)
        has_purpose = any(column is not None and old[column] and not result[column] for column in pivots)
    else:
        has_purpose = move.scale == 1 or next(filter(None, result), 0) == 1

    def is_meant(column: int) -> bool:
        """Nobody writes a 0 under a pivot, or a leading 1, by accident."""
        if new[column]:
            return new[column] == 1 != old[column] and column == leads[move.row] and not any(new[:column])
        return bool(old[column]) and any(lead == column for row, lead in enumerate(leads) if row != move.row)

    cost = _least_cost(guess) + 3 * any(map(is_meant, guess.wrong_columns)) + 2 * (not has_purpose)
    cost += 3 * (not is_plausible(move, current.rows, result, range(current.height)))
    size = sum(map(bits_of, [move.scale, *(factor for factor, _ in move.additions)]))
    return cost, size, -guess.wrong_columns[0], guess.target
