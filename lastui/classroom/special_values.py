"""The values of k at which a square system has no solution, and infinitely many. Only its last equation holds k."""

from __future__ import annotations

from lastui.algorithms import elimination
from lastui.algorithms.board import Board
from lastui.algorithms.working import Working
from lastui.exact.factors import formal_factors
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar, fraction
from lastui.exact.scalars import parameter, substituted
from lastui.exact.steps import Factored
from lastui.glyphs import subscripted
from lastui.subjects.systems.values import SpecialValues

LETTER = "k"


def special_values(augmented: Matrix, work: Working) -> SpecialValues:
    work.record("start", augmented)
    echelon = elimination.forward(Board(augmented, work), may_scale=False, width=augmented.height - 1)
    coefficient, right = echelon.matrix.rows[-1][-2:]
    unit, factors = formal_factors(fraction(coefficient)[0])
    unknown, left = subscripted("x", augmented.height), Factored([(unit, 1)] * (unit != 1) + factors)
    work.record("last equation", left=left, unknown=unknown, right=right)
    found: dict[str, Scalar] = {}
    for factor, _ in factors:
        root = parameter(LETTER) - factor
        side = substituted(right, {LETTER: root})
        work.record("contradiction at" if side else "free unknown at", root=root, side=side, unknown=unknown)
        found["none" if side else "infinite"] = root
    work.record("unique elsewhere")
    return SpecialValues(**found)
