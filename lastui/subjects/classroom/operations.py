"""Checking answers, row operations done by hand, and methods compared."""

from time import perf_counter

from flint import fmpq

from lastui import limits
from lastui.algorithms.board import Board
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import field_of
from lastui.catalogue.entries import Question, operation
from lastui.catalogue.kinds import MATRIX, QUESTION, TEXT
from lastui.catalogue.scope import Call, Equation
from lastui.catalogue.topics import TOPICS
from lastui.display.output import excluded_by
from lastui.errors import LastuiError, quoted, within
from lastui.exact import functions
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.steps import Combine
from lastui.exact.values import Record, Value, parameters_in
from lastui.marking.attempt import Part
from lastui.marking.faults import WrittenEquation, WrittenFunction
from lastui.marking.rules import Marking
from lastui.subjects.classroom import slips
from lastui.subjects.classroom.answers import ANSWER, marking_of
from lastui.subjects.classroom.practice import read_operation, split_operations
from lastui.subjects.classroom.values import RIGHT, Exercise, Timings, Verdict
from lastui.subjects.classroom.verdicts import Asked, verdict

_TIMED_AGAIN_BELOW = 0.3  # seconds


@operation(
    "Classroom",
    {"question": QUESTION, "answer*": ANSWER},
    "check(inv([1 2; 3 4]), [-2 1; 3/2 1/2])",
    aliases="mark",
    options={"name*": ANSWER},
    modulo="any",
)
def check(call: Call, question: Question, /, *answers: Value | Equation, **named: Value) -> Record:
    """Mark your answer without giving the right one away."""
    work = Working()
    asked = _asked(_unwrapped(call, question), Call(work, call.host))
    parts = [(name, _as_value(answer)) for name, answer in (*(("", each) for each in answers), *named.items())]
    if (whole := work.exponents | call.work.exponents) and asked.result is not None:
        asked = asked._replace(result=_at_whole_numbers(asked.result, whole))
        parts = [(name, _at_whole_numbers(answer, whole)) for name, answer in parts]
    found = verdict(asked, [_as_part(name, answer, asked.marking) for name, answer in parts])
    if not found.correct and asked.may_have_other_forms:
        call.work.note(
            "This was compared with one fixed value. To allow every valid form, ask in full: check(ref(A), B)."
        )
    if found.correct and (special := excluded_by(work.assumptions)):
        remark = "" if found.reason == RIGHT else f" {found.reason}"
        reason = f"Your answer is right in general. Look apart at {special}.{remark}"
        return Verdict(correct=True, reason=reason)
    return found


def _at_whole_numbers(value: Value, letters: frozenset[str]) -> Value:
    """Where Aⁿ is asked for, cos 2πn is 1."""
    if isinstance(value, Matrix):
        return value.map(lambda entry: functions.at_whole_numbers(entry, letters))
    return functions.at_whole_numbers(value, letters) if isinstance(value, Scalar) else value


def _as_part(name: str, value: Value, marking: Marking) -> Part:
    """Where no function is asked for, the t of `x(t) = …` says nothing."""
    if isinstance(value, WrittenFunction) and marking.form != "functions":
        return Part(value.letter, value.value)
    return Part(name, value)


def _as_value(given: Value | Equation) -> Value:
    return WrittenEquation(zeros=given.zeros) if isinstance(given, Equation) else given


def _is_numeric(operand: object) -> bool:
    if isinstance(operand, Map):
        return not operand.parameters
    return isinstance(operand, Matrix) and not operand.parameters


def _asked(question: Question, call: Call) -> Asked:
    name = question.operation.name if question.operation else ""
    marking, operands = marking_of(question), question.operands
    try:
        result = question.answer(call)
    except LastuiError as error:
        if not marking.obstacle or error.kind not in ("singular", "domain") or not all(map(_is_numeric, operands)):
            raise
        return Asked(name, marking, operands, question.options, question.field, None)
    if marking.operands:
        operands = marking.operands(call.work, *operands, **question.options)
    stands_for_all = marking.marker and marking.fields.get(question.field or "") is marking.marker  # the x of a system
    if question.field and not stands_for_all:
        field_of(result, question.field)
    return Asked(name, marking, list(map(_as_value, operands)), question.options, question.field, result)


def _unwrapped(call: Call, question: Question) -> Question:
    """An exercise stands for the question that it asks."""
    if question.field or (question.operation and question.operation.name != "exercise"):
        return question
    posed = question.answer(call)
    if not isinstance(posed, Exercise):
        return question
    return TOPICS[posed.topic].question(posed.question)


@operation(
    "Classroom",
    {"first": MATRIX, "second": MATRIX, "more*": MATRIX},
    "checksteps([1 2; 3 4], [1 2; 0 -2], [1 2; 0 1])",
    aliases="findslip",
    modulo="prime",
)
def check_steps(call: Call, *matrices: Matrix) -> Record:
    """Find the slip in a row reduction done by hand."""
    if matrices[0].height > limits.STEPS_SIZE or matrices[0].width > 2 * limits.STEPS_SIZE:
        raise LastuiError("limit", f"steps are checked for up to {limits.STEPS_SIZE} rows", "Use check(rref(A), B).")
    return slips.check_steps(matrices, call.work)


@operation("Classroom", {"A": MATRIX, "operations*": TEXT}, 'rowops([1 2; 3 4], "R2 - 3R1", "R2 / -2")', modulo="prime")
def row_ops(call: Call, a: Matrix, *texts: str) -> Matrix:
    """Carry out row operations written as on paper."""
    board = Board(a, call.work)
    call.work.record("start", a)
    for text in (piece.strip() for whole in texts for piece in split_operations(whole)):
        with within(quoted(text)):
            step = read_operation(text, a.height, call.host.scalar)
        if isinstance(step, Combine) and parameters_in(step.scale):
            call.work.note(f"{quoted(text)} is a row operation only where its factor is not zero.")
        board.apply(step)
    return board.matrix


@operation("Arithmetic", {"question": QUESTION}, "compare(det([2 1 0; 1 3 1; 0 1 4]))", modulo="any")
def compare(call: Call, question: Question) -> Record:
    """Time and multiplications of every method of mul, det, inv or solve."""
    if not question.operation or not question.operation.methods or question.field:
        raise LastuiError("domain", "only mul, det, inv and solve have methods", "Write, say, compare(det(A)).")
    expected = question.answer(Call(Working(), call.host))
    figures: dict[str, Value] = {}
    for method in question.operation.methods:
        try:
            value, work, elapsed = _timed(call, question, method)
            if elapsed < _TIMED_AGAIN_BELOW:  # the first run may have had to load the method
                elapsed = min(elapsed, _timed(call, question, method)[2])
        except LastuiError as error:
            call.work.note(f"{method} does not apply: {error.message}.")
            continue
        seconds = fmpq(max(round(elapsed * 10**6), 1), 10**6)
        if value != expected:
            raise AssertionError(f"{method} disagrees with the default method")
        figures[method] = Timings.of(seconds=seconds, multiplications=fmpq(work.multiplications))
    call.work.note(f"All {len(figures)} methods agree.")
    return Timings.of(**figures)


def _timed(call: Call, question: Question, method: str) -> tuple[Value, Working, float]:
    work, start = Working(), perf_counter()
    return question.answer(Call(work, call.host, method)), work, perf_counter() - start
