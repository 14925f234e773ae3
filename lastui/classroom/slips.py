"""Finding the first slip in a hand reduction: the matrix, the row, and the likely entry."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from flint import fmpq

from lastui.algorithms import elimination
from lastui.algorithms.board import applied
from lastui.algorithms.forms import echelon_fault, reduced_fault
from lastui.algorithms.working import Working
from lastui.classroom.moves import Progress, explain, fitted
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.output import shown
from lastui.display.phrases import Phrases
from lastui.exact.matrix import Matrix, Row
from lastui.exact.scalars import bits_of
from lastui.exact.steps import Combine, Operations, RowOperation
from lastui.exact.values import Listing, Record, Value

_MOST_COLUMNS_FITTED = 5


class Guess(NamedTuple):
    """What the student probably meant to do to a row."""

    target: int
    move: Combine
    result: Row
    wrong_columns: list[int]


def worded(operations: Sequence[RowOperation]) -> str:
    return ", ".join(map(Phrases(Printer(UNICODE)).operation, operations)) or "no change"


def check_steps(matrices: Sequence[Matrix], work: Working) -> Record:
    named: list[Value] = []
    for number, (before, after) in enumerate(pairwise(matrices), 2):
        if before.shape != after.shape:
            reason = f"Matrix {number} is {after.dimensions}, but the one before it is {before.dimensions}."
            return Record("verdict", correct=False, reason=reason, step=fmpq(number), operations=Listing(named))
        progress = explain(before, after)
        if len(progress.places) < after.height:
            return Record("verdict", **_slip(number, before, after, progress), operations=Listing(named))
        named.append(worded(progress.operations()))
        work.record("row operations", after, number=number, operations=Operations(progress.operations()))
    last = matrices[-1]
    form = (
        "" if echelon_fault(last) else f" The last one is in {'' if reduced_fault(last) else 'reduced '}echelon form."
    )
    return Record(
        "verdict", correct=True, reason=f"Each matrix follows from the one before.{form}", operations=Listing(named)
    )


def _slip(number: int, before: Matrix, after: Matrix, progress: Progress) -> dict[str, Value]:
    guesses = list(_guesses(progress, after))
    guess = min(guesses, key=lambda each: _unlikeliness(each, progress.rows[each.move.row], after))
    row, column = guess.target + 1, guess.wrong_columns[0] + 1
    found: dict[str, Value] = {"correct": False, "reason": "", "step": fmpq(number), "row": fmpq(row)}
    reason = f"Row {row} of matrix {number} does not follow."
    if len(guess.wrong_columns) <= max(after.width // 2, 1):
        meant = "If it is only copied" if guess.move == Combine(guess.move.row) else f"By {worded([guess.move])}"
        value, given = guess.result[column - 1], after[row - 1, column - 1]
        reason += f" {meant}, entry ({row},{column}) should be {shown(value)}, not {shown(given)}."
        found |= {"column": fmpq(column), "value": value}
    elif elimination.reduced_form(before, Working()).matrix == elimination.reduced_form(after, Working()).matrix:
        reason += " No few row operations give it; if you made many, write down the matrices in between."
    return {**found, "reason": reason}


def _guesses(progress: Progress, after: Matrix) -> Iterator[Guess]:
    """Moves fitted to one or two entries of an unexplained row, with the entries that then disagree."""
    rows, current = progress.rows, Matrix(progress.rows)
    targets = [row for row in range(after.height) if row not in progress.places]
    free = [row for row in range(after.height) if row not in progress.places.values()]
    columns = range(min(after.width, _MOST_COLUMNS_FITTED + after.height))
    for target in targets:
        wanted = after.rows[target]
        for place in free:
            moves = [Combine(place)]
            moves += [move for column in columns for move in fitted(rows, place, [], wanted, [column])]
            for source in (row for row in range(after.height) if row != place):
                fits = [*combinations(columns, 1), *combinations(columns[:_MOST_COLUMNS_FITTED], 2)]
                moves += [move for fit in fits for move in fitted(rows, place, [source], wanted, fit)]
            for move in moves:
                result = applied(move, current).rows[place]
                if wrong := [column for column in range(after.width) if result[column] != wanted[column]]:
                    yield Guess(target, move, result, wrong)


def _unlikeliness(guess: Guess, old: Row, after: Matrix) -> tuple[int, ...]:
    """Few wrong entries and few numbers fitted, by a move that clears an entry or makes a leading 1."""
    move = guess.move
    fitted_numbers = len(move.additions) + (move.scale != 1)
    clears = any(was and not now for was, now in zip(old, guess.result))
    has_purpose = clears if move.additions else move.scale == 1 or next(filter(None, guess.result), 0) == 1
    size = sum(map(bits_of, [move.scale, *(factor for factor, _ in move.additions)]))
    cost = 3 * len(guess.wrong_columns) + 2 * (fitted_numbers > 1) + 2 * (not has_purpose) + (move.row != guess.target)
    cost += 3 * any(old[column] and not after[guess.target, column] for column in guess.wrong_columns)  # a 0 is meant
    return cost, size, -guess.wrong_columns[0], guess.target
