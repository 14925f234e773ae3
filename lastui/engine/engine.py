"""All that the app, the command and Python may ask.

The app imports this at its start and calls it in a child process, so the mathematics is imported only on use, and what
the app is given is the plain text of `records`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from lastui.algorithms import working
from lastui.catalogue import conversions, entries, scope, topics
from lastui.display import output
from lastui.engine import codec, pages, previews, recording, records
from lastui.errors import LastuiError, capitalised, nothing_to_calculate, within
from lastui.evaluator import session as evaluation
from lastui.exact import matrix as matrices
from lastui.exact import steps, values
from lastui.files import entries as file_entries
from lastui.files import reading, writing
from lastui.files import table as tables
from lastui.subjects.classroom import practice
from lastui.subjects.classroom import values as classroom
from lastui.subjects.files import operations as file_operations
from lastui.syntax.names import STANDING_MODULUS

if TYPE_CHECKING:
    from lastui.display.lines import Line
    from lastui.engine.records import Calculation, Look, Marked, Named, Page, Practice, Result, Sheet
    from lastui.exact.polynomial import Scalar


class Engine:
    """Runs statements among `names`, as a workspace keeps them."""

    def __init__(self, names: Mapping[str, Named] = {}) -> None:
        self.names = names

    def __repr__(self) -> str:
        return f"Engine({self.names})"

    @cached_property
    def session(self) -> evaluation.Session:
        return evaluation.Session(codec.StoredNames(self.names) if self.names else {})

    # Statements and their values, for the command and Python

    def run(self, source: str, with_steps: bool = False) -> Iterator[steps.Outcome]:
        """A statement that fails raises `LastuiError` and changes nothing."""
        return self.session.run(source, with_steps)

    def last(self, source: str, with_steps: bool = False) -> steps.Answer:
        return self.session.last(source, with_steps)

    def entry(self, text: str) -> Scalar:
        return self.session.scalar(text)

    def define(self, name: str, value: values.Value) -> None:
        self.session.names[name] = value

    def load(self, name: str, path: str) -> steps.Answer:
        work = working.Working()
        self.define(name, value := file_operations.load(scope.Call(work, self.session), path))
        return steps.Answer(values.bare(value), notes=work.notes)

    # Statements and their pages, for the app

    def calculate(self, source: str, look: Look, may_overwrite: bool = False) -> Calculation:
        """Statements before a failing one keep their effect."""
        session, answer = recording.RecordingSession(self.names, may_overwrite), None
        assigned: dict[str, Named] = {}
        try:
            for outcome in session.run(source, look.steps):
                answer = outcome.answer
                assigned |= session.assignments()
            if answer is None:
                raise nothing_to_calculate()
        except LastuiError as error:
            return records.Calculation(assigned, failure=records.Failure.of(error))
        result = session.result(answer := answer._replace(notes=[*session.stored.notes, *answer.notes]))
        factors = self.factors_in(result) if isinstance(values.bare(answer.stored), values.Factors) else {}
        numbers = [name for name in assigned if codec.is_number(session.names[name])]
        return records.Calculation(assigned, result, pages.page_of(answer, look), factors=factors, numbers=numbers)

    def failure_page(self, source: str, look: Look) -> Page:
        """The working that shows why there is no answer."""
        self.session.may_save = False
        try:
            return pages.page_of(self.last(source, with_steps=True), look)
        except LastuiError as error:
            return pages.page_of(output.stopped(error), look)

    def preview(self, source: str, look: Look) -> list[Line]:
        """Nothing for what would come out differently when it is really asked: chance, or a saved file."""
        session = recording.RecordingSession(self.names)
        session.may_save, seed = False, session.seed
        try:
            found = session.last(source)
        except LastuiError as error:
            is_unfinished = error.kind in ("syntax", "name")
            return [] if is_unfinished else pages.remark(f"! {error.message}.", "error", look).lines
        if session.seed != seed or (isinstance(found.value, str) and "save" in source.lower()):
            return []
        if cells := (page := pages.page_of(found._replace(notes=()), look)).cells:
            page = pages.remark(f"A {cells.height}×{cells.width} matrix, too large to show here.", "note", look)
        return page.lines

    @staticmethod
    def facts(sheet: Sheet, modulus: str) -> list[str]:
        return previews.facts(sheet, modulus)

    @staticmethod
    def load_everything() -> None:
        """So that no import is counted against a preview, which has little time."""
        list(entries.CATALOGUE.values())
        Engine.facts(records.Sheet.of([["1"]]), "")

    # The classroom

    def mark(self, check: str) -> Marked:
        found = self.last(check).value
        assert isinstance(found, classroom.Verdict)
        place = (found.row or 1) - 1, (found.column or 1) - 1
        return records.Marked(found.correct, found.reason, place, list(found.operations or ()))

    def factors_asked_for(self, question: str) -> list[str]:
        """By name. There are none if the answer is one thing, or if there is no answer."""
        try:
            value = self.last(question).value
        except LastuiError as error:
            if error.kind not in ("singular", "domain"):
                raise
            return []
        return list(value.parts) if isinstance(value, values.Factors) else []

    def worked_solution(self, exercise: str, look: Look) -> Page:
        posed, work = self.last(exercise).value, working.Working(shows_steps=True)
        assert isinstance(posed, classroom.Exercise)
        value = topics.TOPICS[posed.topic].solved(posed.question, work, self.session)
        return pages.page_of(steps.Answer(value, work.steps), look)

    def practise(self, operations: Sequence[str], look: Look) -> Practice:
        """The working so far on the matrix A. It is an ordinary result with steps, so it is saved like any other."""
        source = "rowops(" + ", ".join(["A", *('"' + re.sub(r'["\r\n]', " ", text) + '"' for text in operations)]) + ")"
        if not (answer := self.last(source, with_steps=True)).steps:
            raise LastuiError("limit", "this matrix is too large to practise on", "Use one of up to 12×12.")
        matrix, modulus = conversions.as_matrix(answer.value), self.session.names.get(STANDING_MODULUS)
        result = records.Result(records.new_key(), "", source, self.names, 0, codec.encode(matrix), answer.notes, None)
        hint = practice.hint(matrix, None if modulus is None else conversions.as_whole(modulus))
        return records.Practice(result, pages.steps_page(answer, look), practice.stage(matrix), hint)

    # Results that were kept

    @staticmethod
    def page(result: Result, look: Look) -> Page:
        return pages.page_of(recording.answer_of(result, look.steps), look)

    @staticmethod
    def entry_page(result: Result, place: tuple[int, int], look: Look) -> Page:
        entry = conversions.as_matrix(recording.value_of(result))[place]
        return pages.page_of(steps.Answer(entry), look._replace(whole=True))

    @staticmethod
    def picture_page(result: Result, look: Look) -> Page:
        """The picture, or the reason why there is none."""
        try:
            return pages.picture_page(recording.plotted(result), result, look)
        except LastuiError as error:
            return pages.remark(f"{capitalised(error.message)}. {error.hint}", "note", look)

    @staticmethod
    def as_picture(result: Result) -> Result:
        """With its picture in place of its answer, to be saved."""
        return result._replace(value=codec.encode(recording.plotted(result)), notes=())

    @staticmethod
    def text_of(result: Result, form: str, look: Look) -> str:
        answer = recording.answer_of(result, look.steps and form in ("latex", "markdown"))
        return output.rendered(answer, form, look.digits)

    @staticmethod
    def as_named(result: Result) -> Named:
        return codec.as_named(codec.decode_stored(result.value))

    @staticmethod
    def is_matrix(result: Result) -> bool:
        return isinstance(recording.value_of(result), matrices.Matrix)

    @staticmethod
    def factors_in(result: Result) -> dict[str, Named]:
        """By the names that the answer shows them under."""
        if not isinstance(value := recording.value_of(result), values.Factors):
            return {}
        proviso = codec.proviso_of(result.value)
        return {name: codec.as_named(values.provided(part, proviso)) for name, part in value.parts.items()}

    @staticmethod
    def matrices_in(result: Result) -> dict[str, Sheet]:
        return recording.matrices_in(result)

    @staticmethod
    def summaries(stored: Sequence[str]) -> list[str]:
        return previews.summaries(stored)

    # Files, and text that is typed or pasted

    @staticmethod
    def save(results: Sequence[Result], path: str, look: Look, may_overwrite: bool, key: str | None = None) -> None:
        is_document = re.search(r"\.(pdf|tex|md|txt)(\.gz)?$", path.lower()) is not None
        answers = [
            recording.answer_of(result, look.steps and is_document)._replace(given=list(recording.given_in(result)))
            for result in results
        ]
        writing.save(answers, path, may_overwrite, look.digits if is_document else None, key)

    @staticmethod
    def read_file(path: str) -> tuple[Sheet, list[str]]:
        """The entries as texts, and notes on how they were read."""
        table = reading.read_file(path, tables.Options())
        with within(reading.title_of(path)):
            if not table.saved:
                file_entries.matrix_of(table, codec.entry_value)
            return codec.sheet_of(table), table.notes

    @staticmethod
    def read_text(text: str) -> tuple[Sheet, list[str]]:
        table = reading.read_text(text, tables.Options(letters_are_entries=True))
        return codec.sheet_of(table), table.notes

    @staticmethod
    def entry_faults(texts: Sequence[str]) -> list[str]:
        """Why each entry is no number; empty for one that is."""
        faults = []
        for text in texts:
            try:
                codec.entry_value(text)
                faults.append("")
            except LastuiError as error:
                faults.append(str(error))
        return faults
