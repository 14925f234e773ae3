"""Values for programs to read: the input syntax, JSON, CSV, SymPy and MATLAB."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from flint import fmpq

from lastui.display import phrases, wording
from lastui.display.characters import printable
from lastui.display.notation import MATLAB, PLAIN, SYMPY, UNICODE
from lastui.display.numbers import Printer
from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import product
from lastui.exact.steps import Answer, Step
from lastui.exact.unreduced_matrix import Unreduced
from lastui.exact.values import Case, Cases, Listing, Record, Value, described, one_matrix
from lastui.processes import cores

Json = Any


def cells(matrix: Matrix, printer: Printer) -> list[list[str]]:
    return list(_row_by_row(matrix, printer))


def _row_by_row(matrix: Matrix, printer: Printer) -> Iterator[list[str]]:
    is_literal = printer.notation is PLAIN and not printer.digits
    if is_literal and isinstance(matrix, Unreduced):
        return _in_lowest_terms(matrix)
    show: Callable[[Scalar], str] = printer
    return ([str(x) if is_literal and type(x) is fmpq else show(x) for x in row] for row in matrix.rows)


def _in_lowest_terms(matrix: Unreduced) -> Iterator[list[str]]:
    under = cache(lambda bottom: f"/{bottom}" if bottom != 1 else "")  # few differ

    def line(row: int) -> bytes:
        return ",".join([str(top) + under(bottom) for top, bottom in matrix.lowest_terms(row)]).encode()

    return (reply.decode().split(",") for reply in cores.shared_map(line, list(range(matrix.height))))


def as_source(value: Value, printer: Printer, nested: bool = False) -> str:
    """The input syntax, or SymPy's or MATLAB's. A list or a record has a line for each part."""
    joint = ", " if nested else "\n"
    match value:
        case bool():
            return str(value) if printer.notation is SYMPY else str(value).lower()
        case str():
            return repr(value) if printer.notation in (SYMPY, MATLAB) else printable(value)
        case Matrix():
            return _matrix_source(value, printer)
        case Listing():
            text = joint.join(as_source(item, printer, nested=True) for item in value.items)
            return f"[{text}]" if nested or not text else text
        case Map() if printer.notation is PLAIN:
            return f"{as_source(value.input, printer)} -> {as_source(value.image, printer)}"
        case Record():
            text = joint.join(f"{name} = {as_source(v, printer, nested=True)}" for name, v in value.fields.items())
            return f"({text})" if nested else text
        case Cases():
            return joint.join(_case_source(case, printer) for case in value.cases)
    return printer(value)


def _matrix_source(matrix: Matrix, printer: Printer) -> str:
    rows, bar = _row_by_row(matrix, printer), matrix.bar
    if printer.notation is SYMPY:
        return "Matrix([" + ", ".join(f"[{', '.join(row)}]" for row in rows) + "])"
    if bar and printer.notation is PLAIN:
        return "[" + "; ".join(f"{', '.join(row[:bar])} | {', '.join(row[bar:])}" for row in rows) + "]"
    lines = list(map(", ".join, rows))
    lines[0] = "[" + lines[0]  # before joining, since copying the whole of a large matrix takes noticeable time
    lines[-1] += "]"
    return "; ".join(lines)


def _case_source(case: Case, printer: Printer) -> str:
    when = phrases.Phrases(printer).conditions(case.conditions) or "otherwise"
    outcome = case.outcome
    return f"{when}: {outcome.message if isinstance(outcome, LastuiError) else as_source(outcome, printer, True)}"


def as_json(value: Value, printer: Printer) -> Json:
    match value:
        case bool() | str():
            return value
        case Matrix():
            return cells(value, printer)
        case Listing():
            return [as_json(item, printer) for item in value.items]
        case Record():
            return {name: as_json(field, printer) for name, field in value.fields.items()}
        case Cases():
            return {"cases": [_case_json(case, printer) for case in value.cases]}
    return printer(value)


def _case_json(case: Case, printer: Printer) -> Json:
    zero = [Printer()(product(condition)) for condition in case.conditions]
    if isinstance(outcome := case.outcome, LastuiError):
        return {"zero": zero, "error": {"kind": outcome.kind, "message": outcome.message, "hint": outcome.hint}}
    return {"zero": zero, "value": as_json(outcome, printer)}


def _step_json(step: Step, printer: Printer) -> Json:
    text = phrases.Phrases(Printer(UNICODE)).sentence(wording.WORDING[step.kind], step.facts).replace("−", "-")
    return {"text": text} if step.value is None else {"text": text, "value": as_json(step.value, printer)}


def answer_json(answer: Answer, digits: int | None, with_steps: bool) -> Json:
    found = {"value": as_json(answer.value, Printer(PLAIN, digits)), "notes": list(answer.notes)}
    if with_steps:
        found["steps"] = [_step_json(step, Printer()) for step in answer.steps]
    return found


def as_table(value: Value, purpose: str) -> Matrix:
    """The value as the one matrix that a table can hold."""
    if matrix := value.as_table() if isinstance(value, Record) else one_matrix(value):
        return matrix
    hint = "Pick one part of it" + (f", such as .{next(iter(value.fields))}" if isinstance(value, Record) else "")
    raise LastuiError("domain", f"{purpose} holds one matrix, and this is {described(value)}", hint + ".")


def as_csv(value: Value, printer: Printer, separator: str) -> str:
    """Only lastui's own printing of numbers goes in, so no cell can carry a spreadsheet command."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Arccosine):
        return _csv_cell(printer(value))
    return "\n".join(separator.join(map(_csv_cell, row)) for row in cells(as_table(value, "CSV"), printer))


def _csv_cell(text: str) -> str:
    # Bare, a letter could be taken for a label, and a spreadsheet would take -k for a formula.
    if text != "i" and text.isidentifier():
        return f"({text})"
    if text.startswith("-") and any(char.isalpha() and char not in "ie" for char in text):
        text = f"({text})"
    return f'"{text}"' if "," in text else text
