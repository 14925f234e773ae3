"""From a question and an answer to the verdict. What holds under every marker is done here, once."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from lastui.errors import LastuiError, capitalised
from lastui.exact.matrix import Matrix
from lastui.exact.values import Basis, Factors, Listing, Record, Subspace, Value
from lastui.marking.attempt import Attempt, Part, Submission, opened
from lastui.marking.equality import by_value, by_value_and_shape
from lastui.marking.faults import WrongAnswerError, require
from lastui.marking.rules import Marker, Marking, marker_for
from lastui.marking.sets import marks_as_sets
from lastui.subjects.classroom.rounding import unrounded
from lastui.subjects.classroom.values import RIGHT, ROUNDED, Verdict


class Asked(NamedTuple):
    operation: str
    marking: Marking
    operands: Sequence[Any]
    options: Mapping[str, Any]
    field: str | None
    result: Value | None  # None if there is none, as for the inverse of a singular matrix

    def marker(self) -> tuple[Marker, str, Value]:
        """The marker, with the operation and the result that it is to see."""
        if self.result is None:
            return self._impossible, self.operation, "none"
        if own := self.marking.fields.get(self.field) if self.field else self.marking.marker:
            return own, self.operation, self.result
        operation, expected = self.operation, self.result
        if self.field and isinstance(expected, Record):
            operation, expected = "", expected[self.field]
        return marker_for(expected) or (by_value if self.operation else by_value_and_shape), operation, expected

    def _impossible(self, attempt: Attempt) -> None:
        said = self.marking.obstacle and attempt.answer.word("none", self.marking.obstacle.word)
        require(said, "this cannot be right; is there an answer at all?")

    @property
    def may_have_other_forms(self) -> bool:
        """Whether a valid answer might be refused, because what was asked is not known in full."""
        is_part = self.field and isinstance(self.result, Factors)
        return self.marker()[0] in (by_value, by_value_and_shape) and bool(is_part or not self.operation)


def _remark(asked: Asked, parts: Sequence[Part]) -> str | None:
    """Raises `WrongAnswerError` unless the marker takes every part, and finds no fault."""
    require(parts, "no answer is given")
    marker, operation, expected = asked.marker()
    attempt = Attempt(
        operation, asked.operands, asked.options, expected, Submission([]), asked.marking.has_running_letters
    )
    siblings = asked.result.fields if asked.field and isinstance(asked.result, Record) else ()
    answer = Submission(parts, titles={asked.field or asked.operation}, reserved={*attempt.letters, *siblings})
    if asked.result is not None and (obstacle := asked.marking.obstacle):
        needs_proviso = obstacle.has_complex_answers and not attempt.matrix.modulus
        proviso = ", if complex numbers are allowed" if needs_proviso else ""
        require(not answer.word("none", obstacle.word), obstacle.denial + proviso)
    attempt = attempt._replace(answer=answer)
    if not asked.field and not asked.marking.wants_vectors and marks_as_sets(attempt):
        return None
    if isinstance(expected, Matrix | Listing) and all(isinstance(x, Matrix) for x in opened([expected])):
        is_space = isinstance(expected, Basis | Subspace)
        require(is_space or not any(isinstance(part.value, Subspace) for part in parts), "the answer is no span")
    remark = marker(attempt)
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
    return Verdict(correct=False, reason=capitalised(reason if reason.endswith("?") else f"{reason}."))
