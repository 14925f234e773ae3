"""Jobs for the app's classroom."""

from __future__ import annotations

from collections.abc import Mapping

from lastui.algorithms.working import Working
from lastui.catalogue.topics import TOPICS
from lastui.errors import LastuiError
from lastui.evaluator.session import Session
from lastui.exact.steps import Answer
from lastui.exact.values import Factors
from lastui.subjects.classroom.values import Exercise
from lastui.workspace import codec
from lastui.workspace.pages import page_of
from lastui.workspace.records import Look, Named, Page


def answer_parts(question: str, names: Mapping[str, Named]) -> list[str]:
    """The factors that the question asks for by name. None if its answer is one thing, or there is no answer."""
    try:
        value = Session(codec.StoredNames(names)).last(question).value
    except LastuiError as error:
        if error.kind not in ("singular", "domain"):
            raise
        return []
    return list(value.fields) if isinstance(value, Factors) else []


def worked_solution(source: str, look: Look) -> Page:
    """Of the exercise that `source` sets."""
    session, work = Session(), Working(shows_steps=True)
    posed = session.last(source).value
    assert isinstance(posed, Exercise)
    value = TOPICS[posed.topic].solved(posed.question, work, session)
    return page_of(Answer(value, work.steps), look)
