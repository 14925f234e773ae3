"""Finding the first slip in a hand reduction: the matrix, the row, and the likely entry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from lastui.algorithms import elimination
from lastui.algorithms.structure import echelon_fault, reduced_fault
from lastui.algorithms.working import Working
from lastui.classroom.inferred_operations import Progress, explain
from lastui.classroom.intended_operation import Guess, likeliest
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.output import shown
from lastui.display.phrases import Phrases
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Combine, Operations, RowOperation
from lastui.subjects.classroom.values import Verdict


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
