"""Checking answers, and row operations done by hand."""

from __future__ import annotations

from lastui import limits
from lastui.algorithms.board import Board
from lastui.algorithms.working import Working
from lastui.classroom import slips
from lastui.classroom.marking.attempt import Part
from lastui.classroom.marking.faults import WrittenEquation
from lastui.classroom.marking.verdict import Asked, verdict
from lastui.classroom.marking.words import OBSTACLES
from lastui.classroom.practice import read_operation, split_operations
from lastui.display.output import excluded_by
from lastui.display.wording.classroom import RIGHT
from lastui.errors import LastuiError, quoted
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Combine
from lastui.exact.values import Record, Value, parameters_in
from lastui.operations.catalogue import Call, Equation, Question, operation
from lastui.operations.exercises import question_of
from lastui.operations.operands import field_of
from lastui.operations.systems import system_of
from lastui.subjects.classroom.values import Exercise, Verdict

GROUP = "Classroom"


@operation(
    GROUP,
    "check",
    "question:question answer:answer*",
    "Mark your answer without giving the right one away",
    "check(inv([1 2; 3 4]), [-2 1; 3/2 1/2])",
    aliases="mark",
    options="name:answer*",
    modulo="any",
)
def check(call: Call, question: Question, /, *answers: Value | Equation, **named: Value) -> Record:
    work = Working()
    asked = _asked(_unwrapped(call, question), Call(work, call.host))
    parts = [*(("", answer) for answer in answers), *named.items()]
    found = verdict(asked, [Part(name, _as_value(answer)) for name, answer in parts])
    if not found.correct and asked.may_have_other_forms:
        call.work.note(
            "This was compared with one fixed value. To allow every valid form, ask in full: check(ref(A), B)."
        )
    if found.correct and (special := excluded_by(work.assumptions)):
        remark = "" if found.reason == RIGHT else f" {found.reason}"
        reason = f"Your answer is right in general. Look apart at {special}.{remark}"
        return Verdict(correct=True, reason=reason)
    return found


def _as_value(given: Value | Equation) -> Value:
    return WrittenEquation(zeros=given.zeros) if isinstance(given, Equation) else given


def _is_numeric(operand: object) -> bool:
    if isinstance(operand, Map):
        return not operand.parameters
    return isinstance(operand, Matrix) and not operand.parameters


def _asked(question: Question, call: Call) -> Asked:
    name, operands = question.operation.name if question.operation else "", question.operands
    try:
        result = question.answer(call)
    except LastuiError as error:
        is_numeric = all(map(_is_numeric, operands))
        if name not in OBSTACLES or error.kind not in ("singular", "domain") or not is_numeric:
            raise
        return Asked(name, operands, question.options, question.field, None)
    if name == "solve":
        operands = system_of(call.work, *operands, **question.options)[:2]
    if question.field and (name, question.field) != ("solve", "x"):
        field_of(result, question.field)
    return Asked(name, [_as_value(operand) for operand in operands], question.options, question.field, result)


def _unwrapped(call: Call, question: Question) -> Question:
    """An exercise stands for the question that it asks."""
    if question.field or (question.operation and question.operation.name != "exercise"):
        return question
    posed = question.answer(call)
    if not isinstance(posed, Exercise):
        return question
    return question_of(posed.topic, posed.question)


@operation(
    GROUP,
    "checksteps",
    "first:matrix second:matrix more:matrix*",
    "Find the slip in a row reduction done by hand",
    "checksteps([1 2; 3 4], [1 2; 0 -2], [1 2; 0 1])",
    aliases="findslip",
    modulo="prime",
)
def check_steps(call: Call, *matrices: Matrix) -> Record:
    if matrices[0].height > limits.STEPS_SIZE or matrices[0].width > 2 * limits.STEPS_SIZE:
        raise LastuiError("limit", f"steps are checked for up to {limits.STEPS_SIZE} rows", "Use check(rref(A), B).")
    return slips.check_steps(matrices, call.work)


@operation(
    GROUP,
    "rowops",
    "A:matrix operations:text*",
    "Carry out row operations written as on paper",
    'rowops([1 2; 3 4], "R2 - 3R1", "R2 / -2")',
    modulo="prime",
)
def row_operations(call: Call, a: Matrix, *texts: str) -> Matrix:
    board = Board(a, call.work)
    call.work.record("start", a)
    for text in (piece.strip() for whole in texts for piece in split_operations(whole)):
        try:
            step = read_operation(text, a.height, call.host.scalar)
        except LastuiError as error:
            raise error.within(quoted(text)) from None
        if isinstance(step, Combine) and parameters_in(step.scale):
            call.work.note(f"{quoted(text)} is a row operation only where its factor is not zero.")
        board.apply(step)
    return board.matrix
