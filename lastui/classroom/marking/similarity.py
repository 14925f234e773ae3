"""Marking a diagonal or Jordan form, and the change of basis that gives it."""

from __future__ import annotations

from itertools import pairwise

from lastui.algorithms import inverses
from lastui.algorithms.structure import is_lower, is_upper
from lastui.algorithms.working import Working
from lastui.classroom.marking.attempt import Attempt
from lastui.classroom.marking.bases import rank
from lastui.classroom.marking.equality import require_same_numbers
from lastui.classroom.marking.factors import count_factors, factors_in, is_diagonal, one_factor, require_product
from lastui.classroom.marking.faults import as_matrix, entry_at, passes, require
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar

_CHANGE = "P S X V Q M T C"
_ONES_BELOW = "Yours has the 1s below the diagonal, as some books do; lastui puts them above."


def _letter(attempt: Attempt) -> str:
    return "D" if "D" in attempt.factors.parts else "J"


def _has_ones_below(form: Matrix) -> bool:
    return is_lower(form) and not is_upper(form)


def _blocks(form: Matrix, letter: str) -> list[tuple[Scalar, int]]:
    """The eigenvalue and size of each Jordan block."""
    require(letter == "J" or is_diagonal(form), "D is not diagonal")
    step = -1 if _has_ones_below(form) else 1
    for i, row in enumerate(form.rows):
        for j, entry in enumerate(row):
            is_link = j == i + step and entry == 1 and form[i, i] == form[j, j]
            require(not entry or i == j or is_link, f"{entry_at((i, j))} has no place in a Jordan form")
    starts = [n for n in range(form.height) if n == 0 or not (form[n - 1, n] or form[n, n - 1])]
    return [(form[start, start], end - start) for start, end in pairwise([*starts, form.height])]


def _require_invertible(p: Matrix) -> None:
    require(rank(p.rows) == p.height, "the columns of P are dependent")


def change_and_form(attempt: Attempt) -> str | None:
    matrix, letter = attempt.matrix, _letter(attempt)
    names = [_CHANGE, f"{letter} D J Λ", "P⁻¹ Pinv"][: max(count_factors(attempt), 2)]
    given = zip(factors_in(attempt, *names), ("P", letter, "P⁻¹"))
    p, form, *last = (as_matrix(factor, matrix.shape, name) for factor, name in given)
    _blocks(form, letter)
    _require_invertible(p)
    for inverse in last:
        require_product(Matrix.identity(p.height), "PP⁻¹ = I", p, inverse)
    if matrix @ p != p @ form:
        convention = f"yours follows the convention A = P⁻¹{letter}P; for A = P{letter}P⁻¹, give the inverse of your P"
        require(p @ matrix != form @ p, convention)
    require_product(matrix @ p, f"AP = P{letter}", p, form)
    return _ONES_BELOW if _has_ones_below(form) else None


def form_alone(attempt: Attempt) -> str | None:
    return _form(attempt, as_matrix(one_factor(attempt), attempt.matrix.shape))


def change_alone(attempt: Attempt) -> str | None:
    p = as_matrix(one_factor(attempt), attempt.matrix.shape)
    _require_invertible(p)
    form = inverses.inverse(p, Working()) @ attempt.matrix @ p
    wanted = "diagonal" if _letter(attempt) == "D" else "a Jordan form"
    require(passes(lambda: _form(attempt, form)), f"P⁻¹AP is not {wanted}")
    return "Yours puts the 1s below the diagonal, as some books do." if _has_ones_below(form) else None


def _form(attempt: Attempt, form: Matrix) -> str | None:
    letter = _letter(attempt)
    expected = attempt.factors[letter]
    blocks, wanted = _blocks(form, letter), _blocks(expected, letter)
    require_same_numbers(expected.diagonal, form.diagonal, "eigenvalue")
    require(all(blocks.count(block) == wanted.count(block) for block in blocks), "the blocks have the wrong sizes")
    return _ONES_BELOW if _has_ones_below(form) else None
