"""Results that keep all that they were worked from, and what can be had of one again from that alone."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

from lastui import limits
from lastui.catalogue.conversions import as_matrix
from lastui.display.exhibits import Handout, Picture
from lastui.display.pictures.captions import no_picture
from lastui.engine import codec
from lastui.engine.records import Named, Result, Sheet, new_key
from lastui.errors import LastuiError
from lastui.evaluator.session import Session
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Answer, Outcome
from lastui.exact.values import Listing, Record, Value, described
from lastui.files.table import Options, Table
from lastui.subjects.eigen.values import Eigenvectors
from lastui.subjects.plotting.operations import picture_of

_decoded = lru_cache(maxsize=2)(codec.decode)  # the result on show is asked for again and again


def _typed_in_decimals(names: Mapping[str, Named]) -> set[str]:
    sheets = ((name, named) for name, named in names.items() if isinstance(named, Sheet))
    return {name for name, sheet in sheets if any("." in "".join(row) for row in sheet.rows)}


class RecordingSession(Session):
    def __init__(self, names: Mapping[str, Named], may_overwrite: bool = True) -> None:
        self.stored = codec.StoredNames(names)
        super().__init__(self.stored, may_overwrite)
        self.in_decimals = _typed_in_decimals(names)
        self.latest = Result("", "", "", {}, 0, "", (), None)

    def run(self, source: str, with_steps: bool = False) -> Iterator[Outcome]:
        outcomes, start = super().run(source, with_steps), 0
        while True:
            tables: dict[Any, Any] = {}
            self.stored.read, self.stored.assigned, self.tables, seed = {}, set(), tables, self.seed
            if (outcome := next(outcomes, None)) is None:
                return
            read = ((key, table) for key, table in tables.items() if isinstance(table, Table))
            files = {json.dumps([path, *how]): Sheet.of(table.rows, table.bar) for (path, how), table in read}
            statement, start = source[start : outcome.end].lstrip(";, \t\n"), outcome.end
            self.latest = self.latest._replace(source=statement, inputs=self.stored.read, seed=seed, files=files)
            yield outcome

    def assignments(self) -> dict[str, Named]:
        """Those of the statement that has just run."""
        return {name: self.stored.named(name) for name in sorted(self.stored.assigned - {"ans"})}

    def result(self, answer: Answer) -> Result:
        """The answer of the latest statement, to be kept."""
        value = codec.encode(answer.stored)
        return self.latest._replace(
            key=new_key(),
            question=answer.question,
            value=value,
            notes=answer.notes,
            digits=answer.digits,
            in_decimals=answer.in_decimals,
            is_modular=answer.is_modular,
        )


def replaying(result: Result) -> Session:
    """A session that sees the names, files and chance that the result saw, and writes nothing."""
    session = Session(codec.StoredNames(result.inputs), seed=result.seed)
    session.may_save, session.in_decimals = False, _typed_in_decimals(result.inputs)
    for key, sheet in result.files.items():
        path, *how = json.loads(key)
        session.tables[path, Options(*how)] = Table(list(map(list, sheet.rows)), [], sheet.bar)
    return session


def worked_again(result: Result) -> Answer | None:
    """With steps. None if they do not lead to the answer that was kept: format 1 kept no files."""
    try:
        worked = replaying(result).last(result.source, with_steps=True)
    except LastuiError as error:
        if error.kind == "limit":
            raise
        return None
    if not worked.steps or (value := codec.encode(worked.stored)) == result.value:
        return worked
    return worked if codec.decode(value) == codec.decode(result.value) else None


def value_of(result: Result) -> Value:
    return _decoded(result.value)


def answer_of(result: Result, with_steps: bool = False) -> Answer:
    value = value_of(result)
    answer = Answer(value, (), result.notes, result.question, result.digits)
    answer = answer._replace(in_decimals=result.in_decimals, is_modular=result.is_modular)
    if not with_steps and not (isinstance(value, Handout) and value.wants_steps):
        return answer
    if (worked := worked_again(result)) is None:
        note = "There are no steps: worked again, this no longer gives the answer that was kept. Calculate it anew."
        return answer._replace(notes=[*answer.notes, note])
    notes = [*answer.notes, *worked.notes, *([] if worked.steps else ["There are no steps for this."])]
    return (worked if worked.steps else answer)._replace(question=result.question, notes=list(dict.fromkeys(notes)))


def given_in(result: Result) -> Iterator[tuple[str, Value]]:
    """The matrices of the question that are small enough for a page."""
    for name, named in result.inputs.items():
        is_small = isinstance(named, Sheet) and max(named.height, named.width) <= 2 * limits.STEPS_SIZE
        if is_small and result.question not in ("", name):
            yield name, codec.StoredNames({name: named})[name]


def plotted(result: Result) -> Picture:
    """As `plot` of its question. A large answer is not worked out again."""
    value = value_of(result)
    is_large = isinstance(value, Matrix) and min(value.shape) > 2
    sets_entries = re.match(r"\w+\[[^=]*\] = ", result.question)
    if is_large or sets_entries or isinstance(value, Picture | Map):
        return picture_of(value)
    found = replaying(result).applied("plot", result.source)
    if not isinstance(found, Picture):
        raise no_picture("the answer depends on a parameter", "Give it a value with subs.")
    return found


def matrices_in(result: Result) -> dict[str, Sheet]:
    """The parts of a result that can stand in a grid, by name. A basis is the matrix of its vectors."""
    value = value_of(result)
    parts: dict[str, Value] = {"": value}
    if isinstance(value, Record):
        parts = {name: field for name, field in value.fields.items() if isinstance(field, Matrix | Listing)}
    if isinstance(value, Listing) and (spaces := [item for item in value.items if isinstance(item, Eigenvectors)]):
        vectors = [vector for space in spaces for vector in space.vectors.items]
        parts = {"eigenvalues": Listing(space.value for space in spaces), "eigenvectors": Listing(vectors)}
    found = {}
    for name, part in parts.items():
        with suppress(LastuiError):
            found[name] = codec.as_sheet(as_matrix(part))
    if not found:
        message = f"this result is {described(value)}, which no grid can hold"
        raise LastuiError("domain", message, "Keep it under a name.")
    return found
