"""A whole answer in a chosen format."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from flint import fmpq

from lastui.algorithms.cases import loci
from lastui.display import abridging, data, phrases, presentation, terminal
from lastui.display.exhibits import Handout, Picture
from lastui.display.notation import ASCII, MATLAB, PLAIN, SYMPY, UNICODE
from lastui.display.numbers import Printer
from lastui.errors import LastuiError
from lastui.exact import roots
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.steps import Answer
from lastui.exact.values import Cases, Listing, Value, irrationals, mapped, unbraced

_MOST_ABRIDGED = 64  # irrational entries in one case
_SMALL_MATRIX = 16  # entries
_SOURCES = {"plain": PLAIN, "sympy": SYMPY, "matlab": MATLAB}
_SEPARATORS = {"csv": ",", "tsv": "\t"}


def simplified(answer: Answer) -> Answer:
    answer = answer._replace(value=unbraced(answer.value))
    if all(isinstance(scalar, fmpq) for scalar in irrationals(answer.value)):
        return answer
    return answer._replace(value=mapped(answer.value, roots.simplest))


def is_for_people(answer: Answer) -> bool:
    """Whether it is laid out even in the plain format."""
    return isinstance(answer.value, Handout | Picture)


def rendered(
    answer: Answer, form: str, digits: int | None = None, width: int = 80, height: int = 22, most_lines: int = 0
) -> str:
    """The formats for programs (plain, csv, tsv, sympy, matlab) hold the value alone.

    Only those for a terminal are abridged, and only to `most_lines`.
    """
    if form == "json":
        import json

        return json.dumps(as_json(answer, digits, bool(answer.steps)), ensure_ascii=False)
    answer, digits = simplified(answer), answer.digits_shown(digits)
    if form in _SEPARATORS:
        return data.as_csv(answer.value, Printer(PLAIN, digits), _SEPARATORS[form])
    if form in _SOURCES and not is_for_people(answer):
        return data.as_source(answer.value, Printer(_SOURCES[form], digits))
    if form in ("latex", "markdown"):
        return presentation.marked_up(answer, form, digits)
    notation = UNICODE if form == "pretty" else ASCII
    blocks = presentation.blocks_of(answer, notation, digits)
    if most_lines and not answer.steps and not is_for_people(answer) and _is_small_and_irrational(answer.value):
        blocks = abridging.fitted(blocks, notation, width, most_lines, isinstance(answer.value, Cases))
    return terminal.as_text(terminal.laid_out(blocks, width, form != "pretty", height))


def _is_small_and_irrational(value: Value) -> bool:
    """A large matrix is long because it is large, and whoever asks for one wants all of it."""
    if isinstance(value, Cases):
        outcomes = (outcome for _, outcome in value.cases if not isinstance(outcome, LastuiError))
        return all(_irrational_entries(outcome) <= _MOST_ABRIDGED for outcome in outcomes)
    return 0 < _irrational_entries(value) <= _MOST_ABRIDGED


def _irrational_entries(value: Value) -> int:
    """In a list of small matrices, such as elementary ones, the zeros and ones do not count."""
    is_list = isinstance(value, Listing) and all(
        isinstance(item, Matrix) and item.height * item.width <= _SMALL_MATRIX for item in value.items
    )
    entries = (entry for entry in irrationals(value) if not (is_list and isinstance(entry, fmpq)))
    return len(list(islice(entries, _MOST_ABRIDGED + 1)))


def as_json(answer: Answer, digits: int | None, with_steps: bool) -> data.Json:
    return data.answer_json(simplified(answer), answer.digits_shown(digits), with_steps)


def stopped(error: LastuiError) -> Answer:
    """The working that led to an error, with the error as its answer."""
    return Answer(f"There is none: {error.message}.", error.steps)


def shown(value: Scalar) -> str:
    """A number as a message or a note shows it."""
    text = Printer(UNICODE)(roots.simplest(value))
    return text if len(text) <= 80 else text[:79] + "…"


def excluded_by(expressions: Sequence[Scalar]) -> str:
    """Where any of them is zero, as in `k = 1; k = −1`."""
    factors = (factor for expression in expressions for factor in loci.zero_factors(expression))
    return "; ".join(dict.fromkeys(phrases.Phrases(Printer(UNICODE)).equation(factor) for factor in factors))
