"""Marking conics."""

from itertools import permutations, product

from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameter, parameters_of
from lastui.exact.values import Record, Value
from lastui.marking.attempt import Attempt, Part
from lastui.marking.factors import is_diagonal, one_factor, require_orthonormal
from lastui.marking.faults import WrittenEquation, WrongAnswerError, as_matrix, as_number, require, zeros_in
from lastui.marking.rules import marks
from lastui.marking.words import meaning_of
from lastui.subjects.conics.values import Conic
from lastui.subjects.forms.quadratics import Quadratic


def _is_whole_answer(part: Part) -> bool:
    return isinstance(part.value, Record) and not isinstance(part.value, WrittenEquation)


@marks(Conic)
def conic(attempt: Attempt) -> None:
    """Its kind, its standard form, or both."""
    answer = attempt.answer
    if answer.as_printed(attempt.expected_as(Conic)):
        return
    if whole := answer.take(_is_whole_answer, 1):
        require(not whole[0].name and whole[0].value == attempt.expected, "that is not the answer")
        return
    words = answer.take(lambda part: part.name in ("", "kind") and isinstance(part.value, str), 1)
    for _, word in words:
        _require_kind(attempt, word)
    if len(answer) or not words:
        standard_form(attempt)


def kind_of_conic(attempt: Attempt) -> None:
    _require_kind(attempt, attempt.answer.single())


def _require_kind(attempt: Attempt, word: Value) -> None:
    require(meaning_of(word), "the kind is a word, such as ellipse")
    expected = attempt.expected_as(Conic)
    require(meaning_of(word) in (expected.kind, expected.round_kind), "it is not of that kind")


def standard_form(attempt: Attempt) -> None:
    """In any letters, with the axes in any order and sense, and times any number."""
    (name, given), *others = attempt.answer.take(lambda part: True) or [Part("", "")]
    require(not others and isinstance(given, Scalar | WrittenEquation), "give the standard form as one equation")
    zeros = zeros_in([given]) or [as_number(given) - (parameter(name) if len(name) == 1 else 0)]
    require(len(zeros) == 1 and (len(name) < 2 or name == "standard"), "give the standard form as one equation")
    expected = attempt.expected_as(Conic).standard
    ours, theirs = sorted(parameters_of(expected)), sorted(parameters_of(zeros[0]))
    parts = Quadratic.of(zeros[0], theirs) if theirs else None
    if parts is None or len(theirs) != len(ours):
        raise WrongAnswerError("this is not its standard form")
    require(is_diagonal(parts.matrix), "a standard form has no cross terms")
    choices = product(permutations(map(parameter, ours)), product((1, -1), repeat=len(ours)))
    renamed = (parts.at([letter * side for letter, side in zip(*choice)]) for choice in choices)
    require(any(not parameters_of(each / expected) for each in renamed), "this is not its standard form")


def principal_axes(attempt: Attempt) -> None:
    expected = attempt.expected_as(Conic)
    parts = Quadratic.of(expected.equation, expected.variables)
    assert parts
    require_orthonormal(q := as_matrix(one_factor(attempt), parts.matrix.shape, "Q"), "Q")
    require(q == q.conjugate() and is_diagonal(q.transpose() @ parts.matrix @ q), "this Q leaves a cross term")
