"""From a question and an answer to the verdict. What holds under every marker is done here, once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from lastui.classroom.marking.attempt import Attempt, Marker, Part, Submission
from lastui.classroom.marking.eigenvectors import are_eigenspaces
from lastui.classroom.marking.equality import by_value, by_value_and_shape
from lastui.classroom.marking.faults import WrongAnswerError, require
from lastui.classroom.marking.markers import BY_KIND, BY_QUESTION
from lastui.classroom.marking.rounding import unrounded
from lastui.classroom.marking.words import OBSTACLES
from lastui.display.wording.classroom import RIGHT, ROUNDED
from lastui.errors import LastuiError, capitalised
from lastui.exact.values import Factors, Record, Value
from lastui.subjects.classroom.values import Verdict
from lastui.subjects.eigen.values import Eigenvectors


class Asked(NamedTuple):
    operation: str
    operands: Sequence[Any]
    options: Mapping[str, Any]
    field: str | None
    result: Value | None  # None if there is none, as for the inverse of a singular matrix

    def marker(self) -> tuple[Marker, str, Value]:
        """The marker, with the operation and the result that it is to see."""
        if self.result is None:
            return _impossible, self.operation, "none"
        name = f"{self.operation}.{self.field}" if self.field else self.operation
        if name in BY_QUESTION:
            return BY_QUESTION[name], self.operation, self.result
        operation, expected = self.operation, self.result
        if self.field and isinstance(expected, Record):
            operation, expected = "", expected[self.field]
        default = by_value if self.operation else by_value_and_shape
        return BY_KIND.get(Eigenvectors if are_eigenspaces(expected) else type(expected), default), operation, expected

    @property
    def may_have_other_forms(self) -> bool:
        """Whether a valid answer might be refused, because what was asked is not known in full."""
        is_part = self.field and isinstance(self.result, Factors)
        return self.marker()[0] in (by_value, by_value_and_shape) and bool(is_part or not self.operation)


def _impossible(attempt: Attempt) -> None:
    said = attempt.answer.word("none", OBSTACLES[attempt.operation])
    require(said, "this cannot be right; is there an answer at all?")


def _remark(asked: Asked, parts: Sequence[Part]) -> str | None:
    """Raises `WrongAnswerError` unless the marker takes every part, and finds no fault."""
    require(parts, "no answer is given")
    marker, operation, expected = asked.marker()
    attempt = Attempt(operation, asked.operands, asked.options, expected, Submission([]))
    siblings = asked.result.fields if asked.field and isinstance(asked.result, Record) else ()
    answer = Submission(parts, titles={asked.field or asked.operation}, reserved={*attempt.letters, *siblings})
    if asked.result is not None and asked.operation in OBSTACLES:
        there_is = "the matrix does have an inverse" if asked.operation == "inv" else "there are such factors"
        is_complex = asked.operation == "diagonalize" and not attempt.matrix.modulus
        complex_ones = ", if complex numbers are allowed" * is_complex
        require(not answer.word("none", OBSTACLES[asked.operation]), there_is + complex_ones)
    remark = marker(attempt._replace(answer=answer))
    answer.require_nothing_left()
    return remark


def _is_only_rounded(asked: Asked, parts: Sequence[Part]) -> bool:
    with suppress(LastuiError):
        for values in unrounded([part.value for part in parts], asked.marker()[2]):
            with suppress(WrongAnswerError, LastuiError):
                _remark(asked, [Part(part.name, value) for part, value in zip(parts, values)])
                return True
    return False


def verdict(asked: Asked, parts: Sequence[Part]) -> Verdict:
    try:
        return Verdict(correct=True, reason=_remark(asked, parts) or RIGHT)
    except WrongAnswerError as error:
        reason = str(error)
    if _is_only_rounded(asked, parts):
        return Verdict(correct=False, reason=ROUNDED)
    return Verdict(correct=False, reason=f"{capitalised(reason)}{'.' * (reason[-1] != '?')}")
