"""Loading and saving. The readers are imported on use, to keep every other call quick to start."""

import re

from lastui import limits
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_count
from lastui.catalogue.entries import Binding, Kind, Operand, Trait, operation
from lastui.catalogue.kinds import TEXT, TRUTH, WORD, AnyKind, rounding_of
from lastui.catalogue.scope import Call, Scope
from lastui.display.exhibits import Handout
from lastui.errors import LastuiError, quoted, within
from lastui.exact import functions
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import substituted
from lastui.exact.steps import Answer
from lastui.exact.values import Value, bare
from lastui.files import entries, reading, tagged, writing
from lastui.files import table as tables
from lastui.subjects.classroom import values as classroom
from lastui.subjects.classroom import worksheets
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Node, names_in, parts_of

_LONGEST_PRINTED = 2000  # characters of a question above its answer in a PDF


class _SheetKind(AnyKind):
    under_modulus = "whole"


class _WorkedKind(Kind):
    def bind(self, binding: Binding, operand: Operand, node: Node) -> Answer:
        """The whole answer, with all its cases and steps, for an operation that must act on it only once."""
        scope = binding.scope
        work = Working(scope.call.work.shows_steps)
        value = scope.in_every_case(lambda each: each.value(node), work)
        answer = Answer(value, work.steps, work.notes, digits=rounding_of(node, work), proviso=work.proviso)
        answer = answer._replace(in_decimals=scope.call.host.is_in_decimals(node))
        if node.span[1] - node.span[0] > _LONGEST_PRINTED:
            return answer
        return answer._replace(question=spelt(node), given=_given(scope, node))


def _given(scope: Scope, node: Node) -> list[tuple[str, Value]]:
    """The named values in a question that are small enough for a page."""
    named = {name: bare(scope.names[name]) for name in names_in(*parts_of(node)) if scope.is_defined(name)}
    return [(k, v) for k, v in named.items() if not isinstance(v, Matrix) or max(v.shape) <= 2 * limits.STEPS_SIZE]


@operation(
    "Files",
    {"file": TEXT},
    'save([1 2; 3 4], "a.csv"); load("a.csv")',
    aliases="readmatrix loadtxt csvread mmread",
    options={"header": TRUTH, "labels": TRUTH, "totals": TRUTH, "sheet": _SheetKind(), "decimal": WORD},
    modulo="any",
    traits=Trait.GIVES_DATA,
)
def load(
    call: Call,
    path: str,
    header: bool | None = None,
    sheet: Value | None = None,
    decimal: str | None = None,
    labels: bool | None = None,
    totals: bool | None = None,
) -> Value:
    """Read a matrix, or whatever was saved, from a file; "-" is standard input."""
    decimal = {"comma": ",", "point": "."}.get(decimal or "", decimal)
    if decimal not in (None, ".", ","):
        raise LastuiError("domain", "the decimal mark is a point or a comma", 'Write decimal="," or decimal=".".')
    which = sheet if sheet is None or isinstance(sheet, str) else as_count(sheet)
    if (key := (path, tables.Options(header, which, decimal, labels, totals=totals))) not in call.host.tables:
        call.host.tables[key] = reading.read_file(*key)
    table = call.host.tables[key]
    with within(reading.title_of(path)):
        if table.saved:
            return tagged.decode(table.saved, call.host.scalar)
        matrix = entries.matrix_of(table, lambda text: call.host.scalar(text, call.work.notes))
    for note in table.notes:
        call.work.note(note)
    if "e" in matrix.parameters and any(map(functions.has_growth, matrix.entries)):
        matrix = matrix.map(lambda entry: substituted(entry, {"e": functions.EULER}))
    if matrix.parameters:
        call.work.note(f"Letters in the file were read as parameters: {', '.join(sorted(matrix.parameters)[:10])}.")
    return matrix


@operation(
    "Files",
    {"A": _WorkedKind(), "file": TEXT},
    'save([1 2; 3 4], "a.mtx")',
    aliases="writematrix savetxt csvwrite mmwrite",
    options={"key": TEXT},
    topics="print, PDF, export",
    modulo="any",
)
def save(call: Call, answer: Answer, path: str, key: str | None = None) -> str:
    """Write to .txt, .csv, .tsv, .json, .mtx, .tex, .md or .pdf (also .gz), or a plot to .svg or .png."""
    value = answer.value
    if isinstance(value, classroom.Worksheet) and value.worked and not answer.steps:
        answer = answer._replace(steps=worksheets.worked_solutions(value, call.host))
    if key is None and isinstance(value, Handout) and path.lower().endswith(".pdf"):
        call.work.note('The answers are on its last pages. key="key.pdf" puts them in a file of their own.')
    if not re.search(r"\.pdf(\.gz)?$", path.lower()):  # a file that can be loaded again holds only the answer
        answer = answer._replace(question="", given=())
    if writing.keeps_only_entries(answer, path):
        call.work.note("This file holds only the entries, and loads as a plain matrix. A .txt file keeps everything.")
    if call.host.may_save:
        writing.save([answer], path, call.host.may_overwrite, key=key)
    return f"Saved {quoted(path, 200)}" + ("." if key is None else f", and its key as {quoted(key, 200)}.")
