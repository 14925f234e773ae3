"""Finding the first slip in a hand reduction: the matrix, the row, and the likely entry."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from typing import NamedTuple

from lastui.algorithms import elimination
from lastui.algorithms.board import applied
from lastui.algorithms.structure import echelon_fault, leading_columns, reduced_fault
from lastui.algorithms.working import Working
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.output import shown
from lastui.display.phrases import Phrases
from lastui.exact.matrix import Matrix, Row
from lastui.exact.polynomial import ONE, fraction
from lastui.exact.scalars import bits_of, dot, product
from lastui.exact.steps import Combine, Operations, RowOperation
from lastui.subjects.classroom.inferred_operations import Progress, explain, fitted, is_plausible
from lastui.subjects.classroom.values import Verdict

_MOST_COLUMNS_FITTED = 5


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
        return f"By {worded([guess.move])}" + " and a swap" * is_moved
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
