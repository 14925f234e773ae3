"""What the child process does for the app. Each job takes and gives only the plain records of `records`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from lastui import limits
from lastui.catalogue.conversions import as_matrix
from lastui.display import output
from lastui.display.exhibits import Handout
from lastui.errors import LastuiError, WouldOverwriteError
from lastui.evaluator.session import Session, nothing_to_calculate
from lastui.exact.matrix import Matrix
from lastui.exact.residue_matrix import reduced_matrix
from lastui.exact.residues import Modulus
from lastui.exact.steps import Answer
from lastui.exact.values import Factors, Listing, Record, Value, described, for_real
from lastui.files import reading, writing
from lastui.files.entries import matrix_of
from lastui.files.table import Options
from lastui.subjects.classroom import practice
from lastui.subjects.classroom.values import Verdict
from lastui.subjects.eigen.values import Eigenvectors
from lastui.workspace import codec
from lastui.workspace.pages import page_of, steps_page
from lastui.workspace.recording import RecordingSession, worked_again
from lastui.workspace.records import (
    Calculation,
    Failure,
    Look,
    Marked,
    Named,
    Page,
    Practice,
    Result,
    Sheet,
    new_key,
    standing,
)

_decoded = lru_cache(maxsize=2)(codec.decode)


def failure_of(error: LastuiError) -> Failure:
    return Failure(error.kind, error.message, error.hint, error.span, isinstance(error, WouldOverwriteError))


def calculate(source: str, names: Mapping[str, Named], look: Look, may_overwrite: bool = False) -> Calculation:
    """Statements before a failing one keep their effect."""
    session = RecordingSession(names, may_overwrite)
    answer = None
    assigned: dict[str, Named] = {}
    try:
        for outcome in session.run(source, look.steps):
            answer = outcome.answer
            assigned |= session.assignments()
        if answer is None:
            raise nothing_to_calculate()
    except LastuiError as error:
        return Calculation(assigned, failure=failure_of(error))
    answer = answer._replace(notes=[*session.stored.notes, *answer.notes])
    return Calculation(assigned, session.result(answer), page_of(answer, look))


def _answer(result: Result, with_steps: bool = False) -> Answer:
    value = _decoded(result.value)
    answer = Answer(
        value,
        (),
        result.notes,
        result.question,
        result.digits,
        in_decimals=result.in_decimals,
        is_modular=result.is_modular,
    )
    if not with_steps and not (isinstance(value, Handout) and value.wants_steps):
        return answer
    if (worked := worked_again(result)) is None:
        note = "There are no steps: worked again, this no longer gives the answer that was kept. Calculate it anew."
        return answer._replace(notes=[*answer.notes, note])
    notes = [*answer.notes, *worked.notes, *["There are no steps for this."] * (not worked.steps)]
    return (worked if worked.steps else answer)._replace(question=result.question, notes=list(dict.fromkeys(notes)))


def page(result: Result, look: Look) -> Page:
    return page_of(_answer(result, look.steps), look)


def failure_page(source: str, names: Mapping[str, Named], look: Look) -> Page:
    """The working that shows why there is no answer."""
    session = Session(codec.StoredNames(names))
    session.may_save = False
    try:
        return page_of(session.last(source, with_steps=True), look)
    except LastuiError as error:
        return page_of(output.stopped(error), look)


def entry_page(result: Result, place: tuple[int, int], look: Look) -> Page:
    return page_of(Answer(as_matrix(_decoded(result.value))[place]), look._replace(whole=True))


def text_of(result: Result, form: str, look: Look) -> str:
    return output.rendered(_answer(result, look.steps and form in ("latex", "markdown")), form, look.digits)


def as_named(result: Result) -> Named:
    return codec.as_named(codec.decode_stored(result.value))


def factors_in(result: Result) -> dict[str, Named]:
    """By the names that the answer shows them under."""
    value = _decoded(result.value)
    fields = value.parts if isinstance(value, Factors) else {}
    real = codec.real_letters(result.value)
    return {name: codec.as_named(for_real(part, real)) for name, part in fields.items()}


def matrices_in(result: Result) -> dict[str, Named]:
    """The parts of a result that can stand in a grid, by name. A basis is the matrix of its vectors."""
    value = _decoded(result.value)
    parts: dict[str, Value] = {"": value}
    if isinstance(value, Record):
        parts = {name: field for name, field in value.fields.items() if isinstance(field, Matrix | Listing)}
    if isinstance(value, Listing) and (spaces := [item for item in value.items if isinstance(item, Eigenvectors)]):
        vectors = [vector for space in spaces for vector in space.vectors.items]
        parts = {"eigenvalues": Listing(space.value for space in spaces), "eigenvectors": Listing(vectors)}
    found = {}
    for name, part in parts.items():
        with suppress(LastuiError):
            found[name] = codec.as_named(as_matrix(part))
    if not found:
        raise LastuiError(
            "domain", f"this result is {described(value)}, which no grid can hold", "Keep it under a name."
        )
    return found


def save(results: Sequence[Result], path: str, look: Look, may_overwrite: bool, key: str | None = None) -> None:
    is_document = re.search(r"\.(pdf|tex|md|txt)(\.gz)?$", path.lower()) is not None
    answers = [_answer(r, look.steps and is_document)._replace(given=list(_given(r))) for r in results]
    writing.save(answers, path, may_overwrite, look.digits if is_document else None, key)


def _given(result: Result) -> Iterator[tuple[str, Value]]:
    """The matrices of the question that are small enough for a page."""
    for name, named in result.inputs.items():
        is_small = isinstance(named, Sheet) and max(named.height, named.width) <= 2 * limits.STEPS_SIZE
        if is_small and result.question not in ("", name):
            yield name, codec.StoredNames({name: named})[name]


def read_file(path: str) -> tuple[Sheet, list[str]]:
    table = reading.read_file(path, Options())
    try:
        matrix_of(table, codec.entry_value)
    except LastuiError as error:
        raise error.within(reading.title_of(path)) from None
    return Sheet.of(table.rows, table.bar), table.notes


def read_text(text: str) -> tuple[Sheet, list[str]]:
    table = reading.read_text(text, Options(letters_are_entries=True))
    return Sheet.of(table.rows, table.bar), table.notes


def entry_faults(texts: Sequence[str]) -> list[str]:
    """Why each entry is no number; empty for one that is."""
    faults = []
    for text in texts:
        try:
            codec.entry_value(text)
            faults.append("")
        except LastuiError as error:
            faults.append(f"{error.message}. {error.hint}")
    return faults


def verdict(source: str, names: Mapping[str, Named]) -> Marked:
    found = Session(codec.StoredNames(names)).last(source).value
    assert isinstance(found, Verdict)
    place = (found.row or 1) - 1, (found.column or 1) - 1
    return Marked(found.correct, found.reason, place, list(found.operations or ()))


def practise(start: Sheet, operations: Sequence[str], look: Look, modulus: str = "") -> Practice:
    """The working so far. It is an ordinary result with steps, so it is saved like any other."""
    source = "rowops(" + ", ".join(["A", *('"' + re.sub(r'["\r\n]', " ", text) + '"' for text in operations)]) + ")"
    names = {"A": start, **standing(modulus)}
    answer = Session(codec.StoredNames(names)).last(source, with_steps=True)
    if not answer.steps:
        raise LastuiError("limit", "this matrix is too large to practise on", "Use one of up to 12×12.")
    matrix = as_matrix(answer.value)
    result = Result(new_key(), "", source, names, 0, codec.encode(matrix), answer.notes, None)
    hint = practice.hint(reduced_matrix(matrix, Modulus(int(modulus))) if modulus else matrix)
    return Practice(result, steps_page(answer, look), practice.stage(matrix), hint)
