"""Notes on the letters of an answer: one that may be taken for something else, and values that are left out."""

from __future__ import annotations

from collections.abc import Iterator

from lastui.algorithms.working import Working
from lastui.display import phrases
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.output import excluded_by
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.values import Cases, Names, Record, Value, parameters_in
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import Node, names_in


def parameter_notes(node: Node, value: Value, work: Working, names: Names) -> Iterator[str]:
    letters = value.parameters if isinstance(value, Map) else parameters_in(value) - {"λ"}
    has_letters = letters or work.divisors or isinstance(value, Record)
    written = set(names_in(node) if has_letters else ())
    if "i" in written and (letters or any(is_parameter(name) and name not in names for name in written)):
        yield "i is √-1 here, and no parameter."
    if "j" in letters:
        yield "j on its own is a parameter. The imaginary unit is i, or j straight after a number."
    for name in sorted(name for name in letters - written if name in names):
        yield f"The {name} in this is a parameter, although {name} has a value. subs(ans, {name}={name}) puts that in."
    if excluded := excluded_by(work.divisors):
        yield f"Excluded, because the input would divide by zero there: {excluded}."
    if isinstance(value, Cases):
        for conditions, outcome in value.cases:
            if isinstance(outcome, LastuiError) and outcome.kind == "limit":
                condition = phrases.Phrases(Printer(UNICODE)).conditions(conditions)
                yield f"The answer assumes that this does not hold: {condition}."
